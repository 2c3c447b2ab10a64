//! What nearly every file of a lesson needs, in one import.

pub use crate::{
    Answer, Bound, Caption, Challenge, Edit, Field, Input, InputError, Lesson, Method, Moment,
    Phase, Question, Script, Slider, Story, Trace, Value,
};
pub use cleave_algorithms::{Op, Random};
pub use cleave_figure::{Gesture, Stage, Tone};
pub use cleave_read as read;
pub use cleave_text::algebra::{maths, operand};
pub use cleave_text::numbers::{grouped, plural, real};
pub use cleave_text::{Exact, approximately, whole};
