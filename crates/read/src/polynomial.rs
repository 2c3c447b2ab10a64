//! Polynomials written as expressions: `3x² + 2x + 1`, `(1 + x)^3`.

use super::{Reading, Refusal, Typed, list, number};
use crate::expression::{Dialect, Expression, Form, Operation};
use cleave_text::Exact;
use cleave_text::numbers::grouped;
use num_traits::{One, Signed, ToPrimitive, Zero};

const VARIABLES: [char; 6] = ['x', 'X', 'y', 'z', 't', 's'];
const DIALECT: Dialect =
    Dialect { functions: &[], subject: "The polynomial", advice: "Write it like 1 + 2x + 3x^2." };
const LARGEST_BITS: u64 = 333;
/// Products of coefficients allowed in one expression, so that no text can hang the page.
const MOST_WORK: usize = 50_000;

/// Coefficients, lowest first, with no zero at the end unless it is the only one.
type Polynomial = Vec<Exact>;

/// A polynomial as an expression, or as its coefficients from the lowest power up.
pub fn coefficients(typed: &mut Typed, limit: usize) -> Reading<Vec<Exact>> {
    if !is_expression(typed) {
        return number::exact_numbers(typed, limit, "coefficients");
    }
    let coefficients = expression(typed, limit)?;
    number::check_denominators(&coefficients)?;
    Ok(coefficients)
}

/// Whether the text has a variable that stands alone, and so is no list of coefficients.
pub(crate) fn is_expression(typed: &Typed) -> bool {
    let text = list::without_name(&typed.text);
    let is_variable = |word: &str| word.chars().count() == 1 && word.starts_with(VARIABLES);
    let is_list = text.contains([',', '\n', '\t']) || text.trim_end_matches(';').contains(';');
    !is_list && text.split(|c: char| !c.is_ascii_alphabetic()).any(is_variable)
}

/// Reads an expression that has at most `limit` coefficients.
pub(crate) fn expression(typed: &Typed, limit: usize) -> Reading<Polynomial> {
    let text = list::without_name(&typed.text).trim_end_matches(';');
    Evaluator { limit, variable: None, work: 0 }.evaluate(&DIALECT.parse(text)?)
}

struct Evaluator {
    limit: usize,
    variable: Option<char>,
    work: usize,
}

impl Evaluator {
    fn evaluate(&mut self, expression: &Expression) -> Reading<Polynomial> {
        match &expression.form {
            Form::Number(number) => Ok(vec![number.clone()]),
            &Form::Letter(letter) if VARIABLES.contains(&letter) => self.variable(letter),
            Form::Negative(size) => Ok(self.evaluate(size)?.into_iter().map(|c| -c).collect()),
            Form::Sum(terms) => self.sum(terms),
            Form::Product(first, rest) => self.product(first, rest),
            Form::Power(base, exponent) => self.power(base, exponent),
            Form::Letter(_) | Form::Subscripted(..) | Form::Apply(..) => {
                Err(DIALECT.unreadable(expression.source))
            }
        }
    }

    fn variable(&mut self, letter: char) -> Reading<Polynomial> {
        let first = *self.variable.get_or_insert(letter);
        if !first.eq_ignore_ascii_case(&letter) {
            return Err(format!(
                "The polynomial has two variables, {first} and {letter}. Use one."
            )
            .into());
        }
        Ok(vec![Exact::zero(), Exact::one()])
    }

    fn sum(&mut self, terms: &[Expression]) -> Reading<Polynomial> {
        let mut total = vec![Exact::zero()];
        for term in terms {
            let term = self.evaluate(term)?;
            total.resize(total.len().max(term.len()), Exact::zero());
            for (sum, part) in total.iter_mut().zip(term).filter(|(_, part)| !part.is_zero()) {
                *sum += part;
                check_size(sum)?;
            }
        }
        Ok(trimmed(total))
    }

    fn product(
        &mut self,
        first: &Expression,
        rest: &[(Operation, Expression)],
    ) -> Reading<Polynomial> {
        let mut product = self.evaluate(first)?;
        for (operation, factor) in rest {
            let factor = self.evaluate(factor)?;
            product = match (operation, &factor[..]) {
                (Operation::Multiply, _) => self.multiply(&product, &factor)?,
                (Operation::Divide, [divisor]) if divisor.is_zero() => {
                    return Err("The polynomial has a division by zero.".into());
                }
                (Operation::Divide, [divisor]) => self.multiply(&product, &[divisor.recip()])?,
                (Operation::Divide, _) => {
                    return Err("A polynomial can be divided only by a number.".into());
                }
            };
        }
        Ok(product)
    }

    fn power(&mut self, base: &Expression, exponent: &Expression) -> Reading<Polynomial> {
        let base = self.evaluate(base)?;
        let exponent = match &self.evaluate(exponent)?[..] {
            [number] if number.is_integer() && !number.is_negative() => {
                number.numer().to_usize().unwrap_or(usize::MAX)
            }
            _ => {
                return Err("An exponent in a polynomial must be a whole number, 0 or more.".into());
            }
        };
        if exponent.saturating_mul(base.len().max(2) - 1) >= self.limit {
            return Err(self.degree_too_high());
        }
        let mut power = vec![Exact::one()];
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, &base)?;
            }
        }
        Ok(power)
    }

    fn multiply(&mut self, p: &[Exact], q: &[Exact]) -> Reading<Polynomial> {
        if p.len() + q.len() - 1 > self.limit {
            return Err(self.degree_too_high());
        }
        let mut product = vec![Exact::zero(); p.len() + q.len() - 1];
        self.work += product.len() / 8;
        for (i, a) in p.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            for (j, b) in q.iter().enumerate().filter(|(_, b)| !b.is_zero()) {
                product[i + j] += a * b;
                check_size(&product[i + j])?;
                self.work += 1
                    + (product[i + j].numer().bits() + product[i + j].denom().bits()) as usize / 32;
                if self.work > MOST_WORK {
                    return Err("This expression is too long to multiply out. Type its \
                                coefficients."
                        .into());
                }
            }
        }
        Ok(trimmed(product))
    }

    fn degree_too_high(&self) -> Refusal {
        let most = grouped(self.limit - 1);
        Refusal::too_large(format!(
            "An exponent or the degree is above this lesson’s limit of {most}."
        ))
    }
}

fn check_size(coefficient: &Exact) -> Reading<()> {
    let fits = coefficient.numer().bits().max(coefficient.denom().bits()) <= LARGEST_BITS;
    fits.then_some(()).ok_or_else(|| "A coefficient grows past the limit of 100 digits.".into())
}

fn trimmed(mut polynomial: Polynomial) -> Polynomial {
    polynomial.truncate(polynomial.iter().rposition(|c| !c.is_zero()).unwrap_or(0) + 1);
    polynomial
}
