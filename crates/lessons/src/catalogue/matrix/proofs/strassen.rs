//! Strassen's products, as signs on the grid of all sixteen terms.

use super::super::notation::{parts, product_maths, symbol};
use crate::shared::proofs::*;
use cleave_algorithms::matrix::{BLOCKS, STRASSEN, Signed};
use cleave_engine::prelude::*;
use cleave_figure::bars::{Bar, Bars};
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;
use cleave_text::algebra::maths_as_label;

const PRODUCTS: usize = 7;
const HEADING: f32 = 0.9;

/// A block's sign in a sum, or 0 if it is not there.
fn sign_in(sum: &[Signed], block: usize) -> i32 {
    match sum.iter().copied().map(parts).find(|&(index, _)| index == block) {
        Some((_, true)) => 1,
        Some((_, false)) => -1,
        None => 0,
    }
}

/// How often a product holds a block of A times a block of B.
fn count_in([from_a, from_b]: [&[Signed]; 2], (row, column): (usize, usize)) -> i32 {
    sign_in(from_a, row) * sign_in(from_b, column)
}

fn cells() -> impl Iterator<Item = (usize, usize)> {
    (0..16).map(|at| (at / 4, at % 4))
}

fn sign_text(count: i32) -> String {
    match count {
        0 => String::new(),
        1 => "+".into(),
        -1 => "−".into(),
        2.. => format!("+{count}"),
        _ => signed(count),
    }
}

/// The headings show each block's sign in these two factors.
fn grid([from_a, from_b]: [&[Signed]; 2], cell: impl Fn((usize, usize)) -> (i32, Tone)) -> Tiles {
    let mut tiles = Tiles::new(5.0, 4.0 + HEADING);
    for block in 0..4 {
        let places = [(0.0, HEADING + block as f32), (1.0 + block as f32, 0.0)];
        for ((letter, sum, tone), at) in
            [('A', from_a, Tone::First), ('B', from_b, Tone::Second)].into_iter().zip(places)
        {
            let sign = sign_in(sum, block);
            tiles.note(
                at,
                1.0,
                sign_text(sign) + &maths_as_label(&symbol(letter, block)),
                tone_if(sign != 0, tone),
            );
        }
    }
    for (row, column) in cells() {
        let (count, tone) = cell((row, column));
        let (tone, look) =
            if count == 0 { (Tone::Muted, Look::Ghost) } else { (tone, Look::Filled) };
        tiles.tile((1.0 + column as f32, HEADING + row as f32), sign_text(count), tone).look(look);
    }
    tiles
}

fn terms_written(count: impl Fn((usize, usize)) -> i32) -> String {
    let term = |(row, column)| {
        let count = count((row, column));
        (count != 0)
            .then(|| format!("{} {} {}", sign_text(count), symbol('A', row), symbol('B', column)))
    };
    cells().filter_map(term).collect::<Vec<_>>().join(" ").trim_start_matches("+ ").into()
}

pub(crate) fn rectangle(board: &mut Board) -> Picture {
    let number = board.slider("product", "Product", 1..=PRODUCTS, 1);
    let product = STRASSEN.products[number - 1];
    let tiles = grid(product, |cell| (count_in(product, cell), Tone::Active));
    let caption = format!(
        "$M_{number} = {} = {}$",
        product_maths(product),
        terms_written(|cell| count_in(product, cell))
    );
    Picture::new(tiles, caption).with_height(220.0)
}

