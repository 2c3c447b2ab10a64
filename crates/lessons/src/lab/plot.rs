//! A race as a chart.

use super::analysis::duration;
use super::{Measure, Race, SMALLEST};
use cleave_figure::chart::{Axes, Chart, KeyEntry, Marker, Series};
use cleave_figure::{Drawing, Pen, Size, Stage, Tone};
use cleave_text::numbers::{amount, grouped, superscript};

const TONES: [Tone; 6] =
    [Tone::First, Tone::Second, Tone::Settled, Tone::Active, Tone::Special, Tone::Plain];
const THEORY_POINTS: u32 = 60;

impl Race {
    /// Each theory's curve is scaled to pass through its method's last result.
    pub fn chart(&self, measure: Measure, size: Size) -> Drawing {
        let is_linear = self.setup.is_linear;
        let place =
            |(n, value): (f64, f64)| if is_linear { (n, value) } else { (n.log2(), value.log10()) };
        let lanes: Vec<_> = (0..self.lanes.len()).map(|lane| self.points(lane, measure)).collect();
        let heights = || lanes.iter().flatten().map(|&point| place(point).1);
        let y_min = if is_linear { 0.0 } else { heights().fold(0.0, f64::min).floor() };
        let y_max = heights().fold(y_min + 1.0, f64::max);
        let mut key: Vec<_> = (0..lanes.len()).map(|lane| self.key_entry(lane)).collect();
        let mut series = Vec::new();
        for (lane, points) in lanes.iter().enumerate() {
            let (racer, Some(&(last, value))) = (self.setup.methods[lane], points.last()) else {
                if !self.lanes[lane].is_empty() {
                    key[lane].name += ": none";
                }
                continue;
            };
            let growth = racer.growth(self.setup.shape);
            let sizes = (0..=THEORY_POINTS).map(|index| {
                SMALLEST as f64
                    * (last / SMALLEST as f64).powf(f64::from(index) / f64::from(THEORY_POINTS))
            });
            let theory = sizes
                .map(|n| place((n, value * growth.at(n) / growth.at(last))))
                .filter(|&(_, y)| y >= y_min);
            let measured = points.iter().copied().map(place).collect();
            series.push(Series::dashed("", key[lane].tone, theory.collect()));
            series.push(Series::keyed(racer.title, &key[lane], measured));
        }
        let axes = Axes {
            key,
            y_min,
            x_label: if is_linear { amount } else { |bits| grouped(bits.exp2() as usize) },
            y_label: match (measure, is_linear) {
                (Measure::Time, true) => {
                    |millis| if millis > 0.0 { duration(millis) } else { "0".into() }
                }
                (Measure::Time, false) => |digits| duration(10_f64.powf(digits)),
                (Measure::Operations, true) => amount,
                (Measure::Operations, false) => {
                    |digits| format!("10{}", superscript(digits as i32))
                }
            },
            label_width: Some(if measure == Measure::Operations && !is_linear {
                38.0
            } else {
                66.0
            }),
            rings: self
                .crossovers(measure)
                .iter()
                .map(|crossover| place((crossover.n, crossover.value)))
                .collect(),
        };
        let (x_min, x_max) =
            if is_linear { (0.0, self.setup.most as f64) } else { (1.0, self.sizes() as f64) };
        let y_max = if is_linear { y_max * 1.05 } else { (y_max + 0.3).ceil() };
        Stage::from(Chart { x_min, x_max, y_max, x_name: "𝑛", series, axes }).draw(size)
    }

    pub(super) fn key_entry(&self, lane: usize) -> KeyEntry {
        let (pen, tone) = match TONES.get(lane) {
            Some(&tone) => (Pen::Bold, tone),
            None if lane == TONES.len() => (Pen::Bold, Tone::Muted),
            None => (Pen::Dotted, Tone::Plain),
        };
        KeyEntry { name: self.setup.methods[lane].title.into(), pen, tone, marker: Marker(lane) }
    }
}
