//! Builds SVG path data.

use super::{Area, Pen, Point, Shape, Tone, point};
use std::f32::consts::PI;

/// A browser paints a path again whole, in every raster tile that it touches, if any of it changes.
/// So a path with more data than this is cut up by squares of the side below.
const LONGEST_WHOLE: usize = 700;
const SQUARE: i32 = 128;
const CURVE_PIECE: usize = 12;

#[derive(Default)]
pub struct Path {
    /// ASCII.
    data: Vec<u8>,
    /// The square in which each stroke starts, and its place in the data.
    strokes: Vec<(u16, usize)>,
}

fn shape(data: Vec<u8>, pen: Pen, tone: Tone) -> Shape {
    Shape::path(String::from_utf8(data).unwrap_or_default(), pen, tone)
}

impl Path {
    pub fn shape(&mut self, pen: Pen, tone: Tone) -> Shape {
        shape(std::mem::take(self).data, pen, tone)
    }

    /// One shape, or one for each square, with the square's number.
    pub(super) fn pieces(mut self, pen: Pen, tone: Tone) -> Vec<(u16, Shape)> {
        // Pieces of a wash would show darker where they overlap.
        if self.data.len() <= LONGEST_WHOLE || pen == Pen::Wash {
            return vec![(0, self.shape(pen, tone))];
        }
        let mut pieces: Vec<(u16, Vec<u8>)> = Vec::new();
        for (index, &(square, start)) in self.strokes.iter().enumerate() {
            let end = self.strokes.get(index + 1).map_or(self.data.len(), |next| next.1);
            let at = pieces.partition_point(|piece| piece.0 < square);
            if pieces.get(at).is_none_or(|piece| piece.0 != square) {
                pieces.insert(at, (square, Vec::new()));
            }
            pieces[at].1.extend_from_slice(&self.data[start..end]);
        }
        pieces.into_iter().map(|(square, data)| (square, shape(data, pen, tone))).collect()
    }

    /// Numbers are written by hand to a tenth of a pixel, since a dense figure has thousands.
    fn command(&mut self, letter: char, numbers: &[f32]) -> &mut Self {
        if let ('M', &[x, y]) = (letter, numbers) {
            let line = |at: f32| (at as i32 / SQUARE).clamp(0, 255) as u16;
            let square = line(y) << 8 | line(x);
            if self.strokes.last().is_none_or(|last| last.0 != square) {
                self.strokes.push((square, self.data.len()));
            }
        }
        self.data.push(letter as u8);
        for (index, number) in numbers.iter().enumerate() {
            debug_assert!(number.is_finite(), "a figure has a coordinate that is not finite");
            let tenths = (number.abs() * 10.0 + 0.5) as u32;
            let mut text = [b' '; 14];
            text[12] = b'.';
            text[13] = b'0' + (tenths % 10) as u8;
            let mut start = 12;
            let mut whole = tenths / 10;
            while start == 12 || whole > 0 {
                start -= 1;
                text[start] = b'0' + (whole % 10) as u8;
                whole /= 10;
            }
            let is_negative = *number < 0.0 && tenths > 0;
            if is_negative {
                text[start - 1] = b'-';
            }
            let start = start - usize::from(is_negative || index > 0);
            self.data
                .extend_from_slice(&text[start..if tenths.is_multiple_of(10) { 12 } else { 14 }]);
        }
        self
    }

    pub fn line(&mut self, from: Point, to: Point) -> &mut Self {
        self.command('M', &[from.x, from.y]).command('L', &[to.x, to.y])
    }

    /// A long line in short strokes, so that it can be cut up.
    pub fn curve(&mut self, points: &[Point]) -> &mut Self {
        for start in (0..points.len().saturating_sub(1)).step_by(CURVE_PIECE) {
            self.through(points[start..].iter().copied().take(CURVE_PIECE + 1));
        }
        self
    }

    pub fn through(&mut self, points: impl IntoIterator<Item = Point>) -> &mut Self {
        for (index, at) in points.into_iter().enumerate() {
            self.command(if index == 0 { 'M' } else { 'L' }, &[at.x, at.y]);
        }
        self
    }

