//! Several books' partitions on the same keys.

use super::super::book::{HOARE, LOMUTO, ONE_SCAN_FRONT, THREE_WAY, TWO_SCAN_FRONT};
use super::super::state::State;
use crate::shared::keys::KeyId;
use crate::shared::proofs::first_or_second;
use cleave_algorithms::quicksort::{self, Pivot};
use cleave_engine::prelude::*;
use cleave_figure::tiles::Tiles;

pub(crate) fn books(board: &mut Board) -> Picture {
    let keys = board.choice(
        "given",
        "Keys",
        &[
            ("some", "some equal", [4, 7, 4, 1, 4, 6, 2, 4]),
            ("different", "different", [4, 7, 3, 1, 8, 6, 2, 5]),
            ("equal", "all equal", [4; 8]),
        ],
    );
    let books = [
        ("Lomuto", &LOMUTO),
        ("Roughgarden", &ONE_SCAN_FRONT),
        ("Sedgewick", &TWO_SCAN_FRONT),
        ("Hoare", &HOARE),
        ("three-way", &THREE_WAY),
    ];
    let width = keys.len() as f32;
    let mut tiles = Tiles::new(width + 2.0, books.len() as f32 + 1.4);
    tiles.note((width, 0.4), 2.0, "sides", Tone::Muted);
    tiles.name_row(0.0, "at the start", Tone::Muted);
    tiles.tile((0.0, 0.0), keys[0], Tone::Special);
    tiles.row((1.0, 0.0), &keys[1..], Tone::Plain);

    for (index, (name, book)) in books.into_iter().enumerate() {
        let mut trace = Trace::default();
        quicksort::sort(&mut keys.to_vec(), book.scheme, Pivot::First, &mut trace);
        let ids = (0..keys.len() as KeyId).collect();
        let state = State::after_first_partition(ids, book, &trace.events);
        let row = index as f32 + 1.4;
        tiles.name_row(row, name, Tone::Plain);
        for (at, &id) in state.array.iter().enumerate() {
            let tone = if state.equal.contains(&at) {
                Tone::Special
            } else {
                first_or_second(state.small.contains(&at))
            };
            tiles.tile((at as f32, row), keys[usize::from(id)], tone);
        }
        let sides = format!("{}, {}", state.small.len(), state.large.len());
        tiles.note((width, row), 2.0, sides, Tone::Plain);
    }
    let caption = format!(
        "The pivot is the first key, {}, which Lomuto’s begins by swapping to the end. Beside each \
         row are the sizes of the two sides that are left to sort.",
        keys[0]
    );
    Picture::new(tiles, caption).with_height(250.0)
}
