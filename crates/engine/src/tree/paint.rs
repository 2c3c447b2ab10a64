//! Draws the placed calls.

use super::levels::Gutter;
use super::place::{ONE_LINE_ROW, Placement, Spot, TWO_LINE_ROW};
use super::{CallTree, HEADING, TYPE_SIZE, TreeView};
use crate::replay::Playback;
use cleave_algorithms::Op;
use cleave_figure::Within;
use cleave_figure::canvas::Canvas;
use cleave_figure::path::Path;
use cleave_figure::type_metrics::{shortened, width};
use cleave_figure::{
    Action, Anchor, Area, Control, Drawing, Label, Pen, Point, Pose, Shape, Size, Tone, point,
};
use cleave_text::numbers::grouped;

/// With less room than this a call is a dot.
const NARROWEST_BOX: f32 = 19.0;
/// A list that cannot be shown whole is cut well short, or a large tree is a wall of numbers.
const LONGEST_EXCERPT: f32 = 130.0;

pub(super) struct Painter<'a> {
    tree: &'a CallTree,
    playback: &'a dyn Playback,
    step: usize,
    running: Option<usize>,
    canvas: Canvas,
    pub(super) plot: Area,
    gutter: Gutter<'a>,
}

impl<'a> Painter<'a> {
    pub(super) fn new(
        tree: &'a CallTree,
        playback: &'a dyn Playback,
        step: usize,
        ops: &[Op],
        size: Size,
    ) -> Self {
        let below_heading = Area::from(size).inset(HEADING, 0.0, 0.0, 0.0);
        let gutter = Gutter::new(&tree.table, playback.timeline(), ops, step, below_heading);
        let plot = below_heading.inset(0.0, gutter.area.width, 0.0, 0.0);
        let running = playback.timeline().call_at(step);
        Self { tree, playback, step, running, canvas: Canvas::new(size), plot, gutter }
    }

    pub(super) fn paint(mut self, placement: &Placement, view: &TreeView) -> Drawing {
        let (calls, row) = (&self.playback.timeline().calls, placement.row);
        let origin =
            point(self.plot.x - placement.pan.x, self.plot.y - placement.pan.y + row / 2.0);
        let centre = |spot: &Spot| origin.offset(spot.x, calls[spot.call].depth as f32 * row);
        let half_height = box_height(row) / 2.0;
        for spot in &placement.spots {
            let at = centre(spot);
            if at.y + row < self.plot.y || at.y - row > self.plot.bottom() {
                continue;
            }
            let tone = self.tone(spot);
            if let Some(parent) = spot.parent.map(|parent| &placement.spots[parent]) {
                let clear = |spot: &Spot| if is_box(spot, row) { half_height } else { 0.0 };
                let from = centre(parent).offset(0.0, clear(parent));
                let to = at.offset(0.0, -clear(spot));
                let (pen, tone) = match tone {
                    Tone::Active | Tone::Plain => (Pen::Line, Tone::Active),
                    Tone::Muted => (Pen::Hair, Tone::Muted),
                    _ => (Pen::Hair, Tone::Plain),
                };
                self.canvas.ink(pen, tone).branch(from, to);
            }
            if !is_box(spot, row) {
                let radius = if tone == Tone::Active {
                    4.0
                } else {
                    (spot.room.min(row) / 3.0).within(0.6, 3.5)
                };
                self.canvas.ink(Pen::Solid, tone).circle(at, radius);
            } else if self.plot.overlaps(Area::around(at, spot.room, 1.0)) {
                self.paint_call(spot, at, row, view);
            }
        }
        self.paint_margins(origin.y, row);
        self.canvas.finish()
    }

    fn tone(&self, spot: &Spot) -> Tone {
        let call = &self.playback.timeline().calls[spot.call];
        match self.step {
            0 if spot.call == 0 => Tone::Plain,
            step if step < call.first => Tone::Muted,
            step if step > call.last => Tone::Settled,
            _ if spot.folded || self.running == Some(spot.call) => Tone::Active,
            _ => Tone::Plain,
        }
    }

