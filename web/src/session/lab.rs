//! The lab's part of the session.

use super::command::Racing;
use super::{Screen, Session};
use crate::parts::deferred;
use cleave_lessons::lab::{Job, PAGE, Race, Timing};
use cleave_lessons::{InputError, Link};
use std::rc::Rc;

impl Session {
    pub(super) fn open_lab(&mut self, link: &Link) {
        let earlier = self.earlier_race.take();
        self.screen = match Race::open(link) {
            Ok(mut race) => {
                if let Some(earlier) = earlier {
                    race.inherit(&earlier);
                }
                Screen::Lab { race: Rc::new(race), is_racing: true }
            }
            // A bad link leaves the last good race on show.
            Err(error) => {
                self.error = Some(error);
                let race = earlier.or_else(|| Race::open(&Link::parse(PAGE)).ok().map(Rc::new));
                race.map_or(Screen::Home, |race| Screen::Lab { race, is_racing: false })
            }
        };
    }

    /// What the worker should be doing.
    pub(crate) fn job(&self) -> Option<Job> {
        let Screen::Lab { race, is_racing: true } = &self.screen else { return None };
        deferred(|| race.next_job())
    }

    pub(super) fn apply_to_lab(&mut self, command: Racing) {
        match command {
            Racing::SetUp(link) => self.open(self.display.added_to(link)),
            Racing::GoOn(goes_on) => {
                if let Screen::Lab { is_racing, .. } = &mut self.screen {
                    *is_racing = goes_on;
                }
                self.error = None;
                self.bad_link = None;
            }
            Racing::Measured(job, outcome) => self.record(job, outcome),
        }
    }

    fn record(&mut self, job: Job, outcome: Result<Timing, String>) {
        if self.job() != Some(job) {
            return;
        }
        let Screen::Lab { race, is_racing } = &mut self.screen else { return };
        match outcome {
            Ok(timing) => Rc::make_mut(race).record(timing),
            Err(message) => {
                *is_racing = false;
                self.error = Some(InputError::new(PAGE, message));
            }
        }
    }
}
