//! The figures of the chapter.

use crate::shared::circle::{angle, closing_arrows, on_circle, place, root_label, unit_circle};
use crate::shared::proofs::*;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::{Graph, Plot, Surface};
use cleave_figure::plane::{Item, Plane};
use cleave_text::numbers::superscript;
use num_complex::Complex64;

fn radians(degrees: usize) -> f64 {
    angle(degrees, 360)
}

pub(super) fn line(board: &mut Board) -> Picture {
    const XS: Notches = Notches::new(0.5, 2.0, 0.1);
    const EDGE: f64 = 4.6;
    let xs = board.list("pairs", XS.values(), 2..=2, &[1.0, 1.8]);
    let before = xs.clone();
    board.on_drag(xs.iter().map(|&x| (x, 1.0)).collect(), XS.apart, move |id, (x, _)| {
        replacing("pairs", &before, id, XS.nearest(x))
    });
    let mut graph = Graph {
        has_axes: false,
        surface: Surface::CarriesHandles,
        ..Graph::new([(-EDGE, -0.5), (EDGE, 1.5)])
    };
    for (y, name) in [(1.0, "points"), (0.0, "squares")] {
        graph.plots.push(segment((-EDGE, y), (EDGE, y), Pen::Hair, Tone::Plain));
        graph.plots.push(segment((0.0, y - 0.06), (0.0, y + 0.06), Pen::Line, Tone::Plain));
        graph.plots.push(Plot::Note((0.6 - EDGE, y), name.into(), Tone::Muted));
    }
    graph.plots.push(Plot::Note((0.0, -0.42), "0".into(), Tone::Plain));
    for (id, &x) in xs.iter().enumerate() {
        let tone = first_or_second(id == 0);
        graph
            .plots
            .extend([x, -x].map(|from| segment((from, 1.0), (x * x, 0.0), Pen::Dashed, tone)));
        graph.plots.push(Plot::dot(2 + id, (-x, 1.0), "", tone));
        graph.plots.push(Plot::dot(4 + id, (x * x, 0.0), "", tone));
        graph.plots.push(handle(id, (x, 1.0), real(x), tone, format!("Pair {}", id + 1)));
    }
    let caption = format!(
        "The points $±{}$ and $±{}$ have the squares {} and {}. Both are to the right of 0, so \
         they are not a pair.",
        real(xs[0]),
        real(xs[1]),
        real(xs[0] * xs[0]),
        real(xs[1] * xs[1])
    );
    Picture::new(graph, caption).with_height(170.0)
}

pub(super) fn turning(board: &mut Board) -> Picture {
    const W_ANGLE: usize = 60;
    const W_LENGTH: f64 = 1.5;
    let degrees = board.slider("angle", "Angle of $z$ in degrees", (0..360).step_by(15), 135);
    let length: f64 = board.slider("length", "Length of $z$", [0.6, 0.8, 1.0, 1.2], 1.2);
    let w = Complex64::from_polar(W_LENGTH, radians(W_ANGLE));
    let z = Complex64::from_polar(length, radians(degrees));
    let mut plane = Plane::around([(-1.8, -1.8), (1.8, 1.8)]);
    plane.items.push(Item::Circle(1.0));
    for (unit, tone) in [(Complex64::ONE, Tone::Second), (z, Tone::Active)] {
        let [corner, end] = [unit * w.re, unit * w].map(place);
        plane.items.extend([
            Item::Arrow { from: (0.0, 0.0), to: corner, tone },
            Item::Arrow { from: corner, to: end, tone },
            Item::Line { from: (0.0, 0.0), to: end, tone },
        ]);
    }
    // Of these, only iz has no arrow or line that leads towards it, so it alone gets an arm.
    let numbers = [
        ("1", 1.0, 0, Tone::Plain, false),
        ("𝑖", 1.0, 90, Tone::Plain, false),
        ("𝑧", length, degrees, Tone::First, false),
        ("𝑖𝑧", length, degrees + 90, Tone::First, true),
        ("𝑤", W_LENGTH, W_ANGLE, Tone::Second, false),
        ("𝑧𝑤", length * W_LENGTH, degrees + W_ANGLE, Tone::Active, false),
    ];
    for (id, (name, radius, degrees, tone, arm)) in numbers.into_iter().enumerate() {
        let angle = radians(degrees);
        plane.items.push(Item::Orbiter { id, radius, angle, label: name.into(), tone, arm });
    }
    let caption = format!(
        "Each pair of arrows is $a$ steps, and then $b$. Here $w$ has the angle {W_ANGLE}° and the \
         length {w}. So $zw$ has the angle ${degrees}° + {W_ANGLE}° = {}°$, and the length ${} · {w} \
         = {}$.",
        degrees + W_ANGLE,
        real(length),
        real(length * W_LENGTH),
        w = real(W_LENGTH),
    );
    Picture::new(plane, caption).with_height(340.0)
}

