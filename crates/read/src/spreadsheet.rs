//! Takes away what a spreadsheet has around its numbers, and notes what that was.

use crate::grid::{Grid, Row, is_blank};
use crate::{Reading, Typed, number, quoted};
use cleave_text::numbers::plural;

const MOST_HEADINGS: usize = 5;

/// What the numbers are wanted as.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wanted {
    List,
    Matrix,
    Points,
}

/// The lines of numbers.
pub(crate) fn body(typed: &mut Typed, wanted: Wanted) -> Reading<String> {
    let mut grid = Grid::read(&typed.text);
    match wanted {
        Wanted::List => {
            if let Some(column) = only_numeric_column(&grid, typed)? {
                grid = Grid::read(&column);
            }
        }
        Wanted::Points => keep_x_and_y(&mut grid, typed)?,
        Wanted::Matrix => {}
    }
    drop_empty_columns(&mut grid, typed);
    drop_heading(&mut grid, typed, wanted)?;
    Ok(grid.text())
}

/// Under a heading, one column of numbers among columns of words is the list.
fn only_numeric_column(grid: &Grid, typed: &mut Typed) -> Reading<Option<String>> {
    let filled: Vec<_> = grid.filled_rows().collect();
    let starts = 0..filled.len().min(MOST_HEADINGS);
    let Some(start) = starts.into_iter().find(|&start| grid.is_regular(&filled[start..])) else {
        return Ok(None);
    };
    let (titles, table) = filled.split_at(start);
    let has_number =
        |&column: &usize| table.iter().any(|row| number::starts_like_one(row.cell(column)));
    let [column] = (0..table[0].width()).filter(has_number).collect::<Vec<_>>()[..] else {
        return Ok(None);
    };
    let is_table = table.len() > 2
        && table[0].cells().all(is_words)
        && !titles.iter().any(|title| number::starts_like_one(&title.text));
    if !is_table {
        return Ok(None);
    }
    let name = quoted(table[0].cell(column));
    if let Some(row) = table.iter().find(|row| row.cell(column).is_empty()) {
        return Err(format!("The column {name} is empty in the row {}.", quoted(&row.text)).into());
    }
    typed.note(format!("Only the column {name} has numbers, so it is the list."));
    // Between semicolons, a comma in a cell is a decimal point.
    let values: Vec<_> = table[1..].iter().map(|row| format!("{};", row.cell(column))).collect();
    Ok(Some(values.join("\n")))
}

/// Where a heading names x and y, keeps just those columns, in that order.
fn keep_x_and_y(grid: &mut Grid, typed: &mut Typed) -> Reading<()> {
    let last_width = grid.rows.last().map_or(0, Row::width);
    let heading = |(at, row): (usize, &Row)| {
        // A title may mention both, but its words are not the columns below.
        let is_heading = grid.has_separator() || row.width() == last_width;
        Some((at, [only_column(row, "x")?, only_column(row, "y")?])).filter(|_| is_heading)
    };
    let mut first_rows = grid.rows.iter().enumerate().take(2 * MOST_HEADINGS).rev();
    let Some((at, [x, y])) = first_rows.find_map(heading) else { return Ok(()) };
    let width = grid.rows[at].width();
    if (x, y, width) == (0, 1, 2) {
        return Ok(());
    }
    let mut table = grid.rows.split_off(at);
    table.retain(|row| !row.is_blank());
    if let Some(row) = table.iter().find(|row| row.width() != width) {
        let cells = plural(row.width(), "cell");
        return Err(
            format!("{} has {cells}, and the heading has {width}.", quoted(&row.text)).into()
        );
    }
    typed.note(format!(
        "Of its {width} columns, number {} is read as x and number {} as y.",
        x + 1,
        y + 1
    ));
    let kept: Vec<_> = table.iter().map(|row| grid.columns_of(row, &[x, y])).collect();
    grid.rows.extend(kept);
    Ok(())
}

