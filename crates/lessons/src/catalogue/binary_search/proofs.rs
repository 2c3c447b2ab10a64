//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_algorithms::search::{Event, binary_search};
use cleave_engine::prelude::*;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::tiles::Tiles;
use std::ops::Range;

const KEYS: [usize; 15] = [1, 2, 4, 5, 7, 7, 7, 9, 11, 14, 15, 18, 20, 21, 24];

/// The unknown positions before each look, and the position that is looked at.
fn looks(keys: &[usize], target: usize) -> Vec<(Range<usize>, usize)> {
    let mut trace = Trace::<Event>::default();
    binary_search(keys, &target, &mut trace);
    let look = |event| {
        let Event::Probe(unknown, at, _) = event else { return None };
        Some((unknown, at))
    };
    trace.events.into_iter().filter_map(look).collect()
}

fn put_keys(tiles: &mut Tiles, row: f32, unknown: &Range<usize>, look: Option<usize>) {
    for (at, key) in KEYS.into_iter().enumerate() {
        let tone = if unknown.contains(&at) {
            tone_if(look == Some(at), Tone::Active)
        } else {
            first_or_second(at < unknown.start)
        };
        tiles.tile((at as f32, row), key, tone);
    }
}

fn put_borders(tiles: &mut Tiles, row: f32, unknown: &Range<usize>) {
    for border in [unknown.start as f32, unknown.end as f32] {
        tiles.line((border, row - 0.05), (border, row + 1.05), Tone::Special);
    }
}

pub(super) fn probing(board: &mut Board) -> Picture {
    let n = KEYS.len();
    let at = board.slider("look", "Look at position", 0..n, 3);
    let key = KEYS[at];
    let outcomes = [
        (format!("If {key} is too small"), at + 1..n),
        (format!("If {key} is not too small"), 0..at),
    ];
    let mut tiles = Tiles::new(n as f32, 5.2);
    put_keys(&mut tiles, 0.0, &(0..n), Some(at));
    for (index, (name, unknown)) in outcomes.iter().enumerate() {
        let row = 1.3 + 2.0 * index as f32;
        tiles.note(
            (0.0, row),
            n as f32,
            format!("{name}, {} left unknown:", plural(unknown.len(), "key")),
            Tone::Plain,
        );
        put_keys(&mut tiles, row + 0.9, unknown, None);
    }
    let caption = format!(
        "The tinted keys are the ones that the look has settled. A look at position {at}, \
         counting from 0, leaves at worst {} of the {n} keys unknown.",
        at.max(n - 1 - at)
    );
    Picture::new(tiles, caption).with_height(210.0)
}

pub(super) fn borders(board: &mut Board) -> Picture {
    let target = board.slider("target", "Target", 0..=25, 15);
    let looks = looks(&KEYS, target);
    let border = KEYS.partition_point(|&key| key < target);
    let mut tiles = Tiles::new(KEYS.len() as f32, 5.8);
    for (index, (unknown, at)) in looks.iter().enumerate() {
        put_keys(&mut tiles, 1.2 * index as f32, unknown, Some(*at));
        put_borders(&mut tiles, 1.2 * index as f32, unknown);
    }
    put_borders(&mut tiles, 1.2 * looks.len() as f32, &(border..border));
    put_keys(&mut tiles, 1.2 * looks.len() as f32, &(border..border), None);
    let ending = match KEYS.get(border) {
        Some(&key) if key == target => {
            format!("The first key that is not too small is {key}: found.")
        }
        Some(key) => {
            format!("The first key that is not too small is {key}, so {target} is missing.")
        }
        None => format!("Every key is too small, so {target} is missing."),
    };
    Picture::new(
        tiles,
        format!(
            "The first {} rows are the looks, and in the bottom row no key is unknown. {ending}",
            looks.len()
        ),
    )
    .with_height(220.0)
}

pub(super) fn halving(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(2, 128), 16);
    // A target past the last key always leaves the larger part.
    let looks = looks(&(0..n).collect::<Vec<_>>(), n);
    let bar = |(index, (unknown, _)): (usize, &(Range<usize>, usize))| {
        Bar::new(format!("look {}", index + 1), plural(unknown.len(), "key")).pieces(
            unknown.len(),
            1.0,
            Tone::Plain,
        )
    };
    let caption = format!(
        "Among {n} keys, binary search needs at most {} looks, and one check for a match. Going \
         through them in turn can take {n} comparisons.",
        looks.len()
    );
    Picture::new(Bars::new(looks.iter().enumerate().map(bar)).with_room_for(6, 0.0), caption)
        .with_height(200.0)
}
