use super::figures;
use crate::figure::Stage;
use crate::practice::Question;
use crate::shared::keys::{KeyId, Keys};
use crate::story::{Caption, Moment, Phase, Story};
use crate::text::numbers::{ordinal, plural};
use cleave_algorithms::Op;
use cleave_algorithms::selection::Event;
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
                    (progress.pivot, progress.orders[id]) = (Some(id), Some(Ordering::Equal))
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
            "To find the key of rank {}, split around a pivot as quicksort does, but go on with one side only. {pivot}",
            self.k
        )
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        let (progress, name) = (Progress::of(self, now), |id: usize| self.keys.name(id as KeyId));
        let (k, s) = (progress.rank, progress.count(Ordering::Less));
        let p = s + progress.count(Ordering::Equal);
        match *event {
            Event::Enter(ref ids, _) if matches!(now.trace.event(now.step - 1), Some(Event::Group(_))) => {
                Phase::Divide.at("enter", format!("The first recursive call: find the median of the {} medians, which has rank {k} among them.", ids.len()))
            }
            Event::Enter(ref ids, _) => Phase::Divide.at("enter", format!("Find the key of rank {k} among {}.", plural(ids.len(), "key"))),
            Event::Sorted(ref ids) => Phase::Conquer.at("few", format!("So few keys cost only a constant to sort. Rank {k} is {}.", name(ids[k - 1]))),
            Event::Group(ref ids) => Phase::Divide.at("group", format!("Sort the {} column, smallest at the top. Its median is {}.", ordinal(progress.sorted_groups), name(ids[(ids.len() - 1) / 2]))),
            Event::Pivot(id) if self.group.is_none() => Phase::Divide.at("pivot", format!("The pivot is drawn at random, and it is {}.", name(id))),
            Event::Pivot(id) => {
                let [smaller, larger] = figures::Columns::of(self, &progress).corner_sizes();
                Phase::Divide.at("pivot", format!("The pivot is {}. One corner, of {smaller}, cannot be larger, and one, of {larger}, cannot be smaller. Only the picture orders the columns by their medians: doing so would cost $n log n$.", name(id)))
            }
            Event::Compare(id, order) => {
                let side = ["the smaller keys", "the pivot’s equals", "the larger keys"][(order as i8 + 1) as usize];
                Phase::Divide.at("compare", format!("{}, so it joins {side}.", self.keys.comparison(id as KeyId, progress.pivot.unwrap_or(id) as KeyId)))
            }
            Event::Decide(Ordering::Less) => Phase::Divide.at("left", format!("$s = {s}$ keys are smaller, so rank {k} is among them. Discard the other {}.", progress.ids.len() - s)),
            Event::Decide(Ordering::Greater) => Phase::Divide.at("right", format!("Only $p = {p}$ keys are at most the pivot. Discard them, and look for rank ${k} − {p} = {}$ among the larger keys.", k - p)),
            Event::Decide(Ordering::Equal) => Phase::Conquer.at("found", format!("With $s = {s}$ smaller and $p = {p}$ at most the pivot, rank {k} is the pivot’s own value.")),
            _ => Phase::Combine.at("return", format!("This call’s answer is {}.", progress.found.map(name).unwrap_or_default())),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let found =
            Progress::of(self, now).found.map(|id| self.keys.name(id as KeyId)).unwrap_or_default();
        let moral = match self.group {
            Some(3) => {
                "With groups of 3 the two calls can add up to all of $n$, so the levels need not shrink."
            }
            Some(_) => {
                "The two calls together get less than all of $n$, so the levels shrink geometrically."
            }
            None => {
                "One run can be lucky or unlucky. On average a pivot discards a good share, so the levels shrink geometrically."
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
