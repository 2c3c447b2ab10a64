use super::model::{Recurrence, Work};
use super::solve::{Case, Solution};
use super::unfold::Level;
use super::{figures, master_form, notation};
use crate::figure::{Gesture, Stage};
use crate::practice::Question;
use crate::read::{Exact, approximately};
use crate::story::{Caption, Edit, Moment, Phase, Story};
use crate::text::numbers::{amount, real};
use num_traits::Zero;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Step {
    Level(usize),
    Sum,
    Case,
    Values,
    Guess,
    Verify,
}

pub(super) struct Explorer {
    pub(super) recurrence: Recurrence,
    pub(super) solution: Solution,
    pub(super) levels: Vec<Level>,
    /// The work of each level.
    pub(super) work: Vec<f64>,
    /// T(0), T(1), and so on.
    pub(super) values: Vec<f64>,
    pub(super) notches: [usize; 3],
}

impl Explorer {
    pub(super) fn size(&self) -> u64 {
        self.levels[0][0].0
    }

    /// The share of n that the calls get between them.
    pub(super) fn share(&self) -> f64 {
        let share: Exact = self.recurrence.calls.iter().map(|call| &call.count * &call.ratio).sum();
        approximately(&share)
    }

    /// The work as a multiple of n, when it is at most that. It is 0 if the work grows more slowly.
    fn linear_work(&self) -> Option<f64> {
        let order = |term: &Work| (approximately(&term.power), !term.log_power.is_zero());
        let is_at_most_linear =
            self.recurrence.work.first().is_none_or(|term| order(term) <= (1.0, false));
        is_at_most_linear.then(|| {
            self.recurrence
                .work
                .iter()
                .filter(|term| order(term) == (1.0, false))
                .map(|term| approximately(&term.factor))
                .sum::<f64>()
                + 0.0
        })
    }

    /// Whether T(n) = O(n).
    fn is_linear(&self) -> bool {
        (self.solution.exponent, self.solution.log_power) <= (1.0, 0.0)
    }

    /// Whether substituting T(n) ≤ Cn leaves room for the work.
    pub(super) fn guess_comes_back(&self) -> bool {
        self.is_linear()
            && (self.share() < 1.0
                || self.recurrence.is_subtracting()
                || self.recurrence.work.is_empty())
    }

    fn level(&self, depth: usize) -> String {
        let (level, work) = (&self.levels[depth], amount(self.work[depth]));
        let calls = amount(level.iter().map(|(_, count)| count).sum());
        match level[..] {
            _ if depth == 0 => format!(
                "Take $n = {}$. The first call does work ${work}$ of its own, apart from the calls it makes.",
                self.size()
            ),
            [(size, _)] if size <= self.recurrence.base_size => format!(
                "The recursion stops here. The leaves number ${calls}$, and their work is ${work}$."
            ),
            [(size, count)] => format!(
                "On level {depth} each call has size {size}, and so does work ${}$. That times ${calls}$ is ${work}$.",
                amount(self.work[depth] / count)
            ),
            _ => {
                let sizes = level.iter().map(|(size, _)| size);
                format!(
                    "Level {depth} has ${calls}$ calls, of sizes from {} to {}. Their work adds up to ${work}$.",
                    sizes.clone().min().unwrap_or(&0),
                    sizes.max().unwrap_or(&0)
                )
            }
        }
    }

    fn sum(&self) -> String {
        let pattern = match self.solution.case {
            _ if self.recurrence.work.is_empty() => "Only the leaves do any work.".into(),
            None => "The number of levels grows like $n$, and half of them do nearly as much as the top one.".into(),
            Some(Case::Balanced) => "Apart from logarithms and rounding, every level does the same work.".into(),
            Some(_) => format!("For large sizes each level does ${}$ times the work of the one above: a geometric sum.", real(self.solution.ratio)),
        };
        format!(
            "The levels add up to $T({}) = {}$. {pattern}",
            self.size(),
            amount(self.work.iter().sum())
        )
    }

