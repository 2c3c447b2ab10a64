//! The figures of the chapter.

use super::figure::places;
use crate::shared::proofs::*;
use cleave_algorithms::{Counter, Silent, inversions};
use cleave_engine::prelude::*;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::crossings::{Crossings, Strand};
use std::cmp::Ordering;

/// No three of their lines meet in a point, before or after the halves are sorted.
const KEYS: [usize; 8] = [3, 5, 1, 7, 2, 8, 4, 6];
const HALF: usize = KEYS.len() / 2;

/// `dot` gives the tone of the dot on a crossing, if it has one.
fn crossings(
    keys: &[usize],
    tone: impl Fn(usize) -> Tone,
    dot: impl Fn(usize, usize) -> Option<Tone>,
) -> Crossings {
    let strand = |(at, place): (usize, usize)| Strand {
        id: keys[at],
        label: keys[at].to_string().into(),
        place,
        tone: tone(at),
    };
    let pairs = (0..keys.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
    let crossing = pairs.filter(|&(earlier, later)| keys[earlier] > keys[later]);
    Crossings {
        strands: places(keys).into_iter().enumerate().map(strand).collect(),
        marked: crossing
            .filter_map(|(earlier, later)| Some((earlier, later, dot(earlier, later)?)))
            .collect(),
        ..Crossings::default()
    }
}

fn in_halves(figure: Crossings) -> Crossings {
    let groups = vec![
        (0..HALF, "left".into(), Tone::First),
        (HALF..KEYS.len(), "right".into(), Tone::Second),
    ];
    Crossings { groups, ..figure }
}

pub(super) fn lines(board: &mut Board) -> Picture {
    let keys = board.list("list", 1..=5, 5..=5, &[2, 4, 1, 5, 3]);
    let before = keys.clone();
    board.on_pick(move |at| {
        let mut keys = before.clone();
        keys.get(at)?;
        keys[..=at].rotate_right(1);
        Some(vec![("list", Setting::list(keys))])
    });
    if (1..=5).any(|key| !keys.contains(&key)) {
        board.refuse("list", "list must have each key once.");
    }
    let figure = crossings(&keys, |_| Tone::Plain, |_, _| Some(Tone::Active));
    let pairs: Vec<_> = figure
        .marked
        .iter()
        .map(|&(earlier, later, _)| format!("({}, {})", keys[earlier], keys[later]))
        .collect();
    let caption = match inversions::brute_force(&keys, &mut Silent) as usize {
        0 => "The keys are sorted, and no lines cross.".into(),
        count => format!("This list has {}: {}.", plural(count, "inversion"), pairs.join(", ")),
    };
    Picture::new(Crossings { pickable: Some("Move to the front:"), ..figure }, caption)
        .with_height(210.0)
}

pub(super) fn kinds(board: &mut Board) -> Picture {
    let is_sorted = board.choice(
        "halves",
        "Halves",
        &[("given", "as given", false), ("sorted", "each sorted", true)],
    );
    let mut keys = KEYS;
    if is_sorted {
        keys.chunks_mut(HALF).for_each(<[usize]>::sort_unstable);
    }
    let kind = |earlier: usize, later: usize| {
        Some(if (earlier < HALF) == (later < HALF) {
            first_or_second(earlier < HALF)
        } else {
            Tone::Active
        })
    };
    let figure = in_halves(crossings(&keys, |at| first_or_second(at < HALF), kind));
    let [left, right, across] = [Tone::First, Tone::Second, Tone::Active]
        .map(|tone| figure.marked.iter().filter(|dot| dot.2 == tone).count());
    let caption = format!(
        "There are {left} in the left half, {right} in the right half, and {across} across the cut."
    );
    Picture::new(figure, caption)
}

pub(super) fn merging(board: &mut Board) -> Picture {
    let mut keys = KEYS;
    keys.chunks_mut(HALF).for_each(<[usize]>::sort_unstable);
    let chosen = board.slider("key", "Key on the right", keys[HALF..].to_vec(), 4);
    let tone = |at: usize| match keys[at].cmp(&chosen) {
        Ordering::Less => Tone::Muted,
        Ordering::Equal => Tone::Active,
        Ordering::Greater => first_or_second(at < HALF),
    };
    let figure = in_halves(crossings(&keys, tone, |_, later| {
        (keys[later] == chosen).then_some(Tone::Active)
    }));
    let larger = |key: usize| keys[..HALF].iter().filter(|&&left| left > key).count() as i32;
    let each: Vec<_> = keys[HALF..].iter().map(|&key| larger(key)).collect();
    let caption = format!(
        "The grey keys have gone. When {chosen} is taken, the left half still has {}. The four keys \
         on the right add ${} = {}$ in all.",
        plural(larger(chosen) as usize, "key"),
        sum_written(&each),
        each.iter().sum::<i32>()
    );
    Picture::new(figure, caption)
}

pub(super) fn saving(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(4, 1024), 64);
    let mut keys: Vec<_> = (0..n).collect();
    Random::new(0).shuffle(&mut keys);
    let [mut every_pair, mut merging] = [Counter::default(), Counter::default()];
    inversions::brute_force(&keys, &mut every_pair);
    let found = inversions::by_merging(&mut keys, &mut merging) as usize;
    let [every_pair, merging] =
        [every_pair, merging].map(|counter| counter.total(Op::Comparison) as usize);
    let bar = |name, count: usize, tone| Bar::new(name, grouped(count)).piece(count as f64, tone);
    let bars = Bars::new([
        bar("inversions", found, Tone::Active),
        bar("comparisons, pair by pair", every_pair, Tone::Second),
        bar("comparisons, by merging", merging, Tone::First),
    ]);
    let caption = format!(
        "In {} shuffled keys, {} found {}.",
        grouped(n),
        plural(merging, "comparison"),
        plural(found, "inversion")
    );
    Picture::new(bars, caption).with_height(150.0)
}
