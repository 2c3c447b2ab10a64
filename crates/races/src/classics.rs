//! Closest pair, binary search, powers and the maximum subarray.

use crate::growth::Growth;
use crate::racer::{Family, MILLION, Racer};
use crate::shape::Shape;
use crate::trial::{Setting, trial};
use cleave_algorithms::closest_pair::{self, Point};
use cleave_algorithms::{Op, max_subarray, power, search};

const WIDEST: usize = 1_000_000_000;

pub(crate) const CLOSEST_PAIR: Family = Family {
    id: "closest-pair",
    title: "Closest pair",
    op: Op::Distance,
    operation: "distances",
    shapes: &[Shape::Random.named("in a square"), Shape::Line.named("on a vertical line")],
    usual: "divide,brute",
    most: MILLION,
    methods: &[
        Racer::new(
            "divide",
            "Divide",
            Growth::N_LOG_N,
            trial!(points, |points, observer| closest_pair::divide(points, observer)),
        ),
        Racer::new(
            "brute",
            "Brute force",
            Growth::SQUARE,
            trial!(points, |points, observer| closest_pair::brute_force(points, observer)),
        ),
    ],
};

pub(crate) const SEARCH: Family = Family {
    id: "search",
    title: "Binary search",
    op: Op::Comparison,
    operation: "comparisons",
    shapes: &[Shape::Absent.named("target past the end")],
    usual: "binary",
    most: MILLION,
    methods: &[Racer::new(
        "binary",
        "Binary search",
        Growth::LOG,
        trial!(sorted_keys, |keys, observer| search::binary_search(keys, &u32::MAX, observer)),
    )],
};

pub(crate) const POWER: Family = Family {
    id: "power",
    title: "Powers",
    op: Op::Multiplication,
    operation: "multiplications",
    shapes: &[Shape::Power.named("exponent n")],
    usual: "squaring,repeated",
    most: MILLION,
    methods: &[
        Racer::new(
            "squaring",
            "Squaring",
            Growth::LOG,
            trial!(base_and_exponent, |(x, n), observer| power::by_squaring(x, *n, observer)),
        ),
        Racer::new(
            "repeated",
            "Repeated",
            Growth::LINEAR,
            trial!(base_and_exponent, |(x, n), observer| power::by_repeating(x, *n, observer)),
        ),
    ],
};

pub(crate) const MAX_SUBARRAY: Family = Family {
    id: "max-subarray",
    title: "Maximum subarray",
    op: Op::Addition,
    operation: "additions",
    shapes: &[Shape::Random.named("random")],
    usual: "divide",
    most: MILLION,
    methods: &[Racer::new(
        "divide",
        "Divide",
        Growth::N_LOG_N,
        trial!(gains, |gains, observer| max_subarray::best_run(gains, observer)),
    )],
};

fn points(setting: Setting) -> Vec<Point> {
    let mut random = setting.random();
    let point = |_| {
        let x = random.below(WIDEST) as i64;
        let y = random.below(WIDEST) as i64;
        (if setting.shape == Shape::Line { 0 } else { x }, y)
    };
    (0..setting.n).map(point).collect()
}

fn sorted_keys(setting: Setting) -> Vec<u32> {
    (0..setting.n as u32).collect()
}

fn base_and_exponent(setting: Setting) -> (f64, u64) {
    (1.0, setting.n as u64)
}

fn gains(setting: Setting) -> Vec<i64> {
    let mut digit = setting.digits();
    (0..setting.n).map(|_| i64::from(digit()) - 5).collect()
}