    fn case(&self) -> String {
        let (bound, leaves) = (
            notation::bound(&self.recurrence, &self.solution),
            notation::growth(self.solution.critical, 0.0),
        );
        match self.solution.case {
            Some(Case::Leaves) => format!(
                "The leaves carry the sum, and their number grows like ${leaves}$. So $T(n) = {bound}$."
            ),
            Some(Case::Balanced) => format!(
                "No level wins, so the sum is one level’s work times the $log n$ levels: $T(n) = {bound}$."
            ),
            Some(Case::Root) => format!(
                "A shrinking geometric sum is at most a constant times its first term, so the root carries it: $T(n) = {bound}$."
            ),
            None if self.recurrence.work.is_empty() => {
                format!("There is just one leaf, so $T(n) = {bound}$.")
            }
            None => format!(
                "So the sum is $n$ times the top level’s work, up to a constant: $T(n) = {bound}$."
            ),
        }
    }

    fn verdict(&self) -> String {
        let share = self.share();
        match self.linear_work() {
            _ if !self.is_linear() => "What comes back is more than $Cn$ for large $n$, whatever $C$ is, so the guess fails. Calling that excess $O(n)$ would prove something false.".into(),
            Some(work) if share < 1.0 && work > 0.0 => format!("The calls leave ${}Cn$ to spare, which covers the work for large $n$ when $C > {}$. The guess comes back, so $T(n) = O(n)$.", real(1.0 - share), real(work / (1.0 - share))),
            _ if share < 1.0 => format!("The calls leave ${}Cn$ to spare, which covers the work when $C$ is large. The guess is true, though not tight.", real(1.0 - share)),
            _ if self.recurrence.is_subtracting() => "The call is smaller by a constant, which leaves at least $C$ to spare. That covers constant work, so the guess comes back.".into(),
            _ if self.recurrence.work.is_empty() => "There is no work to add, so the guess comes back as it is, rounding aside.".into(),
            _ => "The calls use all of $Cn$, so the work spills over and the proof fails, though the guess is true. Guess less: $Cn$ minus a lower-order term.".into(),
        }
    }
}

impl Story for Explorer {
    type Event = Step;
    type State = ();

    fn opening(&self) -> String {
        "A recurrence describes a tree of calls. Unfold it level by level, and add up the work that each level does itself.".into()
    }

    fn caption(&self, _: &Moment<Self>, step: &Step) -> Caption {
        match *step {
            Step::Level(depth) if depth + 1 == self.levels.len() => Phase::Conquer.at("level", self.level(depth)),
            Step::Level(depth) => Phase::Divide.at("level", self.level(depth)),
            Step::Sum => Phase::Combine.at("sum", self.sum()),
            Step::Case => Phase::Combine.at("case", self.case()),
            Step::Values => Phase::Observe.at("values", format!("Working out every value up to $T({}) = {}$ gives a curve of the same shape as the bound.", self.values.len() - 1, amount(self.values[self.values.len() - 1]))),
            Step::Guess => Phase::Observe.at("guess", format!("A guess can be tested, right or wrong. Try $T(n) ≤ Cn$, and assume it for smaller sizes. The calls then cost about ${}Cn$, and the work comes on top.", figures::coefficient(self.share()))),
            Step::Verify => Phase::Observe.at("verify", self.verdict()),
        }
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        let calls = &self.recurrence.calls;
        let reason = match self.solution.case {
            None => "It is a plain sum, with no case of the master theorem.".into(),
            Some(case) => {
                let theorem = if calls.iter().all(|call| call.ratio == calls[0].ratio) {
                    "The master theorem"
                } else {
                    "Akra–Bazzi"
                };
                let verdict = ["less than", "the same as", "more than"][case as usize];
                format!(
                    "{theorem} says so because the work’s power of $n$ is {verdict} the leaves’ power, ${}$.",
                    real(self.solution.critical)
                )
            }
        };
        format!("$T(n) = {}$. {reason}", notation::bound(&self.recurrence, &self.solution))
    }

    fn questions(&self, before: &Moment<Self>, step: &Step) -> Vec<Question> {
        super::practice::questions(self, before, step)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        figures::stage(self, now.event().copied(), now.is_over())
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        let (Gesture::Slide(slider, notch), mut notches) = (gesture, self.notches) else {
            return None;
        };
        *notches.get_mut(slider)? = notch;
        Some(vec![("a", master_form(notches)), ("step", "end".into())])
    }
}
