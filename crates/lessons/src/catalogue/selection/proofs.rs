//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_engine::prelude::*;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;
use cleave_text::numbers::decimal;
use std::cmp::Ordering;

pub(super) fn discard(board: &mut Board) -> Picture {
    const N: usize = 15;
    const WANTED: usize = 8;
    let pivot = board.slider("rank", "Pivot’s rank $p$", 1..=N, 6);
    let kept = match WANTED.cmp(&pivot) {
        Ordering::Less => 1..pivot,
        Ordering::Equal => pivot..pivot,
        Ordering::Greater => pivot + 1..N + 1,
    };
    let mut tiles = Tiles::new(N as f32, 3.5);
    for rank in 1..=N {
        let (tone, look) = match rank {
            _ if rank == pivot => (Tone::Special, Look::Filled),
            WANTED => (Tone::Active, Look::Filled),
            _ if kept.contains(&rank) => (first_or_second(rank < pivot), Look::Filled),
            _ => (Tone::Muted, Look::Ghost),
        };
        tiles.tile(((rank - 1) as f32, 0.8), rank, tone).look(look);
    }
    tiles.note((WANTED as f32 - 2.0, 0.0), 3.0, "wanted", Tone::Active);
    tiles.note(((pivot - 1) as f32, 1.6), 1.0, "𝑝", Tone::Special);
    let quarter = (N / 4) as f32;
    tiles.line((quarter + 0.1, 2.6), (N as f32 - quarter - 0.1, 2.6), Tone::Settled);
    tiles.note((0.0, 2.5), N as f32, "the middle half", Tone::Settled);
    let caption = if kept.is_empty() {
        format!("The pivot has rank {WANTED}, so it is the answer.")
    } else {
        format!(
            "This pivot discards {} of the {N} keys. Next, look for rank {} among the {} that are \
             kept.",
            N - kept.len(),
            WANTED + 1 - kept.start,
            kept.len()
        )
    };
    Picture::new(tiles, caption).with_height(145.0)
}

pub(super) fn corners(board: &mut Board) -> Picture {
    const GROUP: usize = 5;
    const COLUMNS: usize = 7;
    const N: usize = GROUP * COLUMNS;
    let mut start: Vec<usize> = (1..=99).collect();
    Random::new(1).shuffle(&mut start);
    let keys = board.list("keys", 1..=99, N..=N, &start[..N]);
    let held = board.value("held", 0..N, 0);
    board.item_slider(("keys", &keys), held, "The framed key", 1..=99);
    board.on_pick(|id| Some(setting("held", id)));

    let mut ids: Vec<_> = (0..N).collect();
    let mut columns: Vec<_> = ids.chunks_mut(GROUP).collect();
    for column in &mut columns {
        column.arrange_by_key(|&id| keys[id]);
    }
    columns.arrange_by_key(|column| keys[column[GROUP / 2]]);
    let pivot = keys[columns[COLUMNS / 2][GROUP / 2]];

    let mut tiles = Tiles::new(COLUMNS as f32, GROUP as f32);
    tiles.name_row((GROUP / 2) as f32, "medians", Tone::Muted);
    for (x, column) in columns.iter().enumerate() {
        for (y, &id) in column.iter().enumerate() {
            let tone = match (x.cmp(&(COLUMNS / 2)), y.cmp(&(GROUP / 2))) {
                (Ordering::Equal, Ordering::Equal) => Tone::Special,
                (across, down) if across.is_le() && down.is_le() => Tone::First,
                (across, down) if across.is_ge() && down.is_ge() => Tone::Second,
                _ => Tone::Plain,
            };
            let at = (x as f32, y as f32);
            tiles.tile(at, keys[id], tone).id(id).picks(id, format!("Change {}", keys[id]));
            if id == held {
                tiles.frame(at, 1.0, 1.0, Tone::Active);
            }
        }
    }
    let caption = format!(
        "The pivot is {pivot}. Of the {N} keys, {} are at most {pivot}, and {} are at least \
         {pivot}. Neither count can fall below {}: a corner, with the pivot.",
        keys.iter().filter(|&&key| key <= pivot).count(),
        keys.iter().filter(|&&key| key >= pivot).count(),
        COLUMNS.div_ceil(2) * GROUP.div_ceil(2),
    );
    Picture::new(tiles, caption).with_height(240.0)
}

pub(super) fn shrinking(board: &mut Board) -> Picture {
    let group: f64 =
        board.choice("width", "Groups of", &[("5", "5", 5.0), ("3", "3", 3.0), ("7", "7", 7.0)]);
    let medians = 1.0 / group;
    let kept = 1.0 - (group + 1.0) / 2.0 * medians / 2.0;
    let mut calls = vec![(1.0, Tone::Plain)];
    let mut bars = Vec::new();
    for level in 0..6 {
        let share: f64 = calls.iter().map(|(size, _)| size).sum();
        let bar = Bar::new(format!("level {level}"), format!("{}%", decimal(100.0 * share, 0)));
        bars.push(calls.iter().fold(bar, |bar, &(size, tone)| bar.piece(size, tone)));
        calls = calls
            .iter()
            .flat_map(|(size, _)| [(size * medians, Tone::First), (size * kept, Tone::Second)])
            .collect();
    }
    let ratio = medians + kept;
    let caption = if ratio < 0.999 {
        format!(
            "Each block is a call, as wide as its keys. The levels shrink, and all of them \
             together hold at most ${}n$ keys.",
            decimal(1.0 / (1.0 - ratio), 1)
        )
    } else {
        "Each level may hold all $n$ keys again, until its calls begin to run out.".into()
    };
    Picture::new(
        Stage::panel("Each level’s share of the 𝑛 keys, at worst", 1.0, Bars::new(bars)),
        caption,
    )
    .with_height(230.0)
}
