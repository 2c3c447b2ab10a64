//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_algorithms::power::by_squaring;
use cleave_engine::prelude::*;
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;
use cleave_text::algebra::power_label;

fn multiplications(exponent: usize) -> usize {
    Arithmetic::of(|counter| by_squaring(&1, exponent as u64, counter)).multiplications
}

pub(super) fn chain(board: &mut Board) -> Picture {
    const GOAL: usize = 20;
    let moves = board.list("moves", ["square", "times"], 0..=GOAL - 1, &[]);
    let after =
        |exponent: usize, name: &str| if name == "square" { 2 * exponent } else { exponent + 1 };
    let mut reached = vec![1];
    for (index, name) in moves.iter().enumerate() {
        reached.push(after(reached[index], name));
    }
    let exponent = reached[moves.len()];
    if exponent > GOAL {
        board.refuse("moves", format!("These moves go past the power {GOAL}."));
    }
    for (label, name) in [("Square it", "square"), ("Multiply by x", "times")] {
        let edit = vec![("moves", Setting::list(moves.iter().copied().chain([name])))];
        board.button(label, (after(exponent, name) <= GOAL).then_some(edit));
    }
    let mut tiles = Tiles::new(10.0, 2.2);
    for power in 1..=GOAL {
        let (tone, look) = match power {
            _ if power == exponent => (Tone::Active, Look::Filled),
            _ if reached.contains(&power) => (Tone::Settled, Look::Filled),
            GOAL => (Tone::Special, Look::Filled),
            _ => (Tone::Muted, Look::Ghost),
        };
        tiles
            .tile(
                (((power - 1) % 10) as f32, ((power - 1) / 10) as f32 * 1.2),
                power_label(power),
                tone,
            )
            .look(look);
    }
    let verdict = match exponent {
        GOAL if moves.len() > multiplications(GOAL) => " It can be done in fewer.",
        GOAL => " No way is shorter.",
        _ => "",
    };
    Picture::new(
        tiles,
        format!(
            "You have $x^{exponent}$, after {}.{verdict}",
            plural(moves.len(), "multiplication")
        ),
    )
    .with_height(120.0)
}

pub(super) fn binary(board: &mut Board) -> Picture {
    let n: usize = board.slider("exponent", "$n$", 1..=63, 45);
    let digits = n.ilog2() as usize + 1;
    let mut tiles = Tiles::new(9.0, 6.7);
    for (left, width, heading) in
        [(0.0, 2.6, "in binary"), (2.6, 1.4, "power"), (4.0, 5.0, "made as")]
    {
        tiles.tile((left, 0.0), heading, Tone::Muted).spanning(width, 0.7).look(Look::Bare);
    }
    for index in 0..digits {
        let exponent = n >> (digits - 1 - index);
        let row = 0.7 + index as f32;
        tiles.note((0.0, row), 2.6, format!("{exponent:b}"), Tone::Plain);
        tiles.tile((2.6, row), power_label(exponent), Tone::Plain).spanning(1.4, 1.0);
        if exponent > 1 {
            tiles
                .tile((4.4, row), format!("{0} · {0}", power_label(exponent / 2)), Tone::First)
                .spanning(2.8, 1.0);
            if exponent % 2 == 1 {
                tiles.tile((7.2, row), "· 𝑥", Tone::Second).spanning(1.4, 1.0);
            }
        }
    }
    let caption = format!(
        "{n} is {n:b} in binary, so this method makes $x^{n}$ in {}. One factor at a time \
         would take {}.",
        plural(multiplications(n), "multiplication"),
        n - 1
    );
    Picture::new(tiles, caption)
}
