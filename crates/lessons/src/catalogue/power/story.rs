use super::Reduced;
use cleave_algorithms::power::Event;
use cleave_engine::prelude::*;
use cleave_figure::grid::Entry;
use cleave_figure::table::Table;
use cleave_text::algebra::{abridged, short_label};
use cleave_text::numbers::superscript;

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
        Event::Halve(_) => None,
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
        match *event {
            Event::Halve(n) => Phase::Divide.at("halve", halving(n)),
            Event::Start(n, Reduced(ref power)) => starting(n, power),
            Event::Square(n, Reduced(ref power)) => {
                Phase::Combine.at("square", squaring(n, &power_before(now), power))
            }
            Event::Multiply(n, Reduced(ref power)) => {
                self.multiplying(n, &power_before(now), power)
            }
            _ => Caption::never(),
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

    #[expect(clippy::wildcard_enum_match_arm, reason = "only some steps are asked about")]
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

/// The narration of each kind of step.
impl Power {
    fn multiplying(&self, n: u64, before: &str, power: &Exact) -> Caption {
        let phase = if self.is_squaring { Phase::Combine } else { Phase::Compute };
        let narration = format!(
            "Multiplying by $x$ adds one to the exponent: $x^{n} = {before} · {} = {}$.",
            operand(&self.base),
            maths(power)
        );
        phase.at("multiply", narration)
    }
}

fn power_before(now: &Moment<Power>) -> String {
    let before = now.trace.event(now.step - 1).and_then(found);
    before.map(|(_, power)| operand(power)).unwrap_or_default()
}

fn halving(n: u64) -> String {
    let half = n / 2;
    let extra = if n % 2 == 1 { " · x" } else { "" };
    format!("$x^{n} = (x^{half})^2{extra}$, so find $x^{half}$ first, and only once.")
}

fn starting(n: u64, power: &Exact) -> Caption {
    let lines = if n == 0 { "start zero" } else { "start one" };
    Phase::Conquer.at(lines, format!("$x^{n} = {}$ needs no multiplication.", maths(power)))
}

fn squaring(n: u64, before: &str, power: &Exact) -> String {
    format!("Squaring doubles the exponent: $x^{n} = {before} · {before} = {}$.", maths(power))
}
