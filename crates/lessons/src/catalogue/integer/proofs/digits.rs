//! The figures on adding, carrying and halving digits.

use crate::shared::proofs::*;
use cleave_algorithms::integer::{self, Event};
use cleave_algorithms::{Silent, polynomial};
use cleave_engine::prelude::*;
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;
use cleave_text::numbers::superscript;

const BASE: u64 = 10;

/// Lowest first, as the algorithms take them.
fn digits_of(number: usize) -> Vec<u64> {
    number.to_string().bytes().rev().map(|digit| u64::from(digit - b'0')).collect()
}

pub(crate) fn addition(board: &mut Board) -> Picture {
    const N: usize = 5;
    let digits = board.list("digits", 0..=9_usize, 2 * N..=2 * N, &[4, 7, 9, 5, 8, 3, 1, 6, 2, 7]);
    let changed = board.value("changed", 0..2 * N, N - 1);
    let before = digits.clone();
    board.on_pick(move |at| {
        Some(
            [replacing("digits", &before, at, (before.get(at)? + 1) % 10), setting("changed", at)]
                .concat(),
        )
    });
    let [x, y] = [&digits[..N], &digits[N..]]
        .map(|row| row.iter().rev().map(|&digit| digit as u64).collect::<Vec<_>>());
    let mut trace = Trace::<Event>::default();
    integer::add(&x, &y, BASE, &mut trace);

    let mut tiles = Tiles::new(N as f32 + 1.0, 4.1);
    tiles.name_row(0.0, "carry", Tone::Special);
    tiles.name_row(1.9, "+", Tone::Plain);
    tiles.name_row(3.1, "sum", Tone::Settled);
    tiles.line((0.0, 3.0), (N as f32 + 1.0, 3.0), Tone::Plain);
    for (at, digit) in digits.iter().enumerate() {
        let spot = (1.0 + (at % N) as f32, 0.9 + (at / N) as f32);
        tiles
            .tile(spot, digit, tone_if(at == changed, Tone::Active))
            .id(at)
            .picks(at, format!("Change {digit}"));
    }
    for event in &trace.events {
        let Event::Column { at, digit, carry } = *event else { continue };
        tiles.tile(((N - at) as f32, 3.1), digit, Tone::Settled);
        if carry > 0 {
            tiles.note(((N - at - 1) as f32, 0.0), 1.0, carry, Tone::Special);
        }
    }
    let caption = format!(
        "This sum takes {} of digits, counting the carries. With {N} columns it never takes more \
         than {}.",
        trace.timeline.spent(Op::Addition),
        2 * N - 1
    );
    Picture::new(tiles, caption).with_height(180.0)
}

pub(crate) fn carrying(board: &mut Board) -> Picture {
    const FACTORS: [usize; 2] = [123, 456];
    let [x, y] = FACTORS.map(digits_of);
    let coefficients = polynomial::schoolbook(&x, &y, &mut Silent);
    let columns = coefficients.len();
    let done = board.slider("done", "Columns done", 0..=columns, 2);
    let mut tiles = Tiles::new(columns as f32, 4.1);
    tiles.name_row(0.9, "coefficient", Tone::First);
    tiles.name_row(1.9, "carry in", Tone::Special);
    tiles.name_row(3.1, "digit", Tone::Settled);
    tiles.line((0.0, 3.0), (columns as f32, 3.0), Tone::Plain);
    let mut latest = "No column has been carried yet.".into();
    let mut carry = 0;
    for (place, coefficient) in coefficients.into_iter().enumerate() {
        let column = (columns - 1 - place) as f32;
        tiles.note((column, 0.0), 1.0, format!("10{}", superscript(place)), Tone::Muted);
        tiles.tile((column, 0.9), coefficient, Tone::First);
        if place <= done {
            tiles.note((column, 1.9), 1.0, carry, Tone::Special);
        }
        if place < done {
            let total = coefficient + carry;
            latest = format!(
                "Here ${coefficient} + {carry} = {total}$, so keep {} and carry {}.",
                total % BASE,
                total / BASE
            );
            tiles.tile((column, 3.1), total % BASE, Tone::Settled);
            carry = total / BASE;
        } else {
            tiles.tile((column, 3.1), "", Tone::Muted).look(Look::Ghost);
        }
    }
    let [u, v] = FACTORS;
    let ending = if done == columns {
        format!(" So ${u} · {v} = {}$.", grouped(u * v))
    } else {
        String::new()
    };
    Picture::new(tiles, format!("These are the coefficients for ${u} · {v}$. {latest}{ending}"))
        .with_height(180.0)
}

