//! Matrix products: by the definition, by eight products of blocks, and by Strassen's seven.

use crate::{CountsOnly, Meter, Observer, Ring};
use std::ops::Index;

/// A rectangular matrix, indexed by `(row, column)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix<T> {
    rows: usize,
    columns: usize,
    entries: Vec<T>,
}

impl<T> Matrix<T> {
    /// Builds a matrix row by row.
    pub fn from_fn(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let entries = (0..rows * columns).map(|at| entry(at / columns, at % columns)).collect();
        Self { rows, columns, entries }
    }

    /// The number of rows and the number of columns.
    pub fn shape(&self) -> (usize, usize) {
        (self.rows, self.columns)
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    fn index(&self, (row, column): (usize, usize)) -> &T {
        &self.entries[row * self.columns..][..self.columns][column]
    }
}

impl<T: Ring> Matrix<T> {
    /// Cut down, or padded with zeros.
    fn resized(&self, rows: usize, columns: usize) -> Self {
        let entry =
            |i, j| if i < self.rows && j < self.columns { self[(i, j)].clone() } else { T::zero() };
        Self::from_fn(rows, columns, entry)
    }

    fn quadrants(&self) -> [Self; 4] {
        let half = self.rows / 2;
        [0, 1, 2, 3].map(|at| {
            Self::from_fn(half, half, |i, j| self[(at / 2 * half + i, at % 2 * half + j)].clone())
        })
    }

    fn from_quadrants(blocks: &[Self; 4]) -> Self {
        let half = blocks[0].rows;
        Self::from_fn(2 * half, 2 * half, |i, j| {
            blocks[i / half * 2 + j / half][(i % half, j % half)].clone()
        })
    }
}

/// A block or a product, by its index, with its sign in a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signed {
    /// Added.
    Plus(usize),
    /// Subtracted.
    Minus(usize),
}

/// A recipe for the product of two 2×2 matrices of blocks. Blocks are numbered row by row, and
/// every sum starts with a plus.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scheme {
    /// For each product, the blocks of A and the blocks of B that are summed for its two factors.
    pub products: &'static [[&'static [Signed]; 2]],
    /// For each block of the result, the products that are summed for it.
    pub quadrants: [&'static [Signed]; 4],
}

use Signed::{Minus, Plus};
const X11: usize = 0;
const X12: usize = 1;
const X21: usize = 2;
const X22: usize = 3;

/// The definition, applied to blocks: eight products and four additions.
pub static BLOCKS: Scheme = Scheme {
    products: &[
        [&[Plus(X11)], &[Plus(X11)]],
        [&[Plus(X12)], &[Plus(X21)]],
        [&[Plus(X11)], &[Plus(X12)]],
        [&[Plus(X12)], &[Plus(X22)]],
        [&[Plus(X21)], &[Plus(X11)]],
        [&[Plus(X22)], &[Plus(X21)]],
        [&[Plus(X21)], &[Plus(X12)]],
        [&[Plus(X22)], &[Plus(X22)]],
    ],
    quadrants: [&[Plus(0), Plus(1)], &[Plus(2), Plus(3)], &[Plus(4), Plus(5)], &[Plus(6), Plus(7)]],
};

/// Strassen's seven products and eighteen additions.
pub static STRASSEN: Scheme = Scheme {
    products: &[
        [&[Plus(X11), Plus(X22)], &[Plus(X11), Plus(X22)]],
        [&[Plus(X21), Plus(X22)], &[Plus(X11)]],
        [&[Plus(X11)], &[Plus(X12), Minus(X22)]],
        [&[Plus(X22)], &[Plus(X21), Minus(X11)]],
        [&[Plus(X11), Plus(X12)], &[Plus(X22)]],
        [&[Plus(X21), Minus(X11)], &[Plus(X11), Plus(X12)]],
        [&[Plus(X12), Minus(X22)], &[Plus(X21), Plus(X22)]],
    ],
    quadrants: [
        &[Plus(0), Plus(3), Minus(4), Plus(6)],
        &[Plus(2), Plus(4)],
        &[Plus(1), Plus(3)],
        &[Plus(0), Minus(1), Plus(2), Plus(5)],
    ],
};

/// A step of a matrix product.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<T> {
    /// With indices i, j and k, the sum for entry (i, j) takes in aᵢₖbₖⱼ, and comes to this.
    Term([usize; 3], T),
    /// A call cuts its two factors into blocks.
    Split(Box<[Matrix<T>; 2]>),
    /// A call multiplies two numbers, and gets the third.
    Single(Box<[T; 3]>),
    /// The factors of the product with this index are formed.
    Factors(usize),
    /// The block of the result with this index is summed.
    Quadrant(usize, Matrix<T>),
}

