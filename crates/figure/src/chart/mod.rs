//! Line charts, drawn by plotters onto the same canvas as every other figure.

mod backend;
mod key;

pub use key::{KeyEntry, Marker};

use super::canvas::Canvas;
use super::stage::Layout;
use super::type_metrics::{SMALLEST, width};
use super::{Anchor, Area, Label, Pen, Tone, point};
use backend::{Axis, Backend, SUBPIXELS, colour, to_pixels};
use cleave_text::numbers::amount;
use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, LineSeries, Rectangle};
use plotters_backend::BackendCoord;

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub(super) name: &'static str,
    tone: Tone,
    pen: Pen,
    pub(super) points: Vec<(f64, f64)>,
    /// The index of the point that its name goes beside.
    named_at: usize,
    /// With one, the chart's key names the line.
    marker: Option<Marker>,
}

impl Series {
    /// A line that is drawn as its entry in the key is.
    pub fn keyed(name: &'static str, entry: &KeyEntry, points: Vec<(f64, f64)>) -> Self {
        Self { pen: entry.pen, marker: Some(entry.marker), ..Self::solid(name, entry.tone, points) }
    }
    pub fn solid(name: &'static str, tone: Tone, points: Vec<(f64, f64)>) -> Self {
        Self {
            name,
            tone,
            pen: Pen::Bold,
            named_at: points.len().saturating_sub(1),
            points,
            marker: None,
        }
    }

    pub fn dashed(name: &'static str, tone: Tone, points: Vec<(f64, f64)>) -> Self {
        Self { name, tone, pen: Pen::Dashed, points, named_at: 0, marker: None }
    }

    /// A histogram, from each bar's left edge and height. The last point only ends the last bar.
    pub fn bars(tone: Tone, points: Vec<(f64, f64)>) -> Self {
        Self { name: "", tone, pen: Pen::Solid, points, named_at: 0, marker: None }
    }

    pub fn named_at(self, named_at: usize) -> Self {
        Self { named_at, ..self }
    }
}

/// How the axes are labelled, and the points that are ringed.
#[derive(Clone, Debug)]
pub struct Axes {
    pub y_min: f64,
    pub x_label: fn(f64) -> String,
    pub y_label: fn(f64) -> String,
    /// With none, it is the width of the top label.
    pub label_width: Option<f32>,
    pub rings: Vec<(f64, f64)>,
    pub key: Vec<KeyEntry>,
}

impl Default for Axes {
    fn default() -> Self {
        Self {
            y_min: 0.0,
            x_label: amount,
            y_label: amount,
            label_width: None,
            rings: Vec::new(),
            key: Vec::new(),
        }
    }
}

impl PartialEq for Axes {
    fn eq(&self, other: &Self) -> bool {
        (self.y_min, self.label_width, &self.rings, &self.key)
            == (other.y_min, other.label_width, &other.rings, &other.key)
    }
}

/// Ticks fall on whole numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x_min: f64,
    pub x_max: f64,
    pub y_max: f64,
    pub x_name: &'static str,
    pub series: Vec<Series>,
    pub axes: Axes,
}

