use super::story::SortingNetwork;
use cleave_algorithms::network::{Comparator, Event};
use cleave_engine::prelude::*;

pub(super) fn questions(
    story: &SortingNetwork,
    before: &Moment<SortingNetwork>,
    event: &Event,
) -> Vec<Question> {
    let Event::Exchange(Comparator { low, high }, swaps) = *event else { return Vec::new() };
    let [upper, lower] = [low, high].map(|wire| story.keys.answer(before.state.riding[wire]));
    let (smaller, larger) = if swaps { (lower, upper) } else { (upper, lower) };
    let next = format!("The next comparator joins wires {low} and {high}.");
    vec![
        Question::new("swap", format!("{next} Does it swap their keys?"), Answer::yes_or_no(swaps)),
        Question::new("key", format!("{next} Which key leaves it on wire {high}?"), larger)
            .unless(smaller, "leaves on the upper wire, which has the lower number."),
    ]
}
