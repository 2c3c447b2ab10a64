use super::story::Step;
use cleave_algorithms::roots::Event;
use cleave_engine::prelude::*;

/// `count` is how many roots the present round of squaring began with.
#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn questions(n: usize, count: usize, step: &Step) -> Vec<Question> {
    let exponent = |kind, equation: String, k: usize| {
        Question::new(
            kind,
            format!("For which $k$ from 0 to {} is ${equation}$?", n - 1),
            Answer::whole(k % n),
        )
    };
    vec![match *step {
        Step::Computed(Event::Power(k @ 2.., _)) if k < n => Question::new(
            "angle",
            format!("What is the angle of $ω^{k}$, in degrees from 0 to 360?"),
            Answer::real(360.0 * k as f64 / n as f64),
        ),
        Step::Pair(k) => exponent("pair", format!("ω^k = −ω^{k}"), k + n / 2)
            .unless(Answer::whole((n - k) % n), "gives its mirror image, the inverse."),
        Step::Computed(Event::Square(k, _)) if count.is_multiple_of(2) => {
            let from = (k + count / 2) * n / count;
            exponent("square", format!("ω^k = (ω^{from})^2"), 2 * from).because(format!(
                "Squaring doubles the exponent to {}, and $ω^{n} = 1$ takes {n} away.",
                2 * from
            ))
        }
        Step::Inverse => exponent("inverse", "ω^k = ω^(−1)".into(), n - 1)
            .unless(Answer::whole(n / 2 + 1), "gives $−ω$, the negative."),
        Step::Entry { row, column } => Question::new(
            "entry",
            format!("What is row {row} of $F$ times column {column} of $G$?"),
            Answer::whole(if row == column { n } else { 0 }),
        ),
        _ => return Vec::new(),
    }]
}
