//! A recurrence that can be solved, and its values.

use cleave_engine::prelude::*;
use cleave_read::Reading;
use cleave_text::as_typed;
use num_traits::{One, Signed, ToPrimitive};

const MOST_CALLS: f64 = 10_000.0;
const HIGHEST_POWER: f64 = 12.0;
/// Sizes must shrink for every n past this.
const LARGEST_BASE_CASE: u64 = 200;

/// `count` calls on `ratio`·n + `offset`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Call {
    pub(super) count: Exact,
    pub(super) ratio: Exact,
    pub(super) offset: Exact,
    pub(super) rounds_up: bool,
}

/// `factor`·n^`power`·log^`log_power` n.
#[derive(Clone, Debug, Default)]
pub(super) struct Work {
    pub(super) factor: Exact,
    pub(super) power: Exact,
    pub(super) log_power: Exact,
    /// Whether its factor is an unnamed constant, which nothing can be trusted to cancel.
    pub(super) is_vague: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Relation {
    Equal,
    AtMost,
    AtLeast,
}

impl Relation {
    pub(super) fn sign(self) -> char {
        match self {
            Self::Equal => '=',
            Self::AtMost => '≤',
            Self::AtLeast => '≥',
        }
    }

    /// The kind of bound that follows.
    pub(super) fn symbol(self) -> char {
        match self {
            Self::Equal => 'Θ',
            Self::AtMost => 'O',
            Self::AtLeast => 'Ω',
        }
    }
}

pub(super) struct Recurrence {
    pub(super) calls: Vec<Call>,
    /// From the highest order down.
    pub(super) work: Vec<Work>,
    pub(super) relation: Relation,
    /// T is `base_value` for every size up to `base_size`.
    pub(super) base_size: u64,
    pub(super) base_value: f64,
}

impl Call {
    pub(super) fn size(&self, n: u64) -> u64 {
        let size = &self.ratio * whole(n) + &self.offset;
        if self.rounds_up { size.ceil() } else { size.floor() }.to_integer().to_u64().unwrap_or(0)
    }

    pub(super) fn times(&self) -> f64 {
        approximately(&self.count)
    }
}

impl Work {
    pub(super) fn order(&self) -> (&Exact, &Exact) {
        (&self.power, &self.log_power)
    }
}

impl Recurrence {
    pub(super) fn new(
        calls: Vec<Call>,
        mut work: Vec<Work>,
        relation: Relation,
        (base_size, base_value): (u64, f64),
    ) -> Reading<Self> {
        work.sort_by(|a, b| b.order().cmp(&a.order()));
        let is_modest = |number: &Exact| number.numer().bits().max(number.denom().bits()) <= 30;
        let powers = || work.iter().flat_map(|term| [&term.power, &term.log_power]);
        let is_whole_count = |call: &Call| call.count.is_integer() && call.count.is_positive();
        let subtracting = calls.iter().any(|call| call.ratio.is_one());
        let cause: String = if calls.is_empty() {
            "There is no recursive call.".into()
        } else if let Some(call) = calls.iter().find(|call| !is_whole_count(call)) {
            format!(
                "The number of calls must be a whole number from 1, not {}.",
                as_typed(&call.count)
            )
        } else if calls.iter().any(|call| {
            call.ratio > Exact::one() || call.ratio.is_one() && call.offset > -Exact::one()
        }) {
            "The subproblem does not shrink, so the recursion never ends.".into()
        } else if calls.iter().any(|call| !call.ratio.is_positive()) {
            "A call’s size must grow with n.".into()
        } else if subtracting && (calls.len() > 1 || !calls[0].count.is_one()) {
            "With a call that only subtracts and others beside it, T grows faster than any power \
             of n."
                .into()
        } else if calls.iter().map(Call::times).sum::<f64>() > MOST_CALLS
            || !calls
                .iter()
                .all(|call| is_modest(&call.ratio) && approximately(&call.offset).abs() <= 100.0)
        {
            "The calls are past the limit: 10,000 of them, with sizes off a simple fraction of n \
             by at most 100."
                .into()
        } else if powers().any(|power| {
            !(0.0..=HIGHEST_POWER).contains(&approximately(power)) || *power.denom() > 1000.into()
        }) {
            "The powers of n and of log n must be from 0 to the limit of 12, with at most 3 \
             decimals."
                .into()
        } else if work
            .iter()
            .any(|term| term.factor.is_negative() && term.order() == work[0].order())
        {
            "The work must be positive for large n.".into()
        } else if work.is_empty() && base_value == 0.0 {
            "With no work and a base case of 0, T is just 0.".into()
        } else {
            return Self { calls, work, relation, base_size, base_value }.with_base_size();
        };
        Err(cause.into())
    }

    /// Widens the base case until every larger size shrinks and does no negative work.
    fn with_base_size(self) -> Reading<Self> {
        let is_stuck =
            |&n: &u64| self.calls.iter().any(|call| call.size(n) >= n) || self.work_at(n) < 0.0;
        // Past this size every call shrinks, however it rounds.
        let surely_shrinks = |call: &Call| {
            call.ratio.is_one()
                || approximately(&(&call.offset + whole(u8::from(call.rounds_up))))
                    < approximately(&(Exact::one() - &call.ratio)) * 2.0 * LARGEST_BASE_CASE as f64
        };
        let base_size = (self.base_size + 1..=2 * LARGEST_BASE_CASE)
            .rev()
            .find(is_stuck)
            .unwrap_or(self.base_size);
        let stays_positive = (9..40).all(|doublings| self.work_at(1 << doublings) >= 0.0);
        if base_size > LARGEST_BASE_CASE
            || !stays_positive
            || !self.calls.iter().all(surely_shrinks)
        {
            return Err(format!(
                "Past n = {LARGEST_BASE_CASE}, a call still does not shrink or the work is still \
                 negative."
            )
            .into());
        }
        Ok(Self { base_size, ..self })
    }

    pub(super) fn is_subtracting(&self) -> bool {
        self.calls[0].ratio.is_one()
    }

    pub(super) fn has_equal_parts(&self) -> bool {
        self.calls.iter().all(|call| call.ratio == self.calls[0].ratio)
    }

    pub(super) fn work_at(&self, n: u64) -> f64 {
        let n = n as f64;
        self.work
            .iter()
            .map(|term| {
                approximately(&term.factor)
                    * n.powf(approximately(&term.power))
                    * n.log2().powf(approximately(&term.log_power))
            })
            .sum()
    }
}