    fn paint_call(&mut self, spot: &Spot, at: Point, row: f32, view: &TreeView) {
        let (call, tone) = (&self.playback.timeline().calls[spot.call], self.tone(spot));
        let [input, result] =
            self.tree.labels[spot.call].get_or_init(|| self.playback.call_labels(spot.call));
        let room = (spot.room - 5.0).min(self.plot.width - 8.0);
        let both = format!("{input}  →  {result}");
        let known = self.step >= call.last;
        let lines = if row >= TWO_LINE_ROW {
            vec![(input, -8.0, false), (result, 8.5, true)]
        } else if known && input != result && width(&both, TYPE_SIZE) + 10.0 <= room {
            vec![(&both, 0.0, true)]
        } else {
            vec![(if known { result } else { input }, 0.0, known)]
        };
        // Calls that nest often begin with the same items, so a cut label says the call's size.
        let line_count = lines.len();
        let fitted = |text: &str, is_result: bool| {
            if width(text, TYPE_SIZE) <= room - 4.0 && !text.ends_with('…') {
                return text.into();
            }
            let excerpt = (room - 4.0).min(LONGEST_EXCERPT);
            let sized = sized_excerpt(text, call.size, excerpt);
            let has_size_above = is_result && line_count == 2;
            sized.filter(|_| !has_size_above).unwrap_or_else(|| shortened(text, TYPE_SIZE, excerpt))
        };
        let widest = lines
            .iter()
            .map(|&(text, _, is_result)| width(&fitted(text, is_result), TYPE_SIZE))
            .fold(12.0, f32::max);
        let body = Area::around(point(0.0, 0.0), (widest + 14.0).min(room), box_height(row));

        let pen = if tone == Tone::Muted { Pen::Dashed } else { Pen::Box };
        let mut shapes = vec![Path::default().rounded(body, 6.0).shape(pen, tone)];
        let mut shown = Vec::new();
        for (text, y, is_result) in lines {
            let ink = if is_result { Tone::Settled } else { Tone::Plain };
            let label = Label::new(point(0.0, y), fitted(text, is_result), TYPE_SIZE, ink);
            if tone != Tone::Muted
                && (known || !is_result)
                && self.plot.holds(label.area().moved(at))
            {
                shown.push(label.text.clone());
                shapes.push(Shape::Label(label));
            }
        }
        let name = match shown.join(" ") {
            _ if tone == Tone::Muted => "Go to this call".into(),
            shown if shown.is_empty() || shown == *input => {
                format!("Go to the call on {input:.120}")
            }
            shown => format!("Go to the call on {input:.120}, showing {shown}"),
        };
        self.canvas.mark(
            (0, spot.call),
            Pose::At(at),
            shapes,
            Some(Control::new(Action::Seek(call.first), name)),
        );

        let handle = at.offset(0.0, body.bottom() + 4.0);
        let is_offered = spot.folded || !call.children.is_empty() && tone != Tone::Muted;
        if is_offered && self.plot.holds(Area::around(handle, 8.0, 0.0)) {
            self.paint_fold_handle(spot, handle, view);
        }
    }

    fn paint_fold_handle(&mut self, spot: &Spot, at: Point, view: &TreeView) {
        let origin = point(0.0, 0.0);
        let mut sign = Path::default();
        sign.line(point(-2.5, 0.0), point(2.5, 0.0));
        let (action, name) = if spot.folded {
            sign.line(point(0.0, -2.5), point(0.0, 2.5));
            (Action::Unfold(spot.call), "Unfold")
        } else {
            (Action::Fold(spot.call), "Fold")
        };
        let tone = if view.folded.contains(&spot.call) { Tone::Special } else { Tone::Muted };
        let shapes = vec![
            Path::default().circle(origin, 4.4).shape(Pen::Box, tone),
            sign.shape(Pen::Hair, Tone::Plain),
            Path::default().rounded(Area::new(-11.0, -5.0, 22.0, 14.0), 5.0).shape(Pen::Hit, tone),
        ];
        self.canvas.mark((1, spot.call), Pose::At(at), shapes, Some(Control::new(action, name)));
    }

    /// The heading and the costs, on paper that hides whatever has been panned beneath them.
    fn paint_margins(&mut self, first_row: f32, row: f32) {
        let timeline = self.playback.timeline();
        let gutter = self.gutter.area;
        let canvas = &mut self.canvas;
        let heading = Area::new(0.0, 0.0, gutter.right(), HEADING);
        canvas.in_front(Path::default().rect(gutter).rect(heading).shape(Pen::Paper, Tone::Plain));
        let depth = timeline.ancestry(self.running).count();
        self.gutter.paint(canvas, first_row, row, depth.checked_sub(1));
        let caption = |text: String| {
            Label::caption(point(0.0, 11.0), text, Tone::Muted).anchored(Anchor::Start)
        };
        let deepest = timeline.levels(self.step);
        let stack = format!("stack depth {}, most so far {}", grouped(depth), grouped(deepest));
        let _ = [format!("Recursion tree · {stack}"), stack, format!("stack depth {depth}")]
            .into_iter()
            .any(|title| canvas.try_label(caption(title)));
    }
}

/// The size of a call, and as much of its label as fits beside that.
fn sized_excerpt(text: &str, size: usize, room: f32) -> Option<String> {
    const LEAST_EXCERPT: f32 = 50.0;
    let sized = format!("𝑛 = {}", grouped(size));
    if room - width(&sized, TYPE_SIZE) >= LEAST_EXCERPT {
        return Some(shortened(&format!("{sized}:  {text}"), TYPE_SIZE, room)).filter(|_| size > 1);
    }
    let forms = [sized.clone(), sized.replace(' ', "")];
    forms.into_iter().find(|form| size > 1 && width(form, TYPE_SIZE) <= room)
}

fn is_box(spot: &Spot, row: f32) -> bool {
    spot.room >= NARROWEST_BOX && row >= ONE_LINE_ROW
}

fn box_height(row: f32) -> f32 {
    if row >= TWO_LINE_ROW { 35.0 } else { 19.0 }
}
