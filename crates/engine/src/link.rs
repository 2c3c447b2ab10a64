//! Links: `LESSON?key=value&…`, the part of the address after `#/`.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::fmt;

/// What is left unencoded keeps a link readable, and is safe in a fragment, an HTML attribute and
/// a Markdown link.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b',')
    .remove(b';')
    .remove(b':')
    .remove(b'.')
    .remove(b'/')
    .remove(b'+')
    .remove(b'-')
    .remove(b'_');

/// A lesson and its settings, as typed: nothing here has been checked.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    lesson: String,
    settings: Vec<(String, String)>,
}

impl Link {
    /// Reads a link, alone or at the end of a whole address. Of repeated keys the last counts.
    pub fn parse(text: &str) -> Self {
        let decode = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let text = text.split_once("#/").map_or(text, |(_, link)| link);
        let (lesson, query) = text.split_once('?').unwrap_or((text, ""));
        let lesson = decode(lesson.trim_matches(['#', '/', ' ']));
        let mut link = Self { lesson, settings: Vec::new() };
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            link.set(&decode(key), &decode(value));
        }
        link
    }

    /// The lesson's id, which is empty for the home page.
    pub fn lesson(&self) -> &str {
        &self.lesson
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.settings.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }

    pub fn set(&mut self, key: &str, value: &str) {
        match self.settings.iter_mut().find(|(name, _)| name == key) {
            Some((_, old)) => *old = value.into(),
            None => self.settings.push((key.into(), value.into())),
        }
    }

    pub fn remove(&mut self, key: &str) {
        self.retain(|name| name != key);
    }

    pub fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.settings.retain(|(name, _)| keep(name));
    }

    /// Takes over every setting of `other`.
    pub fn absorb(&mut self, other: &Self) {
        for (key, value) in &other.settings {
            self.set(key, value);
        }
    }
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let encode = |text| utf8_percent_encode(text, ENCODED);
        write!(out, "{}", encode(&self.lesson))?;
        for (index, (key, value)) in self.settings.iter().enumerate() {
            write!(out, "{}{}={}", if index == 0 { '?' } else { '&' }, encode(key), encode(value))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Link;

    #[test]
    fn a_plus_is_a_plus_and_a_stray_percent_is_a_percent() {
        let link = Link::parse("https://example.org/x/index.html?y=1#/fft?a=1+2x%20&b=5%&b=7%&c");
        assert_eq!(link.lesson(), "fft");
        assert_eq!(
            ["a", "b", "c", "y"].map(|key| link.get(key)),
            [Some("1+2x "), Some("7%"), Some(""), None]
        );
    }

    #[test]
    fn any_value_survives_the_round_trip() {
        let mut link = Link::parse("quicksort");
        link.set("a", "a&b=c #/ 100% \"<ω>\"\n?(1,2)");
        assert_eq!(Link::parse(&format!("#/{link}")), link);
        link.set("a", "3,-1,2.5");
        assert_eq!(link.to_string(), "quicksort?a=3,-1,2.5");
    }
}
