use super::curves::{self, basis, partial_sum};
use crate::shared::points::Points;
use cleave_algorithms::interpolation::Event;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::Plot;
use cleave_text::algebra::polynomial_maths;

pub(super) struct Lagrange {
    pub(super) points: Points,
    pub(super) coefficients: Vec<Exact>,
}

impl Story for Lagrange {
    type Event = Event<Exact>;
    type State = ();

    fn opening(&self) -> String {
        curves::opening(self.points.len(), "Build it from one curve for each point.")
    }

    fn caption(&self, _: &Moment<Self>, event: &Event<Exact>) -> Caption {
        match event {
            Event::Basis(j, basis, height) => {
                Phase::Compute.at("basis", self.basis(*j, basis, height))
            }
            Event::Scaled(j, scaled) => Phase::Compute.at("scale", self.scaling(*j, scaled)),
            Event::Summed(_, sum) => Phase::Combine.at("sum", summing(sum)),
            Event::Horner(..)
            | Event::Row(..)
            | Event::Eliminate(..)
            | Event::Solved(..)
            | Event::Evaluated(..)
            | Event::Multiplied(..) => Caption::never(),
            _ => Caption::never(),
        }
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        curves::closing(&self.coefficients)
    }

    fn questions(&self, _: &Moment<Self>, event: &Event<Exact>) -> Vec<Question> {
        super::practice::through_points(&self.points, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let (places, mut graph) = (&self.points.places, self.points.graph());
        let (current, summed) = match now.event() {
            Some(&(Event::Basis(j, ..) | Event::Scaled(j, _))) => (Some(j), j),
            Some(&Event::Summed(j, _)) => (Some(j), j + 1),
            _ => (None, if now.is_over() { places.len() } else { 0 }),
        };
        if now.step == 0 {
            curves::draw_candidates(&mut graph, places);
        } else if current.is_some() {
            // The zeros of these curves are on the axis, so it must be in view.
            let [(_, bottom), (_, top)] = &mut graph.view;
            (*bottom, *top) = (bottom.min(-0.1 * top.abs()), top.max(0.1 * bottom.abs()));
        }
        for (j, (_, y)) in places.iter().enumerate().take(summed) {
            graph.function(Pen::Hair, Tone::Muted, |x| y * basis(places, j, x));
        }
        if summed > 0 {
            graph.function(Pen::Bold, Tone::Settled, |x| partial_sum(places, summed, x));
            let name = if summed == places.len() { "𝑃" } else { "sum so far" };
            graph.name_curve(name, Tone::Settled, |x| partial_sum(places, summed, x));
        }
        if let Some(j) = current.filter(|&j| j == summed) {
            let (height, tone) = match now.event() {
                Some(Event::Basis(_, _, height)) => (approximately(height), Tone::Special),
                _ => (places[j].1, Tone::Active),
            };
            graph.function(Pen::Bold, tone, |x| height * basis(places, j, x));
            graph.name_curve(if tone == Tone::Special { "𝑁" } else { "𝐿" }, tone, |x| {
                height * basis(places, j, x)
            });
            let zeros = places.iter().enumerate().filter(|(m, _)| *m != j);
            graph.plots.push(Plot::Cloud(zeros.map(|(_, (x, _))| (*x, 0.0)).collect(), tone));
        }
        let tone = |index| {
            if current == Some(index) {
                Tone::Active
            } else if index < summed {
                Tone::Settled
            } else {
                Tone::Plain
            }
        };
        graph.plots.extend(self.points.plots(tone));
        graph.into()
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        curves::respond(&self.points, gesture)
    }
}

/// The narration of each kind of step.
impl Lagrange {
    fn basis(&self, j: usize, basis: &[Exact], height: &Exact) -> String {
        format!(
            "$N(x) = {}$ is zero at every other point’s $x$. At $x = {}$ it is ${}$.",
            polynomial_maths(basis),
            maths(&self.points.exact[j].0),
            maths(height)
        )
    }

    fn scaling(&self, j: usize, scaled: &[Exact]) -> String {
        format!(
            "Scale it to reach ${}$ there; its zeros stay put. $L(x) = {}$.",
            maths(&self.points.exact[j].1),
            polynomial_maths(scaled)
        )
    }
}

fn summing(sum: &[Exact]) -> String {
    format!(
        "Adding it meets this point and disturbs no other. The sum so far is ${}$.",
        polynomial_maths(sum)
    )
}
