use super::frame::{Frame, Part};
use super::{Halving, Notation};
use cleave_algorithms::halves::Event;
use cleave_engine::prelude::*;

/// Calls on more places than this are not for mental arithmetic.
const LONGEST: usize = 2;

impl Notation {
    fn value(self, places: &[Exact]) -> Answer {
        let Self::Digits(base) = self else {
            return Answer::Polynomial(if places.is_empty() {
                vec![Exact::default()]
            } else {
                places.to_vec()
            });
        };
        Answer::number(&number(places, base))
    }
}

fn number(places: &[Exact], base: u64) -> Exact {
    places
        .iter()
        .rev()
        .fold(Exact::default(), |value, digit| value * Exact::from_integer(base.into()) + digit)
}

#[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
pub(super) fn questions(
    story: &Halving,
    after: &Moment<Halving>,
    event: &Event<Exact>,
) -> Vec<Question> {
    let (notation, [p, q]) = (story.notation, story.notation.letters());
    let Some(frame) = Frame::of(after, after.dividing_call(), story.is_karatsuba) else {
        return Vec::new();
    };
    let base = if let Notation::Digits(base) = notation { base } else { 0 };
    let in_decimal = if matches!(base, 0 | 10) { "" } else { ", in decimal" };
    let value = |part: Part| frame.part(part).map_or(&[][..], |found| found.value);
    let mut questions = Vec::new();
    match event {
        Event::Sums(sums) => questions.push(Question::new(
            "sum",
            format!("What is ${p}_0 + {p}_1${in_decimal}?"),
            notation.value(&sums[0].places),
        )),
        Event::Middle(middle) if frame.length() <= LONGEST => {
            let question = Question::new(
                "middle",
                format!("What is the middle, ${p}_0 {q}_1 + {p}_1 {q}_0${in_decimal}?"),
                notation.value(middle),
            );
            questions.push(question.unless(
                notation.value(value(Part::Whole)),
                "is the whole square. Take both corners away.",
            ));
        }
        Event::Assemble(product) if frame.length() <= LONGEST => {
            questions.push(Question::new(
                "assemble",
                format!("Put the three parts together. What is ${p}{q}${in_decimal}?"),
                notation.value(&product.places),
            ));
        }
        Event::Direct(_, product) if frame.length() <= LONGEST => match frame.running_part() {
            Some(Part::Low) if story.is_karatsuba => {
                let parts = [Part::Low, Part::High, Part::Whole];
                let [low, high, whole] = parts.map(|part| part.maths([p, q]));
                let prompt = format!(
                    "What are the three products ${low}$, ${high}$ and ${whole}${in_decimal}?"
                );
                let reason = parts
                    .map(|part| {
                        format!("${} = {}$", part.maths([p, q]), notation.maths(value(part)))
                    })
                    .join(", ");
                let calls = &after.timeline().calls;
                let last = calls[after.dividing_call()]
                    .children
                    .last()
                    .map_or(0, |&child| calls[child].last);
                let question = Question::new(
                    "products",
                    prompt,
                    Answer::Numbers(parts.map(|part| number(value(part), base)).into()),
                );
                questions.push(question.because(reason + ".").revealed_at(last));
            }
            Some(part) => questions.push(Question::new(
                "product",
                format!("What is ${}${in_decimal}?", part.maths([p, q])),
                notation.value(product),
            )),
            None => {}
        },
        _ => {}
    }
    // The page names the whole input by the same letters.
    let [a, b] = frame.factors.each_ref().map(|factor| notation.maths(factor));
    let call = format!("In this call ${p} = {a}$ and ${q} = {b}$.");
    questions.into_iter().map(|question| question.given(&call)).collect()
}
