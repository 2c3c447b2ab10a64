//! Finds a story's state at any step.

use crate::question::Question;
use crate::story::{Caption, Edit, Moment, Phase, Story};
use crate::trace::{Timeline, Trace};
use cleave_figure::{Gesture, Stage};
use std::cell::RefCell;

/// A story and its trace, with their types hidden from the player.
pub trait Playback {
    fn timeline(&self) -> &Timeline;
    fn show(&self, step: usize) -> (Caption, Stage);
    fn call_labels(&self, call: usize) -> [String; 2];
    fn questions(&self, step: usize) -> Vec<Question>;
    fn respond(&self, step: usize, gesture: Gesture) -> Option<Edit>;
}

/// Bounds the memory of the checkpoints, and with it the events replayed by a seek.
const MOST_CHECKPOINTS: usize = 512;
const FEWEST_STEPS_APART: usize = 16;

pub(crate) struct Replay<S: Story> {
    story: S,
    trace: Trace<S::Event>,
    /// The state at every `interval`th step.
    checkpoints: Vec<S::State>,
    interval: usize,
    /// The step last shown, so that playing forwards applies one event at a time.
    latest: RefCell<(usize, S::State)>,
}

impl<S: Story> Replay<S> {
    pub(crate) fn new(story: S, mut trace: Trace<S::Event>) -> Self {
        trace.shrink();
        let interval = trace.events.len().div_ceil(MOST_CHECKPOINTS).max(FEWEST_STEPS_APART);
        let mut state = story.start();
        let latest = RefCell::new((0, state.clone()));
        let mut checkpoints = vec![state.clone()];
        for events in trace.events.chunks_exact(interval) {
            events.iter().for_each(|event| story.apply(&mut state, event));
            checkpoints.push(state.clone());
        }
        Self { story, trace, checkpoints, interval, latest }
    }

    fn moment(&self, step: usize) -> Moment<'_, S> {
        let applied = step.min(self.trace.events.len());
        let latest = self.latest.borrow();
        let (from, mut state) = if latest.0 <= applied && applied - latest.0 <= 1 {
            latest.clone()
        } else {
            let checkpoint = applied / self.interval;
            (checkpoint * self.interval, self.checkpoints[checkpoint].clone())
        };
        for event in &self.trace.events[from..applied] {
            self.story.apply(&mut state, event);
        }
        Moment { step, state, trace: &self.trace }
    }
}

impl<S: Story> Playback for Replay<S> {
    fn timeline(&self) -> &Timeline {
        &self.trace.timeline
    }

    fn show(&self, step: usize) -> (Caption, Stage) {
        let now = self.moment(step);
        let caption = match now.event() {
            Some(event) => self.story.caption(&now, event),
            None if step == 0 => Phase::Start.at("", self.story.opening()),
            None => Phase::Done.at("", self.story.closing(&now)),
        };
        let stage = self.story.stage(&now);
        self.latest.replace((step.min(self.trace.events.len()), now.state));
        (caption, stage)
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        let questions =
            self.trace.event(step).map(|event| self.story.questions(&self.moment(step - 1), event));
        questions.into_iter().flatten().map(|question| question.about_step(step)).collect()
    }

    fn call_labels(&self, call: usize) -> [String; 2] {
        let call = &self.trace.timeline.calls[call];
        self.story.call_labels(&self.moment(call.first), &self.moment(call.last))
    }

    fn respond(&self, step: usize, gesture: Gesture) -> Option<Edit> {
        self.story.respond(&self.moment(step), gesture)
    }
}
