use crate::figure::cells::{Cells, Row, Span};
use crate::figure::{Gesture, Stage, Tone};
use crate::practice::Question;
use crate::shared::joined;
use crate::shared::keys::{KeyId, Keys};
use crate::story::{Caption, Edit, Moment, Phase, Story};
use crate::text::numbers::{grouped, plural};
use cleave_algorithms::Op;
use cleave_algorithms::quicksort::{Event, Pivot, Scheme};
use std::cmp::Ordering;
use std::ops::Range;

pub(super) struct Quicksort {
    pub(super) keys: Keys,
    pub(super) scheme: Scheme,
    pub(super) pivot: Pivot,
    /// How many pivots the link has picked.
    pub(super) picks: usize,
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub(super) array: Vec<KeyId>,
    settled: Vec<bool>,
    pub(super) call: Range<usize>,
    /// How many calls have needed a pivot, this one included.
    partitions: usize,
    pivot: Option<usize>,
    /// The invariant's regions: the keys known to be at most the pivot, and at least it.
    small: Range<usize>,
    large: Range<usize>,
    i: usize,
    j: usize,
}

impl Story for Quicksort {
    type Event = Event;
    type State = State;

    fn start(&self) -> State {
        let n = self.keys.len();
        State { array: self.keys.ids(), settled: vec![false; n], call: 0..n, ..State::default() }
    }

    fn apply(&self, state: &mut State, event: &Event) {
        let Range { start: lo, end: hi } = state.call;
        let two_scan = self.scheme == Scheme::TwoScan;
        match *event {
            Event::Enter(lo, hi) => {
                (state.call, state.pivot, state.partitions) = (lo..hi, None, state.partitions + 1);
                (state.i, state.j) = (lo, if two_scan { hi - 1 } else { lo });
                (state.small, state.large) = (lo..lo, state.j..state.j);
            }
            Event::Single(at) => {
                (state.call, state.pivot, state.settled[at]) = (at..at + 1, None, true)
            }
            Event::Choose(at) => state.pivot = Some(at),
            Event::Park(from) => {
                state.array.swap(from, hi - 1);
                state.pivot = Some(hi - 1);
            }
            Event::ScanUp(at, order) if two_scan => {
                (state.i, state.small.end) = (at, at + usize::from(order.is_lt()))
            }
            Event::ScanUp(at, order) => {
                (state.i, state.j) = (state.small.end, at);
                if order.is_gt() || state.i == at {
                    state.small.end += usize::from(order.is_le());
                    state.large = state.small.end..at + 1;
                }
            }
            Event::ScanDown(at, order) => {
                (state.j, state.large.start) = (at, at + usize::from(order.is_le()))
            }
            Event::Swap(i, j) => {
                state.array.swap(i, j);
                state.small.end = i + 1;
                state.large = if two_scan { j..hi - 1 } else { i + 1..j + 1 };
            }
            Event::Place(at) => {
                state.array.swap(at, hi - 1);
                (state.pivot, state.settled[at], state.i) = (Some(at), true, at);
                (state.small, state.large) = (lo..at, at + 1..hi);
            }
            Event::Return(lo, hi) => (state.call, state.pivot) = (lo..hi, None),
            _ => {}
        }
    }

