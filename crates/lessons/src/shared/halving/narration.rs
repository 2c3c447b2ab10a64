//! What is said at each step of a product by halves.

use super::Notation;
use super::frame::{Frame, Part};
use cleave_algorithms::halves::{Event, Sum};
use cleave_engine::prelude::*;
use num_traits::Zero;

pub(super) struct Narrator<'a> {
    pub(super) notation: Notation,
    pub(super) is_karatsuba: bool,
    /// There is none when the whole run is a single multiplication.
    pub(super) frame: Option<Frame<'a>>,
    /// What the caller knows this call as, unless it is the first.
    pub(super) name: Option<String>,
}

impl Narrator<'_> {
    pub(super) fn caption(&self, event: &Event<Exact>) -> Caption {
        match event {
            Event::Direct(factors, product) => self.multiplying(factors, product),
            Event::Split([first, _], m) => Phase::Divide.at("split", self.cutting(first, *m)),
            Event::Sums(sums) => Phase::Divide.at("sums", self.adding_halves(sums)),
            Event::Middle(middle) => Phase::Combine.at("middle", self.finding_middle(middle)),
            Event::Assemble(product) => Phase::Combine.at("assemble", self.assembling(product)),
            _ => Caption::never(),
        }
    }

    fn multiplying(&self, [a, b]: &[Vec<Exact>; 2], product: &[Exact]) -> Caption {
        let letters = self.notation.letters();
        let part = self.frame.as_ref().and_then(Frame::running_part);
        let name = part.map_or(letters.concat(), |part| part.maths(letters));
        let lines = part.map_or("single", |part| self.lines_of(part, true));
        let reason = if a.len().max(b.len()) > 1 {
            "A factor is zero, so nothing is multiplied"
        } else {
            "Nothing is left to cut, so multiply"
        };
        let [a, b] = [a, b].map(|factor| match &factor[..] {
            [single] => operand(single),
            places => self.notation.maths(places),
        });
        let product = self.notation.maths(product);
        Phase::Conquer.at(lines, format!("{reason}: ${name} = {a} · {b} = {product}$."))
    }

    fn lines_of(&self, part: Part, is_single: bool) -> &'static str {
        let [with_single, alone] = match part {
            _ if !self.is_karatsuba => ["single parts", "parts"],
            Part::Low => ["single low", "low"],
            Part::High => ["single high", "high"],
            Part::LowByHigh | Part::HighByLow | Part::Whole => ["single whole", "whole"],
        };
        if is_single { with_single } else { alone }
    }

    /// The call on these factors, which has just returned, as one step.
    pub(super) fn calling(&self, factors: &[Vec<Exact>; 2], cost: &str) -> Option<Caption> {
        let frame = self.frame.as_ref()?;
        let part = frame.running_part()?;
        let letters = self.notation.letters();
        let letter = if self.is_karatsuba {
            format!("{} = ", part.short_maths(letters, true))
        } else {
            String::new()
        };
        let [a, b] = factors.each_ref().map(|factor| self.notation.maths(factor));
        let narration = format!(
            "${letter}{}$ is a product of half the size. The same method multiplies ${a}$ by \
             ${b}$ in {cost}, and gives ${}$.",
            part.maths(letters),
            self.notation.maths(frame.part(part)?.value),
        );
        Some(Phase::Conquer.at(self.lines_of(part, false), narration))
    }

    fn cutting(&self, first: &[Exact], m: usize) -> String {
        let [p, q] = self.notation.letters();
        let (low, high) = first.split_at(first.len().min(m));
        let high = if high.is_empty() { "0".into() } else { self.notation.maths(high) };
        let entering = self.name.as_ref().map_or(String::new(), |name| {
            format!("To find ${name}$, call its two factors ${p}$ and ${q}$. ")
        });
        format!(
            "{entering}Write ${p} = {p}_0 + {p}_1 {}$, with ${p}_0 = {}$ and ${p}_1 = {high}$. \
             Cut ${q}$ in the same place.",
            self.notation.shift(m),
            self.notation.maths(low)
        )
    }

    fn adding_halves(&self, sums: &[Sum<Exact>; 2]) -> String {
        let [p, q] = self.notation.letters();
        let half = self.frame.as_ref().map_or(0, |frame| frame.length() - frame.m);
        let remark = if sums.iter().any(|sum| sum.places.len() > half) {
            "A carry has made one a digit longer. Their product is the square without its weights."
        } else {
            "Their product is the square without its weights, so the fourth product can go."
        };
        let [a, b] = sums.each_ref().map(|sum| self.notation.maths(&sum.places));
        format!("Add the halves: ${p}_0 + {p}_1 = {a}$ and ${q}_0 + {q}_1 = {b}$. {remark}")
    }

    fn finding_middle(&self, middle: &[Exact]) -> String {
        let reason = if self.frame.as_ref().is_some_and(Frame::has_merged) {
            "Take the two corners from the whole square. What is left is both mixed products at \
             once"
        } else {
            "The two mixed products go with the same power, so only their sum matters"
        };
        format!("{reason}: the middle is ${}$.", self.notation.maths(middle))
    }

    fn assembling(&self, product: &Sum<Exact>) -> String {
        let [p, q] = self.notation.letters();
        let m = self.frame.as_ref().map_or(0, |frame| frame.m);
        let has_carries = product.carries.iter().any(|carry| !carry.is_zero());
        let carrying = if has_carries { ", carrying as you go" } else { "" };
        let returning = self
            .name
            .as_ref()
            .map_or(String::new(), |name| format!(" That is the caller’s ${name}$."));
        format!(
            "Shift the middle by {} and ${}$ by {}, and add{carrying}: ${p}{q} = {}$.{returning}",
            plural(m, "place"),
            Part::High.maths([p, q]),
            2 * m,
            self.notation.maths(&product.places)
        )
    }
}
