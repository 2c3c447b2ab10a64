//! The link from a recursive method to its recurrence.

use cleave_engine::{Link, Script};

pub(crate) trait Recursing: Sized {
    /// Shows the recursion tree, and makes the running time a link to its recurrence.
    fn recursing(self, recurrence: &str) -> Self;

    fn recursing_if(self, is_recursive: bool, recurrence: &str) -> Self {
        if is_recursive { self.recursing(recurrence) } else { self }
    }
}

impl Recursing for Script {
    fn recursing(self, recurrence: &str) -> Self {
        let mut link = Link::parse("recurrence");
        link.set("a", &format!("T(n) = {recurrence}"));
        Self { recursive: true, cost: format!("[{}](#/{link})", self.cost), ..self }
    }
}
