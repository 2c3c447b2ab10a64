//! The substitution method, tried on the bound that the tree has suggested.

use super::model::{Recurrence, Relation};
use super::notation::growth;
use super::solve::{Case, Solution};
use cleave_engine::prelude::*;
use cleave_figure::diagram::{Diagram, Look};
use cleave_figure::{Within, point};
use cleave_text::as_typed;
use num_traits::Zero;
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

    fn sign(&self) -> char {
        if self.is_lower() { '≥' } else { '≤' }
    }

    /// Maths markup for the guess: the bound, times C.
    fn bound(&self) -> String {
        times('C', &growth(&self.solution.power.maths(), &self.solution.log_power))
    }

    /// The order of the work's leading term as maths markup, and its factor.
    fn leading_work(&self) -> Option<(String, f64)> {
        let first = self.recurrence.work.first()?;
        let leading = self.recurrence.work.iter().take_while(|term| term.order() == first.order());
        let factor = leading.map(|term| approximately(&term.factor)).sum();
        Some((growth(&as_typed(&first.power), &first.log_power), factor))
    }

    /// Put in for the calls, the guess falls short of itself by about this, times C, times the
    /// order of the work. Where the leaves win it does not fall short at all.
    fn slack(&self) -> f64 {
        let calls = &self.recurrence.calls;
        match self.solution.case {
            Some(Case::Leaves) => 0.0,
            Some(Case::Root) => 1.0 - self.solution.ratio,
            // The logarithm of a call's size is less by a constant.
            Some(Case::Balanced) => {
                let weighted = calls.iter().map(|call| {
                    let ratio = approximately(&call.ratio);
                    call.times() * ratio.powf(self.solution.exponent) * -ratio.log2()
                });
                approximately(&self.solution.log_power) * weighted.sum::<f64>()
            }
            None => self.solution.exponent * -approximately(&calls[0].offset),
        }
    }

    /// Whether the induction goes through with the guess as it stands.
    fn comes_back(&self) -> bool {
        self.is_lower() || self.slack() > 0.0 || self.recurrence.work.is_empty()
    }

    pub(super) fn proposal(&self) -> String {
        let bound = self.bound();
        let calls = match self.leading_work().filter(|_| self.slack() > 0.0) {
            Some((order, _)) => format!("about ${bound} − {}$", self.spare(&order)),
            None => format!("${bound}$, rounding aside"),
        };
        format!(
            "Now prove it by substitution. The induction hypothesis is $T(n) {} {bound}$ for all \
             smaller sizes. Put in for the calls, it comes to {calls}.",
            self.sign()
        )
    }

    fn spare(&self, order: &str) -> String {
        let factor =
            if (self.slack() - 1.0).abs() < 1e-9 { String::new() } else { real(self.slack()) };
        format!("{factor}{}", times('C', order))
    }

    pub(super) fn verdict(&self) -> String {
        let Some((order, factor)) = self.leading_work() else {
            return "There is no work to add, so the guess comes back as it is, and the induction \
                    goes through."
                .into();
        };
        if self.slack() > 0.0 {
            let (spare, limit) = (self.spare(&order), real(factor / self.slack()));
            return if self.is_lower() {
                format!(
                    "The calls fall ${spare}$ short. For large $n$ the work makes that up when $0 \
                     < C < {limit}$, so the guess comes back."
                )
            } else {
                format!(
                    "That leaves ${spare}$ to spare. For large $n$ it covers the work when $C > \
                     {limit}$, so the guess comes back."
                )
            };
        }
        if self.is_lower() {
            return "The calls alone come to the guess, and the work only adds to them. So the \
                    guess comes back."
                .into();
        }
        format!(
            "The calls use up the guess, so the work spills over. Strengthen the hypothesis to \
             ${} − {}$. The calls then save ${}$ times as much, which for large $n$ covers the \
             work when $D > {}$.",
            self.bound(),
            times('D', &order),
            real(self.solution.ratio),
            real(factor / (self.solution.ratio - 1.0))
        )
    }

    /// The guess as a bar, above the calls and the work laid end to end. It is not to scale.
    pub(super) fn diagram(&self, with_work: bool) -> Diagram {
        let calls = match self.solution.case {
            _ if self.recurrence.work.is_empty() => 1.0,
            Some(Case::Leaves) => 1.0,
            Some(Case::Root) => (self.solution.ratio as f32).within(0.25, 0.8),
            Some(Case::Balanced) | None => 0.75,
        };
        let work =
            if self.is_lower() || !self.comes_back() { 1.25 - calls } else { (1.0 - calls) * 0.9 };
        let unit = 98.0 / (calls + work).max(1.0);
        let mut diagram = Diagram::default();
        let mut bar = |[from, y, length]: [f32; 3], label: &str, tone| {
            diagram.tile(
                [1.0 + unit * from, y, unit * length, 30.0],
                vec![label.into()],
                tone,
                Look::Filled,
            )
        };
        bar([0.0, 12.0, 1.0], "the guess", Tone::Special);
        bar([0.0, 52.0, calls], "the calls", Tone::First);
        if with_work && !self.recurrence.work.is_empty() {
            bar(
                [calls, 52.0, work],
                "work",
                if self.comes_back() { Tone::Settled } else { Tone::Active },
            );
        }
        diagram.edges.push([point(1.0 + unit, 4.0), point(1.0 + unit, 92.0)]);
        diagram
    }
}

/// Practice asks about the simplest guess, right or wrong.
impl Guess<'_> {
    /// Maths markup.
    pub(super) fn linear_claim(&self) -> String {
        format!("T(n) {} Cn", self.sign())
    }

    /// How the solution grows, beside n.
    fn growth(&self) -> Ordering {
        let power = self.solution.exponent.total_cmp(&1.0);
        power.then(self.solution.log_power.cmp(&Exact::zero()))
    }

    pub(super) fn linear_comes_back(&self) -> bool {
        if self.is_lower() {
            return self.growth().is_ge();
        }
        let share: Exact = self.recurrence.calls.iter().map(|call| &call.count * &call.ratio).sum();
        self.growth().is_le() && share < whole(1)
    }

    pub(super) fn linear_verdict(&self) -> &'static str {
        match (self.is_lower(), self.linear_comes_back()) {
            (true, true) => {
                "The calls and the work together come to at least $Cn$, when $C$ is small."
            }
            (true, false) => {
                "The calls fall short of $Cn$, and the work is too little to make that up."
            }
            (false, true) => {
                "The calls leave a share of $Cn$ to spare, which covers the work when $C$ is large."
            }
            (false, false) if self.growth().is_gt() => {
                "What comes back is more than $Cn$ for large $n$, whatever $C$ is. Only a guess as \
                 large as the bound can work."
            }
            (false, false) => {
                "The calls use all of $Cn$, so the work spills over, though the guess is true."
            }
        }
    }
}

/// Maths markup for a constant times an order of growth.
fn times(constant: char, order: &str) -> String {
    if order == "1" { constant.into() } else { format!("{constant} {order}") }
}
