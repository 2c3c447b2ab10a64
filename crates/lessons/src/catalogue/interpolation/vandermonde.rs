use super::curves::{self, partial_sum};
use crate::shared::points::Points;
use cleave_algorithms::interpolation::Event;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;
use cleave_text::algebra::label;
use cleave_text::numbers::subscript;
use num_traits::Zero;

pub(super) struct Vandermonde {
    pub(super) points: Points,
    pub(super) coefficients: Vec<Exact>,
    pub(super) determinant: Exact,
}

impl Story for Vandermonde {
    type Event = Event<Exact>;
    type State = ();

    fn opening(&self) -> String {
        curves::opening(
            self.points.len(),
            "Each point gives one linear equation for its coefficients.",
        )
    }

    fn caption(&self, _: &Moment<Self>, event: &Event<Exact>) -> Caption {
        match event {
            Event::Row(index, _) => Phase::Compute.at("row", self.writing_row(*index)),
            Event::Eliminate(rows, factor, _) => {
                Phase::Compute.at("eliminate", eliminating(*rows, factor))
            }
            Event::Solved(power, value) => Phase::Compute.at("solve", solving(*power, value)),
            Event::Horner(..)
            | Event::Basis(..)
            | Event::Scaled(..)
            | Event::Summed(..)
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

    #[expect(clippy::wildcard_enum_match_arm, reason = "it picks out some events")]
    fn stage(&self, now: &Moment<Self>) -> Stage {
        let (n, places) = (self.points.len(), &self.points.places);
        let (mut rows, mut solved_from) = (vec![None; n], n);
        for (step, event) in (1..).zip(&now.trace.events) {
            match event {
                Event::Row(index, row) => rows[*index] = Some((row, step <= now.step)),
                Event::Eliminate([index, _], _, row) if step <= now.step => {
                    rows[*index] = Some((row, true))
                }
                Event::Solved(power, _) if step <= now.step => solved_from = *power,
                _ => {}
            }
        }
        let (changed, pivot, column) = match now.event() {
            Some(&Event::Row(index, _)) => (Some(index), None, 0),
            Some(&Event::Eliminate([row, pivot], ..)) => (Some(row), Some(pivot), pivot),
            Some(&Event::Solved(power, _)) => (None, Some(power), power),
            _ => (None, None, 0),
        };
        let entry = |row: usize, at: usize| match rows.get(row).copied().flatten() {
            Some((values, is_known)) => {
                let resting =
                    if values[at].is_zero() && at < row { Tone::Muted } else { Tone::Plain };
                let tone = if changed == Some(row) {
                    Tone::Active
                } else if pivot == Some(row) {
                    Tone::Special
                } else {
                    resting
                };
                (Entry::shown_if(is_known, label(&values[at])), tone)
            }
            None if at == n => (Entry::Blank, Tone::Plain),
            None => {
                let tone = if changed.is_none() && pivot == Some(at) {
                    Tone::Active
                } else {
                    Tone::Settled
                };
                (Entry::shown_if(at >= solved_from, label(&self.coefficients[at])), tone)
            }
        };
        let table = Table::new((n + 1, n + 1), (changed.or(pivot).unwrap_or(n), column), entry)
            .with_row_names(|row| if row < n { format!("row {row}") } else { "solution".into() })
            .with_column_names(|at| {
                if at < n { format!("𝑐{}", subscript(at)) } else { "= 𝑦".into() }
            })
            .with_rules(vec![n]);

        let mut graph = self.points.graph();
        match solved_from {
            0 => graph.function(Pen::Bold, Tone::Settled, |x| partial_sum(places, n, x)),
            _ => curves::draw_candidates(&mut graph, places),
        }
        let resting = if solved_from == 0 { Tone::Settled } else { Tone::Plain };
        graph.plots.extend(
            self.points.plots(|index| if changed == Some(index) { Tone::Active } else { resting }),
        );
        Stage::row(
            1.0,
            vec![
                Stage::panel("The equations", 1.0, table).essential(),
                Stage::panel("The points", 1.0, graph).essential_if(now.event().is_none()),
            ],
        )
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        curves::respond(&self.points, gesture)
    }
}

/// The narration of each kind of step.
impl Vandermonde {
    fn writing_row(&self, index: usize) -> String {
        if index + 1 == self.points.len() {
            return format!(
                "That completes the Vandermonde matrix. Its determinant, the product of all \
                 differences $x_j − x_i$, is ${}$: not zero, so there is one solution.",
                maths(&self.determinant)
            );
        }
        let (x, y) = &self.points.exact[index];
        let [x, y] = [x, y].map(maths);
        format!(
            "$P({x}) = {y}$ is an equation in the coefficients. Row {index} holds the powers of \
             ${x}$ that multiply them."
        )
    }
}

fn eliminating([row, pivot]: [usize; 2], factor: &Exact) -> String {
    let factor = operand(factor);
    format!(
        "Take ${factor}$ times row {pivot} from row {row}, so that $c_{pivot}$ drops out of it."
    )
}

fn solving(power: usize, value: &Exact) -> String {
    format!("Row {power} has only one unknown left, so $c_{power} = {}$.", maths(value))
}
