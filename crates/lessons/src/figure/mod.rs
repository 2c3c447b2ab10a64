//! The vocabulary of figures, and their layout.
//!
//! A lesson describes a figure as plain data with no positions. Each kind of figure lays itself out
//! for the room it gets, as a [`Drawing`] of paths and labels in pixels. So text keeps its size on
//! every screen, and a test can find overlapping labels without a browser.

pub(crate) mod butterflies;
pub(crate) mod canvas;
pub(crate) mod cells;
pub(crate) mod chart;
pub(crate) mod diagram;
mod drawing;
mod formula;
mod geometry;
pub(crate) mod graph;
pub(crate) mod grid;
mod pad;
pub(crate) mod path;
pub(crate) mod plane;
mod stage;
pub(crate) mod table;
pub(crate) mod type_metrics;
pub(crate) mod wires;
mod words;

pub use drawing::{Action, Anchor, Control, Drawing, Label, Mark, Pose, Shape};
pub(crate) use drawing::{Pen, Tone};
pub(crate) use formula::Formula;
pub(crate) use geometry::point;
pub use geometry::{Area, Point, Size};
pub use pad::{Gesture, Pad};
pub use stage::Stage;

/// Words that many steps show, shared so that a step does not copy them.
pub(crate) type Words = std::rc::Rc<str>;
