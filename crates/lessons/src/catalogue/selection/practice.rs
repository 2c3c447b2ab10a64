use super::story::{Progress, Selection};
use crate::shared::keys::KeyId;
use cleave_algorithms::selection::Event;
use cleave_engine::prelude::*;
use cleave_text::numbers::ordinal;
use std::cmp::Ordering;

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn questions(
    story: &Selection,
    before: &Moment<Selection>,
    event: &Event,
) -> Vec<Question> {
    let progress = Progress::of(story, before);
    let key = |id: usize| story.keys.answer_by_value(id as KeyId);
    let side = |choices, order: Ordering| Answer::Choice(choices, (order as i8 + 1) as usize);
    let k = progress.rank;
    match *event {
        Event::Group(ref ids) if ids.len() > 2 && ids.len() % 2 == 1 => {
            vec![Question::new(
                "median",
                format!(
                    "The {} column from the left is sorted next. What is its median?",
                    ordinal(progress.sorted_groups + 1)
                ),
                key(ids[(ids.len() - 1) / 2]),
            )]
        }
        Event::Sorted(ref ids) if ids.len() > 1 => {
            let shown: Vec<_> = progress.ids.iter().map(|&id| id as KeyId).collect();
            vec![
                Question::new(
                    "rank",
                    format!("Which of these keys has rank {k}?"),
                    key(ids[k - 1]),
                )
                .picking(story.keys.picks(&shown, 0..shown.len())),
            ]
        }
        Event::Compare(id, order) => {
            let prompt = format!("Which group does {} join?", story.keys.name(id as KeyId));
            vec![Question::new("compare", prompt, side(&["smaller", "equal", "larger"], order))]
        }
        Event::Decide(Ordering::Greater) => {
            let p = progress.ids.len() - progress.count(Ordering::Greater);
            let prompt = format!(
                "Rank {k} lies among the larger keys. Which rank does the next call look for?"
            );
            let question = Question::new("new rank", prompt, Answer::whole(k - p)).unless(
                Answer::whole(k),
                "is the old rank. Ranks start again from 1 among the keys that are left.",
            );
            vec![question.unless(
                Answer::whole(k - p - 1),
                "takes the pivot away twice: $p$ already counts it.",
            )]
        }
        Event::Decide(order) => vec![Question::new(
            "side",
            format!("Where is the key of rank {k}?"),
            side(&["among the smaller", "it is the pivot", "among the larger"], order),
        )],
        _ => Vec::new(),
    }
}
