//! The curves through a set of points. They are drawn in floating point, from the points
//! themselves: coefficients would lose too much to cancellation.

use super::repeated_x;
use crate::shared::points::Points;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::Graph;
use cleave_figure::plane::Place;
use cleave_text::algebra::polynomial_maths;
use num_traits::Zero;

/// The value of the curve that is 1 at the `j`th point and 0 at the others.
pub(super) fn basis(places: &[Place], j: usize, x: f64) -> f64 {
    let others = places.iter().enumerate().filter(|(m, _)| *m != j);
    others.map(|(_, (root, _))| (x - root) / (places[j].0 - root)).product()
}

/// The value of the curve through the first `count` points that is 0 at the rest.
pub(super) fn partial_sum(places: &[Place], count: usize, x: f64) -> f64 {
    (0..count).map(|j| places[j].1 * basis(places, j, x)).sum()
}

/// Curves that go through every point but the last, which one more point tells apart.
pub(super) fn draw_candidates(graph: &mut Graph, places: &[Place]) {
    let (last, [(_, bottom), (_, top)]) = (places.len() - 1, graph.view);
    for miss in [-0.5, -0.25, 0.25, 0.5].map(|part| part * (top - bottom)) {
        graph.function(Pen::Dashed, Tone::Muted, |x| {
            partial_sum(places, places.len(), x) + miss * basis(places, last, x)
        });
    }
}

pub(super) fn opening(n: usize, plan: &str) -> String {
    format!(
        "Many curves of degree {0} go through the first {0} of these points, but just one goes \
         through all {n}. {plan}",
        n - 1
    )
}

pub(super) fn closing(coefficients: &[Exact]) -> String {
    let degree = coefficients.iter().rposition(|c| !c.is_zero()).unwrap_or(0);
    let lower =
        if degree + 1 < coefficients.len() { ", and its top terms happen to be zero" } else { "" };
    let points = plural(coefficients.len(), "point");
    format!(
        "$P(x) = {}$ is the only polynomial of degree at most {} through the {points}{lower}.",
        polynomial_maths(coefficients),
        coefficients.len() - 1
    )
}

pub(super) fn respond(points: &Points, gesture: Gesture) -> Option<Edit> {
    points.respond(gesture, |moved| repeated_x(moved).is_none())
}
