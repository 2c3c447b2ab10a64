//! The Fourier and Hadamard transforms.

use crate::growth::Growth;
use crate::racer::{Family, MILLION, Racer};
use crate::trial::{DIGITS, Setting, on_copy, trial};
use cleave_algorithms::fft::{self, Method};
use cleave_algorithms::num_complex::Complex64;
use cleave_algorithms::roots::Sign;
use cleave_algorithms::{Observer, Op, hadamard};

pub(crate) const TRANSFORMS: Family = Family {
    id: "transforms",
    title: "Transforms",
    op: Op::Addition,
    operation: "additions",
    shapes: DIGITS,
    usual: "recursive,iterative,direct",
    most: MILLION,
    methods: &[
        Racer::new(
            "recursive",
            "Recursive FFT",
            Growth::N_LOG_N,
            trial!(signal, |values, observer| forward(values, Method::Recursive, observer)),
        ),
        Racer::new(
            "iterative",
            "Iterative FFT",
            Growth::N_LOG_N,
            trial!(signal, |values, observer| forward(values, Method::Iterative, observer)),
        ),
        Racer::new(
            "direct",
            "Direct DFT",
            Growth::SQUARE,
            trial!(signal, |values, observer| forward(values, Method::Direct, observer)),
        ),
        Racer::new(
            "hadamard",
            "Fast Hadamard",
            Growth::N_LOG_N,
            trial!(signal, |x, observer| on_copy(x, |x| hadamard::fast(x, observer))),
        ),
        Racer::new(
            "hadamard-direct",
            "Direct Hadamard",
            Growth::SQUARE,
            trial!(signal, |values, observer| hadamard::direct(values, observer)),
        ),
    ],
};

fn signal(setting: Setting) -> Vec<Complex64> {
    let mut digit = setting.digits();
    (0..setting.n).map(|_| f64::from(digit()).into()).collect()
}

fn forward(
    values: &[Complex64],
    method: Method,
    observer: &mut impl Observer<fft::Event>,
) -> Vec<Complex64> {
    on_copy(values, |values| fft::forward(values, method, Sign::Plus, observer))
}
