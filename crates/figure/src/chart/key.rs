//! A key under a chart, for lines that are too many to name where they end.

use crate::canvas::Canvas;
use crate::type_metrics::width;
use crate::{Anchor, Area, Label, Pen, Point, Tone, point};
use std::f32::consts::{FRAC_PI_2, TAU};

const TYPE_SIZE: f32 = 13.0;
const ROW: f32 = 17.0;
const SAMPLE: f32 = 30.0;
const GAP: f32 = 12.0;

/// The shape at a line's points, so that colour is not all that tells it from the others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Marker(pub usize);

impl Marker {
    pub(super) fn draw(self, canvas: &mut Canvas, at: Point, tone: Tone) {
        let path = canvas.ink(if self.0 % 8 < 4 { Pen::Solid } else { Pen::Box }, tone);
        let (corners, radius, turn) = match self.0 % 4 {
            0 => {
                path.circle(at, 3.4);
                return;
            }
            1 => (4, 4.4, TAU / 8.0),
            2 => (3, 5.0, FRAC_PI_2),
            _ => (4, 4.6, 0.0),
        };
        let corner =
            |index: u8| at.polar(radius, turn + TAU * f32::from(index) / f32::from(corners));
        path.polygon((0..corners).map(corner));
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct KeyEntry {
    pub name: String,
    pub pen: Pen,
    pub tone: Tone,
    pub marker: Marker,
}

/// Draws the key along the bottom of an area, and returns the room that is left above it.
pub(super) fn draw(canvas: &mut Canvas, entries: &[KeyEntry], area: Area) -> Area {
    let mut places = Vec::new();
    let mut next = point(0.0, 0.0);
    for entry in entries {
        let length = SAMPLE + width(&entry.name, TYPE_SIZE);
        if next.x > 0.0 && next.x + length > area.width {
            next = point(0.0, next.y + ROW);
        }
        places.push(next);
        next.x += length + GAP;
    }
    let height = places.last().map_or(0.0, |last| last.y + ROW + 4.0);
    for (entry, place) in entries.iter().zip(places) {
        let start = place.offset(area.x + 2.0, area.bottom() - height + 4.0 + ROW / 2.0);
        canvas.ink(entry.pen, entry.tone).line(start, start.offset(SAMPLE - 8.0, 0.0));
        entry.marker.draw(canvas, start.offset(SAMPLE / 2.0 - 4.0, 0.0), entry.tone);
        let name = Label::new(start.offset(SAMPLE - 3.0, 0.0), &entry.name, TYPE_SIZE, Tone::Plain);
        canvas.label(name.anchored(Anchor::Start));
    }
    area.inset(0.0, 0.0, height, 0.0)
}
