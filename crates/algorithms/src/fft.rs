//! The discrete Fourier transform: the values of a polynomial at the `n` powers of ω.

use crate::Observer;
use crate::roots::{Sign, first_half, root};
use num_complex::Complex64;

/// How a transform is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Splits into even and odd coefficients. Needs a power of 2.
    Recursive,
    /// Reorders by bit reversal and then works in place. Needs a power of 2.
    Iterative,
    /// Sums the definition term by term. Takes any length.
    Direct,
}

/// One butterfly, which turns s and t into s + ωʲt and s − ωʲt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Butterfly {
    /// The row of s.
    pub top: usize,
    /// Half the length of the transform being combined, and so the distance down to t.
    pub half: usize,
}

/// A step of a transform. Rows are those of the butterfly diagram, where each call owns a block of
/// neighbouring rows.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The call on the rows from the first up to the second separates even from odd.
    Split(usize, usize),
    /// A call has only the coefficient in this row.
    Single(usize),
    /// Bit reversal swaps these rows.
    Reorder(usize, usize),
    /// The butterflies that build transforms of this length begin.
    Stage(usize),
    /// A butterfly computes ωʲt.
    Twiddle(Butterfly, Complex64),
    /// A butterfly computes its two outputs.
    Combine(Butterfly, [Complex64; 2]),
    /// The direct sum for the first index takes in the coefficient at the second.
    Term(usize, usize, Complex64),
    /// Every value is divided by the length.
    Scale,
    /// A product of polynomials begins, with transforms of this length.
    Pad(usize),
    /// The two factors' values at the root with this exponent are multiplied.
    Pointwise(usize, Complex64),
}

/// Replaces coefficients by the polynomial's values at ω⁰, …, ωⁿ⁻¹.
///
/// ```
/// use cleave_algorithms::{Silent, fft, roots::Sign};
/// use num_complex::Complex64;
///
/// let mut values = [3.0, 4.0, 6.0, 2.0].map(Complex64::from);
/// fft::forward(&mut values, fft::Method::Recursive, Sign::Plus, &mut Silent);
/// assert_eq!(values[1], Complex64::new(-3.0, 2.0)); // 3 + 4i + 6i² + 2i³
/// ```
///
/// # Panics
/// If the method needs a power of 2 and the length is not one.
pub fn forward(
    values: &mut [Complex64],
    method: Method,
    sign: Sign,
    observer: &mut impl Observer<Event>,
) {
    let fits = method == Method::Direct || values.len().is_power_of_two();
    assert!(fits, "the FFT needs a length that is a power of 2");
    match method {
        Method::Recursive => recursive(values, 0, sign, observer),
        Method::Iterative => iterative(values, sign, observer),
        Method::Direct => direct(values, sign, observer),
    }
}

/// Undoes [`forward`] with the same `sign`: the transform with ω⁻¹, divided by the length.
///
/// # Panics
/// If the method needs a power of 2 and the length is not one.
pub fn inverse(
    values: &mut [Complex64],
    method: Method,
    sign: Sign,
    observer: &mut impl Observer<Event>,
) {
    let n = values.len();
    observer.call(n, |observer| {
        forward(values, method, sign.opposite(), observer);
        for value in values {
            *value = observer.scale(*value, n as f64);
        }
        observer.step(|| Event::Scale);
    });
}

/// The coefficients of the product of two polynomials, each within [`product_error`] of the truth.
/// It evaluates both at enough roots of unity, multiplies the values, and interpolates.
pub fn multiply(p: &[f64], q: &[f64], observer: &mut impl Observer<Event>) -> Vec<f64> {
    if p.is_empty() || q.is_empty() {
        return Vec::new();
    }
    let length = p.len() + q.len() - 1;
    let n = length.next_power_of_two();
    observer.call(n, |observer| {
        observer.step(|| Event::Pad(n));
        let [mut values, other] = [p, q].map(|factor| {
            let mut values: Vec<_> = factor.iter().map(Complex64::from).collect();
            values.resize(n, Complex64::ZERO);
            forward(&mut values, Method::Recursive, Sign::Plus, observer);
            values
        });
        for (k, value) in values.iter_mut().enumerate() {
            *value = observer.mul(*value, other[k]);
            observer.step(|| Event::Pointwise(k, *value));
        }
        inverse(&mut values, Method::Recursive, Sign::Plus, observer);
        values[..length].iter().map(|value| value.re).collect()
    })
}

