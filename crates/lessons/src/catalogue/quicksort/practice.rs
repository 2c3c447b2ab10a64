use super::story::Quicksort;
use cleave_algorithms::quicksort::{Event, Pivot, Scheme};
use cleave_engine::prelude::*;

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn questions(
    story: &Quicksort,
    before: &Moment<Quicksort>,
    event: &Event,
) -> Vec<Question> {
    let (state, keys) = (&before.state, &story.keys);
    let name = |at: usize| keys.name(state.array[at]);
    let in_call = || keys.picks(&state.array, state.call.clone());
    let mut questions = Vec::new();
    match *event {
        Event::Choose(at)
            if matches!(story.pivot, Pivot::MedianOfThree) && state.call.len() > 2 =>
        {
            let prompt = "The pivot is the median of the first, middle and last keys. Which is it?";
            questions.push(
                Question::new("pivot", prompt, keys.answer_by_value(state.array[at]))
                    .picking(in_call()),
            );
        }
        Event::ScanUp(at, order) | Event::ScanDown(at, order) => {
            let (prompt, is_yes) = match (story.scheme, event) {
                (Scheme::TwoScan, Event::ScanUp(..)) => {
                    (format!("Next, $i$ reaches {}. Does it stop there?", name(at)), order.is_ge())
                }
                (Scheme::TwoScan, _) => {
                    (format!("Next, $j$ reaches {}. Does it stop there?", name(at)), order.is_le())
                }
                _ => (
                    format!("Next, $j$ reaches {}. Does it join the small keys?", name(at)),
                    order.is_le(),
                ),
            };
            questions.push(Question::new("scan", prompt, Answer::yes_or_no(is_yes)));
            questions.extend(landing(story, before));
        }
        Event::Swap(i, j) if story.scheme == Scheme::Lomuto => {
            questions.push(
                Question::new(
                    "swap",
                    format!("Which key does {} swap with?", name(j)),
                    keys.answer(state.array[i]),
                )
                .picking(in_call()),
            );
        }
        Event::Place(at) if at + 1 < state.call.end => {
            let prompt = "The scanning is over. Which key does the pivot swap with?";
            questions.push(
                Question::new("place", prompt, keys.answer(state.array[at])).picking(in_call()),
            );
        }
        _ => {}
    }
    questions
}

/// Asked before a partition begins, and answered when it ends.
fn landing(story: &Quicksort, before: &Moment<Quicksort>) -> Option<Question> {
    let call = before.state.call.clone();
    matches!(before.event()?, Event::Choose(_) | Event::Park(_))
        .then_some(())
        .filter(|()| (3..=6).contains(&call.len()))?;
    let (step, at) = before.upcoming().find_map(|(step, event)| {
        if let Event::Place(at) = *event { Some((step, at)) } else { None }
    })?;
    let prompt = format!(
        "The pivot is {}. At which position will it land?",
        story.keys.name(before.state.array[call.end - 1])
    );
    let question = Question::new("landing", prompt, Answer::whole(at))
        .unless(Answer::whole(at + 1), "is one too far: positions count from 0.");
    Some(question.picking(call.map(|slot| (slot, slot.to_string()))).revealed_at(step))
}
