//! The record of a run: its events, its calls, and the counters after every step.
//!
//! Step 0 is before anything happens, step `s` follows event `s − 1`, and one last step sums up.

use crate::counter::counter_name;
use cleave_algorithms::{Meter, Observer, Op};
use cleave_text::numbers::plural;
use std::ops::RangeInclusive;

#[derive(Clone, Debug)]
pub struct Call {
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub depth: usize,
    pub size: usize,
    /// Its first and last steps, including those of the calls it makes.
    pub first: usize,
    pub last: usize,
}

struct Tally {
    op: Op,
    running: u32,
    /// The total after each event.
    history: Vec<u32>,
}

/// All that a trace knows apart from what its events mean.
#[derive(Default)]
pub struct Timeline {
    /// In the order in which they begin.
    pub calls: Vec<Call>,
    tallies: Vec<Tally>,
    events: usize,
    innermost: Option<usize>,
}

/// The observer that records.
pub struct Trace<E> {
    pub events: Vec<E>,
    pub timeline: Timeline,
}

impl<E> Default for Trace<E> {
    fn default() -> Self {
        Self { events: Vec::new(), timeline: Timeline::default() }
    }
}

impl<E> Meter for Trace<E> {
    fn count(&mut self, op: Op) {
        self.timeline.count_one(op);
    }
}

/// A lesson's own events can wrap those of several algorithms.
impl<E, Inner: Into<E>> Observer<Inner> for Trace<E> {
    fn step(&mut self, event: impl FnOnce() -> Inner) {
        self.push(event().into());
    }

    fn enter(&mut self, size: usize) {
        self.timeline.enter(size);
    }

    fn leave(&mut self) {
        self.timeline.leave();
    }
}

impl<E> Trace<E> {
    /// Adds a step, which may be one that explains rather than computes.
    pub fn push(&mut self, event: E) {
        // Doubling a long trace would leave gaps in wasm's memory, which never shrinks.
        if self.events.len() == self.events.capacity() {
            self.events.reserve_exact(self.events.len() / 4 + 64);
        }
        self.events.push(event);
        self.timeline.end_step();
    }

    /// Groups steps as one call, which the player can step over.
    pub fn section<R>(&mut self, size: usize, body: impl FnOnce(&mut Self) -> R) -> R {
        Observer::<E>::call(self, size, body)
    }

    /// Gives back the room that a finished trace grew beyond its needs.
    pub fn shrink(&mut self) {
        self.events.shrink_to_fit();
        self.timeline.tallies.iter_mut().for_each(|tally| tally.history.shrink_to_fit());
    }

    /// The number that the next step will have.
    pub fn next_step(&self) -> usize {
        self.events.len() + 1
    }

    pub fn event(&self, step: usize) -> Option<&E> {
        self.events.get(step.checked_sub(1)?)
    }
}

impl Timeline {
    fn count_one(&mut self, op: Op) {
        match self.tallies.iter_mut().find(|tally| tally.op == op) {
            Some(tally) => tally.running += 1,
            None => self.tallies.push(Tally { op, running: 1, history: vec![0; self.events] }),
        }
    }

    fn end_step(&mut self) {
        self.events += 1;
        for tally in &mut self.tallies {
            tally.history.push(tally.running);
        }
    }

    fn enter(&mut self, size: usize) {
        debug_assert!(self.is_settled(), "operations were counted outside any step");
        let id = self.calls.len();
        let parent = self.innermost;
        let first = self.events + 1;
        let depth = parent.map_or(0, |parent| self.calls[parent].depth + 1);
        self.calls.push(Call { parent, children: Vec::new(), depth, size, first, last: first });
        if let Some(parent) = parent {
            self.calls[parent].children.push(id);
        }
        self.innermost = Some(id);
    }

    fn leave(&mut self) {
        debug_assert!(self.is_settled(), "operations were counted outside any step");
        let Some(id) = self.innermost else { return };
        let call = &mut self.calls[id];
        call.last = self.events;
        self.innermost = call.parent;
        // A call with no steps has nothing to show or to go to.
        if call.last < call.first {
            self.calls.pop();
            if let Some(parent) = self.innermost {
                self.calls[parent].children.pop();
            }
        }
    }

    /// Whether every operation so far belongs to a step.
    pub fn is_settled(&self) -> bool {
        self.tallies.iter().all(|tally| tally.history.last() == Some(&tally.running))
    }