pub(crate) fn cancel(board: &mut Board) -> Picture {
    let goal = board.choice(
        "goal",
        "Goal",
        &[("12", "$C_12$", 1), ("21", "$C_21$", 2), ("11", "$C_11$", 0), ("22", "$C_22$", 3)],
    );
    let signs = board.list("signs", -1..=1, PRODUCTS..=PRODUCTS, &[0, 0, 1, 0, 0, 0, 0]);
    let before = signs.clone();
    board.on_pick(move |index| {
        let next = match before.get(index)? {
            0 => 1,
            1 => -1,
            _ => 0,
        };
        Some(replacing("signs", &before, index, next))
    });
    let wanted = |cell| {
        BLOCKS.quadrants[goal]
            .iter()
            .map(|&term| count_in(BLOCKS.products[parts(term).0], cell))
            .sum::<i32>()
    };
    let held = |cell| {
        STRASSEN
            .products
            .iter()
            .zip(&signs)
            .map(|(&product, sign)| sign * count_in(product, cell))
            .sum::<i32>()
    };
    let mut total = grid([&[], &[]], |cell| {
        (held(cell), if held(cell) == wanted(cell) { Tone::Settled } else { Tone::Second })
    });
    for (row, column) in cells().filter(|&cell| wanted(cell) == 1) {
        total.frame((1.0 + column as f32, HEADING + row as f32), 1.0, 1.0, Tone::Special);
    }

    let is_touched = |cell| {
        let mut chosen = STRASSEN.products.iter().zip(&signs).filter(|(_, sign)| **sign != 0);
        chosen.any(|(&product, _)| count_in(product, cell) != 0)
    };
    for (row, column) in cells().filter(|&cell| held(cell) == 0 && is_touched(cell)) {
        total.note((1.0 + column as f32, HEADING + row as f32), 1.0, "+ −", Tone::Muted);
    }

    let mut choices = Tiles::new(7.0, PRODUCTS as f32 * 0.85);
    for (index, (&product, &sign)) in STRASSEN.products.iter().zip(&signs).enumerate() {
        let row = index as f32 * 0.85;
        let name = sign_text(sign) + &maths_as_label(&symbol('M', index));
        choices
            .tile((0.0, row), &name, tone_if(sign != 0, Tone::Active))
            .spanning(1.6, 0.85)
            .picks(index, format!("{name}: change its sign"));
        choices
            .tile((1.6, row), maths_as_label(&product_maths(product)), Tone::Plain)
            .spanning(5.4, 0.85)
            .look(Look::Bare);
    }
    let missing = cells().filter(|&cell| wanted(cell) == 1 && held(cell) != 1).count();
    let strays = cells().filter(|&cell| wanted(cell) == 0 && held(cell) != 0).count();
    let progress = match (missing, strays) {
        (0, 0) => "Your sum is exactly that: every stray term has cancelled.".into(),
        _ => format!(
            "Your sum has {} of those 2 terms right, and {}.",
            2 - missing,
            plural(strays, "stray term")
        ),
    };
    let stage = Stage::row(
        1.0,
        vec![Stage::panel("Your sum", 1.0, total), Stage::panel("The products", 1.0, choices)],
    );
    Picture::new(stage, format!("${} = {}$. {progress}", symbol('C', goal), terms_written(wanted)))
        .with_height(260.0)
}

pub(crate) fn levels(board: &mut Board) -> Picture {
    let calls: usize = board.choice("calls", "Calls", &[("7", "7", 7), ("8", "8", 8)]);
    let n = board.slider("size", "$n$", doublings(2, 32), 16);
    let depth = n.ilog2();
    let level = |level: u32| {
        let (count, side) = (calls.pow(level), n >> level);
        Bar::new(
            format!("{} of {side} × {side}", plural(count, "call")),
            grouped(count * side * side),
        )
        .pieces(
            count,
            (side * side) as f64,
            if level == depth { Tone::Active } else { Tone::First },
        )
    };
    let bars = Bars::new((0..=depth).map(level)).with_room_for(5, n.pow(3) as f64);
    let caption = format!(
        "For $n = {n}$ there are ${calls}^{depth} = {}$ leaves. Rows times columns take ${n}^3 = \
         {}$ multiplications.",
        grouped(calls.pow(depth)),
        grouped(n.pow(3))
    );
    Picture::new(Stage::panel("Each level’s calls, times the entries of each", 1.0, bars), caption)
        .with_height(220.0)
}
