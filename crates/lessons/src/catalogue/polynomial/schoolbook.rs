use crate::shared::comparison::Comparison;
use cleave_algorithms::polynomial::Term;
use cleave_engine::prelude::*;
use cleave_figure::Words;
use cleave_figure::grid::{Entry, Grid};
use cleave_figure::table::Table;
use cleave_text::algebra::{label, power_label, term_label};

pub(super) struct Schoolbook {
    factors: [Vec<Exact>; 2],
    /// Each cell's product and the step at which it is found, row by row.
    cells: Vec<(Words, usize)>,
    /// Each diagonal's sum and the step at which it is complete.
    sums: Vec<(Words, usize)>,
    comparison: Comparison,
    closing: String,
}

impl Schoolbook {
    pub(super) fn new(
        [p, q]: [&[Exact]; 2],
        terms: &[Term<Exact>],
        comparison: Comparison,
        closing: String,
    ) -> Self {
        let mut cells = vec![(Words::from(""), 0); p.len() * q.len()];
        for (step, term) in (1..).zip(terms) {
            cells[term.i * q.len() + term.j] = (label(&term.product).into(), step);
        }
        let diagonals = terms.chunk_by(|a, b| a.i + a.j == b.i + b.j).filter_map(<[_]>::last);
        let sums = diagonals
            .map(|term| (label(&term.sum).into(), cells[term.i * q.len() + term.j].1))
            .collect();
        Self { factors: [p.to_vec(), q.to_vec()], cells, sums, comparison, closing }
    }
}

impl Story for Schoolbook {
    type Event = Term<Exact>;
    type State = ();

    fn opening(&self) -> String {
        "Multiply every term of $P$ by every term of $Q$. Products with the same power of $x$ lie \
         on one diagonal, so add along the diagonals."
            .into()
    }

    fn caption(
        &self,
        _: &Moment<Self>,
        &Term { i, j, ref product, ref sum }: &Term<Exact>,
    ) -> Caption {
        let [p, q] = &self.factors;
        let found =
            format!("$p_{i} q_{j} = {} · {} = {}$", operand(&p[i]), operand(&q[j]), maths(product));
        if i == 0 || j + 1 == q.len() {
            Phase::Compute.at(
                "first",
                format!(
                    "{found} starts the diagonal for $x^{}$, because ${i} + {j} = {0}$.",
                    i + j
                ),
            )
        } else {
            Phase::Compute.at(
                "term",
                format!(
                    "{found} is on the same diagonal, so the coefficient of $x^{}$ becomes ${}$.",
                    i + j,
                    maths(sum)
                ),
            )
        }
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        self.closing.clone()
    }

    fn questions(
        &self,
        _: &Moment<Self>,
        &Term { i, j, ref product, ref sum }: &Term<Exact>,
    ) -> Vec<Question> {
        let terms = format!(
            "${} x^{i}$ times ${} x^{j}$",
            operand(&self.factors[0][i]),
            operand(&self.factors[1][j])
        );
        let coefficient = Question::new(
            "sum",
            format!("With {terms}, what does the coefficient of $x^{}$ come to so far?", i + j),
            Answer::number(sum),
        );
        vec![
            Question::new(
                "power",
                format!("Which power of $x$ does {terms} belong to?"),
                Answer::whole(i + j),
            )
            .unless(Answer::whole(i * j), "multiplies the exponents, but exponents add."),
            coefficient
                .unless(Answer::number(product), "leaves out the diagonal’s earlier products."),
        ]
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let ([p, q], term) = (&self.factors, now.event());
        let diagonal = term.map(|term| term.i + term.j);
        // Finished diagonals are striped, so that each can be followed to its sum.
        let finished = |k: usize| if k.is_multiple_of(2) { Tone::Settled } else { Tone::Plain };
        let cell = |i: usize, j: usize| {
            let (product, step) = &self.cells[i * q.len() + j];
            let tone = match *step {
                step if step == now.step => Tone::Active,
                _ if diagonal == Some(i + j) => Tone::Special,
                _ => finished(i + j),
            };
            (Entry::shown_if(*step <= now.step, product.clone()), tone)
        };
        let [rows, columns] = [p, q].map(|factor| {
            factor.iter().enumerate().map(|(power, c)| term_label(c, power)).collect()
        });
        let grid = Grid::new(p.len(), q.len(), cell).named(rows, columns);
        let sum = |k: usize, _| match term.filter(|_| diagonal == Some(k)) {
            Some(term) => (Entry::Text(label(&term.sum).into()), Tone::Active),
            None => {
                (Entry::shown_if(self.sums[k].1 <= now.step, self.sums[k].0.clone()), finished(k))
            }
        };
        let sums = Table::new((self.sums.len(), 1), (diagonal.unwrap_or(0), 0), sum)
            .with_row_names(power_label);
        let mut panels = vec![
            Stage::panel("Each term of P times each term of Q", 2.2, grid),
            Stage::panel("Sums of the diagonals", 1.0, sums),
        ];
        panels.extend(now.is_over().then(|| self.comparison.panel(1.2).essential()));
        Stage::row(1.0, panels)
    }
}
