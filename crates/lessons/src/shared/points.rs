//! Points in the plane that the reader can place, drag and remove.

use super::joined;
use cleave_engine::prelude::*;
use cleave_figure::graph::{Graph, Plot, Surface};
use cleave_figure::plane::Place;
use cleave_text::as_typed;
use cleave_text::numbers::with_minus;
use std::fmt::Display;

pub(crate) type ExactPoint = (Exact, Exact);

/// Past this many points, each is a speck that cannot be grabbed.
const MOST_HANDLES: usize = 150;

/// The part of the plane in view, and the lattice that a pointer snaps to.
pub(crate) struct Frame {
    pub(crate) view: [Place; 2],
    /// The lattice's spacing along each axis, as a power of 10.
    notches: [i32; 2],
}

impl Frame {
    /// The link's frame if it holds `places`, which keeps the view still during a drag; otherwise
    /// one around them. The lattice has at least `notches` steps across.
    pub(crate) fn read(
        input: &mut Input,
        places: &[Place],
        notches: f64,
    ) -> Result<Self, InputError> {
        let around = |along: fn(&Place) -> f64| {
            let (low, high) = places
                .iter()
                .map(along)
                .fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)));
            let margin = if high > low { (high - low) * 0.2 } else { 4.0 };
            (low - margin, high + margin)
        };
        let ((left, right), (bottom, top)) = (around(|place| place.0), around(|place| place.1));
        let pinned =
            input.read_optional("frame", |typed| read::exact_numbers(typed, 4, "edges"))?;
        let pinned = pinned
            .and_then(|edges| <[Exact; 4]>::try_from(edges).ok())
            .map(|edges| edges.each_ref().map(approximately));
        let holds = |&[left, bottom, right, top]: &[f64; 4]| {
            let is_sane = left < right && bottom < top && (right - left).max(top - bottom) < 1e11;
            is_sane
                && places
                    .iter()
                    .all(|(x, y)| (left..=right).contains(x) && (bottom..=top).contains(y))
        };
        let [left, bottom, right, top] = pinned.filter(holds).unwrap_or([left, bottom, right, top]);
        let notches = [right - left, top - bottom]
            .map(|span| ((span / notches).log10().floor() as i32).clamp(-9, 8));
        Ok(Self { view: [(left, bottom), (right, top)], notches })
    }

    fn notch(&self, axis: usize) -> Exact {
        whole(10).pow(self.notches[axis])
    }

    /// The nearest lattice value in view.
    pub(crate) fn snap(&self, axis: usize, value: f64) -> Exact {
        let [low, high] =
            self.view.map(|corner| [corner.0, corner.1][axis] / 10_f64.powi(self.notches[axis]));
        let count =
            (value / 10_f64.powi(self.notches[axis])).round().min(high.floor()).max(low.ceil());
        whole(count as i64) * self.notch(axis)
    }

    /// The setting that holds this frame.
    pub(crate) fn pinned(&self) -> (&'static str, String) {
        let [(left, bottom), (right, top)] = self.view;
        let edge = |(value, axis): (f64, usize)| {
            let thousandths = (value / 10_f64.powi(self.notches[axis] - 3)).round() as i64;
            as_typed(&(Exact::new(thousandths.into(), 1000.into()) * self.notch(axis)))
        };
        (
            "frame",
            joined([(left, 0), (bottom, 1), (right, 0), (top, 1)].map(edge)).replace(',', " "),
        )
    }
}

pub(crate) struct Points {
    pub(crate) exact: Vec<ExactPoint>,
    pub(crate) places: Vec<Place>,
    pub(crate) frame: Frame,
    limit: usize,
}

impl Points {
    pub(crate) fn read(input: &mut Input, notches: f64) -> Result<Self, InputError> {
        let limit = input.limit;
        let exact = input.read("a", |typed| read::points(typed, limit))?;
        let places: Vec<_> =
            exact.iter().map(|(x, y)| (approximately(x), approximately(y))).collect();
        Ok(Self { frame: Frame::read(input, &places, notches)?, exact, places, limit })
    }

    pub(crate) fn len(&self) -> usize {
        self.exact.len()
    }

