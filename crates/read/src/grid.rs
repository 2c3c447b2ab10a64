//! Lines of text, cut once into cells.

use crate::list::{split, unquoted};

/// In the order in which they are looked for, since a comma may also be a decimal point.
const SEPARATORS: [char; 3] = ['\t', ';', ','];

pub(crate) struct Grid {
    pub(crate) rows: Vec<Row>,
    /// With none, spaces line the columns up.
    separator: Option<char>,
}

#[derive(Clone)]
pub(crate) struct Row {
    pub(crate) text: String,
    /// As typed, with their quotes and spaces.
    cells: Vec<String>,
}

impl Grid {
    /// The last row decides the separator, since the first may be a title.
    pub(crate) fn read(text: &str) -> Self {
        let last = text.lines().rfind(|line| !is_blank(line)).unwrap_or_default();
        let separator = SEPARATORS.into_iter().find(|&separator| last.contains(separator));
        let row = |line: &str| {
            let mut cells = split(line, |c| c == separator.unwrap_or(' '));
            cells.retain(|cell| separator.is_some() || !cell.is_empty());
            Row { text: line.into(), cells: cells.into_iter().map(String::from).collect() }
        };
        Self { rows: text.lines().map(row).collect(), separator }
    }

    pub(crate) fn text(&self) -> String {
        self.rows.iter().map(|row| row.text.as_str()).collect::<Vec<_>>().join("\n")
    }

    pub(crate) fn has_separator(&self) -> bool {
        self.separator.is_some()
    }

    pub(crate) fn filled_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.is_blank())
    }

    /// Whether the separator cuts each of these rows into the same number of cells, more than one.
    pub(crate) fn is_regular(&self, rows: &[&Row]) -> bool {
        let width = rows.first().map_or(0, |row| row.width());
        self.has_separator() && width > 1 && rows.iter().all(|row| row.width() == width)
    }

    /// A row with only these of its cells.
    pub(crate) fn columns_of(&self, row: &Row, columns: &[usize]) -> Row {
        let cells: Vec<_> =
            columns.iter().filter_map(|&column| row.cells.get(column)).cloned().collect();
        Row { text: cells.join(&self.separator.unwrap_or(' ').to_string()), cells }
    }
}

impl Row {
    pub(crate) fn width(&self) -> usize {
        self.cells.len()
    }

    /// Without its quotes and spaces.
    pub(crate) fn cell(&self, column: usize) -> &str {
        unquoted(self.cells[column].trim())
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    pub(crate) fn is_blank(&self) -> bool {
        is_blank(&self.text)
    }
}

pub(crate) fn is_blank(text: &str) -> bool {
    text.trim_matches([' ', ',', ';', '\t', '"']).is_empty()
}
