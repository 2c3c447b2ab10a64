//! Reads a recurrence as people write it, and refuses any form that cannot be solved for sure.

use super::SOLVED_FORMS;
use super::model::{Call, Recurrence, Relation, Work};
use super::sum::Sum;
use cleave_engine::prelude::*;
use cleave_read::expression::{Dialect, Expression, Form, Function, Operation};
use cleave_read::{Reading, Refusal, Typed, quoted};
use num_traits::{One, Zero};

const LONGEST_TEXT: usize = 200;
const BOUNDS: [char; 3] = ['O', 'Θ', 'Ω'];

/// What must go or be made plain before the text is cut at its relation and its comma.
const SPELLINGS: [(&str, &str); 11] = [
    ("\\left", ""),
    ("\\right", ""),
    ("\\,", ""),
    ("$", ""),
    ("\\leq", "≤"),
    ("\\le", "≤"),
    ("\\geq", "≥"),
    ("\\ge", "≥"),
    ("<=", "≤"),
    (">=", "≥"),
    ("N", "n"),
];

pub(super) fn recurrence(typed: &mut Typed) -> Reading<Recurrence> {
    if typed.text().chars().count() > LONGEST_TEXT {
        return Err(format!("A recurrence’s limit is {LONGEST_TEXT} characters.").into());
    }
    let text =
        SPELLINGS.iter().fold(typed.text().to_owned(), |text, (from, to)| text.replace(from, to));
    let (text, base_case) = text.split_once([',', ';', '\n']).unwrap_or((&text, ""));
    let (left, sign, right) = match text.char_indices().find(|(_, c)| "=≤≥<".contains(*c)) {
        Some((at, sign)) => (text[..at].replace(' ', ""), sign, &text[at + sign.len_utf8()..]),
        None => ("T(n)".into(), '=', text),
    };
    let name = left.strip_suffix("(n)").and_then(|name| name.parse::<char>().ok());
    let Some(name) = name.filter(char::is_ascii_alphabetic) else {
        return Err(format!("The left side must be T(n), not {}.", quoted(&left)).into());
    };
    let functions = [&[name][..], &BOUNDS].concat();
    let dialect = Dialect { functions: &functions, subject: "It", advice: SOLVED_FORMS };
    let seen =
        Seen { upper_bound: "≤<".contains(sign), lower_bound: sign == '≥', ..Seen::default() };
    let mut evaluator = Evaluator { dialect: &dialect, name, seen };
    let Sum { work, calls } = evaluator.evaluate(&dialect.parse(right)?)?;

    let seen = evaluator.seen;
    if seen.natural_log {
        typed.note("ln is taken in base 2, which changes only a constant.".into());
    }
    if seen.unnamed_constant {
        typed.note("Unnamed constants are taken as 1.".into());
    }
    Recurrence::new(calls, work, seen.relation()?, base(base_case, name)?)
        .map_err(|cause| refusal(&cause.message))
}

fn refusal(cause: &str) -> Refusal {
    format!("{cause} {SOLVED_FORMS}").into()
}

/// The size of the base case, and its value.
fn base(text: &str, name: char) -> Reading<(u64, f64)> {
    let text = text.replace(' ', "");
    let misfit = || format!("{} is not a base case such as T(1) = 1.", quoted(&text));
    let (size, value) = match text.strip_prefix(name).and_then(|rest| rest.split_once('=')) {
        Some(("(0)", value)) => (0, value),
        Some(("(1)", value)) => (1, value),
        _ if text.is_empty() => return Ok((1, 1.0)),
        _ => return Err(misfit().into()),
    };
    if matches!(
        value.trim_start_matches('\\'),
        "c" | "O(1)" | "Θ(1)" | "θ(1)" | "Theta(1)" | "theta(1)"
    ) {
        return Ok((size, 1.0));
    }
    let value = read::exact(value).ok().map(|value| approximately(&value));
    Ok((size, value.filter(|value| (0.0..=1e6).contains(value)).ok_or_else(misfit)?))
}

/// What the text has in it that bears on the whole recurrence.
#[derive(Clone, Copy, Default)]
struct Seen {
    upper_bound: bool,
    lower_bound: bool,
    unnamed_constant: bool,
    natural_log: bool,
    binary_log: bool,
}

impl Seen {
    fn relation(self) -> Reading<Relation> {
        match (self.upper_bound, self.lower_bound) {
            (true, true) => Err("This mixes an upper bound with a lower one, so nothing follows \
                                 from it."
                .into()),
            (true, false) => Ok(Relation::AtMost),
            (false, true) => Ok(Relation::AtLeast),
            (false, false) => Ok(Relation::Equal),
        }
    }
}

struct Evaluator<'a> {
    dialect: &'a Dialect<'a>,
    /// The letter of the function.
    name: char,
    seen: Seen,
}

