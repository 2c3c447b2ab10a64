//! Quicksort's exact average costs on distinct keys.

use crate::shared::harmonic;
use cleave_algorithms::quicksort::{Pivot, Scheme};

pub(super) fn comparisons(n: usize) -> f64 {
    2.0 * (n + 1) as f64 * harmonic(n) - 4.0 * n as f64
}

/// Over all orders of the keys. A rule that looks at the keys is treated as a random choice.
#[expect(clippy::wildcard_enum_match_arm, reason = "the other rules count as random")]
pub(super) fn swaps(n: usize, scheme: Scheme, pivot: &Pivot) -> f64 {
    let (mut average, mut sum_of_smaller) = (0.0, 0.0);
    for size in 2..=n {
        let m = size as f64;
        let is_elsewhere = (m - 1.0) / m;
        let parking = match pivot {
            Pivot::Last => 0.0,
            Pivot::First | Pivot::Middle => 1.0,
            _ => is_elsewhere,
        };
        let partition = match scheme {
            Scheme::TwoScan => (m - 2.0) / 6.0,
            // Every small key moves, except those that come before the first large one.
            _ => (m - 1.0) / 2.0 - (harmonic(size) - 1.0),
        };
        average = parking + partition + is_elsewhere + 2.0 * sum_of_smaller / m;
        sum_of_smaller += average;
    }
    average
}

#[test]
fn the_averages_are_those_over_all_orders_of_six_keys() {
    use cleave_algorithms::{Counter, Op, quicksort};
    let digits = |code: usize| [0, 1, 2, 3, 4, 5].map(|place| code / 6_usize.pow(place) % 6);
    let orders =
        (0..6_usize.pow(6)).map(digits).filter(|keys| (0..6).all(|key| keys.contains(&key)));
    for scheme in [Scheme::TwoScan, Scheme::Lomuto] {
        for pivot in [Pivot::Last, Pivot::First, Pivot::Middle] {
            let mut counter = Counter::default();
            orders.clone().for_each(|mut keys| {
                quicksort::sort(&mut keys, scheme, pivot.clone(), &mut counter)
            });
            let mean = |op| counter.total(op) as f64 / 720.0;
            assert!((mean(Op::Comparison) - comparisons(6)).abs() < 1e-9);
            assert!(
                (mean(Op::Swap) - swaps(6, scheme, &pivot)).abs() < 1e-9,
                "{scheme:?} {pivot:?}"
            );
        }
    }
}
