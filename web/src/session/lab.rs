//! The lab's part of the session.

use super::{Page, Session};
use crate::parts::deferred;
use cleave_lessons::lab::{Job, PAGE, Race, Timing};
use cleave_lessons::{InputError, Link};
use std::rc::Rc;

impl Session {
    /// A bad link leaves the last good race on show.
    pub(super) fn open_lab(&mut self, link: &Link) {
        (self.run, self.page) = (None, Page::Lab);
        let race = Race::open(link).inspect_err(|error| self.error = Some(error.clone()));
        self.is_racing = race.is_ok();
        match (race, &self.race) {
            (Ok(mut race), old) => {
                old.as_ref().inspect(|old| race.inherit(old));
                self.race = Some(Rc::new(race));
            }
            (Err(_), None) => self.race = Race::open(&Link::parse(PAGE)).ok().map(Rc::new),
            (Err(_), Some(_)) => {}
        }
    }

    /// What the worker should be doing.
    pub(crate) fn job(&self) -> Option<Job> {
        let race = self.race.as_ref().filter(|_| self.page == Page::Lab && self.is_racing)?;
        deferred(|| race.next_job())
    }

    pub(super) fn record(&mut self, job: Job, outcome: Result<Timing, String>) {
        match (self.job() == Some(job), outcome, &mut self.race) {
            (true, Ok(timing), Some(race)) => Rc::make_mut(race).record(timing),
            (true, Err(message), _) => {
                (self.is_racing, self.error) = (false, Some(InputError::new(PAGE, message)))
            }
            _ => {}
        }
    }
}
