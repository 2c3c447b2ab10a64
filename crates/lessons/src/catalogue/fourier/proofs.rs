//! The figures of the chapter.

use crate::shared::circle::{angle, place};
use crate::shared::proofs::*;
use cleave_algorithms::fourier::{Event, rebuild};
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::{Graph, Plot, samples};
use cleave_text::numbers::decimal;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Time runs from 0 to 1.
fn times(n: usize) -> impl Iterator<Item = f64> {
    (0..n).map(move |j| j as f64 / n as f64)
}

pub(super) fn mixing(board: &mut Board) -> Picture {
    const HEIGHTS: Notches = Notches::new(0.0, 1.0, 0.1);
    let waves = [
        (1.0, board.slider("slow", "Wave 1", HEIGHTS.values(), 1.0)),
        (3.0, board.slider("middle", "Wave 3", HEIGHTS.values(), 0.5)),
        (8.0, board.slider("fast", "Wave 8", HEIGHTS.values(), 0.3)),
    ];
    let wave = |(frequency, height): (f64, f64), time: f64| height * (TAU * frequency * time).sin();
    let mut graph = Graph::new([(0.0, -2.7), (1.0, 2.7)]);
    for each in waves {
        graph.function(Pen::Hair, Tone::First, |time| wave(each, time));
    }
    graph
        .function(Pen::Bold, Tone::Active, |time| waves.iter().map(|&each| wave(each, time)).sum());
    let [slow, middle, fast] = waves.map(|(_, height)| real(height));
    Picture::new(
        graph,
        format!(
            "Time runs from 0 to 1. The waves of frequency 1, 3 and 8 have the heights {slow}, \
             {middle} and {fast}."
        ),
    )
    .with_height(240.0)
}

pub(super) fn winding(board: &mut Board) -> Picture {
    const N: usize = 64;
    let k = board.slider("frequency", "$k$", Notches::new(0.0, 7.0, 0.25).values(), 3.0);
    let signal = |time: f64| 2.0 + 1.2 * (TAU * 3.0 * time).cos() + 0.6 * (TAU * 5.0 * time).sin();
    let wound = |time: f64| Complex64::from_polar(signal(time), -TAU * k * time);
    let centre = times(N).map(wound).sum::<Complex64>() / N as f64;

    let mut flat = Graph::new([(0.0, 0.0), (1.0, 4.2)]);
    flat.function(Pen::Line, Tone::First, signal);
    flat.plots.extend(
        (1..k.ceil() as u32)
            .map(|turn| Plot::upright(f64::from(turn) / k, Pen::Dashed, Tone::Plain)),
    );
    let mut round = Graph { isometric: true, ..Graph::new([(-3.9, -3.9), (3.9, 3.9)]) };
    round.plots.extend([
        Plot::Curve(
            samples(0.0, 1.0).map(|time| place(wound(time))).collect(),
            Pen::Line,
            Tone::First,
        ),
        segment((0.0, 0.0), place(centre), Pen::Bold, Tone::Active),
        Plot::dot(0, place(centre), "", Tone::Active),
    ]);
    let outcome = match centre.norm() {
        ..0.005 => "is at 0: the signal has none of this wave".into(),
        distance if k.fract() == 0.0 => {
            format!("is {} from 0. The signal has a wave of this frequency", decimal(distance, 2))
        }
        distance => format!(
            "is about {} from 0. But the last turn is unfinished, so that is no fair test",
            decimal(distance, 2)
        ),
    };
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("The signal, cut into turns", 1.0, flat),
            Stage::panel("The signal, wound up", 1.0, round),
        ],
    );
    Picture::new(stage, format!("With $k = {}$, the centre of mass {outcome}.", real(k)))
        .with_height(320.0)
}

