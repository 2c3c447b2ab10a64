use super::lines::POINTS;
use crate::shared::joined;
use crate::shared::points::Points;
use cleave_algorithms::interpolation::Event;
use cleave_engine::prelude::*;
use cleave_text::algebra::polynomial_maths;

fn small_coefficients(count: usize, random: &mut Random) -> String {
    joined((0..count).map(|_| [-3, -2, -1, 1, 2, 3, 4][random.below(7)]))
}

pub(super) fn small_polynomial(random: &mut Random) -> Edit {
    vec![("a", small_coefficients(6, random)), ("b", "2".into())]
}

pub(super) fn small_lines(random: &mut Random) -> Edit {
    vec![("a", small_coefficients(2, random)), ("b", small_coefficients(2, random))]
}

/// For the methods that go through given points.
#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn through_points(points: &Points, event: &Event<Exact>) -> Vec<Question> {
    let x = |index: usize| maths(&points.exact[index].0);
    match event {
        Event::Basis(j, basis, height) => vec![
            Question::new(
                "basis",
                format!(
                    "Point {} is next. Multiply out $N(x)$, the product of $x − x_m$ over the \
                     other points.",
                    points.label(*j)
                ),
                Answer::Polynomial(basis.clone()),
            ),
            Question::new(
                "height",
                format!(
                    "$N(x)$ is the product of $x − x_m$ over all points but {}. What is $N({})$?",
                    points.label(*j),
                    x(*j)
                ),
                Answer::number(height),
            ),
        ],
        Event::Scaled(j, scaled) => {
            let prompt =
                format!("By what must $N$ be multiplied to go through {}?", points.label(*j));
            let weight = &scaled[scaled.len() - 1];
            vec![Question::new("weight", prompt, Answer::number(weight)).because(format!(
                "It is the wanted height, ${}$, divided by $N({})$.",
                maths(&points.exact[*j].1),
                x(*j)
            ))]
        }
        Event::Row(index, row) => {
            vec![Question::new(
                "row",
                format!(
                    "Which numbers multiply $c_0, c_1, …$ in the equation for {}?",
                    points.label(*index)
                ),
                Answer::Numbers(row[..row.len() - 1].to_vec()),
            )]
        }
        Event::Eliminate([row, pivot], factor, _) => {
            vec![Question::new(
                "factor",
                format!(
                    "How many times must row {pivot} be taken from row {row} to clear $c_{pivot}$?"
                ),
                Answer::number(factor),
            )]
        }
        Event::Solved(power, value) => vec![Question::new(
            "solve",
            format!("Solve row {power}. What is $c_{power}$?"),
            Answer::number(value),
        )],
        _ => Vec::new(),
    }
}

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn horner(coefficients: &[Exact], event: &Event<Exact>) -> Vec<Question> {
    match event {
        Event::Horner(power, value) if power + 1 == coefficients.len() => {
            let question = Question::new(
                "start",
                "Horner’s rule starts from one coefficient. What is its value?",
                Answer::number(value),
            );
            vec![question.unless(
                Answer::number(&coefficients[0]),
                "is the constant term, which comes last.",
            )]
        }
        Event::Horner(power, value) => {
            let question =
                Question::new("next", "What is the next value so far?", Answer::number(value));
            vec![question.unless(
                Answer::number(&(value - &coefficients[*power])),
                "stops after multiplying. Add the next coefficient too.",
            )]
        }
        _ => Vec::new(),
    }
}

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn lines([p, q]: &[[Exact; 2]; 2], event: &Event<Exact>) -> Vec<Question> {
    let factors = format!("$P = {}$ and $Q = {}$.", polynomial_maths(p), polynomial_maths(q));
    vec![match event {
        Event::Evaluated(point, values) => Question::new(
            "evaluate",
            format!("{factors} What are their values at ${}$?", POINTS[*point].1),
            Answer::Numbers(values.to_vec()),
        ),
        Event::Multiplied(point, product) => Question::new(
            "multiply",
            format!("What is $R({})$?", POINTS[*point].1),
            Answer::number(product),
        ),
        Event::Solved(power, c) => Question::new(
            "interpolate",
            format!("From the three values of $R$, what is its coefficient $c_{power}$?"),
            Answer::number(c),
        )
        .unless_if(*power == 1, Answer::number(&(c + c)), "still has to be halved."),
        _ => return Vec::new(),
    }]
}