    pub(crate) fn polygon(&mut self, corners: impl IntoIterator<Item = Point>) -> &mut Self {
        self.through(corners).command('z', &[])
    }

    /// An S-shaped line that leaves and arrives vertically.
    pub fn branch(&mut self, from: Point, to: Point) -> &mut Self {
        let middle = from.y.midpoint(to.y);
        self.command('M', &[from.x, from.y])
            .command('C', &[from.x, middle, to.x, middle, to.x, to.y])
    }

    pub fn rect(&mut self, area: Area) -> &mut Self {
        self.command('M', &[area.x, area.y]).command('H', &[area.right()]);
        self.command('V', &[area.bottom()]).command('H', &[area.x]).command('z', &[])
    }

    pub fn rounded(&mut self, area: Area, radius: f32) -> &mut Self {
        let r = radius.min(area.width / 2.0).min(area.height / 2.0);
        let left = area.x;
        let top = area.y;
        let right = area.right();
        let bottom = area.bottom();
        self.command('M', &[left + r, top])
            .command('H', &[right - r])
            .command('Q', &[right, top, right, top + r]);
        self.command('V', &[bottom - r]).command('Q', &[right, bottom, right - r, bottom]);
        self.command('H', &[left + r]).command('Q', &[left, bottom, left, bottom - r]);
        self.command('V', &[top + r]).command('Q', &[left, top, left + r, top]).command('z', &[])
    }

    pub fn circle(&mut self, centre: Point, radius: f32) -> &mut Self {
        let r = (radius * 10.0).round() / 10.0;
        self.command('M', &[centre.x - r, centre.y]);
        self.command('a', &[r, r, 0.0, 0.0, 1.0, 2.0 * r, 0.0])
            .command('a', &[r, r, 0.0, 0.0, 1.0, -2.0 * r, 0.0])
    }

    /// Part of a circle, between two angles in radians.
    pub(crate) fn arc(&mut self, centre: Point, radius: f32, from: f32, to: f32) -> &mut Self {
        let pieces = ((to - from).abs() * 12.0).ceil().max(1.0);
        self.through(
            (0..=pieces as usize)
                .map(|piece| centre.polar(radius, from + (to - from) * piece as f32 / pieces)),
        )
    }

    /// An open arrowhead at `tip`, pointing along `angle`.
    pub(crate) fn arrowhead(&mut self, tip: Point, angle: f32, size: f32) -> &mut Self {
        self.through([tip.polar(size, angle + PI - 0.45), tip, tip.polar(size, angle + PI + 0.45)])
    }

    pub fn arrow(&mut self, from: Point, to: Point) -> &mut Self {
        self.line(from, to).arrowhead(to, from.angle_to(to), (from.distance(to) / 3.0).min(8.0))
    }

    /// A bracket over `left..right` at height `y`, with its ends turned down.
    pub fn bracket(&mut self, left: f32, right: f32, y: f32) -> &mut Self {
        self.through([point(left, y + 5.0), point(left, y), point(right, y), point(right, y + 5.0)])
    }
}

#[test]
fn a_long_path_is_cut_up_with_nothing_lost() {
    let data = |shape| if let Shape::Path { data, .. } = shape { data } else { String::new() };
    let mut path = Path::default();
    path.line(point(-0.04, 0.96), point(-12.34, 1000.0));
    assert_eq!(data(path.shape(Pen::Line, Tone::Plain)), "M0 1L-12.3 1000");

    (0..200).for_each(|index| _ = path.line(point((index % 2 * 200) as f32, 5.0), point(1.0, 2.0)));
    let pieces = path
        .pieces(Pen::Line, Tone::Plain)
        .into_iter()
        .map(|(square, shape)| (square, data(shape)));
    assert_eq!(
        Vec::from_iter(pieces),
        [(0, "M0 5L1 2".repeat(100)), (1, "M200 5L1 2".repeat(100))]
    );
}
