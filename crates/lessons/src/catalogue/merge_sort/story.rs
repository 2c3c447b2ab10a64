use crate::figure::cells::{Cells, Row, Span};
use crate::figure::{Stage, Tone};
use crate::practice::Question;
use crate::shared::keys::{KeyId, Keys};
use crate::story::{Caption, Moment, Phase, Story};
use crate::text::numbers::plural;
use cleave_algorithms::Op;
use cleave_algorithms::merge_sort::{Event, Halves};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Variant {
    TopDown,
    BottomUp,
    OneMerge { mid: usize },
}

pub(super) struct MergeSort {
    pub(super) keys: Keys,
    pub(super) variant: Variant,
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub(super) array: Vec<KeyId>,
    buffer: Vec<KeyId>,
    /// The halves last split or merged.
    pub(super) halves: Halves,
    merging: bool,
    pub(super) i: usize,
    pub(super) j: usize,
    sorted_runs: Vec<Range<usize>>,
}

impl Story for MergeSort {
    type Event = Event;
    type State = State;

    fn start(&self) -> State {
        let n = self.keys.len();
        let (mid, sorted_runs) = match self.variant {
            Variant::OneMerge { mid } => (mid, vec![0..mid, mid..n]),
            Variant::BottomUp => (n, (0..n).map(|at| at..at + 1).collect()),
            Variant::TopDown => (n, Vec::new()),
        };
        let halves = Halves { lo: 0, mid, hi: n };
        State {
            array: self.keys.ids(),
            buffer: Vec::new(),
            halves,
            merging: false,
            i: 0,
            j: mid,
            sorted_runs,
        }
    }

    fn apply(&self, state: &mut State, event: &Event) {
        match *event {
            Event::Split(halves) => state.halves = halves,
            Event::Single(at) => {
                state.halves = Halves { lo: at, mid: at + 1, hi: at + 1 };
                state.sorted_runs.push(at..at + 1);
            }
            Event::Pass(_) => {
                state.halves = Halves { lo: 0, mid: state.array.len(), hi: state.array.len() }
            }
            Event::Merge(halves) => {
                (state.halves, state.merging, state.i, state.j) =
                    (halves, true, halves.lo, halves.mid);
                state.sorted_runs.retain(|run| !(halves.lo..halves.hi).contains(&run.start));
            }
            Event::Take(from) | Event::Leftover(from) => {
                state.buffer.push(state.array[from]);
                *if from < state.halves.mid { &mut state.i } else { &mut state.j } += 1;
            }
            Event::CopyBack => {
                let run = state.halves.lo..state.halves.hi;
                state.array[run.clone()].copy_from_slice(&state.buffer);
                state.buffer.clear();
                state.sorted_runs.push(run);
                state.merging = false;
            }
            _ => {}
        }
    }

