//! The figures on transforms among remainders.

use super::super::shifts::number;
use crate::shared::circle::{angle, hand, on_circle, unit_circle};
use crate::shared::proofs::*;
use cleave_algorithms::integer;
use cleave_algorithms::modular::Root;
use cleave_algorithms::schonhage_strassen::{self, BASE, Event, Plan};
use cleave_engine::prelude::*;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::tiles::Tiles;
use cleave_text::numbers::superscript;

pub(crate) fn clock(board: &mut Board) -> Picture {
    const ORDER: usize = 8;
    const MODULUS: u64 = 17;
    let k = board.slider("power", "$k$", 0..ORDER, 1);
    let Ok(root) = Root::find(ORDER, MODULUS) else { unreachable!("8 divides 17 − 1") };
    let opposite = (k + ORDER / 2) % ORDER;
    let mut circle = unit_circle((0..ORDER).filter(|&other| other != k).map(|other| {
        on_circle(
            other,
            angle(other, ORDER),
            root.power(other).to_string(),
            tone_if(other == opposite, Tone::Second),
        )
    }));
    circle.items.push(hand(angle(k, ORDER), root.power(k).to_string(), Tone::Active));
    let [x, minus_x] = [k, opposite].map(|power| root.power(power));
    let caption = format!(
        "$2^{k} ≡ {x}$. Opposite it is {minus_x}, which is $−{x}$, since ${x} + {minus_x} = {MODULUS}$. Both square to {}.",
        root.product(x, x)
    );
    Picture::new(circle, caption)
}

pub(crate) fn shift(board: &mut Board) -> Picture {
    const BITS: usize = 4;
    let modulus = (1 << BITS) + 1;
    let value = board.slider("value", "$x$", 1..1_usize << BITS, 13);
    let places = board.slider("places", "Shift", 0..=BITS, 2);
    let (high, low) = ((value << places) >> BITS, (value << places) % (1 << BITS));
    let mut tiles = Tiles::new(2.0 * BITS as f32, 4.4);
    let mut write = |row: f32, name: &str, number: usize, lowest: usize, tone: Tone| {
        tiles.name_row(row, name, Tone::Plain);
        for bit in 0..BITS {
            tiles.tile(((2 * BITS - 1 - lowest - bit) as f32, row), number >> bit & 1, tone);
        }
    };
    write(0.0, "𝑥", value, 0, Tone::Plain);
    write(1.2, "shifted", low, 0, Tone::First);
    write(1.2, "", high, BITS, Tone::Second);
    write(2.4, "subtract", high, 0, Tone::Second);
    let result = (low + modulus - high) % modulus;
    tiles.name_row(3.4, "remainder", Tone::Plain);
    tiles.tile((BITS as f32, 3.4), result, Tone::Settled).spanning(BITS as f32, 1.0);
    let caption = format!(
        "${value} · 2^{places} = {high} · 2^{BITS} + {low}$. Modulo {modulus} that is ${low} − {high} ≡ {result}$."
    );
    Picture::new(tiles, caption).with_height(200.0)
}

pub(crate) fn pieces(board: &mut Board) -> Picture {
    let [x, y] = board.choice(
        "pair",
        "Factors",
        &[("plain", "1234 × 567", [1234, 567]), ("largest", "4095 × 4095", [4095, 4095])],
    );
    let [x_digits, y_digits] = [x, y].map(|factor: u64| integer::convert(&[factor], 1 << 32, BASE));
    let mut trace = Trace::default();
    let product = schonhage_strassen::multiply(&x_digits, &y_digits, &mut trace);
    let Plan { pieces: columns, ring_bits: bits, .. } =
        Plan::whole(x_digits.len() + y_digits.len());
    let mut tiles = Tiles::new(columns as f32, 4.1);
    for place in 0..columns {
        let weight = format!("{BASE}{}", superscript(place));
        tiles.note(((columns - 1 - place) as f32, 0.0), 1.0, weight, Tone::Muted);
    }
    let mut write = |row: f32, name: &str, numbers: &[Vec<u64>], tone: Tone| {
        tiles.name_row(row, name, Tone::Plain);
        tiles.row((0.0, row), numbers[..columns].iter().rev().map(|digits| number(digits)), tone);
    };
    let mut largest = whole(0);
    for event in &trace.events {
        if let Event::Cut(_, factors) = event {
            write(0.8, "pieces of 𝑢", &factors[0].1, Tone::First);
            write(1.8, "pieces of 𝑣", &factors[1].1, Tone::Second);
        } else if let Event::Scale(coefficients) = event {
            write(3.1, "coefficients", coefficients, Tone::Settled);
            largest = coefficients.iter().map(|digits| number(digits)).fold(largest, Exact::max);
        }
    }

    let caption = format!(
        "Here $K = {columns}$ and $m = {bits}$. The largest coefficient, {largest}, is below $2^{bits} + 1$. Carrying in base {BASE} gives ${x} · {y} = {}$.",
        number(&product)
    );
    Picture::new(tiles, caption).with_height(190.0)
}

pub(crate) fn levels(board: &mut Board) -> Picture {
    const DIRECT: u32 = 2;
    let power = board.slider("bits", "$log_2 n$", doublings(4, 32), 16) as u32;
    let sizes = std::iter::successors(Some(power), |&size| (size > DIRECT).then_some(size / 2));
    let level = |(depth, size): (usize, u32)| {
        let copies = 1_usize << depth;
        let name = format!("calls on 2{} bits", superscript(size));
        Bar::new(name, format!("{copies}𝑛 · {size}")).pieces(copies, size.into(), Tone::First)
    };
    let bars: Vec<_> = sizes.enumerate().map(level).collect();
    let caption = format!(
        "Each block is $n$ bits’ worth of calls. With $n = 2^{power}$ there are {}, and each level \
         costs ${power}n$.",
        plural(bars.len(), "level")
    );
    Picture::new(Bars::new(bars).with_room_for(5, 0.0), caption).with_height(210.0)
}
