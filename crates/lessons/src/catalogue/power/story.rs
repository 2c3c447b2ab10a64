use super::Reduced;
use crate::figure::grid::Entry;
use crate::figure::table::Table;
use crate::figure::{Stage, Tone};
use crate::practice::{Answer, Question};
use crate::read::{Exact, whole};
use crate::story::{Caption, Moment, Phase, Story};
use crate::text::algebra::{abridged, maths, operand, short_label};
use crate::text::numbers::superscript;
use cleave_algorithms::Op;
use cleave_algorithms::power::Event;

pub(super) struct Power {
    pub(super) base: Exact,
    pub(super) n: u64,
    pub(super) is_squaring: bool,
}

/// The exponent and the power that a step finds, if it finds one.
fn found(event: &Event<Reduced>) -> Option<(u64, &Exact)> {
    match event {
        Event::Start(n, power) | Event::Square(n, power) | Event::Multiply(n, power) => {
            Some((*n, &power.0))
        }
        _ => None,
    }
}

impl Story for Power {
    type Event = Event<Reduced>;
    type State = ();

    fn opening(&self) -> String {
        let plan = if self.is_squaring {
            "find the power with half the exponent, and square it"
        } else {
            "multiply by the base again and again"
        };
        format!("To find $x^{}$ for $x = {}$, {plan}.", self.n, maths(&self.base))
    }

    fn caption(&self, now: &Moment<Self>, event: &Event<Reduced>) -> Caption {
        let before = now
            .trace
            .event(now.step - 1)
            .and_then(found)
            .map(|(_, power)| operand(power))
            .unwrap_or_default();
        match event {
            Event::Halve(n) => Phase::Divide.at(
                "halve",
                format!(
                    "$x^{n} = (x^{})^2{}$, so find $x^{0}$ first, and only once.",
                    n / 2,
                    if n % 2 == 1 { " · x" } else { "" }
                ),
            ),
            Event::Start(n, Reduced(power)) => Phase::Conquer.at(
                if *n == 0 { "start zero" } else { "start one" },
                format!("$x^{n} = {}$ needs no multiplication.", maths(power)),
            ),
            Event::Square(n, Reduced(power)) => Phase::Combine.at(
                "square",
                format!(
                    "Squaring doubles the exponent: $x^{n} = {before} · {before} = {}$.",
                    maths(power)
                ),
            ),
            Event::Multiply(n, Reduced(power)) => {
                let phase = if self.is_squaring { Phase::Combine } else { Phase::Compute };
                phase.at("multiply", format!("Multiplying by $x$ adds one to the exponent: $x^{n} = {before} · {} = {}$.", operand(&self.base), maths(power)))
            }
            _ => Phase::Compute.at("", ""),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let moral = if self.is_squaring {
            "Each squaring appended a 0 to the exponent in binary, and each other step made it a 1."
        } else {
            "Squaring would take about $log_2 n$."
        };
        format!("$x^{}$ took {}. {moral}", self.n, now.timeline().spent(Op::Multiplication))
    }

    fn questions(&self, _: &Moment<Self>, event: &Event<Reduced>) -> Vec<Question> {
        let base = format!("With $x = {}$,", maths(&self.base));
        match event {
            Event::Halve(n) => vec![Question::new(
                "halve",
                format!("To find $x^{n}$, which exponent does the recursive call get?"),
                Answer::number(&whole(n / 2)),
            )],
            Event::Square(n, Reduced(power)) | Event::Multiply(n, Reduced(power)) => {
                let verb = if matches!(event, Event::Square(..)) {
                    "squaring"
                } else {
                    "multiplying by $x$"
                };
                vec![
                    Question::new(
                        "value",
                        format!("{base} what value does {verb} give next?"),
                        Answer::number(power),
                    ),
                    Question::new(
                        "exponent",
                        format!("Which power of $x$ does {verb} give next?"),
                        Answer::number(&whole(*n)),
                    ),
                ]
            }
            _ => Vec::new(),
        }
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let first = now.trace.events.iter().position(|event| found(event).is_some()).unwrap_or(0);
        let rows = &now.trace.events[first..];
        let entry = |row: usize, column: usize| {
            let (step, Some((n, power))) = (first + row + 1, found(&rows[row])) else {
                return (Entry::Blank, Tone::Plain);
            };
            let text = match (column, &rows[row]) {
                (0, Event::Start(..)) => "start".into(),
                (0, Event::Square(..)) => "square".into(),
                (0, _) => "times 𝑥".into(),
                (1, _) => format!("𝑥{}", superscript(n)),
                (2, _) => abridged(&format!("{n:b}")),
                _ => short_label(power),
            };
            let tone = match step.cmp(&now.step) {
                std::cmp::Ordering::Equal => Tone::Active,
                std::cmp::Ordering::Greater => Tone::Muted,
                std::cmp::Ordering::Less if row + 1 == rows.len() => Tone::Settled,
                std::cmp::Ordering::Less => Tone::Plain,
            };
            (Entry::shown_if(column < 3 || step <= now.step, text), tone)
        };
        let focus = (now.step.saturating_sub(first + 1).min(rows.len() - 1), 3);
        Table::new((rows.len(), 4), focus, entry)
            .with_column_names(|column| ["step", "power", "in binary", "value"][column])
            .into()
    }

    fn call_labels(&self, _: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        last.event()
            .and_then(found)
            .map(|(n, power)| [format!("𝑥{}", superscript(n)), short_label(power)])
            .unwrap_or_default()
    }
}
