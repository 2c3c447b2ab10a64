//! Exact numbers and polynomials, as labels for figures and as maths for narration.

use super::numbers::{subscript, superscript, with_minus};
use crate::Exact;
use num_traits::{One, Signed, Zero};

/// Narration abridges what is longer, to stay within its lines.
const MOST_DIGITS: usize = 12;
const MOST_POLYNOMIAL_CHARACTERS: usize = 44;

pub fn label(number: &Exact) -> String {
    with_minus(&number.to_string())
}

/// A label whose long numerator and denominator lose their middles.
pub fn short_label(number: &Exact) -> String {
    label(number).split('/').map(abridged).collect::<Vec<_>>().join("/")
}

/// Maths markup.
pub fn maths(number: &Exact) -> String {
    maths_with(number, abridged)
}

/// Markup with every digit. A long number is plain text, which can break across lines.
pub fn in_full(number: &Exact) -> String {
    if short_label(number) == label(number) {
        format!("${}$", maths(number))
    } else {
        label(number)
    }
}

fn maths_with(number: &Exact, write_digits: fn(&str) -> String) -> String {
    let [top, bottom] =
        [number.numer(), number.denom()].map(|part| write_digits(&part.magnitude().to_string()));
    let size = if number.is_integer() { top } else { format!("frac({top}, {bottom})") };
    if number.is_negative() { format!("−{size}") } else { size }
}

/// Maths markup that can follow an operator.
pub fn operand(number: &Exact) -> String {
    if number.is_negative() { format!("({})", maths(number)) } else { maths(number) }
}

pub fn abridged(digits: &str) -> String {
    let count = digits.chars().count();
    if count <= MOST_DIGITS {
        return digits.into();
    }
    let kept = |(at, c): (usize, char)| {
        if at < 4 || at >= count - 4 { Some(c) } else { (at == 4).then_some('…') }
    };
    digits.chars().enumerate().filter_map(kept).collect()
}

/// A letter in its mathematical italic form, for labels.
pub fn italic(text: &str) -> String {
    let slanted = |c: char| match c {
        'h' => Some('ℎ'),
        'a'..='z' => char::from_u32('𝑎' as u32 + c as u32 - 'a' as u32),
        'A'..='Z' => char::from_u32('𝐴' as u32 + c as u32 - 'A' as u32),
        _ => None,
    };
    text.chars().map(|c| slanted(c).unwrap_or(c)).collect()
}

/// Maths markup whose only structure is numeric subscripts, as a label.
pub fn maths_as_label(maths: &str) -> String {
    let mut parts = maths.split('_');
    let mut label = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (digits, rest) =
            part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()));
        label += &(subscript(digits) + rest);
    }
    italic(&label.replace(' ', "").replace('=', " = "))
}

pub fn power_label(power: usize) -> String {
    match power {
        0 => "1".into(),
        1 => "𝑥".into(),
        _ => format!("𝑥{}", superscript(power)),
    }
}

/// `3x²`, with the coefficient always written, as a heading of a row or column.
pub fn term_label(coefficient: &Exact, power: usize) -> String {
    match power {
        0 => label(coefficient),
        _ if coefficient.is_integer() => format!("{}{}", label(coefficient), power_label(power)),
        _ => format!("({}){}", label(coefficient), power_label(power)),
    }
}

pub fn polynomial_label(coefficients: &[Exact]) -> String {
    let term = |size: &Exact, power| {
        if size.is_one() { power_label(power) } else { term_label(size, power) }
    };
    terms(coefficients, term).concat()
}

/// Maths markup, with the middle terms left out if it is long.
pub fn polynomial_maths(coefficients: &[Exact]) -> String {
    polynomial_maths_within(MOST_POLYNOMIAL_CHARACTERS, coefficients)
}

/// The same, for a result, which gets more of the narration's room.
pub fn result_maths(coefficients: &[Exact]) -> String {
    polynomial_maths_within(2 * MOST_POLYNOMIAL_CHARACTERS, coefficients)
}

/// The same, with every term and every digit.
pub fn polynomial_in_full(coefficients: &[Exact]) -> String {
    maths_terms(coefficients, str::to_owned).concat()
}

fn maths_terms(coefficients: &[Exact], write_digits: fn(&str) -> String) -> Vec<String> {
    let term = |size: &Exact, power| {
        let coefficient =
            if size.is_one() && power > 0 { String::new() } else { maths_with(size, write_digits) };
        match power {
            0 => coefficient,
            1 => format!("{coefficient}x"),
            _ => format!("{coefficient}x^{power}"),
        }
    };
    terms(coefficients, term)
}

fn polynomial_maths_within(most_characters: usize, coefficients: &[Exact]) -> String {
    match &maths_terms(coefficients, abridged)[..] {
        all @ [first, _, .., last]
            if all.concat().replace("frac", "").chars().count() > most_characters =>
        {
            format!("{first} + ⋯{last}")
        }
        all => all.concat(),
    }
}

/// The terms that are not zero, each with the sign that joins it to the one before.
fn terms(coefficients: &[Exact], write: impl Fn(&Exact, usize) -> String) -> Vec<String> {
    let present = coefficients.iter().enumerate().filter(|(_, c)| !c.is_zero());
    let term = |(index, (power, c)): (usize, (usize, &Exact))| {
        let sign = match (index, c.is_negative()) {
            (0, false) => "",
            (0, true) => "−",
            (_, false) => " + ",
            (_, true) => " − ",
        };
        format!("{sign}{}", write(&c.abs(), power))
    };
    let terms: Vec<_> = present.enumerate().map(term).collect();
    if terms.is_empty() { vec!["0".into()] } else { terms }
}

#[test]
fn polynomials_read_as_a_person_writes_them() {
    let exact = |numbers: &[(i32, i32)]| {
        numbers.iter().map(|&(a, b)| Exact::new(a.into(), b.into())).collect::<Vec<_>>()
    };
    let mixed = exact(&[(0, 1), (-1, 1), (1, 2), (-3, 1), (0, 1)]);
    assert_eq!(polynomial_label(&mixed), "−𝑥 + (1/2)𝑥² − 3𝑥³");
    assert_eq!(polynomial_maths(&mixed), "−x + frac(1, 2)x^2 − 3x^3");
    assert_eq!(polynomial_maths(&exact(&[(0, 1)])), "0");
    assert_eq!(polynomial_maths(&exact(&[(1, 1); 30])), "1 + ⋯ + x^29");
}
