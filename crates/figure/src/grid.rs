//! A matrix: equal cells, all of them in view. Entries with no room for their text become dots.

use super::canvas::Canvas;
use super::path::Path;
use super::stage::Layout;
use super::type_metrics::{SMALLEST, size_to_fit, widest};
use super::words::{self, InWords};
use super::{Anchor, Area, Label, Pen, Tone, Words, point};
use crate::within::Within;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Blank,
    Text(Words),
    /// Text that is not shown yet, but has its room kept so that nothing shifts when it is.
    Pending(Words),
    /// A complex number of length 1, as a hand at this angle in radians.
    Dial(f32),
    /// +1 as a filled square, or −1 as an empty one.
    Sign(bool),
    /// A share from 0 to 1, as the area of a square, and as this text too where it fits.
    Share(f32, Words),
}

impl Entry {
    pub fn shown_if(known: bool, text: impl Into<Words>) -> Self {
        if known { Self::Text(text.into()) } else { Self::Pending(text.into()) }
    }

    pub(super) fn text(&self) -> &str {
        match self {
            Self::Text(text) | Self::Pending(text) | Self::Share(_, text) => text,
            _ => "",
        }
    }
}

/// An outlined block of entries.
#[derive(Clone, Debug, PartialEq)]
pub struct Patch {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub tone: Tone,
    /// Whether it is added or subtracted, shown on a badge.
    pub is_added: Option<bool>,
}

