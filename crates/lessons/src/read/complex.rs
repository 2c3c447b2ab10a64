//! Real or complex values, or the coefficients of a polynomial.

use super::{Exact, Reading, Typed, list, number, polynomial, quoted, within_limit};
use num_complex::Complex64;

/// Beyond this, sums of the values would no longer be right in their last whole digit.
const LARGEST: f64 = 1e12;

pub(crate) fn complex_values(typed: &mut Typed, limit: usize) -> Reading<Vec<Complex64>> {
    if polynomial::is_expression(typed) {
        let coefficients = polynomial::expression(typed, limit)?;
        return coefficients.iter().map(|c| approximate(c).map(Complex64::from)).collect();
    }
    let items = list::items(typed)?;
    if items.is_empty() {
        return Err(
            "Type at least one value, such as 3, 1+i, −2, or a polynomial such as 1+2x.".into()
        );
    }
    within_limit(items.len(), limit, "values")?;
    items.iter().map(|item| complex(list::without_brackets(list::unquoted(item)))).collect()
}

pub(crate) fn real_values(typed: &mut Typed, limit: usize) -> Reading<Vec<f64>> {
    number::numbers(typed, limit, "samples")?.iter().map(approximate).collect()
}

fn complex(item: &str) -> Reading<Complex64> {
    let (mut re, mut im) = (None, None);
    for term in terms(item) {
        let (sign, size) = match term.strip_prefix('-') {
            Some(size) => (-1.0, size.trim()),
            None => (1.0, term.strip_prefix('+').unwrap_or(term).trim()),
        };
        let imaginary = size.strip_suffix(['i', 'j']).or_else(|| size.strip_prefix(['i', 'j']));
        let (part, size) = match imaginary.map(|size| size.trim_matches([' ', '*', '·'])) {
            Some("") => (&mut im, "1"),
            Some(size) => (&mut im, size),
            None => (&mut re, size),
        };
        if part.is_some() || !number::starts_like_one(size) {
            return Err(number::not_a_number(item));
        }
        let size = number::exact(size).map_err(|cause| {
            if size.contains(char::is_alphabetic) { number::not_a_number(item) } else { cause }
        })?;
        *part = Some(sign * approximate(&size)?);
    }
    Ok(Complex64::new(re.unwrap_or(0.0), im.unwrap_or(0.0)))
}

/// Splits before each sign, except that of an exponent.
fn terms(item: &str) -> Vec<&str> {
    let mut terms = Vec::new();
    let mut start = 0;
    for (at, _) in item.match_indices(['+', '-']) {
        if at > 0 && !item[..at].ends_with(['e', 'E']) {
            terms.push(item[start..at].trim());
            start = at;
        }
    }
    terms.push(item[start..].trim());
    terms
}

fn approximate(value: &Exact) -> Reading<f64> {
    let too_large =
        || format!("{} is larger than the limit of 10¹².", quoted(&value.to_string())).into();
    Some(number::approximately(value)).filter(|value| value.abs() <= LARGEST).ok_or_else(too_large)
}
