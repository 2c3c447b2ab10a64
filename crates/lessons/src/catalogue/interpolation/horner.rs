use crate::shared::float_polynomial;
use cleave_algorithms::interpolation::Event;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::{Graph, Plot, samples};
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;
use cleave_text::algebra::{label, polynomial_maths, power_label, short_label};

pub(super) struct Horner {
    pub(super) coefficients: Vec<Exact>,
    pub(super) x: Exact,
}

/// The value so far after a step.
fn value<'a>(now: &Moment<'a, Horner>, step: usize) -> Option<&'a Exact> {
    if let Some(Event::Horner(_, value)) = now.trace.event(step) { Some(value) } else { None }
}

impl Story for Horner {
    type Event = Event<Exact>;
    type State = ();

    fn opening(&self) -> String {
        format!(
            "To find $P({})$, write $P(x) = c_0 + x(c_1 + x(c_2 + ⋯))$ and work from the inside \
             out. No power of $x$ is ever computed.",
            maths(&self.x)
        )
    }

    fn caption(&self, now: &Moment<Self>, event: &Event<Exact>) -> Caption {
        match event {
            Event::Horner(power, after) => self.taking_in(*power, value(now, now.step - 1), after),
            Event::Basis(..)
            | Event::Scaled(..)
            | Event::Summed(..)
            | Event::Row(..)
            | Event::Eliminate(..)
            | Event::Solved(..)
            | Event::Evaluated(..)
            | Event::Multiplied(..) => Caption::never(),
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let n = self.coefficients.len();
        let value = value(now, now.step - 1).map(maths).unwrap_or_default();
        format!(
            "$P({}) = {value}$, in {}. Going from coefficients to values is the reverse of \
             interpolation.",
            maths(&self.x),
            plural(n - 1, "multiplication")
        )
    }

    fn questions(&self, _: &Moment<Self>, event: &Event<Exact>) -> Vec<Question> {
        super::practice::horner(&self.coefficients, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let (n, x) = (self.coefficients.len(), approximately(&self.x));
        let done = now.step.min(n);
        let entry = |row: usize, column: usize| {
            let is_current = column + 1 == now.step;
            match row {
                0 => (
                    Entry::Text(label(&self.coefficients[n - 1 - column]).into()),
                    if is_current { Tone::Special } else { Tone::Plain },
                ),
                _ => {
                    let resting = if column + 1 == n { Tone::Settled } else { Tone::Plain };
                    (
                        Entry::shown_if(
                            column < done,
                            value(now, column + 1).map(label).unwrap_or_default(),
                        ),
                        if is_current { Tone::Active } else { resting },
                    )
                }
            }
        };
        let table = Table::new((2, n), (0, done.saturating_sub(1)), entry)
            .with_row_names(|row| ["coefficient", "value so far"][row])
            .with_column_names(|column| power_label(n - 1 - column));

        let reach = x.abs().max(1.0) * 1.25;
        let curves: Vec<_> =
            (0..n).map(|lowest| float_polynomial(&self.coefficients[lowest..])).collect();
        let mut graph = Graph::covering(
            (-reach, reach),
            samples(-reach / 1.25, reach / 1.25)
                .map(&curves[0])
                .chain(curves.iter().map(|curve| curve(x))),
        );
        graph.function(
            if done == n { Pen::Bold } else { Pen::Dashed },
            if done == n { Tone::Settled } else { Tone::Plain },
            &curves[0],
        );
        graph.plots.push(Plot::upright(x, Pen::Dashed, Tone::Special));
        if let Some(value) = value(now, done) {
            if done < n {
                graph.function(Pen::Bold, Tone::Active, &curves[n - done]);
            }
            graph.plots.push(Plot::dot(
                0,
                (x, approximately(value)),
                short_label(value),
                Tone::Active,
            ));
        }
        Stage::column(
            1.0,
            vec![
                Stage::panel("", 1.0, table),
                Stage::panel("P, and the part of it that is done", 3.2, graph),
            ],
        )
    }
}

/// The narration of each kind of step.
impl Horner {
    fn taking_in(&self, power: usize, before: Option<&Exact>, after: &Exact) -> Caption {
        let after = maths(after);
        let Some(before) = before else {
            let narration = format!("Start with the highest coefficient, $c_{power} = {after}$.");
            return Phase::Compute.at("first", narration);
        };
        let [before, x, coefficient] = [before, &self.x, &self.coefficients[power]].map(operand);
        let narration = format!(
            "Multiply by $x$ and add $c_{power}$: ${before} · {x} + {coefficient} = {after}$. \
             That is the value of ${}$.",
            polynomial_maths(&self.coefficients[power..])
        );
        Phase::Compute.at("next", narration)
    }
}
