//! Sorts that compare nothing: they use a key's value as an address. Both are stable.

use crate::Observer;

/// A step of counting sort, or of one pass of radix sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A pass begins on the digit with this place value.
    Pass(u64),
    /// The key at the first position is counted in the bucket with the second index.
    Count(usize, usize),
    /// The counts become the positions at which the buckets start.
    Offsets,
    /// The key at the first position, of the bucket with the second index, moves to the buffer.
    Place(usize, usize),
    /// The keys return from the buffer.
    CopyBack,
}

/// Sorts by `bucket`.
///
/// # Panics
/// If a key's bucket is not below `buckets`.
pub fn counting_sort<T: Clone>(
    keys: &mut [T],
    buckets: usize,
    bucket: impl Fn(&T) -> usize,
    observer: &mut impl Observer<Event>,
) {
    let mut next = vec![0; buckets];
    for (at, key) in keys.iter().enumerate() {
        next[bucket(key)] += 1;
        observer.step(|| Event::Count(at, bucket(key)));
    }
    let mut start = 0;
    for count in &mut next {
        start += std::mem::replace(count, start);
    }
    observer.step(|| Event::Offsets);
    let mut buffer = keys.to_vec();
    for (at, key) in keys.iter().enumerate() {
        observer.copy(key, &mut buffer[next[bucket(key)]]);
        next[bucket(key)] += 1;
        observer.step(|| Event::Place(at, bucket(key)));
    }
    for (from, to) in buffer.iter().zip(keys) {
        observer.copy(from, to);
    }
    observer.step(|| Event::CopyBack);
}

/// Sorts by `value`, one digit at a time from the lowest.
///
/// # Panics
/// If the base is below 2.
pub fn radix_sort<T: Clone>(
    keys: &mut [T],
    base: u64,
    value: impl Fn(&T) -> u64,
    observer: &mut impl Observer<Event>,
) {
    let largest = keys.iter().map(&value).max().unwrap_or(0);
    for place in (0..=largest.max(1).ilog(base)).map(|digit| base.pow(digit)) {
        observer.call(keys.len(), |observer| {
            observer.step(|| Event::Pass(place));
            counting_sort(
                keys,
                base as usize,
                |key| (value(key) / place % base) as usize,
                observer,
            );
        });
    }
}
