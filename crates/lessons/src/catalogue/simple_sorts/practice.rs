use super::bubble::Bubble;
use super::distribution::Distribution;
use cleave_algorithms::{distribution, network};
use cleave_engine::prelude::*;

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn bubble(
    story: &Bubble,
    before: &Moment<Bubble>,
    event: &network::Event,
) -> Vec<Question> {
    let (keys, array) = (&story.keys, &before.state);
    match *event {
        network::Event::Exchange(network::Comparator { low, high }, swaps) => {
            vec![Question::new(
                "swap",
                format!("The sweep reaches positions {low} and {high}. Do they swap?"),
                Answer::yes_or_no(swaps),
            )]
        }
        network::Event::Pass(length @ 3..=5) => {
            let largest =
                array[..length].iter().copied().max_by(|&a, &b| keys.order(a, b)).unwrap_or(0);
            let question = Question::new(
                "sweep",
                format!("Which key will the next sweep leave at position {}?", length - 1),
                keys.answer(largest),
            );
            let reason = format!(
                "A sweep carries along the largest key that it has met, and of these {length} \
                 that is {}.",
                keys.name(largest)
            );
            vec![
                question
                    .picking(keys.picks(array, 0..length))
                    .because(reason)
                    .revealed_at(before.step + length),
            ]
        }
        _ => Vec::new(),
    }
}

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn distribution(
    story: &Distribution,
    before: &Moment<Distribution>,
    event: &distribution::Event,
) -> Vec<Question> {
    let (state, name) = (&before.state, |at: usize| story.keys.name(before.state.array[at]));
    match *event {
        distribution::Event::Count(at, bucket) => {
            let prompt =
                format!("{} is counted next. What does its bucket’s count become?", name(at));
            vec![Question::new(
                "count",
                prompt,
                Answer::whole(usize::from(state.counts[bucket]) + 1),
            )]
        }
        distribution::Event::Offsets => {
            let bucket = state.counts.len() * 2 / 3;
            let start: usize = state.counts[..bucket].iter().map(|&count| usize::from(count)).sum();
            let question = Question::new(
                "start",
                format!("At which position does bucket {} start?", story.bucket_name(bucket)),
                Answer::whole(start),
            );
            vec![question.unless(
                Answer::whole(start + usize::from(state.counts[bucket])),
                "counts the bucket’s own keys, which do not come before it.",
            )]
        }
        distribution::Event::Place(at, bucket) => {
            vec![Question::new(
                "place",
                format!("At which position of $B$ does {} go?", name(at)),
                Answer::whole(state.next[bucket].into()),
            )]
        }
        _ => Vec::new(),
    }
}
