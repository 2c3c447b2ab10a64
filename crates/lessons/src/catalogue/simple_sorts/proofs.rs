//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_algorithms::Silent;
use cleave_algorithms::distribution::counting_sort;
use cleave_engine::prelude::*;
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;

pub(super) fn inversions(board: &mut Board) -> Picture {
    const N: usize = 5;
    const PITCH: f32 = 1.2;
    let keys = board.list("keys", 1..=N, N..=N, &[3, 5, 1, 4, 2]);
    if (1..=N).any(|key| !keys.contains(&key)) {
        board.refuse("keys", format!("keys must have each number from 1 to {N} once."));
    }
    let before = keys.clone();
    board.on_pick(move |left| {
        let mut keys = before.clone();
        keys.get_mut(left..left + 2)?.reverse();
        Some(vec![("keys", Setting::list(keys))])
    });
    let mut tiles = Tiles::new((N - 1) as f32 * PITCH + 1.0, 4.9);
    let mut count = 0;
    for (at, &key) in keys.iter().enumerate() {
        let left = at as f32 * PITCH;
        tiles.tile((left, 0.0), key, Tone::Plain).id(key);
        if let Some(next) = keys.get(at + 1) {
            tiles
                .tile((left + PITCH / 2.0, 1.05), "swap", Tone::Special)
                .id(N + 1 + at)
                .picks(at, format!("swap {key} and {next}"));
        }
        for later in keys[at + 1..].iter().filter(|&&later| later < key) {
            tiles.tile(
                ((count % N) as f32 * PITCH, 2.9 + (count / N) as f32),
                format!("{key} > {later}"),
                Tone::Second,
            );
            count += 1;
        }
    }
    tiles.note((0.0, 2.1), (N - 1) as f32 * PITCH + 1.0, plural(count, "inversion"), Tone::Second);
    let caption = if count == 0 {
        "No pair is in the wrong order, so the keys are sorted.".into()
    } else {
        format!("Sorting these keys will take at least {} of neighbours.", plural(count, "swap"))
    };
    Picture::new(tiles, caption).with_height(220.0)
}

pub(super) fn counting(board: &mut Board) -> Picture {
    const KEYS: [(usize, char); 8] =
        [(2, 'a'), (0, 'a'), (2, 'b'), (1, 'a'), (0, 'b'), (2, 'c'), (1, 'b'), (0, 'c')];
    const VALUES: usize = 3;
    let placed = board.slider("placed", "Keys placed", 0..=KEYS.len(), 3);
    let mut sorted = KEYS;
    counting_sort(&mut sorted, VALUES, |(value, _)| *value, &mut Silent);
    let mut tiles = Tiles::new(KEYS.len() as f32, 4.4);
    tiles.name_row(3.4, "starts", Tone::Special);
    tiles.name_row(0.0, "keys", Tone::Plain);
    tiles.name_row(2.5, "result", Tone::Plain);
    let mut start = 0;
    for value in 0..VALUES {
        let count = KEYS.iter().filter(|(key, _)| *key == value).count();
        tiles.note(
            (start as f32, 1.6),
            count as f32,
            format!("{count} of value {value}"),
            Tone::Special,
        );
        tiles.frame((start as f32, 2.5), count as f32, 1.0, Tone::Special);
        tiles.note((start as f32, 3.4), 1.0, start, Tone::Special);
        start += count;
    }
    let mut caption =
        "The counts have marked out a block for each value. No key is placed yet.".into();
    for (at, key @ (value, letter)) in KEYS.into_iter().enumerate() {
        let text = format!("{value}{letter}");
        let place = sorted.iter().position(|&other| other == key).unwrap_or(0);
        if at >= placed {
            tiles.tile((at as f32, 0.0), text, Tone::Plain).id(at);
            continue;
        }
        tiles.tile((at as f32, 0.0), &text, Tone::Muted).look(Look::Ghost).id(KEYS.len() + at);
        tiles
            .tile(
                (place as f32, 2.5),
                &text,
                if at + 1 == placed { Tone::Active } else { Tone::Settled },
            )
            .id(at);
        caption = format!(
            "The key {text} has the value {value}, so it takes the first free place in that \
             value’s block."
        );
    }
    Picture::new(tiles, caption).with_height(200.0)
}

pub(super) fn radix(board: &mut Board) -> Picture {
    let passes = board.slider("passes", "Passes", 0..=2, 2);
    let is_stable = board.choice(
        "ties",
        "Equal tens are",
        &[("kept", "kept in order", true), ("reversed", "reversed", false)],
    );
    let mut keys = [47, 23, 81, 45, 62, 28, 41, 86];
    let mut tiles = Tiles::new(keys.len() as f32, 3.6);
    for (pass, name) in ["start", "by units", "by tens"].into_iter().enumerate() {
        let row = pass as f32 * 1.3;
        tiles.name_row(row, name, Tone::Plain);
        if pass > passes {
            (0..keys.len())
                .for_each(|at| _ = tiles.tile((at as f32, row), "", Tone::Muted).look(Look::Ghost));
            continue;
        }
        if pass > 0 {
            if !is_stable && pass == 2 {
                keys.reverse();
            }
            counting_sort(
                &mut keys,
                10,
                |key| if pass == 1 { key % 10 } else { key / 10 },
                &mut Silent,
            );
        }
        for (at, key) in keys.into_iter().enumerate() {
            let is_tied = keys.iter().any(|&other| other != key && other / 10 == key / 10);
            tiles.tile(
                (at as f32, row),
                key,
                tone_if(is_tied && pass == 2, first_or_second(is_stable)),
            );
        }
    }
    let caption = match passes {
        0 => "Eight keys of two digits each.",
        1 => "The keys are in order of their last digits.",
        _ if keys.is_sorted() => {
            "Keys with equal tens are still in order of their units, so all are sorted."
        }
        _ => "The second pass has reversed its ties, and so undone the work of the first.",
    };
    Picture::new(tiles, caption).with_height(165.0)
}
