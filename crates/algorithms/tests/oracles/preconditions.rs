//! Input at the edge of a function's domain gets the right value, and input beyond it a panic that
//! names the cause.

use cleave_algorithms::selection::{Pivot, select};
use cleave_algorithms::{
    Silent, closest_pair, fft, integer, interpolation, polynomial, search, zero_one,
};
use std::cmp::Ordering;
use std::panic::{UnwindSafe, catch_unwind};

#[track_caller]
fn assert_refused<R>(cause: &str, call: impl FnOnce() -> R + UnwindSafe) {
    let panic = catch_unwind(call).err().expect("the call returned");
    let message = panic.downcast_ref::<&str>().copied().unwrap_or_default();
    assert!(message.contains(cause), "“{message}” does not say “{cause}”");
}

#[test]
fn bisection_takes_its_ends_in_either_order() {
    for ends in [[0.0, 2.0], [2.0, 0.0]] {
        let root = search::bisect(|x: &f64| x * x - 2.0, ends, &1e-9, &mut Silent).unwrap();
        assert!((root - 2_f64.sqrt()).abs() <= 1e-9, "{ends:?} gave {root}");
    }
    assert_refused("tolerance", || search::bisect(|x: &f64| *x, [-1.0, 1.0], &-1.0, &mut Silent));
}

#[test]
fn an_empty_factor_gives_an_empty_product_by_every_method() {
    for (p, q) in [(&[][..], &[1.0, 2.0, 3.0][..]), (&[1.0, 2.0], &[]), (&[], &[])] {
        assert_eq!(polynomial::schoolbook(p, q, &mut Silent), []);
        assert_eq!(polynomial::karatsuba(p, q, &mut Silent), []);
        assert_eq!(fft::multiply(p, q, &mut Silent), []);
    }
}

#[test]
fn leading_zeros_do_not_change_a_number() {
    assert_eq!(integer::compare(&[1, 0, 0], &[2]), Ordering::Less);
    assert_eq!(integer::subtract(&[7], &[2, 0, 0], 10, &mut Silent), [5]);
    assert_eq!(integer::karatsuba(&[2, 1, 0, 0], &[3, 0], 10, &mut Silent), [6, 3]);
}

#[test]
fn integers_need_a_base_and_digits_of_that_base() {
    assert_refused("negative", || integer::subtract(&[1], &[2], 10, &mut Silent));
    for (digit, base, cause) in
        [(0, 1, "from 2"), (0, 0, "from 2"), (0, (1 << 32) + 1, "from 2"), (10, 10, "below")]
    {
        let x = &[digit];
        assert_refused(cause, || integer::add(x, x, base, &mut Silent));
        assert_refused(cause, || integer::subtract(x, x, base, &mut Silent));
        assert_refused(cause, || integer::schoolbook(x, x, base, &mut Silent));
        assert_refused(cause, || integer::karatsuba(x, x, base, &mut Silent));
        assert_refused(cause, || integer::by_fft(x, x, base, &mut Silent));
        assert_refused(cause, || integer::convert(x, base, 10));
    }
    assert_refused("from 2", || integer::convert(&[0], 10, 1));
}

#[test]
fn other_preconditions_are_asserted() {
    for group in [0, 1] {
        assert_refused("group", || {
            select(&[3, 1, 2], 1, Pivot::MedianOfMedians(group), &mut Silent)
        });
    }
    let repeated = &[(1.0, 2.0), (1.0, 3.0)];
    assert_refused("share an x", || interpolation::lagrange(repeated, &mut Silent));
    assert_refused("share an x", || interpolation::vandermonde(repeated, &mut Silent));
    let far = &[(i64::MIN, 0), (i64::MAX, 0)];
    assert_refused("coordinate", || closest_pair::divide(far, &mut Silent));
    assert_refused("coordinate", || closest_pair::brute_force(far, &mut Silent));
    assert_refused("power of 2", || fft::bit_reversed(1, 6));
    assert_refused("64 wires", || zero_one::counterexample(65, &[]));
}
