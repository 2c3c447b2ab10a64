//! Checks a network by the 0-1 principle: if it sorts all inputs of zeros and ones, it sorts all
//! inputs.
//!
//! The inputs are not tried one by one. A *pattern* has 0, 1 or “either” on each wire, and so stands
//! for many. A comparator turns a pattern into one pattern, unless it meets two eithers: they come
//! out as (either, 1) or as (0, 0). One branch has one either fewer and the other two fewer, so the
//! patterns number at most a Fibonacci number: 121,393 for 24 wires, against 2²⁴ inputs.

use crate::network::Comparator;

/// Failing inputs are sought on this many more wires at a time, so that an easy one is found early.
const WIRES_AT_A_TIME: usize = 8;

/// An input of zeros and ones that the network fails to sort, if there is one. It is the least, read
/// as a binary number with the first wire lowest. Time and memory can grow 1.62 times with every wire.
///
/// # Panics
/// If a comparator does not join two wires of the network, or there are more than 64 wires.
pub fn counterexample(wires: usize, comparators: &[Comparator]) -> Option<Vec<bool>> {
    assert!(wires <= 64, "the check takes at most 64 wires");
    let joins_two = |&Comparator { low, high }: &Comparator| low != high && low.max(high) < wires;
    assert!(comparators.iter().all(joins_two), "a comparator needs two wires of the network");

    // Whether it fails on some input that has these ones, and anything on its first `free` wires.
    let fails = |ones: u64, free: usize| {
        let mut patterns = Patterns::new(wires);
        patterns.push(Pattern { surely: ones, maybe: ones | lowest_bits(free) });
        for &comparator in comparators {
            patterns.apply(comparator);
        }
        patterns.may_be_unsorted()
    };
    let mut widths = (0..wires).step_by(WIRES_AT_A_TIME).chain([wires]);
    let free = widths.find(|&free| fails(0, free))?;
    let mut ones = 0;
    for wire in (0..free).rev() {
        if !fails(ones, wire) {
            ones |= 1 << wire;
        }
    }
    Some((0..wires).map(|wire| ones >> wire & 1 == 1).collect())
}

fn lowest_bits(count: usize) -> u64 {
    u64::MAX.unbounded_shr(64 - count as u32)
}

/// Sixty-four values side by side, each 0, 1 or either: the wires of one pattern, or one wire in many.
#[derive(Clone, Copy, Default)]
struct Pattern {
    /// The values that are 1.
    surely: u64,
    /// The values that are 1 or either.
    maybe: u64,
}

impl Pattern {
    fn either(self) -> u64 {
        self.maybe & !self.surely
    }

    fn copy_value(&mut self, to: usize, source: Self, from: usize) {
        self.surely |= (source.surely >> from & 1) << to;
        self.maybe |= (source.maybe >> from & 1) << to;
    }
}

/// Patterns in blocks of 64, with a word for each wire, so that a comparator acts on a block at once.
struct Patterns {
    wires: usize,
    count: usize,
    blocks: Vec<Vec<Pattern>>,
}

impl Patterns {
    fn new(wires: usize) -> Self {
        Self { wires, count: 0, blocks: Vec::new() }
    }

    fn push(&mut self, pattern: Pattern) {
        let block = self.count / 64;
        let lane = self.count % 64;
        if lane == 0 {
            self.blocks.push(vec![Pattern::default(); self.wires]);
        }
        for (wire, values) in self.blocks[block].iter_mut().enumerate() {
            values.copy_value(lane, pattern, wire);
        }
        self.count += 1;
    }

    fn apply(&mut self, Comparator { low, high }: Comparator) {
        let mut branches = Vec::new();
        for block in &mut self.blocks {
            let (a, b) = (block[low], block[high]);
            let two_eithers = a.either() & b.either();
            for lane in set_bits(two_eithers) {
                let mut zeros = Pattern::default();
                for wire in (0..self.wires).filter(|&wire| wire != low && wire != high) {
                    zeros.copy_value(wire, block[wire], lane);
                }
                branches.push(zeros);
            }
            // On zeros and ones, the smaller is AND and the larger is OR.
            block[low] = Pattern { surely: a.surely & b.surely, maybe: a.maybe & b.maybe };
            block[high] =
                Pattern { surely: a.surely | b.surely | two_eithers, maybe: a.maybe | b.maybe };
        }
        for branch in branches {
            self.push(branch);
        }
    }

    fn may_be_unsorted(&self) -> bool {
        let mut neighbours = self.blocks.iter().flat_map(|block| block.windows(2));
        neighbours.any(|pair| pair[0].maybe & !pair[1].surely != 0)
    }
}

fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(lowest)
    })
}
