//! Arithmetic on symbols.

use std::array;
use std::ops::{Add, Mul};

/// How many times each symbol occurs: the four blocks of a matrix, or the 16 products of blocks.
#[derive(Clone, Copy)]
pub(super) struct Tally<const N: usize>(pub(super) [i32; N]);

impl<const N: usize> Add for Tally<N> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(array::from_fn(|at| self.0[at] + other.0[at]))
    }
}

impl Mul for Tally<4> {
    type Output = Tally<16>;

    fn mul(self, other: Self) -> Tally<16> {
        Tally(array::from_fn(|at| self.0[at / 4] * other.0[at % 4]))
    }
}

impl<const N: usize> Tally<N> {
    pub(super) fn signed(self, is_added: bool) -> Self {
        if is_added { self } else { Self(self.0.map(|count| -count)) }
    }
}
