use crate::shared::joined;
use crate::shared::points::Frame;
use cleave_algorithms::fourier::{Event, Wave};
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::Within;
use cleave_figure::graph::{Graph, Plot, Surface};
use cleave_text::as_typed;
use cleave_text::numbers::{Rounding, decimal};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Past this many samples, each is a speck that cannot be grabbed.
const MOST_HANDLES: usize = 64;

pub(super) struct Fourier {
    pub(super) samples: Vec<f64>,
    pub(super) rounding: Rounding,
    pub(super) frame: Frame,
}

fn spectrum<'a>(now: &Moment<'a, Fourier>) -> &'a [Wave] {
    if let Some(Event::Spectrum(waves)) = now.trace.event(1) { waves } else { &[] }
}

/// The frequencies kept so far, each with the signal as it then stood.
fn kept<'a>(now: &Moment<'a, Fourier>) -> Vec<(usize, &'a [f64])> {
    let kept = now.trace.events.iter().take(now.step).filter_map(|event| {
        let Event::Keep(frequency, rebuilt) = event else { return None };
        Some((*frequency, &rebuilt[..]))
    });
    kept.collect()
}

impl Fourier {
    fn write(&self, value: f64) -> String {
        self.rounding.complex(value.into())
    }

    /// The root of the mean square of what is still missing.
    fn error(&self, now: &Moment<Self>) -> String {
        let rebuilt = kept(now).last().map_or(&[][..], |(_, rebuilt)| rebuilt);
        let miss = |(j, y): (usize, &f64)| y - rebuilt.get(j).unwrap_or(&0.0);
        self.write(
            self.samples.iter().enumerate().map(miss).fold(0.0, f64::hypot)
                / (self.samples.len() as f64).sqrt(),
        )
    }

    fn signal(&self, now: &Moment<Self>) -> Graph {
        let n = self.samples.len();
        let waves = spectrum(now);
        let kept = kept(now);
        let view = [(-0.5, self.frame.view[0].1), (n as f64 - 0.5, self.frame.view[1].1)];
        let mut graph =
            Graph { surface: Surface::TakesStrokes, discrete: true, ..Graph::new(view) };
        let sum_of = |frequencies: &[(usize, &[f64])]| {
            let wave = |frequency: usize, x: f64| {
                (waves[frequency].amplitude * Complex64::cis(TAU * frequency as f64 * x / n as f64))
                    .re
            };
            // Several points a sample, so that the fastest wave is still a wave.
            let density = (320 / n).max(2);
            let xs = (0..=n * density).map(|at| at as f64 / density as f64 - 0.5);
            xs.map(|x| (x, frequencies.iter().map(|&(frequency, _)| wave(frequency, x)).sum()))
                .collect()
        };
        // Heavy lines would blot out a long signal.
        let [light, heavy] =
            if n <= MOST_HANDLES { [Pen::Line, Pen::Bold] } else { [Pen::Hair; 2] };
        if let Some(&(_, rebuilt)) = kept.last() {
            let miss = |(j, (&y, &near)): (usize, (&f64, &f64))| {
                Plot::Curve(vec![(j as f64, y), (j as f64, near)], light, Tone::Second)
            };
            graph.plots.extend(self.samples.iter().zip(rebuilt).enumerate().map(miss));
            graph.plots.push(Plot::Curve(sum_of(&kept), heavy, Tone::Settled));
        }
        if matches!(now.event(), Some(Event::Keep(..))) {
            graph.plots.push(Plot::Curve(sum_of(&kept[kept.len() - 1..]), light, Tone::Active));
        }
        let places = self.samples.iter().enumerate().map(|(j, &y)| (j as f64, y));
        let handle = |(id, at): (usize, (f64, f64))| Plot::Dot {
            id,
            at,
            label: String::new(),
            tone: Tone::Plain,
            handle: Some(format!("Sample {id}: {}", self.write(at.1))),
        };
        if n <= MOST_HANDLES {
            graph.plots.extend(places.enumerate().map(handle))
        } else {
            graph.plots.push(Plot::Cloud(places.collect(), Tone::Plain))
        }
        graph
    }

    fn strengths(&self, now: &Moment<Self>) -> Graph {
        let (waves, kept) = (spectrum(now), kept(now));
        let graph = Graph::covering(
            (-0.7, waves.len() as f64 - 0.3),
            waves.iter().map(|wave| self.rounding.clean(wave.strength.into()).re),
        );
        let bar = |wave: &Wave| {
            let tone = match kept.iter().position(|&(frequency, _)| frequency == wave.frequency) {
                Some(rank) if rank + 2 == now.step => Tone::Active,
                Some(_) => Tone::Settled,
                None if now.is_over() => Tone::Muted,
                None => Tone::Plain,
            };
            let x = wave.frequency as f64;
            Plot::Region([(x - 0.35, 0.0), (x + 0.35, wave.strength)], Pen::Bar, tone)
        };
        Graph {
            plots: waves.iter().filter(|_| now.step > 0).map(bar).collect(),
            discrete: true,
            ..graph
        }
    }
}

