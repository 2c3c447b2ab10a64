use super::grid;
use cleave_algorithms::matrix::{Event, Matrix};
use cleave_engine::prelude::*;
use cleave_figure::grid::{Entry, Grid};
use cleave_text::algebra::label;
use cleave_text::numbers::ordinal;

pub(super) struct Naive {
    pub(super) a: Matrix<Exact>,
    pub(super) b: Matrix<Exact>,
    pub(super) c: Matrix<Exact>,
}

impl Story for Naive {
    type Event = Event<Exact>;
    type State = ();

    fn opening(&self) -> String {
        "Each entry of $C$ is a row of $A$ times a column of $B$: multiply them entry by entry, \
         and add."
            .into()
    }

    fn caption(&self, _: &Moment<Self>, event: &Event<Exact>) -> Caption {
        match event {
            Event::Term(indices, sum) => self.adding(*indices, sum),
            Event::Split(_) | Event::Single(_) | Event::Factors(_) | Event::Quadrant(..) => {
                Caption::never()
            }
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        format!(
            "Done in {}. No entry of $C$ used another’s work.",
            now.timeline().spent(Op::Multiplication)
        )
    }

    fn questions(&self, _: &Moment<Self>, event: &Event<Exact>) -> Vec<Question> {
        super::practice::naive(self, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let term = now.event().and_then(|event| {
            if let Event::Term(indices, sum) = event { Some((*indices, sum)) } else { None }
        });
        let [i, j, k] = term.map_or([usize::MAX; 3], |(indices, _)| indices);
        let line = |is_in_line: bool, at: usize, tone| match is_in_line {
            true if at == k => Tone::Active,
            true => tone,
            false => Tone::Plain,
        };
        let (a, b) = (
            grid(&self.a, |row, at| line(row == i, at, Tone::First)),
            grid(&self.b, |at, column| line(column == j, at, Tone::Second)),
        );
        let (rows, columns) = self.c.shape();
        let entry = |row: usize, column: usize| match term {
            Some((_, sum)) if (row, column) == (i, j) => {
                (Entry::Text(label(sum).into()), Tone::Active)
            }
            _ => {
                let is_known = (row * columns + column + 1) * self.a.shape().1 <= now.step;
                (
                    Entry::shown_if(is_known, label(&self.c[(row, column)])),
                    if is_known { Tone::Settled } else { Tone::Plain },
                )
            }
        };
        let factors = Stage::pair(2.0, [Stage::panel("A", 1.0, a), Stage::panel("B", 1.0, b)]);
        Stage::row(1.0, vec![factors, Stage::panel("C = AB", 1.0, Grid::new(rows, columns, entry))])
    }
}

/// The narration of each kind of step.
impl Naive {
    fn adding(&self, [i, j, k]: [usize; 3], sum: &Exact) -> Caption {
        let product = format!("{} · {}", operand(&self.a[(i, k)]), operand(&self.b[(k, j)]));
        let [row, column] = [i + 1, j + 1].map(ordinal);
        let sum = maths(sum);
        if k == 0 {
            let narration = format!(
                "The {row} row of $A$ meets the {column} column of $B$. Their first entries give \
                 ${product} = {sum}$."
            );
            return Phase::Compute.at("first", narration);
        }
        let narration = format!(
            "Add the next pair’s product, ${product}$. The sum for the {row} row and {column} \
             column is now ${sum}$."
        );
        Phase::Compute.at("term", narration)
    }
}
