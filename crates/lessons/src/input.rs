//! A link's settings, checked as a method reads them.

use crate::lab;
use crate::lesson::{FieldKind, Method};
use crate::link::Link;
use crate::read::{Reading, Refusal, Typed, quoted};
use cleave_algorithms::Random;

const LAB_HINT: &str = "The lab runs larger inputs.";

/// Why a link cannot run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct InputError {
    /// The link key at fault.
    pub key: &'static str,
    /// Plain text, which may quote the user.
    pub message: String,
    /// For an input that is only too large: the race that runs the same method on larger ones.
    pub race: Option<Link>,
}

impl InputError {
    pub fn new(key: &'static str, message: impl Into<String>) -> Self {
        Self { key, message: message.into(), race: None }
    }

    /// The message, and apart from it the sentence that points to the lab, if it has one.
    pub fn and_lab_hint(&self) -> (&str, Option<&'static str>) {
        match self.race {
            Some(_) => (&self.message[..self.message.len() - LAB_HINT.len()], Some(LAB_HINT)),
            None => (&self.message, None),
        }
    }
}

pub(crate) struct Input<'a> {
    link: &'a Link,
    pub(crate) method: &'static Method,
    /// Markup on how the input was understood, shown under its box.
    pub(crate) notes: Vec<String>,
    /// Markup on how to change the input on the stage. Only the form shows it.
    pub(crate) hint: &'static str,
    seed: u64,
}

impl<'a> Input<'a> {
    /// Checks the menus and the seed, so that a method has only its own boxes left to read.
    pub(crate) fn new(link: &'a Link, method: &'static Method) -> Result<Self, InputError> {
        let seed = link.get("seed").unwrap_or("0");
        let not_a_seed = |_| {
            InputError::new(
                "seed",
                format!("The seed must be a whole number, not {}.", quoted(seed)),
            )
        };
        let input = Self {
            link,
            method,
            notes: Vec::new(),
            hint: "",
            seed: seed.parse().map_err(not_a_seed)?,
        };
        for field in method.fields {
            let FieldKind::Choice(choices) = field.kind else { continue };
            let chosen = input.text(field.key);
            if choices.iter().all(|(value, _)| *value != chosen) {
                let values: Vec<_> = choices.iter().map(|(value, _)| quoted(value)).collect();
                let message = format!(
                    "{} must be one of {}, not {}.",
                    field.key,
                    values.join(", "),
                    quoted(&chosen)
                );
                return Err(InputError::new(field.key, message));
            }
        }
        Ok(input)
    }

    pub(crate) fn text(&self, key: &str) -> String {
        self.method.text(self.link, key)
    }

    pub(crate) fn read<T>(
        &mut self,
        key: &'static str,
        reader: impl FnOnce(&mut Typed) -> Reading<T>,
    ) -> Result<T, InputError> {
        let (text, mut notes) = (self.text(key), Vec::new());
        let reading = Typed::new(&text, &mut notes).and_then(|mut typed| reader(&mut typed));
        notes.retain(|note| !self.notes.contains(note));
        self.notes.extend(notes);
        reading.map_err(|refusal| self.error(key, refusal))
    }

    fn error(&self, key: &'static str, refusal: Refusal) -> InputError {
        match lab::race_of_method(self.link.lesson(), self.method.id) {
            Some(race) if refusal.is_too_large => InputError {
                key,
                message: format!("{} {LAB_HINT}", refusal.message),
                race: Some(race),
            },
            _ => InputError::new(key, refusal),
        }
    }

    /// Reads a setting that may be absent or blank.
    pub(crate) fn read_optional<T>(
        &mut self,
        key: &'static str,
        reader: impl FnOnce(&mut Typed) -> Reading<T>,
    ) -> Result<Option<T>, InputError> {
        if self.text(key).trim().is_empty() { Ok(None) } else { self.read(key, reader).map(Some) }
    }

    pub(crate) fn practice_random(&self) -> Random {
        Random::new(self.seed)
    }

    pub(crate) fn random(&self) -> Random {
        // Random inputs draw from the seed itself, and an algorithm's choices must not echo them.
        Random::new(!self.seed)
    }
}
