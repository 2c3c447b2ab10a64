//! The Walsh–Hadamard transform, unnormalised and in Sylvester order: a transform of signs alone.

use crate::fft::Butterfly;
use crate::{Observer, Ring};

/// A step of the transform.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<T> {
    /// The call on the rows from the first up to the second cuts them in half.
    Split(usize, usize),
    /// A call has only the value in this row.
    Single(usize),
    /// A butterfly computes its sum and its difference.
    Combine(Butterfly, Box<[T; 2]>),
    /// The direct sum for the first index takes in the value at the second, and comes to this.
    Term(usize, usize, T),
}

/// Whether an entry of the Hadamard matrix is +1 rather than −1.
pub fn is_positive(row: usize, column: usize) -> bool {
    (row & column).count_ones().is_multiple_of(2)
}

/// Transforms the halves, and then takes their sums and differences.
///
/// # Panics
/// If the length is not a power of 2.
pub fn fast<T: Ring>(values: &mut [T], observer: &mut impl Observer<Event<T>>) {
    assert!(values.len().is_power_of_two(), "the transform needs a length that is a power of 2");
    transform(values, 0, observer);
}

fn transform<T: Ring>(values: &mut [T], row: usize, observer: &mut impl Observer<Event<T>>) {
    let n = values.len();
    let half = n / 2;
    observer.call(n, |observer| {
        if n == 1 {
            return observer.step(|| Event::Single(row));
        }
        observer.step(|| Event::Split(row, row + n));
        let (upper, lower) = values.split_at_mut(half);
        transform(upper, row, observer);
        transform(lower, row + half, observer);
        for (top, (s, t)) in (row..).zip(upper.iter_mut().zip(lower)) {
            let sum = observer.add(s.clone(), t.clone());
            let difference = observer.sub(s.clone(), t.clone());
            *s = sum;
            *t = difference;
            let at = Butterfly { top, half };
            observer.step(|| Event::Combine(at, Box::new([s.clone(), t.clone()])));
        }
    });
}

/// Multiplies by the matrix, row by row.
pub fn direct<T: Ring>(values: &[T], observer: &mut impl Observer<Event<T>>) -> Vec<T> {
    let output = |k| {
        observer.call(values.len(), |observer| {
            let mut sum = T::zero();
            for (j, value) in values.iter().cloned().enumerate() {
                sum = match j {
                    0 => value,
                    _ if is_positive(k, j) => observer.add(sum, value),
                    _ => observer.sub(sum, value),
                };
                observer.step(|| Event::Term(k, j, sum.clone()));
            }
            sum
        })
    };
    (0..values.len()).map(output).collect()
}
