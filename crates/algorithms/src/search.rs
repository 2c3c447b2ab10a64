//! Searching by halves: for a key in a sorted list, and for a root of a function.

use crate::Observer;
use num_traits::Num;
use std::cmp::Ordering;
use std::ops::Range;

/// A step of binary search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// Of the keys that are left, the one at this position is compared with the target.
    Probe(Range<usize>, usize, Ordering),
    /// This is the first position whose key is not below the target, and it matches or not.
    Check(usize, bool),
}

/// The first position of `target` in sorted keys. Their order is not checked, since that would cost
/// more than the search: among unsorted keys it may miss the target.
pub fn binary_search<T: Ord>(
    keys: &[T],
    target: &T,
    observer: &mut impl Observer<Event>,
) -> Option<usize> {
    within(keys, target, 0..keys.len(), observer)
}

fn within<T: Ord>(
    keys: &[T],
    target: &T,
    left: Range<usize>,
    observer: &mut impl Observer<Event>,
) -> Option<usize> {
    observer.call(left.len(), |observer| {
        if left.is_empty() {
            let matches =
                keys.get(left.start).is_some_and(|key| observer.compare(key, target).is_eq());
            observer.step(|| Event::Check(left.start, matches));
            return matches.then_some(left.start);
        }
        let mid = left.start.midpoint(left.end - 1);
        let order = observer.compare(&keys[mid], target);
        observer.step(|| Event::Probe(left.clone(), mid, order));
        // A match does not end the search, since an equal key may come before it.
        let half = if order.is_lt() { mid + 1..left.end } else { left.start..mid };
        within(keys, target, half, observer)
    })
}

/// A step of bisection: the function is evaluated at one place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Probe<T> {
    /// The interval that is known to hold a root.
    pub interval: [T; 2],
    /// An end of it, or its middle.
    pub x: T,
    /// The function's value there.
    pub y: T,
}

/// A place within `tolerance` of a root of a continuous function, if the function is zero at an
/// end of the interval or has opposite signs at the two. The ends may come in either order.
///
/// A tolerance of zero asks for all the precision of the type, so an exact type needs a positive one.
///
/// # Panics
/// If the tolerance is negative.
pub fn bisect<T: Num + Clone + PartialOrd>(
    f: impl Fn(&T) -> T,
    mut interval: [T; 2],
    tolerance: &T,
    observer: &mut impl Observer<Probe<T>>,
) -> Option<T> {
    assert!(*tolerance >= T::zero(), "the tolerance must not be negative");
    if interval[0] > interval[1] {
        interval.reverse();
    }
    let mut sign_at = |x: &T, interval: &[T; 2]| {
        let y = observer.evaluate(&f, x);
        observer.step(|| Probe { interval: interval.clone(), x: x.clone(), y: y.clone() });
        y.partial_cmp(&T::zero())
    };
    let signs = [sign_at(&interval[0], &interval)?, sign_at(&interval[1], &interval)?];
    if let Some(end) = signs.iter().position(|sign| sign.is_eq()) {
        return Some(interval[end].clone());
    } else if signs[0] == signs[1] {
        return None;
    }
    loop {
        let middle = (interval[0].clone() + interval[1].clone()) / (T::one() + T::one());
        if middle.clone() - interval[0].clone() <= *tolerance || middle == interval[1] {
            return Some(middle);
        }
        match sign_at(&middle, &interval)? {
            Ordering::Equal => return Some(middle),
            sign if sign == signs[0] => interval[0] = middle,
            _ => interval[1] = middle,
        }
    }
}
