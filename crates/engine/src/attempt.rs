//! A run as an attempt at a challenge.

use crate::challenge::Challenge;
use crate::link::Link;
use crate::run::Run;

impl Challenge {
    /// Whether a run meets the goal, or else what it lacks.
    pub fn check<C>(&self, run: &Run<C>) -> Result<(), String> {
        self.check_own(run, &Link::default())
    }

    /// The same, for a student who was last handed the input of `supplied`.
    pub fn check_own<C>(&self, run: &Run<C>, supplied: &Link) -> Result<(), String> {
        let start = self.start();
        let link = run.link(0);
        let method = run.method();
        let is_its_method = link.lesson() == start.lesson()
            && run.lesson().method(&start).is_ok_and(|own| std::ptr::eq(own, method));
        let is_kept = |key: &&str| method.text(&link, key) == method.text(&start, key);
        if !is_its_method || !self.fixed.iter().all(is_kept) {
            return Err("Keep the challenge’s own method and options.".into());
        }
        (self.judge)(run.script())?;
        let [given, supplied] = [&link, supplied].map(|link| link.get(self.answer).map(str::trim));
        if given.is_none() || given == supplied {
            return Err("This input was given to you. Find one of your own.".into());
        }
        Ok(())
    }
}
