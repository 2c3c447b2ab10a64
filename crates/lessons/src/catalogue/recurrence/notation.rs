//! A recurrence and its solution as maths markup.

use super::model::{Call, Recurrence};
use super::power::Power;
use super::solve::Solution;
use cleave_engine::prelude::*;
use cleave_text::as_typed;
use num_traits::{One, Signed, Zero};

/// A power of n times one of log n, which reads the same as markup and as plain text.
pub(super) fn growth(power: &str, log_power: &Exact) -> String {
    let raised = |base: &str, power: &str, after: &str| match power {
        "0" => String::new(),
        "1" => format!("{base}{after}"),
        _ if power.contains(['/', 'l']) => format!("{base}^({power}){after}"),
        _ => format!("{base}^{power}{after}"),
    };
    let product =
        format!("{} {}", raised("n", power, ""), raised("log", &as_typed(log_power), " n"));
    if product == " " { "1".into() } else { product.trim().into() }
}

/// How the number of leaves grows.
pub(super) fn leaves(solution: &Solution) -> String {
    growth(&solution.leaves.maths(), &Exact::zero())
}

/// Prose markup for the bound, with the value of a power that is not written as a number.
pub(super) fn conclusion(recurrence: &Recurrence, solution: &Solution) -> String {
    let power = solution.power.maths();
    let value = solution.power.decimal().map(|value| format!(", with ${power} ≈ {value}$"));
    let growth = growth(&power, &solution.log_power);
    format!("$T(n) = {}({growth})${}", recurrence.relation.symbol(), value.unwrap_or_default())
}

/// The same as plain text, for scripts and for copying.
pub(super) fn result(recurrence: &Recurrence, solution: &Solution) -> String {
    let power = solution.power.text();
    let value = solution.power.decimal().map(|value| format!(", with {power} ≈ {value}"));
    let growth = growth(&power, &solution.log_power);
    format!("{}({growth}){}", recurrence.relation.symbol(), value.unwrap_or_default())
}

/// The equation that defines the leaves' power, where it has no closed form.
pub(super) fn akra_bazzi(recurrence: &Recurrence, solution: &Solution) -> Option<String> {
    let term = |call: &Call| {
        let count = if call.count.is_one() { String::new() } else { call.count.to_string() };
        format!("{count}({})^p", call.ratio)
    };
    let terms: Vec<_> = recurrence.calls.iter().map(term).collect();
    matches!(solution.leaves, Power::Root(_)).then(|| format!("{} = 1", terms.join(" + ")))
}

fn call(call: &Call) -> String {
    let unless_one = |number: String, before: &str| {
        if number == "1" { String::new() } else { format!("{before}{number}") }
    };
    let mut size = format!(
        "{}n{}",
        unless_one(call.ratio.numer().to_string(), ""),
        unless_one(call.ratio.denom().to_string(), "/")
    );
    if !call.offset.is_zero() {
        size += &format!(
            " {} {}",
            if call.offset.is_negative() { '−' } else { '+' },
            as_typed(&call.offset.abs())
        );
    }
    let size = if call.rounds_up { format!("⌈{size}⌉") } else { size };
    format!("{}T({size})", unless_one(call.count.to_string(), ""))
}

pub(super) fn recurrence(recurrence: &Recurrence) -> String {
    let mut sum = recurrence.calls.iter().map(call).collect::<Vec<_>>().join(" + ");
    for term in &recurrence.work {
        let (size, order) = (term.factor.abs(), growth(&as_typed(&term.power), &term.log_power));
        let factor = if size.is_one() && order != "1" { String::new() } else { maths(&size) };
        sum += &format!(
            " {} {factor}{}",
            if term.factor.is_negative() { '−' } else { '+' },
            if order == "1" { "" } else { &order }
        );
    }
    format!("T(n) {} {sum}", recurrence.relation.sign())
}
