//! What random pivots cost.

use crate::shared::proofs::*;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::diagram::Look;
use cleave_figure::graph::{Graph, Plot, Surface};
use cleave_figure::tiles::Tiles;
use cleave_text::numbers::decimal;

pub(crate) fn meeting(board: &mut Board) -> Picture {
    const N: usize = 9;
    const HEIGHT: f32 = 190.0;
    let one = board.slider("low", "One rank", 1..=N, 3);
    let other = board.slider("high", "Another", 1..=N, 7);
    let i = one.min(other);
    let j = one.max(other);
    let pivot = board.value("chosen", 1..=N, 1);
    board.on_pick(|rank| Some(setting("chosen", rank)));
    let mut tiles = Tiles::new(N as f32, 4.2);
    for rank in 1..=N {
        let left = (rank - 1) as f32;
        let tone = tone_if(rank == i || rank == j, Tone::Active);
        tiles.tile((left, 0.8), rank, tone).picks(rank, format!("Make {rank} the pivot"));
        let (row, tone) = if rank == pivot { (2.4, Tone::Special) } else { (3.2, tone) };
        tiles.tile((left, row), rank, tone).id(rank);
    }
    tiles.arrow((pivot as f32 - 0.5, 1.85), (pivot as f32 - 0.5, 2.4), Tone::Special);
    if i == j {
        let remark = format!("Both sliders are at {i}. Move one, to follow a pair of keys.");
        return Picture::new(tiles, remark).with_height(HEIGHT);
    }
    let span = j - i + 1;
    tiles.note(((i - 1) as f32, 0.0), span as f32, format!("span of {span}"), Tone::Active);
    tiles.line(((i - 1) as f32 + 0.1, 0.77), (j as f32 - 0.1, 0.77), Tone::Active);
    let outcome = match pivot {
        _ if pivot == i || pivot == j => {
            format!("The pivot is compared with every other key, so {i} and {j} meet.")
        }
        _ if i < pivot && pivot < j => {
            format!("The pivot {pivot} sends {i} left and {j} right, so they never meet.")
        }
        _ => format!(
            "The pivot {pivot} sends {i} and {j} to the same side, with their whole span. A later \
             pivot will decide."
        ),
    };
    let remark = format!("{outcome} Of the {span} pivots that decide, 2 make them meet.");
    Picture::new(tiles, remark).with_height(HEIGHT)
}

pub(crate) fn table(board: &mut Board) -> Picture {
    const N: usize = 7;
    let gap = board.slider("gap", "Gap $j − i$", 1..N, 2);
    let mut tiles = Tiles::new(N as f32 - 1.0, N as f32 - 0.2);
    let mut average = 0.0;
    for i in 1..N {
        let row = i as f32 - 0.2;
        tiles.name_row(row, format!("𝑖 = {i}"), Tone::Muted);
        tiles
            .tile(((i - 1) as f32, 0.0), format!("𝑗 = {}", i + 1), Tone::Muted)
            .spanning(1.0, 0.8)
            .look(Look::Bare);
        for j in i + 1..=N {
            average += 2.0 / (j - i + 1) as f64;
            tiles.tile(
                ((j - 2) as f32, row),
                format!("2/{}", j - i + 1),
                tone_if(j - i == gap, Tone::Active),
            );
        }
    }
    let caption = format!(
        "This diagonal has {}, and adds up to ${} · 2/{}$. All the diagonals together come to \
         about {}: the average number of comparisons for {N} keys.",
        plural(N - gap, "pair"),
        N - gap,
        gap + 1,
        decimal(average, 2),
    );
    Picture::new(tiles, caption).with_height(250.0)
}

/// The chance of each number of comparisons, with random pivots on `n` different keys.
fn chances_of_costs(n: usize) -> Vec<f64> {
    let mut by_size = vec![vec![1.0]];
    for size in 1..=n {
        let mut chances = vec![0.0; size * (size - 1) / 2 + 1];
        for smaller in 0..size {
            for (left_cost, left) in by_size[smaller].iter().enumerate() {
                for (right_cost, right) in by_size[size - 1 - smaller].iter().enumerate() {
                    chances[size - 1 + left_cost + right_cost] += left * right / size as f64;
                }
            }
        }
        by_size.push(chances);
    }
    by_size.swap_remove(n)
}

pub(crate) fn markov(board: &mut Board) -> Picture {
    const LIMITS: Notches = Notches::new(26.0, 66.0, 1.0);
    let chances = chances_of_costs(12);
    let at_least = |cost: usize| chances[cost..].iter().sum::<f64>();
    let average: f64 = (1..chances.len()).map(at_least).sum();
    let limit = board.value("limit", LIMITS.values(), 36.0);
    let chance = at_least(limit as usize);
    board.on_drag(vec![(limit, chance)], LIMITS.apart, |_, (x, _)| {
        setting("limit", LIMITS.nearest(x))
    });

    let mut graph =
        Graph { surface: Surface::CarriesHandles, ..Graph::new([(0.0, 0.0), (70.0, 1.1)]) };
    let tread = |cost: usize| [cost - 1, cost].map(|x| (x as f64, at_least(cost)));
    graph.plots.extend((1..chances.len()).map(|cost| {
        Plot::Region([(cost as f64 - 1.0, 0.0), tread(cost)[1]], Pen::Wash, Tone::First)
    }));
    graph.plots.extend([
        Plot::Curve((1..chances.len()).flat_map(tread).collect(), Pen::Line, Tone::First),
        Plot::Region([(0.0, 0.0), (limit, chance)], Pen::Box, Tone::Second),
        handle(0, (limit, chance), "", Tone::Active, "The limit"),
    ]);
    let shown =
        if chance < 0.001 { "under 0.001".into() } else { format!("about {}", decimal(chance, 3)) };
    let caption = format!(
        "The average is about {mean} comparisons. So the chance of {limit} or more is at most \
         ${mean}/{limit} ≈ {}$. In truth it is {shown}.",
        decimal(average / limit, 2),
        mean = decimal(average, 1),
        limit = real(limit),
    );
    Picture::new(Stage::panel("The chance of at least this many comparisons", 1.0, graph), caption)
        .with_height(240.0)
}
