//! Labelled tiles on squared paper, and lines between them. A tile can be clicked, and travels if
//! its place changes.

use super::canvas::Canvas;
use super::diagram::Look;
use super::path::Path;
use super::stage::Layout;
use super::type_metrics::{SMALLEST, shortened, widest, width};
use super::words::{InWords, toned};
use super::{Action, Anchor, Area, Control, Label, Pen, Point, Pose, Shape, Tone, point};
use crate::Arrange;
use crate::within::Within;

const ROW_HEIGHT: f32 = 35.0;
const TALLEST_ROW: f32 = 58.0;
const LARGEST_TYPE: f32 = 21.0;
const LARGEST_NOTE: f32 = 17.0;
/// Ids from here up are given in the order of adding. A lesson may choose any below.
const FIRST_GIVEN_ID: usize = 1 << 16;

/// A column and a row. A tile at (0, 0) has its middle at (0.5, 0.5).
pub type Spot = (f32, f32);

#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    id: usize,
    area: Area,
    /// A line break starts a second line.
    text: String,
    tone: Tone,
    look: Look,
    control: Option<Control>,
}

#[derive(Clone, Debug, PartialEq)]
struct Line {
    ends: [Spot; 2],
    tone: Tone,
    is_arrow: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tiles {
    columns: f32,
    rows: f32,
    tiles: Vec<Tile>,
    lines: Vec<Line>,
    row_names: Vec<(f32, String, Tone)>,
    is_stretched: bool,
}

impl Tile {
    /// Gives it an identity, so that it travels from where it was.
    pub fn id(&mut self, id: usize) -> &mut Self {
        self.id = id;
        self
    }

    pub fn spanning(&mut self, columns: f32, rows: f32) -> &mut Self {
        self.area.width = columns;
        self.area.height = rows;
        self
    }

    pub fn look(&mut self, look: Look) -> &mut Self {
        self.look = look;
        self
    }

    /// A click on it picks this number.
    pub fn picks(&mut self, target: usize, name: impl Into<String>) -> &mut Self {
        self.control = Some(Control::new(Action::Pick(target), name));
        self
    }
}

impl Tiles {
    pub fn new(columns: f32, rows: f32) -> Self {
        Self {
            columns,
            rows,
            tiles: Vec::new(),
            lines: Vec::new(),
            row_names: Vec::new(),
            is_stretched: false,
        }
    }

    /// It fills the width that it is given, however wide or narrow that makes a column.
    pub fn stretched(self) -> Self {
        Self { is_stretched: true, ..self }
    }

    pub fn tile(&mut self, (x, y): Spot, text: impl ToString, tone: Tone) -> &mut Tile {
        let index = self.tiles.len();
        self.tiles.push(Tile {
            id: FIRST_GIVEN_ID + index,
            area: Area::new(x, y, 1.0, 1.0),
            text: text.to_string(),
            tone,
            look: Look::Filled,
            control: None,
        });
        &mut self.tiles[index]
    }

    /// Tiles side by side, from a spot rightwards.
    pub fn row<T: ToString>(
        &mut self,
        (x, y): Spot,
        texts: impl IntoIterator<Item = T>,
        tone: Tone,
    ) {
        for (index, text) in texts.into_iter().enumerate() {
            self.tile((x + index as f32, y), text, tone);
        }
    }

    /// Text alone, centred on this many columns.
    pub fn note(&mut self, at: Spot, columns: f32, text: impl ToString, tone: Tone) {
        self.tile(at, text, tone).spanning(columns, 1.0).look(Look::Bare);
    }

    /// An outline round other tiles.
    pub fn frame(&mut self, at: Spot, columns: f32, rows: f32, tone: Tone) {
        self.tile(at, "", tone).spanning(columns, rows).look(Look::Frame);
    }

    /// A name in the margin, to the left of a row.
    pub fn name_row(&mut self, row: f32, name: impl Into<String>, tone: Tone) {
        self.row_names.push((row, name.into(), tone));
    }

    pub fn line(&mut self, from: Spot, to: Spot, tone: Tone) {
        self.lines.push(Line { ends: [from, to], tone, is_arrow: false });
    }

    pub fn arrow(&mut self, from: Spot, to: Spot, tone: Tone) {
        self.lines.push(Line { ends: [from, to], tone, is_arrow: true });
    }

    fn boxed(&self) -> impl Iterator<Item = &Tile> {
        self.tiles.iter().filter(|tile| tile.look != Look::Bare)
    }
}

impl Layout for Tiles {
    fn conceal(&mut self) {
        self.tiles.iter_mut().for_each(|tile| tile.control = None);
    }

    fn height(&self, _width: f32) -> f32 {
        self.rows * ROW_HEIGHT + 4.0
    }

    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let area = area.grown(-2.0);
        let name_size = if area.width < 420.0 { 14.0 } else { LARGEST_NOTE };
        let names = widest(self.row_names.iter().map(|(_, name, _)| name.as_str()));
        let margin = if names > 0.0 { names * name_size + 8.0 } else { 0.0 };

