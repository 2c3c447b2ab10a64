//! A round of practice as it is played.

use super::display::Mode;
use super::{Command, Session};
use crate::parts::deferred;
use cleave_lessons::{Action, CHALLENGES, Link, Round, Run, Verdict};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Practice {
    /// The link that fixes the round.
    pub(crate) link: Link,
    pub(crate) round: Rc<Round>,
    /// Whether each answer so far was right.
    pub(crate) marks: Vec<bool>,
    /// The last answer and its verdict, until the student moves on.
    pub(crate) answered: Option<(String, Verdict)>,
    /// Why the last answer could not be read.
    pub(crate) unreadable: Option<String>,
}

impl PartialEq for Practice {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.round, &other.round)
            && (&self.marks, &self.answered, &self.unreadable)
                == (&other.marks, &other.answered, &other.unreadable)
    }
}

impl Practice {
    pub(super) fn new(link: Link, round: Round) -> Self {
        Self { link, round: Rc::new(round), marks: Vec::new(), answered: None, unreadable: None }
    }

    pub(crate) fn correct(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark).count()
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.marks.len() == self.round.total()
    }

    /// The furthest step that gives nothing away.
    pub(crate) fn frontier(&self, run: &Run) -> usize {
        let step = match self.answered {
            Some(_) => self.round.steps(self.marks.len() - 1).map(|(_, revealed)| revealed),
            None => self.round.steps(self.marks.len()).map(|(asked, _)| asked),
        };
        step.unwrap_or(run.last_step())
    }
}

/// Something for the record of progress.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Achievement {
    Round { lesson: &'static str, method: &'static str, correct: usize, total: usize },
    Challenge(&'static str),
}

/// What the course does with the answers.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Grading {
    #[default]
    Counted,
    NotForCredit,
    /// With the course's reason, if it gave one.
    Refused(String),
}

impl Session {
    /// Whether the run meets the goal of the challenge that is set, or else what it lacks.
    pub(crate) fn challenge_outcome(&self) -> Option<Result<(), String>> {
        let (index, run) = self.display.challenge.zip(self.run.as_ref())?;
        // A round's input is drawn for the student.
        let supplied = self.practice.as_ref().map(|_| run.link(0)).or(self.supplied.clone());
        Some(deferred(|| CHALLENGES[index].check_own(run, &supplied.unwrap_or_default())))
    }

    pub(super) fn open_round(&mut self, mut link: Link) {
        link.remove("step");
        if link.get("seed").is_none() {
            link.set("seed", &self.fresh_seed().to_string());
        }
        match Round::open(&link) {
            Ok(opened) => self.begin_round(link, opened),
            // The lesson's own page has the form in which the input can be mended.
            Err(error) => {
                (self.display.mode, self.display.print) = (Mode::Page, None);
                self.open_lesson(link);
                self.error = Some(error);
            }
        }
    }

    pub(super) fn begin_round(&mut self, link: Link, (run, round): (Run, Round)) {
        let mut practice = Practice::new(link.clone(), round);
        if let Some((_, marks)) = self.resumable.as_ref().filter(|(round, _)| *round == link) {
            practice.marks = marks.iter().copied().take(practice.round.total()).collect();
        }
        self.has_restarted = false;
        let step = practice.frontier(&run);
        (self.practice, self.draft, self.display.range) = (Some(practice), Rc::new(link), None);
        self.show((run, step));
    }

    pub(super) fn apply_to_practice(&mut self, command: Command, run: &Run) {
        let Some(practice) = &mut self.practice else { return };
        let link = practice.link.clone();
        match command {
            Command::Answer(text) => self.answer(run, text),
            Command::Act(Action::Pick(target)) => {
                if let Some(text) =
                    practice.round.picked(practice.marks.len(), target).map(String::from)
                {
                    self.answer(run, text);
                }
            }
            Command::NextQuestion => {
                practice.answered = None;
                self.pause_at(run, usize::MAX);
            }
            Command::NewRound => {
                let mut link = link;
                link.remove("seed");
                self.resumable = None;
                self.open_round(link);
            }
            Command::Choose("method", method) if !self.display.locked => {
                let mut link = Link::parse(link.lesson());
                link.set("method", &method);
                self.open_round(link);
            }
            Command::Seek(_) | Command::Step(_) | Command::Stride(_) | Command::Jump(_) => {
                self.apply_to_lesson(command, run)
            }
            _ => {}
        }
    }

    fn answer(&mut self, run: &Run, text: String) {
        let Some(practice) = self
            .practice
            .as_mut()
            .filter(|practice| practice.answered.is_none() && !practice.is_complete())
        else {
            return;
        };
        match practice.round.judge(run, practice.marks.len(), &text) {
            Ok(verdict) => {
                practice.marks.push(verdict.is_right);
                (practice.answered, practice.unreadable) = (Some((text, verdict)), None);
                let (correct, total) = (practice.correct(), practice.round.total());
                self.achievement = practice.is_complete().then_some(Achievement::Round {
                    lesson: run.lesson().id,
                    method: run.method().id,
                    correct,
                    total,
                });
                self.best_score = self.best_score.max(correct as f64 / total as f64);
                (self.has_answered, self.resumable) = (true, None);
                self.pause_at(run, usize::MAX);
            }
            Err(reason) => practice.unreadable = Some(reason),
        }
    }

    fn fresh_seed(&mut self) -> u32 {
        self.seed = self.seed.wrapping_add(1);
        self.seed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn session(link: &str) -> Session {
        Session::new(Link::parse(link), Default::default(), Default::default(), true, 1)
    }

    #[test]
    fn no_command_moves_past_the_question() {
        let mut session =
            session("merge-sort?mode=practice&seed=3&step=end&range=30-40&autoplay=1");
        let asked_at = session.step;
        assert_eq!(session.practice.as_ref().unwrap().round.steps(0).unwrap().0, asked_at);
        for command in [
            Command::Seek(999),
            Command::Stride(true),
            Command::TogglePlay,
            Command::Tick,
            Command::NextQuestion,
            Command::Example(1),
        ] {
            session.apply(command);
            assert_eq!(session.step, asked_at);
        }
    }
}
