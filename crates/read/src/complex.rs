//! Real or complex values, however they are written: `0.707+0.707i`, `(1+i)/√2`, `ω^1`, `e^(iπ/4)`.

use crate::expression::{Dialect, Expression, Form, Function, Operation};
use crate::{Reading, Typed, list, number, polynomial, quoted, within_limit};
use cleave_algorithms::roots::{Sign, root};
use cleave_text::{Exact, approximately};
use num_complex::Complex64;
use num_traits::ToPrimitive;
use std::f64::consts::{E, PI};

/// Beyond this, sums of the values would no longer be right in their last whole digit.
const LARGEST: f64 = 1e12;
const LARGEST_ORDER: f64 = 1024.0;
const DIALECT: Dialect = Dialect { functions: &[], subject: "The value", advice: "" };

/// The order and sign of the root of unity that a plain ω stands for.
pub type Omega = (usize, Sign);

/// A list of values, or the coefficients of a polynomial.
pub fn complex_values(typed: &mut Typed, limit: usize) -> Reading<Vec<Complex64>> {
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
    items.iter().map(|item| listed_value(list::without_brackets(list::unquoted(item)))).collect()
}

pub fn real_values(typed: &mut Typed, limit: usize) -> Reading<Vec<f64>> {
    number::numbers(typed, limit, "samples")?.iter().map(approximate).collect()
}

/// One value. Without an `omega`, that letter means nothing.
pub fn complex_value(text: &str, omega: Option<Omega>) -> Reading<Complex64> {
    let value = DIALECT.parse(text).ok().and_then(|expression| evaluate(&expression, omega));
    value.filter(|value| value.is_finite()).ok_or_else(|| number::not_a_number(text))
}

fn listed_value(item: &str) -> Reading<Complex64> {
    // Digits and signs alone are one number, or else a date or a range, and never a sum.
    if item.chars().all(|c| c.is_ascii_digit() || " +-./".contains(c)) {
        let unspaced = item.replacen("- ", "-", 1).replacen("+ ", "+", 1);
        return Ok(approximate(&number::exact(&unspaced)?)?.into());
    }
    let value = complex_value(item, None)?;
    within_size(value.re.abs().max(value.im.abs()), item)?;
    Ok(value)
}

fn evaluate(expression: &Expression, omega: Option<Omega>) -> Option<Complex64> {
    let value = |part: &Expression| evaluate(part, omega);
    Some(match &expression.form {
        Form::Number(number) => approximately(number).into(),
        Form::Letter('i' | 'j') => Complex64::I,
        Form::Letter('e') => E.into(),
        Form::Letter('π') => PI.into(),
        Form::Letter('ω') => root(omega?.0, 1, omega?.1),
        Form::Subscripted('ω', order) => {
            let order = value(order).filter(|order| (1.0..=LARGEST_ORDER).contains(&order.re))?;
            root(order.re as usize, 1, omega?.1)
        }
        // Subtracted from zero, since the root of −1 − 0i would be −i.
        Form::Negative(size) => Complex64::ZERO - value(size)?,
        Form::Sum(terms) => terms.iter().map(value).sum::<Option<_>>()?,
        Form::Product(first, rest) => {
            let mut product = value(first)?;
            for (operation, factor) in rest {
                match operation {
                    Operation::Multiply => product *= value(factor)?,
                    Operation::Divide => product /= value(factor)?,
                }
            }
            product
        }
        Form::Power(base, exponent) => power(value(base)?, value(exponent)?),
        Form::Apply(Function::SquareRoot, argument) => value(argument)?.sqrt(),
        Form::Apply(Function::Exponential, argument) => value(argument)?.exp(),
        Form::Letter(_) | Form::Subscripted(..) | Form::Apply(..) => return None,
    })
}

/// A whole power is multiplied out, which keeps i² exactly −1.
fn power(base: Complex64, exponent: Complex64) -> Complex64 {
    match exponent.to_i32() {
        Some(whole) if exponent.re.fract() == 0.0 => base.powi(whole),
        _ => base.powc(exponent),
    }
}

fn approximate(value: &Exact) -> Reading<f64> {
    within_size(approximately(value).abs(), &value.to_string())?;
    Ok(approximately(value))
}

fn within_size(size: f64, written: &str) -> Reading<()> {
    if size > LARGEST {
        return Err(format!("{} is larger than the limit of 10¹².", quoted(written)).into());
    }
    Ok(())
}

#[test]
fn every_spelling_of_a_root_is_that_root() {
    let value = |text| complex_value(text, Some((8, Sign::Plus)));
    for text in [
        "0.707+0.707i",
        "7.07e-1 + 0.0707e+1i",
        "0.707 + j0.707",
        "ω^1",
        "w",
        "omega^(-7)",
        "-ω⁵",
        "ω₈¹",
        "w_16^2",
        "(1+i)/√2",
        "sqrt(2)/2 + sqrt(2)/2 i",
        "sqrt(sqrt(-1))",
        "e^(iπ/4)",
        "exp(2*pi*j/8)",
    ] {
        assert!((value(text).unwrap() - root(8, 1, Sign::Plus)).norm() < 1e-3, "{text}");
    }
    for text in ["", "1+", "1/0", "w_0", "2 3", "x"] {
        assert!(value(text).is_err(), "{text}");
    }
}