/// A bound on the error of any coefficient from [`multiply`]. When it is below ½ and the factors are
/// whole numbers, rounding gives the exact product.
pub fn product_error(p: &[f64], q: &[f64]) -> f64 {
    let stages = (p.len() + q.len()).saturating_sub(1).next_power_of_two().ilog2();
    let norm = |factor: &[f64]| factor.iter().fold(0.0, |norm: f64, &c| norm.hypot(c));
    // A stage loses under 10 roundings: 6 in its twiddle, √5 in the product and 1 in the sum. There
    // are three transforms, and Cauchy–Schwarz bounds the pointwise products by the two norms.
    norm(p) * norm(q) * f64::from(32 * stages + 8) * f64::EPSILON / 2.0
}

/// The number whose log₂ `n` binary digits are those of `index` backwards.
///
/// # Panics
/// If `n` is not a power of 2.
pub fn bit_reversed(index: usize, n: usize) -> usize {
    assert!(n.is_power_of_two(), "bit reversal needs a length that is a power of 2");
    index.reverse_bits().unbounded_shr(usize::BITS - n.trailing_zeros())
}

fn recursive(
    values: &mut [Complex64],
    row: usize,
    sign: Sign,
    observer: &mut impl Observer<Event>,
) {
    let n = values.len();
    let half = n / 2;
    observer.call(n, |observer| {
        if n == 1 {
            return observer.step(|| Event::Single(row));
        }
        let mut even: Vec<_> = values.iter().copied().step_by(2).collect();
        let mut odd: Vec<_> = values.iter().copied().skip(1).step_by(2).collect();
        observer.step(|| Event::Split(row, row + n));
        recursive(&mut even, row, sign, observer);
        recursive(&mut odd, row + half, sign, observer);
        for j in 0..half {
            let at = Butterfly { top: row + j, half };
            [values[j], values[j + half]] =
                butterfly(at, even[j], odd[j], root(n, j, sign), observer);
        }
    });
}

fn iterative(values: &mut [Complex64], sign: Sign, observer: &mut impl Observer<Event>) {
    let n = values.len();
    observer.call(n, |observer| {
        for index in 0..n {
            let reversed = bit_reversed(index, n);
            if index < reversed {
                values.swap(index, reversed);
                observer.step(|| Event::Reorder(index, reversed));
            }
        }
    });
    let roots = first_half(n, sign);
    for half in (0..n.trailing_zeros()).map(|stage| 1 << stage) {
        // Every stage's twiddles are among the last stage's. Side by side, they stay in the cache.
        let twiddles: Vec<_> = roots.iter().copied().step_by(n / (2 * half)).collect();
        observer.call(n, |observer| {
            observer.step(|| Event::Stage(2 * half));
            for (block, rows) in values.chunks_exact_mut(2 * half).enumerate() {
                let (even, odd) = rows.split_at_mut(half);
                for (j, ((s, t), &twiddle)) in even.iter_mut().zip(odd).zip(&twiddles).enumerate() {
                    let at = Butterfly { top: 2 * half * block + j, half };
                    [*s, *t] = butterfly(at, *s, *t, twiddle, observer);
                }
            }
        });
    }
}

#[inline]
fn butterfly(
    at: Butterfly,
    s: Complex64,
    t: Complex64,
    twiddle: Complex64,
    observer: &mut impl Observer<Event>,
) -> [Complex64; 2] {
    let turned = observer.mul(twiddle, t);
    observer.step(|| Event::Twiddle(at, turned));
    let outputs = [observer.add(s, turned), observer.sub(s, turned)];
    observer.step(|| Event::Combine(at, outputs));
    outputs
}

fn direct(values: &mut [Complex64], sign: Sign, observer: &mut impl Observer<Event>) {
    let n = values.len();
    let coefficients = values.to_vec();
    let roots: Vec<_> = (0..n).map(|k| root(n, k, sign)).collect();
    for (k, sum) in values.iter_mut().enumerate() {
        observer.call(n, |observer| {
            let mut exponent = 0;
            for (j, &coefficient) in coefficients.iter().enumerate() {
                let term = observer.mul(coefficient, roots[exponent]);
                *sum = if j == 0 { term } else { observer.add(*sum, term) };
                observer.step(|| Event::Term(k, j, *sum));
                exponent = (exponent + k) % n;
            }
        });
    }
}
