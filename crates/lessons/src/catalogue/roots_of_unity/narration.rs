//! What is said at each step of the tour.

use super::story::{FACTORS, Step, degrees};
use cleave_algorithms::roots::Event;
use cleave_engine::prelude::*;
use cleave_text::numbers::Rounding;
use num_complex::Complex64;

/// There are `n` roots, of which squaring has left `count`.
pub(super) fn caption(n: usize, count: usize, step: &Step) -> Caption {
    match *step {
        Step::Factors => Phase::Observe.at("multiply", factors()),
        Step::Product(product) => Phase::Compute.at("multiply", multiplying(product)),
        Step::Define => Phase::Observe.at("define", defining(n)),
        Step::Computed(event) => computing(n, count, event),
        Step::Pair(k) => Phase::Divide.at("pair", pairing(k, k + n / 2)),
        Step::NoPairs => Phase::Divide.at("pair", no_pairs(n)),
        Step::Round(_) => Phase::Divide.at("round", beginning_round(count)),
        Step::Folded(left) => Phase::Conquer.at("round", folded(left == 1, count)),
        Step::Integers { squared: false } => Phase::Observe.at("round", INTEGERS),
        Step::Integers { squared: true } => Phase::Observe.at("square", INTEGERS_SQUARED),
        Step::Inverse => Phase::Observe.at("inverse", inverse(n)),
        Step::Matrix => Phase::Observe.at("matrix", MATRIX),
        Step::Entry { row, column } => Phase::Observe.at("product", entry(n, row, column)),
        Step::Identity => Phase::Observe.at("product", identity(n)),
    }
}

fn computing(n: usize, count: usize, event: Event) -> Caption {
    let write = |z| Rounding::UNIT.complex(z);
    match event {
        Event::Power(k, power) => Phase::Compute.at("power", turning(n, k, &write(power))),
        Event::Square(k, square) => squaring(n, count, k, &write(square)),
        Event::Sum(k, sum) => Phase::Combine.at("sum", summing(n, k, &write(sum))),
        _ => Caption::never(),
    }
}

const INTEGERS: &str = "Why not use plain numbers? The points $±1, ±2, ±3$ come in pairs too, so \
                        squaring will halve them once.";
const INTEGERS_SQUARED: &str = "But $1, 4, 9$ are all positive, so they have no partners and the \
                                halving stops. For squares to be negatives of each other, some \
                                points must be complex.";
const MATRIX: &str = "The Fourier transform is the matrix $F$ of the dials $ω^(jk)$: row $j$ \
                      turns $j$ steps at a time. In $G$ every dial turns the other way.";

fn lengths_and_angles() -> [(String, String); 2] {
    FACTORS.map(|(length, angle)| (real(length), real(angle)))
}

fn factors() -> String {
    let [(z_length, z_angle), (w_length, w_angle)] = lengths_and_angles();
    format!(
        "A complex number has a length and an angle. Here $z$ has length {z_length} at \
         {z_angle}°, and $w$ has length {w_length} at {w_angle}°."
    )
}

fn multiplying(product: Complex64) -> String {
    let [(z_length, z_angle), (w_length, w_angle)] = lengths_and_angles();
    format!(
        "Multiplying by $w$ stretches and turns: $zw$ has length ${z_length} · {w_length} = {}$ \
         and angle ${z_angle}° + {w_angle}° = {}°$.",
        real(product.norm()),
        real(product.arg().to_degrees())
    )
}

fn defining(n: usize) -> String {
    format!(
        "So for $z^{n} = 1$ the length must be 1, and {n} times the angle must make whole turns. \
         The least such turn is {}: call that root $ω$.",
        degrees(1, n)
    )
}

fn turning(n: usize, k: usize, power: &str) -> String {
    let turn = degrees(1, n);
    if k == n {
        return format!(
            "One more turn of {turn} completes the circle: $ω^{n} = 1$. From here the powers \
             repeat, so there are exactly {n}."
        );
    }
    format!("Multiplying by $ω$ turns another {turn}, to {}: $ω^{k} = {power}$.", degrees(k, n))
}

fn pairing(k: usize, opposite: usize) -> String {
    format!(
        "$ω^{opposite}$ is half a turn from $ω^{k}$, and half a turn is a change of sign: \
         $ω^{opposite} = −ω^{k}$."
    )
}

fn no_pairs(n: usize) -> String {
    format!(
        "{n} is odd, so half a turn is no whole number of steps. Every root’s negative falls \
         between roots, and none has a partner."
    )
}

fn beginning_round(count: usize) -> String {
    if count % 2 == 1 {
        return format!(
            "These {count} roots have no ± pairs, because {count} is odd. See what squaring does \
             to them."
        );
    }
    format!(
        "These {count} roots come in ± pairs. Squaring doubles each angle, so the two of a pair \
         will land a whole turn apart: on the same point."
    )
}

fn squaring(n: usize, count: usize, k: usize, square: &str) -> Caption {
    let (from, to) = (k * n / count, 2 * k * n / count);
    if count % 2 == 1 {
        let narration =
            format!("$(ω^{from})^2 = ω^{} = {square}$, and no other root lands there.", to % n);
        return Phase::Divide.at("round", narration);
    }
    let narration = format!(
        "$(±ω^{from})^2 = ω^{to} = {square}$. Two points become one, and one multiplication \
         serves both."
    );
    Phase::Divide.at("square", narration)
}

fn folded(is_one_point: bool, count: usize) -> String {
    if is_one_point {
        return "Only the point 1 is left. The roots halved all the way down, because their \
                number is a power of 2. That is the FFT’s recursion."
            .into();
    }
    format!(
        "Squaring only shuffled these {count} roots. Halving stops at an odd number, which is why \
         the FFT wants a power of 2."
    )
}

fn inverse(n: usize) -> String {
    let last = n - 1;
    format!(
        "One step back is the same as {last} forward: $ω · ω^{last} = ω^{n} = 1$, so $ω^(−1) = \
         ω^{last}$. It is the mirror image of $ω$ in the real axis."
    )
}

fn summing(n: usize, k: usize, sum: &str) -> String {
    if n == 1 {
        "The one root is 1, so the sum is 1. For every larger $n$ the roots add up to 0.".into()
    } else if k + 1 == n {
        format!(
            "The last arrow, $ω^{k}$, leads back to the start. The roots balance each other: \
             their sum is ${sum}$."
        )
    } else {
        format!("Lay the roots head to tail. With $ω^{k}$, the sum so far is ${sum}$.")
    }
}

fn entry(n: usize, row: usize, column: usize) -> String {
    if row == column {
        return format!(
            "Multiply row {row} of $F$ by column {row} of $G$. Each turn meets its opposite, so \
             every product is 1, and they add up to {n}."
        );
    }
    format!(
        "In row {row} times column {column}, the turns do not cancel. The products are $ω^k$ for \
         each $k$. They go evenly round the circle, so they add up to 0."
    )
}

fn identity(n: usize) -> String {
    format!(
        "So $FG$ has {n} on its diagonal and 0 elsewhere. The inverse of $F$ is $G/{n}$: the same \
         transform with $ω^(−1)$, divided by {n}."
    )
}
