//! The recursion tree: each call's input, its result once known, and the cost of each level.

mod levels;
mod paint;
mod place;

pub use levels::LevelTerm;

use crate::replay::Playback;
use cleave_algorithms::Op;
use cleave_figure::type_metrics::width;
use cleave_figure::{Drawing, Point, Size};
use levels::LevelTable;
use std::cell::OnceCell;

const TYPE_SIZE: f32 = 14.0;
/// More than the costs at the right ever take.
const MARGINS: f32 = 380.0;
const HEADING: f32 = 24.0;
const ROOMY_ROW: f32 = 52.0;

/// How the reader has adjusted the tree. By default it follows the running call.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TreeView {
    /// In doublings: 0 is the natural size.
    pub zoom: i32,
    /// Where the reader has dragged it to.
    pub pan: Option<Point>,
    /// Calls whose subtrees the reader has folded.
    pub folded: Vec<usize>,
    /// A call to open up in place of the running one.
    pub opened: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TreePicture {
    pub drawing: Drawing,
    /// Where the view came to rest, which is where a drag starts from.
    pub pan: Point,
    /// The least and greatest useful [`TreeView::zoom`].
    pub zoom_range: (i32, i32),
    /// The running call and its depth, in words.
    pub description: String,
}

pub(crate) struct CallTree {
    /// For each call, the width that its whole subtree needs.
    needs: Vec<f32>,
    /// The width that the smallest call needs.
    leaf_width: f32,
    levels: usize,
    table: LevelTable,
    /// Worked out when a call first comes into view, since most never do.
    labels: Vec<OnceCell<[String; 2]>>,
}

impl CallTree {
    pub(crate) fn new(playback: &dyn Playback, term: Option<LevelTerm>) -> Option<Self> {
        let timeline = playback.timeline();
        let calls = &timeline.calls;
        let leaves: Vec<_> = (0..calls.len()).filter(|&id| calls[id].children.is_empty()).collect();
        let samples = leaves.iter().step_by(leaves.len().div_ceil(16).max(1));
        let per_item = |&id: &usize| {
            let [input, result] = playback.call_labels(id).map(|label| width(&label, TYPE_SIZE));
            (input.max(result) + 16.0).min(150.0) / calls[id].size.max(1) as f32
        };
        let unit = samples.map(per_item).reduce(f32::max)?;
        let mut needs: Vec<_> = calls.iter().map(|call| call.size.max(1) as f32 * unit).collect();
        for (id, call) in calls.iter().enumerate().rev() {
            needs[id] = needs[id].max(call.children.iter().map(|&child| needs[child]).sum());
        }
        let leaf_width = leaves.iter().map(|&id| needs[id]).reduce(f32::min)?;
        let labels = calls.iter().map(|_| OnceCell::new()).collect();
        let levels = timeline.levels(timeline.last_step());
        Some(Self { needs, leaf_width, levels, table: LevelTable::new(timeline, term), labels })
    }

    pub(crate) fn natural_height(&self) -> f32 {
        HEADING + ROOMY_ROW * self.levels as f32
    }

    pub(crate) fn whole_size(&self) -> Size {
        Size {
            width: (self.needs[0] * 1.15).max(800.0).ceil() + MARGINS,
            height: self.natural_height() + 8.0 * self.levels as f32,
        }
    }

    pub(crate) fn draw(
        &self,
        playback: &dyn Playback,
        step: usize,
        ops: &[Op],
        view: &TreeView,
        size: Size,
    ) -> TreePicture {
        let painter = paint::Painter::new(self, playback, step, ops, size);
        let placement = place::place(self, playback.timeline(), step, view, painter.plot);
        let running = playback.timeline().call_at(step).map(|id| {
            let [input, _] = self.labels[id].get_or_init(|| playback.call_labels(id));
            format!(
                "The call that is running is on {input:.120}, at depth {}.",
                playback.timeline().calls[id].depth + 1
            )
        });
        TreePicture {
            description: format!("Calls. {}", running.unwrap_or_else(|| "None is running.".into())),
            pan: placement.pan,
            zoom_range: placement.zoom_range,
            drawing: painter.paint(&placement, view),
        }
    }
}