    fn opening(&self) -> String {
        let how = match self.pivot {
            Pivot::Given(_) => "As each call begins, click the key that you want as its pivot.",
            _ => "Then sort each side in the same way.",
        };
        format!(
            "Pick one key as the pivot, and move the smaller keys to its left and the larger to its right. {how}"
        )
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        let State { array, call, small, large, .. } = &now.state;
        let name = |at: usize| self.keys.name(array[at]);
        let positions = format!("positions {} to {}", call.start, call.end - 1);
        match *event {
            Event::Enter(..) => {
                let ask = if self.is_choosing(now) { "Click a key to make it the pivot." } else { "They need a pivot." };
                Phase::Divide.at("call", format!("Sort the {} keys at {positions}. {ask}", grouped(call.len())))
            }
            Event::Single(at) => Phase::Conquer.at("single", format!("{} is alone on its side, so it is already in its final place.", name(at))),
            Event::Choose(at) => Phase::Divide.at("choose", self.choice(&now.state, at)),
            Event::Park(from) => Phase::Divide.at(
                "park",
                format!("Swap the pivot {} with {}, so that it waits at the end, out of the way.", name(call.end - 1), name(from)),
            ),
            Event::ScanUp(at, order) | Event::ScanDown(at, order) => self.scan(&now.state, event, at, order),
            Event::Swap(i, j) => Phase::Divide.at(
                "swap",
                match self.scheme {
                    Scheme::TwoScan => format!("Both scans have stopped, so swap {} and {}. Now each is on a side where it belongs.", name(j), name(i)),
                    _ => format!("Swap {} with {}, the first of the large keys. Both regions stay in one piece.", name(i), name(j)),
                },
            ),
            Event::Place(at) => {
                let placing = if large.is_empty() { "is already at" } else { "swaps into" };
                let sides = format!("{} on its left and {} on its right", plural(small.len(), "key"), grouped(large.len()));
                Phase::Divide.at("met place", format!("Every key has met the pivot once. {} {placing} position {at}, its final place, with {sides}.", name(at)))
            }
            _ => Phase::Combine.at("recurse", format!("Both sides are sorted, with the pivot between them. So {positions} are sorted, and there is nothing to combine.")),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let (n, timeline) = (self.keys.len(), now.timeline());
        format!(
            "Sorted, with {}; partitioning can cost up to $n(n − 1)/2 = {}$. The call stack grew {} deep, and that is quicksort’s extra space.",
            timeline.spent(Op::Comparison),
            grouped(n * (n - 1) / 2),
            plural(timeline.levels(now.step), "call"),
        )
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        super::practice::questions(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let (state, event) = (&now.state, now.event());
        let is_active = |slot: usize| match event {
            Some(
                &(Event::ScanUp(at, _)
                | Event::ScanDown(at, _)
                | Event::Park(at)
                | Event::Single(at)),
            ) => slot == at,
            Some(&Event::Swap(i, j)) => slot == i || slot == j,
            _ => false,
        };
        let tone = |slot: usize| match () {
            () if state.pivot == Some(slot) => Tone::Special,
            () if is_active(slot) => Tone::Active,
            () if state.settled[slot] => Tone::Settled,
            () if !state.call.contains(&slot) => Tone::Muted,
            () if state.pivot.is_some() && state.small.contains(&slot) => Tone::First,
            () if state.pivot.is_some() && state.large.contains(&slot) => Tone::Second,
            () => Tone::Plain,
        };
        let mut row =
            Row { cells: self.keys.cells(state.array.iter().copied(), tone), ..Row::default() };
        if let Some(pivot) = state.pivot {
            let label = self.keys.label(state.array[pivot]);
            let above = if self.scheme == Scheme::TwoScan { '≥' } else { '>' };
            row.level = Some((state.call.clone(), self.keys.height(state.array[pivot])));
            row.spans = vec![
                Span::new(pivot..pivot + 1, "pivot", Tone::Special),
                Span::new(state.small.clone(), format!("≤ {label}"), Tone::First),
                Span::new(state.large.clone(), format!("{above} {label}"), Tone::Second),
            ];
        } else if !matches!(event, None | Some(Event::Single(_))) {
            let (label, tone) = if state.settled[state.call.start] {
                ("sorted", Tone::Settled)
            } else {
                ("this call", Tone::Muted)
            };
            row.spans.push(Span::new(state.call.clone(), label, tone));
        }
        row.cursors = match event {
            Some(Event::ScanUp(..) | Event::ScanDown(..) | Event::Swap(..)) => {
                vec![("𝑖", state.i), ("𝑗", state.j)]
            }
            Some(Event::Place(_)) => vec![("𝑖", state.i)],
            _ => Vec::new(),
        };
        row.pickable = self.is_choosing(now).then(|| (state.call.clone().collect(), "Pivot on"));
        Cells { slots: state.array.len(), rows: vec![row], focus: state.call.clone() }.into()
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        [first, last].map(|moment| self.keys.preview(&moment.state.array[first.state.call.clone()]))
    }

    fn respond(&self, now: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        let Gesture::Pick(slot) = gesture else { return None };
        let earlier = now.trace.events.iter().filter_map(|event| match *event {
            Event::Choose(at) => Some(at),
            _ => None,
        });
        let picks = joined(earlier.take(now.state.partitions.saturating_sub(1)).chain([slot]));
        let chosen_at = now.step + usize::from(matches!(now.event(), Some(Event::Enter(..))));
        let is_allowed = self.is_choosing(now) && now.state.call.contains(&slot);
        is_allowed.then(|| vec![("picks", picks), ("step", chosen_at.to_string())])
    }
}

impl Quicksort {
    fn is_choosing(&self, now: &Moment<Self>) -> bool {
        matches!(self.pivot, Pivot::Given(_))
            && matches!(now.event(), Some(Event::Enter(..) | Event::Choose(_)))
    }

    fn choice(&self, state: &State, at: usize) -> String {
        let name = |at: usize| self.keys.name(state.array[at]);
        let (lo, last, pivot) = (state.call.start, state.call.end - 1, name(at));
        match self.pivot {
            Pivot::First => format!("The pivot is the first key, {pivot}."),
            Pivot::Middle => format!("The pivot is the key in the middle, {pivot}."),
            Pivot::Random(_) => format!("The pivot is drawn at random, and it is {pivot}."),
            Pivot::MedianOfThree if last - lo > 1 => format!(
                "Of the first, middle and last keys, {}, {} and {}, the median is {pivot}. That is the pivot, and finding it cost comparisons too.",
                name(lo),
                name(lo.midpoint(last)),
                name(last),
            ),
            Pivot::MedianOfThree => {
                format!("Two keys have no median of three, so the pivot is the last, {pivot}.")
            }
            Pivot::Given(_) if state.partitions <= self.picks => {
                format!("The pivot is the key that was clicked, {pivot}.")
            }
            Pivot::Given(_) => format!(
                "No key was clicked, so the pivot is the last, {pivot}. Click another to change it."
            ),
            _ => format!("The pivot is the last key, {pivot}."),
        }
    }

    fn scan(&self, state: &State, event: &Event, at: usize, order: Ordering) -> Caption {
        let is_up = matches!(event, Event::ScanUp(..));
        let (lines, outcome) = match (self.scheme, is_up, order) {
            (Scheme::TwoScan, true, Ordering::Less) => {
                ("up", "so it is already on the correct side, and $i$ moves past it")
            }
            (Scheme::TwoScan, true, Ordering::Greater) => {
                ("up", "so it belongs on the right, and $i$ stops at it")
            }
            (Scheme::TwoScan, false, Ordering::Greater) => {
                ("down", "so it is already on the correct side, and $j$ moves past it")
            }
            (Scheme::TwoScan, false, Ordering::Less) => {
                ("down", "so it belongs on the left, and $j$ stops at it")
            }
            (Scheme::TwoScan, true, _) => {
                ("up", "so $i$ stops: stopping at equal keys shares them between the sides")
            }
            (Scheme::TwoScan, false, _) => {
                ("down", "so $j$ stops: stopping at equal keys shares them between the sides")
            }
            (_, _, Ordering::Greater) => ("up", "so it joins the large keys where it stands"),
            _ if state.i == at => (
                "up swap",
                "so it joins the small keys. No large key is in its way, so nothing moves",
            ),
            _ => ("up", "so it belongs with the small keys, before the large ones"),
        };
        let comparison = self.keys.comparison(state.array[at], state.array[state.call.end - 1]);
        Phase::Divide.at(lines, format!("{comparison}, {outcome}."))
    }
}