pub(super) fn mirror(board: &mut Board) -> Picture {
    const N: usize = 16;
    const EDGE: f64 = 2.3;
    let k = board.slider("turns", "$k$", 1..=3, 1);
    let j = board.slider("sample", "$j$", 0..N, 1);
    // It starts one place round the circle, so that the two terms start apart.
    let coefficient = Complex64::from_polar(1.0, angle(1, N));
    let term_at = |time: f64| coefficient * Complex64::cis(TAU * k as f64 * time);
    let sum_at = |time: f64| (term_at(time) + term_at(time).conj()).re;
    let now = j as f64 / N as f64;
    let (term, sum) = (term_at(now), sum_at(now));

    let mut round = Graph { isometric: true, ..Graph::new([(-EDGE, -1.3), (EDGE, 1.3)]) };
    let circle = samples(0.0, TAU).map(|angle| place(Complex64::cis(angle))).collect();
    round.plots.push(Plot::Curve(circle, Pen::Hair, Tone::Plain));
    for (id, (end, tone)) in
        [(term, Tone::First), (term.conj(), Tone::Second)].into_iter().enumerate()
    {
        round.plots.extend([
            segment((0.0, 0.0), place(end), Pen::Bold, tone),
            segment(place(end), (sum, 0.0), Pen::Dashed, Tone::Plain),
            Plot::dot(id, place(end), "", tone),
        ]);
    }
    round.plots.push(Plot::dot(2, (sum, 0.0), "", Tone::Active));

    let mut flat = Graph::new([(0.0, -EDGE), (1.0, EDGE)]);
    flat.function(Pen::Hair, Tone::Active, sum_at);
    flat.plots.extend([
        Plot::Cloud(times(N).map(|time| (time, sum_at(time))).collect(), Tone::Plain),
        Plot::dot(0, (now, sum), "", Tone::Active),
    ]);
    let caption = format!(
        "Here $c_{k}$ has the length 1 and the angle {}°. At $j = {j}$ the terms are about ${}$ and \
         ${}$. Their sum is real: about ${}$.",
        real(360.0 / N as f64),
        short_complex(term),
        short_complex(term.conj()),
        short_complex(sum.into()),
    );
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("The two terms, and their sum", 1.0, round),
            Stage::panel("The sum at each sample’s time", 1.0, flat),
        ],
    );
    Picture::new(stage, caption).with_height(240.0)
}

pub(super) fn keeping(board: &mut Board) -> Picture {
    const N: usize = 32;
    let keep = board.slider("kept", "Waves kept", 1..=N / 2 + 1, 4);
    let signal: Vec<_> =
        times(N).map(|time| if (0.2..0.55).contains(&time) { 2.0 } else { time }).collect();
    let mut trace = Trace::<Event>::default();
    let rebuilt = rebuild(&signal, keep, &mut trace);
    let is_kept = |frequency: usize| {
        trace.events.iter().any(|event| matches!(event, Event::Keep(kept, _) if *kept == frequency))
    };

    let mut curves = Graph::new([(0.0, -0.4), (1.0, 2.6)]);
    curves.plots.push(Plot::Cloud(times(N).zip(signal.iter().copied()).collect(), Tone::First));
    curves.plots.push(Plot::Curve(
        times(N).zip(rebuilt.iter().copied()).collect(),
        Pen::Line,
        Tone::Active,
    ));
    let mut strengths =
        Graph { discrete: true, ..Graph::new([(-1.0, 0.0), (N as f64 / 2.0 + 1.0, 1.2)]) };
    if let Some(Event::Spectrum(waves)) = trace.events.first() {
        for wave in waves {
            let x = wave.frequency as f64;
            let tone = if is_kept(wave.frequency) { Tone::Settled } else { Tone::Muted };
            strengths.plots.push(Plot::Region(
                [(x - 0.35, 0.0), (x + 0.35, wave.strength)],
                Pen::Solid,
                tone,
            ));
        }
    }
    let mean_square = |values: &mut dyn Iterator<Item = f64>| {
        values.map(|value| value * value).sum::<f64>() / N as f64
    };
    let lost = mean_square(&mut signal.iter().zip(&rebuilt).map(|(truth, near)| truth - near))
        / mean_square(&mut signal.iter().copied());
    let caption = format!(
        "These {N} samples hold {} waves. With {keep} of them, the error’s mean square is about \
         {}% of the signal’s.",
        N / 2 + 1,
        decimal(100.0 * lost, 1)
    );
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("The samples, and the sum of the kept waves", 1.2, curves),
            Stage::panel("Strength at each frequency", 1.0, strengths),
        ],
    );
    Picture::new(stage, caption).with_height(240.0)
}