    pub fn counted_ops(&self) -> impl Iterator<Item = Op> {
        self.tallies.iter().map(|tally| tally.op)
    }

    pub fn last_step(&self) -> usize {
        self.events + 1
    }

    pub fn count(&self, op: Op, step: usize) -> usize {
        let tally = self.tallies.iter().find(|tally| tally.op == op);
        let event = step.min(self.events).checked_sub(1);
        tally.zip(event).map_or(0, |(tally, event)| tally.history[event] as usize)
    }

    /// The count so far, with the operations of a step that has not ended.
    pub fn running(&self, op: Op) -> usize {
        self.tallies.iter().find(|tally| tally.op == op).map_or(0, |tally| tally.running as usize)
    }

    pub fn total(&self, op: Op) -> usize {
        self.count(op, self.events)
    }

    /// The whole run's count in words: `17 comparisons`.
    pub fn spent(&self, op: Op) -> String {
        self.spent_in(op, 0..=self.last_step())
    }

    /// A call and those that it is inside, innermost first.
    pub fn ancestry(&self, call: Option<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(call, |&id| self.calls[id].parent)
    }

    /// The call that made this one, and how many it had made before.
    pub fn caller(&self, call: usize) -> Option<(usize, usize)> {
        let caller = self.calls[call].parent?;
        Some((caller, self.calls[caller].children.binary_search(&call).ok()?))
    }

    /// What these steps have counted, in words: `3 comparisons`.
    pub fn spent_in(&self, op: Op, steps: RangeInclusive<usize>) -> String {
        let count = self.count(op, *steps.end()) - self.count(op, steps.start().saturating_sub(1));
        plural(count, counter_name(op).trim_end_matches('s'))
    }

    /// The same for a call, with the calls that it makes.
    pub fn spent_by(&self, op: Op, call: usize) -> String {
        self.spent_in(op, self.calls[call].first..=self.calls[call].last)
    }

    /// A call's steps that belong to no call it makes.
    pub(crate) fn own_steps(&self, call: usize) -> impl Iterator<Item = usize> {
        let Call { first, last, children, .. } = &self.calls[call];
        let children = children.iter().map(|&child| &self.calls[child]);
        let starts = [*first].into_iter().chain(children.clone().map(|child| child.last + 1));
        starts
            .zip(children.map(|child| child.first).chain([last + 1]))
            .flat_map(|(start, end)| start..end)
    }

    /// How many calls have begun by this step.
    pub fn begun(&self, step: usize) -> usize {
        self.calls.partition_point(|call| call.first <= step)
    }

    /// The innermost call that is running at this step.
    pub fn call_at(&self, step: usize) -> Option<usize> {
        self.ancestry(self.begun(step).checked_sub(1)).find(|&id| self.calls[id].last >= step)
    }

    /// What a call has spent by this step, with the calls it made.
    pub fn cost(&self, call: usize, op: Op, step: usize) -> usize {
        let Call { first, last, .. } = self.calls[call];
        self.count(op, step.clamp(first - 1, last)) - self.count(op, first - 1)
    }

    /// What the calls at each depth have themselves spent by this step.
    pub fn level_costs(&self, op: Op, step: usize) -> Vec<usize> {
        let mut levels = vec![0; self.levels(self.last_step())];
        for (id, call) in self.calls[..self.begun(step)].iter().enumerate() {
            let cost = self.cost(id, op, step);
            levels[call.depth] += cost;
            if let Some(above) = call.depth.checked_sub(1) {
                levels[above] -= cost;
            }
        }
        levels
    }

    /// The most calls that have been on the stack at once by this step.
    pub fn levels(&self, step: usize) -> usize {
        self.calls[..self.begun(step)].iter().map(|call| call.depth + 1).max().unwrap_or(0)
    }

    /// The next step, or the end of the call that it begins.
    pub(crate) fn step_over(&self, step: usize) -> usize {
        let starting = &self.calls[self.begun(step)..self.begun(step + 1)];
        // Stepping over the first call would only be a second way to the end.
        let skipped = starting.first().filter(|_| step > 0);
        skipped.map_or(step + 1, |call| call.last).min(self.last_step())
    }

    /// The end of the innermost call that still has steps to take.
    pub(crate) fn step_out(&self, step: usize) -> usize {
        let mut ends = self.ancestry(self.call_at(step)).map(|id| self.calls[id].last);
        ends.find(|&last| last > step).unwrap_or(self.last_step())
    }
}
