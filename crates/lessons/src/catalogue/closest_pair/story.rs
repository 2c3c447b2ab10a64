use super::figures;
use crate::shared::points::Points;
use crate::shared::preview;
use cleave_algorithms::closest_pair::Event;
use cleave_engine::prelude::*;
use cleave_text::as_typed;
use cleave_text::numbers::with_minus;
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
            Event::Measure(pair, is_closer) if is_closer => state.best = Some(pair),
            Event::Measure(..) => {}
            Event::Return(pair) => *state = State { best: Some(pair), ..State::default() },
            _ => {}
        }
    }

    fn opening(&self) -> String {
        if self.is_divide {
            "Sort the points once by $x$ and once by $y$. Then find the closest pair on each side \
             of a line, and check the few pairs that cross it."
        } else {
            "Measure every pair of points, and keep the closest."
        }
        .into()
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        match *event {
            Event::Split(ref ranks, mid) => Phase::Divide.at("split", self.cutting(ranks, mid)),
            Event::Few(ref ranks) => Phase::Conquer
                .at("few", format!("Only {} points are here, so try every pair.", ranks.len())),
            Event::Strip(sides) => Phase::Combine.at("strip", self.opening_strip(sides)),
            Event::Box(base) => Phase::Combine.at("box", self.standing_box(now, base)),
            Event::Measure(pair, is_closest) => self.measuring(&now.state, pair, is_closest),
            Event::Return(pair) => Phase::Combine.at("return", self.returning(pair)),
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let (n, pair) = (self.by_x.len(), now.state.best.unwrap_or_default());
        let measured = plural(now.timeline().total(Op::Distance), "measurement");
        format!(
            "The closest points are {}, {} apart. It took {measured}, where trying every pair \
             once takes {}.",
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

/// The narration of each kind of step.
impl ClosestPair {
    fn cutting(&self, ranks: &Range<usize>, mid: usize) -> String {
        let x = with_minus(&as_typed(&self.points.exact[self.by_x[mid - 1]].0));
        format!(
            "Cut at $x = {x}$, with {} points on the left and {} on the right. Points on the line \
             are shared out by rank.",
            mid - ranks.start,
            ranks.end - mid
        )
    }

    fn opening_strip(&self, sides: [[usize; 2]; 2]) -> String {
        let [left, right] = sides.map(|pair| real(self.distance(pair)));
        format!(
            "The left’s closest are {left} apart and the right’s {right}, so $δ = {}$. A closer \
             pair must cross the line, with both points within $δ$ of it.",
            real(self.delta(sides))
        )
    }

    fn standing_box(&self, now: &Moment<Self>, base: usize) -> String {
        format!(
            "Stand the box on {}. Anything higher is too far, and the box holds {} to try: never \
             more than 7.",
            self.points.label(base),
            plural(in_box(now, now.step), "later point")
        )
    }

    fn measuring(&self, state: &State, pair: [usize; 2], is_closest: bool) -> Caption {
        let verdict = match state.best {
            Some(best) if !is_closest => format!("no closer than {}", real(self.distance(best))),
            _ => "the closest so far".into(),
        };
        let narration =
            format!("{} are {} apart: {verdict}.", self.named(pair), real(self.distance(pair)));
        if state.sides.is_some() {
            return Phase::Combine.at("measure", narration);
        }
        let phase = if self.is_divide { Phase::Conquer } else { Phase::Compute };
        phase.at(if is_closest { "few closer" } else { "few" }, narration)
    }

    fn returning(&self, pair: [usize; 2]) -> String {
        let distance = real(self.distance(pair));
        format!("This call’s closest points are {}, {distance} apart.", self.named(pair))
    }
}