impl Patch {
    /// One of the four blocks of a square, numbered row by row.
    pub fn quadrant(index: usize, side: usize, tone: Tone, is_added: Option<bool>) -> Self {
        let half = |which: usize| which * side / 2..(which + 1) * side / 2;
        Self { rows: half(index / 2), columns: half(index % 2), tone, is_added }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grid {
    columns: usize,
    /// Row by row.
    entries: Vec<(Entry, Tone)>,
    row_names: Vec<String>,
    column_names: Vec<String>,
    pub patches: Vec<Patch>,
}

const MARGIN: f32 = 9.0;

impl Grid {
    pub fn new(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> (Entry, Tone)) -> Self {
        let entries =
            (0..rows * columns).map(|index| entry(index / columns, index % columns)).collect();
        Self { columns, entries, ..Self::default() }
    }

    pub fn named(self, row_names: Vec<String>, column_names: Vec<String>) -> Self {
        Self { row_names, column_names, ..self }
    }

    fn rows(&self) -> usize {
        self.entries.len() / self.columns.max(1)
    }

    fn top_margin(&self) -> f32 {
        if self.column_names.is_empty() { MARGIN } else { 23.0 }
    }

    fn height_with_cells_up_to(&self, side: f32, width: f32) -> f32 {
        ((width - 2.0 * MARGIN) / self.columns as f32).min(side) * self.rows() as f32
            + self.top_margin()
            + MARGIN
    }
}

impl InWords for Grid {
    fn in_words(&self) -> Vec<String> {
        words::rows(&self.entries, self.columns, [&self.row_names, &self.column_names])
    }
}

impl Layout for Grid {
    fn height(&self, width: f32) -> f32 {
        self.height_with_cells_up_to(36.0, width)
    }

    fn most_height(&self, width: f32) -> f32 {
        self.height_with_cells_up_to(80.0, width)
    }

    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let (rows, columns) = (self.rows() as f32, self.columns as f32);
        let name_size = (area.height.min(area.width) / rows * 0.42).within(13.0, 18.0).floor();
        let left = (widest(self.row_names.iter().map(String::as_str)) * name_size + MARGIN)
            .min(area.width / 3.0);
        let room = area.inset(self.top_margin(), MARGIN, MARGIN, left);
        let text_width = widest(self.entries.iter().map(|(entry, _)| entry.text()));
        let name_width = widest(self.column_names.iter().map(String::as_str)) * name_size + 4.0;
        let height = (room.height / rows).min(room.width / columns).min(80.0);
        let width = if text_width > 0.0 {
            (text_width * 20.0 + 12.0).max(name_width).max(height)
        } else {
            height
        };
        let width = width.min(room.width / columns);
        let frame = room.at_most(width * columns, height * rows);
        let corner = |row: usize, column: usize| {
            point(frame.x + column as f32 * width, frame.y + row as f32 * height)
        };
        let cell = |row, column| Area::between(corner(row, column), corner(row + 1, column + 1));
        let type_size = size_to_fit(
            text_width,
            width * 0.92 - 1.0,
            (height * 0.5).within(SMALLEST, 24.0).min(height - 1.0),
        );
        for (index, (entry, tone)) in self.entries.iter().enumerate() {
            let cell = cell(index / self.columns, index % self.columns);
            match *tone {
                _ if matches!(entry, Entry::Share(..)) => {}
                Tone::Active if height < 10.0 => {
                    _ = canvas.ink(Pen::Solid, *tone).rect(cell.grown(1.0))
                }
                tone if tone > Tone::Plain => _ = canvas.ink(Pen::Wash, tone).rect(cell),
                _ => {}
            }
            match (entry, type_size) {
                (Entry::Text(text), Some(size)) => {
                    canvas.label(Label::new(cell.centre(), &**text, size, *tone))
                }
                (Entry::Text(_), None) => {
                    _ = canvas.ink(Pen::Solid, *tone).rect(cell.at_most(height * 0.3, height * 0.3))
                }
                (Entry::Share(share, text), size) => {
                    let square =
                        cell.at_most(width * share.sqrt() * 0.94, height * share.sqrt() * 0.94);
                    canvas
                        .ink(if size.is_some() { Pen::Wash } else { Pen::Solid }, *tone)
                        .rect(square);
                    size.into_iter().for_each(|size| {
                        canvas.label(Label::new(cell.centre(), &**text, size, *tone))
                    });
                }
                (Entry::Dial(angle), _) => draw_dial(canvas, cell, *angle, *tone),
                (Entry::Sign(positive), _) => draw_sign(canvas, cell, *positive, *tone),
                (Entry::Blank | Entry::Pending(_), _) => {}
            }
        }
        if height >= 24.0 && !self.column_names.is_empty() && text_width > 0.0 {
            let lines = canvas.ink(Pen::Faint, Tone::Muted);
            (1..self.rows())
                .for_each(|row| _ = lines.line(corner(row, 0), corner(row, self.columns)));
            (1..self.columns)
                .for_each(|column| _ = lines.line(corner(0, column), corner(self.rows(), column)));
        }
        canvas.ink(Pen::Hair, Tone::Plain).rect(frame);
        for patch in &self.patches {
            let block = Area::between(
                corner(patch.rows.start, patch.columns.start),
                corner(patch.rows.end, patch.columns.end),
            );
            patch.draw(canvas, block);
        }
        let every = |needed: f32, pitch: f32| {
            ((needed / pitch.max(0.1)).ceil() as usize).next_power_of_two()
        };
        for (row, name) in self.row_names.iter().enumerate().step_by(every(name_size + 1.0, height))
        {
            let at = point(frame.x - 6.0, cell(row, 0).centre().y);
            canvas.try_label(Label::new(at, name, name_size, Tone::Muted).anchored(Anchor::End));
        }
        for (column, name) in
            self.column_names.iter().enumerate().step_by(every(name_width - 2.0, width))
        {
            let at = point(cell(0, column).centre().x, frame.y - 13.0);
            canvas.try_label(Label::new(at, name, name_size, Tone::Muted));
        }
    }
}

impl Patch {
    fn draw(&self, canvas: &mut Canvas, block: Area) {
        if self.tone <= Tone::Plain {
            canvas.ink(Pen::Hair, self.tone).rect(block);
            return;
        }
        canvas.ink(Pen::Line, self.tone).rounded(block.grown(-1.0), 3.0);
        let Some(is_added) = self.is_added else { return };
        // On the corner furthest from the middle, where it hides no entry.
        let x = if self.columns.start == 0 { block.x } else { block.right() };
        let at = point(x, if self.rows.start == 0 { block.y } else { block.bottom() });
        let mut sign = Path::default();
        sign.line(at.offset(-4.0, 0.0), at.offset(4.0, 0.0));
        if is_added {
            sign.line(at.offset(0.0, -4.0), at.offset(0.0, 4.0));
        }
        canvas.in_front(Path::default().circle(at, 8.0).shape(Pen::Box, self.tone));
        canvas.in_front(sign.shape(Pen::Line, self.tone));
    }
}

fn draw_dial(canvas: &mut Canvas, cell: Area, angle: f32, tone: Tone) {
    let (centre, radius) = (cell.centre(), cell.height * 0.4);
    if radius < 5.0 {
        canvas
            .ink(Pen::Line, tone)
            .line(centre.polar(-radius * 0.4, angle), centre.polar(radius, angle));
        return;
    }
    canvas.ink(Pen::Hair, Tone::Muted).circle(centre, radius);
    canvas
        .ink(if tone == Tone::Active { Pen::Bold } else { Pen::Line }, tone)
        .line(centre, centre.polar(radius, angle));
    canvas.ink(Pen::Solid, tone).circle(centre.polar(radius, angle), (radius / 5.0).min(3.0));
}

fn draw_sign(canvas: &mut Canvas, cell: Area, positive: bool, tone: Tone) {
    let (centre, arm) = (cell.centre(), (cell.height * 0.22).min(7.0));
    if cell.height < 14.0 {
        if positive {
            canvas.ink(Pen::Solid, tone).rect(cell.grown(-0.4));
        }
        return;
    }
    let sign = canvas.ink(if positive { Pen::Bold } else { Pen::Line }, tone);
    sign.line(centre.offset(-arm, 0.0), centre.offset(arm, 0.0));
    if positive {
        sign.line(centre.offset(0.0, -arm), centre.offset(0.0, arm));
    }
}
