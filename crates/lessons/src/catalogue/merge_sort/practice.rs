use super::story::MergeSort;
use cleave_algorithms::merge_sort::{Event, Halves};
use cleave_engine::prelude::*;

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn questions(
    story: &MergeSort,
    before: &Moment<MergeSort>,
    event: &Event,
) -> Vec<Question> {
    let state = &before.state;
    let keys = &story.keys;
    let step = before.step + 1;
    let compares = |is_yes| {
        Question::new(
            "cost",
            "Does placing the next key take a comparison?",
            Answer::yes_or_no(is_yes),
        )
    };
    match *event {
        Event::Split(Halves { lo, mid, hi }) if hi - lo > 2 => vec![
            Question::new(
                "split",
                format!(
                    "The next call has positions {lo} to {}. How many keys go in its left half?",
                    hi - 1
                ),
                Answer::whole(mid - lo),
            )
            .unless(
                Answer::whole(hi - mid),
                "is the right half’s share. With an odd length, the left half is the larger.",
            ),
        ],
        Event::Compare => {
            let heads = [state.array[state.i], state.array[state.j]];
            let [winner, loser] =
                if keys.order(heads[0], heads[1]).is_le() { heads } else { [heads[1], heads[0]] };
            let diagnosis = if keys.order(winner, loser).is_eq() {
                "would pass an equal key, and the sort would not be stable."
            } else {
                "is the larger of the two front keys, and a merge takes the smaller."
            };
            let waiting = (state.i..state.halves.mid).chain(state.j..state.halves.hi);
            let next = Question::new(
                "next",
                "Which key moves down to the buffer next?",
                keys.answer(winner),
            )
            .unless(keys.answer(loser), diagnosis)
            .picking(keys.picks(&state.array, waiting))
            .because(story.caption(before, event).narration)
            .revealed_at(step + 1);
            [next]
                .into_iter()
                .chain(step.is_multiple_of(5).then(|| {
                    compares(true)
                        .because("Both runs still have keys, so their fronts must be compared.")
                }))
                .collect()
        }
        Event::Leftover(_) if matches!(before.event(), Some(Event::Take(_))) => {
            vec![compares(false)]
        }
        _ => Vec::new(),
    }
}
