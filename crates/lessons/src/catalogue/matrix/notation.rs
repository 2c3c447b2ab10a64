//! How blocks, products and their signs are written.

use cleave_algorithms::matrix::Signed;

/// A term's index, and whether it is added.
pub(super) fn parts(term: Signed) -> (usize, bool) {
    match term {
        Signed::Plus(index) => (index, true),
        Signed::Minus(index) => (index, false),
    }
}

/// Maths markup for a block of A, B or C, or for a product M.
pub(super) fn symbol(letter: char, index: usize) -> String {
    if letter == 'M' {
        format!("M_{}", index + 1)
    } else {
        format!("{letter}_{}{}", index / 2 + 1, index % 2 + 1)
    }
}

/// Maths markup for a sum of blocks or products.
pub(super) fn sum_maths(letter: char, terms: &[Signed]) -> String {
    let term = |(at, &term): (usize, &Signed)| {
        let (index, is_added) = parts(term);
        let sign = match (at, is_added) {
            (0, true) => "",
            (0, false) => "−",
            (_, true) => " + ",
            (_, false) => " − ",
        };
        format!("{sign}{}", symbol(letter, index))
    };
    terms.iter().enumerate().map(term).collect()
}

pub(super) fn product_maths([from_a, from_b]: [&[Signed]; 2]) -> String {
    let factor = |letter, terms: &[Signed]| match terms {
        [Signed::Plus(_)] => sum_maths(letter, terms),
        _ => format!("({})", sum_maths(letter, terms)),
    };
    format!("{} {}", factor('A', from_a), factor('B', from_b))
}
