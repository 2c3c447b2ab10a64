mod proofs;
mod rounds;
mod story;

use crate::shared::points::Frame;
use crate::shared::{joined, random_small_numbers};
use cleave_algorithms::fourier;
use cleave_engine::prelude::*;
use cleave_text::numbers::Rounding;
use num_complex::Complex64;
use std::f64::consts::TAU;
use story::Fourier;

const LIMIT: usize = 256;
const NAMED_LENGTH: usize = 32;

pub(super) static LESSON: Lesson = Lesson {
    id: "fourier",
    title: "Signals and spectra",
    summary: "Any sampled signal is a sum of waves. Keep the strongest few, and see what is lost.",
    texts: texts!("fourier"),
    poster: "step=4",
    race: "lab?family=transforms",
    keys: &["frame"],
    challenges: &[],
    showing: Showing::with(&[Aside::Counters]),
    methods: &[Method {
        id: "rebuild",
        title: "Rebuild",
        fields: &[Field::long("a", "Samples"), Field::short("keep", "Keep")],
        examples: &[
            ("Square", "a=square&keep=4"),
            ("Saw", "a=saw&keep=6"),
            ("Best case: a chord of three notes", "a=chord&keep=3"),
            ("Worst case: a click has every frequency", "a=0,0,0,0,0,0,8,0,0,0,0,0,0,0,0,0&keep=4"),
            (
                "Trap: the strongest is not the lowest",
                "a=3,-1,4,-2,3,-3,2,-2,3,-1,4,-2,3,-3,2,-2&keep=1",
            ),
            ("A blank line to draw on", "a=flat&keep=5"),
        ],
        limit: LIMIT,
        race: None,
        practice: distinct_waves,
        random: random_small_numbers,
        start,
    }],
};

const LISTING: &str = r#"
    spectrum | $c ←$ the inverse FFT of the samples
    spectrum | pair $c_k$ with its conjugate $c_(n−k)$ as one wave
    keep     | for each wave that is kept, strongest first:
    keep     |   add it to the rebuilt signal"#;

fn named_signal(name: &str) -> Option<Vec<f64>> {
    let signal: fn(f64) -> f64 = match name.trim().to_ascii_lowercase().as_str() {
        "square" => |t| if t < 0.5 { 1.0 } else { -1.0 },
        "saw" => |t| 2.0 * t - 1.0,
        // A major chord: frequencies in the ratio 4 : 5 : 6.
        "chord" => |t| {
            [(4.0, 1.0), (5.0, 0.8), (6.0, 0.6)]
                .iter()
                .map(|(cycles, size)| size * (TAU * cycles * t).sin())
                .sum()
        },
        "flat" => |_| 0.0,
        _ => return None,
    };
    Some((0..NAMED_LENGTH).map(|j| signal(j as f64 / NAMED_LENGTH as f64)).collect())
}

fn start(input: &mut Input) -> Result<Script, InputError> {
    let samples = match named_signal(&input.text("a")) {
        Some(samples) => samples,
        None => input.read("a", |typed| read::real_values(typed, LIMIT))?,
    };
    let n = samples.len();
    let asked = input.read("keep", |typed| read::whole_number(typed, "keep", 0..=LIMIT))?;
    let keep = asked.min(n / 2 + 1);
    input.notes.push(format!("$ω = e^(+2πi/{n})$."));
    input.hint = "Draw on the signal to change it.";
    if keep < asked {
        input
            .notes
            .push(format!("These samples have no more frequencies than {keep}, so all are kept."));
    }
    let mut trace = Trace::default();
    let rebuilt = fourier::rebuild(&samples, keep, &mut trace);

    let rounding = Rounding::among(&samples.iter().map(Complex64::from).collect::<Vec<_>>());
    let result =
        Value::List(rebuilt.iter().map(|&y| Value::Number(rounding.clean(y.into()).re)).collect());
    let reach = samples.iter().fold(0.0_f64, |reach, y| reach.max(y.abs()));
    let reach = if reach > 0.0 { reach } else { 1.0 };
    let heights = samples.iter().chain(&[-reach, reach]).map(|&y| (0.0, y)).collect::<Vec<_>>();
    let frame = Frame::read(input, &heights, 40.0)?;
    let carried = joined(samples.iter().map(|&y| story::typed_float(y, reach)));
    let ([multiplications, additions], formulas) = if n.is_power_of_two() {
        ([n / 2, n].map(|count| count * n.ilog2() as usize), ["$(n/2) log_2 n$", "$n log_2 n$"])
    } else {
        ([n * n, n * (n - 1)], ["$n^2$ with no FFT", "$n(n − 1)$"])
    };
    Ok(Script::new(Fourier { samples, rounding, frame }, trace, LISTING, result)
        .counting(
            Op::Multiplication,
            Bound::Exactly(multiplications + keep * n),
            format!("{}, and $n$ for each wave", formulas[0]),
        )
        .counting(
            Op::Addition,
            Bound::Exactly(additions + keep * n),
            format!("{}, and $n$ for each wave", formulas[1]),
        )
        .counting(Op::Scaling, Bound::Exactly(n), "$n$")
        .costing("$Θ(n log n)$ for the spectrum, by the FFT")
        .leading_to(
            "Inside that transform",
            "fft?inverse=1",
            &[
                ("a", &carried),
                ("method", if n.is_power_of_two() { "iterative" } else { "direct" }),
            ],
        ))
}

fn distinct_waves(random: &mut Random) -> Edit {
    // Strengths far enough apart to be told by eye.
    let mut sizes = [0.0, 0.0, 1.0, 2.0, 3.0, 4.5, 6.0];
    random.shuffle(&mut sizes);
    let sample = |j| {
        (1..)
            .zip(sizes)
            .map(|(cycles, size)| size * (TAU * f64::from(cycles * j) / 16.0).sin())
            .sum()
    };
    vec![("a", joined((0..16).map(|j| story::typed_float(sample(j), 100.0)))), ("keep", "5".into())]
}
