use super::notation;
use super::story::{Explorer, Step};
use cleave_engine::prelude::*;

pub(super) fn questions(story: &Explorer, before: &Moment<Explorer>, step: &Step) -> Vec<Question> {
    let recurrence = format!("For ${}$", notation::recurrence(&story.recurrence));
    match (*step, story.solution.case) {
        (Step::Level(depth @ 1..), _) => {
            let calls: f64 = story.levels[depth].iter().map(|(_, count)| count).sum();
            let work = Question::new(
                "work",
                format!("{recurrence}, how much work do the calls of the next level do in all?"),
                Answer::real(story.work[depth]),
            );
            vec![
                work.unless(Answer::real(story.work[depth] / calls), "is the work of one call."),
                Question::new(
                    "calls",
                    format!("{recurrence}, how many calls are on the next level?"),
                    Answer::real(calls),
                ),
            ]
        }
        // Asked before the sum, whose ratio would give the case away.
        (Step::Sum, Some(case)) => {
            let answer = Answer::Choice(
                &["the leaves win", "all levels tie", "the root wins"],
                case as usize,
            );
            vec![
                Question::new(
                    "case",
                    format!("{recurrence}, which case of the master theorem holds?"),
                    answer,
                )
                .revealed_at(before.step + 2),
            ]
        }
        (Step::Verify, Some(_)) if !story.recurrence.work.is_empty() => {
            vec![
                Question::new(
                    "guess",
                    format!(
                        "{recurrence}, would the guess ${}$ come back when the work is added?",
                        story.guess().linear_claim()
                    ),
                    Answer::yes_or_no(story.guess().linear_comes_back()),
                )
                .because(story.guess().linear_verdict()),
            ]
        }
        _ => Vec::new(),
    }
}
