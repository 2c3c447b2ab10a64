//! How near an answer must be when the right value cannot be typed exactly.

use cleave_text::{Exact, approximately, as_typed};
use num_complex::Complex64;

/// Two decimals are enough, with room for the rounding of what is on show.
const FOR_COMPUTED: f64 = 0.011;
const FOR_FRACTIONS: f64 = 0.007;
/// A twiddle is shown to three decimals, so a product by it is known only to this share.
const TWIDDLE_ERROR: f64 = 0.001;

/// A value below a tenth needs as many more decimals as it has leading zeros.
fn scale(size: f64) -> f64 {
    10_f64.powi(size.log10().floor() as i32 + 1).min(1.0)
}

/// `operands` is the size of what the value was worked out from, whose rounding it inherits.
pub(crate) fn is_near(given: Complex64, right: Complex64, operands: f64) -> bool {
    let size = right.norm().max(operands);
    if size == 0.0 {
        return given == right;
    }
    let is_shown_exactly = |part: f64| (part * 1000.0 - (part * 1000.0).round()).abs() < 1e-3;
    let mut tolerance = FOR_COMPUTED * scale(size);
    if !is_shown_exactly(right.re) || !is_shown_exactly(right.im) {
        tolerance = tolerance.max(TWIDDLE_ERROR * size);
    }
    (given - right).norm() <= tolerance
}

/// Only a fraction with no last decimal may be rounded.
pub(crate) fn agrees(given: &Exact, right: &Exact) -> bool {
    let is_endless = |number: &Exact| as_typed(number).contains('/');
    if given == right || !is_endless(right) || is_endless(given) {
        return given == right;
    }
    approximately(&(given - right)).abs() < FOR_FRACTIONS * scale(approximately(right).abs())
}
