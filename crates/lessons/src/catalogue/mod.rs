//! The lessons, in course order.

mod binary_search;
mod bisection;
mod closest_pair;
mod fft;
mod fourier;
mod hadamard;
mod integer;
mod interpolation;
mod matrix;
mod max_subarray;
mod merge_sort;
mod polynomial;
mod power;
mod quicksort;
mod recurrence;
mod roots_of_unity;
mod selection;
mod simple_sorts;
mod sorting_network;

use cleave_engine::Lesson;

/// The parts of the course, each with its lessons.
pub static COURSE: &[(&str, &[&Lesson])] = &[
    (
        "Sorting and selection",
        &[
            &merge_sort::LESSON,
            &quicksort::LESSON,
            &sorting_network::LESSON,
            &simple_sorts::LESSON,
            &selection::LESSON,
        ],
    ),
    (
        "Recurrences and small classics",
        &[
            &recurrence::LESSON,
            &binary_search::LESSON,
            &power::LESSON,
            &bisection::LESSON,
            &max_subarray::LESSON,
            &closest_pair::LESSON,
        ],
    ),
    ("Multiplication", &[&polynomial::LESSON, &integer::LESSON, &matrix::LESSON]),
    (
        "Transforms",
        &[
            &interpolation::LESSON,
            &roots_of_unity::LESSON,
            &fft::LESSON,
            &hadamard::LESSON,
            &fourier::LESSON,
        ],
    ),
];