/// Each entry as a row times a column.
///
/// # Panics
/// If `a` has not as many columns as `b` has rows.
pub fn naive<T: Ring>(
    a: &Matrix<T>,
    b: &Matrix<T>,
    observer: &mut impl Observer<Event<T>>,
) -> Matrix<T> {
    assert_eq!(a.columns, b.rows, "the shapes do not fit");
    Matrix::from_fn(a.rows, b.columns, |i, j| {
        observer.call(a.columns, |observer| {
            let mut sum = T::zero();
            for k in 0..a.columns {
                let product = observer.mul(a[(i, k)].clone(), b[(k, j)].clone());
                sum = if k == 0 { product } else { observer.add(sum, product) };
                observer.step(|| Event::Term([i, j, k], sum.clone()));
            }
            sum
        })
    })
}

/// Applies a scheme down to single entries. Both factors are padded to a square whose side is a
/// power of 2.
///
/// ```
/// use cleave_algorithms::matrix::{self, Matrix};
/// use cleave_algorithms::{Counter, Op};
///
/// let (a, mut counter) = (Matrix::from_fn(4, 4, |i, j| (i + j) as i32), Counter::default());
/// let square = matrix::by_blocks(&a, &a, &matrix::STRASSEN, &mut counter);
/// assert_eq!((square[(0, 0)], counter.total(Op::Multiplication)), (14, 49));
/// ```
///
/// # Panics
/// If `a` has not as many columns as `b` has rows.
pub fn by_blocks<T: Ring>(
    a: &Matrix<T>,
    b: &Matrix<T>,
    scheme: &Scheme,
    observer: &mut impl Observer<Event<T>>,
) -> Matrix<T> {
    by_blocks_above(1, a, b, scheme, observer)
}

/// [`by_blocks`], but blocks whose side is at most `cutoff` go to [`naive`], with no steps.
///
/// # Panics
/// If `a` has not as many columns as `b` has rows.
pub fn by_blocks_above<T: Ring>(
    cutoff: usize,
    a: &Matrix<T>,
    b: &Matrix<T>,
    scheme: &Scheme,
    observer: &mut impl Observer<Event<T>>,
) -> Matrix<T> {
    assert_eq!(a.columns, b.rows, "the shapes do not fit");
    let n = a.rows.max(a.columns).max(b.columns).next_power_of_two();
    multiply(&a.resized(n, n), &b.resized(n, n), scheme, cutoff, observer)
        .resized(a.rows, b.columns)
}

fn multiply<T: Ring>(
    a: &Matrix<T>,
    b: &Matrix<T>,
    scheme: &Scheme,
    cutoff: usize,
    observer: &mut impl Observer<Event<T>>,
) -> Matrix<T> {
    observer.call(a.rows, |observer| {
        if let ([x], [y]) = (&a.entries[..], &b.entries[..]) {
            let product = observer.mul(x.clone(), y.clone());
            observer.step(|| Event::Single(Box::new([x.clone(), y.clone(), product.clone()])));
            return Matrix { rows: 1, columns: 1, entries: vec![product] };
        }
        if a.rows <= cutoff {
            return naive(a, b, &mut CountsOnly(observer));
        }
        observer.step(|| Event::Split(Box::new([a.clone(), b.clone()])));
        let (a, b) = (a.quadrants(), b.quadrants());
        let mut products = Vec::new();
        for (index, [from_a, from_b]) in scheme.products.iter().enumerate() {
            let left = sum(&a, from_a, observer);
            let right = sum(&b, from_b, observer);
            observer.step(|| Event::Factors(index));
            products.push(multiply(&left, &right, scheme, cutoff, observer));
        }
        Matrix::from_quadrants(&[0, 1, 2, 3].map(|index| {
            let block = sum(&products, scheme.quadrants[index], observer);
            observer.step(|| Event::Quadrant(index, block.clone()));
            block
        }))
    })
}

fn sum<T: Ring>(blocks: &[Matrix<T>], terms: &[Signed], meter: &mut impl Meter) -> Matrix<T> {
    let (Plus(first) | Minus(first)) = terms[0];
    let mut total = blocks[first].clone();
    for term @ (Plus(index) | Minus(index)) in terms[1..].iter().copied() {
        for (entry, other) in total.entries.iter_mut().zip(&blocks[index].entries) {
            *entry = match term {
                Plus(_) => meter.add(entry.clone(), other.clone()),
                Minus(_) => meter.sub(entry.clone(), other.clone()),
            };
        }
    }
    total
}
