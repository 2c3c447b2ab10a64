//! Right answers, and every way of writing them.

use super::expression;
use crate::read::whole;
use crate::read::{self, Exact, Key, Reading, Typed, approximately, as_typed, quoted};
use crate::text::algebra::{maths, polynomial_maths};
use crate::text::escape;
use crate::text::numbers::Rounding;
use cleave_algorithms::roots::Sign;
use num_complex::Complex64;
use num_traits::Zero;

/// Two decimals are enough, with room for the rounding of what is on show.
const TOLERANCE: f64 = 0.011;
const LONGEST_LIST: usize = 256;

#[derive(Clone)]
pub(crate) enum Answer {
    /// The choices, and the index of the right one.
    Choice(&'static [&'static str], usize),
    /// Any key equal to this one.
    Key(Key),
    Numbers(Vec<Exact>),
    AnyOf(Vec<usize>),
    Polynomial(Vec<Exact>),
    /// The values, and the order and sign of the root that a plain ω stands for.
    Complex(Vec<Complex64>, usize, Sign),
}

impl Answer {
    pub(crate) fn number(number: &Exact) -> Self {
        Self::Numbers(vec![number.clone()])
    }

    pub(crate) fn whole(number: usize) -> Self {
        Self::AnyOf(vec![number])
    }

    pub(crate) fn real(number: f64) -> Self {
        Self::Complex(vec![number.into()], 1, Sign::Plus)
    }

    pub(crate) fn yes_or_no(is_yes: bool) -> Self {
        Self::Choice(&["yes", "no"], usize::from(!is_yes))
    }