        let height = (area.height / self.rows).min(TALLEST_ROW);
        let roomy = self
            .tiles
            .iter()
            .map(|tile| (widest(tile.text.lines()) * LARGEST_TYPE + 22.0) / tile.area.width);
        let widest_cell = roomy.fold(height * 1.7, f32::max);
        let filling = (area.width - margin).max(1.0) / self.columns;
        let cell =
            point(if self.is_stretched { filling } else { filling.min(widest_cell) }, height);
        let whole = area.at_most(margin + cell.x * self.columns, cell.y * self.rows);
        let at = |(x, y): Spot| point(whole.x + margin + x * cell.x, whole.y + y * cell.y);

        for (row, name, tone) in &self.row_names {
            let place = at((0.0, row + 0.5)).offset(-8.0, 0.0);
            canvas.label(Label::new(place, name, name_size, *tone).anchored(Anchor::End));
        }
        for Line { ends: [from, to], tone, is_arrow } in &self.lines {
            let pen = if *tone <= Tone::Plain && !is_arrow { Pen::Hair } else { Pen::Line };
            let path = canvas.ink(pen, *tone);
            if *is_arrow {
                path.arrow(at(*from), at(*to))
            } else {
                path.line(at(*from), at(*to))
            };
        }
        // Boxes share one size of type, so that a short number does not look the larger.
        let shared_size =
            self.boxed().map(|tile| tile.type_size(cell)).fold(LARGEST_TYPE, f32::min);
        for tile in &self.tiles {
            let size = match tile.look {
                Look::Bare => tile.type_size(cell).min(LARGEST_NOTE),
                Look::Filled | Look::Ghost | Look::Struck | Look::Frame => shared_size,
            };
            let middle = tile.area.centre();
            let pose = Pose::At(at((middle.x, middle.y)));
            canvas.mark((13, tile.id), pose, tile.shapes(cell, size), tile.control.clone());
        }
    }
}

impl Tile {
    fn body(&self, cell: Point) -> Area {
        let gap = match self.look {
            Look::Frame | Look::Bare => 0.0,
            Look::Filled | Look::Ghost | Look::Struck => {
                (cell.x.min(cell.y) * 0.14).within(2.0, 7.0)
            }
        };
        Area::around(
            Point::default(),
            self.area.width * cell.x - gap,
            self.area.height * cell.y - gap,
        )
    }

    fn type_size(&self, cell: Point) -> f32 {
        if self.text.is_empty() {
            return LARGEST_TYPE;
        }
        let body = self.body(cell);
        let by_width = (body.width - 5.0) / widest(self.text.lines());
        let by_height = (body.height - 4.0) / self.text.lines().count() as f32 / 1.2;
        by_width.min(by_height).within(SMALLEST, LARGEST_TYPE).floor()
    }

    fn shapes(&self, cell: Point, size: f32) -> Vec<Shape> {
        let body = self.body(cell);
        let outline = |area, pen| Path::default().rounded(area, 5.0).shape(pen, self.tone);
        let mut shapes = match self.look {
            Look::Filled => vec![outline(body, Pen::Box)],
            Look::Ghost | Look::Struck => vec![outline(body, Pen::Dashed)],
            Look::Frame => vec![outline(body, Pen::Bold)],
            Look::Bare => Vec::new(),
        };
        if self.control.is_some() {
            // A thick lower edge, as on a key, says that it can be pressed.
            let edge = [body.x + 4.0, body.right() - 4.0].map(|x| point(x, body.bottom()));
            shapes.push(Path::default().line(edge[0], edge[1]).shape(Pen::Bold, self.tone));
            let whole =
                Area::around(Point::default(), self.area.width * cell.x, self.area.height * cell.y);
            shapes.push(outline(whole, Pen::Hit));
        }
        let count = self.text.lines().count() as f32;
        for (index, line) in self.text.lines().enumerate() {
            let at = point(0.0, (index as f32 - (count - 1.0) / 2.0) * size * 1.2);
            let fits = width(line, size) <= body.width;
            let text = if fits { line.into() } else { shortened(line, size, body.width) };
            shapes.push(Shape::Label(Label::new(at, text, size, self.tone)));
        }
        shapes
    }
}

impl InWords for Tiles {
    fn in_words(&self) -> Vec<String> {
        let mut tiles: Vec<_> = self.tiles.iter().filter(|tile| !tile.text.is_empty()).collect();
        tiles.arrange_by(|a, b| a.area.y.total_cmp(&b.area.y).then(a.area.x.total_cmp(&b.area.x)));
        let row = |row: &[&Tile]| {
            let texts: Vec<_> =
                row.iter().map(|tile| toned(&tile.text.replace('\n', " "), tile.tone)).collect();
            match self.row_names.iter().find(|(at, ..)| *at == row[0].area.y) {
                Some((_, name, _)) => format!("{name}: {}", texts.join(", ")),
                None => texts.join(", "),
            }
        };
        tiles.chunk_by(|a, b| a.area.y == b.area.y).map(row).collect()
    }
}
