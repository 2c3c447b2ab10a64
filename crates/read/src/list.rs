//! Splits a typed list into its items.

use super::{Reading, Typed, quoted, spreadsheet};
use cleave_text::numbers::grouped;

const BRACKETS: [(char, char); 6] =
    [('(', ')'), ('[', ']'), ('{', '}'), ('⟨', '⟩'), ('〈', '〉'), ('<', '>')];
const DEEPEST_BRACKETS: usize = 8;

pub fn items(typed: &mut Typed) -> Reading<Vec<String>> {
    let text = spreadsheet::body(typed, spreadsheet::Wanted::List)?;
    let text = without_brackets(without_name(&text).trim_end_matches([';', ' ']));
    let text = resolve_commas(text, typed)?;
    // Where the writer used real separators, a space is part of an item: `1 + i, 2`.
    let spaces_separate = split(&text, |c| matches!(c, ',' | ';' | '\t')).len() == 1;
    let mut items = Vec::new();
    for line in text.lines() {
        let line = line.trim().trim_end_matches([',', ';']);
        if spaces_separate {
            items.extend(words(line));
        } else if !line.is_empty() {
            for item in split(line, |c| matches!(c, ',' | ';' | '\t')) {
                if item.trim().is_empty() {
                    let place = items
                        .last()
                        .map_or("at the start".into(), |last| format!("after {}", quoted(last)));
                    return Err(format!("An item is missing {place}.").into());
                }
                items.push(item.trim().into());
            }
        }
    }
    // The box shows only the first of several lines.
    if let (true, [first, .., last]) = (text.contains('\n'), &items[..]) {
        typed.note(format!(
            "Read as {} items, from {} to {}.",
            grouped(items.len()),
            quoted(first),
            quoted(last)
        ));
    }
    Ok(items)
}

/// Drops a leading `A =` or `A(x) =`.
pub(crate) fn without_name(text: &str) -> &str {
    let Some((name, value)) = text.split_once('=') else { return text };
    let name = name.trim().trim_end_matches(':').trim_end();
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || "_()[]".contains(c));
    if is_name { value.trim() } else { text }
}

/// Drops brackets that enclose the whole text, and NumPy's `array(…)`.
pub(crate) fn without_brackets(text: &str) -> &str {
    let mut text = text.trim();
    for _ in 0..DEEPEST_BRACKETS {
        let call = ["np.array", "array"].iter().find_map(|name| text.strip_prefix(name));
        match enclosed(call.unwrap_or(text)) {
            Some(inner) => text = inner.trim(),
            None => break,
        }
    }
    text
}

fn enclosed(text: &str) -> Option<&str> {
    let &(open, close) = BRACKETS.iter().find(|(open, _)| text.starts_with(*open))?;
    let inner = text.strip_prefix(open)?.strip_suffix(close)?;
    let mut depth = 0;
    let stays_inside = inner.chars().all(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth >= 0
    });
    stays_inside.then_some(inner)
}

/// Decides whether a comma between two digits separates items or is part of a number.
fn resolve_commas(text: &str, typed: &mut Typed) -> Reading<String> {
    let cells = text.split([';', ' ', '\t', '\n']).filter(|cell| !cell.is_empty());
    let cells: Vec<_> = cells.collect();
    let commas_also_separate =
        cells.iter().any(|cell| cell.ends_with(',') || cell.starts_with(','));
    let mut decimal = None;
    for cell in cells.iter().map(|cell| cell.trim_matches(',')) {
        let groups: Vec<_> = cell.split(',').collect();
        let is_digits =
            |group: &str| !group.is_empty() && group.bytes().all(|b| b.is_ascii_digit());
        let lead = groups[0].trim_start_matches(['-', '+']);
        let both = |one: String, other: &str| {
            let advice = "Write numbers without commas, with a point for decimals.";
            Err(format!("{} could be the number {one} or {other}. {advice}", quoted(cell)).into())
        };
        let list = format!("the list {}", groups.join(", "));
        if let Some(number) = grouped_decimal(cell).filter(|_| cells.len() > 1) {
            return both(number, &list);
        }
        if groups.len() < 2 || !is_digits(lead) || !groups[1..].iter().all(|group| is_digits(group))
        {
            continue;
        }
        let thousands =
            lead.len() <= 3 && lead != "0" && groups[1..].iter().all(|group| group.len() == 3);
        let padded = groups[1..].iter().any(|group| group.starts_with('0'));
        if thousands && (cells.len() > 1 || padded) {
            let as_decimal = text.contains(';') && groups.len() == 2;
            return both(groups.concat(), &if as_decimal { groups.join(".") } else { list });
        } else if groups.len() == 2 && cells.len() > 1 && !commas_also_separate {
            if !text.contains(';') {
                return both(groups.join("."), &list);
            }
            decimal = Some(cell);
        }
    }
    let Some(cell) = decimal else { return Ok(text.into()) };
    typed.note(format!("The comma in {} is read as a decimal point.", quoted(cell)));
    Ok(text.replace(',', "."))
}

/// The number that a cell such as `1,200.25` or `1.200,25` would be.
fn grouped_decimal(cell: &str) -> Option<String> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    [(',', '.'), ('.', ',')].into_iter().find_map(|(mark, point)| {
        let (whole, fraction) = cell.split_once(point)?;
        let (lead, thousands) = whole.split_once(mark)?;
        let size = lead.trim_start_matches(['-', '+']);
        let is_grouped = is_digits(size)
            && size.len() <= 3
            && size != "0"
            && thousands.split(mark).all(|group| group.len() == 3 && is_digits(group));
        (is_grouped && is_digits(fraction))
            .then(|| format!("{}.{fraction}", whole.replace(mark, "")))
    })
}

/// Splits at spaces, but keeps a sign that stands alone with its neighbours: `1 + i`.
fn words(line: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut joined = false;
    for word in split(line, |c| c == ' ').into_iter().filter(|word| !word.is_empty()) {
        let is_sign = matches!(word, "+" | "-");
        match words.last_mut() {
            Some(last) if joined || is_sign => *last = format!("{last} {word}"),
            _ => words.push(word.into()),
        }
        joined = is_sign;
    }
    words
}

/// Splits at separators that are outside quotes and round brackets.
pub(crate) fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut parts, mut start, mut closer, mut previous) = (Vec::new(), 0, None, ' ');
    for (at, c) in text.char_indices() {
        match (closer, c) {
            (Some(end), _) => closer = closer.filter(|_| c != end),
            // An apostrophe inside a word opens nothing.
            (None, '"' | '\'') if !previous.is_alphanumeric() => closer = Some(c),
            (None, '(') => closer = Some(')'),
            _ if is_separator(c) => {
                parts.push(&text[start..at]);
                start = at + 1;
            }
            _ => {}
        }
        previous = c;
    }
    parts.push(&text[start..]);
    parts
}

/// An item without the quotes around it.
pub(crate) fn unquoted(item: &str) -> &str {
    let inside =
        |mark| item.strip_prefix(mark)?.strip_suffix(mark).filter(|inner: &&str| !inner.is_empty());
    inside('"').or_else(|| inside('\'')).unwrap_or(item)
}
