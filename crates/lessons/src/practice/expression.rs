//! Evaluates a typed complex number, however it is written: `0.707+0.707i`, `(1+i)/√2`, `ω^1`,
//! `e^(iπ/4)`.

use crate::read::{Reading, Scanner, approximately, exact, quoted};
use cleave_algorithms::roots::{Sign, root};
use num_complex::Complex64;
use std::f64::consts::{E, PI};

const LONGEST_TEXT: usize = 80;
const SPELLINGS: [(&str, &str); 7] = [
    ("omega", "ω"),
    ("w", "ω"),
    ("𝜔", "ω"),
    ("sqrt", "√"),
    ("pi", "π"),
    ("exp", "e^"),
    ("**", "^"),
];

/// A plain ω is the principal root of this order and sign.
pub(super) fn evaluate(text: &str, order: usize, sign: Sign) -> Reading<Complex64> {
    let spelled =
        SPELLINGS.iter().fold(text.to_lowercase(), |text, (from, to)| text.replace(from, to));
    let mut parser = Parser { text: Scanner(&spelled), order, sign };
    let value = (text.chars().count() <= LONGEST_TEXT).then(|| parser.sum()).flatten();
    value
        .filter(|value| parser.text.peek().is_none() && value.is_finite())
        .ok_or_else(|| format!("{} cannot be read as a number.", quoted(text)).into())
}

struct Parser<'a> {
    text: Scanner<'a>,
    order: usize,
    sign: Sign,
}

impl Parser<'_> {
    fn sum(&mut self) -> Option<Complex64> {
        let mut total = self.product()?;
        while self.text.peek().is_some_and(|c| "+-".contains(c)) {
            total += self.product()?;
        }
        Some(total)
    }

    fn product(&mut self) -> Option<Complex64> {
        let mut product = self.signed()?;
        loop {
            let is_implied = self.text.peek().is_some_and(|c| "(√ωπeij".contains(c));
            match self.text.eat("*·×/") {
                Some('/') => product /= self.signed()?,
                Some(_) => product *= self.signed()?,
                None if is_implied => product *= self.signed()?,
                None => return Some(product),
            }
        }
    }

    fn signed(&mut self) -> Option<Complex64> {
        match self.text.eat("+-") {
            Some('-') => return self.signed().map(|value| -value),
            Some(_) => return self.signed(),
            None => {}
        }
        let base = self.atom()?;
        let is_inverse = self.text.eat("⁻").is_some();
        Some(match self.text.raised_number() {
            Some(power) => base.powi(if is_inverse { -1 } else { 1 } * i32::try_from(power).ok()?),
            None if self.text.eat("^").is_some() => base.powc(self.signed()?),
            None => Some(base).filter(|_| !is_inverse)?,
        })
    }

    fn atom(&mut self) -> Option<Complex64> {
        Some(match self.text.eat("({√ωπeij") {
            Some('(' | '{') => self.sum().filter(|_| self.text.eat(")}").is_some())?,
            Some('√') => self.atom()?.sqrt(),
            Some('ω') => {
                let written = if self.text.eat("_").is_some() {
                    Some(self.atom()?.re as usize)
                } else {
                    self.text.lowered_number()
                };
                root(
                    Some(written.unwrap_or(self.order))
                        .filter(|order| (1..=1024).contains(order))?,
                    1,
                    self.sign,
                )
            }
            Some('π') => PI.into(),
            Some('e') => E.into(),
            Some(_) => Complex64::I,
            None => approximately(&exact(self.text.scientific()).ok()?).into(),
        })
    }
}

#[test]
fn every_spelling_of_a_root_is_that_root() {
    let spellings = [
        "0.707+0.707i",
        "7.07e-1 + 0.0707e+1i",
        "ω^1",
        "w",
        "omega^(-7)",
        "-ω⁵",
        "ω₈¹",
        "w_16^2",
        "(1+i)/√2",
        "sqrt(2)/2 + sqrt(2)/2 i",
        "e^(iπ/4)",
        "exp(2*pi*j/8)",
    ];
    for text in spellings {
        assert!(
            (evaluate(text, 8, Sign::Plus).unwrap() - root(8, 1, Sign::Plus)).norm() < 1e-3,
            "{text}"
        );
    }
    assert!(
        ["", "1+", "1/0", "w_0", "2 3", "x"]
            .iter()
            .all(|text| evaluate(text, 8, Sign::Plus).is_err())
    );
}
