//! Digit arithmetic set out as it is on paper, with the highest place on the left.

use cleave_algorithms::integer::Event;
use cleave_engine::prelude::*;
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;

/// A value in a place, and the step at which it is written.
type Mark = (usize, u64, usize);

pub(crate) struct SheetRow {
    name: String,
    /// In neighbouring places, lowest first.
    marks: Vec<Mark>,
    is_carry: bool,
}

impl SheetRow {
    pub(crate) fn given(name: impl Into<String>, values: &[u64]) -> Self {
        Self {
            name: name.into(),
            marks: values.iter().enumerate().map(|(at, &value)| (at, value, 0)).collect(),
            is_carry: false,
        }
    }

    pub(crate) fn named(name: impl Into<String>, is_carry: bool) -> Self {
        Self { name: name.into(), marks: Vec::new(), is_carry }
    }

    pub(crate) fn write(&mut self, at: usize, value: u64, step: usize) {
        self.marks.push((at, value, step));
    }

    fn mark(&self, at: usize) -> Option<Mark> {
        self.marks.get(at.checked_sub(self.marks.first()?.0)?).copied()
    }

    pub(crate) fn value(&self, at: usize) -> Option<u64> {
        self.mark(at).map(|(_, value, _)| value).filter(|&value| value > 0 || !self.is_carry)
    }
}

/// The carries and the digits that a sum's columns produce.
pub(crate) struct Columns {
    pub(crate) carries: SheetRow,
    pub(crate) total: SheetRow,
}

impl Columns {
    pub(crate) fn new(
        carry: &str,
        total: &str,
        events: impl Iterator<Item = (usize, Event)>,
    ) -> Self {
        let mut columns =
            Self { carries: SheetRow::named(carry, true), total: SheetRow::named(total, false) };
        for (step, event) in events {
            if let Event::Column { at, digit, carry } = event {
                columns.total.write(at, digit, step);
                columns.carries.write(at + 1, carry, step);
            }
        }
        columns
    }

    pub(crate) fn width(&self) -> usize {
        self.total.marks.len().max(1)
    }

    /// What one column of a sum or a difference writes down, and what it passes on.
    pub(crate) fn questions(&self, at: usize, base: u64, is_difference: bool) -> Vec<Question> {
        let [digit, carry] = [self.total.value(at), self.carries.value(at + 1)]
            .map(|value| whole(value.unwrap_or(0)));
        let written = Question::new(
            "digit",
            format!("Which digit is written in column {at}, counting from 0 at the right?"),
            Answer::number(&digit),
        );
        let forgetting = |carried: u64| {
            let undone = if is_difference { carried } else { base - carried % base };
            whole((self.total.value(at).unwrap_or(0) + undone) % base)
        };
        let uncarried = forgetting(self.carries.value(at).unwrap_or(0));
        let reminder =
            if is_difference { "leaves out the borrow." } else { "leaves out the carry." };
        vec![
            written.unless_if(uncarried != digit, Answer::number(&uncarried), reminder),
            Question::new(
                "carry",
                format!(
                    "What does column {at}, counting from 0 at the right, pass on to the next?"
                ),
                Answer::number(&carry),
            ),
        ]
    }

    /// The narration for adding one column of these rows.
    pub(crate) fn caption(&self, rows: &[SheetRow], at: usize, base: u64) -> Caption {
        let values: Vec<_> = rows.iter().filter_map(|row| row.value(at)).collect();
        let carried = self.carries.value(at);
        let digit = self.total.value(at).unwrap_or(0);
        let carry = self.carries.value(at + 1);
        let total = digit + carry.unwrap_or(0) * base;
        let terms = values.iter().map(u64::to_string).collect::<Vec<_>>().join(" + ");
        let sum = match (values.len(), carried) {
            (0, _) => format!("holds only the carry, {total}"),
            (1, None) => format!("holds only {total}"),
            (count, _) if terms.len() > 40 => {
                format!("has {count} digits, which with any carry come to {total}")
            }
            (_, None) => format!("is ${terms} = {total}$"),
            (_, Some(carried)) => {
                format!("is ${terms}$ and the carry {carried}, which makes {total}")
            }
        };
        Phase::Combine.at("column", format!("Column {at} {sum}. {}", writing(digit, carry)))
    }
}

pub(crate) fn writing(digit: u64, carry: Option<u64>) -> String {
    carry.map_or(format!("Write {digit}."), |carry| format!("Write {digit} and carry {carry}."))
}

/// `is_used` says which rows and places the step reads, and `focus` is the place to keep in view.
pub(crate) fn sheet(
    rows: &[&SheetRow],
    width: usize,
    step: usize,
    focus: usize,
    is_used: impl Fn(usize, usize) -> bool,
) -> Table {
    let entry = |row: usize, column: usize| {
        let at = width - 1 - column;
        let mark = rows[row]
            .mark(at)
            .filter(|&(_, value, written)| !rows[row].is_carry || value > 0 && written <= step);
        let Some((_, value, written)) = mark else { return (Entry::Blank, Tone::Plain) };
        let tone = match written {
            _ if written > step => Tone::Plain,
            _ if written == step && step > 0 => Tone::Active,
            _ if is_used(row, at) => Tone::Special,
            _ if rows[row].is_carry => Tone::Muted,
            _ if row + 1 == rows.len() => Tone::Settled,
            _ => Tone::Plain,
        };
        (Entry::shown_if(written <= step, value.to_string()), tone)
    };
    Table::new((rows.len(), width), (0, width - 1 - focus.min(width - 1)), entry)
        .with_row_names(|row| rows[row].name.clone())
}
