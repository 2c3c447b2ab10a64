//! Exact numbers: integers, decimals and fractions.

use super::{Reading, Refusal, Typed, list, quoted, within_limit};
use cleave_text::numbers::grouped;
use cleave_text::{Exact, as_typed};
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};
use std::ops::RangeInclusive;

const MOST_DIGITS: usize = 100;
/// Sums of fractions grow towards their common denominator, and get slow as they do.
const MOST_DENOMINATOR_BITS: u64 = 133;

pub(crate) fn starts_like_one(text: &str) -> bool {
    let digits = text.trim_start_matches(['+', '-', ' ']).trim_start_matches('.');
    digits.starts_with(|c: char| c.is_ascii_digit())
}

pub(crate) fn names_non_finite(item: &str) -> bool {
    let name = item.trim_start_matches(['+', '-']).to_ascii_lowercase();
    matches!(name.as_str(), "nan" | "inf" | "infinity" | "∞")
}

pub fn exact(item: &str) -> Reading<Exact> {
    let Some((top, bottom)) = item.split_once('/') else { return decimal(item, item) };
    let (top, bottom) = (decimal(top.trim(), item)?, decimal(bottom.trim(), item)?);
    if bottom.is_zero() {
        return Err(format!("{} is a division by zero.", quoted(item)).into());
    }
    Ok(top / bottom)
}

/// Reads `text`, which is all or part of `item`.
fn decimal(text: &str, item: &str) -> Reading<Exact> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = [whole, fraction].concat();
    let is_digits = !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit());
    let (true, Ok(exponent)) = (is_digits, exponent.parse::<i32>()) else {
        return Err(not_a_number(item));
    };
    if digits.len().saturating_add(exponent.unsigned_abs() as usize) > MOST_DIGITS {
        return Err(
            format!("{} has more digits than the limit of {MOST_DIGITS}.", quoted(item)).into()
        );
    }
    let size: BigInt = digits.parse().map_err(|_| not_a_number(item))?;
    let value =
        Exact::from(size) * Exact::from(BigInt::from(10)).pow(exponent - fraction.len() as i32);
    Ok(if mantissa.starts_with('-') { -value } else { value })
}

pub(crate) fn not_a_number(item: &str) -> Refusal {
    let spaced_numbers = item.contains(' ') && item.split(' ').all(starts_like_one);
    match (names_non_finite(item), spaced_numbers) {
        (true, _) => format!("{} is not a finite number.", quoted(item)),
        (_, true) => format!("{} is not one number. Is a comma missing?", quoted(item)),
        _ => format!("{} is not a number.", quoted(item)),
    }
    .into()
}

/// A whole number in a range. `name` is what the message calls it.
pub fn whole_number(typed: &Typed, name: &str, range: RangeInclusive<usize>) -> Reading<usize> {
    in_range(&typed.text, name, &range)
}

pub fn whole_numbers(
    typed: &mut Typed,
    name: &str,
    range: RangeInclusive<usize>,
) -> Reading<Vec<usize>> {
    list::items(typed)?.iter().map(|item| in_range(item, name, &range)).collect()
}

fn in_range(item: &str, name: &str, range: &RangeInclusive<usize>) -> Reading<usize> {
    let value = exact(item).ok().filter(Exact::is_integer);
    value.and_then(|value| value.numer().to_usize()).filter(|n| range.contains(n)).ok_or_else(
        || {
            let (least, most) = (grouped(*range.start()), grouped(*range.end()));
            let given = if item.is_empty() { "empty".into() } else { quoted(item) };
            format!("{name} must be a whole number from {least} to {most}, not {given}.").into()
        },
    )
}

pub fn exact_number(typed: &Typed) -> Reading<Exact> {
    match list::without_name(&typed.text) {
        "" => Err("Type a number, such as 2 or 1/2.".into()),
        text => exact(text),
    }
}

/// Numbers that are to be added exactly.
pub fn exact_numbers(typed: &mut Typed, limit: usize, things: &str) -> Reading<Vec<Exact>> {
    let numbers = numbers(typed, limit, things)?;
    check_denominators(&numbers)?;
    Ok(numbers)
}

pub(crate) fn numbers(typed: &mut Typed, limit: usize, things: &str) -> Reading<Vec<Exact>> {
    let items = list::items(typed)?;
    if items.is_empty() {
        return Err(format!("Type some {things}, such as 3, −1, 1/2.").into());
    }
    within_limit(items.len(), limit, things)?;
    items.iter().map(|item| exact(list::unquoted(item))).collect()
}

pub(crate) fn check_denominators<'a>(numbers: impl IntoIterator<Item = &'a Exact>) -> Reading<()> {
    let mut common = BigInt::one();
    for number in numbers {
        common *= (number * &common).denom();
        if common.bits() > MOST_DENOMINATOR_BITS {
            return Err(format!(
                "With {}, the common denominator passes the limit of 40 digits.",
                quoted(&as_typed(number))
            )
            .into());
        }
    }
    Ok(())
}
