//! The figures of the chapter.

use crate::shared::proofs::polynomial;
use cleave_engine::prelude::*;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;
use cleave_text::numbers::{amount, decimal};
use std::cmp::Ordering;

pub(super) fn unfold(board: &mut Board) -> Picture {
    const N: usize = 8;
    const ROW: f32 = 1.6;
    const COLUMNS: f32 = 27.0;
    let unfolded = board.slider("unfolded", "Levels unfolded", 0..=3, 3);
    let mut tiles = Tiles::new(COLUMNS, 3.0 * ROW + 1.0);
    let mut terms = Vec::new();
    for level in 0..=3 {
        let calls = 3_usize.pow(level as u32);
        let size = N >> level;
        let is_waiting = level == unfolded && size > 1;
        let (top, room) = (level as f32 * ROW, COLUMNS / calls as f32);
        let (text, tone, look) = match level {
            _ if level > unfolded => (String::new(), Tone::Muted, Look::Ghost),
            _ if is_waiting => (format!("𝑇({size})"), Tone::First, Look::Filled),
            _ => (size.to_string(), Tone::Active, Look::Filled),
        };
        for call in 0..calls {
            let middle = (call as f32 + 0.5) * room;
            let width = room.min(5.0);
            tiles.tile((middle - width / 2.0, top), &text, tone).spanning(width, 1.0).look(look);
            if level > 0 {
                let parent = (call / 3 * 3) as f32 * room + 1.5 * room;
                tiles.line((parent, top - ROW + 0.97), (middle, top + 0.03), tone.min(Tone::Plain));
            }
        }
        tiles.name_row(top, format!("level {level}"), Tone::Muted);
        if level <= unfolded {
            let each = if is_waiting { format!("T({size})") } else { size.to_string() };
            terms.push(if calls > 1 { format!("{calls} · {each}") } else { each });
        }
    }
    let total: usize = (0..=3).map(|level| 3_usize.pow(level) * (N >> level)).sum();
    let caption = match unfolded {
        0 => format!("$T({N})$ is one call, not yet unfolded."),
        3 => format!("$T({N}) = {} = {total}$. Each term is one level.", terms.join(" + ")),
        _ => format!(
            "$T({N}) = {}$. The calls on the lowest level are still to be unfolded.",
            terms.join(" + ")
        ),
    };
    Picture::new(tiles, caption).with_height(230.0)
}

/// Two sequences that keep step. Each has its name, what takes it to its next number, and those.
fn side_by_side(sequences: [(&str, &str, Vec<usize>); 2]) -> Tiles {
    const PITCH: f32 = 1.3;
    let mut tiles = Tiles::new((sequences[0].2.len() - 1) as f32 * PITCH + 1.0, 3.8);
    let rows = [(0.7, -0.1, Tone::First), (2.1, 2.9, Tone::Second)];
    for ((name, change, numbers), (row, beside, tone)) in sequences.into_iter().zip(rows) {
        tiles.name_row(row, name, tone);
        for (index, number) in numbers.into_iter().enumerate() {
            let left = index as f32 * PITCH;
            tiles.tile((left, row), grouped(number), tone);
            if index > 0 {
                tiles.arrow((left - 0.33, row + 0.5), (left + 0.03, row + 0.5), tone);
                tiles.note((left - 0.65, beside), 1.0, change, tone);
            }
        }
    }
    tiles
}

pub(super) fn leaves(board: &mut Board) -> Picture {
    const LEVELS: u32 = 5;
    let calls: usize = board.slider("calls", "Calls", 2..=6, 3);
    let powers = |factor: usize| (0..=LEVELS).map(|level| factor.pow(level)).collect();
    let tiles =
        side_by_side([("size", "×2", powers(2)), ("leaves", &format!("×{calls}"), powers(calls))]);
    let equals = if calls.is_power_of_two() { '=' } else { '≈' };
    let caption = format!(
        "With {calls} calls of half the size, a tree for $n = {n}$ has ${calls}^{LEVELS} = \
         {n}^(log_2 {calls}) = {}$ leaves. Here $log_2 {calls} {equals} {}$.",
        grouped(calls.pow(LEVELS)),
        decimal((calls as f64).log2(), 3),
        n = 1 << LEVELS,
    );
    Picture::new(tiles, caption).with_height(170.0)
}

pub(super) fn tipping(board: &mut Board) -> Picture {
    const LEVELS: u32 = 4;
    let a: usize = board.slider("calls", "$a$", 1..=9, 3);
    let b: usize = board.slider("shrink", "$b$", 2..=4, 2);
    let k: usize = board.slider("power", "$k$", 0..=2, 1);
    let cheaper = b.pow(k as u32);
    let shape = a.cmp(&cheaper);
    let level = |level: u32| {
        let calls = a.pow(level);
        let size = b.pow(LEVELS - level);
        let each = size.pow(k as u32);
        let is_largest = match shape {
            Ordering::Less => level == 0,
            Ordering::Equal => true,
            Ordering::Greater => level == LEVELS,
        };
        Bar::new(
            format!("{} of size {size}", plural(calls, "call")),
            format!("work {}", grouped(calls * each)),
        )
        .pieces(calls, each as f64, if is_largest { Tone::Active } else { Tone::First })
    };
    let verdict = match shape {
        Ordering::Less => "below 1, so the levels fall, and the top one does the most",
        Ordering::Equal => "1, so every level does the same",
        Ordering::Greater => "above 1, so the levels rise, and the leaves do the most",
    };
    let calls = if a == 1 { String::new() } else { a.to_string() };
    let work = ["1", "n", "n^2"][k];
    let caption = format!(
        "$T(n) = {calls}T(n/{b}) + {work}$, at $n = {}$. The ratio ${a}/{b}^{k}$ is {verdict}.",
        b.pow(LEVELS)
    );
    Picture::new(Bars::new((0..=LEVELS).map(level)), caption).with_height(210.0)
}

