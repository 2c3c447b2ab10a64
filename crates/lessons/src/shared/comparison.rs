//! What each method of multiplying costs on the same input.

use crate::figure::grid::Entry;
use crate::figure::table::Table;
use crate::figure::{Stage, Tone};
use crate::text::numbers::grouped;
use cleave_algorithms::{Counter, Op};

#[derive(Clone)]
pub(crate) struct Comparison {
    /// Each method's id and name, and its multiplications and additions.
    rows: Vec<(&'static str, &'static str, [usize; 2])>,
    current: &'static str,
}

impl Comparison {
    /// Starts the comparison for the method with this id.
    pub(crate) fn new(current: &'static str) -> Self {
        Self { rows: Vec::new(), current }
    }

    pub(crate) fn with(
        mut self,
        id: &'static str,
        name: &'static str,
        run: impl FnOnce(&mut Counter),
    ) -> Self {
        let mut counter = Counter::default();
        run(&mut counter);
        self.rows.push((
            id,
            name,
            [Op::Multiplication, Op::Addition].map(|op| counter.total(op) as usize),
        ));
        self
    }

    /// Markup for a line that is always on show.
    pub(crate) fn note(&self) -> String {
        let count = |(_, name, [multiplications, _]): &(_, &str, [usize; 2])| {
            format!("{name} {}", grouped(*multiplications))
        };
        format!(
            "Multiplications here: {}.",
            self.rows.iter().map(count).collect::<Vec<_>>().join(" · ")
        )
    }

    pub(crate) fn panel(&self, share: f32) -> Stage {
        let entry = |row: usize, column: usize| {
            let (id, _, counts) = self.rows[row];
            (
                Entry::Text(grouped(counts[column]).into()),
                if id == self.current { Tone::Active } else { Tone::Plain },
            )
        };
        let table = Table::new((self.rows.len(), 2), (0, 0), entry)
            .with_row_names(|row| self.rows[row].1)
            .with_column_names(|column| ["multiplications", "additions"][column]);
        Stage::panel("Each method on this input", share, table)
    }
}
