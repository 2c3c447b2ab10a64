//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_algorithms::Silent;
use cleave_algorithms::max_subarray::best_run;
use cleave_engine::prelude::*;
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;

const NUMBERS: [i32; 8] = [2, -4, 3, -1, 4, -2, 3, -5];
const CUT: usize = NUMBERS.len() / 2;
const GAP: f32 = 0.4;

fn column(at: usize) -> f32 {
    at as f32 + if at < CUT { 0.0 } else { GAP }
}

fn with_cut(rows: f32) -> Tiles {
    let mut tiles = Tiles::new(NUMBERS.len() as f32 + GAP, rows);
    let x = CUT as f32 + GAP / 2.0;
    tiles.line((x, 0.0), (x, rows), Tone::Special);
    tiles
}

fn verdict(sum: i32) -> &'static str {
    let is_best = best_run(&NUMBERS, &mut Silent).is_some_and(|best| best.sum == sum);
    if is_best { "No run is better." } else { "The list has a better run." }
}

fn summed(run: &[i32]) -> String {
    let sum = signed(run.iter().sum());
    if run.len() > 1 { format!("{} = {sum}", sum_written(run)) } else { sum }
}

pub(super) fn runs(board: &mut Board) -> Picture {
    let ends = [
        board.slider("first", "From", 1..=NUMBERS.len(), 1),
        board.slider("last", "To", 1..=NUMBERS.len(), 3),
    ];
    let run = ends[0].min(ends[1]) - 1..ends[0].max(ends[1]);
    let mut tiles = with_cut(1.9);
    for (at, number) in NUMBERS.into_iter().enumerate() {
        tiles.tile((column(at), 0.2), signed(number), tone_if(run.contains(&at), Tone::Active));
        tiles.tile((column(at), 1.2), at + 1, Tone::Muted).spanning(1.0, 0.6).look(Look::Bare);
    }
    let place = if run.end <= CUT {
        "on the left"
    } else if run.start >= CUT {
        "on the right"
    } else {
        "across the cut"
    };
    let run = &NUMBERS[run];
    Picture::new(
        tiles,
        format!(
            "This run is {place}, and its sum is ${}$. {}",
            summed(run),
            verdict(run.iter().sum())
        ),
    )
    .with_height(105.0)
}

pub(super) fn crossing(board: &mut Board) -> Picture {
    let first = CUT - board.slider("left", "Left length", 1..=CUT, 1);
    let last = CUT - 1 + board.slider("right", "Right length", 1..=CUT, 2);
    let from_cut = |at: usize| NUMBERS[at.min(CUT)..CUT.max(at + 1)].iter().sum::<i32>();
    let mut tiles = with_cut(2.7);
    tiles.name_row(0.2, "list", Tone::Muted);
    tiles.name_row(1.5, "sums", Tone::Muted);
    for (at, number) in NUMBERS.into_iter().enumerate() {
        let side = first_or_second(at < CUT);
        tiles.tile((column(at), 0.2), signed(number), tone_if((first..=last).contains(&at), side));
        tiles.tile(
            (column(at), 1.5),
            signed(from_cut(at)),
            tone_if(at == first || at == last, side),
        );
    }
    let pieces = [from_cut(first), from_cut(last)];
    let caption = format!(
        "The left piece and the right piece make ${}$. {}",
        summed(&pieces),
        verdict(pieces.iter().sum())
    );
    Picture::new(tiles, caption).with_height(140.0)
}

pub(super) fn levels(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(2, 256), 32);
    let levels = n.ilog2() as usize;
    let caption = format!(
        "{} of {n} numbers: {} visits. There are {} runs to try one by one.",
        plural(levels, "level"),
        grouped(levels * n),
        grouped(n * (n + 1) / 2)
    );
    Picture::new(halving_levels(n, "call", "visits").with_room_for(6, 0.0), caption)
        .with_height(210.0)
}
