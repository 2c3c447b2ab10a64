//! The butterfly diagram of one transform, and how it stands at any step.

use cleave_algorithms::fft::Butterfly;
use cleave_engine::prelude::*;
use cleave_figure::Words;
use cleave_figure::butterflies::{Butterflies, Column, Node, Unopened};
use cleave_figure::cells::Cell;
use std::ops::Range;

pub(crate) struct FlowColumn {
    /// The longest form first.
    pub(crate) headings: Vec<String>,
    /// The distance between the rows that its butterflies join, or 0 if nothing crosses.
    pub(crate) half: usize,
    /// Each row's value, and the step at which it is computed.
    pub(crate) values: Vec<(Words, usize)>,
    /// The twiddle of each butterfly in a block, if it has any.
    pub(crate) twiddles: Vec<Words>,
}

impl FlowColumn {
    /// A column of butterflies with no twiddles, whose values are yet to be filled in.
    pub(crate) fn butterflies(rows: usize, half: usize) -> Self {
        Self {
            headings: vec![format!("length {}", 2 * half)],
            half,
            values: vec![(Words::from(""), 0); rows],
            twiddles: Vec::new(),
        }
    }
}

pub(crate) struct Flow {
    /// Each input's value and name.
    pub(crate) inputs: Vec<(Words, Words)>,
    pub(crate) columns: Vec<FlowColumn>,
    pub(crate) output_names: Vec<Words>,
}

/// What a step draws attention to. Columns count from 1, after the inputs.
pub(crate) struct Attention {
    /// The input in each row and its tone.
    pub(crate) inputs: Vec<(usize, Tone)>,
    pub(crate) rows: Range<usize>,
    /// The column and upper row of the butterfly in play.
    pub(crate) butterfly: Option<(usize, usize)>,
    /// The output whose dependencies are lit.
    pub(crate) traced: Option<usize>,
}

impl Flow {
    pub(crate) fn diagram(&self, step: usize, attention: &Attention) -> Butterflies {
        // The tone of a node for its part in the butterfly in play: an output, s, or t.
        let role = |column: usize, row: usize| {
            let (active, top) = attention.butterfly?;
            let is_bottom = row == top + self.columns[active - 1].half;
            match active.checked_sub(column).filter(|_| row == top || is_bottom)? {
                0 => Some(Tone::Active),
                1 => Some(if is_bottom { Tone::Second } else { Tone::First }),
                _ => None,
            }
        };
        // The later columns can change only the high bits of a row.
        let feeds_traced = |column: usize, row: usize| {
            let reachable: usize = self.columns[column..].iter().map(|later| later.half).sum();
            attention.traced.is_some_and(|output| (row ^ output) & !reachable == 0)
        };
        let input = |(row, &(id, tone)): (usize, &(usize, Tone))| {
            let (label, name) = self.inputs[id].clone();
            let traced = (tone == Tone::Plain && feeds_traced(0, row)).then_some(Tone::Special);
            (
                Cell {
                    id,
                    slot: row,
                    label,
                    height: 0.0,
                    tone: role(0, row).or(traced).unwrap_or(tone),
                },
                name,
            )
        };
        let column = |(source, index): (&FlowColumn, usize)| {
            let node = |(row, (value, computed_at)): (usize, &(Words, usize))| {
                let known = step >= *computed_at;
                let quiet = if known { Tone::Plain } else { Tone::Muted };
                let resting = if feeds_traced(index, row) { Tone::Special } else { quiet };
                let is_final = known && index == self.columns.len() && resting == Tone::Plain;
                Node {
                    value: value.clone(),
                    known,
                    tone: role(index, row).unwrap_or(if is_final {
                        Tone::Settled
                    } else {
                        resting
                    }),
                    wires: match role(index, row) {
                        Some(Tone::Active) => Tone::Active,
                        _ if attention.traced.is_some() && resting != Tone::Special => Tone::Muted,
                        _ => resting,
                    },
                    twiddle: source.twiddles.get(row % source.half.max(1)).cloned(),
                }
            };
            Column {
                headings: source.headings.clone(),
                half: source.half,
                nodes: source.values.iter().enumerate().map(node).collect(),
            }
        };
        Butterflies {
            inputs: attention.inputs.iter().enumerate().map(input).collect(),
            columns: self.columns.iter().zip(1..).map(column).collect(),
            output_names: self.output_names.clone(),
            unopened: Vec::new(),
            focus: attention.rows.clone(),
            pickable: false,
        }
    }
}

/// Shuts these blocks of rows in boxes, so that only what goes in and what comes out is seen.
pub(crate) fn shut(diagram: &mut Butterflies, boxes: &[Range<usize>]) {
    for rows in boxes.iter().filter(|rows| rows.len() > 1) {
        diagram.unopened.retain(|inner| !rows.contains(&inner.rows.start));
        diagram.unopened.push(Unopened { rows: rows.clone() });
        // The splits inside a box are not seen, so its inputs stay in the order that it got them.
        let inputs = &mut diagram.inputs[rows.clone()];
        let ids: Vec<_> = inputs.iter().map(|(cell, _)| cell.id).collect();
        for (cell, _) in inputs {
            cell.slot = rows.start + ids.iter().filter(|&&id| id < cell.id).count();
        }
    }
}

/// Lights the values that the call on these rows has returned.
pub(crate) fn light(diagram: &mut Butterflies, rows: Range<usize>) {
    let Some(column) = (rows.len().ilog2() as usize).checked_sub(1) else { return };
    for node in &mut diagram.columns[column].nodes[rows] {
        node.tone = Tone::Active;
    }
}

pub(crate) fn halves(rows: &Range<usize>) -> [Range<usize>; 2] {
    let middle = rows.start.midpoint(rows.end);
    [rows.start..middle, middle..rows.end]
}

/// The rows of the block that a butterfly is in.
pub(crate) fn block(Butterfly { top, half }: Butterfly) -> Range<usize> {
    let start = top - top % half;
    start..start + 2 * half
}
