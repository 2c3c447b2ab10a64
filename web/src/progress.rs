//! What a student has done, and the text in which it is kept and exported.

use crate::session::practice::Achievement;
use std::fmt;

const FORMAT: &str = "cleave-progress";
const VERSION: &str = "1";

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Progress {
    pub(crate) records: Vec<Record>,
    pub(crate) challenges: Vec<String>,
}

/// The finished rounds of one method.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Record {
    pub(crate) lesson: String,
    pub(crate) method: String,
    pub(crate) rounds: u32,
    /// The right answers and the questions of the best round.
    pub(crate) best: (u8, u8),
}

impl Progress {
    pub(crate) fn read(text: &str) -> Result<Self, String> {
        let mut lines = text
            .trim_start_matches('\u{feff}')
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>())
            .enumerate();
        match lines.next().unwrap_or_default().1[..] {
            [FORMAT, VERSION] => {}
            [FORMAT, version] => {
                return Err(format!(
                    "It is in format {version:.10}, and this copy of Cleave reads format \
                     {VERSION}."
                ));
            }
            _ => return Err(format!("It does not begin with “{FORMAT} {VERSION}”.")),
        }
        let mut progress = Self::default();
        for (index, words) in lines {
            match words[..] {
                [] => {}
                ["challenge", id] => progress.solve(id),
                _ => progress.absorb(
                    Record::read(&words).ok_or_else(|| {
                        format!("Line {} is not a round or a challenge.", index + 1)
                    })?,
                    u32::max,
                ),
            }
        }
        Ok(progress)
    }

    pub(crate) fn add(&mut self, achievement: Achievement) {
        match achievement {
            Achievement::Challenge(id) => self.solve(id),
            Achievement::Round { lesson, method, correct, total } => {
                self.absorb(
                    Record {
                        lesson: lesson.into(),
                        method: method.into(),
                        rounds: 1,
                        best: (correct as u8, total as u8),
                    },
                    u32::saturating_add,
                );
            }
        }
    }

    /// Keeps the better of each record, so that importing a file twice changes nothing.
    pub(crate) fn merge(&mut self, other: Self) {
        other.records.into_iter().for_each(|record| self.absorb(record, u32::max));
        other.challenges.iter().for_each(|id| self.solve(id));
    }

    pub(crate) fn has_solved(&self, id: &str) -> bool {
        self.challenges.iter().any(|solved| solved == id)
    }

    fn solve(&mut self, id: &str) {
        if !self.has_solved(id) {
            self.challenges.push(id.into());
        }
    }

    fn absorb(&mut self, new: Record, combine_rounds: fn(u32, u32) -> u32) {
        let Some(old) = self
            .records
            .iter_mut()
            .find(|old| (&old.lesson, &old.method) == (&new.lesson, &new.method))
        else {
            return self.records.push(new);
        };
        old.rounds = combine_rounds(old.rounds, new.rounds);
        if new.score() > old.score() {
            old.best = new.best;
        }
    }
}

impl Record {
    fn read(words: &[&str]) -> Option<Self> {
        let ["round", lesson, method, rounds, best] = *words else { return None };
        let (correct, total) = best.split_once('/')?;
        let best = Some((correct.parse().ok()?, total.parse().ok()?))
            .filter(|&(correct, total)| correct <= total && total > 0)?;
        Some(Self {
            lesson: lesson.into(),
            method: method.into(),
            rounds: rounds.parse().ok()?,
            best,
        })
    }

    fn score(&self) -> f32 {
        f32::from(self.best.0) / f32::from(self.best.1)
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{FORMAT} {VERSION}")?;
        for Record { lesson, method, rounds, best: (correct, total) } in &self.records {
            writeln!(out, "round {lesson} {method} {rounds} {correct}/{total}")?;
        }
        self.challenges.iter().try_for_each(|id| writeln!(out, "challenge {id}"))
    }
}

#[test]
fn version_1_opens_whole_and_keeps_the_best_round() {
    let text = include_str!("../fixtures/progress-1.txt");
    let mut progress = Progress::read(text).unwrap();
    progress.merge(Progress::read(&text.replace('\n', "\r\n")).unwrap());
    assert_eq!(progress.to_string(), text);
    for correct in [6, 1] {
        progress.add(Achievement::Round { lesson: "fft", method: "recursive", correct, total: 7 });
    }
    assert_eq!((progress.records[0].rounds, progress.records[0].best), (4, (6, 7)));
    for (bad, cause) in [
        ("{}", "does not begin"),
        ("cleave-progress 2", "format 2"),
        ("cleave-progress 1\n\nround a b 1 9/8", "Line 3"),
    ] {
        assert!(Progress::read(bad).unwrap_err().contains(cause));
    }
}
