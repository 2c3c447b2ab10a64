//! The figures of the chapter.

use super::still::{bare_wires, batchers_events, send_through};
use super::wiring::{Placed, Wiring};
use crate::shared::proofs::*;
use cleave_algorithms::Silent;
use cleave_algorithms::network::{self, Comparator, Event};
use cleave_engine::prelude::*;
use cleave_figure::tiles::Tiles;
use std::cmp::Ordering;

fn listed(keys: &[usize]) -> String {
    Setting::list(keys.iter().copied()).replace(',', ", ")
}

pub(super) fn fixed(board: &mut Board) -> Picture {
    let passed = board.slider("passed", "Layers passed", 0..=3, 1);
    let keys = dealt_keys(board, 4);
    let wiring = Wiring::of(&batchers_events(&keys), true);
    let mut wires =
        bare_wires(keys.len(), &wiring, |gate| tone_if(gate.layer + 1 == passed, Tone::Active));
    let now =
        send_through(&mut wires, &keys, passed, |_| tone_if(passed == wiring.depth, Tone::Settled));
    let caption = format!(
        "The keys travel to the right. After {} they read {}, from the top. A cross marks a swap.",
        plural(passed, "layer"),
        listed(&now)
    );
    Picture::new(wires, caption).with_height(190.0)
}

pub(super) fn shadows(board: &mut Board) -> Picture {
    const KEYS: [usize; 4] = [4, 1, 3, 2];
    let threshold = board.slider("cut", "Threshold", 1..=5, 2);
    let depth =
        board.choice("network", "Network", &[("whole", "whole", 3), ("broken", "broken", 2)]);
    let mut wiring = Wiring::of(&batchers_events(&KEYS), true);
    wiring.gates.retain(|gate| gate.layer < depth);
    let [mut of_keys, mut of_shadows] =
        [(); 2].map(|()| bare_wires(KEYS.len(), &wiring, |_| Tone::Plain));
    let shadows = KEYS.map(|key| usize::from(key >= threshold));
    let keys =
        send_through(&mut of_keys, &KEYS, wiring.width, |key| first_or_second(key < threshold));
    let shadows = send_through(&mut of_shadows, &shadows, wiring.width, |shadow| {
        first_or_second(shadow == 0)
    });
    let verdict = match (keys.is_sorted(), shadows.is_sorted()) {
        (true, _) => "Both are sorted.",
        (false, true) => "The keys are not sorted, but this threshold hides the fault.",
        (false, false) => "The shadows show the same fault as the keys.",
    };
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("The keys", 1.0, of_keys),
            Stage::panel("Their shadows", 1.0, of_shadows),
        ],
    );
    Picture::new(
        stage,
        format!(
            "The keys end as {}, and the shadows as {}. {verdict}",
            listed(&keys),
            listed(&shadows)
        ),
    )
    .with_height(200.0)
}

pub(super) fn columns(board: &mut Board) -> Picture {
    const HALF: usize = 8;
    const APART: f32 = 1.5;
    const PITCH: f32 = 3.5;
    let upper = board.slider("upper", "Upper zeros", 0..=HALF, 3);
    let lower = board.slider("lower", "Lower zeros", 0..=HALF, 5);
    let half = |zeros: usize| (0..HALF).map(move |at| usize::from(at >= zeros));
    let start: Vec<_> = half(upper).chain(half(lower)).collect();
    let [evens, odds] = [0, 1].map(|first| {
        let mut column: Vec<_> = start.iter().copied().skip(first).step_by(2).collect();
        network::odd_even_merge(&mut column, &mut Silent);
        column
    });
    let merged: Vec<_> = evens.iter().zip(&odds).flat_map(|(&even, &odd)| [even, odd]).collect();
    let last_layer: Vec<_> =
        (1..2 * HALF - 1).step_by(2).map(|low| Comparator { low, high: low + 1 }).collect();
    let mut end = merged.clone();
    network::run(&mut end, &last_layer, &mut Silent);

    let mut tiles = Tiles::new(2.0 * PITCH + APART + 1.4, HALF as f32 + 2.0);
    tiles.name_row(2.5, "upper", Tone::Special);
    tiles.name_row(6.5, "lower", Tone::Special);
    let spot = |panel: usize, at: usize| {
        (0.2 + panel as f32 * PITCH + (at % 2) as f32 * APART, 1.0 + (at / 2) as f32)
    };
    for (panel, (name, keys)) in
        [("at the start", &start), ("each merged", &merged), ("last layer", &end)]
            .into_iter()
            .enumerate()
    {
        tiles.note((panel as f32 * PITCH, 0.0), APART + 1.4, name, Tone::Plain);
        for (column, name) in ["even", "odd"].into_iter().enumerate() {
            tiles.note(
                (spot(panel, column).0 - 0.2, HALF as f32 + 1.0),
                1.4,
                name,
                first_or_second(column == 0),
            );
        }
        for (at, &key) in keys.iter().enumerate() {
            let is_swapped = panel > 0 && merged[at] != end[at];
            let tone = if is_swapped {
                Tone::Active
            } else {
                tone_if(key == 0, first_or_second(at % 2 == 0))
            };
            tiles.tile(spot(panel, at), key, tone);
        }
    }
    let middle = 1.0 + (HALF / 2) as f32;
    tiles.line((0.0, middle), (APART + 1.4, middle), Tone::Special);
    for Comparator { low, high } in last_layer {
        let (from, to) = (spot(1, low), spot(1, high));
        tiles.line(
            (from.0 + 0.05, from.1 + 0.7),
            (to.0 + 0.95, to.1 + 0.3),
            tone_if(merged[low] != end[low], Tone::Active),
        );
    }
    let [even_zeros, odd_zeros] =
        [evens, odds].map(|column| column.iter().filter(|&&key| key == 0).count());
    let outcome = if merged == end {
        "the keys are sorted before the last layer"
    } else {
        "one pair reads 1, 0, and the last layer swaps it"
    };
    let caption = format!(
        "The even column has {}, and the odd column {odd_zeros}. The lead is {}, so {outcome}.",
        plural(even_zeros, "zero"),
        even_zeros - odd_zeros
    );
    Picture::new(tiles, caption).with_height(330.0)
}

