//! Takes away what a spreadsheet has around its numbers, and notes what that was.

use super::list::{split, unquoted};
use super::{Reading, Typed, number, quoted};
use crate::text::numbers::plural;

const MOST_HEADINGS: usize = 5;
/// In the order in which they are looked for, since a comma may also be a decimal point.
const SEPARATORS: [char; 3] = ['\t', ';', ','];

/// The lines of numbers. With `is_list`, a heading over several columns of them is refused.
pub(super) fn body(typed: &mut Typed, is_list: bool) -> Reading<String> {
    if is_list {
        keep_only_numeric_column(typed);
    }
    let text = without_empty_columns(typed);
    let lines: Vec<_> = text.lines().collect();
    let is_numeric = |line: &&str| number::starts_like_one(line.trim_start_matches([' ', '"']));
    let (above, rest) = lines.split_at(lines.iter().position(is_numeric).unwrap_or(0));
    let [heading, rows] = [above, rest]
        .map(|lines| lines.iter().copied().filter(|line| !is_blank(line)).collect::<Vec<_>>());
    // A longer run of words, with no gap, is more likely keys with a number among them.
    let has_columns = separator(&rows).is_some();
    let most = if heading.len() < above.len() || has_columns || text.starts_with("# ") {
        MOST_HEADINGS
    } else {
        2
    };
    let is_title = |line: &&str| {
        line.contains(char::is_alphabetic)
            && !line.contains(['=', '{'])
            && !line.starts_with('[')
            && !is_value(line)
    };
    let Some(names) = heading
        .last()
        .filter(|line| is_words(line) && heading.len() <= most && heading.iter().all(is_title))
    else {
        return Ok(text);
    };
    if let Some(separator) =
        separator(&[&[*names], &rows[..]].concat()).filter(|_| is_list && rows.len() > 1)
        && let [first, second, ..] = cells(names, separator)[..]
        && !first.is_empty()
        && !second.is_empty()
    {
        return Err(format!(
            "This has columns, such as {} and {}, which could be one list or several. Keep only the column that you mean.",
            quoted(first),
            quoted(second)
        ).into());
    }
    let quotes: Vec<_> = heading.iter().map(|line| quoted(line.trim())).collect();
    typed.note(format!(
        "{} {} read as a heading.",
        quotes.join(" and "),
        if quotes.len() > 1 { "are" } else { "is" }
    ));
    if rest.iter().any(|line| is_blank(line) && !line.trim().is_empty()) {
        typed.note("Rows of empty cells are skipped.".into());
    }
    Ok(rows.join("\n"))
}

/// Where a heading names x and y, keeps just those columns, in that order.
pub(super) fn keep_x_and_y(typed: &mut Typed) -> Reading<()> {
    let text = typed.text.clone();
    let lines: Vec<_> = text.lines().collect();
    let in_line = |(at, line): (usize, &&str)| {
        SEPARATORS.into_iter().chain([' ']).find_map(|separator| {
            let names = cells(line, separator);
            // A unit may follow the name: `x (m)`.
            let is_named = |name: &str, letter| {
                name.split([' ', '(', '[', '/'])
                    .next()
                    .is_some_and(|word| word.eq_ignore_ascii_case(letter))
            };
            let only = |letter| {
                Some(names.iter().position(|name| is_named(name, letter))?).filter(|&first| {
                    Some(first) == names.iter().rposition(|name| is_named(name, letter))
                })
            };
            // A title may mention both, but its words are not the columns below.
            let fits_rows = cells(lines.last()?, separator).len() == names.len();
            let is_heading = fits_rows || separator != ' ' && lines.last()?.contains(separator);
            Some((at, separator, only("x")?, only("y")?, names.len())).filter(|_| is_heading)
        })
    };
    let Some((at, separator, x, y, count)) =
        lines.iter().enumerate().take(2 * MOST_HEADINGS).rev().find_map(in_line)
    else {
        return Ok(());
    };
    if (x, y, count) == (0, 1, 2) {
        return Ok(());
    }
    let mut kept: Vec<String> = lines[..at].iter().map(|&line| line.into()).collect();
    for line in lines[at..].iter().filter(|line| !is_blank(line)) {
        let row = cells(line, separator);
        if row.len() != count {
            return Err(format!(
                "{} has {}, and the heading has {count}.",
                quoted(line),
                plural(row.len(), "cell")
            )
            .into());
        }
        kept.push(format!("{}{separator}{}", row[x], row[y]));
    }
    typed.note(format!(
        "Of its {count} columns, number {} is read as x and number {} as y.",
        x + 1,
        y + 1
    ));
    typed.text = kept.join("\n");
    Ok(())
}

