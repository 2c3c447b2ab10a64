//! What a story can ask about its events, and how answers are judged.

mod answer;
mod key;
mod tolerance;

pub use answer::Answer;
use cleave_figure::Stage;
pub use key::KeyAnswer;

/// A question about steps that have not been shown yet.
pub struct Question {
    /// Questions of one kind differ only in their numbers.
    pub kind: &'static str,
    pub(crate) prompt: String,
    pub answer: Answer,
    /// Usual wrong answers, each with its diagnosis.
    pub mistakes: Vec<(Answer, String)>,
    /// Slots of the figure that can be clicked, and the answers that they stand for.
    pub picks: Vec<(usize, String)>,
    /// What to show in place of the step's own stage.
    pub(crate) stage: Option<Stage>,
    /// What to say in place of the narration of the step that shows the answer.
    pub(crate) reason: Option<String>,
    pub asked_at: usize,
    pub revealed_at: usize,
}

impl Question {
    /// It is asked before the step that it is about, which then shows the answer.
    pub fn new(kind: &'static str, prompt: impl Into<String>, answer: Answer) -> Self {
        let (mistakes, picks) = (Vec::new(), Vec::new());
        Self {
            kind,
            prompt: prompt.into(),
            answer,
            mistakes,
            picks,
            stage: None,
            reason: None,
            asked_at: 0,
            revealed_at: 0,
        }
    }

    /// The diagnosis goes on from “Your answer, 30,”, so that it cannot be taken for the right one's.
    pub fn unless(mut self, wrong: Answer, diagnosis: impl Into<String>) -> Self {
        self.mistakes.push((wrong, diagnosis.into()));
        self
    }

    pub fn unless_if(self, applies: bool, wrong: Answer, diagnosis: &str) -> Self {
        if applies { self.unless(wrong, diagnosis) } else { self }
    }

    /// Puts a sentence before the prompt.
    pub fn given(self, facts: &str) -> Self {
        Self { prompt: format!("{facts} {}", self.prompt), ..self }
    }

    pub fn picking(self, picks: impl IntoIterator<Item = (usize, String)>) -> Self {
        Self { picks: picks.into_iter().collect(), ..self }
    }

    pub fn showing(self, stage: Stage) -> Self {
        Self { stage: Some(stage), ..self }
    }

    pub fn because(self, reason: impl Into<String>) -> Self {
        Self { reason: Some(reason.into()), ..self }
    }

    /// For an answer that only a later step shows.
    pub fn revealed_at(self, revealed_at: usize) -> Self {
        Self { revealed_at, ..self }
    }

    pub(crate) fn about_step(self, step: usize) -> Self {
        Self { asked_at: step - 1, revealed_at: self.revealed_at.max(step), ..self }
    }
}
