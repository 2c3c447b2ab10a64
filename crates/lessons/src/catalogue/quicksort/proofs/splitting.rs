//! One partition, and the tree that the pivots make.

use crate::shared::proofs::*;
use cleave_algorithms::quicksort::{self, Event, Pivot, Scheme};
use cleave_engine::prelude::*;
use cleave_figure::tiles::Tiles;

pub(crate) fn partition(board: &mut Board) -> Picture {
    const KEYS: [usize; 8] = [2, 8, 7, 1, 3, 6, 4, 5];
    let last = KEYS.len() - 1;
    let scanned = board.slider("scanned", "Step", 0..=KEYS.len(), 4);
    let mut trace = Trace::<Event>::default();
    quicksort::sort(&mut KEYS.to_vec(), Scheme::Lomuto, Pivot::Last, &mut trace);
    let mut keys = KEYS;
    let mut swapped = None;
    for event in trace.events {
        if let Event::Swap(low, high) = event
            && high < scanned
        {
            swapped = (high + 1 == scanned).then_some(keys[low]);
            keys.swap(low, high);
        } else if let Event::Place(place) = event {
            if scanned > last {
                swapped = Some(keys[place]);
                keys.swap(place, last);
            }
            break;
        }
    }
    let pivot = KEYS[last];
    let mut tiles = Tiles::new(KEYS.len() as f32, 2.0);
    for (at, key) in keys.into_iter().enumerate() {
        let tone = if key == pivot {
            Tone::Special
        } else {
            tone_if(at < scanned, first_or_second(key < pivot))
        };
        tiles.tile((at as f32, 0.8), key, tone).id(key);
        let name = if key == pivot {
            "pivot"
        } else if at >= scanned {
            "?"
        } else if key < pivot {
            "<"
        } else {
            ">"
        };
        tiles.note((at as f32, 0.0), 1.0, name, tone);
    }
    let caption = match (scanned.checked_sub(1).map(|at| KEYS[at]), swapped) {
        (None, _) => {
            format!("The last key, {pivot}, is the pivot. No key has been compared with it yet.")
        }
        (Some(key), Some(other)) if key == pivot => format!(
            "The pivot has swapped with {other}, which was the first larger key. Now it is where \
             it belongs."
        ),
        (Some(key), Some(other)) => format!(
            "{key} is smaller than {pivot}, so it has swapped with {other}, which was the first of \
             the larger keys."
        ),
        (Some(key), None) if key < pivot => {
            format!("{key} is smaller than {pivot}. There are no larger keys yet, so it stays.")
        }
        (Some(key), None) => {
            format!("{key} is larger than {pivot}, so it stays, at the end of the larger keys.")
        }
    };
    Picture::new(tiles, caption).with_height(110.0)
}

const UNSORTED: [usize; 7] = [4, 7, 1, 6, 2, 5, 3];
const ROW: f32 = 1.25;

/// The tree of the pivots that have been chosen, with the unsorted groups hanging from it.
struct Tree<'a> {
    order: &'a [usize],
    tiles: Tiles,
    comparisons: usize,
    levels: usize,
}

impl Tree<'_> {
    fn grow(&mut self, group: &[usize], level: usize, parent: Option<usize>) {
        let Some(&least) = group.iter().min() else { return };
        let top = level as f32 * ROW;
        let pivot = if let [only] = *group {
            Some(only)
        } else {
            self.order.iter().copied().find(|key| group.contains(key))
        };
        let left = (least - 1) as f32;
        if let Some(parent) = parent {
            let middle = pivot.map_or(left + group.len() as f32 / 2.0, |key| key as f32 - 0.5);
            self.tiles.line(
                (parent as f32 - 0.5, top - ROW + 0.9),
                (middle, top + 0.1),
                Tone::Plain,
            );
        }
        self.levels = self.levels.max(level + 1);
        let Some(pivot) = pivot else {
            for (at, &key) in group.iter().enumerate() {
                self.tiles
                    .tile((left + at as f32, top), key, Tone::Active)
                    .id(key)
                    .picks(key, format!("Make {key} the pivot"));
            }
            return;
        };
        self.tiles.tile((pivot as f32 - 1.0, top), pivot, Tone::Settled).id(pivot);
        self.comparisons += group.len() - 1;
        let (smaller, larger): (Vec<_>, Vec<_>) =
            group.iter().filter(|&&key| key != pivot).partition(|&&key| key < pivot);
        self.grow(&smaller, level + 1, Some(pivot));
        self.grow(&larger, level + 1, Some(pivot));
    }
}

pub(crate) fn pivots(board: &mut Board) -> Picture {
    let n = UNSORTED.len();
    let order = board.list("order", 1..=n, 0..=n, &[6, 1]);
    let before = order.clone();
    board.on_pick(move |key| {
        Some(vec![("order", Setting::list(before.iter().copied().chain([key])))])
    });
    let mut tiles = Tiles::new(n as f32, (n - 1) as f32 * ROW + 1.0);
    for level in 0..n {
        tiles.name_row(level as f32 * ROW, format!("level {level}"), Tone::Muted);
    }
    let mut tree = Tree { order: &order, tiles, comparisons: 0, levels: 0 };
    tree.grow(&UNSORTED, 0, None);
    let caption = format!(
        "{} so far, and {}. The most that {n} keys can take is {}.",
        plural(tree.comparisons, "comparison"),
        plural(tree.levels, "level"),
        n * (n - 1) / 2
    );
    Picture::new(tree.tiles, caption).with_height(290.0)
}
