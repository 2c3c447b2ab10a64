//! The inverse transform, and the product that it completes.

use super::{N, transformed};
use crate::shared::circle::{angle, closing_arrows};
use crate::shared::proofs::*;
use cleave_algorithms::roots::Sign;
use cleave_algorithms::{Silent, fft, polynomial};
use cleave_engine::prelude::*;
use cleave_figure::diagram::Look;
use cleave_figure::grid::{Entry, Grid};
use cleave_figure::tiles::Tiles;

pub(crate) fn inverse(board: &mut Board) -> Picture {
    let m = board.slider("column", "$m$", 0..N, 3);
    let j = board.slider("row", "$j$", 0..N, 2);
    let turn = (N + m - j) % N;
    let rows = [(m, Tone::First), (N - j, Tone::Second), (turn, Tone::Active)];
    let dials = Grid::new(rows.len(), N, |row, k| {
        let (step, tone) = rows[row];
        (Entry::Dial(angle(step * k % N, N) as f32), tone)
    });
    let dials = dials
        .named(["", "×", "="].map(String::from).into(), (0..N).map(|k| k.to_string()).collect());
    let stage = Stage::row(
        1.0,
        vec![
            Stage::panel("The two factors and their product, for each 𝑘", 1.3, dials),
            closing_arrows(N, turn),
        ],
    );
    let caption = if m == j {
        format!(
            "The two factors cancel, so every product is 1. The sum for $a_{j}$ holds ${N}a_{m}$."
        )
    } else {
        format!(
            "Each product is turned {}° anticlockwise from the last, and together they make 0. \
             The sum for $a_{j}$ holds nothing of $a_{m}$.",
            360 * turn / N
        )
    };
    Picture::new(stage, caption).with_height(250.0)
}

pub(crate) fn product(board: &mut Board) -> Picture {
    let stage = board.steps(
        "stage",
        &[
            ("padded", "pad", 0),
            ("values", "transform", 1),
            ("products", "multiply", 2),
            ("back", "back", 3),
        ],
    );
    let (p, q) = ([1, 2, 0, 0], [3, 1, 4, 0]);
    let [p_values, q_values] = [p, q].map(|factor| transformed(&factor));
    let products: Vec<_> = p_values.iter().zip(&q_values).map(|(p, q)| p * q).collect();
    let mut back = products.clone();
    fft::inverse(&mut back, fft::Method::Recursive, Sign::Plus, &mut Silent);
    let coefficients: Vec<_> = back.iter().map(|z| z.re.round() as i32).collect();

    let mut tiles = Tiles::new(11.6, 4.0);
    tiles.note((0.0, 0.0), 4.0, "coefficients", Tone::Muted);
    for (column, point) in ["at 1", "at 𝑖", "at −1", "at −𝑖"].into_iter().enumerate() {
        tiles.note((4.8 + 1.7 * column as f32, 0.0), 1.7, point, Tone::Muted);
    }
    let rows = [
        ("𝑃", &p[..], 0, &p_values, 1, Tone::First),
        ("𝑄", &q[..], 0, &q_values, 1, Tone::Second),
        ("𝑃𝑄", &coefficients[..], 3, &products, 2, Tone::Settled),
    ];
    for (index, (name, coefficients, coefficients_from, values, values_from, tone)) in
        rows.into_iter().enumerate()
    {
        let row = index as f32 + 1.0;
        tiles.name_row(row, name, tone);
        let mut put = |left: f32, width: f32, text: String, from: usize| {
            let (text, look) =
                if stage >= from { (text, Look::Filled) } else { (String::new(), Look::Ghost) };
            tiles.tile((left, row), text, tone).spanning(width, 1.0).look(look);
        };
        for (column, (&coefficient, &value)) in coefficients.iter().zip(values).enumerate() {
            put(column as f32, 1.0, signed(coefficient), coefficients_from);
            put(4.8 + 1.7 * column as f32, 1.7, short_complex(value), values_from);
        }
        let [left, right] = [4.05, 4.75].map(|x| (x, row + 0.5));
        if stage >= coefficients_from.max(values_from) {
            let (from, to) =
                if coefficients_from < values_from { (left, right) } else { (right, left) };
            tiles.arrow(from, to, tone);
        }
    }
    let caption = match stage {
        0 => format!(
            "$P = {}$ and $Q = {}$. Their product will have 4 coefficients.",
            polynomial(&p),
            polynomial(&q)
        ),
        1 => format!(
            "One FFT for each gives its values. For instance, $P(i) = {}$ and $Q(i) = {}$.",
            short_complex(p_values[1]),
            short_complex(q_values[1])
        ),
        2 => format!(
            "At each point, $PQ$ is $P$ times $Q$. For instance, $({})({}) = {}$.",
            short_complex(p_values[1]),
            short_complex(q_values[1]),
            short_complex(products[1])
        ),
        _ => format!(
            "The inverse FFT gives $PQ = {}$. Check it by multiplying out.",
            polynomial(&coefficients)
        ),
    };
    Picture::new(tiles, caption).with_height(190.0)
}

pub(crate) fn race(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(4, 512), 128);
    // The counts do not depend on the coefficients.
    let factor = vec![1.0; n];
    let methods = [
        ("schoolbook", Arithmetic::of(|counter| polynomial::schoolbook(&factor, &factor, counter))),
        ("Karatsuba", Arithmetic::of(|counter| polynomial::karatsuba(&factor, &factor, counter))),
        ("FFT", Arithmetic::of(|counter| fft::multiply(&factor, &factor, counter))),
    ];
    let (winner, _) =
        methods.into_iter().min_by_key(|(_, work)| work.total()).unwrap_or(methods[0]);
    let caption = format!(
        "With {n} coefficients in each factor, the {winner} method does the fewest operations."
    );
    Picture::new(Arithmetic::panel(1.0, methods.map(|(name, work)| work.bar(name))), caption)
        .with_height(170.0)
}
