//! Questions on the chapter's argument, and where each kind of question is explained.

use crate::shared::circle::{angle, on_circle, unit_circle};
use crate::shared::quiz::*;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::graph::Graph;
use std::f64::consts::TAU;

pub(super) static ROUNDS: Rounds = Rounds {
    why: &[own_frequencies, partner, strongest, error],
    tasks: &[],
    topics: &[("waves", "mirror"), ("next", "keeping")],
};

fn own_frequencies(random: &mut Random) -> Question {
    let (frequency, level) = (between(2..=5, random), 2 * random.below(2));
    let mut graph = Graph::new([(0.0, -1.5), (1.0, 3.5)]);
    graph.function(Pen::Bold, Tone::First, |time| {
        level as f64 + (TAU * frequency as f64 * time).sin()
    });
    let why_not = |k: usize| match k {
        0 => "With no winding, the centre is the signal’s average, which is 0 here.".into(),
        _ => format!(
            "Wound {}, the peaks and troughs are spread evenly, and cancel.",
            plural(k, "time")
        ),
    };
    let constant =
        if level > 0 { " Its average is not 0, and that is a wave of frequency 0." } else { "" };
    Targets::row(0..=6)
        .under("", graph)
        .ask_all("winding", "Wind this signal $k$ times round the point 0. Click every $k$ for which its centre of mass is not at 0.", |k| k == frequency || k == 0 && level > 0, why_not)
        .because(format!("It has {frequency} peaks, so {frequency} turns point them all one way.{constant}"))
}

fn partner(random: &mut Random) -> Question {
    let n = one_of(&[8, 10], random);
    let k = between(1..=n / 2 - 1, random);
    let root = |j: usize| {
        on_circle(j, angle(j, n), j.to_string(), if j == k { Tone::Active } else { Tone::Plain })
    };
    Targets::row(0..n)
        .under("The powers of 𝜔, by their exponents", unit_circle((0..n).map(root)))
        .ask_one("mirror", format!("A real signal has {n} samples, and so the coefficients $c_0$ to $c_{}$. Click the number of the one that makes a single wave with $c_{k}$.", n - 1), &[n - k])
        .otherwise(move |picked| if picked[0] == k + n / 2 { "That root is the negative, but the imaginary parts cancel against the mirror image.".into() } else { format!("Its partner must go round {}, the other way.", plural(k, "time")) })
        .because(format!("$ω^{} = ω^(−{k})$, so its term is the mirror image, and their sum is real.", n - k))
}

const STRENGTHS: &str = "Each wave’s strength: its root mean square";

/// Waves of different strengths, by their frequencies from 1.
fn spectrum(random: &mut Random) -> (Vec<usize>, Stage) {
    let strengths = some_of(1..=9, 5, random);
    let bar = |(index, &strength): (usize, &usize)| {
        Bar::new(format!("frequency {}", index + 1), strength.to_string())
            .piece(strength as f64, Tone::First)
    };
    let figure = Stage::panel(STRENGTHS, 1.0, Bars::new(strengths.iter().enumerate().map(bar)));
    (strengths, figure)
}

fn strongest(random: &mut Random) -> Question {
    let (strengths, figure) = spectrum(random);
    let mut order: Vec<_> = (0..strengths.len()).collect();
    order.arrange_by_key(|&index| std::cmp::Reverse(strengths[index]));
    Targets::row(1..=strengths.len())
        .under(STRENGTHS, figure)
        .ask_pair("keeping", "A signal is the sum of these waves, and you may store only two. Click the two frequencies that leave the least mean square error.", [order[0], order[1]])
        .otherwise(|picked| if picked == [0, 1] { "Low frequencies are often the strong ones, but only strength counts.".into() } else { "That drops a wave which is stronger than one that it keeps.".into() })
        .because("The error’s mean square is the sum of the dropped waves’ squared strengths, whatever their frequencies.")
}

fn error(random: &mut Random) -> Question {
    let (mut strengths, figure) = spectrum(random);
    strengths.arrange();
    let (a, b) = (strengths[0], strengths[1]);
    Question::new(
        "keeping",
        "The three strongest of these waves are kept. What is the mean square of the error?",
        Answer::whole(a * a + b * b),
    )
    .unless(
        Answer::whole((a + b) * (a + b)),
        "includes the product of two different waves, which averages to 0.",
    )
    .unless(Answer::whole(a + b), "adds the strengths, but it is their squares that add.")
    .because(format!(
        "Products of different waves average to 0, which leaves ${a}^2 + {b}^2 = {}$.",
        a * a + b * b
    ))
    .showing(figure)
}
