//! Lines of typeset text.

use super::canvas::Canvas;
use super::stage::Layout;
use super::{Area, Shape};
use crate::within::Within;
use cleave_text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Formula(pub Vec<String>);

impl Layout for Formula {
    fn most_height(&self, _width: f32) -> f32 {
        self.0.len() as f32 * 48.0
    }

    fn height(&self, _width: f32) -> f32 {
        self.0.len() as f32 * 36.0 + 8.0
    }

    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let size = (area.height / self.0.len().max(1) as f32 / 1.7)
            .min(area.width / 15.0)
            .within(13.0, 19.0);
        let lines = self.0.iter().map(|line| Text::inline(line)).collect();
        canvas.in_front(Shape::Formula { area, size: size.floor(), lines });
    }
}
