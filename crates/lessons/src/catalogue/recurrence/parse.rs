//! Reads a recurrence as people write it, and refuses any form that cannot be solved for sure.

use super::SOLVED_FORMS;
use super::model::{Call, Recurrence, Relation, Work};
use super::sum::Sum;
use crate::read::{Exact, Reading, Refusal, Scanner, Typed, approximately, exact, quoted};
use num_traits::{One, Zero};

const LONGEST_TEXT: usize = 200;
const DEEPEST_BRACKETS: usize = 8;

/// Other spellings, and the one character that stands for each while parsing.
const SPELLINGS: [(&str, &str); 36] = [
    ("\\left", ""),
    ("\\right", ""),
    ("\\lfloor", "⌊"),
    ("\\rfloor", "⌋"),
    ("\\lceil", "⌈"),
    ("\\rceil", "⌉"),
    ("\\cdot", "*"),
    ("\\times", "*"),
    ("\\leq", "≤"),
    ("\\le", "≤"),
    ("\\geq", "≥"),
    ("\\ge", "≥"),
    ("\\,", ""),
    ("\\", ""),
    ("$", ""),
    ("<=", "≤"),
    (">=", "≥"),
    ("**", "^"),
    ("·", "*"),
    ("×", "*"),
    ("⋅", "*"),
    ("Theta", "Θ"),
    ("theta", "Θ"),
    ("θ", "Θ"),
    ("Omega", "Ω"),
    ("sqrt", "√"),
    ("floor", "↓"),
    ("ceil", "↑"),
    ("frac", "÷"),
    ("log_{2}", "ℓ"),
    ("log_2", "ℓ"),
    ("log₂", "ℓ"),
    ("log2", "ℓ"),
    ("log", "ℓ"),
    ("lg", "ℓ"),
    ("N", "n"),
];

pub(super) fn recurrence(typed: &mut Typed) -> Reading<Recurrence> {
    if typed.text().chars().count() > LONGEST_TEXT {
        return Err(format!("A recurrence’s limit is {LONGEST_TEXT} characters.").into());
    }
    if typed.text().contains("ln") {
        typed.note("ln is taken in base 2, which changes only a constant.".into());
    }
    let text = SPELLINGS
        .iter()
        .fold(typed.text().replace("ln", "ℓ"), |text, (from, to)| text.replace(from, to));
    let (text, base_case) = text.split_once([',', ';', '\n']).unwrap_or((&text, ""));
    let (left, sign, right) = match text.char_indices().find(|(_, c)| "=≤≥<".contains(*c)) {
        Some((at, sign)) => (text[..at].replace(' ', ""), sign, &text[at + sign.len_utf8()..]),
        None => ("T(n)".into(), '=', text),
    };
    let Some(name) = left
        .strip_suffix("(n)")
        .and_then(|name| name.parse::<char>().ok())
        .filter(char::is_ascii_alphabetic)
    else {
        return Err(format!("The left side must be T(n), not {}.", quoted(&left)).into());
    };
    let mut parser = Parser {
        text: Scanner(right),
        name,
        depth: 0,
        is_upper: "≤<".contains(sign),
        is_lower: sign == '≥',
        has_symbol: false,
    };
    let Sum { work, calls } = parser.sum()?;
    if parser.text.peek().is_some() {
        return Err(parser.unexpected());
    } else if parser.has_symbol {
        typed.note("Unnamed constants are taken as 1.".into());
    }
    let relation = match (parser.is_upper, parser.is_lower) {
        (true, true) => {
            return Err(
                "This mixes an upper bound with a lower one, so nothing follows from it.".into()
            );
        }
        (true, false) => Relation::AtMost,
        (false, true) => Relation::AtLeast,
        (false, false) => Relation::Equal,
    };
    Recurrence::new(calls, work, relation, base(base_case, name)?)
        .map_err(|cause| format!("{} {SOLVED_FORMS}", cause.message).into())
}