pub(super) fn cleaner(board: &mut Board) -> Picture {
    const HALF: usize = 8;
    let first = board.slider("from", "First one at", 0..2 * HALF, 5);
    let ones = board.slider("ones", "Ones", 0..=2 * HALF, 6);
    let is_one = |at: usize| (at + 2 * HALF - first) % (2 * HALF) < ones;
    let before: Vec<_> = (0..2 * HALF).map(|at| usize::from(is_one(at))).collect();
    let layer: Vec<_> = (0..HALF).map(|low| Comparator { low, high: low + HALF }).collect();
    let mut after = before.clone();
    network::run(&mut after, &layer, &mut Silent);

    let mut tiles = Tiles::new(HALF as f32, 6.0);
    for (top, title, keys) in
        [(0.0, "before", &before), (3.0, "after each column is compared", &after)]
    {
        tiles.note((0.0, top), HALF as f32, title, Tone::Plain);
        for (row, name) in [(1.0, "upper"), (2.0, "lower")] {
            tiles.name_row(top + row, name, Tone::Muted);
        }
        for (at, &key) in keys.iter().enumerate() {
            let spot = ((at % HALF) as f32, top + 1.0 + (at / HALF) as f32);
            tiles.tile(spot, key, tone_if(key == 1, Tone::Second));
        }
    }
    let caption = match after[..HALF].iter().sum() {
        0 => "No column has two ones. So the upper half ends as all zeros, and the lower half gets the whole run.".into(),
        overlap => format!(
            "The run laps itself in {}. So the lower half ends as all ones, and the upper half keeps a run of {overlap}.",
            plural(overlap, "column")
        ),
    };
    Picture::new(tiles, caption).with_height(230.0)
}

pub(super) fn batcher(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(4, 16), 8);
    let events = batchers_events(&vec![0; n]);
    let last_merge = events
        .iter()
        .position(|event| matches!(event, Event::Merge(wires) if wires.count == n))
        .unwrap_or(0);
    let wiring = Wiring::of(&events, true);
    let tone = |gate: &Placed| {
        if gate.step > last_merge {
            Tone::Active
        } else {
            first_or_second(gate.comparator.low < n / 2)
        }
    };
    let size = wiring.gates.len();
    let merging = wiring.gates.iter().filter(|gate| gate.step > last_merge).count();
    let caption = format!(
        "Sorting {n} keys takes $2 · {} + {merging} = {size}$ comparators, in {} layers.",
        (size - merging) / 2,
        wiring.depth
    );
    Picture::new(bare_wires(n, &wiring, tone), caption).with_height(280.0)
}

pub(super) fn folded(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(4, 16), 8);
    let mut trace = Trace::default();
    network::bitonic_sort(&mut vec![0; n], &mut trace);
    let wiring = Wiring::of(&trace.events, true);
    let fold = wiring.depth - n.ilog2() as usize;
    let tone = |gate: &Placed| match gate.layer.cmp(&fold) {
        Ordering::Less => first_or_second(gate.comparator.low < n / 2),
        Ordering::Equal => Tone::Special,
        Ordering::Greater => Tone::Active,
    };
    let caption = format!(
        "Sorting {n} keys takes ${} · {} = {}$ comparators, where the odd-even sorter takes {}.",
        wiring.depth,
        n / 2,
        wiring.gates.len(),
        Wiring::of(&batchers_events(&vec![0; n]), true).gates.len()
    );
    Picture::new(bare_wires(n, &wiring, tone), caption).with_height(280.0)
}
