//! The table beside the tree: each level's calls, their size and their work, and the general term.

use super::TYPE_SIZE;
use crate::counter::counter_name;
use crate::trace::Timeline;
use cleave_algorithms::Op;
use cleave_figure::canvas::Canvas;
use cleave_figure::path::Path;
use cleave_figure::type_metrics::widest;
use cleave_figure::{Anchor, Area, Label, Pen, Tone, point};
use cleave_text::numbers::{grouped, superscript};

/// A narrower tree has a level's entries one above another.
const WIDE: f32 = 600.0;
const GAP: f32 = 14.0;
const LONGEST_BAR: f32 = 44.0;
const LINE: f32 = 16.0;

/// The work of level k, up to a constant: (top/bottom)ᵏ times a power of n.
#[derive(Clone, Copy, Debug)]
pub struct LevelTerm {
    top: usize,
    bottom: usize,
    power: u32,
    heading: &'static str,
}

impl LevelTerm {
    /// For T(n) = calls · T(n/2) + n^power.
    pub fn halving(calls: usize, power: u32) -> Self {
        let common = 1 << calls.trailing_zeros().min(power);
        Self { top: calls / common, bottom: (1 << power) / common, power, heading: "grows like" }
    }

    /// For linear work where a level's calls get this share of the keys. The heading says when.
    pub fn sharing(top: usize, bottom: usize, heading: &'static str) -> Self {
        Self { top, bottom, power: 1, heading }
    }

    fn written(self, depth: usize) -> String {
        let raised = |base: &str, power: usize| match power {
            0 => String::new(),
            1 => base.into(),
            _ => format!("{base}{}", superscript(power)),
        };
        let factor = match (self.top, self.bottom) {
            (1, 1) => String::new(),
            (top, 1) => raised(&top.to_string(), depth),
            (top, bottom) => raised(&format!("({top}/{bottom})"), depth),
        };
        let term = factor + &raised("𝑛", self.power as usize);
        if term.is_empty() { "1".into() } else { term }
    }

    /// Its value, where that is just what the sizes on the level come to.
    fn value(self, depth: usize, n: usize, sizes: &[usize]) -> Option<usize> {
        let total: usize = sizes.iter().map(|size| size.pow(self.power)).sum();
        let [top, bottom] = [self.top, self.bottom].map(|part| part.checked_pow(depth as u32));
        let is_exact = n.pow(self.power).checked_mul(top?)? == total.checked_mul(bottom?)?;
        (is_exact && self.power > 0).then_some(total)
    }
}

/// What is the same at every step.
pub(super) struct LevelTable {
    calls: Column,
    sizes: Column,
    terms: Column,
    /// The terms with their values.
    sums: Column,
}

#[derive(Default)]
struct Column {
    heading: &'static str,
    entries: Vec<String>,
    /// Of the widest entry.
    width: f32,
}

impl Column {
    fn new(heading: &'static str, entries: impl Iterator<Item = String>) -> Self {
        let entries: Vec<_> = entries.collect();
        let width = widest(entries.iter().map(String::as_str)) * TYPE_SIZE;
        Self { heading, entries, width }
    }

    /// With its heading and the gap before it.
    fn room(&self) -> f32 {
        if self.entries.is_empty() {
            0.0
        } else {
            self.width.max(heading(self.heading, 0.0).area().width) + GAP
        }
    }
}

fn heading(text: &str, right: f32) -> Label {
    Label::caption(point(right, 11.0), text, Tone::Muted).anchored(Anchor::End)
}

impl LevelTable {
    pub(super) fn new(timeline: &Timeline, term: Option<LevelTerm>) -> Self {
        let mut levels = vec![Vec::new(); timeline.levels(timeline.last_step())];
        for call in &timeline.calls {
            levels[call.depth].push(call.size);
        }
        let range = |sizes: &Vec<usize>| {
            let least = sizes.iter().min().map_or(0, |size| *size);
            let most = sizes.iter().max().map_or(0, |size| *size);
            if least == most {
                grouped(most)
            } else {
                format!("{}–{}", grouped(least), grouped(most))
            }
        };
        let terms = |with_values: bool| {
            let Some(term) = term else { return Column::default() };
            let entry = |(depth, sizes): (usize, &Vec<usize>)| match term
                .value(depth, levels[0][0], sizes)
                .filter(|_| with_values)
            {
                Some(value) => format!("{} = {}", term.written(depth), grouped(value)),
                None => term.written(depth),
            };
            Column::new(term.heading, levels.iter().enumerate().map(entry))
        };
        Self {
            calls: Column::new("calls", levels.iter().map(|sizes| grouped(sizes.len()))),
            sizes: Column::new("size", levels.iter().map(range)),
            terms: terms(false),
            sums: terms(true),
        }
    }
}

