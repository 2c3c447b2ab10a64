//! The order of growth, by the master theorem and its Akra–Bazzi form.

use super::model::{Call, Recurrence, Work};
use super::power::Power;
use cleave_engine::prelude::*;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};
use std::cmp::Ordering;

/// Where the work of the tree lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Case {
    Leaves,
    Balanced,
    Root,
}

pub(super) struct Solution {
    pub(super) power: Power,
    /// The power's value.
    pub(super) exponent: f64,
    pub(super) log_power: Exact,
    /// A recurrence that subtracts has none.
    pub(super) case: Option<Case>,
    /// The c for which the leaves number about nᶜ.
    pub(super) leaves: Power,
    /// Each level's work as a multiple of the level above, leaving logarithms aside.
    pub(super) ratio: f64,
}

pub(super) fn solve(recurrence: &Recurrence) -> Solution {
    let leading = recurrence.work.first();
    let Work { power: k, log_power: p, .. } = leading.cloned().unwrap_or_default();
    let rational = |power: Exact| (approximately(&power), Power::Rational(power));
    if recurrence.is_subtracting() {
        let (exponent, power) = rational(if leading.is_some() { k + whole(1) } else { k });
        let leaves = Power::Rational(Exact::zero());
        return Solution { power, exponent, log_power: p, case: None, leaves, ratio: 1.0 };
    }
    let calls = &recurrence.calls;
    let ratio = level_ratio(calls, approximately(&k));
    let case = match leading.map(|_| compare_ratio_with_one(calls, &k)) {
        None | Some(Ordering::Greater) => Case::Leaves,
        Some(Ordering::Equal) => Case::Balanced,
        Some(Ordering::Less) => Case::Root,
    };
    let critical =
        if case == Case::Balanced { rational(k.clone()) } else { critical_power(recurrence) };
    let leaves = critical.1.clone();
    let ((exponent, power), log_power) = match case {
        Case::Leaves => (critical, Exact::zero()),
        Case::Balanced => (critical, p + whole(1)),
        Case::Root => (rational(k), p),
    };
    Solution { power, exponent, log_power, case: Some(case), leaves, ratio }
}

/// The sum of count·ratioᵏ over the calls. It falls as k grows.
fn level_ratio(calls: &[Call], k: f64) -> f64 {
    calls.iter().map(|call| call.times() * approximately(&call.ratio).powf(k)).sum()
}

/// The power at which that sum is 1: its value, and its simplest exact form.
fn critical_power(recurrence: &Recurrence) -> (f64, Power) {
    const LARGEST_DENOMINATOR: u32 = 12;
    let calls = &recurrence.calls;
    let (mut low, mut high) = (0.0, 1e12_f64);
    for _ in 0..120 {
        let middle = high.midpoint(low);
        if level_ratio(calls, middle) > 1.0 {
            low = middle;
        } else {
            high = middle;
        }
    }
    let nearest =
        |bottom: u32| Exact::new(((low * f64::from(bottom)).round() as u32).into(), bottom.into());
    let mut fractions = (1..=LARGEST_DENOMINATOR).filter(|_| low <= 64.0).map(nearest);
    if let Some(power) = fractions.find(|power| compare_ratio_with_one(calls, power).is_eq()) {
        (approximately(&power), Power::Rational(power))
    } else if recurrence.has_equal_parts() {
        let count = calls.iter().map(|call| &call.count).sum();
        (low, Power::Logarithm { calls: count, base: calls[0].ratio.recip() })
    } else {
        (low, Power::Root(low))
    }
}

/// Decides exactly. Floating point settles only what is far from a tie.
fn compare_ratio_with_one(calls: &[Call], k: &Exact) -> Ordering {
    let estimate = level_ratio(calls, approximately(k));
    if (estimate - 1.0).abs() > 1e-9 {
        return estimate.total_cmp(&1.0);
    }
    let (power, root) = (k.numer().to_u32().unwrap_or(0), k.denom().to_u32().unwrap_or(1));
    let exact_root =
        |number: &BigInt| Some(number.nth_root(root)).filter(|guess| guess.pow(root) == *number);
    let exact_term = |call: &Call| {
        Some(
            &call.count
                * Exact::new_raw(
                    exact_root(call.ratio.numer())?.pow(power),
                    exact_root(call.ratio.denom())?.pow(power),
                ),
        )
    };
    if let Some(sum) = calls.iter().map(exact_term).sum::<Option<Exact>>() {
        return sum.cmp(&Exact::one());
    }
    // A sum of positive roots with an irrational one among them is irrational, so it is not 1, and
    // bounds that keep getting tighter must fall on one side.
    let mut bits = 64;
    loop {
        let one = BigInt::one() << bits;
        let below = |call: &Call| {
            ((call.ratio.numer().pow(power) << (bits * root)) / call.ratio.denom().pow(power))
                .nth_root(root)
                * call.count.numer()
        };
        let lower: BigInt = calls.iter().map(below).sum();
        if lower >= one {
            return Ordering::Greater;
        } else if lower + calls.iter().map(|call| call.count.numer()).sum::<BigInt>() <= one {
            return Ordering::Less;
        }
        bits *= 2;
    }
}
