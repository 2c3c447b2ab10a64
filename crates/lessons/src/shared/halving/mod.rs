//! The story of a product by halves, for polynomials and for integers alike.

mod figures;
mod frame;
mod practice;

use super::comparison::Comparison;
use crate::figure::{Formula, Stage};
use crate::practice::Question;
use crate::read::Exact;
use crate::read::whole;
use crate::story::{Caption, Moment, Phase, Story};
use crate::text::algebra::{self, abridged, polynomial_label, polynomial_maths, power_label};
use crate::text::numbers::{factor, plural, subscript, superscript};
use cleave_algorithms::halves::Event;
use frame::{Frame, Part};
use num_traits::Zero;

pub(crate) struct Step(Event<Exact>);

impl From<Event<Exact>> for Step {
    fn from(event: Event<Exact>) -> Self {
        Self(event)
    }
}

impl From<Event<u64>> for Step {
    fn from(event: Event<u64>) -> Self {
        Self(event.map(whole))
    }
}

/// Whether places are powers of x or of a base.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Polynomial,
    Digits(u64),
}

impl Notation {
    fn letters(self) -> [&'static str; 2] {
        if self == Self::Polynomial { ["P", "Q"] } else { ["x", "y"] }
    }

    fn label(self, places: &[Exact]) -> String {
        match self {
            Self::Polynomial => polynomial_label(places),
            Self::Digits(base) => {
                let digits: Vec<_> = places.iter().rev().map(algebra::label).collect();
                let base_mark =
                    if base < 10 && digits.len() > 1 { subscript(base) } else { String::new() };
                digits.join(if base > 10 { ":" } else { "" }) + &base_mark
            }
        }
    }

    fn maths(self, places: &[Exact]) -> String {
        match self {
            Self::Polynomial => polynomial_maths(places),
            Self::Digits(_) => format!("\"{}\"", abridged(&self.label(places))),
        }
    }

    fn shift(self, places: usize) -> String {
        let unit = if let Self::Digits(base) = self { format!("· {base}") } else { "x".into() };
        if places == 1 { unit } else { format!("{unit}^{places}") }
    }

    /// What a shift by this many places multiplies by, as a label.
    fn weight(self, places: usize) -> String {
        match (self, places) {
            (Self::Digits(base), 1) => base.to_string(),
            (Self::Digits(base), 2..) => format!("{base}{}", superscript(places)),
            _ => power_label(places),
        }
    }

    fn product_label(self, [p, q]: &[Vec<Exact>; 2]) -> String {
        if self == Self::Polynomial && p.len().max(q.len()) > 1 {
            format!("({})({})", self.label(p), self.label(q))
        } else {
            format!("{} × {}", self.label(p), factor(&self.label(q)))
        }
    }
}

pub(crate) struct Halving {
    pub(crate) notation: Notation,
    pub(crate) is_karatsuba: bool,
    pub(crate) comparison: Comparison,
    pub(crate) closing: String,
}

impl Story for Halving {
    type Event = Step;
    type State = ();

    fn opening(&self) -> String {
        let count = match self.is_karatsuba {
            true => {
                "but Karatsuba gets by with three products, because the two mixed ones are needed only as a sum"
            }
            false => {
                "and this method finds each in the same way. Watch whether that saves anything"
            }
        };
        format!("Cut both factors in half. The product is then four rectangles, {count}.")
    }

