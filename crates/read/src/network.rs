//! A list of comparators, in any of the usual notations.

use super::{Reading, Typed, quoted, within_limit};

/// The pairs of wire numbers on each line, as typed. Whatever stands between the numbers is only notation:
/// `0:1`, `(0,1)`, `[[0,1]]`, `SWAP(0, 1);`, or a JSON record with the pairs under `"nw"`.
pub fn comparators(typed: &Typed, limit: usize) -> Reading<Vec<Vec<[usize; 2]>>> {
    let text = super::list::without_name(&typed.text);
    let text = text
        .split_once("\"nw\"")
        .map_or(text, |(_, rest)| rest.split(['"', '}']).next().unwrap_or(rest));
    let mut lines = text.lines().map(pairs).collect::<Reading<Vec<_>>>()?;
    lines.retain(|line| !line.is_empty());
    within_limit(lines.iter().map(Vec::len).sum(), limit, "comparators")?;
    Ok(lines)
}

fn pairs(line: &str) -> Reading<Vec<[usize; 2]>> {
    let mut pairs = Vec::new();
    // A pair cannot reach across a closing bracket or a semicolon.
    for part in line.split([')', ']', '}', ';']) {
        let is_notation = |word: &str| {
            matches!(
                word.to_ascii_lowercase().as_str(),
                "" | "swap" | "cswap" | "cas" | "ce" | "cmp" | "exchange"
            )
        };
        let words = part
            .split(|c: char| c.is_whitespace() || "([{,:-".contains(c))
            .filter(|word| !is_notation(word));
        let wire = |word: &str| {
            word.parse().map_err(|_| {
                format!("{} is not a wire’s number. Write comparators like 0:1, 2:3.", quoted(word))
                    .into()
            })
        };
        let wires = words.map(wire).collect::<Reading<Vec<usize>>>()?;
        let is_negative = part
            .match_indices('-')
            .any(|(at, _)| !part[..at].ends_with(|c: char| c.is_ascii_digit()));
        let joined = part.matches([':', '-']).count();
        let is_ragged = part.split([',', ' ']).any(|item| item.matches([':', '-']).count() > 1);
        let (whole, odd) = wires.as_chunks::<2>();
        if is_negative || is_ragged || !odd.is_empty() || joined > 1 && joined != whole.len() {
            return Err(format!(
                "{} is not made of pairs of wires. Write comparators like 0:1, 2:3.",
                quoted(part.trim())
            )
            .into());
        }
        pairs.extend(whole);
    }
    Ok(pairs)
}