pub(super) fn series(board: &mut Board) -> Picture {
    let ratio: f64 =
        board.slider("ratio", "$r$", [0.25, 0.5, 0.75, 0.9, 1.0, 1.25, 1.5, 2.0, 3.0], 0.5);
    let count = board.slider("terms", "Terms", 1..=20, 5);
    let shrink = ratio.min(1.0 / ratio);
    let mut terms: Vec<_> = (0..count)
        .map(|index| (shrink.powi(index), if index == 0 { Tone::Active } else { Tone::First }))
        .collect();
    if ratio > 1.0 {
        terms.reverse();
    }
    let sum: f64 = terms.iter().map(|(term, _)| term).sum();
    let whole = terms
        .into_iter()
        .fold(Bar::new("the sum", amount(sum)), |bar, (term, tone)| bar.piece(term, tone));
    let mut bars = vec![Bar::new("largest term", "1").piece(1.0, Tone::Active), whole];
    let caption = if ratio == 1.0 {
        format!(
            "All terms are equal, so the sum is {count} times one of them. It grows without limit."
        )
    } else {
        let limit = 1.0 / (1.0 - shrink);
        bars.push(Bar::new("never reached", amount(limit)).piece(limit, Tone::Muted));
        format!(
            "The sum is about {} times its largest term. With any number of terms, it stays below \
             {} times.",
            amount(sum),
            amount(limit)
        )
    };
    Picture::new(Bars::new(bars).with_room_for(3, 0.0), caption).with_height(150.0)
}

pub(super) fn substitution(board: &mut Board) -> Picture {
    const N: f64 = 16.0;
    let has_log =
        board.choice("guess", "Guess", &[("log", "$Cn log_2 n$", true), ("linear", "$Cn$", false)]);
    let c: f64 = board.slider("constant", "$C$", [0.5, 1.0, 2.0, 4.0, 8.0], 2.0);
    let guess = |n: f64| if has_log { c * n * n.log2() } else { c * n };
    let (allowed, half) = (guess(N), guess(N / 2.0));
    let needed = 2.0 * half + N;
    let [n, half_text, needed_text, allowed_text] = [N, half, needed, allowed].map(real);
    let bars = Bars::new([
        Bar::new("calls and work", format!("{half_text} + {half_text} + {n} = {needed_text}"))
            .pieces(2, half, Tone::First)
            .piece(N, Tone::Active),
        Bar::new("the guess allows", &allowed_text).piece(allowed, Tone::Special),
    ]);
    let verdict = if needed <= allowed {
        "within the guess, so the step goes through".into()
    } else {
        format!("{} more than the guess allows, so the step fails", real(needed - allowed))
    };
    let caption = format!(
        "At $n = {n}$, the hypothesis allows each call {half_text}. With the call’s own work that \
         makes {needed_text}, which is {verdict}."
    );
    Picture::new(bars, caption).with_height(110.0)
}

pub(super) fn ratios(board: &mut Board) -> Picture {
    const SHOWN: usize = 7;
    let p: usize = board.slider("nearer", "$p$", 1..=3, 1);
    let q: usize = board.slider("further", "$q$", 0..=3, 1);
    let mut values = vec![1, 1];
    for n in 2..SHOWN {
        values.push(p * values[n - 1] + q * values[n - 2]);
    }
    let ratio = |n: usize| values[n] as f64 / values[n - 1] as f64;
    let mut tiles = Tiles::new(SHOWN as f32, 3.0);
    tiles.name_row(0.0, "𝑛", Tone::Muted);
    tiles.name_row(1.0, "𝑇(𝑛)", Tone::First);
    tiles.name_row(2.0, "ratio", Tone::Active);
    for (n, value) in values.iter().enumerate() {
        tiles.note((n as f32, 0.0), 1.0, n, Tone::Muted);
        tiles.tile((n as f32, 1.0), value, Tone::First);
        if n > 0 {
            tiles.tile((n as f32 - 0.5, 2.0), decimal(ratio(n), 2), Tone::Active);
        }
    }
    let root = (p as f64 + ((p * p + 4 * q) as f64).sqrt()) / 2.0;
    let caption = format!(
        "Each ratio is a value divided by the one before. The positive $x$ whose square is ${}$ is \
         {}{}, and the last ratio here is {}.",
        polynomial(&[q as i32, p as i32]),
        if root.fract() == 0.0 { "" } else { "about " },
        decimal(root, 2),
        decimal(ratio(SHOWN - 1), 2)
    );
    Picture::new(tiles, caption).with_height(150.0)
}

pub(super) fn renaming(board: &mut Board) -> Picture {
    let levels: usize = board.slider("roots", "Square roots", 1..=4, 4);
    let exponents: Vec<usize> = (0..=levels).rev().map(|left| 1 << left).collect();
    let sizes = exponents.iter().map(|m| 1 << m).collect();
    let m = exponents[0];
    let tiles = side_by_side([("𝑛", "√", sizes), ("𝑚", "÷2", exponents)]);
    let caption = format!(
        "Here $n = 2^({m})$, so $m = {m}$. It takes {} to bring $n$ down to 2, because it takes {} \
         to bring $m$ down to 1.",
        plural(levels, "square root"),
        plural(levels, "halving")
    );
    Picture::new(tiles, caption).with_height(170.0)
}