    fn caption(&self, now: &Moment<Self>, Step(event): &Step) -> Caption {
        let ([p, q], write) =
            (self.notation.letters(), |places: &[Exact]| self.notation.maths(places));
        let frame = Frame::on_show(now, self.is_karatsuba);
        match (event, frame) {
            (Event::Direct([a, b], product), frame) => {
                let part = frame.and_then(|frame| frame.running_part());
                let name = part.map_or(format!("{p}{q}"), |part| part.maths([p, q]));
                let lines = match part {
                    Some(Part::Low) => "single parts low",
                    Some(Part::High) => "single parts high",
                    Some(_) => "single parts whole",
                    None => "single",
                };
                let reason = if a.len().max(b.len()) > 1 { "A factor is zero, so nothing is multiplied" } else { "Nothing is left to cut, so multiply" };
                let [a, b] = [a, b].map(|factor| if let [c] = &factor[..] { algebra::operand(c) } else { write(factor) });
                Phase::Conquer.at(lines, format!("{reason}: ${name} = {a} · {b} = {}$.", write(product)))
            }
            (Event::Split([a, _], m), _) => {
                let (low, high) = a.split_at(a.len().min(*m));
                let high = if high.is_empty() { "0".into() } else { write(high) };
                let cut = format!("{p} = {p}_0 + {p}_1 {}", self.notation.shift(*m));
                Phase::Divide.at("split", format!("Write ${cut}$, with ${p}_0 = {}$ and ${p}_1 = {high}$. Cut ${q}$ in the same place.", write(low)))
            }
            (Event::Sums(sums), Some(frame)) => {
                let half = frame.length() - frame.m;
                let grown = match sums.iter().any(|sum| sum.places.len() > half) {
                    true => "A carry has made one a digit longer. Their product is the square without its weights.",
                    false => "Their product is the square without its weights, so the fourth product can go.",
                };
                let [a, b] = [0, 1].map(|which| write(&sums[which].places));
                Phase::Divide.at("sums", format!("Add the halves: ${p}_0 + {p}_1 = {a}$ and ${q}_0 + {q}_1 = {b}$. {grown}"))
            }
            (Event::Middle(middle), _) if self.is_karatsuba => Phase::Combine.at(
                "middle",
                format!("Take the two corners from the whole square. What is left is both mixed products at once: the middle is ${}$.", write(middle)),
            ),
            (Event::Middle(middle), _) => Phase::Combine.at(
                "middle",
                format!("The two mixed products go with the same power, so only their sum matters: the middle is ${}$.", write(middle)),
            ),
            (Event::Assemble(product), Some(frame)) => {
                let carries = product.carries.iter().filter(|carry| !carry.is_zero()).count();
                let carrying = if carries > 0 { ", carrying as you go" } else { "" };
                let shifts = format!("Shift the middle by {} and ${}$ by {}", plural(frame.m, "place"), Part::High.maths([p, q]), 2 * frame.m);
                Phase::Combine.at("assemble", format!("{shifts}, and add{carrying}: ${p}{q} = {}$.", write(&product.places)))
            }
            _ => Phase::Combine.at("", ""),
        }
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        self.closing.clone()
    }

    fn questions(&self, before: &Moment<Self>, Step(event): &Step) -> Vec<Question> {
        practice::questions(self, &Moment { step: before.step + 1, ..*before }, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let Some(frame) = Frame::on_show(now, self.is_karatsuba) else {
            let lines = now.trace.events.iter().filter_map(|Step(event)| match event {
                Event::Direct([a, b], product) => {
                    let [a, b, product] = [a, b, product].map(|places| self.notation.maths(places));
                    Some(format!("$({a})({b}) = {}$", if now.step > 0 { &product } else { "?" }))
                }
                _ => None,
            });
            return Stage::row(
                1.0,
                vec![Formula(lines.collect()).into(), self.comparison.panel(1.0)],
            );
        };
        let first = match now.is_over() {
            true => self.comparison.panel(1.0),
            false => figures::areas(&frame, self.notation),
        };
        let branches = Stage::panel("The calls", 0.95, figures::branches(&frame, self.notation));
        Stage::row(
            1.0,
            vec![
                first,
                branches,
                Stage::panel(
                    if now.dividing_call() == 0 {
                        "The working"
                    } else {
                        "The working, in a smaller call"
                    },
                    1.75,
                    figures::working(&frame, self.notation),
                )
                .essential_if(frame.product.is_known),
            ],
        )
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        let input = match first.event() {
            Some(Step(Event::Split(factors, _) | Event::Direct(factors, _))) => {
                self.notation.product_label(factors)
            }
            _ => String::new(),
        };
        [input, self.notation.label(last.event().map_or(&[], frame::result))]
    }
}
