//! The parts of a selection that the outline shows as one step.

use super::story::{Progress, Selection};
use cleave_algorithms::selection::Event;
use cleave_engine::prelude::*;
use std::cmp::Ordering;

/// Which keys a call was given by its caller.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Medians,
    Smaller,
    Larger,
}

impl Role {
    /// Of the call that begins at this step.
    pub(super) fn of(now: &Moment<Selection>, first: usize) -> Option<Self> {
        match now.trace.event(first - 1) {
            Some(Event::Group(_)) => Some(Self::Medians),
            Some(Event::Decide(Ordering::Less)) => Some(Self::Smaller),
            Some(Event::Decide(Ordering::Greater)) => Some(Self::Larger),
            _ => None,
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Medians => "the medians",
            Self::Smaller => "the smaller keys",
            Self::Larger => "the larger keys",
        }
    }
}

/// The caller's, with the key that has just come back to it.
pub(super) fn progress<'a>(
    story: &Selection,
    now: &Moment<'a, Selection>,
    part: Part,
) -> Progress<'a> {
    match (now.called(part), now.event()) {
        (Some((_, caller)), Some(&Event::Return(id))) => {
            Progress { returned: Some(id), ..Progress::of_call(story, now, caller) }
        }
        _ => Progress { latest: None, ..Progress::of(story, now) },
    }
}

pub(super) fn summary(story: &Selection, now: &Moment<Selection>, part: Part) -> Option<Caption> {
    let first = now.first_step_of(part);
    let cost = now.timeline().spent_in(Op::Comparison, first..=now.step);
    let progress = progress(story, now, part);
    Some(match now.trace.event(first) {
        Some(Event::Enter(ids, rank)) => {
            let found = story.name(progress.returned?);
            let role = Role::of(now, first)?;
            let count = ids.len();
            let (lines, goal) = match role {
                Role::Medians => ("pivot", format!("the median of the {count} medians")),
                Role::Smaller => ("left", format!("rank {rank} among the {count} smaller keys")),
                Role::Larger => ("right", format!("rank {rank} among the {count} larger keys")),
            };
            Phase::Conquer
                .at(lines, format!("The same method finds {goal}, in {cost}. It is {found}."))
        }
        Some(Event::Group(_)) => Phase::Divide.at(
            "group",
            format!(
                "Sort each of the {} columns, so that its median is in the middle row. A column \
                 has a fixed size, so this is linear work: {cost}.",
                progress.sorted_groups
            ),
        ),
        _ => Phase::Divide.at(
            "compare",
            format!(
                "Compare every other key with the pivot, {}. That takes {cost}, and finds {} \
                 smaller and {} larger.",
                story.name(progress.pivot?),
                progress.count(Ordering::Less),
                progress.count(Ordering::Greater)
            ),
        ),
    })
}
