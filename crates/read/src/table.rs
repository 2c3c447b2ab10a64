//! Rows of exact numbers: matrices, and points.

use super::{Reading, Typed, list, number, quoted, spreadsheet, within_limit};
use crate::grid::is_blank;
use crate::spreadsheet::Wanted;
use cleave_algorithms::matrix::Matrix;
use cleave_text::Exact;
use cleave_text::numbers::plural;
use cleave_text::whole;
use num_traits::Signed;

pub fn matrix(typed: &mut Typed, limit: usize) -> Reading<Matrix<Exact>> {
    let rows = rows(typed, Wanted::Matrix, limit, "rows")?;
    let columns = rows.first().ok_or("Type a matrix, such as 1 2; 3 4.")?.len();
    within_limit(columns, limit, "columns")?;
    if let Some(odd) = rows.iter().position(|row| row.len() != columns) {
        let (length, first) = (plural(rows[odd].len(), "number"), plural(columns, "number"));
        let how = if rows[odd].len() < columns { "shorter" } else { "longer" };
        return Err(format!(
            "Row {} is {how} than row 1: it has {length}, and row 1 has {first}.",
            odd + 1
        )
        .into());
    }
    number::check_denominators(rows.iter().flatten())?;
    Ok(Matrix::from_fn(rows.len(), columns, |i, j| rows[i][j].clone()))
}

pub fn points(typed: &mut Typed, limit: usize) -> Reading<Vec<(Exact, Exact)>> {
    let rows = rows(typed, Wanted::Points, limit, "points")?;
    if rows.is_empty() {
        return Err("Type some points, such as (0, 1) (2, 5) (3, −1).".into());
    }
    let point = |(row, index): (Vec<Exact>, usize)| {
        let [x, y] = <[Exact; 2]>::try_from(row).map_err(|row| {
            format!(
                "Point {index} has {}, and needs two. Write points like (0, 1) (2, 5).",
                plural(row.len(), "number")
            )
        })?;
        let is_modest = |c: &Exact| c.abs() <= whole(1_000_000_000) && c.denom().bits() <= 30;
        let immodest = [&x, &y].into_iter().find(|c| !is_modest(c)).map(cleave_text::as_typed);
        match immodest {
            Some(c) => Err(format!(
                "The coordinate {} is past the limit: at most 10⁹ in size, with 9 decimals.",
                quoted(&c)
            )
            .into()),
            None => Ok((x, y)),
        }
    };
    rows.into_iter().zip(1..).map(point).collect()
}

fn rows(typed: &mut Typed, wanted: Wanted, limit: usize, things: &str) -> Reading<Vec<Vec<Exact>>> {
    let text = without_latex(&spreadsheet::body(typed, wanted)?);
    let text = list::without_brackets(list::without_name(&text).trim_end_matches([';', ' ']));
    let mut lines = match bracketed_groups(text) {
        Some(groups) => groups?,
        None if text.contains('\n') => text.lines().flat_map(rows_of_line).collect(),
        None => text.split(';').collect(),
    };
    lines.retain(|line| !is_blank(line));
    // A heading may also be a row like the others: `[[x, y], [1, 2]]`.
    while lines.len() > 1 && spreadsheet::is_words(lines[0]) {
        typed.note(format!("{} is read as a heading.", quoted(lines.remove(0).trim())));
    }
    within_limit(lines.len(), limit, things)?;
    if lines.len() > 1 && text.contains('\n') {
        typed.note(format!("Read as {} {things}.", lines.len()));
    }
    let row = |line: &str| {
        let mut row = Typed { text: line.trim_matches(' ').into(), notes: typed.notes };
        list::items(&mut row)?.iter().map(|item| number::exact(list::unquoted(item))).collect()
    };
    lines.into_iter().map(row).collect()
}

/// On a line of their own, semicolons separate cells, unless spaces already do: `1 2; 3 4`.
fn rows_of_line(line: &str) -> Vec<&str> {
    let spaces_separate = line.split(';').any(|part| part.trim().contains(' '));
    if spaces_separate { line.split(';').collect() } else { vec![line] }
}

fn without_latex(text: &str) -> String {
    let inner = text
        .split_once("matrix}")
        .and_then(|(_, rest)| rest.split_once("\\end"))
        .map_or(text, |(inner, _)| inner);
    if inner.contains(['&', '\\']) {
        inner.replace('\n', " ").replace("\\\\", ";").replace('&', " ")
    } else {
        inner.into()
    }
}

/// The insides of `(…) (…)` or `[…], […]`, if the text has that form.
fn bracketed_groups(text: &str) -> Option<Reading<Vec<&str>>> {
    const OPEN: [char; 3] = ['(', '[', '{'];
    let mut rest = text.starts_with(OPEN).then_some(text)?;
    let mut groups = Vec::new();
    while !rest.is_empty() {
        let Some((group, after)) =
            rest.strip_prefix(OPEN).and_then(|rest| rest.split_once([')', ']', '}']))
        else {
            return Some(Err(format!("A bracket is missing at {}.", quoted(rest)).into()));
        };
        groups.push(group);
        rest = after.trim_start_matches([' ', ',', ';', '\n', '\t']);
    }
    Some(Ok(groups))
}
