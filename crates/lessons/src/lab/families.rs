//! What can race in the lab, and how theory says it grows.

use crate::link::Link;

const MILLION: usize = 1 << 20;

/// nᵖᵒʷᵉʳ (log n)ˡᵒᵍˢ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Growth {
    pub(super) name: &'static str,
    pub(super) power: f64,
    logs: f64,
}

impl Growth {
    pub(super) fn at(self, n: f64) -> f64 {
        n.powf(self.power) * n.log2().powf(self.logs)
    }
}

const LOG: Growth = Growth { name: "log $n$", power: 0.0, logs: 1.0 };
const LINEAR: Growth = Growth { name: "$n$", power: 1.0, logs: 0.0 };
const N_LOG_N: Growth = Growth { name: "$n log n$", power: 1.0, logs: 1.0 };
const N_LOG2_N: Growth = Growth { name: "$n log^2 n$", power: 1.0, logs: 2.0 };
const KARATSUBA: Growth = Growth { name: "$n^(log_2 3)$", power: 1.584_962_500_721_156, logs: 0.0 };
const SQUARE: Growth = Growth { name: "$n^2$", power: 2.0, logs: 0.0 };
const STRASSEN: Growth = Growth { name: "$n^(log_2 7)$", power: 2.807_354_922_057_604, logs: 0.0 };
const CUBE: Growth = Growth { name: "$n^3$", power: 3.0, logs: 0.0 };

#[derive(Debug, PartialEq)]
pub struct Racer {
    pub id: &'static str,
    pub title: &'static str,
    growth: Growth,
    /// The shapes of input that make it quadratic.
    bad_shapes: &'static [&'static str],
    pub(super) has_cutoff: bool,
    /// The largest size whose working memory is reasonable.
    pub(super) most: usize,
}

impl Racer {
    pub(super) fn growth(&self, shape: &str) -> Growth {
        if self.bad_shapes.contains(&shape) { SQUARE } else { self.growth }
    }
}

const fn racer(id: &'static str, title: &'static str, growth: Growth) -> Racer {
    Racer { id, title, growth, bad_shapes: &[], has_cutoff: false, most: MILLION }
}

const fn with_cutoff(racer: Racer) -> Racer {
    Racer { has_cutoff: true, ..racer }
}

#[derive(Debug, PartialEq)]
pub struct Family {
    pub id: &'static str,
    pub title: &'static str,
    /// The operation that it is judged by.
    pub operation: &'static str,
    pub methods: &'static [Racer],
    /// Values and their names.
    pub shapes: &'static [(&'static str, &'static str)],
    /// The methods that race when a link names none.
    pub(super) usual: &'static str,
    pub(super) most: usize,
}

const ORDERS: &[(&str, &str)] = &[
    ("random", "random"),
    ("sorted", "sorted"),
    ("reversed", "reversed"),
    ("few", "8 distinct keys"),
];
const DIGITS: &[(&str, &str)] = &[("random", "random digits"), ("nines", "all nines")];

