//! Decides which calls are in view and where.
//!
//! The largest subtree around the running call that fits is shown whole. Above it, each level shows
//! only the calls beside the path from the root, folded.

use super::{CallTree, ROOMY_ROW, TreeView};
use crate::trace::{Call, Timeline};
use cleave_figure::Within;
use cleave_figure::{Area, Point, point};

/// The least height of a row that has a line for the input and one for the result.
pub(super) const TWO_LINE_ROW: f32 = 43.0;
pub(super) const ONE_LINE_ROW: f32 = 25.0;
const WIDEST_FOLDED_CALL: f32 = 300.0;

/// A call in view, in the tree's own coordinates.
pub(super) struct Spot {
    pub(super) call: usize,
    pub(super) x: f32,
    pub(super) room: f32,
    /// The index of its parent's spot.
    pub(super) parent: Option<usize>,
    pub(super) folded: bool,
}

pub(super) struct Placement {
    pub(super) spots: Vec<Spot>,
    pub(super) row: f32,
    pub(super) pan: Point,
    pub(super) zoom_range: (i32, i32),
}

pub(super) fn place(
    tree: &CallTree,
    timeline: &Timeline,
    step: usize,
    view: &TreeView,
    plot: Area,
) -> Placement {
    let (calls, levels) = (&timeline.calls, tree.levels as f32);
    let too_wide = tree.needs[0] / plot.width.max(1.0);
    let too_tall = levels * ONE_LINE_ROW / plot.height.max(1.0);
    let doublings = |ratio: f32| ratio.log2().ceil().within(0.0, 12.0) as i32;
    let zoom_range =
        (-doublings(too_wide.max(too_tall * 2.0).max(1.0)), doublings(too_wide * 2.0).clamp(2, 6));
    let zoom = 2_f32.powi(view.zoom.clamp(zoom_range.0, zoom_range.1));
    let (width, shrink) = (plot.width * zoom.max(1.0), zoom.min(1.0));

    let fitted = plot.height / levels;
    let row = match fitted {
        _ if zoom < 1.0 => fitted.max(TWO_LINE_ROW * zoom),
        _ if fitted >= TWO_LINE_ROW || fitted >= ONE_LINE_ROW && zoom == 1.0 => fitted,
        // Whole rows, so that the lowest is not cut through.
        _ => plot.height.max(TWO_LINE_ROW) / (plot.height / TWO_LINE_ROW).floor().max(1.0),
    };
    let row = row.min(ROOMY_ROW * 1.3);

    let target =
        view.opened.filter(|&call| call < calls.len()).or(timeline.call_at(step)).unwrap_or(0);
    let mut path: Vec<_> = timeline.ancestry(Some(target)).collect();
    path.reverse();
    let whole = path
        .iter()
        .position(|&call| tree.needs[call] * shrink <= width + 0.5)
        .unwrap_or(path.len() - 1);
    let placer = Placer { tree, calls, path: &path[..=whole], width, shrink, folded: &view.folded };
    let spots = placer.spots();

    let followed = path.iter().rev().find_map(|&call| spots.iter().find(|spot| spot.call == call));
    let centred = followed.map_or(point(0.0, 0.0), |spot| {
        let rows_above =
            (calls[spot.call].depth as f32 + 1.0 - (plot.height / row * 0.7).floor()).max(0.0);
        point(spot.x - plot.width / 2.0, rows_above * row)
    });
    let wanted = view.pan.unwrap_or(centred);
    let pan = point(
        wanted.x.min(width - plot.width).max(0.0),
        wanted.y.min(levels * row - plot.height).max(0.0),
    );
    Placement { spots, row, pan, zoom_range }
}

struct Placer<'a> {
    tree: &'a CallTree,
    calls: &'a [Call],
    /// From the root to the subtree that is shown whole.
    path: &'a [usize],
    width: f32,
    shrink: f32,
    folded: &'a [usize],
}

impl Placer<'_> {
    fn spots(&self) -> Vec<Spot> {
        let mut spots = vec![Spot {
            call: 0,
            x: self.width / 2.0,
            room: self.width,
            parent: None,
            folded: false,
        }];
        let mut next = 0;
        while let Some(spot) = spots.get(next) {
            let children = &self.calls[spot.call].children;
            match self.rooms(spot) {
                Some((middle, rooms)) => {
                    let mut left = middle - rooms.iter().sum::<f32>() / 2.0;
                    for (&call, room) in children.iter().zip(rooms) {
                        spots.push(Spot {
                            call,
                            x: left + room / 2.0,
                            room,
                            parent: Some(next),
                            folded: false,
                        });
                        left += room;
                    }
                }
                None => spots[next].folded = !children.is_empty(),
            }
            next += 1;
        }
        spots
    }

    /// The middle of a call's children and the room of each, unless they are folded away.
    fn rooms(&self, spot: &Spot) -> Option<(f32, Vec<f32>)> {
        let Call { children, depth, .. } = &self.calls[spot.call];
        let on_path = self.path.get(*depth) == Some(&spot.call);
        if self.folded.contains(&spot.call) || *depth < self.path.len() && !on_path {
            return None;
        }
        let count = children.len() as f32;
        if let Some(open) = self.path.get(depth + 1) {
            let share = (self.width / (count + 0.6)).min(WIDEST_FOLDED_CALL);
            let room = |child| if child == open { share * 1.6 } else { share };
            return Some((self.width / 2.0, children.iter().map(room).collect()));
        }
        let (middle, room) =
            if on_path { (self.width / 2.0, self.width) } else { (spot.x, spot.room) };
        let least = self.tree.leaf_width * self.shrink;
        let fits = self.tree.needs[spot.call] * self.shrink <= room + 0.5;
        if !fits && !on_path && room < count * (least * 2.0).max(70.0 * self.shrink) {
            return None;
        }
        // Every child gets the least that it needs, and the rest goes to the larger ones.
        let least = least.min(room / count);
        let excess = |child: &usize| self.tree.needs[*child] * self.shrink - least + 1e-3;
        let total: f32 = children.iter().map(excess).sum();
        let roomy = |child| {
            if fits {
                room * self.tree.needs[child] * self.shrink / (total + count * least)
            } else {
                least + (room - count * least) * excess(&child) / total
            }
        };
        Some((middle, children.iter().copied().map(roomy).collect()))
    }
}
