//! The width of text in the figures' typeface, so that layout needs no browser.

/// Captions are set in the interface's face, which runs this much wider.
pub(super) const CAPTION_WIDENING: f32 = 1.16;
/// The smallest type in any figure.
pub const SMALLEST: f32 = 12.0;

fn advance(c: char) -> f32 {
    match c {
        ' ' | '.' | ',' | ':' | ';' | '\'' | '·' | '|' | '′' => 0.245,
        'i' | 'l' | 'j' | 't' | 'f' | '𝑖' | '!' => 0.3,
        '(' | ')' | '[' | ']' | '/' | 'r' | 's' | 'I' | 'J' | '-' => 0.38,
        '⁰' | '¹' | '²' | '³' | '⁴'..='₎' | '𝑗' => 0.41,
        '0'..='9' | 'a' | 'c' | 'e' | 'z' => 0.495,
        'm' | 'w' | 'M' | 'W' | '…' | '→' | '⋯' => 0.9,
        'a'..='z' => 0.54,
        _ if ('\u{2e80}'..'\u{1d400}').contains(&c) || c >= '\u{1f000}' => 1.1,
        _ => 0.72,
    }
}

pub fn width(text: &str, size: f32) -> f32 {
    text.chars().map(advance).sum::<f32>() * size
}

/// The width of the widest of some texts, in type of size 1.
pub fn widest<'a>(texts: impl IntoIterator<Item = &'a str>) -> f32 {
    texts.into_iter().map(|text| width(text, 1.0)).fold(0.0, f32::max)
}

/// The largest size up to `most` at which text of this unit width fits, if a legible one does.
pub(crate) fn size_to_fit(unit_width: f32, room: f32, most: f32) -> Option<f32> {
    let size = (room / unit_width.max(0.1)).min(most).floor();
    (size >= SMALLEST).then_some(size)
}

/// The text, or as much of its start as fits before an ellipsis. It is cut between list items if
/// it has any, so that no number seems to be another.
pub fn shortened(text: &str, size: f32, room: f32) -> String {
    let mut used = 0.0;
    let mut fitting = 0;
    for (at, c) in text.char_indices() {
        if used + advance('…') * size <= room {
            fitting = at;
        }
        used += advance(c) * size;
        if used > room + 0.01 {
            let start = &text[..fitting];
            let after_item =
                start.rfind(", ").map(|at| at + 2).or_else(|| start.rfind(' ').map(|at| at + 1));
            return format!("{}…", &start[..after_item.unwrap_or(fitting)]);
        }
    }
    text.into()
}
