mod equation;
mod figures;
mod general;
mod guess;
mod model;
mod notation;
mod power;
mod practice;
mod proofs;
mod reading;
mod rounds;
mod sliders;
mod solve;
mod story;
mod surd;
mod term;
#[cfg(test)]
mod tests;
mod unfold;

use cleave_engine::prelude::*;
use equation::Equation;
use model::{Recurrence, Relation};
use reading::{Exercise, Letter};
use sliders::{Sliders, master_form};
use solve::Case;
use story::{Explorer, Step};

/// The plot of exact values goes up to this size.
const LAST_VALUE: u64 = 512;

pub(super) static LESSON: Lesson = Lesson {
    id: "recurrence",
    title: "Recurrences",
    summary: "Unfold the tree, add up its levels, and see whether the top or the bottom does the most.",
    texts: texts!("recurrence"),
    poster: "step=4",
    race: "lab?family=polynomial&methods=schoolbook,four-way,karatsuba,fft",
    keys: &["letters"],
    challenges: &[],
    showing: Showing::with(&[]),
    methods: &[Method {
        id: "tree",
        title: "Recursion tree",
        fields: &[Field::long("a", "Recurrence")],
        examples: &[
            ("The leaves win: Karatsuba", "a=T(n) = 3T(n/2) + n"),
            ("Balanced: merge sort", "a=T(n) = 2T(n/2) + n"),
            ("The root wins", "a=T(n) = 2T(n/2) + n^2"),
            ("Unequal parts: median of medians", "a=T(n) = T(n/5) + T(7n/10) + n"),
            ("Worst case: quicksort on sorted keys", "a=T(n) = T(n - 1) + n"),
            ("Trap: a logarithm is too little to win", "a=T(n) = 2T(n/2) + n log n"),
            ("Trap: linear, yet the guess fails", "a=T(n) = 2T(n/2) + 1"),
            ("Towers of Hanoi", "a=T(n) = 2T(n - 1) + 1"),
            ("Fibonacci", "a=F(n) = F(n - 1) + F(n - 2), F(0) = 0, F(1) = 1"),
            ("Every order of n things", "a=T(n) = n T(n - 1) + 1"),
            ("A change of variable", "a=T(n) = 2T(√n) + log n"),
            ("Between the master theorem’s cases", "a=T(n) = 2T(n/2) + n/log n"),
            ("How many calls can we afford?", "a=T(n) = aT(n/4) + n^2"),
            ("No bound, but still values", "a=T(n) = T(n - 1) + T(n/2) + 1"),
        ],
        limit: 16,
        race: None,
        practice: |random| vec![("a", master_form([random.below(4), 0, 2 * random.below(3)]))],
        random: |most, random| {
            vec![("a", master_form([random.below(most), random.below(3), 2 * random.below(4)]))]
        },
        start,
    }],
};

macro_rules! guessing {
    ($sign:literal) => {
        concat!(
            r#"
            level  | for each level of the tree:
            level  |   add up the work that its calls do themselves
            sum    | add up the levels
            case   | see which levels carry the sum
            values | check the bound against exact values
            guess  | guess $T(n) "#,
            $sign,
            r#" C$ times the bound, and substitute
            verify | see whether the guess comes back"#
        )
    };
}

/// The numbers of a bound are its power of n, its power of log n, its base, its power of n! and its
/// power of log log n. With no bound, every fact is null.
fn facts(bound: Option<([f64; 5], Option<Case>)>) -> Vec<(&'static str, Value)> {
    let number =
        |index: usize| bound.map_or(Value::Null, |(numbers, _)| Value::Number(numbers[index]));
    let case = bound.and_then(|(_, case)| case).map(|case| match case {
        Case::Leaves => "leaves",
        Case::Balanced => "balanced",
        Case::Root => "root",
    });
    vec![
        ("exponent", number(0)),
        ("logPower", number(1)),
        ("case", case.map_or(Value::Null, |case| Value::Exact(case.into()))),
        ("base", number(2)),
        ("factorialPower", number(3)),
        ("logLogPower", number(4)),
    ]
}

