//! Fitted exponents, crossovers, and the table of results.

use super::{Measure, Race, Timing, size};
use cleave_text::Text;
use cleave_text::numbers::{amount, decimal, grouped};

/// Only the largest sizes are fitted, since lower-order terms rule the small ones.
const FITTED_SIZES: usize = 5;
const FEWEST_FITTED: usize = 3;

/// How one method has grown. An exponent is the slope of a least-squares line on log-log axes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Standing {
    pub title: &'static str,
    /// The style classes of its line in the charts.
    pub tone: &'static str,
    pub pen: &'static str,
    pub theory: Text,
    /// The slope of the theory's curve over the same sizes.
    pub predicted: Option<f64>,
    pub operations: Option<f64>,
    pub(super) time: Option<f64>,
    pub status: String,
}

impl Standing {
    pub fn exponents(&self) -> [String; 3] {
        [self.predicted, self.operations, self.time]
            .map(|slope| slope.map_or("–".into(), |slope| decimal(slope, 3)))
    }
}

/// Where a method that grows more slowly overtakes another for good.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Crossover {
    pub winner: &'static str,
    pub loser: &'static str,
    pub n: f64,
    pub(super) value: f64,
}

impl Race {
    pub fn standings(&self) -> Vec<Standing> {
        let standing = |lane: usize| {
            let racer = self.setup.methods[lane];
            let growth = racer.growth(self.setup.shape);
            let fitted = |measure| {
                let mut points = self.points(lane, measure);
                // Up to its cut-off a method is the naive one.
                points.retain(|&(n, _)| n as usize >= self.setup.job(racer, 0).cutoff);
                points.split_off(points.len().saturating_sub(FITTED_SIZES))
            };
            let theory: Vec<_> =
                fitted(Measure::Time).iter().map(|&(n, _)| (n, growth.at(n))).collect();
            Standing {
                title: racer.title,
                tone: self.key_entry(lane).tone.name(),
                pen: self.key_entry(lane).pen.name(),
                theory: Text::inline(growth.name),
                predicted: slope(&theory),
                operations: slope(&fitted(Measure::Operations)),
                time: slope(&fitted(Measure::Time)),
                status: self.stop(lane).unwrap_or_default(),
            }
        };
        (0..self.lanes.len()).map(standing).collect()
    }

    pub fn crossovers(&self, measure: Measure) -> Vec<Crossover> {
        let (racers, lanes) = (&self.setup.methods, 0..self.lanes.len());
        let eventual = |lane: usize| racers[lane].growth(self.setup.shape).at(1e9);
        let pairs =
            lanes.clone().flat_map(|winner| lanes.clone().map(move |loser| (winner, loser)));
        let crossover = |(winner, loser): (usize, usize)| {
            let [ours, theirs] = [winner, loser].map(|lane| self.points(lane, measure));
            let gaps: Vec<_> = ours
                .iter()
                .filter_map(|&(n, value)| {
                    Some((n, value, (value / theirs.iter().find(|other| other.0 == n)?.1).ln()))
                })
                .collect();
            let behind = gaps.iter().rposition(|&(.., gap)| gap > 0.0)?;
            let ((n, value, gap), (_, next_value, next_gap)) =
                (gaps[behind], *gaps.get(behind + 1)?);
            let share = gap / (gap - next_gap);
            Some(Crossover {
                winner: racers[winner].title,
                loser: racers[loser].title,
                n: n * share.exp2(),
                value: value * (next_value / value).powf(share),
            })
        };
        pairs
            .filter(|&(winner, loser)| eventual(winner) < eventual(loser))
            .filter_map(crossover)
            .collect()
    }

    /// For each size: n, and then each method's operations and time.
    pub fn table(&self) -> Vec<Vec<String>> {
        let cells = |timing: Option<&Timing>| {
            timing.map_or_else(Default::default, |timing| {
                [amount(self.value(timing, Measure::Operations)), duration(timing.millis)]
            })
        };
        let row = |index| {
            [grouped(size(index))]
                .into_iter()
                .chain(self.lanes.iter().flat_map(|lane| cells(lane.get(index))))
                .collect()
        };
        (0..self.lanes.iter().map(Vec::len).max().unwrap_or(0)).map(row).collect()
    }

    /// What the chart of operations counts.
    pub fn counted(&self) -> &'static str {
        if self.setup.counts_all { "all operations" } else { self.setup.family.operation }
    }

    /// A zero has no logarithm, so it is left out.
    pub(super) fn points(&self, lane: usize, measure: Measure) -> Vec<(f64, f64)> {
        let points = self.lanes[lane]
            .iter()
            .enumerate()
            .map(|(index, timing)| (size(index) as f64, self.value(timing, measure)));
        points.filter(|&(_, value)| value > 0.0).collect()
    }

    fn value(&self, timing: &Timing, measure: Measure) -> f64 {
        match measure {
            Measure::Time => timing.millis,
            Measure::Operations if self.setup.counts_all => timing.all,
            Measure::Operations => timing.main,
        }
    }
}

fn slope(points: &[(f64, f64)]) -> Option<f64> {
    let mean = |of: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|(n, value)| of(n.ln(), value.ln())).sum::<f64>() / points.len() as f64
    };
    let centre = mean(&|x, _| x);
    (points.len() >= FEWEST_FITTED)
        .then(|| mean(&|x, y| (x - centre) * y) / mean(&|x, _| (x - centre) * (x - centre)))
}

pub(super) fn duration(millis: f64) -> String {
    let (unit, name) = [(1e3, "s"), (1.0, "ms"), (1e-3, "μs")]
        .into_iter()
        .find(|&(unit, _)| millis >= 0.9995 * unit)
        .unwrap_or((1e-6, "ns"));
    let value = millis / unit;
    format!("{} {name}", decimal(value, usize::from(value < 100.0) + usize::from(value < 10.0)))
}
