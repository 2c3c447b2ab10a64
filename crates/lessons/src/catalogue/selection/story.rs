use super::figures;
use crate::shared::keys::{KeyId, Keys};
use cleave_algorithms::selection::Event;
use cleave_engine::prelude::*;
use cleave_text::numbers::ordinal;
use std::cmp::Ordering;

pub(super) struct Selection {
    pub(super) keys: Keys,
    pub(super) k: usize,
    /// The size of a group. Quickselect has none.
    pub(super) group: Option<usize>,
}

/// What the running call has done so far.
#[derive(Default)]
pub(super) struct Progress<'a> {
    /// Its keys, with each group that has been sorted in order.
    pub(super) ids: Vec<usize>,
    pub(super) rank: usize,
    pub(super) sorted_groups: usize,
    pub(super) pivot: Option<usize>,
    /// How each key of the input compared with the pivot.
    pub(super) orders: Vec<Option<Ordering>>,
    pub(super) decision: Option<Ordering>,
    pub(super) found: Option<usize>,
    pub(super) latest: Option<&'a Event>,
}

impl<'a> Progress<'a> {
    pub(super) fn of(story: &Selection, now: &Moment<'a, Selection>) -> Self {
        let mut progress =
            Self { orders: vec![None; story.keys.len()], latest: now.event(), ..Self::default() };
        let events = now.own_events(now.timeline().call_at(now.step).unwrap_or(0));
        for (_, event) in events.take_while(|(step, _)| *step <= now.step.max(1)) {
            match event {
                Event::Enter(ids, rank) => (progress.ids, progress.rank) = (ids.clone(), *rank),
                Event::Sorted(ids) => progress.ids.clone_from(ids),
                Event::Group(ids) => {
                    progress.ids[progress.sorted_groups * story.group.unwrap_or(1)..][..ids.len()]
                        .copy_from_slice(ids);
                    progress.sorted_groups += 1;
                }
                &Event::Pivot(id) => {
                    progress.pivot = Some(id);
                    progress.orders[id] = Some(Ordering::Equal);
                }
                &Event::Compare(id, order) => progress.orders[id] = Some(order),
                &Event::Decide(side) => progress.decision = Some(side),
                &Event::Return(id) => progress.found = Some(id),
                _ => {}
            }
        }
        progress
    }

    pub(super) fn count(&self, order: Ordering) -> usize {
        self.orders.iter().filter(|&&known| known == Some(order)).count()
    }
}

impl Story for Selection {
    type Event = Event;
    type State = ();

