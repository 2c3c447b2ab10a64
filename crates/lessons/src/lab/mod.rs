//! The lab: which trial runs next, and what the results show. A worker runs the trials.

mod analysis;
mod plot;
mod setup;

pub use analysis::{Crossover, Standing};
pub use cleave_races::{FAMILIES, Family, Racer};
pub use setup::Setup;

use cleave_engine::InputError;
use cleave_engine::Link;
use cleave_text::numbers::{decimal, grouped};

/// The lab's name in a link.
pub const PAGE: &str = "lab";
const SMALLEST: usize = 2;
/// A method that grows faster than n log² n stops before a run that would take this long.
const BUDGET_MILLIS: f64 = 1000.0;
/// Any other goes on unless the machine is very slow.
const PATIENCE_MILLIS: f64 = 30_000.0;

/// A trial for the worker.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Job {
    pub family: &'static str,
    pub method: &'static str,
    pub shape: &'static str,
    pub n: usize,
    pub cutoff: usize,
    pub seed: u32,
}

/// What a trial found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    /// The count of the family's own operation.
    pub main: f64,
    pub all: f64,
    pub millis: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Operations,
    Time,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Race {
    setup: Setup,
    /// For each method, its results at 2, 4, 8, …
    lanes: Vec<Vec<Timing>>,
}

/// The race that a lesson leads to.
pub fn race_for(lesson: &str) -> Link {
    match crate::find(lesson) {
        Ok(lesson) => Link::parse(lesson.race),
        Err(_) => Link::parse(&format!("{PAGE}?family={lesson}")),
    }
}

fn size(index: usize) -> usize {
    SMALLEST << index
}

impl Race {
    pub fn open(link: &Link) -> Result<Self, InputError> {
        let setup = Setup::read(link)?;
        Ok(Self { lanes: vec![Vec::new(); setup.methods.len()], setup })
    }

    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Takes over the results that a change of set-up leaves true.
    pub fn inherit(&mut self, old: &Self) {
        let sizes = self.sizes();
        for (racer, lane) in self.setup.methods.iter().zip(&mut self.lanes) {
            let first_job = self.setup.job(racer, SMALLEST);
            let same = old
                .setup
                .methods
                .iter()
                .position(|other| old.setup.job(other, SMALLEST) == first_job);
            *lane = same
                .map_or(Vec::new(), |index| old.lanes[index].iter().copied().take(sizes).collect());
        }
    }

    /// Every method runs at one size before any runs at the next.
    pub fn next_job(&self) -> Option<Job> {
        self.next_lane()
            .map(|lane| self.setup.job(self.setup.methods[lane], size(self.lanes[lane].len())))
    }

