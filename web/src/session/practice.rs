//! A round of practice as it is played.

use super::command::{OnRun, Quiz, Score};
use super::display::Mode;
use super::{Screen, Session, SharedRun};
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
        let (index, run) = self.display.challenge.zip(self.screen.run())?;
        // A round's input is drawn for the student.
        let supplied = self.screen.practice().map(|_| run.link(0)).or(self.supplied.clone());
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
                self.display.mode = Mode::Page;
                self.display.print = None;
                self.leave_screen();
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
        let run = SharedRun::new(run);
        self.screen = Screen::Round(run.clone(), practice);
        self.draft = Rc::new(link);
        self.display.range = None;
        self.arrive(&run, step);
    }

    pub(super) fn apply_to_round(
        &mut self,
        run: &SharedRun,
        mut practice: Practice,
        command: OnRun,
    ) {
        match command {
            OnRun::Quiz(Quiz::Answer(text)) => self.answer(run, practice, text),
            OnRun::Act(Action::Pick(target)) => {
                let picked = practice.round.picked(practice.marks.len(), target).map(String::from);
                if let Some(text) = picked {
                    self.answer(run, practice, text);
                }
            }
            OnRun::Quiz(Quiz::NextQuestion) => {
                practice.answered = None;
                self.screen = Screen::Round(run.clone(), practice);
                self.pause_at(run, usize::MAX);
            }
            OnRun::Quiz(Quiz::NewRound) => {
                practice.link.remove("seed");
                self.resumable = None;
                self.open_round(practice.link);
            }
            OnRun::ChooseMethod(_) if self.display.locked => {}
            OnRun::ChooseMethod(id) => {
                let mut link = Link::parse(run.lesson().id);
                link.set("method", id);
                self.open_round(link);
            }
            OnRun::Move(command) => self.make_move(run, command),
            // A round has no tree and no form, and playing it would only run into the question.
            OnRun::Act(Action::Seek(_) | Action::Fold(_) | Action::Unfold(_) | Action::Grab(_))
            | OnRun::Play(_)
            | OnRun::Edit(_)
            | OnRun::Look(_)
            | OnRun::Collect(_) => {}
        }
    }

    pub(super) fn hear_of_score(&mut self, news: Score) {
        match news {
            Score::Resume(saved) => self.resume(saved),
            Score::Best(score) => self.best_score = self.best_score.max(score),
            Score::Graded(grading) => self.grading = grading,
            Score::Recorded(fault) => {
                self.achievement = None;
                self.unsaved = fault;
            }
        }
    }

    fn answer(&mut self, run: &SharedRun, mut practice: Practice, text: String) {
        if practice.answered.is_some() || practice.is_complete() {
            return;
        }
        match practice.round.judge(run, practice.marks.len(), &text) {
            Ok(verdict) => {
                practice.marks.push(verdict.is_right);
                practice.answered = Some((text, verdict));
                practice.unreadable = None;
                self.score(run, &practice);
                self.screen = Screen::Round(run.clone(), practice);
                self.pause_at(run, usize::MAX);
            }
            Err(reason) => {
                practice.unreadable = Some(reason);
                self.screen = Screen::Round(run.clone(), practice);
            }
        }
    }

    fn score(&mut self, run: &Run, practice: &Practice) {
        let correct = practice.correct();
        let total = practice.round.total();
        self.achievement = practice.is_complete().then_some(Achievement::Round {
            lesson: run.lesson().id,
            method: run.method().id,
            correct,
            total,
        });
        self.best_score = self.best_score.max(correct as f64 / total as f64);
        self.has_answered = true;
        self.resumable = None;
    }

    fn fresh_seed(&mut self) -> u32 {
        self.seed = self.seed.wrapping_add(1);
        self.seed
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::session::command::{Edit, Move, Play};

    fn session(link: &str) -> Session {
        Session::new(Link::parse(link), Default::default(), Default::default(), true, 1)
    }

    #[test]
    fn no_command_moves_past_the_question() {
        let mut session =
            session("merge-sort?mode=practice&seed=3&step=end&range=30-40&autoplay=1");
        let asked_at = session.step;
        assert_eq!(session.screen.practice().unwrap().round.steps(0).unwrap().0, asked_at);
        for command in [
            Move::Seek(999).into(),
            Move::Stride(true).into(),
            Play::Toggle.into(),
            Play::Tick.into(),
            Quiz::NextQuestion.into(),
            Edit::Example(1).into(),
        ] {
            session.apply(command);
            assert_eq!(session.step, asked_at);
        }
    }
}