    fn opening(&self) -> String {
        let keys = plural(self.keys.len(), "key");
        match self.variant {
            Variant::TopDown => format!("To sort {keys}, cut the list in half, sort each half in the same way, and merge the two."),
            Variant::BottomUp => "Each key alone is a sorted run. Merge neighbouring runs, pass after pass, until one is left.".into(),
            Variant::OneMerge { .. } => "Both lists are sorted, so the smallest key of all is at the front of one of them.".into(),
        }
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        let State { array, halves: Halves { lo, mid, hi }, i, j, .. } = &now.state;
        let (left, right) = (plural(mid - lo, "key"), plural(hi - mid, "key"));
        let name = |at: usize| self.keys.name(array[at]);
        let side = |at: usize| if at < *mid { "left" } else { "right" };
        match *event {
            Event::Split(_) => Phase::Divide.at(
                "call split",
                format!("Cut positions {lo} to {} after position {}: {left} on the left and {right} on the right. Cutting compares nothing.", hi - 1, mid - 1),
            ),
            Event::Single(at) => Phase::Conquer.at("single", format!("{} is alone, and one key is already sorted.", name(at))),
            Event::Pass(width) => Phase::Divide.at(
                "pass",
                format!("The list is now sorted in runs of {width}. This pass merges them in pairs, into runs of {}.", 2 * width),
            ),
            Event::Merge(_) => Phase::Combine.at(
                "merge",
                format!("Both runs are sorted, so only their first keys, {} and {}, can be the smallest. The cursors start there.", name(*i), name(*j)),
            ),
            Event::Compare => {
                let comparison = self.keys.comparison(array[*i], array[*j]);
                let narration = match self.keys.order(array[*i], array[*j]) {
                    order if order.is_eq() => format!("{comparison}. A tie goes to the left key, {}, so equal keys stay in their order.", name(*i)),
                    order => format!("{comparison}, so {} goes next.", name(if order.is_lt() { *i } else { *j })),
                };
                Phase::Combine.at("compare left", narration)
            }
            Event::Take(from) => Phase::Combine.at(
                side(from),
                format!("{} is the smallest key left in either run, so it moves down to the buffer. The {} cursor steps on.", name(from), side(from)),
            ),
            Event::Leftover(from) => Phase::Combine.at(
                "leftover",
                format!("The {} run is used up, so {} moves down with no comparison.", if from < *mid { "right" } else { "left" }, name(from)),
            ),
            _ => Phase::Combine.at(
                "back",
                format!("The buffer holds the {} keys in order. Copy them back: positions {lo} to {} are now one sorted run.", hi - lo, hi - 1),
            ),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let comparisons = now.timeline().spent(Op::Comparison);
        let reason = match self.variant {
            _ if self.keys.has_ties() => {
                "Equal keys are still in the order they came in: the sort is stable."
            }
            Variant::TopDown => {
                "No level of the tree costs more than $n$, and only $⌈log_2 n⌉$ levels merge."
            }
            Variant::BottomUp => "No pass costs more than $n$, and there are $⌈log_2 n⌉$ passes.",
            Variant::OneMerge { .. } => {
                "Each comparison placed one key, and the last key needed none."
            }
        };
        format!("Sorted, with {comparisons}. {reason}")
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        super::practice::questions(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let state = &now.state;
        let Halves { lo, mid, hi } = state.halves;
        let (n, event) = (state.array.len(), now.event());
        let is_divided = state.merging && !now.is_over() || matches!(event, Some(Event::Split(_)));
        let tone = |slot: usize| match event {
            _ if now.is_over() => Tone::Settled,
            Some(Event::Compare) if slot == state.i || slot == state.j => Tone::Active,
            Some(Event::Single(_) | Event::CopyBack) if (lo..hi).contains(&slot) => Tone::Active,
            _ if !(lo..hi).contains(&slot) => Tone::Muted,
            _ if !is_divided => Tone::Plain,
            _ if slot < mid => Tone::First,
            _ => Tone::Second,
        };
        let has_moved = |slot: usize| {
            state.merging && ((lo..state.i).contains(&slot) || (mid..state.j).contains(&slot))
        };
        let staying = (0..n).filter(|&slot| !has_moved(slot));
        let sorted = |run: &Range<usize>| {
            Span::new(run.clone(), if run.len() > 1 { "sorted" } else { "" }, Tone::Settled)
        };
        let mut array = Row {
            name: "𝐴",
            cells: staying
                .map(|slot| self.keys.cell(state.array[slot], slot, tone(slot)))
                .collect(),
            ..Row::default()
        };
        if is_divided {
            array.spans = vec![
                Span::new(lo..mid, "left", Tone::First),
                Span::new(mid..hi, "right", Tone::Second),
            ];
        }
        array.spans.extend(state.sorted_runs.iter().map(sorted));
        let filled = lo + state.buffer.len();
        let buffered = |(&id, slot): (&KeyId, usize)| {
            let just_moved =
                slot + 1 == filled && matches!(event, Some(Event::Take(_) | Event::Leftover(_)));
            let resting = if now.is_over() { Tone::Settled } else { Tone::Plain };
            self.keys.cell(id, slot, if just_moved { Tone::Active } else { resting })
        };
        let mut buffer = Row {
            name: "𝐵",
            cells: state.buffer.iter().zip(lo..).map(buffered).collect(),
            places: if state.merging { filled..hi } else { 0..n },
            ..Row::default()
        };
        if state.merging && !now.is_over() {
            array.cursors.extend([("𝑖", state.i)].into_iter().filter(|_| state.i < mid));
            array.cursors.extend([("𝑗", state.j)].into_iter().filter(|_| state.j < hi));
            buffer.spans.push(Span::new(lo..hi, "buffer", Tone::Muted));
        }
        let focus = if event.is_some() { lo..hi } else { 0..n };
        Cells { slots: n, rows: vec![array, buffer], focus }.into()
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        let Halves { lo, hi, .. } = first.state.halves;
        [first, last].map(|moment| self.keys.preview(&moment.state.array[lo..hi]))
    }
}