/// The one cell with this name, which a unit may follow: `x (m)`.
fn only_column(row: &Row, name: &str) -> Option<usize> {
    let is_named = |&column: &usize| {
        let word = row.cell(column).split([' ', '(', '[', '/']).next();
        word.is_some_and(|word| word.eq_ignore_ascii_case(name))
    };
    let [column] = (0..row.width()).filter(is_named).collect::<Vec<_>>()[..] else { return None };
    Some(column)
}

fn drop_empty_columns(grid: &mut Grid, typed: &mut Typed) {
    let rows: Vec<_> = grid.rows.iter().filter(|row| !row.text.trim().is_empty()).collect();
    if rows.len() < 2 || !grid.is_regular(&rows) {
        return;
    }
    let is_used = |&column: &usize| rows.iter().any(|row| !is_blank(row.cell(column)));
    let used: Vec<_> = (0..rows[0].width()).filter(is_used).collect();
    // Empty cells at the ends of lines do no harm.
    let follows_a_gap = |&&column: &&usize| column > 0 && !used.contains(&(column - 1));
    let Some(after_gap) = used.iter().find(follows_a_gap) else { return };
    typed.note(format!("Column {after_gap} is empty, and is skipped."));
    grid.rows = grid.rows.iter().map(|row| grid.columns_of(row, &used)).collect();
}

/// A heading over several columns is refused where one list is wanted.
fn drop_heading(grid: &mut Grid, typed: &mut Typed, wanted: Wanted) -> Reading<()> {
    let is_numeric = |row: &Row| number::starts_like_one(row.text.trim_start_matches([' ', '"']));
    let (above, below) = grid.rows.split_at(grid.rows.iter().position(is_numeric).unwrap_or(0));
    let [heading, rows] =
        [above, below].map(|rows| Vec::from_iter(rows.iter().filter(|row| !row.is_blank())));
    let Some(&names) = heading.last() else { return Ok(()) };

    // A longer run of words, with no gap, is more likely keys with a number among them.
    let is_set_off =
        heading.len() < above.len() || grid.is_regular(&rows) || above[0].text.starts_with("# ");
    let most = if is_set_off { MOST_HEADINGS } else { 2 };
    if !is_words(&names.text)
        || heading.len() > most
        || !heading.iter().all(|row| is_title(&row.text))
    {
        return Ok(());
    }
    let is_table = rows.len() > 1 && grid.is_regular(&[&[names], &rows[..]].concat());
    if wanted == Wanted::List && is_table && !names.cell(0).is_empty() && !names.cell(1).is_empty()
    {
        return Err(format!(
            "This has columns, such as {} and {}, which could be one list or several. Keep only \
             the column that you mean.",
            quoted(names.cell(0)),
            quoted(names.cell(1))
        )
        .into());
    }
    let quotes: Vec<_> =
        heading.iter().map(|row| quoted(row.text.trim().trim_end_matches(';'))).collect();
    let verb = if quotes.len() > 1 { "are" } else { "is" };
    typed.note(format!("{} {verb} read as a heading.", quotes.join(" and ")));
    if below.iter().any(|row| row.is_blank() && !row.text.trim().is_empty()) {
        typed.note("Rows of empty cells are skipped.".into());
    }
    grid.rows = rows.into_iter().cloned().collect();
    Ok(())
}

fn is_title(line: &str) -> bool {
    line.contains(char::is_alphabetic)
        && !line.contains(['=', '{'])
        && !line.starts_with('[')
        && !is_value(line)
}

/// Whether a line names things, and holds no value.
pub(crate) fn is_words(line: &str) -> bool {
    !line.contains(|c: char| c.is_ascii_digit()) && !is_value(line)
}

/// Whether a line with no digits is still data: a number in letters, or a value that is missing.
fn is_value(line: &str) -> bool {
    let is_one = |cell: &str| {
        let cell = cell.trim_matches([' ', '"', '+', '-']).to_ascii_lowercase();
        matches!(cell.as_str(), "" | "i" | "j" | "na" | "n/a" | "null" | "none")
            || cell.starts_with('#') && cell.ends_with(['!', '?', 'a'])
            || number::names_non_finite(&cell)
    };
    line.split([',', ';', '\t']).all(is_one)
}
