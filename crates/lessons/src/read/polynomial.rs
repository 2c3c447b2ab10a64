//! Polynomials written as expressions: `3x² + 2x + 1`, `(1 + x)^3`.

use super::{Exact, Reading, Refusal, Scanner, Typed, list, number, quoted};
use crate::text::numbers::grouped;
use num_traits::{One, Zero};

const VARIABLES: [char; 6] = ['x', 'X', 'y', 'z', 't', 's'];
const DEEPEST_BRACKETS: usize = 16;
const LARGEST_BITS: u64 = 333;
/// Products of coefficients allowed in one expression, so that no text can hang the page.
const MOST_WORK: usize = 50_000;

/// Coefficients, lowest first, with no zero at the end unless it is the only one.
type Polynomial = Vec<Exact>;

/// A polynomial as an expression, or as its coefficients from the lowest power up.
pub(crate) fn coefficients(typed: &mut Typed, limit: usize) -> Reading<Vec<Exact>> {
    if !is_expression(typed) {
        return number::exact_numbers(typed, limit, "coefficients");
    }
    let coefficients = expression(typed, limit)?;
    number::check_denominators(&coefficients)?;
    Ok(coefficients)
}

/// Whether the text has a variable that stands alone, and so is no list of coefficients.
pub(super) fn is_expression(typed: &Typed) -> bool {
    let text = list::without_name(&typed.text);
    let is_variable = |word: &str| word.chars().count() == 1 && word.starts_with(VARIABLES);
    let is_list = text.contains([',', '\n', '\t']) || text.trim_end_matches(';').contains(';');
    !is_list && text.split(|c: char| !c.is_ascii_alphabetic()).any(is_variable)
}

/// Reads an expression that has at most `limit` coefficients.
pub(super) fn expression(typed: &Typed, limit: usize) -> Reading<Polynomial> {
    let text = list::without_name(&typed.text).trim_end_matches(';').replace("**", "^");
    let mut parser = Parser { text: Scanner(&text), limit, variable: None, depth: 0, work: 0 };
    let polynomial = parser.sum()?;
    if parser.text.peek().is_some() { Err(parser.unexpected()) } else { Ok(polynomial) }
}

struct Parser<'a> {
    text: Scanner<'a>,
    limit: usize,
    variable: Option<char>,
    depth: usize,
    work: usize,
}

impl Parser<'_> {
    fn unexpected(&self) -> Refusal {
        match self.text.0 {
            "" => "The polynomial stops too soon: a term or a closing bracket is missing.".into(),
            rest => format!(
                "The polynomial cannot be read from {}. Write it like 1 + 2x + 3x^2.",
                quoted(rest)
            )
            .into(),
        }
    }

    fn sum(&mut self) -> Reading<Polynomial> {
        let mut total = vec![Exact::zero()];
        let mut sign = self.text.eat("+-").or(Some('+'));
        while let Some(outer) = sign {
            // `+ -3x` is how programs print a negative coefficient.
            let negative = (outer == '-') != self.text.eat("-").is_some();
            let term = self.product()?;
            total.resize(total.len().max(term.len()), Exact::zero());
            for (sum, part) in total.iter_mut().zip(term).filter(|(_, part)| !part.is_zero()) {
                *sum += if negative { -part } else { part };
                check_size(sum)?;
            }
            sign = self.text.eat("+-");
        }
        Ok(trimmed(total))
    }

    fn product(&mut self) -> Reading<Polynomial> {
        let mut product = self.power()?;
        loop {
            let implied = self.text.peek().is_some_and(|c| c == '(' || VARIABLES.contains(&c));
            let factor = match self.text.eat("*·×⋅/") {
                Some('/') => match &self.power()?[..] {
                    [divisor] if divisor.is_zero() => {
                        return Err("The polynomial has a division by zero.".into());
                    }
                    [divisor] => vec![divisor.recip()],
                    _ => return Err("A polynomial can be divided only by a number.".into()),
                },
                Some(_) => self.power()?,
                None if implied => self.power()?,
                None => return Ok(product),
            };
            product = self.multiply(&product, &factor)?;
        }
    }

    fn power(&mut self) -> Reading<Polynomial> {
        let base = self.atom()?;
        let Some(exponent) = self.exponent()? else { return Ok(base) };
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

    fn exponent(&mut self) -> Reading<Option<usize>> {
        if self.text.eat("^").is_none() {
            return Ok(self.text.raised_number());
        }
        let bracketed = self.text.eat("({").is_some();
        let exponent = self.text.number_in("0123456789").filter(|_| !self.text.0.starts_with('.'));
        let exponent = exponent.filter(|_| !bracketed || self.text.eat(")}").is_some());
        exponent
            .map(Some)
            .ok_or_else(|| "An exponent in a polynomial must be a whole number, 0 or more.".into())
    }

    fn atom(&mut self) -> Reading<Polynomial> {
        if self.text.eat("(").is_some() {
            self.depth += 1;
            if self.depth > DEEPEST_BRACKETS {
                return Err(format!(
                    "The brackets nest deeper than the limit of {DEEPEST_BRACKETS}."
                )
                .into());
            }
            let inner = self.sum()?;
            self.depth -= 1;
            return self.text.eat(")").map(|_| inner).ok_or_else(|| self.unexpected());
        }
        if let Some(letter) = self.text.peek().filter(|c| VARIABLES.contains(c)) {
            let first = *self.variable.get_or_insert(letter);
            if !first.eq_ignore_ascii_case(&letter) {
                return Err(format!(
                    "The polynomial has two variables, {first} and {letter}. Use one."
                )
                .into());
            }
            self.text.0 = &self.text.0[1..];
            return Ok(vec![Exact::zero(), Exact::one()]);
        }
        match self.text.decimal() {
            "" => Err(self.unexpected()),
            digits => Ok(vec![number::exact(digits)?]),
        }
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
                    return Err(
                        "This expression is too long to multiply out. Type its coefficients."
                            .into(),
                    );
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