    pub(crate) fn label(&self, index: usize) -> String {
        let (x, y) = &self.exact[index];
        with_minus(&format!("({}, {})", as_typed(x), as_typed(y)))
    }

    pub(crate) fn graph(&self) -> Graph {
        Graph { surface: Surface::PlacesPoints, ..Graph::new(self.frame.view) }
    }

    /// The points that are given a tone, as plain dots.
    pub(crate) fn clouds(&self, tone: impl Fn(usize) -> Option<Tone>) -> Vec<Plot> {
        let mut clouds = Tone::ALL.map(|_| Vec::new());
        for (index, &place) in self.places.iter().enumerate() {
            if let Some(tone) = tone(index) {
                clouds[tone as usize].push(place);
            }
        }
        clouds.into_iter().zip(Tone::ALL).map(|(places, tone)| Plot::Cloud(places, tone)).collect()
    }

    /// The points as handles, of which the prominent ones are labelled.
    pub(crate) fn plots(&self, tone: impl Fn(usize) -> Tone) -> Vec<Plot> {
        let is_speck = |index| self.len() > MOST_HANDLES && tone(index) < Tone::Special;
        let handle = |id: usize| {
            let label = if tone(id) >= Tone::Special { self.label(id) } else { String::new() };
            Plot::Dot {
                id,
                at: self.places[id],
                label,
                tone: tone(id),
                handle: Some(format!("Point {}", self.label(id))),
            }
        };
        let mut plots = self.clouds(|index| is_speck(index).then(|| tone(index)));
        plots.extend((0..self.len()).filter(|&index| !is_speck(index)).map(handle));
        plots
    }

    /// The link after a gesture, unless `is_allowed` refuses the points that it leads to.
    pub(crate) fn respond(
        &self,
        gesture: Gesture,
        is_allowed: impl Fn(&[ExactPoint]) -> bool,
    ) -> Option<Edit> {
        let snap = |(x, y): Place| (self.frame.snap(0, x), self.frame.snap(1, y));
        let changed = |change: &dyn Fn(&mut Vec<ExactPoint>) -> Option<()>| {
            let mut points = self.exact.clone();
            change(&mut points)?;
            (points != self.exact
                && (1..=self.limit).contains(&points.len())
                && is_allowed(&points))
            .then_some(points)
        };
        let placed = |at: ExactPoint| {
            changed(&|points| (!points.contains(&at)).then(|| points.push(at.clone())))
        };
        let points = match gesture {
            Gesture::Drag(index, to) => {
                changed(&|points| points.get_mut(index).map(|point| *point = snap(to)))
            }
            // A nudge hops over places that are not allowed.
            Gesture::Nudge(index, right, up) => (1..20).find_map(|hops: i32| {
                let by = |axis, notches: i32| self.frame.notch(axis) * whole(notches * hops);
                changed(&|points| {
                    points
                        .get_mut(index)
                        .map(|(x, y)| (*x, *y) = (&*x + by(0, right), &*y + by(1, up)))
                })
            }),
            Gesture::Remove(index) => {
                changed(&|points| (index < points.len()).then(|| _ = points.remove(index)))
            }
            Gesture::Place(Some(at)) => placed(snap(at)),
            Gesture::Place(None) => (0..40).find_map(|attempt: i32| {
                let [(left, bottom), (right, top)] = self.frame.view;
                let (x, y) = snap((left.midpoint(right), bottom.midpoint(top)));
                placed((
                    x + self.frame.notch(0) * whole(attempt / 2 * [1, -1][attempt as usize % 2]),
                    y,
                ))
            }),
            Gesture::Pick(_) | Gesture::Slide(..) | Gesture::Stroke(..) => None,
        }?;
        Some(vec![("a", typed(&points)), self.frame.pinned(), ("step", "end".into())])
    }
}

pub(crate) fn typed(points: &[ExactPoint]) -> String {
    pairs(points.iter().map(|(x, y)| (as_typed(x), as_typed(y))))
}

/// Points as a link holds them.
pub(crate) fn pairs(points: impl Iterator<Item = (impl Display, impl Display)>) -> String {
    points.map(|(x, y)| format!("({x},{y})")).collect::<Vec<_>>().join(" ")
}
