//! What each method of multiplying costs on the same input.

use cleave_algorithms::Counter;
use cleave_engine::prelude::*;
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Way {
    Schoolbook,
    FourProducts,
    Karatsuba,
    Fft,
}

impl Way {
    fn name(self) -> &'static str {
        match self {
            Self::Schoolbook => "schoolbook",
            Self::FourProducts => "four-way",
            Self::Karatsuba => "Karatsuba",
            Self::Fft => "FFT",
        }
    }
}

#[derive(Clone)]
pub(crate) struct Comparison {
    /// Each way's multiplications and additions.
    rows: Vec<(Way, [usize; 2])>,
    current: Way,
}

impl Comparison {
    pub(crate) fn new(current: Way) -> Self {
        Self { rows: Vec::new(), current }
    }

    pub(crate) fn with<R>(mut self, way: Way, run: impl FnOnce(&mut Counter) -> R) -> Self {
        let mut counter = Counter::default();
        run(&mut counter);
        let counts = [Op::Multiplication, Op::Addition].map(|op| counter.total(op) as usize);
        self.rows.push((way, counts));
        self
    }

    /// Markup for a line that is always on show.
    pub(crate) fn note(&self) -> String {
        let count = |(way, [multiplications, _]): &(Way, [usize; 2])| {
            format!("{} {}", way.name(), grouped(*multiplications))
        };
        format!(
            "Multiplications here: {}.",
            self.rows.iter().map(count).collect::<Vec<_>>().join(" · ")
        )
    }

    pub(crate) fn panel(&self, share: f32) -> Stage {
        let entry = |row: usize, column: usize| {
            let (way, counts) = self.rows[row];
            (
                Entry::Text(grouped(counts[column]).into()),
                if way == self.current { Tone::Active } else { Tone::Plain },
            )
        };
        let table = Table::new((self.rows.len(), 2), (0, 0), entry)
            .with_row_names(|row| self.rows[row].0.name())
            .with_column_names(|column| ["multiplications", "additions"][column]);
        Stage::panel("Each method on this input", share, table)
    }
}
