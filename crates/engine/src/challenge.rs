//! Goals that the student reaches by changing the input, checked by running the algorithm.

use crate::link::Link;
use crate::script::Script;

#[derive(Clone, Copy)]
pub struct Challenge {
    pub id: &'static str,
    pub goal: &'static str,
    /// The link that it starts from. Its method must stay.
    pub start: &'static str,
    /// The setting that the student changes. An example's value for it is no answer.
    pub answer: &'static str,
    /// Other settings that must stay as they are in that link.
    pub fixed: &'static [&'static str],
    /// Whether a run meets the goal, or else what it lacks.
    pub judge: fn(&Script) -> Result<(), String>,
}

impl Challenge {
    pub fn start(&self) -> Link {
        Link::parse(self.start)
    }
}
