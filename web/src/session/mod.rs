//! The page's whole state, and the one function that changes it. No side effects happen here.

pub(crate) mod display;
mod lab;
mod opening;
pub(crate) mod playlist;
pub(crate) mod practice;
mod resuming;
pub(crate) mod saved;
#[cfg(test)]
mod tests;

use crate::parts::{Loaded, deferred};
use cleave_lessons::lab::{Job, Race, Timing};
use cleave_lessons::{Action, Gesture, InputError, Jump, Link, Method, Point, Run, TreeView};
use display::{Display, Mode};
use playlist::{Moment, Playlist};
use practice::{Achievement, Grading, Practice};
use resuming::Exercise;
use saved::Saved;
use std::ops::Deref;
use std::rc::Rc;

/// Steps a second.
pub(crate) const SPEEDS: [f32; 10] = [0.5, 1.0, 2.0, 4.0, 8.0, 20.0, 60.0, 240.0, 1200.0, 12000.0];
const LOADING: &str = "loading";
const FRAMES_A_SECOND: f32 = 60.0;

#[derive(Clone, Debug)]
pub(crate) enum Command {
    /// Goes to a link, as the address bar does.
    Open(Link),
    /// Changes a box without running it yet.
    Type(&'static str, String),
    /// Runs what the boxes hold.
    Submit,
    Choose(&'static str, String),
    /// Runs the text of a file in a box, or says why it has none.
    Load(&'static str, Result<String, String>),
    Example(usize),
    Random {
        size: String,
        seed: u32,
    },
    Seek(usize),
    Step(isize),
    /// One stride forwards, or back.
    Stride(bool),
    /// The same, but on to the next moment of a playlist when this one is over.
    Advance(bool),
    Jump(Jump),
    TogglePlay,
    Tick,
    SetSpeed(usize),
    /// Chooses the counter that the chart and the tree show.
    ShowCounter(usize),
    Act(Action),
    Gesture(Gesture),
    Zoom(i32),
    Pan(Point),
    ResetTree,
    ToggleTree,
    SetDisplay(Display),
    /// Whether the frame is where its reader can see it.
    SetVisible(bool),
    ToggleBlank,
    /// Adds the step on show to the playlist, with this caption.
    Collect(String),
    ChangePlaylist(playlist::Change),
    Answer(String),
    NextQuestion,
    NewRound,
    /// Takes up a round where a host says it was left.
    Resume(Saved),
    /// The score that the course already has, from 0 to 1.
    HostScore(f64),
    Graded(Grading),
    /// Says why the last achievement could not be kept, if it could not.
    Recorded(Option<String>),
    SetUpRace(Link),
    /// Lets the lab go on, or stops it.
    Race(bool),
    Measured(Job, Result<Timing, String>),
    /// Does nothing but need the rest of the app.
    NeedRest,
    /// Says that the rest has come, or why not.
    RestLoaded(Result<(), &'static str>),
}

/// A run that equals only itself, so that a component can tell cheaply that it has not changed.
#[derive(Clone)]
pub(crate) struct SharedRun(Rc<Run>);

impl PartialEq for SharedRun {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for SharedRun {
    type Target = Run;

    fn deref(&self) -> &Run {
        &self.0
    }
}

/// What is on show when no lesson is.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Page {
    #[default]
    Home,
    Playlist,
    Lab,
}

/// The moment of the playlist that is being presented, and the steps that it covers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Walk {
    pub(crate) index: usize,
    first: usize,
    last: usize,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Session {
    pub(crate) loaded: Loaded,
    pub(crate) page: Page,
    /// The last good run.
    pub(crate) run: Option<SharedRun>,
    pub(crate) step: usize,
    pub(crate) playing: bool,
    /// An index into [`SPEEDS`].
    pub(crate) speed: usize,
    pub(crate) counter: usize,
    pub(crate) tree: TreeView,
    pub(crate) tree_hidden: bool,
    pub(crate) display: Display,
    pub(crate) is_blank: bool,
    pub(crate) playlist: Rc<Playlist>,
    pub(crate) walk: Option<Walk>,
    pub(crate) race: Option<Rc<Race>>,
    is_racing: bool,
    pub(crate) practice: Option<Practice>,
    /// The best share of a round's questions that has been answered rightly.
    pub(crate) best_score: f64,
    pub(crate) has_answered: bool,
    /// What is waiting to be recorded.
    pub(crate) achievement: Option<Achievement>,
    pub(crate) unsaved: Option<String>,
    pub(crate) grading: Grading,
    /// Whether this round stands in for one that could not be resumed.
    pub(crate) has_restarted: bool,
    exercise: Exercise,
    /// A host's round and its marks, until the student adds to them.
    resumable: Option<(Link, Vec<bool>)>,
    /// The last input that the reader was handed, which solves no challenge.
    supplied: Option<Link>,
    /// The source of seeds for rounds whose links give none.
    seed: u32,
    /// What the form shows, which is ahead of the run while it is unsubmitted or wrong.
    pub(crate) draft: Rc<Link>,
    pub(crate) unsubmitted: bool,
    pub(crate) error: Option<InputError>,
    /// Whether the input is the reader's own, and so must never be replaced by an example.
    own_input: bool,
    /// A link that failed, which stays in the address for the reader to mend.
    bad_link: Option<Link>,
    is_framed: bool,
    is_hidden: bool,
    /// Whether play should start when the frame can next be seen.
    resumes: bool,
}

impl Session {
    pub(crate) fn new(
        link: Link,
        loaded: Loaded,
        playlist: Playlist,
        is_framed: bool,
        seed: u32,
    ) -> Self {
        let mut session = Self {
            loaded,
            speed: 1,
            playlist: Rc::new(playlist),
            is_framed,
            seed,
            ..Self::default()
        };
        session.open(link);
        session
    }

    /// Whether the code for a command has been loaded. Only these lead away from a plain lesson.
    pub(crate) fn can_apply(&self, command: &Command) -> bool {
        self.loaded.covers(match command {
            Command::Open(link) => Loaded::needed_for(link),
            Command::SetDisplay(display) if !display.is_plain() => Loaded::All,
            Command::NeedRest => Loaded::All,
            _ => Loaded::Core,
        })
    }

    pub(crate) fn apply(&mut self, command: Command) {
        match (command, self.run.clone()) {
            (Command::Open(link), _) => self.open(link),
            (Command::SetDisplay(display), _) => self.set_display(display),
            (Command::SetVisible(is_visible), _) => self.set_visible(is_visible),
            (Command::ToggleBlank, _) => (self.is_blank, self.playing) = (!self.is_blank, false),
            // The click that ends a blank screen must not also move on unseen.
            (Command::Advance(_), _) if self.is_blank => self.is_blank = false,
            (Command::Advance(forwards), _) if self.leaves_moment(forwards) => {
                self.next_moment(forwards)
            }
            (Command::ChangePlaylist(change), _) => {
                deferred(|| Rc::make_mut(&mut self.playlist).apply(change))
            }
            (Command::SetUpRace(link), _) => self.open(self.display.added_to(link)),
            (Command::Race(goes_on), _) => {
                (self.is_racing, self.error, self.bad_link) = (goes_on, None, None)
            }
            (Command::Measured(job, outcome), _) => deferred(|| self.record(job, outcome)),
            (Command::Resume(saved), _) => deferred(|| self.resume(saved)),
            (Command::HostScore(score), _) => self.best_score = self.best_score.max(score),
            (Command::Graded(grading), _) => self.grading = grading,
            (Command::RestLoaded(Ok(())), _) => {
                self.loaded = Loaded::All;
                self.error.take_if(|error| error.key == LOADING);
            }
            (Command::RestLoaded(Err(reason)), _) => {
                self.error = Some(InputError::new(LOADING, reason))
            }
            (Command::Recorded(fault), _) => (self.achievement, self.unsaved) = (None, fault),
            (command, Some(run)) if self.practice.is_some() => {
                deferred(|| self.apply_to_practice(command, &run))
            }
            (command, Some(run)) => self.apply_to_lesson(command, &run),
            _ => {}
        }
    }

    /// The link that the address should show.
    pub(crate) fn link(&self) -> Link {
        let link = match (&self.bad_link, self.walk, &self.run) {
            (Some(link), ..) => return link.clone(),
            (_, Some(walk), _) => {
                let mut link = self.playlist.link();
                link.set("at", &(walk.index + 1).to_string());
                link.set("step", &self.step.to_string());
                link
            }
            (_, _, Some(run)) => self
                .practice
                .as_ref()
                .map_or_else(|| run.link(self.step), |practice| practice.link.clone()),
            _ if self.page == Page::Playlist => self.playlist.link(),
            _ => self
                .race
                .as_ref()
                .filter(|_| self.page == Page::Lab)
                .map(|race| deferred(|| race.setup().link()))
                .unwrap_or_default(),
        };
        // Or reloading the page would pass an example off as the reader's own answer.
        let challenge = self.display.challenge.filter(|_| !self.shows_supplied_input());
        Display { challenge, ..self.display }.added_to(link)
    }

    fn shows_supplied_input(&self) -> bool {
        let supplied = self.supplied.as_ref().zip(self.run.as_ref());
        supplied.is_some_and(|(supplied, run)| {
            ["a", "b"].iter().all(|key| supplied.get(key) == run.link(0).get(key))
        })
    }

    /// The method whose form is on show.
    pub(crate) fn method(&self, run: &Run) -> &'static Method {
        run.lesson().method(&self.draft).unwrap_or(run.method())
    }

    /// The first and last steps that can be reached.
    pub(crate) fn reach(&self, run: &Run) -> (usize, usize) {
        let (first, last) = self.display.range.unwrap_or((0, usize::MAX));
        let last = self.practice.as_ref().map_or(last, |practice| practice.frontier(run));
        (first.min(run.last_step()), last.min(run.last_step()))
    }

    pub(crate) fn tick_millis(&self) -> u32 {
        (1000.0 / SPEEDS[self.speed].min(FRAMES_A_SECOND)) as u32
    }

    fn apply_to_lesson(&mut self, command: Command, run: &Run) {
        let (method, (first, last)) = (self.method(run), self.reach(run));
        let stride = |step, forwards| run.stride(step, self.display.stride, forwards);
        match command {
            Command::Type(key, text) if !self.display.locked => {
                Rc::make_mut(&mut self.draft).set(key, &text);
                (self.unsubmitted, self.own_input) = (true, true);
            }
            Command::Submit if self.unsubmitted => self.edit(Ok(method.form_only(&self.draft))),
            Command::Choose(key, value) => self.choose(run, key, &value),
            Command::Load(key, Ok(text)) => {
                self.own_input = true;
                self.choose(run, key, &text);
            }
            Command::Load(key, Err(reason)) => self.error = Some(InputError::new(key, reason)),
            Command::Example(index) => self.supply(method.example(&self.draft, index)),
            Command::Random { size, seed } => match method.random(&self.draft, &size, seed) {
                Ok(link) => self.supply(link),
                Err(error) => self.edit(Err(error)),
            },
            Command::Seek(step) | Command::Act(Action::Seek(step)) => self.pause_at(run, step),
            Command::Step(by) => self.pause_at(run, self.step.saturating_add_signed(by)),
            Command::Advance(forwards) => {
                let (first, last) = self.walk.map_or((first, last), |walk| (walk.first, walk.last));
                self.pause_at(run, stride(self.step, forwards).clamp(first, last));
            }
            Command::Stride(forwards) => self.pause_at(run, stride(self.step, forwards)),
            Command::Jump(jump) => self.pause_at(run, run.jump(self.step, jump)),
            Command::TogglePlay if self.playing => self.playing = false,
            // Pressing play answers at once, and starts again from the end.
            Command::TogglePlay => {
                let next = if self.step == last { first } else { stride(self.step, true) };
                self.playing = true;
                self.go_to(run, next);
            }
            Command::Tick if self.playing => {
                let strides = (SPEEDS[self.speed] / FRAMES_A_SECOND).ceil() as usize;
                self.go_to(run, (0..strides).fold(self.step, |step, _| stride(step, true)));
            }
            Command::SetSpeed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Command::ShowCounter(counter) => self.counter = counter,
            Command::Act(Action::Fold(call)) => self.tree.folded.push(call),
            Command::Act(Action::Unfold(call)) => {
                self.tree.folded.retain(|&folded| folded != call);
                (self.tree.opened, self.tree.pan) = (Some(call), None);
            }
            Command::Act(Action::Pick(target)) => self.respond(run, Gesture::Pick(target)),
            Command::Gesture(gesture) => self.respond(run, gesture),
            Command::Zoom(zoom) => (self.tree.zoom, self.tree.pan) = (zoom, None),
            Command::Pan(pan) => self.tree.pan = Some(pan),
            Command::ResetTree => self.tree = TreeView::default(),
            Command::ToggleTree => self.tree_hidden = !self.tree_hidden,
            Command::Collect(caption) if !self.playlist.is_full() => {
                Rc::make_mut(&mut self.playlist).0.push(Moment {
                    link: run.link(self.step),
                    caption,
                    steps: 0,
                });
            }
            _ => {}
        }
    }

    fn set_display(&mut self, display: Display) {
        (self.display, self.bad_link, self.is_blank) = (display, None, false);
        if display.mode != Mode::Present && self.walk.take().is_some() {
            (self.run, self.error) = (None, None);
        }
    }

    fn set_visible(&mut self, is_visible: bool) {
        let wants_to_play = (self.playing || self.resumes) && self.run.is_some();
        (self.is_hidden, self.playing, self.resumes) =
            (!is_visible, wants_to_play && is_visible, wants_to_play && !is_visible);
    }

    fn leaves_moment(&self, forwards: bool) -> bool {
        self.walk.is_some_and(|walk| {
            if forwards { self.step >= walk.last } else { self.step <= walk.first }
        })
    }

    fn next_moment(&mut self, forwards: bool) {
        let next =
            self.walk.and_then(|walk| walk.index.checked_add_signed(if forwards { 1 } else { -1 }));
        if let Some(index) = next.filter(|&index| index < self.playlist.0.len()) {
            (self.step, self.bad_link) = (0, None);
            self.walk_to(index);
            self.step = self.walk.filter(|_| !forwards).map_or(self.step, |walk| walk.last);
        }
    }

    fn pause_at(&mut self, run: &Run, step: usize) {
        (self.playing, self.resumes) = (false, false);
        self.go_to(run, step);
    }

    fn go_to(&mut self, run: &Run, step: usize) {
        let (first, last) = self.reach(run);
        self.step = step.clamp(first, last);
        self.playing &= self.step < last;
        (self.tree.pan, self.tree.opened, self.bad_link) = (None, None, None);
    }
}