    fn opening(&self) -> String {
        let pivot = if self.group.is_some() {
            "The median of the groups’ medians is sure to be a fair pivot."
        } else {
            "A random pivot is fair on average."
        };
        format!(
            "To find the key of rank {}, split around a pivot as quicksort does, but go on with \
             one side only. {pivot}",
            self.k
        )
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        let progress = Progress::of(self, now);
        match *event {
            Event::Enter(ref ids, rank) => {
                Phase::Divide.at("enter", entering(now, ids.len(), rank))
            }
            Event::Sorted(ref ids) => {
                Phase::Conquer.at("few", self.sorting_few(ids, progress.rank))
            }
            Event::Group(ref ids) => Phase::Divide.at("group", self.sorting_group(&progress, ids)),
            Event::Pivot(id) => Phase::Divide.at("pivot", self.choosing(&progress, id)),
            Event::Compare(id, order) => {
                Phase::Divide.at("compare", self.comparing(&progress, id, order))
            }
            Event::Decide(side) => deciding(&progress, side),
            Event::Return(id) => {
                Phase::Combine.at("return", format!("This call’s answer is {}.", self.name(id)))
            }
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let found =
            Progress::of(self, now).found.map(|id| self.keys.name(id as KeyId)).unwrap_or_default();
        let moral = match self.group {
            Some(3) => {
                "With groups of 3 the two calls can add up to all of $n$, so the levels need not \
                 shrink."
            }
            Some(_) => {
                "The two calls together get less than all of $n$, so the levels shrink \
                 geometrically."
            }
            None => {
                "One run can be lucky or unlucky. On average a pivot discards a good share, so the \
                 levels shrink geometrically."
            }
        };
        format!(
            "Rank {} is {found}, found with {}. {moral}",
            self.k,
            now.timeline().spent(Op::Comparison)
        )
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        super::practice::questions(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        figures::stage(self, &Progress::of(self, now))
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        let (Some(Event::Enter(ids, rank)), Some(&Event::Return(found))) =
            (first.event(), last.event())
        else {
            return Default::default();
        };
        let ids: Vec<_> = ids.iter().map(|&id| id as KeyId).collect();
        [
            format!("rank {rank} of  {}", self.keys.preview(&ids)),
            self.keys.label(found as KeyId).to_string(),
        ]
    }
}

/// The narration of each kind of step.
impl Selection {
    fn name(&self, id: usize) -> String {
        self.keys.name(id as KeyId)
    }

    fn sorting_few(&self, ids: &[usize], k: usize) -> String {
        format!("So few keys cost only a constant to sort. Rank {k} is {}.", self.name(ids[k - 1]))
    }

    fn sorting_group(&self, progress: &Progress, ids: &[usize]) -> String {
        format!(
            "Sort the {} column, smallest at the top. Its median is {}.",
            ordinal(progress.sorted_groups),
            self.name(ids[(ids.len() - 1) / 2])
        )
    }

    fn choosing(&self, progress: &Progress, id: usize) -> String {
        let pivot = self.name(id);
        if self.group.is_none() {
            return format!("The pivot is drawn at random, and it is {pivot}.");
        }
        let [smaller, larger] = figures::Columns::of(self, progress).corner_sizes();
        format!(
            "The pivot is {pivot}. One corner, of {smaller}, cannot be larger, and one, of \
             {larger}, cannot be smaller. Only the picture orders the columns by their medians: \
             doing so would cost $n log n$."
        )
    }

    fn comparing(&self, progress: &Progress, id: usize, order: Ordering) -> String {
        let side = match order {
            Ordering::Less => "the smaller keys",
            Ordering::Equal => "the pivot’s equals",
            Ordering::Greater => "the larger keys",
        };
        let pivot = progress.pivot.unwrap_or(id);
        format!("{}, so it joins {side}.", self.keys.comparison(id as KeyId, pivot as KeyId))
    }
}

fn entering(now: &Moment<Selection>, count: usize, k: usize) -> String {
    if let Some(Event::Group(_)) = now.trace.event(now.step - 1) {
        return format!(
            "The first recursive call: find the median of the {count} medians, which has rank {k} \
             among them."
        );
    }
    format!("Find the key of rank {k} among {}.", plural(count, "key"))
}

fn deciding(progress: &Progress, side: Ordering) -> Caption {
    let k = progress.rank;
    let s = progress.count(Ordering::Less);
    let p = s + progress.count(Ordering::Equal);
    let (phase, lines, narration) = match side {
        Ordering::Less => (
            Phase::Divide,
            "left",
            format!(
                "$s = {s}$ keys are smaller, so rank {k} is among them. Discard the other {}.",
                progress.ids.len() - s
            ),
        ),
        Ordering::Greater => (
            Phase::Divide,
            "right",
            format!(
                "Only $p = {p}$ keys are at most the pivot. Discard them, and look for rank ${k} \
                 − {p} = {}$ among the larger keys.",
                k - p
            ),
        ),
        Ordering::Equal => (
            Phase::Conquer,
            "found",
            format!(
                "With $s = {s}$ smaller and $p = {p}$ at most the pivot, rank {k} is the pivot’s \
                 own value."
            ),
        ),
    };
    phase.at(lines, narration)
}