pub(super) fn powers(board: &mut Board) -> Picture {
    const N: usize = 8;
    let degrees = board.slider("angle", "Angle of $z$ in degrees", (0..360).step_by(5), 35);
    let power = |k: usize| {
        let tone = if k == N { Tone::Active } else { tone_if(k == 1, Tone::First) };
        // Of powers that land together, only the last has a name.
        let is_named = (k + 1..=N).all(|later| !((later - k) * degrees).is_multiple_of(360));
        let label = match k {
            _ if !is_named => String::new(),
            1 => "𝑧".into(),
            _ => format!("𝑧{}", superscript(k)),
        };
        Item::Orbiter {
            id: k,
            radius: 1.0,
            angle: radians(k * degrees),
            label,
            tone,
            arm: tone != Tone::Plain,
        }
    };
    let mut plane = unit_circle((1..=N).map(power));
    let total = N * degrees;
    let verdict = if total.is_multiple_of(360) {
        format!("That is {}, so $z^{N} = 1$.", plural(total / 360, "whole turn"))
    } else {
        plane.items.push(Item::Dot { id: 0, at: (1.0, 0.0), label: "1".into(), tone: Tone::Muted });
        format!("That is not a whole number of turns, so $z^{N}$ is not 1.")
    };
    Picture::new(
        plane,
        format!("$z^{N}$ has the angle ${N} · {degrees}° = {}°$. {verdict}", grouped(total)),
    )
}

/// The `n` roots after some squarings, and how many points they are at.
fn squared_roots(n: usize, squarings: usize, shows_pairs: bool) -> (Stage, usize) {
    let left = n >> squarings.min(n.trailing_zeros() as usize);
    let root = |k: usize| {
        let exponent = k << squarings;
        let label = if k < left { root_label(exponent % n) } else { String::new() };
        let tone = tone_if(left.is_multiple_of(2), first_or_second(2 * (exponent % n) < n));
        on_circle(k, angle(exponent, n), label, if shows_pairs { tone } else { Tone::Special })
    };
    (unit_circle((0..n).map(root)).into(), left)
}

pub(super) fn folding(board: &mut Board) -> Picture {
    let n = board.slider("order", "$n$", 2..=16, 8);
    let squarings = board.slider("squarings", "Squarings", 1..=4, 1);
    let (before, _) = squared_roots(n, squarings - 1, true);
    let (after, left) = squared_roots(n, squarings, false);
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("Before this squaring", 1.0, before),
            Stage::panel("After it", 1.0, after),
        ],
    );
    let verdict = match left {
        1 => "They have all landed on 1.".into(),
        _ if left.is_multiple_of(2) => {
            format!("They make {}, so squaring will halve them.", plural(left / 2, "opposite pair"))
        }
        _ => "That is an odd number, so no two are opposite, and squaring will not reduce them."
            .into(),
    };
    let caption = format!(
        "After {}, the {n} roots are at {}. {verdict}",
        plural(squarings, "squaring"),
        plural(left, "point")
    );
    Picture::new(stage, caption)
}

pub(super) fn sum(board: &mut Board) -> Picture {
    const N: usize = 8;
    let d = board.slider("turn", "$d$", 0..N, 1);
    let sides = (1..=N).find(|sides| (sides * d).is_multiple_of(N)).unwrap_or(N);
    let caption = match sides {
        1 => format!("Every term is 1, so the arrows go straight on, and $S = {N}$."),
        N => format!(
            "Each arrow is turned {}° from the last, and the {N} of them close up. So $S = 0$.",
            360 * d / N
        ),
        _ => format!(
            "Each arrow is turned {}° from the last. They close up after {sides}, and go the same \
             way {} times. So $S = 0$.",
            360 * d / N,
            N / sides
        ),
    };
    Picture::new(closing_arrows(N, d), caption).with_height(240.0)
}
