//! From coefficients to values and back, in any field. Coefficients go from the lowest power up.

use crate::{Meter, Observer};
use num_traits::Num;

/// A step of evaluation or interpolation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<T> {
    /// Horner's rule takes in the coefficient of this power, and comes to this value.
    Horner(usize, T),
    /// Lagrange's method builds the polynomial that is 0 at every point but this one, where it has
    /// the last value.
    Basis(usize, Vec<T>, T),
    /// That polynomial is scaled to go through its point.
    Scaled(usize, Vec<T>),
    /// It joins the sum, which comes to this.
    Summed(usize, Vec<T>),
    /// This row of the Vandermonde system is written, with its right-hand side last.
    Row(usize, Vec<T>),
    /// The row with the first index loses a multiple of the row with the second, and comes to this.
    Eliminate([usize; 2], T, Vec<T>),
    /// The coefficient of this power is found.
    Solved(usize, T),
    /// Both linear factors are evaluated at the point with this index among 0, 1 and −1.
    Evaluated(usize, [T; 2]),
    /// Their values there are multiplied.
    Multiplied(usize, T),
}

/// The value of a polynomial at `x`, by Horner's rule.
pub fn horner<T: Num + Clone>(
    coefficients: &[T],
    x: &T,
    observer: &mut impl Observer<Event<T>>,
) -> T {
    let mut value = T::zero();
    for (power, coefficient) in coefficients.iter().enumerate().rev() {
        value = if power + 1 == coefficients.len() {
            coefficient.clone()
        } else {
            let shifted = observer.mul(value, x.clone());
            observer.add(shifted, coefficient.clone())
        };
        observer.step(|| Event::Horner(power, value.clone()));
    }
    value
}

/// The polynomial through the points, as a sum of one polynomial for each point.
///
/// # Panics
/// If two points share an x.
pub fn lagrange<T: Num + Clone>(
    points: &[(T, T)],
    observer: &mut impl Observer<Event<T>>,
) -> Vec<T> {
    check_distinct(points);
    let mut total = Vec::new();
    for (j, (x, y)) in points.iter().enumerate() {
        observer.call(points.len(), |observer| {
            let mut basis = vec![T::one()];
            let mut height = T::one();
            for (_, (root, _)) in points.iter().enumerate().filter(|(other, _)| *other != j) {
                times_x_minus(&mut basis, root, observer);
                let distance = observer.sub(x.clone(), root.clone());
                height = observer.mul(height, distance);
            }
            observer.step(|| Event::Basis(j, basis.clone(), height.clone()));
            let weight = observer.div(y.clone(), height);
            let scaled: Vec<_> =
                basis.into_iter().map(|c| observer.mul(c, weight.clone())).collect();
            observer.step(|| Event::Scaled(j, scaled.clone()));
            total = match j {
                0 => scaled,
                _ => total.drain(..).zip(scaled).map(|(sum, c)| observer.add(sum, c)).collect(),
            };
            observer.step(|| Event::Summed(j, total.clone()));
        });
    }
    total
}

fn check_distinct<T: PartialEq>(points: &[(T, T)]) {
    for (index, (x, _)) in points.iter().enumerate() {
        assert!(points[..index].iter().all(|(earlier, _)| earlier != x), "two points share an x");
    }
}

fn times_x_minus<T: Num + Clone>(polynomial: &mut Vec<T>, root: &T, meter: &mut impl Meter) {
    polynomial.insert(0, T::zero());
    for power in 0..polynomial.len() - 1 {
        let product = meter.mul(polynomial[power + 1].clone(), root.clone());
        polynomial[power] = meter.sub(polynomial[power].clone(), product);
    }
}

/// The polynomial through the points, by Gaussian elimination on the Vandermonde system. No pivot
/// is zero, since each leading minor is a Vandermonde determinant too.
///
/// # Panics
/// If two points share an x.
pub fn vandermonde<T: Num + Clone>(
    points: &[(T, T)],
    observer: &mut impl Observer<Event<T>>,
) -> Vec<T> {
    check_distinct(points);
    let n = points.len();
    let mut rows = Vec::new();
    for (index, (x, y)) in points.iter().enumerate() {
        let mut row = vec![T::one()];
        for power in 1..n {
            row.push(observer.mul(row[power - 1].clone(), x.clone()));
        }
        row.push(y.clone());
        observer.step(|| Event::Row(index, row.clone()));
        rows.push(row);
    }
    for pivot in 0..n {
        let (above, below) = rows.split_at_mut(pivot + 1);
        observer.call(n - pivot, |observer| {
            for (index, row) in (pivot + 1..).zip(below) {
                let factor = observer.div(row[pivot].clone(), above[pivot][pivot].clone());
                row[pivot] = T::zero();
                for column in pivot + 1..=n {
                    let product = observer.mul(factor.clone(), above[pivot][column].clone());
                    row[column] = observer.sub(row[column].clone(), product);
                }
                observer.step(|| Event::Eliminate([index, pivot], factor, row.clone()));
            }
        });
    }
    let mut coefficients = vec![T::zero(); n];
    for (power, row) in rows.iter().enumerate().rev() {
        let mut rest = row[n].clone();
        for known in power + 1..n {
            let product = observer.mul(row[known].clone(), coefficients[known].clone());
            rest = observer.sub(rest, product);
        }
        coefficients[power] = observer.div(rest, row[power].clone());
        observer.step(|| Event::Solved(power, coefficients[power].clone()));
    }
    coefficients
}

/// The determinant of the Vandermonde matrix: the product of all differences xⱼ − xᵢ with i < j.
pub fn determinant<T: Num + Clone>(points: &[(T, T)]) -> T {
    let pairs = (0..points.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
    pairs.fold(T::one(), |product, (i, j)| product * (points[j].0.clone() - points[i].0.clone()))
}

/// The product of two linear polynomials in three multiplications, through its values at 0, 1 and −1.
pub fn linear_product<T: Num + Clone>(
    p: &[T; 2],
    q: &[T; 2],
    observer: &mut impl Observer<Event<T>>,
) -> [T; 3] {
    let [at_zero, at_one, at_minus_one] = [0, 1, 2].map(|point| {
        let [p, q] = [p, q].map(|[constant, slope]| match point {
            0 => constant.clone(),
            1 => observer.add(constant.clone(), slope.clone()),
            _ => observer.sub(constant.clone(), slope.clone()),
        });
        observer.step(|| Event::Evaluated(point, [p.clone(), q.clone()]));
        let product = observer.mul(p, q);
        observer.step(|| Event::Multiplied(point, product.clone()));
        product
    });
    let two = T::one() + T::one();
    observer.step(|| Event::Solved(0, at_zero.clone()));
    let odd = observer.sub(at_one.clone(), at_minus_one.clone());
    let linear = observer.scale(odd, two.clone());
    observer.step(|| Event::Solved(1, linear.clone()));
    let even = observer.add(at_one, at_minus_one);
    let even = observer.scale(even, two);
    let square = observer.sub(even, at_zero.clone());
    observer.step(|| Event::Solved(2, square.clone()));
    [at_zero, linear, square]
}