impl Layout for Chart {
    fn height(&self, width: f32) -> f32 {
        (width * 0.6).min(240.0)
    }

    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let area = key::draw(canvas, &self.axes.key, area).inset(8.0, 6.0, 0.0, 0.0);
        let name =
            Label::new(point(area.right(), area.bottom() - 7.0), self.x_name, 13.0, Tone::Muted);
        canvas.try_label(name.anchored(Anchor::End));
        let plotted = self.plot(Backend { canvas, area }).unwrap_or_default();
        for &ring in &plotted.rings {
            canvas.ink(Pen::Line, Tone::Plain).circle(to_pixels(area, ring), 8.0);
        }
        for (series, points) in self.series.iter().zip(plotted.series) {
            if let Some(marker) = series.marker {
                for &at in &points {
                    marker.draw(canvas, to_pixels(area, at), series.tone);
                }
                continue;
            }
            let Some(&end) = points.get(series.named_at).filter(|_| !series.name.is_empty()) else {
                continue;
            };
            let (end, left) = (to_pixels(area, end), area.x + self.axis_width() + 6.0);
            let label = |at, anchor| Label {
                has_halo: true,
                ..Label::new(at, series.name, 13.0, series.tone).anchored(anchor)
            };
            let places = if series.pen == Pen::Bold {
                canvas.ink(Pen::Solid, series.tone).circle(end, 3.5);
                [
                    label(end.offset(8.0, -8.0), Anchor::Start),
                    label(end.offset(-6.0, -9.0), Anchor::End),
                    // A lone rising line is clear of the corner, and a name there is plainly its own.
                    match self.series.iter().filter(|other| other.pen == Pen::Bold).count() {
                        1 => label(point(area.right(), area.bottom() - 30.0), Anchor::End),
                        _ => label(end.offset(8.0, 10.0), Anchor::Start),
                    },
                    label(end.offset(-2.0, 26.0), Anchor::End),
                ]
            } else {
                let lift = if end.y < area.y + 14.0 { 10.0 } else { -9.0 };
                [
                    label(end.offset(6.0, lift), Anchor::Start),
                    label(end.offset(-6.0, lift), Anchor::End),
                    label(end.offset(6.0, 24.0), Anchor::Start),
                    label(end.offset(-6.0, 24.0), Anchor::End),
                ]
            };
            let _ = places
                .into_iter()
                .any(|label| label.area().x >= left - 1.0 && canvas.try_label(label));
        }
    }
}

/// Where the points of each series and the rings have come to lie.
#[derive(Default)]
struct Plotted {
    series: Vec<Vec<BackendCoord>>,
    rings: Vec<BackendCoord>,
}

impl Chart {
    fn axis_width(&self) -> f32 {
        self.axes.label_width.unwrap_or_else(|| width(&amount(self.y_max.ceil()), SMALLEST) + 12.0)
    }

    fn plot(&self, backend: Backend) -> Option<Plotted> {
        let Area { width, height, .. } = backend.area;
        // Plotters fails on an empty range, and marks fractions on a short one.
        let (x_max, y_max) =
            (self.x_max.max(self.x_min + 1.0), self.y_max.max(self.axes.y_min + 1.0));
        let root = backend.into_drawing_area();
        let mut chart = ChartBuilder::on(&root)
            .x_label_area_size(19.0 * SUBPIXELS)
            .y_label_area_size(self.axis_width() * SUBPIXELS)
            .build_cartesian_2d(
                Axis((self.x_min..x_max).into(), self.axes.x_label),
                Axis((self.axes.y_min..y_max).into(), self.axes.y_label),
            )
            .ok()?;
        chart
            .configure_mesh()
            .disable_mesh()
            .x_labels(((width / 55.0) as usize).min((x_max - self.x_min + 1.0) as usize).max(2))
            .y_labels(
                ((height / 24.0 + 0.5) as usize)
                    .min((y_max - self.axes.y_min + 1.0) as usize)
                    .max(2),
            )
            .set_all_tick_mark_size(3.0 * SUBPIXELS)
            .axis_style(colour(Pen::Hair, Tone::Plain))
            .draw()
            .ok()?;
        for series in &self.series {
            let ink = colour(series.pen, series.tone);
            if series.pen == Pen::Solid {
                let bar = |edges: &[(f64, f64)]| {
                    Rectangle::new([edges[0], (edges[1].0, 0.0)], ink.filled())
                };
                chart.draw_series(series.points.windows(2).map(bar)).ok()?;
            } else {
                chart.draw_series(LineSeries::new(series.points.iter().copied(), ink)).ok()?;
            }
        }
        let place =
            |points: &[(f64, f64)]| points.iter().map(|at| chart.backend_coord(at)).collect();
        Some(Plotted {
            series: self.series.iter().map(|series| place(&series.points)).collect(),
            rings: place(&self.axes.rings),
        })
    }
}
