//! Counting sort, and radix sort as passes of it.

use crate::shared::keys::{KeyId, Keys};
use cleave_algorithms::distribution::Event;
use cleave_engine::prelude::*;
use cleave_figure::cells::{Cells, Row};
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;
use cleave_text::numbers::with_minus;

pub(super) struct Distribution {
    pub(super) keys: Keys,
    pub(super) buckets: usize,
    /// The value that the first bucket stands for.
    pub(super) first_bucket: i64,
    pub(super) summary: Stage,
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub(super) array: Vec<KeyId>,
    pub(super) counts: Vec<u16>,
    /// Each bucket's next position, once the counting is over.
    pub(super) next: Vec<u16>,
    /// Where in the buffer each key of the array has gone, so far.
    placed: Vec<usize>,
}

impl Distribution {
    pub(super) fn bucket_name(&self, bucket: usize) -> String {
        with_minus(&(self.first_bucket + bucket as i64).to_string())
    }
}

impl Story for Distribution {
    type Event = Event;
    type State = State;

    fn start(&self) -> State {
        State { array: self.keys.ids(), counts: vec![0; self.buckets], ..State::default() }
    }

    fn apply(&self, state: &mut State, event: &Event) {
        match *event {
            Event::Count(_, bucket) => state.counts[bucket] += 1,
            Event::Offsets => {
                state.next = state
                    .counts
                    .iter()
                    .scan(0, |start, count| Some(std::mem::replace(start, *start + count)))
                    .collect()
            }
            Event::Place(_, bucket) => {
                state.placed.push(state.next[bucket].into());
                state.next[bucket] += 1;
            }
            Event::CopyBack => {
                let mut array = state.array.clone();
                for (&to, &id) in state.placed.iter().zip(&state.array) {
                    array[to] = id;
                }
                *state = State { array, ..self.start() };
            }
            Event::Pass(_) => {}
            _ => {}
        }
    }

    fn opening(&self) -> String {
        "Count how many keys fall in each bucket. That tells where each bucket starts, so every \
         key can go straight to its place."
            .into()
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        let (lines, narration) = match *event {
            Event::Pass(place) => ("pass", beginning_pass(place)),
            Event::Count(at, bucket) => ("count", self.counting(&now.state, at, bucket)),
            Event::Offsets => ("offsets", OFFSETS.into()),
            Event::Place(at, bucket) => ("place", self.placing(&now.state, at, bucket)),
            Event::CopyBack => ("back", COPY_BACK.into()),
            _ => return Caption::never(),
        };
        Phase::Compute.at(lines, narration)
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        "Sorted with no comparison, so the $n log n$ bound for comparison sorts does not apply. \
         Here is every sort on these keys."
            .into()
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        super::practice::distribution(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let (state, n) = (&now.state, self.keys.len());
        let (current, bucket) =
            if let Some(&(Event::Count(at, bucket) | Event::Place(at, bucket))) = now.event() {
                (Some(at), Some(bucket))
            } else {
                (None, None)
            };
        let tone = |at| {
            if now.is_over() {
                Tone::Settled
            } else if current == Some(at) {
                Tone::Active
            } else {
                Tone::Plain
            }
        };
        let staying =
            (state.placed.len()..n).map(|at| self.keys.cell(state.array[at], at, tone(at)));
        let array = Row { name: "𝐴", cells: staying.collect(), ..Row::default() };
        if now.is_over() {
            return Stage::column(
                1.0,
                vec![
                    Cells { slots: n, rows: vec![Row { name: "", ..array }], focus: 0..n }.into(),
                    self.summary.clone(),
                ],
            );
        }
        let moved = state
            .placed
            .iter()
            .enumerate()
            .map(|(at, &to)| self.keys.cell(state.array[at], to, tone(at)));
        let buffer = Row { name: "𝐵", cells: moved.collect(), places: 0..n, ..Row::default() };
        let focus = current.map_or(0..n, |at| {
            state.placed.get(at).map_or(at..at + 1, |&to| at.min(to)..at.max(to) + 1)
        });
        let entry = |row: usize, at: usize| {
            let value = [&state.counts, &state.next][row].get(at);
            let is_active = bucket == Some(at) && row == usize::from(!state.next.is_empty())
                || row == 1 && now.event() == Some(&Event::Offsets);
            (
                Entry::shown_if(value.is_some(), value.unwrap_or(&0).to_string()),
                if is_active { Tone::Active } else { Tone::Plain },
            )
        };
        let buckets = Table::new((2, self.buckets), (0, bucket.unwrap_or(0)), entry)
            .with_row_names(|row| ["count", "next"][row])
            .with_column_names(|at| self.bucket_name(at));
        Stage::column(
            1.0,
            vec![
                Stage::panel("", 2.8, Cells { slots: n, rows: vec![array, buffer], focus }),
                Stage::panel("The buckets", 1.0, buckets),
            ],
        )
    }
}

/// The narration of each kind of step.
impl Distribution {
    fn counting(&self, state: &State, at: usize, bucket: usize) -> String {
        format!(
            "{} belongs in bucket {}, which now has {}.",
            self.keys.name(state.array[at]),
            self.bucket_name(bucket),
            plural(state.counts[bucket].into(), "key")
        )
    }

    fn placing(&self, state: &State, at: usize, bucket: usize) -> String {
        let position = state.placed[at];
        format!(
            "Bucket {}’s next position was {position}, so {} goes there, with no comparison. Now \
             it is {}.",
            self.bucket_name(bucket),
            self.keys.name(state.array[at]),
            position + 1
        )
    }
}

const OFFSETS: &str =
    "A bucket starts after all the keys of smaller buckets, so add up the counts before it.";
const COPY_BACK: &str =
    "The keys are in order of their buckets, and in their old order within each. Copy them back.";

fn beginning_pass(place: u64) -> String {
    if place == 1 {
        return "This pass sorts by the lowest digit alone.".into();
    }
    format!(
        "This pass sorts by the digit worth {place}. Keys that tie on it keep the order that the \
         lower digits gave them."
    )
}
