//! Going to a link, and running a changed input.

use super::display::{Display, Mode};
use super::playlist::{self, Playlist};
use super::practice::Achievement;
use super::{Page, Session, SharedRun, Walk};
use crate::parts::deferred;
use cleave_lessons::{CHALLENGES, Gesture, InputError, Link, Method, Run, TreeView, find, lab};
use std::rc::Rc;

impl Session {
    pub(super) fn open(&mut self, link: Link) {
        let (typed, mut link) = (link.clone(), link);
        let (display, display_error) = Display::take_from(&mut link);
        // A course page that opens another lesson in its embed still wants an embed.
        let stays_embedded =
            self.is_framed && self.display.mode == Mode::Embed && display.mode == Mode::Page;
        self.display =
            if stays_embedded { Display { range: display.range, ..self.display } } else { display };
        (self.playing, self.is_blank, self.walk, self.page, self.error) =
            (false, false, None, Page::Home, None);
        // A round's run would give its answers away as the last good run of a lesson.
        if self.practice.take().is_some() {
            self.run = None;
        }
        match link.lesson() {
            "" => self.run = None,
            lab::PAGE => deferred(|| self.open_lab(&link)),
            playlist::PAGE => deferred(|| self.open_playlist(&link)),
            _ if self.display.mode == Mode::Practice => deferred(|| self.open_exercise(link)),
            _ => self.open_lesson(link),
        }
        self.step = self.run.as_ref().map_or(0, |_| self.step);
        self.error = self.error.take().or(display_error);
        self.bad_link = self.error.is_some().then_some(typed);
        self.resumes = self.display.autoplay && self.practice.is_none();
        self.set_visible(!self.is_hidden);
    }

    pub(super) fn open_lesson(&mut self, link: Link) {
        let is_new = self.run.as_ref().is_none_or(|run| run.lesson().id != link.lesson());
        (self.own_input, self.supplied) = (true, None);
        if is_new {
            (self.run, self.counter) = (None, 0);
        }
        self.load(link.clone());
        if self.error.is_some() {
            self.supplied = self.run.as_ref().map(|run| run.link(0));
        }
        // A bad link has no last good run to fall back on, so it gets the lesson's example.
        if let (None, Ok(lesson)) = (&self.run, find(link.lesson())) {
            let mut example = Link::parse(lesson.id);
            example.set("method", lesson.method(&link).unwrap_or(&lesson.methods[0]).id);
            Run::open(&example).into_iter().for_each(|opened| self.show(opened));
        }
    }

    fn open_playlist(&mut self, link: &Link) {
        (self.run, self.page) = (None, Page::Playlist);
        match Playlist::read(link) {
            // The bare page shows the playlist that is being collected.
            Ok(playlist) if link.get("v").is_none() && playlist.0.is_empty() => {}
            Ok(playlist) => self.playlist = Rc::new(playlist),
            Err(error) => return self.error = Some(error),
        }
        if self.display.mode == Mode::Present && !self.playlist.0.is_empty() {
            let number = |key| link.get(key).and_then(|text| text.parse::<usize>().ok());
            self.walk_to(number("at").unwrap_or(1).clamp(1, self.playlist.0.len()) - 1);
            self.step = self
                .run
                .as_ref()
                .map_or(0, |run| number("step").unwrap_or(self.step).min(run.last_step()));
        }
    }

    pub(super) fn walk_to(&mut self, index: usize) {
        let moment = self.playlist.0[index].clone();
        let mut link = moment.link;
        Display::take_from(&mut link);
        (self.run, self.playing) = (None, false);
        self.open_lesson(link);
        let last = self
            .run
            .as_ref()
            .map_or(0, |run| self.step.saturating_add(moment.steps).min(run.last_step()));
        self.walk = Some(Walk { index, first: self.step, last });
    }

    pub(super) fn choose(&mut self, run: &Run, key: &str, value: &str) {
        let mut link = (*self.draft).clone();
        link.set(key, value);
        let method = run.lesson().method(&link).unwrap_or(run.method());
        // Points mean nothing to a method that takes a polynomial, and must not be misread as one.
        let label = |method: &Method| {
            method.fields.iter().find(|field| field.key == "a").map(|field| field.label)
        };
        let takes_other_input = label(method) != label(run.method());
        self.edit(Ok(method.form_only(&link)));
        if key == "method" && !self.own_input && (takes_other_input || self.error.is_some()) {
            self.supply(method.example(&link, 0));
        }
    }

    /// Runs an input that is not the reader's own.
    pub(super) fn supply(&mut self, link: Link) {
        (self.own_input, self.supplied) = (false, Some(link.clone()));
        self.edit(Ok(link));
    }

    pub(super) fn respond(&mut self, run: &Run, gesture: Gesture) {
        if let Some(link) = run.respond(self.step, gesture) {
            self.own_input = true;
            self.edit(Ok(link));
        }
    }

    /// Runs a changed input. A range of steps belongs to the old one.
    pub(super) fn edit(&mut self, link: Result<Link, InputError>) {
        match link {
            _ if self.display.locked => {}
            Ok(link) => {
                let range = self.display.range.take();
                self.load(link);
                self.display.range = range.filter(|_| self.error.is_some());
            }
            Err(error) => self.error = Some(error),
        }
    }

    fn load(&mut self, link: Link) {
        match Run::open(&link) {
            Ok(opened) => {
                self.show(opened);
                self.error = None;
            }
            Err(error) => self.error = Some(error),
        }
        (self.draft, self.unsubmitted) = (Rc::new(link), false);
    }

    pub(super) fn show(&mut self, (run, step): (Run, usize)) {
        let (first, last) = self.reach(&run);
        self.counter = self.counter.min(run.counters(0).len().saturating_sub(1));
        (self.run, self.step) = (Some(SharedRun(Rc::new(run))), step.clamp(first, last));
        (self.tree, self.bad_link) = (TreeView::default(), None);
        if let Some((index, Ok(()))) = self.display.challenge.zip(self.challenge_outcome()) {
            self.achievement = Some(Achievement::Challenge(CHALLENGES[index].id));
        }
    }
}
