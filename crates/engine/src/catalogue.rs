//! How the engine finds the lesson that a link names.

use crate::input::InputError;
use crate::lesson::Lesson;
use cleave_read::quoted;

/// A course. [`Run`](crate::Run) and [`Round`](crate::Round) take one as a type, so that the
/// engine need not depend on any.
pub trait Catalogue {
    /// What to say of an input that is only too large, where its method has a race.
    const LARGER_INPUTS: &'static str = "";

    fn lessons() -> impl Iterator<Item = &'static Lesson>;

    fn find(id: &str) -> Result<&'static Lesson, InputError> {
        Self::lessons().find(|lesson| lesson.id == id).ok_or_else(|| {
            let ids: Vec<_> = Self::lessons().map(|lesson| lesson.id).collect();
            let message =
                format!("There is no lesson {}. The lessons are {}.", quoted(id), ids.join(", "));
            InputError::new("lesson", message)
        })
    }
}
