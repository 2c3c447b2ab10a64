//! From a method's name to its algorithm.

use crate::input::Input;
use cleave_algorithms::quicksort::{Pivot, Scheme};
use cleave_algorithms::roots::Sign;
use cleave_algorithms::{
    CountsOnly, Meter, Random, closest_pair, distribution, fft, hadamard, integer, matrix,
    max_subarray, merge_sort, network, polynomial, power, quicksort, search, selection,
};
use std::hint::black_box;

const PIVOT_SEED: u64 = 1;
const DECIMAL: u64 = 10;

/// Keeps the optimiser from dropping work whose result is not used.
fn keep<T>(result: T) {
    black_box(result);
}

/// A method that works in place is given a copy, whose time counts.
pub(crate) fn run(method: &str, input: &Input, cutoff: usize, meter: &mut impl Meter) {
    let observer = &mut CountsOnly(meter);
    let random = Random::new(PIVOT_SEED);
    match (input, method) {
        (Input::Keys(keys), "binary") => keep(search::binary_search(keys, &u32::MAX, observer)),
        (Input::Keys(keys) | Input::Ranked(keys), "merge") => {
            in_place(keys, |keys| merge_sort::top_down(keys, observer))
        }
        (Input::Keys(keys), "bottom-up") => {
            in_place(keys, |keys| merge_sort::bottom_up(keys, observer))
        }
        (Input::Keys(keys), "quick") => {
            in_place(keys, |keys| quicksort::sort(keys, Scheme::TwoScan, Pivot::Last, observer))
        }
        (Input::Keys(keys), "quick-random") => in_place(keys, |keys| {
            quicksort::sort(keys, Scheme::TwoScan, Pivot::Random(random), observer)
        }),
        (Input::Keys(keys), "odd-even") => {
            in_place(keys, |keys| network::odd_even_sort(keys, observer))
        }
        (Input::Keys(keys), "bubble") => {
            in_place(keys, |keys| network::bubble_sort(keys, observer))
        }
        (Input::Keys(keys), "counting") => in_place(keys, |keys| {
            let buckets = keys.iter().max().map_or(0, |&largest| largest as usize + 1);
            distribution::counting_sort(keys, buckets, |&key| key as usize, observer)
        }),
        (Input::Keys(keys), "radix") => {
            in_place(keys, |keys| distribution::radix_sort(keys, 256, |&key| key.into(), observer))
        }
        (Input::Ranked(keys), "median-of-medians") => keep(selection::select(
            keys,
            keys.len() / 2,
            selection::Pivot::MedianOfMedians(5),
            observer,
        )),
        (Input::Ranked(keys), "quickselect") => keep(selection::select(
            keys,
            keys.len() / 2,
            selection::Pivot::Random(random),
            observer,
        )),
        (Input::Points(points), "divide") => keep(closest_pair::divide(points, observer)),
        (Input::Points(points), "brute") => keep(closest_pair::brute_force(points, observer)),
        (Input::Polynomials([p, q]), "schoolbook") => keep(polynomial::schoolbook(p, q, observer)),
        (Input::Polynomials([p, q]), "four-way") => keep(polynomial::four_way(p, q, observer)),
        (Input::Polynomials([p, q]), "karatsuba") => {
            keep(polynomial::karatsuba_above(cutoff, p, q, observer))
        }
        (Input::Polynomials([p, q]), "fft") => keep(fft::multiply(p, q, observer)),
        (Input::Integers([x, y]), "schoolbook") => {
            keep(integer::schoolbook(x, y, DECIMAL, observer))
        }
        (Input::Integers([x, y]), "karatsuba") => {
            keep(integer::karatsuba_above(cutoff, x, y, DECIMAL, observer))
        }
        (Input::Integers([x, y]), "fft") => keep(
            integer::by_fft(x, y, DECIMAL, observer)
                .expect("decimal digits round safely at every size of the lab"),
        ),
        (Input::Matrices([a, b]), "naive") => keep(matrix::naive(a, b, observer)),
        (Input::Matrices([a, b]), "blocks") => {
            keep(matrix::by_blocks_above(cutoff, a, b, &matrix::BLOCKS, observer))
        }
        (Input::Matrices([a, b]), "strassen") => {
            keep(matrix::by_blocks_above(cutoff, a, b, &matrix::STRASSEN, observer))
        }
        (Input::Signal(values), "recursive") => in_place(values, |values| {
            fft::forward(values, fft::Method::Recursive, Sign::Plus, observer)
        }),
        (Input::Signal(values), "iterative") => in_place(values, |values| {
            fft::forward(values, fft::Method::Iterative, Sign::Plus, observer)
        }),
        (Input::Signal(values), "direct") => in_place(values, |values| {
            fft::forward(values, fft::Method::Direct, Sign::Plus, observer)
        }),
        (Input::Signal(values), "hadamard") => {
            in_place(values, |values| hadamard::fast(values, observer))
        }
        (Input::Signal(values), "hadamard-direct") => keep(hadamard::direct(values, observer)),
        (Input::Gains(gains), "divide") => keep(max_subarray::best_run(gains, observer)),
        (&Input::Exponent(n), "squaring") => {
            keep(power::by_squaring(&black_box(1.0_f64), n, observer))
        }
        (&Input::Exponent(n), "repeated") => {
            keep(power::by_repeating(&black_box(1.0_f64), n, observer))
        }
        _ => unreachable!("the lab offers only these methods"),
    }
}

fn in_place<T: Clone>(values: &[T], change: impl FnOnce(&mut [T])) {
    let mut copy = values.to_vec();
    change(&mut copy);
    keep(copy);
}
