//! How a lesson describes itself: its methods, their inputs and their examples.

use crate::input::{Input, InputError};
use crate::link::Link;
use crate::read::{Typed, quoted, whole_number};
use crate::script::Script;
use crate::story::Edit;
use crate::text::Text;
use crate::text::numbers::{superscript, with_minus};
use cleave_algorithms::Random;

/// Link keys that mean the same in every lesson and outlive a change of input.
const SHARED_KEYS: [&str; 2] = ["method", "seed"];

#[non_exhaustive]
pub struct Lesson {
    pub id: &'static str,
    pub title: &'static str,
    /// One sentence for the home page.
    pub summary: &'static str,
    /// The first is the default.
    pub methods: &'static [Method],
    /// A function, so that the text loads with the lesson's code.
    pub(crate) article: fn() -> &'static str,
    /// The link, with its step, whose stage is the lesson's picture on the home page.
    pub(crate) poster: &'static str,
    /// Makes an input for a round of practice, with numbers fit for mental arithmetic.
    pub(crate) practice: fn(&Method, &mut Random) -> Edit,
}

#[non_exhaustive]
pub struct Method {
    pub id: &'static str,
    pub title: &'static str,
    pub fields: &'static [Field],
    /// Each has a name and the query of a link. The first supplies whatever a link leaves out.
    pub examples: &'static [(&'static str, &'static str)],
    pub(crate) limit: usize,
    /// Makes an input of the given size.
    pub(crate) random: fn(usize, &mut Random) -> Edit,
    pub(crate) start: fn(&mut Input) -> Result<Script, InputError>,
}

/// A box to type in, or a menu.
#[derive(PartialEq)]
#[non_exhaustive]
pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: FieldKind,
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
    pub(crate) const fn long(key: &'static str, label: &'static str) -> Self {
        Self { key, label, kind: FieldKind::Long }
    }

    pub(crate) const fn short(key: &'static str, label: &'static str) -> Self {
        Self { key, label, kind: FieldKind::Short }
    }

    pub(crate) const fn choice(
        key: &'static str,
        label: &'static str,
        choices: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { key, label, kind: FieldKind::Choice(choices) }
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

impl Lesson {
    /// The idea, why it is correct, what it costs, and things to try.
    pub fn article(&self) -> Text {
        Text::article((self.article)())
    }

    pub fn poster(&self) -> Link {
        Link::parse(&format!("{}?{}", self.id, self.poster))
    }

    /// The method that a link names, or the default.
    pub fn method(&self, link: &Link) -> Result<&'static Method, InputError> {
        let Some(id) = link.get("method") else { return Ok(&self.methods[0]) };
        self.methods.iter().find(|method| method.id == id).ok_or_else(|| {
            let ids: Vec<_> = self.methods.iter().map(|method| method.id).collect();
            let message = format!(
                "There is no method {} here. The methods are {}.",
                quoted(id),
                ids.join(", ")
            );
            InputError::new("method", message)
        })
    }
}

impl Method {
    /// A field's text: the link's, or else the default.
    pub fn text(&self, link: &Link, key: &str) -> String {
        let choices = self.fields.iter().find_map(|field| match field.kind {
            FieldKind::Choice(choices) if field.key == key => Some(choices),
            _ => None,
        });
        let example = self.example_settings(0);
        let default = example.get(key).or(choices.map(|choices| choices[0].0));
        link.get(key).or(default).unwrap_or_default().into()
    }

    /// The link with only what this method's form shows. What was clicked on the stage goes, since
    /// it belongs to the old input.
    pub fn form_only(&self, link: &Link) -> Link {
        let mut link = link.clone();
        link.retain(|key| {
            SHARED_KEYS.contains(&key) || self.fields.iter().any(|field| field.key == key)
        });
        link
    }

    /// A link with the same method and menu choices but no input, from which a round draws its own.
    pub fn practice(&self, link: &Link) -> Link {
        let mut link = link.clone();
        link.retain(|key| key == "method" || self.is_choice(key));
        link
    }

    /// The link with the input that its boxes show, even where that is the default example's.
    pub fn spelt_out(&self, link: &Link) -> Link {
        let mut spelt = self.example_settings(0);
        spelt.retain(|key| link.get(key).is_none());
        let mut link = link.clone();
        link.absorb(&spelt);
        link
    }

    /// The link of one of the examples.
    pub fn example(&self, link: &Link, index: usize) -> Link {
        let mut link = link.clone();
        link.retain(|key| SHARED_KEYS.contains(&key));
        link.absorb(&self.example_settings(index));
        link
    }

    /// The link with the random input that this size and seed give.
    pub fn random(&self, link: &Link, size: &str, seed: u32) -> Result<Link, InputError> {
        let size = Typed::new(size, &mut Vec::new())
            .and_then(|typed| whole_number(&typed, "The size of a random input", 1..=self.limit))
            .map_err(|message| InputError::new("size", message))?;
        let mut link = self.form_only(link);
        // Optional fields, such as a rank, may not fit the new size.
        link.retain(|key| !self.is_optional(key));
        for (key, value) in (self.random)(size, &mut Random::new(seed.into())) {
            link.set(key, &value);
        }
        link.set("seed", &seed.to_string());
        Ok(link)
    }

    pub(crate) fn is_choice(&self, key: &str) -> bool {
        self.fields
            .iter()
            .any(|field| field.key == key && matches!(field.kind, FieldKind::Choice(_)))
    }

    fn is_optional(&self, key: &str) -> bool {
        let is_short =
            self.fields.iter().any(|field| field.key == key && field.kind == FieldKind::Short);
        is_short && self.example_settings(0).get(key).is_none()
    }

    fn example_settings(&self, index: usize) -> Link {
        let query = self.examples.get(index).map_or("", |(_, query)| query);
        Link::parse(&format!("?{query}"))
    }
}