/// The table as it stands at one step, and the room that it takes at the right of the tree.
pub(super) struct Gutter<'a> {
    table: &'a LevelTable,
    work: Column,
    /// Each level's work so far, as a share of the most that any level does.
    shares: Vec<f32>,
    is_wide: bool,
    pub(super) area: Area,
}

impl<'a> Gutter<'a> {
    pub(super) fn new(
        table: &'a LevelTable,
        timeline: &Timeline,
        ops: &[Op],
        step: usize,
        room: Area,
    ) -> Self {
        let work_by = |step| {
            let mut levels = vec![0; table.calls.entries.len()];
            for &op in ops {
                for (level, cost) in levels.iter_mut().zip(timeline.level_costs(op, step)) {
                    *level += cost;
                }
            }
            levels
        };
        let so_far = work_by(step);
        let most = work_by(timeline.last_step()).into_iter().max().unwrap_or(0).max(1);
        // The width at the end, so that the tree does not move as the counts grow.
        let digits = widest([grouped(most).as_str()]) * TYPE_SIZE;
        let work = Column {
            heading: if let [op] = *ops { counter_name(op) } else { "operations" },
            entries: so_far.iter().copied().map(grouped).collect(),
            width: digits + LONGEST_BAR + 6.0,
        };
        let is_wide = room.width >= WIDE;
        let width = if is_wide {
            [&table.calls, &table.sizes, &work, &table.sums].map(Column::room).iter().sum()
        } else {
            let calls = table.calls.width + table.sizes.width + widest([" of size "]) * TYPE_SIZE;
            let work = digits + widest(["work "]) * TYPE_SIZE;
            calls.max(work).max(table.terms.width) + GAP
        };
        let shares = so_far.iter().map(|&cost| cost as f32 / most as f32).collect();
        Self { table, work, shares, is_wide, area: room.inset(0.0, 0.0, 0.0, room.width - width) }
    }

    pub(super) fn paint(
        &self,
        canvas: &mut Canvas,
        first_row: f32,
        row: f32,
        running: Option<usize>,
    ) {
        let in_view = (0..self.shares.len())
            .map(|level| (level, first_row + level as f32 * row))
            .filter(|(_, y)| (self.area.y..=self.area.bottom()).contains(y));
        let rows: Vec<_> = in_view
            .map(|(level, y)| {
                (level, y, if running == Some(level) { Tone::Active } else { Tone::Plain })
            })
            .collect();
        if self.is_wide {
            self.paint_columns(canvas, &rows, row);
        } else {
            self.paint_stacks(canvas, &rows, row);
        }
        let rule = [self.area.y, self.area.bottom()].map(|y| point(self.area.x + 4.0, y));
        canvas.in_front(Path::default().through(rule).shape(Pen::Hair, Tone::Muted));
    }

    fn paint_columns(&self, canvas: &mut Canvas, rows: &[(usize, f32, Tone)], row: f32) {
        let LevelTable { calls, sizes, sums, .. } = self.table;
        let mut right = self.area.x - 1.0;
        for column in [calls, sizes, &self.work, sums] {
            if column.entries.is_empty() {
                continue;
            }
            right += column.room();
            canvas.try_label(heading(column.heading, right));
            for &(level, y, tone) in rows {
                self.write(canvas, &column.entries[level], right, y, tone);
            }
        }

        let left = self.area.right() - sums.room() - self.work.width;
        let thickness = (row * 0.8).min(10.0);
        for ink in [Tone::Plain, Tone::Active] {
            let mut bars = Path::default();
            for &(level, y, _) in rows.iter().filter(|(.., tone)| *tone == ink) {
                bars.rect(Area::new(
                    left,
                    y - thickness / 2.0,
                    LONGEST_BAR * self.shares[level],
                    thickness,
                ));
            }
            canvas.in_front(bars.shape(Pen::Solid, ink));
        }
    }

    fn paint_stacks(&self, canvas: &mut Canvas, rows: &[(usize, f32, Tone)], row: f32) {
        let LevelTable { calls, sizes, terms, .. } = self.table;
        let right = self.area.right() - 1.0;
        canvas.try_label(heading("per level", right));
        for &(level, y, tone) in rows {
            let mut lines = vec![format!("work {}", self.work.entries[level])];
            if row >= 2.5 * LINE {
                lines.insert(
                    0,
                    format!("{} of size {}", calls.entries[level], sizes.entries[level]),
                );
            }
            if row >= 3.25 * LINE {
                lines.extend(terms.entries.get(level).cloned());
            }
            let top = y - LINE * (lines.len() - 1) as f32 / 2.0;
            for (index, line) in lines.iter().enumerate() {
                self.write(canvas, line, right, top + LINE * index as f32, tone);
            }
        }
    }

    fn write(&self, canvas: &mut Canvas, text: &str, right: f32, y: f32, tone: Tone) {
        let label = Label::new(point(right, y), text, TYPE_SIZE, tone).anchored(Anchor::End);
        if self.area.holds(label.area()) {
            canvas.try_label(label);
        }
    }
}
