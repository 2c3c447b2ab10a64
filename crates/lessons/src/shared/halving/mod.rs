//! The story of a product by halves, for polynomials and for integers alike.

mod figures;
mod frame;
mod narration;
mod practice;

use super::comparison::Comparison;
use cleave_algorithms::halves::Event;
use cleave_engine::prelude::*;
use cleave_figure::Formula;
use cleave_text::algebra;
use cleave_text::algebra::{abridged, polynomial_label, polynomial_maths, power_label};
use cleave_text::numbers::{factor, subscript, superscript};
use frame::Frame;
use narration::Narrator;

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
        let count = if self.is_karatsuba {
            "but Karatsuba gets by with three products, because the two mixed ones are needed only \
             as a sum"
        } else {
            "and this method finds each in the same way. Watch whether that saves anything"
        };
        format!("Cut both factors in half. The product is then four rectangles, {count}.")
    }

    fn caption(&self, now: &Moment<Self>, Step(event): &Step) -> Caption {
        self.narrator(now, now.dividing_call()).caption(event)
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        self.closing.clone()
    }

    fn questions(&self, before: &Moment<Self>, Step(event): &Step) -> Vec<Question> {
        practice::questions(self, &Moment { step: before.step + 1, ..*before }, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        self.stage_of(now, now.dividing_call())
    }

    fn call_name(&self, first: &Moment<Self>, call: usize) -> Option<String> {
        Some(format!("${}$", self.name_of(first, call)?))
    }

    fn summary(&self, now: &Moment<Self>, part: Part) -> Option<Caption> {
        let (call, caller) = now.called(part)?;
        let Step(Event::Split(factors, _)) = now.trace.event(now.first_step_of(part))? else {
            return None;
        };
        let cost = now.timeline().spent_by(Op::Multiplication, call);
        self.narrator(now, caller).calling(factors, &cost)
    }

    fn summary_stage(&self, now: &Moment<Self>, part: Part) -> Stage {
        self.stage_of(now, now.called(part).map_or(0, |(_, caller)| caller))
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

impl Halving {
    fn narrator<'a>(&self, now: &Moment<'a, Self>, call: usize) -> Narrator<'a> {
        Narrator {
            notation: self.notation,
            is_karatsuba: self.is_karatsuba,
            frame: Frame::of(now, call, self.is_karatsuba),
            name: self.name_of(now, call),
        }
    }

    /// Maths markup for what a call's caller knows it as.
    fn name_of(&self, now: &Moment<Self>, call: usize) -> Option<String> {
        let (caller, index) = now.timeline().caller(call)?;
        let part = Frame::of(now, caller, self.is_karatsuba)?.part_made(index)?;
        Some(part.short_maths(self.notation.letters(), self.is_karatsuba))
    }

    fn stage_of(&self, now: &Moment<Self>, call: usize) -> Stage {
        let Some(frame) = Frame::of(now, call, self.is_karatsuba) else {
            let lines = now.trace.events.iter().filter_map(|Step(event)| {
                let Event::Direct([a, b], product) = event else { return None };
                let [a, b, product] = [a, b, product].map(|places| self.notation.maths(places));
                Some(format!("$({a})({b}) = {}$", if now.step > 0 { &product } else { "?" }))
            });
            return Stage::row(
                1.0,
                vec![Formula(lines.collect()).into(), self.comparison.panel(1.0)],
            );
        };
        let first = if now.is_over() {
            self.comparison.panel(1.0)
        } else {
            figures::areas(&frame, self.notation)
        };
        let is_about_the_square = now.step == 0
            || now.is_over()
            || frame.middle.is_new
            || frame.sums.is_some_and(|sums| sums.is_new);
        let is_about_a_call = frame.running_part().is_some();
        let branches = Stage::panel("The calls", 0.95, figures::branches(&frame, self.notation));
        let title = match self.name_of(now, call) {
            Some(name) => format!("The working, inside {}", algebra::maths_as_label(&name)),
            None => "The working".into(),
        };
        let working = Stage::panel(title, 1.75, figures::working(&frame, self.notation));
        Stage::row(
            1.0,
            vec![
                first.essential_if(is_about_the_square),
                branches.essential_if(is_about_a_call),
                working.essential_if(!is_about_the_square && !is_about_a_call),
            ],
        )
    }
}
