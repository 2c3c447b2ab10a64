//! Long integers, and the base to work in.

use super::{Reading, Refusal, Typed, list, quoted};
use cleave_algorithms::integer;
use cleave_text::numbers::grouped;

const LARGEST_BASE: u64 = 1 << 32;

pub struct Integer {
    pub is_negative: bool,
    /// In the base asked for, lowest first.
    pub digits: Vec<u64>,
}

/// An integer typed in decimal, which has at most `limit` digits in `base`.
pub fn integer(typed: &Typed, base: u64, limit: usize) -> Reading<Integer> {
    let text = list::without_name(&typed.text);
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
    let groups: Vec<_> = unsigned.split([',', ' ', '_', '\'']).collect();
    if text.is_empty() {
        return Err("Type a whole number, such as 5830.".into());
    } else if groups
        .iter()
        .any(|group| group.is_empty() || !group.bytes().all(|b| b.is_ascii_digit()))
    {
        return Err(format!("{} is not a whole number in decimal digits.", quoted(text)).into());
    } else if groups.len() > 1
        && (groups[0].len() > 3 || groups[1..].iter().any(|group| group.len() != 3))
    {
        return Err(format!(
            "{} is not one whole number: its digits are not in groups of three.",
            quoted(text)
        )
        .into());
    }
    let decimal = groups.concat();
    let decimal: Vec<_> =
        decimal.trim_start_matches('0').bytes().rev().map(|b| u64::from(b - b'0')).collect();
    // A digit of any base holds fewer than ten decimal ones, so longer text need not be converted.
    let digits = (decimal.len() <= 10 * limit).then(|| integer::convert(&decimal, 10, base));
    let Some(digits) = digits.filter(|digits| digits.len() <= limit) else {
        return Err(Refusal::too_large(format!(
            "In base {base} that has more digits than this lesson’s limit of {}.",
            grouped(limit)
        )));
    };
    Ok(Integer { is_negative: text.starts_with('-') && digits != [0], digits })
}

/// A whole number, or a power such as `2^32`.
pub fn base(typed: &Typed) -> Reading<u64> {
    let text = typed.text.replace("**", "^");
    let (number, exponent) = text.split_once('^').unwrap_or((&text, "1"));
    let value = number.trim().parse::<u64>().ok().zip(exponent.trim().parse().ok());
    let value = value.and_then(|(number, exponent)| number.checked_pow(exponent));
    let misfit = || {
        format!("The base must be a whole number from 2 to 2³², not {}.", quoted(&typed.text))
            .into()
    };
    value.filter(|base| (2..=LARGEST_BASE).contains(base)).ok_or_else(misfit)
}
