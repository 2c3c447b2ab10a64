//! One method on one seeded input.

use crate::shape::Shape;
use cleave_algorithms::{Counter, Random};
use std::hint::black_box;

pub(crate) const DIGITS: &[(&str, &str)] =
    &[Shape::Random.named("random digits"), Shape::Nines.named("all nines")];

#[derive(Clone, Copy)]
pub struct Setting {
    pub shape: Shape,
    pub n: usize,
    pub cutoff: usize,
    pub seed: u32,
}

/// Runs a method once on its input: counted, or else at full speed.
pub type Runner = Box<dyn Fn(Option<&mut Counter>)>;

impl Setting {
    pub(crate) fn random(self) -> Random {
        Random::new(u64::from(self.seed) << 32 | self.n as u64)
    }

    /// An endless run of digits from 1 to 9.
    pub(crate) fn digits(self) -> impl FnMut() -> u8 {
        let mut random = self.random();
        move || if self.shape == Shape::Nines { 9 } else { 1 + random.below(9) as u8 }
    }
}

/// Makes a racer's `prepare` from its input and its run. It is a macro because the run is compiled
/// twice, once for each observer.
macro_rules! trial {
    ($make:expr, |$input:pat_param, $observer:ident| $run:expr) => {
        |setting| {
            let input = $make(setting);
            Box::new(move |counter| {
                let $input = std::hint::black_box(&input);
                match counter {
                    Some($observer) => $crate::trial::keep($run),
                    None => {
                        let $observer = &mut cleave_algorithms::Silent;
                        $crate::trial::keep($run)
                    }
                }
            })
        }
    };
}
pub(crate) use trial;

/// Keeps the optimiser from dropping work whose result is not used.
pub(crate) fn keep<T>(result: T) {
    black_box(result);
}

/// A method that works in place is given a copy, whose time counts.
pub(crate) fn on_copy<T: Clone>(values: &[T], change: impl FnOnce(&mut [T])) -> Vec<T> {
    let mut copy = values.to_vec();
    change(&mut copy);
    copy
}