impl Story for Fourier {
    type Event = Event;
    type State = ();

    fn opening(&self) -> String {
        let n = self.samples.len();
        format!(
            "Read the samples as a polynomial’s values at the {n} roots of unity. Its \
             coefficients then say how much of each frequency the signal holds."
        )
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        match *event {
            Event::Spectrum(ref waves) => Phase::Divide.at("spectrum", interpolating(waves.len())),
            Event::Keep(frequency, _) => Phase::Combine.at("keep", self.keeping(now, frequency)),
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let (kept, all) = (kept(now).len(), spectrum(now).len());
        match self.error(now).as_str() {
            "0" => {
                format!("With {kept} of the {} the signal is rebuilt exactly.", plural(all, "wave"))
            }
            error => format!(
                "With {kept} of the {} the typical error is {error}. No other choice of {kept} \
                 leaves less.",
                plural(all, "wave")
            ),
        }
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        let &Event::Keep(frequency, _) = event else {
            let n = self.samples.len();
            let prompt = "A conjugate pair is one wave, and so is a coefficient with no partner. \
                          How many waves do these";
            return vec![
                Question::new(
                    "waves",
                    format!("{prompt} {n} samples have, counting any of strength 0?"),
                    Answer::whole(n / 2 + 1),
                )
                .unless(Answer::whole(n), "counts both halves of each pair."),
            ];
        };
        let (waves, kept) = (spectrum(before), kept(before));
        let is_as_strong = |wave: &&Wave| {
            (wave.strength - waves[frequency].strength).abs() < 1e-9
                && kept.iter().all(|(taken, _)| *taken != wave.frequency)
        };
        vec![Question::new(
            "next",
            "Which frequency is kept next?",
            Answer::AnyOf(waves.iter().filter(is_as_strong).map(|wave| wave.frequency).collect()),
        )]
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let title = if kept(now).is_empty() {
            "The samples".into()
        } else {
            format!("The samples, the rebuilt signal, and its error: {}", self.error(now))
        };
        Stage::column(
            1.0,
            vec![
                Stage::panel(title, 1.6, self.signal(now)),
                Stage::panel(
                    "The spectrum: the strength of each frequency",
                    1.0,
                    self.strengths(now),
                ),
            ],
        )
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        let span = self.frame.view[1].1 - self.frame.view[0].1;
        let last = self.samples.len() as f64 - 1.0;
        let (from, to) = match gesture {
            Gesture::Stroke(from, to) => (from, to),
            Gesture::Drag(j, (_, y)) => ((j as f64, y), (j as f64, y)),
            Gesture::Nudge(j, _, up) => {
                let place = (j as f64, self.samples.get(j)? + f64::from(up) * span / 20.0);
                (place, place)
            }
            Gesture::Pick(_) | Gesture::Remove(_) | Gesture::Slide(..) | Gesture::Place(_) => {
                return None;
            }
        };
        let [start, end] = [from.0, to.0].map(|x| x.round().within(0.0, last));
        let sample = |(j, &y): (usize, &f64)| match (start.min(end)..=start.max(end))
            .contains(&(j as f64))
        {
            true if start == end => as_typed(&self.frame.snap(1, to.1)),
            true => as_typed(
                &self.frame.snap(1, from.1 + (to.1 - from.1) * (j as f64 - start) / (end - start)),
            ),
            false => typed_float(y, span),
        };
        Some(vec![
            ("a", joined(self.samples.iter().enumerate().map(sample))),
            self.frame.pinned(),
            ("step", "end".into()),
        ])
    }
}

/// A sample as it would be typed, to about six digits of a signal that spans this much.
pub(super) fn typed_float(y: f64, span: f64) -> String {
    decimal(y, (6.0 - span.log10()).ceil().within(0.0, 90.0) as usize).replace('−', "-")
}

/// The narration of each kind of step.
impl Fourier {
    fn keeping(&self, now: &Moment<Self>, frequency: usize) -> String {
        let wave = match frequency {
            0 => "the constant part".into(),
            _ => format!("the wave of {}", plural(frequency, "cycle")),
        };
        let strength = self.write(spectrum(now)[frequency].strength);
        format!(
            "The strongest one left is {wave}, with strength {strength}. With it, the typical \
             error is {}.",
            self.error(now)
        )
    }
}

fn interpolating(waves: usize) -> String {
    format!(
        "Interpolating gives the coefficients. For a real signal they come in conjugate pairs, \
         which make {}: the spectrum.",
        plural(waves, "wave")
    )
}
