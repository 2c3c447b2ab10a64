use super::figures;
use crate::figure::{Gesture, Stage};
use crate::practice::Question;
use crate::read::as_typed;
use crate::shared::points::Points;
use crate::shared::preview;
use crate::story::{Caption, Edit, Moment, Phase, Story};
use crate::text::numbers::{grouped, plural, real, with_minus};
use cleave_algorithms::Op;
use cleave_algorithms::closest_pair::Event;
use std::ops::Range;

pub(super) struct ClosestPair {
    pub(super) points: Points,
    pub(super) by_x: Vec<usize>,
    pub(super) is_divide: bool,
}

#[derive(Clone, Default)]
pub(super) struct State {
    /// The running call's closest pair so far.
    pub(super) best: Option<[usize; 2]>,
    /// The closest pairs of its two sides, while it searches its strip.
    pub(super) sides: Option<[[usize; 2]; 2]>,
    /// The point that the box stands on.
    pub(super) base: Option<usize>,
}

impl ClosestPair {
    pub(super) fn distance(&self, [a, b]: [usize; 2]) -> f64 {
        let (a, b) = (self.points.places[a], self.points.places[b]);
        (a.0 - b.0).hypot(a.1 - b.1)
    }

    pub(super) fn delta(&self, sides: [[usize; 2]; 2]) -> f64 {
        self.distance(sides[0]).min(self.distance(sides[1]))
    }

    /// The ranks of the running call, and the rank at which it cuts them, if it does.
    pub(super) fn ranks(&self, now: &Moment<Self>) -> (Range<usize>, Option<usize>) {
        match now.call_opening() {
            Some(Event::Split(ranks, mid)) => (ranks.clone(), Some(*mid)),
            Some(Event::Few(ranks)) => (ranks.clone(), None),
            _ => (0..self.by_x.len(), None),
        }
    }

    pub(super) fn named(&self, [a, b]: [usize; 2]) -> String {
        format!("{} and {}", self.points.label(a), self.points.label(b))
    }
}

/// How many later points are in the box that is stood up at this step.
pub(super) fn in_box(now: &Moment<ClosestPair>, step: usize) -> usize {
    now.trace.events[step..].iter().take_while(|event| matches!(event, Event::Measure(..))).count()
}

impl Story for ClosestPair {
    type Event = Event;
    type State = State;

    fn apply(&self, state: &mut State, event: &Event) {
        match *event {
            Event::Split(..) | Event::Few(_) => *state = State::default(),
            Event::Strip([left, right]) => {
                let closer = if self.distance(right) < self.distance(left) { right } else { left };
                *state = State { best: Some(closer), sides: Some([left, right]), base: None };
            }
            Event::Box(base) => state.base = Some(base),
            Event::Measure(pair, true) => state.best = Some(pair),
            Event::Return(pair) => *state = State { best: Some(pair), ..State::default() },
            _ => {}
        }
    }

    fn opening(&self) -> String {
        match self.is_divide {
            true => "Sort the points once by $x$ and once by $y$. Then find the closest pair on each side of a line, and check the few pairs that cross it.",
            false => "Measure every pair of points, and keep the closest.",
        }
        .into()
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        let best = now.state.best.map(|pair| real(self.distance(pair))).unwrap_or_default();
        match *event {
            Event::Split(ref ranks, mid) => {
                let x = with_minus(&as_typed(&self.points.exact[self.by_x[mid - 1]].0));
                Phase::Divide.at("split", format!("Cut at $x = {x}$, with {} points on the left and {} on the right. Points on the line are shared out by rank.", mid - ranks.start, ranks.end - mid))
            }
            Event::Few(ref ranks) => Phase::Conquer
                .at("few", format!("Only {} points are here, so try every pair.", ranks.len())),
            Event::Strip(sides) => {
                let [left, right] = sides.map(|pair| real(self.distance(pair)));
                Phase::Combine.at("strip", format!("The left’s closest are {left} apart and the right’s {right}, so $δ = {best}$. A closer pair must cross the line, with both points within $δ$ of it."))
            }
            Event::Box(base) => {
                let above = in_box(now, now.step);
                Phase::Combine.at("box", format!("Stand the box on {}. Anything higher is too far, and the box holds {} to try: never more than 7.", self.points.label(base), plural(above, "later point")))
            }
            Event::Measure(pair, is_closest) => {
                let verdict = if is_closest {
                    "the closest so far".into()
                } else {
                    format!("no closer than {best}")
                };
                let (phase, lines) = match now.state.sides {
                    Some(_) => (Phase::Combine, "measure"),
                    None => (
                        if self.is_divide { Phase::Conquer } else { Phase::Compute },
                        if is_closest { "few closer" } else { "few" },
                    ),
                };
                phase.at(
                    lines,
                    format!(
                        "{} are {} apart: {verdict}.",
                        self.named(pair),
                        real(self.distance(pair))
                    ),
                )
            }
            _ => Phase::Combine.at(
                "return",
                format!(
                    "This call’s closest points are {}, {best} apart.",
                    now.state.best.map(|pair| self.named(pair)).unwrap_or_default()
                ),
            ),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let (n, pair) = (self.by_x.len(), now.state.best.unwrap_or_default());
        let measured = plural(now.timeline().total(Op::Distance), "measurement");
        format!(
            "The closest points are {}, {} apart. It took {measured}, where trying every pair once takes {}.",
            self.named(pair),
            real(self.distance(pair)),
            grouped(n * (n - 1) / 2)
        )
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        super::practice::questions(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        figures::stage(self, now)
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        let ids = &self.by_x[self.ranks(first).0];
        // Nested calls begin with the same points, which would make their labels alike.
        let points = match ids.len() {
            0..=12 => preview(ids.iter().map(|&id| self.points.label(id).replace(' ', ""))),
            count => plural(count, "point"),
        };
        [points, last.state.best.map(|pair| real(self.distance(pair))).unwrap_or_default()]
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        self.points.respond(gesture, |points| points.len() >= 2)
    }
}
