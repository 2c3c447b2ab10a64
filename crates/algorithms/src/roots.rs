//! The complex roots of unity, and the facts about them that the FFT rests on.

use crate::Observer;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

/// The sign in the exponent of ω.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// ω = e^(+2πi/n): the transform evaluates a polynomial at the powers of ω.
    Plus,
    /// ω = e^(−2πi/n): the convention of signal processing.
    Minus,
}

impl Sign {
    /// The sign that gives ω⁻¹.
    #[must_use]
    pub fn opposite(self) -> Self {
        match self {
            Self::Plus => Self::Minus,
            Self::Minus => Self::Plus,
        }
    }
}

/// ωᵏ for the principal `n`th root of unity ω. It is computed from `k`, so that no error builds
/// up, and it is exact on the axes.
///
/// # Panics
/// If `n` is 0.
pub fn root(n: usize, k: usize, sign: Sign) -> Complex64 {
    let quarters = 4 * (k % n);
    let (sin, cos) = (FRAC_PI_2 * (quarters % n) as f64 / n as f64).sin_cos();
    let (re, im) = match quarters / n {
        0 => (cos, sin),
        1 => (-sin, cos),
        2 => (-cos, -sin),
        _ => (sin, -cos),
    };
    match sign {
        Sign::Plus => Complex64::new(re, im),
        Sign::Minus => Complex64::new(re, -im),
    }
}

/// The powers of ω below `n`/2, for `n` a power of 2. Only an eighth of the circle needs a sine:
/// the rest is that eighth reflected in the diagonal, and then turned by a quarter.
pub(crate) fn first_half(n: usize, sign: Sign) -> Vec<Complex64> {
    let quarter = n / 4;
    let i = root(4, 1, sign);
    let mut roots: Vec<Complex64> = Vec::with_capacity(n / 2);
    for k in 0..n / 2 {
        roots.push(match k {
            _ if k <= n / 8 => root(n, k, sign),
            _ if k < quarter => i * roots[quarter - k].conj(),
            _ => i * roots[k - quarter],
        });
    }
    roots
}

/// A step of a computation with roots of unity.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The power of ω with this exponent is found.
    Power(usize, Complex64),
    /// The value at this position is squared.
    Square(usize, Complex64),
    /// The running sum takes in the value at this position.
    Sum(usize, Complex64),
}

/// ω⁰, ω¹, …, ωⁿ by repeated multiplication. The last is 1 again.
pub fn powers(n: usize, observer: &mut impl Observer<Event>) -> Vec<Complex64> {
    let mut powers = vec![Complex64::ONE];
    for k in 1..=n {
        let power = observer.mul(powers[k - 1], root(n, 1, Sign::Plus));
        observer.step(|| Event::Power(k, power));
        powers.push(power);
    }
    powers
}

/// The distinct squares of a full set of roots of unity given in order. Of an even number of roots
/// only the first half is squared, since the second half are their negatives.
pub fn squares(roots: &[Complex64], observer: &mut impl Observer<Event>) -> Vec<Complex64> {
    let n = roots.len();
    let distinct = if n.is_multiple_of(2) { n / 2 } else { n };
    let square = |(k, &root): (usize, &Complex64)| {
        let square = observer.mul(root, root);
        observer.step(|| Event::Square(k, square));
        square
    };
    roots[..distinct].iter().enumerate().map(square).collect()
}

/// The sum of the values, from first to last.
pub fn sum(values: &[Complex64], observer: &mut impl Observer<Event>) -> Complex64 {
    let mut total = Complex64::ZERO;
    for (k, &value) in values.iter().enumerate() {
        total = if k == 0 { value } else { observer.add(total, value) };
        observer.step(|| Event::Sum(k, total));
    }
    total
}