    pub(super) fn choices(&self) -> Vec<&'static str> {
        if let Self::Choice(choices, _) = self { choices.to_vec() } else { Vec::new() }
    }

    pub(super) fn hint(&self, can_be_clicked: bool) -> &'static str {
        match self {
            _ if can_be_clicked => "click it, or type it",
            Self::Numbers(numbers) if numbers.len() > 1 => "numbers, with commas between",
            Self::Complex(values, ..) if values.len() > 1 => "values, with a comma between",
            Self::Complex(_, 2.., _) => "a + bi, or a power of w",
            Self::Polynomial(_) => "a polynomial, or its coefficients",
            Self::Key(_) => "a key",
            _ => "a number",
        }
    }

    pub(crate) fn accepts(&self, text: &str) -> Reading<bool> {
        let mut notes = Vec::new();
        let mut typed = Typed::new(text, &mut notes)?;
        if typed.text().is_empty() {
            return Err("Give an answer first.".into());
        }
        let counted = |given: usize, wanted: usize| match wanted {
            _ if given == wanted => Ok(()),
            1 => Err("Give one number, with a point for decimals.".to_owned()),
            _ => Err(format!("Give {wanted} values, with commas between them.")),
        };
        Ok(match self {
            Self::Choice(choices, right) => {
                let chosen =
                    choices.iter().position(|choice| choice.eq_ignore_ascii_case(typed.text()));
                chosen.ok_or_else(|| format!("{} is none of the choices.", quoted(typed.text())))?
                    == *right
            }
            Self::Key(key) => {
                // The subscript that tells equal keys apart makes no difference here.
                let given = Key::single(&Typed::new(
                    text.trim().trim_end_matches(|c| ('₀'..='₉').contains(&c)),
                    &mut Vec::new(),
                )?)?;
                Key::check_same_kind(&[key.clone(), given.clone()])?;
                given.order(key).is_eq() || given.text.to_lowercase() == key.text.to_lowercase()
            }
            Self::Numbers(numbers) => {
                let given = amounts(&mut typed, numbers.len())?;
                counted(given.len(), numbers.len())?;
                given.iter().zip(numbers).all(|(given, right)| agrees(given, right))
            }
            Self::AnyOf(numbers) => {
                let given = amounts(&mut typed, 1)?;
                counted(given.len(), 1)?;
                numbers.iter().any(|&number| given[0] == whole(number))
            }
            Self::Polynomial(coefficients) => {
                let (given, zero) = (read::coefficients(&mut typed, LONGEST_LIST)?, Exact::zero());
                (0..given.len().max(coefficients.len())).all(|power| {
                    agrees(
                        given.get(power).unwrap_or(&zero),
                        coefficients.get(power).unwrap_or(&zero),
                    )
                })
            }
            Self::Complex(values, order, sign) => {
                let items = if values.len() == 1 {
                    vec![without_thousands(typed.text())]
                } else {
                    read::items(&mut typed)?
                };
                counted(items.len(), values.len())?;
                let given = items
                    .iter()
                    .map(|item| expression::evaluate(item, *order, *sign))
                    .collect::<Reading<Vec<_>>>()?;
                given.iter().zip(values).all(|(given, right)| (given - right).norm() <= TOLERANCE)
            }
        })
    }

    pub(super) fn markup(&self) -> String {
        let listed = |items: Vec<String>| {
            items.iter().map(|item| format!("${item}$")).collect::<Vec<_>>().join(", ")
        };
        match self {
            Self::Choice(choices, right) => format!("“{}”", choices[*right]),
            Self::Key(Key { number: Some(number), .. }) => {
                listed(vec![as_typed(number).replace('-', "−")])
            }
            Self::Key(key) => escape(&key.text),
            Self::Numbers(numbers) => listed(numbers.iter().map(maths).collect()),
            Self::AnyOf(numbers) => numbers[0].to_string(),
            Self::Polynomial(coefficients) => listed(vec![polynomial_maths(coefficients)]),
            Self::Complex(values, ..) => {
                listed(values.iter().map(|&z| Rounding::among(values).complex(z)).collect())
            }
        }
    }

    /// As a student would type it, with every number moved by `error`.
    #[cfg(test)]
    pub(crate) fn typed(&self, error: usize) -> String {
        let moved = |number: &Exact| (number + whole(error)).to_string();
        let list = |items: Vec<String>| items.join(", ");
        match self {
            Self::Choice(choices, right) => choices[(right + error) % choices.len()].into(),
            Self::Key(key) => {
                key.number.as_ref().map_or(key.text.clone() + &"x".repeat(error), moved)
            }
            Self::Numbers(numbers) | Self::Polynomial(numbers) => {
                list(numbers.iter().map(moved).collect())
            }
            Self::AnyOf(numbers) => (numbers.iter().max().unwrap() + error).to_string(),
            Self::Complex(values, ..) => list(
                values.iter().map(|z| format!("{:.2}{:+.2}i", z.re + error as f64, z.im)).collect(),
            ),
        }
    }
}

/// Where one number is asked for, commas in it may mark thousands. `0,333` is left to be refused.
fn without_thousands(text: &str) -> String {
    let mut groups = text.trim_start_matches(['-', '+']).split(',');
    let is_grouped = groups.next().is_some_and(|lead| lead.len() <= 3 && !lead.starts_with('0'))
        && groups.all(|group| group.len() == 3 && group.bytes().all(|b| b.is_ascii_digit()));
    if is_grouped { text.replace(',', "") } else { text.into() }
}

fn amounts(typed: &mut Typed, wanted: usize) -> Reading<Vec<Exact>> {
    match wanted {
        1 => read::exact_numbers(
            &mut Typed::new(&without_thousands(typed.text()), &mut Vec::new())?,
            LONGEST_LIST,
            "numbers",
        ),
        _ => read::exact_numbers(typed, LONGEST_LIST, "numbers"),
    }
}

/// A fraction with no last decimal may be given to two decimals or more.
fn agrees(given: &Exact, right: &Exact) -> bool {
    let is_endless = |number: &Exact| as_typed(number).contains('/');
    given == right
        || is_endless(right) && !is_endless(given) && approximately(&(given - right)).abs() < 0.007
}
