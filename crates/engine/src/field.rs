//! The boxes and menus of a method's form.

use cleave_text::numbers::{superscript, with_minus};

/// A box to type in, or a menu.
#[derive(PartialEq)]
#[non_exhaustive]
pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: FieldKind,
    /// Whether it chooses how a run is shown, which makes it no part of a round of practice.
    pub is_view: bool,
    /// Whether it holds another kind of thing than the default method's box with this key.
    pub(crate) is_another_kind: bool,
}

#[derive(PartialEq)]
pub enum FieldKind {
    /// Room for a list.
    Long,
    /// Room for one number.
    Short,
    /// Values and their names. The first is the default.
    Choice(&'static [(&'static str, &'static str)]),
}

impl Field {
    const fn new(key: &'static str, label: &'static str, kind: FieldKind) -> Self {
        Self { key, label, kind, is_view: false, is_another_kind: false }
    }

    pub const fn long(key: &'static str, label: &'static str) -> Self {
        Self::new(key, label, FieldKind::Long)
    }

    pub const fn short(key: &'static str, label: &'static str) -> Self {
        Self::new(key, label, FieldKind::Short)
    }

    pub const fn choice(
        key: &'static str,
        label: &'static str,
        choices: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self::new(key, label, FieldKind::Choice(choices))
    }

    /// A menu of ways to show the run.
    pub const fn view(
        key: &'static str,
        label: &'static str,
        choices: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { is_view: true, ..Self::choice(key, label, choices) }
    }

    /// So that an example of points, say, is not carried over and misread as a polynomial.
    pub const fn of_another_kind(self) -> Self {
        Self { is_another_kind: true, ..self }
    }

    /// The values and names of a menu. A box has none.
    pub(crate) fn choices(&self) -> &'static [(&'static str, &'static str)] {
        if let FieldKind::Choice(choices) = self.kind { choices } else { &[] }
    }

    /// A setting as it reads in a sentence.
    pub fn written(&self, text: &str) -> String {
        if let FieldKind::Choice(choices) = self.kind {
            return choices
                .iter()
                .find(|(value, _)| *value == text)
                .map_or("", |(_, name)| name)
                .into();
        }
        let text = with_minus(&text.replace(", ", ",").replace(',', ", "));
        let mut parts = text.split('^');
        let first = parts.next().unwrap_or_default().to_owned();
        parts.fold(first, |written, part| {
            let rest = part.trim_start_matches(|c: char| c.is_ascii_digit());
            match &part[..part.len() - rest.len()] {
                power if power.is_empty() || rest.starts_with('.') => format!("{written}^{part}"),
                power => format!("{written}{}{rest}", superscript(power)),
            }
        })
    }
}
