//! Merge sort: split by position, sort the halves, merge them. Stable.

use crate::Observer;

/// Two neighbouring runs, `lo..mid` and `mid..hi`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Halves {
    /// Where the left run starts.
    pub lo: usize,
    /// Where the right run starts.
    pub mid: usize,
    /// Just past the right run.
    pub hi: usize,
}

/// A step of merge sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A call divides its keys in two.
    Split(Halves),
    /// A call has only the key at this position.
    Single(usize),
    /// A bottom-up pass over runs of this width begins.
    Pass(usize),
    /// A merge begins.
    Merge(Halves),
    /// The first keys left in the two runs are compared.
    Compare,
    /// The key at this position won its comparison and moves to the buffer.
    Take(usize),
    /// The key at this position moves to the buffer because the other run is used up.
    Leftover(usize),
    /// The merged run returns from the buffer.
    CopyBack,
}

/// Sorts recursively. When the length is odd, the left half is the larger.
pub fn top_down<T: Ord + Clone>(keys: &mut [T], observer: &mut impl Observer<Event>) {
    if !keys.is_empty() {
        sort(keys, &mut keys.to_vec(), 0, keys.len(), observer);
    }
}

fn sort<T: Ord + Clone>(
    keys: &mut [T],
    buffer: &mut [T],
    lo: usize,
    hi: usize,
    observer: &mut impl Observer<Event>,
) {
    observer.call(hi - lo, |observer| {
        if hi - lo == 1 {
            return observer.step(|| Event::Single(lo));
        }
        let mid = lo + (hi - lo).div_ceil(2);
        let halves = Halves { lo, mid, hi };
        observer.step(|| Event::Split(halves));
        sort(keys, buffer, lo, mid, observer);
        sort(keys, buffer, mid, hi, observer);
        merge_into(keys, buffer, halves, observer);
        copy_back(keys, buffer, halves, observer);
    });
}

/// Sorts without recursion, by merging runs of width 1, then 2, then 4, and so on.
pub fn bottom_up<T: Ord + Clone>(keys: &mut [T], observer: &mut impl Observer<Event>) {
    let n = keys.len();
    let mut buffer = keys.to_vec();
    let mut width = 1;
    while width < n {
        observer.call(n, |observer| {
            observer.step(|| Event::Pass(width));
            for lo in (0..n - width).step_by(2 * width) {
                let mid = lo + width;
                let hi = n.min(mid + width);
                let halves = Halves { lo, mid, hi };
                observer.call(hi - lo, |observer| {
                    merge_into(keys, &mut buffer, halves, observer);
                    copy_back(keys, &buffer, halves, observer);
                });
            }
        });
        width *= 2;
    }
}

/// Merges two sorted lists. Events number the keys of `right` after those of `left`.
pub fn merge<T: Ord + Clone>(
    left: &[T],
    right: &[T],
    observer: &mut impl Observer<Event>,
) -> Vec<T> {
    let keys = [left, right].concat();
    let mut merged = keys.clone();
    let halves = Halves { lo: 0, mid: left.len(), hi: keys.len() };
    merge_into(&keys, &mut merged, halves, observer);
    merged
}

fn merge_into<T: Ord + Clone>(
    keys: &[T],
    buffer: &mut [T],
    halves @ Halves { lo, mid, hi }: Halves,
    observer: &mut impl Observer<Event>,
) {
    observer.step(|| Event::Merge(halves));
    let mut i = lo;
    let mut j = mid;
    let mut k = lo;
    while i < mid && j < hi {
        // A tie takes the left key, which is what makes the sort stable.
        let left_wins = observer.compare(&keys[i], &keys[j]).is_le();
        observer.step(|| Event::Compare);
        let winner = if left_wins { i } else { j };
        observer.copy(&keys[winner], &mut buffer[k]);
        observer.step(|| Event::Take(winner));
        if left_wins {
            i += 1;
        } else {
            j += 1;
        }
        k += 1;
    }
    let leftovers = if i < mid { i..mid } else { j..hi };
    for (from, to) in leftovers.zip(k..) {
        observer.copy(&keys[from], &mut buffer[to]);
        observer.step(|| Event::Leftover(from));
    }
}

fn copy_back<T: Clone>(
    keys: &mut [T],
    buffer: &[T],
    Halves { lo, hi, .. }: Halves,
    observer: &mut impl Observer<Event>,
) {
    for (from, to) in buffer[lo..hi].iter().zip(&mut keys[lo..hi]) {
        observer.copy(from, to);
    }
    observer.step(|| Event::CopyBack);
}
