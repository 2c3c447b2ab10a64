use super::blocks::Blocks;
use super::naive::Naive;
use super::notation::{parts, product_maths, sum_maths, symbol};
use cleave_algorithms::matrix::Event;
use cleave_engine::prelude::*;

pub(super) fn small_matrices(random: &mut Random) -> Edit {
    let mut entry = || random.below(8) as i32 - 2;
    ["a", "b"].map(|key| (key, format!("{} {}; {} {}", entry(), entry(), entry(), entry()))).into()
}

pub(super) fn naive(story: &Naive, event: &Event<Exact>) -> Vec<Question> {
    let &Event::Term([i, j, k], ref sum) = event else { return Vec::new() };
    let question = match k {
        0 => Question::new(
            "first",
            format!("Entry ({i}, {j}) of $C$ is next. What is its first product?"),
            Answer::number(sum),
        ),
        _ => Question::new(
            "sum",
            format!("What does the sum for entry ({i}, {j}) come to with its next product?"),
            Answer::number(sum),
        ),
    };
    vec![question.unless(
        Answer::number(&(&story.a[(i, k)] * &story.b[(k, j)])),
        "is the product alone; add it to the sum so far.",
    )]
}

pub(super) fn blocks(
    story: &Blocks,
    before: &Moment<Blocks>,
    event: &Event<Exact>,
) -> Vec<Question> {
    match (event, before.trace.event(before.step + 2)) {
        (&Event::Factors(index), Some(Event::Single(numbers))) => {
            let formula = format!(
                "${} = {}$.",
                symbol('M', index),
                product_maths(story.scheme.products[index])
            );
            let product = Question::new(
                "product",
                format!("{formula} What is its value?"),
                Answer::number(&numbers[2]),
            )
            .revealed_at(before.step + 2);
            vec![
                product,
                Question::new(
                    "factors",
                    format!("{formula} What are its two factors?"),
                    Answer::Numbers(numbers[..2].to_vec()),
                ),
            ]
        }
        (&Event::Quadrant(index, ref block), _) if block.shape() == (1, 1) => {
            let calls = &before.timeline().calls;
            let product = |index: usize| match before
                .trace
                .event(calls[calls[before.dividing_call()].children[index]].last)
            {
                Some(Event::Single(numbers)) => numbers[2].clone(),
                _ => Exact::default(),
            };
            let terms = story.scheme.quadrants[index];
            let values = terms.iter().copied().map(parts).map(|(index, is_added)| {
                format!("{} {}", if is_added { '+' } else { '−' }, operand(&product(index)))
            });
            let question = Question::new(
                "block",
                format!("What is ${} = {}$?", symbol('C', index), sum_maths('M', terms)),
                Answer::number(&block[(0, 0)]),
            )
            .because(format!("It is ${}$.", values.collect::<String>().trim_start_matches('+')));
            vec![question.unless(
                Answer::number(&terms.iter().map(|&term| product(parts(term).0)).sum()),
                "adds all the products, but one of them is subtracted.",
            )]
        }
        _ => Vec::new(),
    }
}
