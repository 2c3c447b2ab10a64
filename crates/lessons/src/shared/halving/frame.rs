//! All that one call of a product by halves computes, and how much of it is known yet.

use super::{Halving, Step};
use cleave_algorithms::halves::{Event, Sum};
use cleave_engine::prelude::*;
use cleave_text::algebra::maths_as_label;

/// One of the smaller products.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Low,
    LowByHigh,
    HighByLow,
    High,
    /// The product of the sums.
    Whole,
}

impl Part {
    pub(super) fn maths(self, [p, q]: [&str; 2]) -> String {
        match self {
            Self::Low => format!("{p}_0 {q}_0"),
            Self::LowByHigh => format!("{p}_0 {q}_1"),
            Self::HighByLow => format!("{p}_1 {q}_0"),
            Self::High => format!("{p}_1 {q}_1"),
            Self::Whole => format!("({p}_0 + {p}_1)({q}_0 + {q}_1)"),
        }
    }

    /// Karatsuba's pseudocode has a letter for each of its parts.
    pub(super) fn short_maths(self, letters: [&str; 2], is_karatsuba: bool) -> String {
        match self {
            Self::Low if is_karatsuba => "L".into(),
            Self::High if is_karatsuba => "H".into(),
            Self::Whole => "W".into(),
            Self::Low | Self::High | Self::LowByHigh | Self::HighByLow => self.maths(letters),
        }
    }

    pub(super) fn label(self, letters: [&str; 2]) -> String {
        maths_as_label(&self.maths(letters))
    }

    pub(super) fn letter(self) -> Option<&'static str> {
        match self {
            Self::Low => Some("𝐿"),
            Self::High => Some("𝐻"),
            Self::Whole => Some("𝑊"),
            Self::LowByHigh | Self::HighByLow => None,
        }
    }

    pub(super) fn tone(self) -> Tone {
        match self {
            Self::Low => Tone::First,
            Self::High => Tone::Second,
            Self::LowByHigh | Self::HighByLow | Self::Whole => Tone::Special,
        }
    }
}

/// A value, and how the step at which it is found compares with the step on show.
#[derive(Clone, Copy)]
pub(super) struct Found<T> {
    pub(super) value: T,
    pub(super) is_known: bool,
    pub(super) is_new: bool,
}

pub(super) struct Frame<'a> {
    pub(super) factors: &'a [Vec<Exact>; 2],
    pub(super) m: usize,
    pub(super) sums: Option<Found<&'a [Sum<Exact>; 2]>>,
    parts: Vec<(Part, Found<&'a [Exact]>)>,
    pub(super) middle: Found<&'a [Exact]>,
    pub(super) product: Found<&'a Sum<Exact>>,
}

#[expect(clippy::wildcard_enum_match_arm, reason = "it picks out some events")]
pub(super) fn result(Step(event): &Step) -> &[Exact] {
    match event {
        Event::Direct(_, product) | Event::Assemble(Sum { places: product, .. }) => product,
        _ => &[],
    }
}

impl<'a> Frame<'a> {
    /// There is none when the whole run is a single multiplication.
    #[expect(clippy::wildcard_enum_match_arm, reason = "it picks out some events")]
    pub(super) fn of(now: &Moment<'a, Halving>, call: usize, is_karatsuba: bool) -> Option<Self> {
        fn found<T>(value: T, at: usize, now: usize) -> Found<T> {
            Found { value, is_known: now >= at, is_new: now == at }
        }
        let calls = &now.timeline().calls;
        let mut split = None;
        let mut sums = None;
        let mut middle = None;
        let mut product = None;
        for (step, Step(event)) in now.own_events(call) {
            match event {
                Event::Split(factors, m) => split = Some((factors, *m)),
                Event::Sums(both) => sums = Some(found(&**both, step, now.step)),
                Event::Middle(places) => middle = Some(found(&places[..], step, now.step)),
                Event::Assemble(sum) => product = Some(found(sum, step, now.step)),
                _ => {}
            }
        }
        let (factors, m) = split?;
        let [has_high_p, has_high_q] = [0, 1].map(|which| factors[which].len() > m);
        let made: &[_] = if is_karatsuba {
            &[(Part::Low, true), (Part::High, true), (Part::Whole, true)]
        } else {
            &[
                (Part::Low, true),
                (Part::LowByHigh, has_high_q),
                (Part::HighByLow, has_high_p),
                (Part::High, has_high_p && has_high_q),
            ]
        };
        let part = |(&(part, _), &child): (&(Part, bool), &usize)| {
            let last = calls[child].last;
            (part, found(now.trace.event(last).map_or(&[][..], result), last, now.step))
        };
        let parts = made
            .iter()
            .filter(|(_, is_made)| *is_made)
            .zip(&calls[call].children)
            .map(part)
            .collect();
        Some(Self { factors, m, sums, parts, middle: middle?, product: product? })
    }

    pub(super) fn length(&self) -> usize {
        self.factors[0].len().max(self.factors[1].len())
    }

    pub(super) fn part(&self, wanted: Part) -> Option<Found<&'a [Exact]>> {
        self.parts.iter().find(|(part, _)| *part == wanted).map(|(_, found)| *found)
    }

    /// The part that its call with this index finds.
    pub(super) fn part_made(&self, index: usize) -> Option<Part> {
        self.parts.get(index).map(|(part, _)| *part)
    }

    pub(super) fn running_part(&self) -> Option<Part> {
        self.parts.iter().find(|(_, found)| found.is_new).map(|(part, _)| *part)
    }

    /// From Karatsuba's sums until the parts are put together, the square stands for their product.
    pub(super) fn has_dropped_weights(&self) -> bool {
        self.has_merged() && !self.product.is_known
    }

    /// A part's name, with the letter that Karatsuba's pseudocode has for it.
    pub(super) fn name(&self, part: Part, letters: [&str; 2]) -> String {
        match part.letter() {
            Some(letter) if self.sums.is_some() => format!("{letter} = {}", part.label(letters)),
            _ => part.label(letters),
        }
    }

    /// Whether Karatsuba's sums have replaced the two mixed products.
    pub(super) fn has_merged(&self) -> bool {
        self.sums.is_some_and(|sums| sums.is_known)
    }
}