impl Evaluator<'_> {
    fn evaluate(&mut self, expression: &Expression) -> Reading<Sum> {
        match &expression.form {
            // Multiplying checks its length, and drops a zero.
            Form::Number(number) => Sum::constant(number.clone()).times(&Sum::constant(whole(1))),
            Form::Letter('n') => Ok(Sum::monomial(Exact::one(), Exact::zero())),
            Form::Letter('c' | 'C') => Ok(self.vague(Sum::constant(Exact::one()))),
            Form::Negative(size) => self.evaluate(size)?.times(&Sum::constant(whole(-1))),
            Form::Sum(terms) => self.sum(terms),
            Form::Product(first, rest) => self.product(first, rest),
            Form::Power(base, exponent) => {
                let base = self.evaluate(base)?;
                let exponent = self.evaluate(exponent)?.as_constant();
                base.raised(&exponent.ok_or_else(|| refusal("An exponent must be a number."))?)
            }
            Form::Apply(function, argument) => self.apply(*function, argument, expression.source),
            Form::Letter(_) | Form::Subscripted(..) => {
                Err(self.dialect.unreadable(expression.source))
            }
        }
    }

    fn sum(&mut self, terms: &[Expression]) -> Reading<Sum> {
        let mut total = Sum::default();
        for term in terms {
            let term = self.evaluate(term)?;
            total.work.extend(term.work);
            total.calls.extend(term.calls);
        }
        // Taking both in base 2 would cancel what only nearly cancels.
        if self.seen.natural_log && self.seen.binary_log && total.has_opposed_logarithms() {
            return Err("ln and log differ by a factor, which matters where one is taken from \
                        the other. Write both in one base."
                .into());
        }
        Ok(total.gathered())
    }

    fn product(&mut self, first: &Expression, rest: &[(Operation, Expression)]) -> Reading<Sum> {
        let mut product = self.evaluate(first)?;
        for (operation, factor) in rest {
            let factor = self.evaluate(factor)?;
            product = match operation {
                Operation::Multiply => product.times(&factor)?,
                Operation::Divide => product.times(&factor.raised(&whole(-1))?)?,
            };
        }
        Ok(product)
    }

    fn apply(&mut self, function: Function, argument: &Expression, source: &str) -> Reading<Sum> {
        match function {
            Function::Named(name) if name == self.name => {
                Ok(Sum { calls: vec![self.call(argument)?], work: Vec::new() })
            }
            Function::Named(bound) => {
                self.seen.upper_bound |= bound == 'O';
                self.seen.lower_bound |= bound == 'Ω';
                let inside = self.evaluate(argument)?;
                if !inside.calls.is_empty() {
                    return Err(refusal(&format!("A call cannot be inside {bound}(…).")));
                }
                Ok(self.vague(inside))
            }
            Function::SquareRoot => {
                self.evaluate(argument)?.raised(&Exact::new(1.into(), 2.into()))
            }
            Function::Log | Function::NaturalLog if argument.form == Form::Letter('n') => {
                self.seen.natural_log |= function == Function::NaturalLog;
                self.seen.binary_log |= function == Function::Log;
                Ok(Sum::monomial(Exact::zero(), Exact::one()))
            }
            Function::Log
            | Function::NaturalLog
            | Function::Exponential
            | Function::Floor
            | Function::Ceiling => Err(self.dialect.unreadable(source)),
        }
    }

    /// The same work, times a constant that has no value.
    fn vague(&mut self, sum: Sum) -> Sum {
        self.seen.unnamed_constant = true;
        let work = sum.work.into_iter().map(|term| Work { is_vague: true, ..term }).collect();
        Sum { work, calls: Vec::new() }
    }

    /// A call on a multiple of n, perhaps rounded, plus a constant.
    fn call(&mut self, argument: &Expression) -> Reading<Call> {
        let terms = if let Form::Sum(terms) = &argument.form {
            terms
        } else {
            std::slice::from_ref(argument)
        };
        let mut rounds_up = false;
        let size = if let Form::Apply(rounding @ (Function::Floor | Function::Ceiling), inside) =
            &terms[0].form
        {
            rounds_up = *rounding == Function::Ceiling;
            // Only a whole number can be moved inside the rounding.
            let added = self.sum(&terms[1..])?.as_constant().filter(Exact::is_integer);
            let added = added.ok_or_else(|| self.dialect.unreadable(terms[1].source))?;
            let mut size = self.evaluate(inside)?;
            size.work.extend(Sum::constant(added).work);
            size
        } else {
            self.evaluate(argument)?
        };
        let is_linear = |term: &Work| {
            term.log_power.is_zero()
                && !term.is_vague
                && (term.power.is_zero() || term.power.is_one())
        };
        if !size.calls.is_empty() || !size.work.iter().all(is_linear) {
            return Err(refusal(
                "A call’s size must be a multiple of n, plus or minus a constant.",
            ));
        }
        let part = |power: Exact| {
            size.work.iter().filter(|term| term.power == power).map(|term| &term.factor).sum()
        };
        Ok(Call {
            count: Exact::one(),
            ratio: part(Exact::one()),
            offset: part(Exact::zero()),
            rounds_up,
        })
    }
}