/// Under a heading, one column of numbers among columns of words is the list.
fn keep_only_numeric_column(typed: &mut Typed) -> Option<()> {
    let text = typed.text.clone();
    let lines: Vec<_> = text.lines().filter(|line| !is_blank(line)).collect();
    let (at, separator) =
        (0..lines.len().min(MOST_HEADINGS)).find_map(|at| Some((at, separator(&lines[at..])?)))?;
    let rows: Vec<_> = lines[at..].iter().map(|line| cells(line, separator)).collect();
    let has_number = |column: &usize| rows.iter().any(|row| number::starts_like_one(row[*column]));
    let [column] = (0..rows[0].len()).filter(has_number).collect::<Vec<_>>()[..] else {
        return None;
    };
    let is_table = rows.len() > 2
        && rows[0].iter().all(|name| is_words(name))
        && !lines[..at].iter().any(|line| number::starts_like_one(line));
    is_table.then_some(())?;
    typed.note(format!(
        "Only the column {} has numbers, so it is the list.",
        quoted(rows[0][column])
    ));
    // A separator stays on each row, as the sign of what a comma in a cell means.
    let values =
        rows[1..].iter().map(|row| if row[column].is_empty() { "empty" } else { row[column] });
    typed.text = values.map(|value| format!("{value};")).collect::<Vec<_>>().join("\n");
    Some(())
}

/// Whether a line names things, and holds no value.
pub(super) fn is_words(line: &str) -> bool {
    !line.contains(|c: char| c.is_ascii_digit()) && !is_value(line)
}

/// Whether a line with no digits is still data: a number in letters, or a value that is missing.
fn is_value(line: &str) -> bool {
    let is_one = |cell: &str| {
        let cell = cell.trim_matches([' ', '"', '+', '-']).to_ascii_lowercase();
        matches!(cell.as_str(), "" | "i" | "j" | "na" | "n/a" | "null" | "none")
            || cell.starts_with('#') && cell.ends_with(['!', '?', 'a'])
            || number::names_non_finite(&cell)
    };
    line.split([',', ';', '\t']).all(is_one)
}

pub(super) fn is_blank(line: &str) -> bool {
    line.trim_matches([' ', ',', ';', '\t', '"']).is_empty()
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    let cells = split(line, |c| c == separator).into_iter().map(|cell| unquoted(cell.trim()));
    // Spaces line columns up, so a run of them is one separator.
    cells.filter(|cell| separator != ' ' || !cell.is_empty()).collect()
}

/// What cuts each of these lines into the same number of cells, if anything does.
fn separator(lines: &[&str]) -> Option<char> {
    let first = lines.first()?;
    let separator = SEPARATORS.into_iter().find(|&separator| first.contains(separator))?;
    let count = cells(first, separator).len();
    lines.iter().all(|line| cells(line, separator).len() == count).then_some(separator)
}

fn without_empty_columns(typed: &mut Typed) -> String {
    let text = typed.text.clone();
    let lines: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).collect();
    let Some(separator) = separator(&lines).filter(|_| lines.len() > 1) else { return text };
    let rows: Vec<_> = lines.iter().map(|line| split(line, |c| c == separator)).collect();
    let is_used: Vec<_> =
        (0..rows[0].len()).map(|column| rows.iter().any(|row| !is_blank(row[column]))).collect();
    // Empty cells at the ends of lines do no harm.
    let Some(empty) = is_used.windows(2).position(|pair| pair == [false, true]) else {
        return text;
    };
    typed.note(format!("Column {} is empty, and is skipped.", empty + 1));
    let used = |line: &str| {
        let cells = split(line, |c| c == separator).into_iter().zip(&is_used);
        cells
            .filter(|(_, is_used)| **is_used)
            .map(|(cell, _)| cell)
            .collect::<Vec<_>>()
            .join(&separator.to_string())
    };
    text.lines().map(used).collect::<Vec<_>>().join("\n")
}
