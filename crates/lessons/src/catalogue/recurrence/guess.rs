//! The substitution method, tried on a linear guess that points the same way as the recurrence.

use super::model::{Recurrence, Relation};
use super::solve::Solution;
use cleave_engine::prelude::*;
use cleave_figure::diagram::{Diagram, Look};
use cleave_figure::point;
use num_traits::{One, Zero};
use std::cmp::Ordering;

pub(super) struct Guess<'a> {
    pub(super) recurrence: &'a Recurrence,
    pub(super) solution: &'a Solution,
}

impl Guess<'_> {
    /// A recurrence that bounds T only from below can prove only a lower bound.
    fn is_lower(&self) -> bool {
        self.recurrence.relation == Relation::AtLeast
    }

    /// Maths markup.
    pub(super) fn claim(&self) -> &'static str {
        if self.is_lower() { "T(n) ≥ Cn" } else { "T(n) ≤ Cn" }
    }

    /// The share of n that the calls get between them.
    fn share(&self) -> f64 {
        let share: Exact = self.recurrence.calls.iter().map(|call| &call.count * &call.ratio).sum();
        approximately(&share)
    }

    /// The share as a factor in front of a letter.
    fn share_written(&self) -> String {
        if self.share() == 1.0 { String::new() } else { real(self.share()) }
    }

    /// The factor of n in the work, if that is its leading term.
    fn linear_work(&self) -> Option<f64> {
        let linear = (&Exact::one(), &Exact::zero());
        let leading = self.recurrence.work.iter().take_while(|term| term.order() == linear);
        leading.map(|term| approximately(&term.factor)).reduce(|sum, factor| sum + factor)
    }

    /// How the solution grows, beside n.
    fn growth(&self) -> Ordering {
        let power = self.solution.exponent.total_cmp(&1.0);
        power.then(self.solution.log_power.cmp(&Exact::zero()))
    }

    /// Whether substituting the guess for the calls gives the guess again.
    pub(super) fn comes_back(&self) -> bool {
        if self.is_lower() {
            return self.growth().is_ge();
        }
        let has_room = self.share() < 1.0 || self.recurrence.is_subtracting();
        self.growth().is_le() && (has_room || self.recurrence.work.is_empty())
    }

    pub(super) fn proposal(&self) -> String {
        format!(
            "A guess can be tested, right or wrong. Try ${}$, and assume it for smaller sizes. \
             The calls then cost about ${}Cn$, and the work comes on top.",
            self.claim(),
            self.share_written()
        )
    }

    pub(super) fn verdict(&self) -> String {
        if self.is_lower() { self.lower_verdict() } else { self.upper_verdict() }
    }

    fn upper_verdict(&self) -> String {
        let spare = 1.0 - self.share();
        if self.growth().is_gt() {
            "What comes back is more than $Cn$ for large $n$, whatever $C$ is, so the guess fails. \
             Calling that excess $O(n)$ would prove something false."
                .into()
        } else if let Some(work) = self.linear_work().filter(|_| spare > 0.0) {
            format!(
                "The calls leave ${}Cn$ to spare, which covers the work for large $n$ when $C > \
                 {}$. The guess comes back, so $T(n) = O(n)$.",
                real(spare),
                real(work / spare)
            )
        } else if spare > 0.0 {
            format!(
                "The calls leave ${}Cn$ to spare, which covers the work when $C$ is large. The \
                 guess is true, though not tight.",
                real(spare)
            )
        } else if self.recurrence.is_subtracting() {
            "The call is smaller by a constant, which leaves at least $C$ to spare. That covers \
             constant work, so the guess comes back."
                .into()
        } else if self.recurrence.work.is_empty() {
            "There is no work to add, so the guess comes back as it is, rounding aside.".into()
        } else {
            "The calls use all of $Cn$, so the work spills over and the proof fails, though the \
             guess is true. Guess less: $Cn$ minus a lower-order term."
                .into()
        }
    }

    fn lower_verdict(&self) -> String {
        if !self.comes_back() {
            return "The calls fall short of $Cn$, and for large $n$ the work is too little to \
                    make that up, whatever $C > 0$ is. So the guess fails."
                .into();
        }
        let reason = if self.share() < 1.0 {
            format!(
                "The calls fall ${}Cn$ short, and the work makes that up when $C$ is small.",
                real(1.0 - self.share())
            )
        } else if self.recurrence.is_subtracting() {
            "The call falls short by a constant times $C$, and the work makes that up when $C$ is \
             small."
                .into()
        } else {
            "The calls alone cost at least $Cn$, rounding aside.".into()
        };
        let remark = if self.growth().is_gt() { ": true, though not tight" } else { "" };
        format!("{reason} The guess comes back, so $T(n) = Ω(n)${remark}.")
    }

    /// The guess as a bar, above the calls and the work laid end to end.
    pub(super) fn diagram(&self, with_work: bool) -> Diagram {
        let is_subtracting = self.recurrence.is_subtracting();
        let calls = if is_subtracting { 0.88 } else { self.share() as f32 };
        let gap = (1.0 - calls).max(0.0);
        let work = match (self.is_lower(), self.comes_back()) {
            (false, true) => gap.min(0.3),
            (true, false) => gap / 2.0,
            (false, false) | (true, true) => gap + 0.25,
        };
        let unit = 98.0 / (calls + work).max(1.0);
        let mut diagram = Diagram::default();
        let mut bar = |[from, y, length]: [f32; 3], label: String, tone| {
            diagram.tile(
                [1.0 + unit * from, y, unit * length, 30.0],
                vec![label],
                tone,
                Look::Filled,
            )
        };
        bar([0.0, 12.0, 1.0], "the guess: 𝐶𝑛".into(), Tone::Special);
        let label = if is_subtracting {
            "the call".into()
        } else {
            format!("the calls: {}𝐶𝑛", self.share_written())
        };
        bar([0.0, 52.0, calls], label, Tone::First);
        if with_work && !self.recurrence.work.is_empty() {
            let tone = if self.comes_back() { Tone::Settled } else { Tone::Active };
            bar([calls, 52.0, work], "work".into(), tone);
        }
        diagram.edges.push([point(1.0 + unit, 4.0), point(1.0 + unit, 92.0)]);
        diagram
    }
}
