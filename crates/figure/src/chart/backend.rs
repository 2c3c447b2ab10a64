//! Lets plotters draw on a [`Canvas`].

use crate::canvas::Canvas;
use crate::path::Path;
use crate::type_metrics::{SMALLEST, width};
use crate::{Anchor, Area, Label, Pen, Point, Tone, point};
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};
use std::convert::Infallible;
use std::ops::Range;

/// An axis with its own labels. The usual ones would add the float printer to the download.
pub(super) struct Axis(pub(super) RangedCoordf64, pub(super) fn(f64) -> String);

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, limit: (i32, i32)) -> i32 {
        self.0.map(value, limit)
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        self.0.key_points(hint)
    }

    fn range(&self) -> Range<f64> {
        self.0.range()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        self.1(*value)
    }
}

/// Plotters works in whole units, which would make lines jagged if they were pixels.
pub(super) const SUBPIXELS: f32 = 8.0;
const PENS: [Pen; 5] = [Pen::Hair, Pen::Dashed, Pen::Bold, Pen::Dotted, Pen::Solid];

/// Plotters knows only literal colours, so an ink travels through it disguised as one.
pub(super) fn colour(pen: Pen, tone: Tone) -> RGBColor {
    RGBColor(PENS.iter().position(|&known| known == pen).unwrap_or(0) as u8, tone as u8, 0)
}

pub(super) fn to_pixels(area: Area, (x, y): BackendCoord) -> Point {
    point(area.x + x as f32 / SUBPIXELS, area.y + y as f32 / SUBPIXELS)
}

pub(super) struct Backend<'a> {
    pub(super) canvas: &'a mut Canvas,
    pub(super) area: Area,
}

impl Backend<'_> {
    fn ink(&mut self, style: &impl BackendStyle) -> &mut Path {
        let (pen, tone, _) = style.color().rgb;
        self.canvas.ink(
            PENS[usize::from(pen) % PENS.len()],
            Tone::ALL[usize::from(tone) % Tone::ALL.len()],
        )
    }
}

type Drawn<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

impl DrawingBackend for Backend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        ((self.area.width * SUBPIXELS) as u32, (self.area.height * SUBPIXELS) as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, _: BackendCoord, _: BackendColor) -> Drawn {
        Ok(())
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let area = self.area;
        self.ink(style).curve(&Vec::from_iter(path.into_iter().map(|at| to_pixels(area, at))));
        Ok(())
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        _fill: bool,
    ) -> Drawn {
        let bar = Area::between(to_pixels(self.area, from), to_pixels(self.area, to));
        self.ink(style).rect(bar.inset(0.0, 0.5, 0.0, 0.5));
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let anchor = match style.anchor().h_pos {
            HPos::Left => Anchor::Start,
            HPos::Center => Anchor::Middle,
            HPos::Right => Anchor::End,
        };
        let drop = if matches!(style.anchor().v_pos, VPos::Top) { SMALLEST / 2.0 } else { 0.0 };
        let at = to_pixels(self.area, at).offset(0.0, drop);
        self.canvas.try_label(Label::new(at, text, SMALLEST, Tone::Muted).anchored(anchor));
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, _: &S) -> Drawn<(u32, u32)> {
        Ok(((width(text, SMALLEST) * SUBPIXELS) as u32, (SMALLEST * SUBPIXELS) as u32))
    }
}
