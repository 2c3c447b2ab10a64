//! Long addition, subtraction and multiplication.

use crate::shared::comparison::Comparison;
use crate::shared::sheet::{Columns, SheetRow, sheet, writing};
use cleave_algorithms::integer::Event;
use cleave_engine::prelude::*;
use cleave_figure::table::page;
use cleave_text::numbers::subscript;

/// The most rows of a long multiplication that are on show at once.
const ROWS_IN_VIEW: usize = 8;

pub(super) enum Operation {
    Add,
    Subtract,
    Multiply(Comparison),
}

pub(super) struct Paper {
    operation: Operation,
    base: u64,
    operands: [SheetRow; 2],
    /// For each digit of the second factor, its row of the product and the carries made in it.
    rows: Vec<SheetRow>,
    row_carries: Vec<SheetRow>,
    columns: Columns,
    closing: String,
}

impl Paper {
    pub(super) fn new(
        operation: Operation,
        [x, y]: [&[u64]; 2],
        base: u64,
        events: &[Event],
        closing: String,
    ) -> Self {
        let (mut rows, mut row_carries) = (Vec::new(), Vec::new());
        for (step, &event) in (1..).zip(events) {
            let Event::Product { i, j, digit, carry } = event else { break };
            if i == 0 {
                rows.push(SheetRow::named(format!("𝑥 · 𝑦{}", subscript(j)), false));
                row_carries.push(SheetRow::named("carry", true));
            }
            rows[j].write(i + j, digit, step);
            match i + 1 < x.len() {
                true => row_carries[j].write(i + 1, carry, step),
                false if carry > 0 => rows[j].write(i + j + 1, carry, step),
                false => {}
            }
        }
        let [upper, lower, carry, total] = match operation {
            Operation::Add => ["𝑥", "+ 𝑦", "carry", "sum"],
            Operation::Subtract => ["larger", "− smaller", "borrow", "difference"],
            Operation::Multiply(_) => ["𝑥", "× 𝑦", "carry", "𝑥𝑦"],
        };
        let operands = [SheetRow::given(upper, x), SheetRow::given(lower, y)];
        let columns = Columns::new(carry, total, (1..).zip(events.iter().copied()));
        Self { operation, base, operands, rows, row_carries, columns, closing }
    }

    fn subtraction(&self, at: usize, digit: u64, borrows: bool) -> Caption {
        let terms =
            [&self.operands[0], &self.operands[1], &self.columns.carries].map(|row| row.value(at));
        let difference = terms.iter().flatten().map(u64::to_string).collect::<Vec<_>>().join(" − ");
        if borrows {
            Phase::Compute.at(
                "column borrow",
                format!(
                    "In place {at}, ${difference}$ is below zero. Borrow {} from the next place, \
                     and write {digit}.",
                    self.base
                ),
            )
        } else {
            Phase::Compute.at(
                "column",
                format!("In place {at}, ${difference}$ needs no borrowing. Write {digit}."),
            )
        }
    }
}

impl Story for Paper {
    type Event = Event;
    type State = ();

    fn opening(&self) -> String {
        match self.operation {
            Operation::Add => {
                "Add place by place, from the lowest. Whatever does not fit in a digit is carried \
                 to the next place."
            }
            Operation::Subtract => {
                "The signs differ, so take the smaller size from the larger, place by place. The \
                 result has the larger one’s sign."
            }
            Operation::Multiply(_) => {
                "Each digit of $y$ multiplies all of $x$ and makes one row, shifted to its place. \
                 Then the rows are added."
            }
        }
        .into()
    }

    fn caption(&self, _: &Moment<Self>, event: &Event) -> Caption {
        match *event {
            Event::Product { i, j, digit, carry } => {
                Phase::Compute.at("product", self.multiplying(i, j, digit, carry))
            }
            Event::Column { at, digit, carry } => match self.operation {
                Operation::Subtract => self.subtraction(at, digit, carry > 0),
                Operation::Add => Caption {
                    phase: Phase::Compute,
                    ..self.columns.caption(&self.operands, at, self.base)
                },
                Operation::Multiply(_) => self.columns.caption(&self.rows, at, self.base),
            },
            _ => Caption::never(),
        }
    }

    fn closing(&self, _: &Moment<Self>) -> String {
        self.closing.clone()
    }

    fn questions(&self, _: &Moment<Self>, event: &Event) -> Vec<Question> {
        match *event {
            Event::Product { i, j, digit, carry } => {
                let [x, y] =
                    [(0, i), (1, j)].map(|(which, at)| self.operands[which].value(at).unwrap_or(0));
                let both = |numbers: [u64; 2]| Answer::Numbers(numbers.map(whole).into());
                let question = Question::new(
                    "product",
                    format!("Next is ${x} · {y}$. Which digit is written, and what is carried?"),
                    both([digit, carry]),
                );
                vec![question.unless(
                    both([x * y % self.base, x * y / self.base]),
                    "leaves out the carry from before.",
                )]
            }
            Event::Column { at, .. } => {
                self.columns.questions(at, self.base, matches!(self.operation, Operation::Subtract))
            }
            _ => Vec::new(),
        }
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let ([x, y], Columns { carries, total }, width) =
            (&self.operands, &self.columns, self.columns.width());
        let column = now
            .event()
            .and_then(|event| if let Event::Column { at, .. } = *event { Some(at) } else { None });
        let Operation::Multiply(comparison) = &self.operation else {
            let table =
                sheet(&[carries, x, y, total], width, now.step, column.unwrap_or(0), |_, at| {
                    Some(at) == column
                });
            return table.with_rules(vec![3]).into();
        };
        let product = now.event().and_then(|event| {
            if let Event::Product { i, j, .. } = *event { Some((i, j)) } else { None }
        });
        let (i, j) = product.unwrap_or((0, column.unwrap_or(0).min(self.rows.len() - 1)));
        let shown = page(j, ROWS_IN_VIEW, self.rows.len());
        let no_carries = SheetRow::named("carry", true);
        let mut rows =
            vec![if product.is_some() { &self.row_carries[j] } else { &no_carries }, x, y, carries];
        rows.extend(self.rows[shown.clone()].iter().chain([total]));
        let is_used = |row: usize, at: usize| match product {
            Some(_) => row <= 2 && at == if row == 2 { j } else { i },
            None => row > 2 && Some(at) == column,
        };
        let table = sheet(&rows, width, now.step, column.unwrap_or(i + j), is_used)
            .with_rules(vec![3, rows.len() - 1]);
        let title = if shown.len() < self.rows.len() {
            format!("Rows {} to {} of {}", shown.start, shown.end - 1, self.rows.len())
        } else {
            String::new()
        };
        let ending = now.is_over().then(|| comparison.panel(1.0));
        Stage::row(1.0, [Stage::panel(title, 2.4, table)].into_iter().chain(ending).collect())
    }
}

/// The narration of each kind of step.
impl Paper {
    fn multiplying(&self, i: usize, j: usize, digit: u64, carry: u64) -> String {
        let x = self.operands[0].value(i).unwrap_or(0);
        let y = self.operands[1].value(j).unwrap_or(0);
        let carried = match self.row_carries[j].value(i) {
            Some(carried) => format!(", and the carry {carried} makes {}", x * y + carried),
            None => String::new(),
        };
        let written = writing(digit, Some(carry).filter(|&carry| carry > 0));
        format!("$x_{i} y_{j} = {x} · {y} = {}${carried}. {written}", x * y)
    }
}