/// The open letters, at the values that the link gives them.
fn letters(input: &mut Input, exercise: &Exercise) -> Result<Vec<Letter>, InputError> {
    let mut letters = exercise.letters.clone();
    let values = input.read_optional("letters", |typed| {
        read::exact_numbers(typed, letters.len(), "values for letters")
    })?;
    for (letter, value) in letters.iter_mut().zip(values.unwrap_or_default()) {
        letter.value = value;
    }
    Ok(letters)
}

fn note_reading(input: &mut Input, recurrence: &str, base: &[f64]) {
    let base = if base.iter().all(|value| *value == base[0]) {
        format!("$T(n) = {}$ for $n ≤ {}$", real(base[0]), base.len() - 1)
    } else {
        let values = base.iter().enumerate().rev().take(4).rev();
        values
            .map(|(n, value)| format!("$T({n}) = {}$", real(*value)))
            .collect::<Vec<_>>()
            .join(", ")
    };
    input.notes.insert(0, format!("Read as ${recurrence}$, with {base}. Other sizes round down."));
}

fn start(input: &mut Input) -> Result<Script, InputError> {
    let exercise = input.read("a", Exercise::read)?;
    let letters = letters(input, &exercise)?;
    let (equation, notes) = input.read("a", |_| exercise.equation(&letters))?;
    input.notes.extend(notes.into_iter().map(String::from));
    let plain = input.read("a", |_| equation.plain().transpose())?;
    let sliders = if !letters.is_empty() {
        Sliders::of_letters(&exercise, letters)
    } else if plain.is_some() {
        input.hint = "The sliders set $aT(n/b) + n^k$.";
        Sliders::of_master_form(&equation)
    } else {
        Sliders::None
    };
    if let Some(recurrence) = plain {
        note_reading(
            input,
            &notation::recurrence(&recurrence),
            &vec![recurrence.base_value; recurrence.base_size as usize + 1],
        );
        return by_tree(recurrence, sliders);
    }
    let equation: Equation = input.read("a", |_| equation.with_base_size())?;
    note_reading(input, &equation.written(), &equation.base);
    general::script(equation, sliders)
}

fn by_tree(recurrence: Recurrence, sliders: Sliders) -> Result<Script, InputError> {
    let (solution, levels) = (solve::solve(&recurrence), unfold::levels(&recurrence));

    let mut trace = Trace::default();
    let level = |(depth, level)| {
        let work = unfold::level_work(&recurrence, level, &mut trace);
        trace.push(Step::Level(depth));
        work
    };
    let work: Vec<_> = levels.iter().enumerate().map(level).collect();
    let mut chapters = vec![("Tree", 1), ("Sum", trace.next_step())];
    trace.push(Step::Sum);
    trace.push(Step::Case);
    let values = unfold::values(&recurrence, LAST_VALUE, &mut trace);
    if !values.iter().all(|value| *value < 1e250) {
        return Err(InputError::new(
            "a",
            "This grows too fast to plot: its values pass the limit of 10²⁵⁰.",
        ));
    }
    chapters.extend([("Values", trace.next_step()), ("Guess", trace.next_step() + 1)]);
    [Step::Values, Step::Guess, Step::Verify].into_iter().for_each(|step| trace.push(step));

    let facts = facts(Some((
        [solution.exponent, approximately(&solution.log_power), 1.0, 0.0, 0.0],
        solution.case,
    )));
    let bound = notation::conclusion(&recurrence, &solution);
    let shown = sliders.shown();
    let sizes = levels.iter().flatten().filter(|(n, _)| *n > recurrence.base_size).count()
        + (LAST_VALUE - recurrence.base_size) as usize;
    let result = Value::Exact(notation::result(&recurrence, &solution));
    let listing =
        if recurrence.relation == Relation::AtLeast { guessing!("≥") } else { guessing!("≤") };
    let script = Script::new(
        Explorer { recurrence, solution, levels, work, values, sliders },
        trace,
        listing,
        result,
    )
    .counting(
        Op::Evaluation,
        Bound::Exactly(sizes),
        "of the work, for each size in the tree and the plot",
    )
    .costing(&bound);
    Ok(Script { facts, chapters, sliders: shown, ..script })
}
