//! A recurrence worked out for real sizes: level by level, and as a table of values.

use super::model::Recurrence;
use cleave_algorithms::Meter;
use cleave_engine::prelude::*;

const MOST_LEVELS: usize = 9;

/// The calls of one level: each size, and how many calls have it.
pub(super) type Level = Vec<(u64, f64)>;

fn below(recurrence: &Recurrence, level: &Level) -> Level {
    let mut below = Level::new();
    for &(n, count) in level.iter().filter(|(n, _)| *n > recurrence.base_size) {
        for call in &recurrence.calls {
            match below.iter_mut().find(|(size, _)| *size == call.size(n)) {
                Some((_, known)) => *known += count * call.times(),
                None => below.push((call.size(n), count * call.times())),
            }
        }
    }
    below
}

/// The tree for the largest round size whose levels all fit on the stage.
pub(super) fn levels(recurrence: &Recurrence) -> Vec<Level> {
    let depth = |&n: &u64| {
        let largest_call = |&n: &u64| {
            recurrence
                .calls
                .iter()
                .map(|call| call.size(n))
                .max()
                .filter(|_| n > recurrence.base_size)
        };
        std::iter::successors(Some(n), largest_call).take(MOST_LEVELS + 1).count()
    };
    // A power of b divides evenly all the way down, which makes the sum exactly geometric.
    let ratio = recurrence.calls[0].ratio.recip();
    let is_even = recurrence.calls.iter().all(|call| call.ratio.recip() == ratio)
        && ratio.is_integer()
        && !recurrence.is_subtracting();
    let b = approximately(&ratio) as u64;
    let power = b
        .checked_pow(
            [5, 4, 4, 3, 3, 3, 3, 3, 3].get(b.saturating_sub(2) as usize).copied().unwrap_or(2),
        )
        .filter(|_| is_even);
    let mut sizes = power
        .into_iter()
        .chain([1000, 500, 200, 100, 60, 50, 40, 30, 20, 12, 8])
        .filter(|&n| n > recurrence.base_size);
    let n = sizes.find(|n| depth(n) <= MOST_LEVELS).unwrap_or(recurrence.base_size + 1);
    std::iter::successors(Some(vec![(n, 1.0)]), |level| {
        Some(below(recurrence, level)).filter(|level| !level.is_empty())
    })
    .collect()
}

/// The work that a level's calls do themselves.
pub(super) fn level_work(recurrence: &Recurrence, level: &Level, meter: &mut impl Meter) -> f64 {
    let own = |&(n, count): &(u64, f64)| {
        count
            * if n > recurrence.base_size {
                meter.evaluate(|n| recurrence.work_at(n), n)
            } else {
                recurrence.base_value
            }
    };
    level.iter().map(own).sum()
}

/// T(0), T(1), …, T(`last`), straight from the recurrence.
pub(super) fn values(recurrence: &Recurrence, last: u64, meter: &mut impl Meter) -> Vec<f64> {
    let mut values = vec![recurrence.base_value; recurrence.base_size as usize + 1];
    for n in recurrence.base_size + 1..=last {
        let calls: f64 =
            recurrence.calls.iter().map(|call| call.times() * values[call.size(n) as usize]).sum();
        values.push(calls + meter.evaluate(|n| recurrence.work_at(n), n));
    }
    values
}
