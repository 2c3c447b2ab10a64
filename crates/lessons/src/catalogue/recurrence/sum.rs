//! The algebra of a recurrence's right-hand side.

use super::SOLVED_FORMS;
use super::model::{Call, Work};
use cleave_engine::prelude::*;
use cleave_read::Reading;
use num_traits::{One, Signed, ToPrimitive, Zero};

const MOST_TERMS: usize = 24;

/// A sum of work terms and of calls.
#[derive(Clone, Default)]
pub(super) struct Sum {
    pub(super) work: Vec<Work>,
    pub(super) calls: Vec<Call>,
}

impl Sum {
    pub(super) fn constant(factor: Exact) -> Self {
        Self { work: vec![Work { factor, ..Work::default() }], calls: Vec::new() }
    }

    pub(super) fn monomial(power: Exact, log_power: Exact) -> Self {
        Self {
            work: vec![Work { factor: Exact::one(), power, log_power, is_vague: false }],
            calls: Vec::new(),
        }
    }

    pub(super) fn as_constant(&self) -> Option<Exact> {
        let is_constant = self.calls.is_empty()
            && self
                .work
                .iter()
                .all(|term| term.power.is_zero() && term.log_power.is_zero() && !term.is_vague);
        is_constant.then(|| self.work.iter().map(|term| &term.factor).sum())
    }

    /// Whether two like terms with a logarithm have opposite signs.
    pub(super) fn has_opposed_logarithms(&self) -> bool {
        let with_logs = || self.work.iter().filter(|term| !term.log_power.is_zero());
        with_logs().filter(|term| term.factor.is_negative()).any(|taken| {
            with_logs().any(|term| term.factor.is_positive() && term.order() == taken.order())
        })
    }

    /// With like terms added up.
    pub(super) fn gathered(self) -> Self {
        let mut work: Vec<Work> = Vec::new();
        for term in self.work {
            match work.iter_mut().find(|like| {
                like.order() == term.order()
                    && like.is_vague == term.is_vague
                    && (!term.is_vague || like.factor.signum() == term.factor.signum())
            }) {
                Some(like) => like.factor += term.factor,
                None => work.push(term),
            }
        }
        work.retain(|term| !term.factor.is_zero());
        Self { work, ..self }
    }

    pub(super) fn times(&self, other: &Self) -> Reading<Self> {
        let mut product = Self::default();
        for (calls, by) in [(&self.calls, other), (&other.calls, self)]
            .into_iter()
            .filter(|(calls, _)| !calls.is_empty())
        {
            let factor = by.as_constant().ok_or_else(|| {
                format!("A call can be multiplied only by a number. {SOLVED_FORMS}")
            })?;
            product.calls.extend(
                calls.iter().map(|call| Call { count: &call.count * &factor, ..call.clone() }),
            );
        }
        for (a, b) in self.work.iter().flat_map(|a| other.work.iter().map(move |b| (a, b))) {
            let (power, log_power) = (&a.power + &b.power, &a.log_power + &b.log_power);
            product.work.push(Work {
                factor: &a.factor * &b.factor,
                power,
                log_power,
                is_vague: a.is_vague || b.is_vague,
            });
        }
        let product = product.gathered();
        let is_short = |number: &Exact| number.numer().bits().max(number.denom().bits()) <= 64;
        let is_modest = product.work.len() <= MOST_TERMS
            && product
                .work
                .iter()
                .all(|term| [&term.factor, &term.power, &term.log_power].into_iter().all(is_short));
        is_modest
            .then_some(product)
            .ok_or_else(|| "This has more terms or longer numbers than the limit allows.".into())
    }

    pub(super) fn raised(&self, exponent: &Exact) -> Reading<Self> {
        let whole = exponent
            .to_integer()
            .to_i32()
            .filter(|whole| exponent.is_integer() && whole.abs() <= 64);
        match (&self.work[..], whole) {
            _ if !self.calls.is_empty() => {
                Err(format!("A call cannot be raised to a power or divided by. {SOLVED_FORMS}")
                    .into())
            }
            ([], _) if !exponent.is_positive() => Err("There is a division by zero.".into()),
            ([term], _) if whole.is_some() || term.factor.is_one() => {
                let (power, log_power) = (&term.power * exponent, &term.log_power * exponent);
                let work = vec![Work {
                    factor: term.factor.pow(whole.unwrap_or(1)),
                    power,
                    log_power,
                    is_vague: term.is_vague,
                }];
                Self { work, calls: Vec::new() }.times(&Self::constant(Exact::one()))
            }
            (_, Some(whole @ 0..)) => {
                (0..whole).try_fold(Self::constant(Exact::one()), |power, _| power.times(self))
            }
            _ => {
                Err(format!("That power or quotient is not a sum of simple terms. {SOLVED_FORMS}")
                    .into())
            }
        }
    }
}