pub static FAMILIES: [Family; 10] = [
    Family {
        id: "sorts",
        title: "Sorts",
        operation: "comparisons",
        shapes: ORDERS,
        usual: "merge,quick,bubble",
        most: MILLION,
        methods: &[
            racer("merge", "Merge sort", N_LOG_N),
            racer("bottom-up", "Bottom-up merge", N_LOG_N),
            Racer {
                bad_shapes: &["sorted", "reversed"],
                ..racer("quick", "Quicksort, last pivot", N_LOG_N)
            },
            racer("quick-random", "Quicksort, random pivot", N_LOG_N),
            racer("odd-even", "Odd-even network", N_LOG2_N),
            racer("bubble", "Bubble sort", SQUARE),
            racer("counting", "Counting sort", LINEAR),
            racer("radix", "Radix sort", LINEAR),
        ],
    },
    Family {
        id: "selection",
        title: "Selection",
        operation: "comparisons",
        shapes: ORDERS,
        usual: "median-of-medians,quickselect,merge",
        most: MILLION,
        methods: &[
            racer("median-of-medians", "Median of medians", LINEAR),
            racer("quickselect", "Quickselect", LINEAR),
            racer("merge", "Merge sort", N_LOG_N),
        ],
    },
    Family {
        id: "closest-pair",
        title: "Closest pair",
        operation: "distances",
        shapes: &[("random", "in a square"), ("line", "on a vertical line")],
        usual: "divide,brute",
        most: MILLION,
        methods: &[racer("divide", "Divide", N_LOG_N), racer("brute", "Brute force", SQUARE)],
    },
    Family {
        id: "polynomial",
        title: "Multiplying polynomials",
        operation: "multiplications",
        shapes: DIGITS,
        usual: "schoolbook,karatsuba,fft",
        most: MILLION,
        methods: &[
            racer("schoolbook", "Schoolbook", SQUARE),
            racer("four-way", "Four-way", SQUARE),
            with_cutoff(racer("karatsuba", "Karatsuba", KARATSUBA)),
            racer("fft", "FFT", N_LOG_N),
        ],
    },
    Family {
        id: "integer",
        title: "Multiplying integers",
        operation: "multiplications",
        shapes: DIGITS,
        usual: "schoolbook,karatsuba,fft",
        most: MILLION,
        // The schoolbook method keeps every row, as on paper.
        methods: &[
            Racer { most: 2048, ..racer("schoolbook", "Schoolbook", SQUARE) },
            with_cutoff(racer("karatsuba", "Karatsuba", KARATSUBA)),
            racer("fft", "FFT", N_LOG_N),
        ],
    },
    Family {
        id: "matrix",
        title: "Multiplying matrices",
        operation: "multiplications",
        shapes: DIGITS,
        usual: "naive,strassen",
        most: 1024,
        methods: &[
            racer("naive", "Naive", CUBE),
            with_cutoff(racer("blocks", "Eight blocks", CUBE)),
            with_cutoff(racer("strassen", "Strassen", STRASSEN)),
        ],
    },
    Family {
        id: "transforms",
        title: "Transforms",
        operation: "additions",
        shapes: DIGITS,
        usual: "recursive,iterative,direct",
        most: MILLION,
        methods: &[
            racer("recursive", "Recursive FFT", N_LOG_N),
            racer("iterative", "Iterative FFT", N_LOG_N),
            racer("direct", "Direct DFT", SQUARE),
            racer("hadamard", "Fast Hadamard", N_LOG_N),
            racer("hadamard-direct", "Direct Hadamard", SQUARE),
        ],
    },
    Family {
        id: "search",
        title: "Binary search",
        operation: "comparisons",
        shapes: &[("absent", "target past the end")],
        usual: "binary",
        most: MILLION,
        methods: &[racer("binary", "Binary search", LOG)],
    },
    Family {
        id: "power",
        title: "Powers",
        operation: "multiplications",
        shapes: &[("power", "exponent n")],
        usual: "squaring,repeated",
        most: MILLION,
        methods: &[racer("squaring", "Squaring", LOG), racer("repeated", "Repeated", LINEAR)],
    },
    Family {
        id: "max-subarray",
        title: "Maximum subarray",
        operation: "additions",
        shapes: &[("random", "random")],
        usual: "divide",
        most: MILLION,
        methods: &[racer("divide", "Divide", N_LOG_N)],
    },
];

/// A race that runs this very method, if the lab has it.
pub(crate) fn race_of_method(lesson: &str, method: &str) -> Option<Link> {
    match (lesson, method) {
        ("merge-sort" | "sorting-network", "merge")
        | ("quicksort", "lomuto")
        | ("sorting-network", "custom")
        | ("integer", "addition")
        | ("recurrence" | "interpolation" | "bisection" | "roots-of-unity" | "fourier", _) => None,
        ("matrix", "blocks") => {
            Some(Link::parse("lab?family=matrix&methods=naive,blocks,strassen"))
        }
        _ => Some(race_for(lesson)),
    }
}

/// The race that a lesson leads to.
pub fn race_for(lesson: &str) -> Link {
    let settings = match lesson {
        "merge-sort" => "sorts&methods=merge,bottom-up,bubble",
        "quicksort" => "sorts&methods=merge,quick,quick-random&shape=sorted",
        "sorting-network" => "sorts&methods=merge,odd-even,bubble",
        "simple-sorts" => "sorts&methods=merge,bubble,counting,radix&count=all",
        "recurrence" | "polynomial" | "interpolation" => {
            "polynomial&methods=schoolbook,four-way,karatsuba,fft"
        }
        "binary-search" | "bisection" => "search",
        "roots-of-unity" | "fft" | "fourier" => "transforms",
        "hadamard" => "transforms&methods=hadamard,hadamard-direct",
        family => family,
    };
    Link::parse(&format!("{}?family={settings}", super::PAGE))
}