    /// Adds the result of the next job.
    pub fn record(&mut self, timing: Timing) {
        if let Some(lane) = self.next_lane() {
            self.lanes[lane].push(timing);
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let done = |lane: usize| {
            if self.stop(lane).is_some() { self.sizes() } else { self.lanes[lane].len() }
        };
        (0..self.lanes.len()).map(done).sum::<usize>() as f64
            / (self.lanes.len() * self.sizes()) as f64
    }

    pub fn csv(&self) -> String {
        let mut csv = format!(
            "method,shape,cutoff,n,{},all_operations,milliseconds\n",
            self.setup.family.operation
        );
        for (racer, lane) in self.setup.methods.iter().zip(&self.lanes) {
            for (index, Timing { main, all, millis }) in lane.iter().enumerate() {
                let Job { method, shape, cutoff, n, .. } = self.setup.job(racer, size(index));
                csv += &format!(
                    "{method},{shape},{cutoff},{n},{},{},{}\n",
                    *main as u64,
                    *all as u64,
                    decimal(*millis, 9)
                );
            }
        }
        csv
    }

    fn sizes(&self) -> usize {
        self.setup.most.ilog2() as usize
    }

    fn next_lane(&self) -> Option<usize> {
        (0..self.lanes.len())
            .filter(|&lane| self.stop(lane).is_none())
            .min_by_key(|&lane| self.lanes[lane].len())
    }

    /// Why a method runs no further, once it does not.
    fn stop(&self, lane: usize) -> Option<String> {
        let (racer, last) = (self.setup.methods[lane], self.lanes[lane].last()?);
        let (n, power) = (size(self.lanes[lane].len() - 1), racer.growth(self.setup.shape).power);
        let budget = if power > 1.0 { BUDGET_MILLIS } else { PATIENCE_MILLIS };
        if n >= self.setup.most {
            return Some(format!("Reached {}.", grouped(n)));
        }
        let reason = if n >= racer.most {
            "the next size needs too much memory".into()
        } else if last.millis * power.exp2() > budget {
            format!("the next size would pass the time budget of {} s", (budget / 1000.0) as u32)
        } else {
            return None;
        };
        Some(format!("Stopped at {}: {reason}.", grouped(n)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Shape, Size, lessons};

    /// Schoolbook takes n²/1000 ms, and Karatsuba 4·3^(log n)/1000.
    fn finished(link: &str) -> Race {
        let mut race = Race::open(&Link::parse(link)).unwrap();
        while let Some(Job { method, n, .. }) = race.next_job() {
            let main =
                if method == "karatsuba" { 3_f64.powi(n.ilog2() as i32) } else { (n * n) as f64 };
            race.record(Timing {
                main,
                all: main,
                millis: main * if method == "karatsuba" { 0.004 } else { 0.001 },
            });
        }
        race
    }

    #[test]
    fn exponents_crossovers_and_the_budget_follow_from_the_results() {
        let race = finished("lab?family=polynomial&methods=schoolbook,karatsuba");
        let standings = race.standings();
        assert_eq!(
            standings.iter().map(|each| decimal(each.time.unwrap(), 3)).collect::<Vec<_>>(),
            ["2", "1.585"]
        );
        assert!(standings[0].status.starts_with("Stopped at 512: the next size would pass"));
        // 4·n^(log 3) = n² at n = 4^(1/(2 − log 3)).
        assert_eq!(decimal(race.crossovers(Measure::Time)[0].n, 1), "28.2");
        assert_eq!((race.crossovers(Measure::Operations).len(), race.progress()), (0, 1.0));
        assert!(race.csv().contains("\nkaratsuba,random,1,8,27,27,0.108\n"));
    }

    #[test]
    fn a_new_cut_off_reruns_only_the_methods_that_have_one() {
        let mut race = Race::open(&Link::parse(
            "lab?family=polynomial&methods=schoolbook,karatsuba&cutoff=16",
        ))
        .unwrap();
        race.inherit(&finished("lab?family=polynomial&methods=schoolbook,karatsuba"));
        assert_eq!((race.lanes[0].len(), race.lanes[1].len()), (9, 0));
    }

    #[test]
    fn every_lesson_has_a_race_whose_charts_fit_before_and_after_it_runs() {
        for (lesson, scale) in lessons().zip(["log", "linear"].iter().cycle()) {
            let link = format!("{}&scale={scale}&max=1024", race_for(lesson.id));
            for race in [Race::open(&Link::parse(&link)).unwrap(), finished(&link)] {
                assert_eq!(Setup::read(&race.setup.link()).unwrap(), race.setup);
                let drawing = race.chart(Measure::Time, Size { width: 330.0, height: 300.0 });
                let is_inside = |shape: &Shape| {
                    let Shape::Label(label) = shape else { return true };
                    label.area().x >= -1.0 && label.area().right() <= 331.0
                };
                assert!(drawing.in_front.iter().all(is_inside), "{link}");
            }
        }
    }

    #[test]
    fn a_bad_setting_is_named() {
        for (setting, cause) in [
            ("family=x", "sorts, selection"),
            ("methods=merge,fft", "“fft”"),
            ("methods=", "at least one"),
            ("max=5000000", "1,048,576"),
            ("cutoff=0", "from 1"),
            ("shape=line", "reversed"),
        ] {
            let error = Race::open(&Link::parse(&format!("lab?{setting}"))).unwrap_err();
            assert!(error.message.contains(cause), "{}", error.message);
        }
    }
}
