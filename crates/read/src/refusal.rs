//! Why a text cannot be read.

use cleave_text::numbers::grouped;

pub type Reading<T> = Result<T, Refusal>;

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    /// Plain text, which may quote the user.
    pub message: String,
    /// Whether the size of the input is all that is wrong with it.
    pub is_too_large: bool,
}

impl Refusal {
    pub fn too_large(message: String) -> Self {
        Self { message, is_too_large: true }
    }
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self { message, is_too_large: false }
    }
}

impl From<&str> for Refusal {
    fn from(message: &str) -> Self {
        message.to_owned().into()
    }
}

impl From<Refusal> for String {
    fn from(refusal: Refusal) -> Self {
        refusal.message
    }
}

pub fn within_limit(count: usize, limit: usize, things: &str) -> Reading<()> {
    if count <= limit {
        return Ok(());
    }
    let (given, most) = (grouped(count), grouped(limit));
    Err(Refusal::too_large(format!("That is {given} {things}, and the limit here is {most}.")))
}
