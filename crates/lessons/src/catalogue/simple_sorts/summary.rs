//! Every sort of the course, run on the same keys.

use super::{Addresses, MOST_BUCKETS};
use crate::shared::keys::Keys;
use cleave_algorithms::distribution::{counting_sort, radix_sort};
use cleave_algorithms::quicksort::{self, Pivot, Scheme};
use cleave_algorithms::{Counter, merge_sort, network};
use cleave_engine::prelude::*;
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sort {
    Bubble,
    Counting,
    Radix,
    Merge,
    Quick,
    OddEven,
}

/// Each sort's name, its time and extra space, and whether it is stable and oblivious.
const SORTS: [(Sort, &str, [&str; 4]); 6] = [
    (Sort::Bubble, "bubble", ["𝑛²", "1", "yes", "yes"]),
    (Sort::Counting, "counting", ["𝑛 + 𝑘", "𝑛 + 𝑘", "yes", "no"]),
    (Sort::Radix, "radix", ["𝑑(𝑛 + 𝑏)", "𝑛 + 𝑏", "yes", "no"]),
    (Sort::Merge, "merge sort", ["𝑛 log 𝑛", "𝑛", "yes", "no"]),
    (Sort::Quick, "quicksort", ["𝑛 log 𝑛 to 𝑛²", "log 𝑛 to 𝑛", "no", "no"]),
    (Sort::OddEven, "odd-even", ["𝑛 log² 𝑛", "1", "no", "yes"]),
];

impl Sort {
    /// Its comparisons, swaps and moves, if it takes these keys.
    fn counts(self, keys: &Keys, base: u64) -> Option<[usize; 3]> {
        let tokens = &mut keys.tokens();
        let counter = &mut Counter::default();
        match self {
            Self::Bubble => network::bubble_sort(tokens, counter),
            Self::Counting => {
                let at = Addresses::of(keys, true).ok().filter(|at| at.largest() < MOST_BUCKETS)?;
                let buckets = at.largest() as usize + 1;
                counting_sort(tokens, buckets, |token| at.value(token) as usize, counter);
            }
            Self::Radix => {
                let at = Addresses::of(keys, false).ok()?;
                radix_sort(tokens, base, |token| at.value(token), counter);
            }
            Self::Merge => merge_sort::top_down(tokens, counter),
            Self::Quick => quicksort::sort(tokens, Scheme::TwoScan, Pivot::Last, counter),
            Self::OddEven => network::odd_even_sort(tokens, counter),
        }
        Some([Op::Comparison, Op::Swap, Op::Move].map(|op| counter.total(op) as usize))
    }
}

pub(super) fn table(keys: &Keys, current: Sort, base: u64) -> Stage {
    let part = |title: &str, share, headings: &[&str], text: &dyn Fn(usize, usize) -> String| {
        let entry = |row: usize, column| {
            let tone = if SORTS[row].0 == current { Tone::Active } else { Tone::Plain };
            (Entry::Text(text(row, column).into()), tone)
        };
        let table = Table::new((SORTS.len(), headings.len()), (0, 0), entry)
            .with_row_names(|row| SORTS[row].1)
            .with_column_names(|column| headings[column]);
        Stage::panel(title, share, table)
    };
    let counts = SORTS.map(|(sort, ..)| sort.counts(keys, base));
    let measured = |row: usize, column: usize| {
        counts[row].map_or("–".into(), |counts| grouped(counts[column]))
    };
    let property = |row: usize, column: usize| SORTS[row].2[column].into();
    Stage::row(
        1.3,
        vec![
            part("On these keys", 1.0, &["comparisons", "swaps", "moves"], &measured).essential(),
            part("In general", 1.4, &["time", "extra space", "stable", "oblivious"], &property),
        ],
    )
}
