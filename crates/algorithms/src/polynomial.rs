//! Products of polynomials, given by their coefficients from the lowest power up. The product by
//! the FFT is [`fft::multiply`](crate::fft::multiply).

use crate::halves::{Event, Sum};
use crate::{CountsOnly, Meter, Observer, Ring};

/// A step of the schoolbook method: pᵢqⱼ joins the coefficient of x^(i+j).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term<T> {
    /// The power of x in the first factor.
    pub i: usize,
    /// The power of x in the second factor.
    pub j: usize,
    /// pᵢqⱼ.
    pub product: T,
    /// The coefficient so far.
    pub sum: T,
}

/// Every coefficient times every other, summed by the power of x: the convolution.
pub fn schoolbook<T: Ring>(p: &[T], q: &[T], observer: &mut impl Observer<Term<T>>) -> Vec<T> {
    let coefficient = |k: usize| {
        let powers = (k + 1).saturating_sub(q.len())..p.len().min(k + 1);
        observer.call(powers.len(), |observer| {
            let mut sum = T::zero();
            for i in powers.clone() {
                let product = observer.mul(p[i].clone(), q[k - i].clone());
                sum = if i == powers.start {
                    product.clone()
                } else {
                    observer.add(sum, product.clone())
                };
                observer.step(|| Term { i, j: k - i, product, sum: sum.clone() });
            }
            sum
        })
    };
    (0..product_length(p, q)).map(coefficient).collect()
}

/// Splits both factors and multiplies every half by every half, which saves nothing. The shorter
/// factor is padded to the longer.
pub fn four_way<T: Ring>(p: &[T], q: &[T], observer: &mut impl Observer<Event<T>>) -> Vec<T> {
    with_equal_lengths(p, q, |p, q| four_products(p, q, observer))
}

/// Karatsuba's method: three products of half the length. The shorter factor is padded to the
/// longer.
///
/// ```
/// use cleave_algorithms::{Counter, Op, polynomial};
///
/// let mut counter = Counter::default();
/// assert_eq!(polynomial::karatsuba(&[1, 2, 3], &[3, 2, 2], &mut counter), [3, 8, 15, 10, 6]);
/// assert_eq!(counter.total(Op::Multiplication), 7);
/// ```
pub fn karatsuba<T: Ring>(p: &[T], q: &[T], observer: &mut impl Observer<Event<T>>) -> Vec<T> {
    karatsuba_above(1, p, q, observer)
}

/// [`karatsuba`], but factors of at most `cutoff` coefficients go to [`schoolbook`].
pub fn karatsuba_above<T: Ring>(
    cutoff: usize,
    p: &[T],
    q: &[T],
    observer: &mut impl Observer<Event<T>>,
) -> Vec<T> {
    with_equal_lengths(p, q, |p, q| three_products(p, q, cutoff.max(1), observer))
}

/// The lengths differ by at most one. Halves are never padded, so odd lengths cost n² too.
fn four_products<T: Ring>(p: &[T], q: &[T], observer: &mut impl Observer<Event<T>>) -> Vec<T> {
    let n = p.len().max(q.len());
    if p.is_empty() || q.is_empty() {
        return Vec::new();
    }
    observer.call(n, |observer| {
        if n == 1 {
            return directly(p, q, observer);
        }
        let m = n / 2;
        let (p0, p1) = p.split_at(m);
        let (q0, q1) = q.split_at(m);
        observer.step(|| Event::Split([p.to_vec(), q.to_vec()], m));
        let low = four_products(p0, q0, observer);
        let mut middle = four_products(p0, q1, observer);
        let other = four_products(p1, q0, observer);
        let high = four_products(p1, q1, observer);
        add_at(&mut middle, 0, &other, observer);
        observer.step(|| Event::Middle(middle.clone()));
        assemble(low, &middle, &high, m, observer)
    })
}

fn three_products<T: Ring>(
    p: &[T],
    q: &[T],
    cutoff: usize,
    observer: &mut impl Observer<Event<T>>,
) -> Vec<T> {
    observer.call(p.len(), |observer| {
        if p.len() <= cutoff {
            return directly(p, q, observer);
        }
        let m = p.len() / 2;
        let (p0, p1) = p.split_at(m);
        let (q0, q1) = q.split_at(m);
        observer.step(|| Event::Split([p.to_vec(), q.to_vec()], m));
        let (mut p_sum, mut q_sum) = (p1.to_vec(), q1.to_vec());
        add_at(&mut p_sum, 0, p0, observer);
        add_at(&mut q_sum, 0, q0, observer);
        observer.step(|| Event::Sums(Box::new([Sum::plain(&p_sum), Sum::plain(&q_sum)])));
        let low = three_products(p0, q0, cutoff, observer);
        let high = three_products(p1, q1, cutoff, observer);
        let mut middle = three_products(&p_sum, &q_sum, cutoff, observer);
        for corner in [&low, &high] {
            for (whole, part) in middle.iter_mut().zip(corner) {
                *whole = observer.sub(whole.clone(), part.clone());
            }
        }
        observer.step(|| Event::Middle(middle.clone()));
        assemble(low, &middle, &high, m, observer)
    })
}

fn directly<T: Ring>(p: &[T], q: &[T], observer: &mut impl Observer<Event<T>>) -> Vec<T> {
    let product = schoolbook(p, q, &mut CountsOnly(observer));
    observer.step(|| Event::Direct([p.to_vec(), q.to_vec()], product.clone()));
    product
}

/// low + middle·xᵐ + high·x²ᵐ.
fn assemble<T: Ring>(
    mut low: Vec<T>,
    middle: &[T],
    high: &[T],
    m: usize,
    observer: &mut impl Observer<Event<T>>,
) -> Vec<T> {
    add_at(&mut low, m, middle, observer);
    add_at(&mut low, 2 * m, high, observer);
    observer.step(|| Event::Assemble(Sum::plain(&low)));
    low
}

/// Adds `part`·x^`shift`. Places that only one of them has cost nothing.
fn add_at<T: Ring>(total: &mut Vec<T>, shift: usize, part: &[T], meter: &mut impl Meter) {
    for (at, value) in (shift..).zip(part) {
        match total.get_mut(at) {
            Some(sum) => *sum = meter.add(sum.clone(), value.clone()),
            None => total.push(value.clone()),
        }
    }
}

fn product_length<T>(p: &[T], q: &[T]) -> usize {
    if p.is_empty() || q.is_empty() { 0 } else { p.len() + q.len() - 1 }
}

fn with_equal_lengths<T: Ring>(
    p: &[T],
    q: &[T],
    multiply: impl FnOnce(&[T], &[T]) -> Vec<T>,
) -> Vec<T> {
    let length = product_length(p, q);
    let [long_p, long_q] = [p, q].map(|factor| {
        let mut padded = factor.to_vec();
        padded.resize(p.len().max(q.len()), T::zero());
        padded
    });
    let mut product = if length == 0 { Vec::new() } else { multiply(&long_p, &long_q) };
    product.truncate(length);
    product
}
