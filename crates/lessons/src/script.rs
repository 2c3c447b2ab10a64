//! What a method hands to the player: its story, and all that stays the same from step to step.

use crate::input::Input;
use crate::link::Link;
use crate::replay::{Playback, Replay};
use crate::story::Story;
use crate::trace::Trace;
use crate::value::Value;
use cleave_algorithms::Op;

pub(crate) struct Script {
    pub(crate) playback: Box<dyn Playback>,
    /// Pseudocode, one `name | line` to a line. Lines that share a name light together.
    pub(crate) listing: &'static str,
    pub(crate) result: Value,
    /// One for each live counter.
    pub(crate) predictions: Vec<Prediction>,
    pub(crate) facts: Vec<(&'static str, Value)>,
    /// Markup for the running time, shown under the counters.
    pub(crate) cost: String,
    /// Whether the calls form a recursion tree, rather than passes to step over.
    pub(crate) recursive: bool,
    /// Names for the parts of a long story, each with its first step.
    pub(crate) chapters: Vec<(&'static str, usize)>,
    /// Markup for the link to what comes next.
    pub(crate) onward: String,
    pub(crate) sliders: Vec<Slider>,
}

/// A second way to set the input. Moving it is a [`Gesture::Slide`](crate::Gesture::Slide).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Slider {
    pub name: &'static str,
    pub notches: usize,
    pub notch: usize,
    /// What that notch stands for.
    pub reading: String,
}

impl Script {
    pub(crate) fn new<S: Story>(
        story: S,
        trace: Trace<S::Event>,
        listing: &'static str,
        result: Value,
    ) -> Self {
        Self {
            playback: Box::new(Replay::new(story, trace)),
            listing,
            result,
            predictions: Vec::new(),
            facts: Vec::new(),
            cost: String::new(),
            sliders: Vec::new(),
            recursive: false,
            chapters: Vec::new(),
            onward: String::new(),
        }
    }

    pub(crate) fn counting(mut self, op: Op, bound: Bound, formula: impl Into<String>) -> Self {
        self.predictions.push(Prediction { op, bound, formula: formula.into() });
        self
    }

    pub(crate) fn with_facts(
        mut self,
        facts: impl IntoIterator<Item = (&'static str, Value)>,
    ) -> Self {
        self.facts.extend(facts);
        self
    }

    pub(crate) fn costing(self, cost: &str) -> Self {
        Self { cost: cost.into(), ..self }
    }

    /// Offers the next part of the course, with these settings.
    pub(crate) fn leading_to(self, words: &str, target: &str, settings: &[(&str, &str)]) -> Self {
        let mut link = Link::parse(target);
        settings.iter().for_each(|(key, value)| link.set(key, value));
        Self { onward: format!("[{words} →](#/{link})"), ..self }
    }

    /// The same, with these keys of the input carried over.
    pub(crate) fn carrying(self, words: &str, target: &str, input: &Input, keys: &[&str]) -> Self {
        let mut link = Link::parse(target);
        keys.iter().for_each(|key| link.set(key, &input.text(key)));
        self.leading_to(words, &link.to_string(), &[])
    }

    /// Shows the recursion tree, and makes the running time a link to its recurrence.
    pub(crate) fn recursing(self, recurrence: &str) -> Self {
        let mut link = Link::parse("recurrence");
        link.set("a", &format!("T(n) = {recurrence}"));
        Self { recursive: true, cost: format!("[{}](#/{link})", self.cost), ..self }
    }

    pub(crate) fn recursing_if(self, is_recursive: bool, recurrence: &str) -> Self {
        if is_recursive { self.recursing(recurrence) } else { self }
    }
}

/// What the analysis says a counter will reach. It is shown beside the counter and never feeds it.
pub(crate) struct Prediction {
    pub(crate) op: Op,
    pub(crate) bound: Bound,
    /// Markup for where the number comes from.
    pub(crate) formula: String,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Bound {
    Exactly(usize),
    AtMost(usize),
    OnAverage(f64),
    /// The order of growth, where the exact count depends on the values.
    Roughly(usize),
}

/// A counter's name, which is part of the public contract.
pub(crate) fn counter_name(op: Op) -> &'static str {
    match op {
        Op::Comparison => "comparisons",
        Op::Move => "moves",
        Op::Swap => "swaps",
        Op::Multiplication => "multiplications",
        Op::Addition => "additions",
        Op::Scaling => "scalings",
        Op::Distance => "distances",
        Op::Evaluation => "evaluations",
        _ => "operations",
    }
}
