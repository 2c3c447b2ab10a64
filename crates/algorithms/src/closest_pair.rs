//! The two closest of some points in the plane. Coordinates are whole numbers up to 10¹⁸ in size,
//! and distances stay squared, so every comparison is exact. Events name points by their positions
//! in the input.
//!
//! # Panics
//! Both searches panic on a larger coordinate.

use crate::{Meter, Observer, Op};
use std::ops::Range;

const LARGEST_COORDINATE: u64 = 10_u64.pow(18);

/// A point's x and y.
pub type Point = (i64, i64);

/// Two points and the square of their distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Their positions in the input.
    pub points: [usize; 2],
    /// The square of their distance.
    pub distance2: i128,
}

/// A step of the search. Ranges are ranks in the order that [`order_by_x`] gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A call divides these points before this rank.
    Split(Range<usize>, usize),
    /// A call has so few points that it tries every pair.
    Few(Range<usize>),
    /// The closest pairs of the two sides are known, and the closer one sets the strip's width.
    Strip([[usize; 2]; 2]),
    /// The box moves up to stand on this point of the strip.
    Box(usize),
    /// Two points are measured, and are the call's closest so far or not.
    Measure([usize; 2], bool),
    /// The call returns these points.
    Return([usize; 2]),
}

/// The points' positions from left to right, and upwards where they share an x.
pub fn order_by_x(points: &[Point]) -> Vec<usize> {
    let mut order: Vec<_> = (0..points.len()).collect();
    order.sort_by_key(|&id| points[id]);
    order
}

/// Measures every pair. There is no answer for fewer than two points.
pub fn brute_force(points: &[Point], observer: &mut impl Observer<Event>) -> Option<Pair> {
    check_coordinates(points);
    every_pair(points, &(0..points.len()).collect::<Vec<_>>(), observer)
}

/// Divides by rank in x, so that points may share an x or coincide. Sorts only once.
///
/// ```
/// use cleave_algorithms::{Silent, closest_pair};
///
/// let points = [(0, 0), (20, 0), (3, 4), (9, 20)];
/// assert_eq!(closest_pair::divide(&points, &mut Silent).unwrap().distance2, 25);
/// ```
pub fn divide(points: &[Point], observer: &mut impl Observer<Event>) -> Option<Pair> {
    check_coordinates(points);
    let by_x = order_by_x(points);
    let mut by_y: Vec<_> = (0..points.len()).collect();
    by_y.sort_by_key(|&rank| points[by_x[rank]].1);
    closest(points, &by_x, 0..points.len(), &by_y, observer)
}

fn check_coordinates(points: &[Point]) {
    let fits = |&(x, y): &Point| x.unsigned_abs().max(y.unsigned_abs()) <= LARGEST_COORDINATE;
    assert!(points.iter().all(fits), "a coordinate is larger than 10¹⁸");
}

/// `by_y` holds the same ranks as `ranks`, from the lowest point up.
fn closest(
    points: &[Point],
    by_x: &[usize],
    ranks: Range<usize>,
    by_y: &[usize],
    observer: &mut impl Observer<Event>,
) -> Option<Pair> {
    observer.call(ranks.len(), |observer| {
        let best = if ranks.len() <= 3 {
            observer.step(|| Event::Few(ranks.clone()));
            every_pair(points, &by_x[ranks], observer)?
        } else {
            let mid = ranks.start + ranks.len().div_ceil(2);
            observer.step(|| Event::Split(ranks.clone(), mid));
            let (left_by_y, right_by_y): (Vec<_>, Vec<_>) =
                by_y.iter().partition(|&&rank| rank < mid);
            let left = closest(points, by_x, ranks.start..mid, &left_by_y, observer)?;
            let right = closest(points, by_x, mid..ranks.end, &right_by_y, observer)?;
            observer.step(|| Event::Strip([left.points, right.points]));
            let closer = if right.distance2 < left.distance2 { right } else { left };
            let upwards = by_y.iter().map(|&rank| by_x[rank]);
            across(points, upwards, points[by_x[mid - 1]].0, closer, observer)
        };
        observer.step(|| Event::Return(best.points));
        Some(best)
    })
}

/// Looks for a pair closer than `best` with a point on each side of the line at `x`.
fn across(
    points: &[Point],
    upwards: impl Iterator<Item = usize>,
    x: i64,
    mut best: Pair,
    observer: &mut impl Observer<Event>,
) -> Pair {
    let delta2 = best.distance2;
    let strip: Vec<_> = upwards.filter(|&id| squared(points[id].0 - x) < delta2).collect();
    for (index, &low) in strip.iter().enumerate() {
        observer.step(|| Event::Box(low));
        // At most seven: each side's points are δ apart, so no more fit in the box.
        for &high in strip[index + 1..]
            .iter()
            .take_while(|&&high| squared(points[high].1 - points[low].1) < delta2)
        {
            best = closer_of(Some(best), measure(points, [low, high], observer), observer);
        }
    }
    best
}

fn every_pair(
    points: &[Point],
    ids: &[usize],
    observer: &mut impl Observer<Event>,
) -> Option<Pair> {
    let mut best = None;
    for (index, &a) in ids.iter().enumerate() {
        for &b in &ids[index + 1..] {
            best = Some(closer_of(best, measure(points, [a, b], observer), observer));
        }
    }
    best
}

fn closer_of(best: Option<Pair>, new: Pair, observer: &mut impl Observer<Event>) -> Pair {
    let kept = best.filter(|best| best.distance2 <= new.distance2);
    observer.step(|| Event::Measure(new.points, kept.is_none()));
    kept.unwrap_or(new)
}

fn measure(points: &[Point], [a, b]: [usize; 2], meter: &mut impl Meter) -> Pair {
    meter.count(Op::Distance);
    Pair {
        points: [a, b],
        distance2: squared(points[a].0 - points[b].0) + squared(points[a].1 - points[b].1),
    }
}

fn squared(difference: i64) -> i128 {
    i128::from(difference).pow(2)
}