pub(crate) fn halves(board: &mut Board) -> Picture {
    const SHIFT: usize = 100;
    const COLUMNS: usize = 8;
    let (u, v) = board.choice(
        "factors",
        "Factors",
        &[("plain", "2130 × 1221", (2130, 1221)), ("carry", "8765 × 9678", (8765, 9678))],
    );
    let [[u1, u0], [v1, v0]] = [u, v].map(|number: usize| [number / SHIFT, number % SHIFT]);
    let (high, low, sums) = (u1 * v1, u0 * v0, (u1 + u0) * (v1 + v0));
    let middle = sums - high - low;

    let mut products = Tiles::new(5.0, 4.3);
    let working = [
        ("high", format!("{u1} × {v1} = {high}"), Tone::Second),
        ("low", format!("{u0} × {v0} = {low}"), Tone::First),
        ("sums", format!("{} × {} = {sums}", u1 + u0, v1 + v0), Tone::Active),
        ("middle", format!("{sums} − {high} − {low} = {middle}"), Tone::Plain),
    ];
    for (index, (name, text, tone)) in working.into_iter().enumerate() {
        let row = index as f32 + if index == 3 { 0.3 } else { 0.0 };
        products.name_row(row, name, tone);
        products.tile((0.0, row), text, tone).spanning(5.0, 1.0);
    }
    let mut total = Tiles::new(COLUMNS as f32, 4.3);
    for (row, name, number, shift, tone) in [
        (0.0, "high", high, 4, Tone::Second),
        (1.0, "middle", middle, 2, Tone::Plain),
        (2.0, "low", low, 0, Tone::First),
        (3.3, "total", u * v, 0, Tone::Settled),
    ] {
        let text = number.to_string();
        total.name_row(row, name, tone);
        total.row(((COLUMNS - shift - text.len()) as f32, row), text.chars(), tone);
    }
    total.line((0.0, 3.15), (COLUMNS as f32, 3.15), Tone::Plain);
    let [x, y] = [u, v].map(digits_of);
    let caption = format!(
        "With each of the three products found in the same way, at its full length, this takes {} \
         multiplications of digits. Long multiplication takes {}.",
        Arithmetic::of(|counter| integer::karatsuba(&x, &y, BASE, counter)).multiplications,
        Arithmetic::of(|counter| integer::schoolbook(&x, &y, BASE, counter)).multiplications,
    );
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("Three products", 1.0, products),
            Stage::panel("Shift and add", 1.0, total),
        ],
    );
    Picture::new(stage, caption).with_height(190.0)
}

pub(crate) fn crossover(board: &mut Board) -> Picture {
    let n = board.slider("digits", "Digits", doublings(4, 256), 64);
    let cutoff = board.choice("cutoff", "Stop at", &[("1", "1 digit", 1), ("16", "16 digits", 16)]);
    let mut random = Random::new(0);
    let [x, y] = [(); 2].map(|()| (0..n).map(|_| 1 + random.below(9) as u64).collect::<Vec<_>>());
    let long = Arithmetic::of(|counter| integer::schoolbook(&x, &y, BASE, counter));
    let karatsuba =
        Arithmetic::of(|counter| integer::karatsuba_above(cutoff, &x, &y, BASE, counter));
    let caption = format!(
        "On these numbers of {n} digits, Karatsuba does about {}% as many operations as long \
         multiplication.",
        karatsuba.percent_of(long)
    );
    Picture::new(Arithmetic::panel(1.0, [long.bar("long"), karatsuba.bar("Karatsuba")]), caption)
        .with_height(130.0)
}
