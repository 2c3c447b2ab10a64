//! A round of practice as it is played, and the state from which it resumes.

use super::display::Mode;
use super::{Command, Session};
use crate::parts::deferred;
use cleave_lessons::{Action, CHALLENGES, Link, Round, Run, Verdict};
use std::rc::Rc;

const STATE_VERSION: &str = "1";
/// What SCORM 1.2 keeps of `cmi.suspend_data`.
const LONGEST_STATE: usize = 4096;
const INPUTS: [&str; 2] = ["a", "b"];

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

/// What a host keeps: a round's link, with `v`, `marks` and `best` added.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Saved {
    pub(crate) link: Link,
    marks: Vec<bool>,
    best: f64,
    /// Whether the input was too long to keep, so that the exercise's own link must supply it.
    is_cut: bool,
}

impl Saved {
    pub(crate) fn read(text: &str) -> Option<Self> {
        let mut link = Link::parse(text);
        let mut take = |key| link.get(key).map(String::from).inspect(|_| link.remove(key));
        take("v").filter(|version| version == STATE_VERSION)?;
        let marks = take("marks")?
            .chars()
            .map(|mark| mark.to_digit(2).map(|bit| bit == 1))
            .collect::<Option<_>>()?;
        let (best, is_cut) = (
            take("best")?.parse().ok().filter(|best| (0.0..=1.0).contains(best))?,
            take("cut").is_some(),
        );
        Some(Self { link, marks, best, is_cut })
    }
}

impl Session {
    /// The state for a host to keep.
    pub(crate) fn saved(&self) -> Option<String> {
        let practice = self.practice.as_ref()?;
        let mut link = practice.link.clone();
        link.set("v", STATE_VERSION);
        link.set(
            "marks",
            &practice.marks.iter().map(|&mark| if mark { '1' } else { '0' }).collect::<String>(),
        );
        link.set("best", &self.best_score.to_string());
        if link.to_string().len() > LONGEST_STATE {
            INPUTS.iter().for_each(|key| link.remove(key));
            link.set("cut", "1");
        }
        Some(link.to_string())
    }

    /// Whether the run meets the goal of the challenge that is set, or else what it lacks.
    pub(crate) fn challenge_outcome(&self) -> Option<Result<(), String>> {
        let (index, run) = self.display.challenge.zip(self.run.as_ref())?;
        Some(deferred(|| CHALLENGES[index].check(run)))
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

    fn begin_round(&mut self, link: Link, (run, round): (Run, Round)) {
        let mut practice = Practice::new(link.clone(), round);
        if let Some(saved) = self.resumable.as_ref().filter(|saved| saved.link == link) {
            practice.marks = saved.marks.iter().copied().take(practice.round.total()).collect();
        }
        let step = practice.frontier(&run);
        (self.practice, self.draft, self.display.range) = (Some(practice), Rc::new(link), None);
        self.show((run, step));
    }

    /// A host may answer late, and then what the student has done since stands.
    pub(super) fn resume(&mut self, mut saved: Saved) {
        let open = self.practice.as_ref().map(|practice| &practice.link);
        if open.is_some_and(|open| open.lesson() != saved.link.lesson()) {
            return;
        }
        for key in INPUTS.into_iter().filter(|_| saved.is_cut) {
            open.and_then(|open| open.get(key)).inspect(|input| saved.link.set(key, input));
        }
        self.best_score = self.best_score.max(saved.best);
        if !self.has_answered
            && (self.practice.is_some() || self.run.is_none())
            && let Ok(opened) = Round::open(&saved.link)
        {
            (self.display.mode, self.resumable) = (Mode::Practice, Some(saved.clone()));
            self.begin_round(saved.link, opened);
        }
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

    fn answer(session: &mut Session) {
        session.apply(Command::Answer("987".into()));
        session.apply(Command::NextQuestion);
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

    #[test]
    fn version_1_state_resumes_unless_the_student_has_begun() {
        let state = "merge-sort?method=merge&seed=5&v=1&marks=10&best=0.5";
        let [mut idle, mut busy] =
            [(); 2].map(|()| session("merge-sort?method=merge&mode=practice"));
        answer(&mut busy);
        for session in [&mut idle, &mut busy] {
            session.apply(Command::Resume(Saved::read(state).unwrap()));
        }
        assert_eq!(idle.saved().unwrap(), state);
        assert_eq!((busy.best_score, busy.practice.unwrap().marks), (0.5, vec![false]));
        assert_eq!(
            ["", "fft?v=2&marks=1&best=1", "fft?v=1&marks=12&best=1", "fft?v=1&marks=1&best=7"]
                .map(Saved::read),
            [None, None, None, None]
        );
    }

    #[test]
    fn a_long_input_resumes_from_a_short_state() {
        let keys: Vec<_> = (0..1000).map(|key| (10_000 + key * 37 % 1000).to_string()).collect();
        let link = format!("merge-sort?a={}&mode=practice", keys.join(","));
        let (mut first, mut second) = (session(&link), session(&link));
        first.apply(Command::NewRound);
        answer(&mut first);
        let state = first.saved().unwrap();
        second.apply(Command::Resume(Saved::read(&state).unwrap()));
        assert!(state.len() < 100);
        assert_eq!((second.step, second.saved().unwrap()), (first.step, state));
    }
}
