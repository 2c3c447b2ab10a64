//! Moving through a run, and choosing how it is seen.

use super::Session;
use super::command::{Look, Move, Play};
use cleave_lessons::{Action, Gesture, Run, TreeView};

/// Steps a second.
pub(crate) const SPEEDS: [f32; 10] = [0.5, 1.0, 2.0, 4.0, 8.0, 20.0, 60.0, 240.0, 1200.0, 12000.0];
const FRAMES_A_SECOND: f32 = 60.0;

impl Session {
    /// The first and last steps that can be reached.
    pub(crate) fn reach(&self, run: &Run) -> (usize, usize) {
        let (first, last) = self.display.range.unwrap_or((0, usize::MAX));
        let last = self.screen.practice().map_or(last, |practice| practice.frontier(run));
        (first.min(run.last_step()), last.min(run.last_step()))
    }

    pub(crate) fn tick_millis(&self) -> u32 {
        (1000.0 / SPEEDS[self.speed].min(FRAMES_A_SECOND)) as u32
    }

    pub(super) fn make_move(&mut self, run: &Run, command: Move) {
        let step = match command {
            Move::Seek(step) => step,
            Move::Step(by) => self.step.saturating_add_signed(by),
            Move::Stride(forwards) => run.stride(self.step, self.display.stride, forwards),
            Move::Jump(jump) => run.jump(self.step, jump),
        };
        self.pause_at(run, step);
    }

    pub(super) fn play(&mut self, run: &Run, command: Play) {
        let stride = self.display.stride;
        let next = |step| run.stride(step, stride, true);
        match command {
            Play::Toggle if self.playing => self.playing = false,
            // Pressing play answers at once, and starts again from the end.
            Play::Toggle => {
                let (first, last) = self.reach(run);
                self.playing = true;
                self.go_to(run, if self.step == last { first } else { next(self.step) });
            }
            Play::Tick if self.playing => {
                let strides = (SPEEDS[self.speed] / FRAMES_A_SECOND).ceil() as usize;
                self.go_to(run, (0..strides).fold(self.step, |step, _| next(step)));
            }
            Play::Tick => {}
            Play::SetSpeed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
        }
    }

    pub(super) fn look(&mut self, command: Look) {
        match command {
            Look::ShowCounter(counter) => self.counter = counter,
            Look::Zoom(zoom) => {
                self.tree.zoom = zoom;
                self.tree.pan = None;
            }
            Look::Pan(pan) => self.tree.pan = Some(pan),
            Look::ResetTree => self.tree = TreeView::default(),
            Look::ToggleTree => self.tree_hidden = !self.tree_hidden,
        }
    }

    pub(super) fn act(&mut self, run: &Run, action: Action) {
        match action {
            Action::Seek(step) => self.pause_at(run, step),
            Action::Fold(call) => self.tree.folded.push(call),
            Action::Unfold(call) => {
                self.tree.folded.retain(|&folded| folded != call);
                self.tree.opened = Some(call);
                self.tree.pan = None;
            }
            Action::Pick(target) => self.respond(run, Gesture::Pick(target)),
            // The stage turns a grab into gestures as the pointer moves.
            Action::Grab(_) => {}
        }
    }

    pub(super) fn set_visible(&mut self, is_visible: bool) {
        let wants_to_play = (self.playing || self.resumes) && self.screen.run().is_some();
        self.is_hidden = !is_visible;
        self.playing = wants_to_play && is_visible;
        self.resumes = wants_to_play && !is_visible;
    }

    pub(super) fn pause_at(&mut self, run: &Run, step: usize) {
        self.playing = false;
        self.resumes = false;
        self.go_to(run, step);
    }

    fn go_to(&mut self, run: &Run, step: usize) {
        let (first, last) = self.reach(run);
        self.step = step.clamp(first, last);
        self.playing &= self.step < last;
        self.tree.pan = None;
        self.tree.opened = None;
        self.bad_link = None;
    }
}
