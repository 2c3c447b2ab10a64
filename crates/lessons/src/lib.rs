//! Cleave's lessons: everything between a link and what a step shows. Nothing here knows of a
//! browser.
//!
//! ```
//! use cleave_lessons::{Link, Run};
//!
//! let (run, step) = Run::open(&Link::parse("merge-sort?a=3,1,2&step=end")).unwrap();
//! assert_eq!(run.result(step).unwrap().written(), "1, 2, 3");
//! assert_eq!(run.counters(step)[0].count, 3);
//! ```

mod catalogue;
mod figure;
mod input;
pub mod lab;
mod lesson;
mod link;
mod listing;
mod moves;
mod practice;
mod read;
mod replay;
mod run;
mod script;
mod shared;
mod story;
#[cfg(test)]
mod tests;
mod text;
mod trace;
mod tree;
mod value;
mod within;

pub use catalogue::{COURSE, find, lessons};
pub use figure::{
    Action, Anchor, Area, Control, Drawing, Gesture, Label, Mark, Pad, Point, Pose, Shape, Size,
    Stage,
};
pub use input::InputError;
pub use lesson::{Field, FieldKind, Lesson, Method};
pub use link::Link;
pub use listing::Line;
pub use moves::{Jump, Stride};
pub use practice::{CHALLENGES, Challenge, Prompt, Round, Verdict};
pub use read::file_text;
pub use run::{Counter, Run, Scene};
pub use script::Slider;
pub use story::Phase;
pub use text::numbers::grouped;
pub use text::{Node, Text};
pub use tree::{TreePicture, TreeView};
pub use value::Value;
pub use within::Within;