/// The size of the base case, and its value.
fn base(text: &str, name: char) -> Reading<(u64, f64)> {
    let text = text.replace(' ', "");
    let value = text
        .strip_prefix(name)
        .and_then(|rest| rest.strip_prefix("(1)=").or_else(|| rest.strip_prefix("(0)=")));
    let value = match value {
        _ if text.is_empty() => Ok(1.0),
        Some("c" | "Θ(1)" | "O(1)") => Ok(1.0),
        _ => (value
            .and_then(|value| exact(value).ok())
            .map(|value| approximately(&value))
            .filter(|value| (0.0..=1e6).contains(value)))
        .ok_or_else(|| format!("{} is not a base case such as T(1) = 1.", quoted(&text))),
    };
    Ok((u64::from(!text.contains("(0)=")), value?))
}

struct Parser<'a> {
    text: Scanner<'a>,
    /// The letter of the function.
    name: char,
    depth: usize,
    is_upper: bool,
    is_lower: bool,
    has_symbol: bool,
}

impl Parser<'_> {
    fn unexpected(&self) -> Refusal {
        let spelled = self
            .text
            .0
            .replace('ℓ', "log")
            .replace('↓', "floor")
            .replace('↑', "ceil")
            .replace('÷', "frac");
        let place = if spelled.is_empty() {
            "It stops too soon.".into()
        } else {
            format!("It cannot be read from {}.", quoted(&spelled))
        };
        format!("{place} {SOLVED_FORMS}").into()
    }

    fn sum(&mut self) -> Reading<Sum> {
        let (mut total, mut sign) = (Sum::default(), self.text.eat("+-").or(Some('+')));
        while let Some(outer) = sign {
            let term = self.product()?.times(&Sum::constant(if outer == '-' {
                -Exact::one()
            } else {
                Exact::one()
            }))?;
            total.work.extend(term.work);
            total.calls.extend(term.calls);
            sign = self.text.eat("+-");
        }
        Ok(total.gathered())
    }

    fn product(&mut self) -> Reading<Sum> {
        let mut product = self.power()?;
        loop {
            let is_implied =
                self.text.peek().is_some_and(|c| c.is_alphabetic() || "(√÷".contains(c));
            let factor = match self.text.eat("*/") {
                Some('/') => self.power()?.raised(&-Exact::one())?,
                Some(_) => self.power()?,
                None if is_implied => self.power()?,
                None => return Ok(product),
            };
            product = product.times(&factor)?;
        }
    }

    fn power(&mut self) -> Reading<Sum> {
        let base = self.atom()?;
        self.exponent()?.map_or(Ok(base.clone()), |exponent| base.raised(&exponent))
    }

    fn exponent(&mut self) -> Reading<Option<Exact>> {
        if let Some(power) = self.text.raised_number() {
            return Ok(Some(Exact::from_integer(power.into())));
        }
        let not_a_number = || format!("An exponent must be a number. {SOLVED_FORMS}").into();
        self.text.eat("^").map(|_| self.atom()?.as_constant().ok_or_else(not_a_number)).transpose()
    }

    fn bracketed<T>(&mut self, inner: impl FnOnce(&mut Self) -> Reading<T>) -> Reading<T> {
        self.text.eat("({[").ok_or_else(|| self.unexpected())?;
        let value = self.nested(inner)?;
        self.text.eat(")}]").map(|_| value).ok_or_else(|| self.unexpected())
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Reading<T>) -> Reading<T> {
        self.depth += 1;
        if self.depth > DEEPEST_BRACKETS {
            return Err(
                format!("The brackets nest deeper than the limit of {DEEPEST_BRACKETS}.").into()
            );
        }
        let value = inner(self);
        self.depth -= 1;
        value
    }

    fn atom(&mut self) -> Reading<Sum> {
        let first = self.text.peek().ok_or_else(|| self.unexpected())?;
        if first.is_ascii_digit() || first == '.' {
            return Sum::constant(exact(self.text.decimal())?).times(&Sum::constant(Exact::one()));
        } else if "({[".contains(first) {
            return self.bracketed(Self::sum);
        }
        match self.text.eat(&format!("{}nℓ√÷OΘΩcC", self.name)).ok_or_else(|| self.unexpected())?
        {
            letter if letter == self.name => {
                Ok(Sum { calls: vec![self.bracketed(Self::argument)?], work: Vec::new() })
            }
            'n' => Ok(Sum::monomial(Exact::one(), Exact::zero())),
            'ℓ' => self.logarithm(),
            '√' => self.nested(Self::atom)?.raised(&Exact::new(1.into(), 2.into())),
            '÷' => self
                .bracketed(Self::sum)?
                .times(&self.bracketed(Self::sum)?.raised(&-Exact::one())?),
            'c' | 'C' => {
                self.has_symbol = true;
                Ok(Sum {
                    work: vec![Work { factor: Exact::one(), is_vague: true, ..Work::default() }],
                    calls: Vec::new(),
                })
            }
            bound => {
                (self.is_upper, self.is_lower, self.has_symbol) =
                    (self.is_upper || bound == 'O', self.is_lower || bound == 'Ω', true);
                let inside = self.bracketed(Self::sum)?;
                let work =
                    inside.work.into_iter().map(|term| Work { is_vague: true, ..term }).collect();
                inside.calls.is_empty().then_some(Sum { work, calls: Vec::new() }).ok_or_else(
                    || format!("A call cannot be inside {bound}(…). {SOLVED_FORMS}").into(),
                )
            }
        }
    }

    fn logarithm(&mut self) -> Reading<Sum> {
        let power = self.exponent()?.unwrap_or_else(Exact::one);
        let is_bare = self.text.eat("n").is_some();
        if !is_bare {
            self.bracketed(|parser| parser.text.eat("n").ok_or_else(|| parser.unexpected()))?;
        } else if self.text.peek().is_some_and(|c| "^⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c)) {
            return Err("“log n^2” could be log(n²) or (log n)². Write 2 log n for the first, and log^2 n for the second.".into());
        }
        Ok(Sum::monomial(Exact::zero(), power))
    }

    /// The size of a subproblem: a multiple of n, perhaps rounded, plus a constant.
    fn argument(&mut self) -> Reading<Call> {
        let rounding = self.text.eat("⌊⌈↓↑");
        let mut size = if rounding.is_some_and(|mark| "↓↑".contains(mark)) {
            self.bracketed(Self::sum)?
        } else {
            self.sum()?
        };
        if rounding.is_some_and(|mark| "⌊⌈".contains(mark)) {
            self.text.eat("⌋⌉").ok_or_else(|| self.unexpected())?;
        }
        if self.text.peek().is_some_and(|c| "+-".contains(c)) {
            let whole = self
                .sum()?
                .as_constant()
                .filter(Exact::is_integer)
                .ok_or_else(|| self.unexpected())?;
            size.work.extend(Sum::constant(whole).work);
        }
        let is_linear = size.calls.is_empty()
            && size.work.iter().all(|term| {
                term.log_power.is_zero()
                    && !term.is_vague
                    && (term.power.is_zero() || term.power.is_one())
            });
        let part = |power: Exact| {
            size.work.iter().filter(|term| term.power == power).map(|term| &term.factor).sum()
        };
        let call = Call {
            count: Exact::one(),
            ratio: part(Exact::one()),
            offset: part(Exact::zero()),
            rounds_up: rounding.is_some_and(|mark| "⌈↑".contains(mark)),
        };
        is_linear.then_some(call).ok_or_else(|| {
            format!(
                "A call’s size must be a multiple of n, plus or minus a constant. {SOLVED_FORMS}"
            )
            .into()
        })
    }
}
