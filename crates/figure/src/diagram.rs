//! Labelled tiles and the arrows between them, placed by the lesson in a square of side 100.

use super::canvas::Canvas;
use super::path::Path;
use super::stage::Layout;
use super::type_metrics::{SMALLEST, shortened, size_to_fit, width};
use super::{Area, Label, Pen, Point, Pose, Shape, Tone, point};
use crate::within::Within;
use std::f32::consts::FRAC_PI_2;

/// Smaller tiles are drawn together as one path, with no label and no animation.
const NARROWEST_MARK: f32 = 11.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Filled,
    /// A dashed outline.
    Ghost,
    /// A ghost, crossed out.
    Struck,
    /// A heavy outline around other tiles.
    Frame,
    /// The text alone.
    Bare,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    /// Its identity from step to step.
    pub id: usize,
    pub area: Area,
    /// A name, and perhaps details under it. Details that have no room are left out.
    pub lines: Vec<String>,
    pub tone: Tone,
    pub look: Look,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Connector {
    pub from: Point,
    pub to: Point,
    pub label: String,
    pub tone: Tone,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    pub tiles: Vec<Tile>,
    pub connectors: Vec<Connector>,
    /// Plain lines, as between a parent and a child.
    pub edges: Vec<[Point; 2]>,
    /// Whether it must stay square, as a picture of areas must.
    pub square: bool,
}

impl Diagram {
    /// Adds a tile whose identity is its place in the order of adding.
    pub fn tile(
        &mut self,
        [x, y, width, height]: [f32; 4],
        lines: Vec<String>,
        tone: Tone,
        look: Look,
    ) {
        self.tiles.push(Tile {
            id: self.tiles.len(),
            area: Area::new(x, y, width, height),
            lines,
            tone,
            look,
        });
    }

    pub fn connect(&mut self, [x, y, to_x, to_y]: [f32; 4], label: &str, tone: Tone) {
        self.connectors.push(Connector {
            from: point(x, y),
            to: point(to_x, to_y),
            label: label.into(),
            tone,
        });
    }
}

impl Layout for Diagram {
    fn height(&self, width: f32) -> f32 {
        width.min(if self.square { 230.0 } else { 190.0 })
    }

    fn most_height(&self, width: f32) -> f32 {
        width * 1.3
    }

    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let area = area.grown(-2.0);
        let side = area.width.min(area.height);
        let area = if self.square { area.at_most(side, side) } else { area };
        let at = |place: Point| {
            point(area.x + place.x * area.width / 100.0, area.y + place.y * area.height / 100.0)
        };
        for tile in &self.tiles {
            let corners =
                (point(tile.area.x, tile.area.y), point(tile.area.right(), tile.area.bottom()));
            tile.draw(canvas, Area::between(at(corners.0), at(corners.1)));
        }
        for &[from, to] in &self.edges {
            canvas.ink(Pen::Hair, Tone::Plain).line(at(from), at(to));
        }
        for Connector { from, to, label, tone } in &self.connectors {
            let pen = match tone {
                Tone::Muted => Pen::Dashed,
                Tone::Active => Pen::Bold,
                _ => Pen::Line,
            };
            let (from, to) = (at(*from), at(*to));
            canvas.ink(pen, *tone).arrow(from, to);
            if !label.is_empty() {
                let label = Label::new(Area::between(from, to).centre(), label, 15.0, *tone);
                canvas.label_beside(label, 5.0, from.angle_to(to) + FRAC_PI_2);
            }
        }
    }
}

impl Tile {
    fn draw(&self, canvas: &mut Canvas, area: Area) {
        if self.look == Look::Filled && area.width.min(area.height) < NARROWEST_MARK {
            canvas.ink(Pen::Solid, self.tone).rect(area);
            return;
        }
        let centre = area.centre();
        let body = Area::around(Point::default(), area.width, area.height);
        let mut outline = Path::default();
        outline.rounded(body, 5.0);
        let mut shapes = match self.look {
            Look::Filled => vec![outline.shape(Pen::Box, self.tone)],
            Look::Ghost => vec![outline.shape(Pen::Dashed, self.tone)],
            Look::Frame => vec![outline.shape(Pen::Bold, self.tone)],
            Look::Struck => {
                let stroke = Path::default()
                    .line(point(body.x, body.bottom()), point(body.right(), body.y))
                    .shape(Pen::Line, self.tone);
                vec![outline.shape(Pen::Dashed, self.tone), stroke]
            }
            Look::Bare => Vec::new(),
        };
        let room = area.width - if area.width > 30.0 { 6.0 } else { 1.0 };
        let count = self.lines.len().min((area.height / (SMALLEST + 4.0)).max(1.0) as usize);
        let pitch = (area.height / count.max(1) as f32).min(23.0);
        for (index, line) in self.lines[..count].iter().enumerate() {
            let largest = (pitch - 3.0).within(SMALLEST, if index == 0 { 18.0 } else { 16.0 });
            let size = size_to_fit(width(line, 1.0), room, largest).unwrap_or(SMALLEST + 1.0);
            let at = point(0.0, (index as f32 - (count - 1) as f32 / 2.0) * pitch);
            let label = Label::new(at, shortened(line, size, room), size, self.tone);
            // The start of a short number would be taken for another number.
            if (label.text == *line || label.text.chars().count() > 4)
                && canvas.is_free(label.area().moved(centre))
            {
                shapes.push(Shape::Label(label));
            }
        }
        canvas.mark((9, self.id), Pose::At(centre), shapes, None);
    }
}
