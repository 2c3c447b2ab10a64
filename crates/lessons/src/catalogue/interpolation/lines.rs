//! Karatsuba's trick as evaluation and interpolation: two lines multiplied point by point.

use crate::shared::float_polynomial;
use cleave_algorithms::interpolation::Event;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::{Graph, Plot};
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;
use cleave_text::algebra::{label, polynomial_maths, short_label};

pub(super) const POINTS: [(f64, &str); 3] = [(0.0, "0"), (1.0, "1"), (-1.0, "−1")];
const CURVES: [(&str, Tone); 3] =
    [("𝑃", Tone::First), ("𝑄", Tone::Second), ("𝑅 = 𝑃𝑄", Tone::Settled)];

pub(super) struct Lines {
    pub(super) lines: [[Exact; 2]; 2],
    pub(super) product: [Exact; 3],
}

/// The value of P, Q or R at one of the points, and the step at which it is found.
fn value(now: &Moment<Lines>, curve: usize, point: usize) -> (Exact, usize) {
    let step = 2 * point + 1 + curve / 2;
    match now.trace.event(step) {
        Some(Event::Evaluated(_, values)) => (values[curve].clone(), step),
        Some(Event::Multiplied(_, product)) => (product.clone(), step),
        _ => Default::default(),
    }
}

impl Story for Lines {
    type Event = Event<Exact>;
    type State = ();

    fn opening(&self) -> String {
        "The product of two lines is a parabola, and three points fix a parabola. So three \
         multiplications are enough, at $x = 0$, $1$ and $−1$."
            .into()
    }

    fn caption(&self, now: &Moment<Self>, event: &Event<Exact>) -> Caption {
        match event {
            Event::Evaluated(point, values) => {
                Phase::Compute.at("evaluate", evaluating(*point, values))
            }
            Event::Multiplied(point, product) => {
                Phase::Conquer.at("multiply", multiplying(now, *point, product))
            }
            Event::Solved(power, coefficient) => solving(now, *power, coefficient),
            Event::Horner(..)
            | Event::Basis(..)
            | Event::Scaled(..)
            | Event::Summed(..)
            | Event::Row(..)
            | Event::Eliminate(..) => Caption::never(),
            _ => Caption::never(),
        }
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        format!(
            "$PQ = {}$. Karatsuba’s own points are $0$, $1$ and $∞$, where the value means the \
             top coefficient.",
            polynomial_maths(&self.product)
        )
    }

    fn questions(&self, _: &Moment<Self>, event: &Event<Exact>) -> Vec<Question> {
        super::practice::lines(&self.lines, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let curves = [&self.lines[0][..], &self.lines[1], &self.product].map(float_polynomial);
        let mut graph = Graph::covering(
            (-1.6, 1.6),
            curves.iter().flat_map(|curve| [-1.2, 0.0, 1.2].map(curve)),
        );
        let is_solved = now.step + 1 >= now.timeline().last_step();
        let tone = |curve: usize, step: usize| {
            if step == now.step { Tone::Active } else { CURVES[curve].1 }
        };
        for (index, (curve, (name, colour))) in curves.iter().zip(CURVES).enumerate() {
            if index < 2 || is_solved {
                graph.function(Pen::Bold, colour, curve);
                graph.plots.push(Plot::Note((1.35, curve(1.35)), name.into(), colour));
            }
            for (point, (x, _)) in POINTS.into_iter().enumerate() {
                // A product starts out hidden under P's point, so that it is seen to move from there.
                let (value, step) = Some(value(now, index, point))
                    .filter(|(_, step)| *step <= now.step)
                    .unwrap_or_else(|| value(now, 0, point));
                if step <= now.step {
                    let is_hidden = index == 2 && step % 2 == 1;
                    let text = if is_hidden { String::new() } else { short_label(&value) };
                    graph.plots.push(Plot::dot(
                        3 * (2 - index) + point,
                        (x, approximately(&value)),
                        text,
                        tone(index, step),
                    ));
                }
            }
        }
        if let Some(&(Event::Evaluated(point, _) | Event::Multiplied(point, _))) = now.event() {
            graph.plots.push(Plot::upright(POINTS[point].0, Pen::Dashed, Tone::Active));
        }
        let left_to_right = [2, 0, 1];
        let entry = |curve: usize, column: usize| {
            let (value, step) = value(now, curve, left_to_right[column]);
            (Entry::shown_if(step <= now.step, label(&value)), tone(curve, step))
        };
        let table = Table::new((3, 3), (0, 0), entry)
            .with_row_names(|curve| CURVES[curve].0)
            .with_column_names(|column| POINTS[left_to_right[column]].1)
            .with_rules(vec![2]);
        Stage::row(
            1.0,
            vec![
                Stage::panel("Two curves, multiplied point by point", 2.4, graph),
                Stage::panel("Their values", 1.0, table),
            ],
        )
    }
}

fn evaluating(point: usize, values: &[Exact; 2]) -> String {
    let how = [
        "are just the constant terms",
        "are the sums of the coefficients",
        "are the constant terms minus the slopes",
    ][point];
    let (x, [p, q]) = (POINTS[point].1, values.each_ref().map(maths));
    format!("$P({x}) = {p}$ and $Q({x}) = {q}$ {how}. No multiplication is needed.")
}

fn multiplying(now: &Moment<Lines>, point: usize, product: &Exact) -> String {
    let [p, q] = [0, 1].map(|curve| operand(&value(now, curve, point).0));
    format!(
        "The product’s height is the product of the heights: $R({}) = {p} · {q} = {}$.",
        POINTS[point].1,
        maths(product)
    )
}

fn solving(now: &Moment<Lines>, power: usize, coefficient: &Exact) -> Caption {
    let [zero, one, minus_one] = [0, 1, 2].map(|point| operand(&value(now, 2, point).0));
    let reason = match power {
        0 => "Now interpolate. At 0 only the constant term is left, so $c_0".into(),
        1 => format!(
            "Only the $x$ term differs between $1$ and $−1$, so $c_1 = ({one} − {minus_one})/2"
        ),
        _ => format!(
            "In their average the $x$ term cancels, so $c_2 = ({one} + {minus_one})/2 − {zero}"
        ),
    };
    Phase::Combine.at(["0", "1", "2"][power], format!("{reason} = {}$.", maths(coefficient)))
}
