use super::story::{ClosestPair, in_box};
use crate::shared::points::pairs;
use cleave_algorithms::closest_pair::Event;
use cleave_engine::prelude::*;

pub(super) fn small_points(count: usize, random: &mut Random) -> Edit {
    let mut xs: Vec<_> = (0..16).collect();
    random.shuffle(&mut xs);
    vec![("a", pairs(xs[..count].iter().map(|x| (x, random.below(10)))))]
}

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn questions(
    story: &ClosestPair,
    before: &Moment<ClosestPair>,
    event: &Event,
) -> Vec<Question> {
    let differences = |[a, b]: [usize; 2]| {
        let (a, b) = (&story.points.exact[a], &story.points.exact[b]);
        [&a.0 - &b.0, &a.1 - &b.1]
    };
    let squared =
        |pair| differences(pair).iter().map(|difference| difference * difference).sum::<Exact>();
    match *event {
        Event::Measure(pair, is_closest) => {
            let ([dx, dy], named) = (differences(pair), story.named(pair));
            let distance = Question::new(
                "distance",
                format!("What is the squared distance between {named}?"),
                Answer::number(&squared(pair)),
            )
            .because(format!(
                "${}^2 + {}^2 = {}$.",
                operand(&dx),
                operand(&dy),
                maths(&squared(pair))
            ));
            let closer = Question::new(
                "closer",
                format!("Are {named} closer than the closest so far?"),
                Answer::yes_or_no(is_closest),
            );
            [distance].into_iter().chain(before.state.best.map(|_| closer)).collect()
        }
        Event::Strip([left, right]) => {
            let sides = format!(
                "The left’s closest are {}, and the right’s are {}.",
                story.named(left),
                story.named(right)
            );
            let [left, right] = [left, right].map(squared);
            let question = Question::new(
                "delta",
                format!("{sides} What is $δ^2$?"),
                Answer::number((&left).min(&right)),
            )
            .because(format!(
                "Their squared distances are ${}$ and ${}$, and $δ$ is the smaller distance.",
                maths(&left),
                maths(&right)
            ));
            vec![question.unless(
                Answer::number((&left).max(&right)),
                "is the larger of the two, but only a pair closer than both can win.",
            )]
        }
        Event::Box(base) => {
            let above = in_box(before, before.step + 1);
            vec![Question::new(
                "box",
                format!(
                    "The box stands next on {}. How many later points are in it, not counting its \
                     top and sides?",
                    story.points.label(base)
                ),
                Answer::whole(above),
            )]
        }
        _ => Vec::new(),
    }
}
