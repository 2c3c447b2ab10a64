use super::story::{FACTORS, Step, degrees};
use crate::shared::circle::{angle, hand, head_to_tail, on_circle, place, root_label, unit_circle};
use cleave_algorithms::Silent;
use cleave_algorithms::roots::{self, Event, Sign, root};
use cleave_engine::prelude::*;
use cleave_figure::Formula;
use cleave_figure::grid::{Entry, Grid};
use cleave_figure::plane::{Item, Plane};
use cleave_figure::table::Table;
use cleave_text::numbers::Rounding;
use num_complex::Complex64;
use std::f64::consts::PI;

/// `count` is how many roots the present round of squaring began with.
pub(super) fn stage(n: usize, count: usize, step: Option<&Step>) -> Stage {
    let Some(step) = step else { return circle(n, |_| Tone::Plain, Vec::new()) };
    match *step {
        Step::Factors => multiplying(None),
        Step::Product(product) => multiplying(Some(product)),
        Step::Define => walking(n, 1, 0),
        Step::Computed(Event::Power(k, _)) => walking(n, k, k),
        Step::Pair(k) => pairing(n, k),
        Step::NoPairs => {
            let negative =
                |k| on_circle(n + k, angle(k, n) + PI, format!("−{}", root_label(k)), Tone::Muted);
            circle_and_table(
                n,
                0,
                |_| Tone::Plain,
                (0..n).flat_map(|k| [diameter(k, n, Tone::Muted), negative(k)]).collect(),
            )
        }
        Step::Round(_) | Step::Folded(_) => squaring(n, count, 0),
        Step::Computed(Event::Square(k, _)) => squaring(n, count, k + 1),
        Step::Integers { squared } => integers(squared),
        Step::Inverse => {
            let mirror = Item::Line {
                from: place(root(n, 1, Sign::Plus)),
                to: place(root(n, 1, Sign::Minus)),
                tone: Tone::Active,
            };
            let turn = |to, tone| Item::Turn { from: 0.0, to, radius: 0.45, tone };
            let items =
                vec![mirror, turn(angle(1, n), Tone::First), turn(-angle(1, n), Tone::Second)];
            let tone = |k| {
                if k == n - 1 {
                    Tone::Second
                } else if k == 1 {
                    Tone::First
                } else {
                    Tone::Muted
                }
            };
            circle_and_table(n, n - 1, tone, items)
        }
        Step::Computed(Event::Sum(k, _)) => {
            let arrow = |j| Item::Arrow {
                from: (0.0, 0.0),
                to: place(root(n, j, Sign::Plus)),
                tone: if j == k { Tone::Active } else { Tone::First },
            };
            let tone = |j| {
                if j == k {
                    Tone::Active
                } else if j < k {
                    Tone::First
                } else {
                    Tone::Plain
                }
            };
            let circle = circle(n, tone, (0..=k).map(arrow).collect());
            Stage::row(
                1.0,
                vec![circle, Stage::panel("Head to tail", 1.2, sum_of_powers(n, 1, k + 1))],
            )
        }
        Step::Entry { row, column } => {
            let sum = Stage::panel(
                "Their products, head to tail",
                0.8,
                sum_of_powers(n, row - column, n),
            );
            matrices(n, Some((row, column)), Some(sum))
        }
        Step::Identity => {
            let shown = n.min(8);
            let entry = |row, column| {
                let sum = roots::sum(&powers(n, n + row - column), &mut Silent);
                (
                    Entry::Text(Rounding::UNIT.complex(sum).into()),
                    if row == column { Tone::Settled } else { Tone::Muted },
                )
            };
            let title = if shown < n { "The top left corner of FG" } else { "FG" };
            matrices(n, None, Some(Stage::panel(title, 0.8, Grid::new(shown, shown, entry))))
        }
        Step::Computed(_) | Step::Matrix => matrices(n, None, None),
    }
}

fn circle(n: usize, tone: impl Fn(usize) -> Tone, extras: Vec<Item>) -> Stage {
    let roots = (0..n).map(|k| on_circle(k, angle(k, n), root_label(k), tone(k)));
    Stage::panel("The complex plane", 1.2, unit_circle(roots.chain(extras)))
}

/// The circle, beside the values of the roots around the `focus`th.
fn circle_and_table(
    n: usize,
    focus: usize,
    tone: impl Fn(usize) -> Tone,
    extras: Vec<Item>,
) -> Stage {
    let entry = |k: usize, column: usize| {
        let text = if column == 0 {
            degrees(k, n)
        } else {
            Rounding::UNIT.complex(root(n, k, Sign::Plus))
        };
        (Entry::Text(text.into()), tone(k))
    };
    let table = Table::new((n, 2), (focus, 0), entry)
        .with_row_names(root_label)
        .with_column_names(|column| ["angle", "value"][column]);
    Stage::row(1.0, vec![circle(n, &tone, extras), Stage::panel("The roots", 0.8, table)])
}

fn multiplying(product: Option<Complex64>) -> Stage {
    let [(z_length, z_angle), (w_length, w_angle)] =
        FACTORS.map(|(length, degrees)| (length, degrees.to_radians()));
    let arm = |id, radius, angle, label: &str, tone| Item::Orbiter {
        id,
        radius,
        angle,
        label: label.into(),
        tone,
        arm: true,
    };
    let mut plane = Plane::around([(-1.2, -1.0), (1.2, 1.4)]);
    plane.items = vec![
        Item::Circle(1.0),
        Item::Turn { from: 0.0, to: z_angle, radius: 0.6, tone: Tone::First },
        arm(1000, z_length, z_angle, "𝑧", Tone::First),
        arm(1001, w_length, w_angle, "𝑤", Tone::Second),
    ];
    let polar = |name, length, angle: f64| {
        format!("${name}$: length ${}$, angle ${}°$", real(length), real(angle.to_degrees()))
    };
    let mut lines = vec![polar("z", z_length, z_angle), polar("w", w_length, w_angle)];
    // The product starts out hidden under z, so that it is seen to turn away from there.
    let (length, angle) = product.map_or((z_length, z_angle), Complex64::to_polar);
    if product.is_some() {
        plane.items.push(Item::Turn { from: z_angle, to: angle, radius: 0.6, tone: Tone::Second });
        plane.items.push(arm(1002, length, angle, "𝑧𝑤", Tone::Active));
        lines.push(polar("zw", length, angle));
    } else {
        plane.items.push(Item::Turn { from: 0.0, to: w_angle, radius: 0.35, tone: Tone::Second });
        plane.items.push(arm(1002, length, angle, "", Tone::First));
    }
    Stage::row(
        1.0,
        vec![Stage::panel("The complex plane", 1.2, plane), Stage::panel("", 0.8, Formula(lines))],
    )
}

/// The hand at ωᵏ, with the powers up to `reached` found.
fn walking(n: usize, k: usize, reached: usize) -> Stage {
    let turn =
        Item::Turn { from: angle(k - 1, n), to: angle(k, n), radius: 0.55, tone: Tone::Active };
    let tone = |j| {
        if j == k % n {
            Tone::Active
        } else if j <= reached {
            Tone::Plain
        } else {
            Tone::Muted
        }
    };
    circle_and_table(n, k % n, tone, vec![turn, hand(angle(k, n), String::new(), Tone::Active)])
}

fn diameter(k: usize, n: usize, tone: Tone) -> Item {
    let z = root(n, k, Sign::Plus);
    Item::Line { from: place(z), to: place(-z), tone }
}

fn pairing(n: usize, k: usize) -> Stage {
    let tone = |j: usize| match j % (n / 2) {
        pair if pair == k => Tone::Active,
        pair if pair > k => Tone::Plain,
        _ => half_tone(j, n),
    };
    let diameters =
        (0..=k).map(|j| diameter(j, n, if j == k { Tone::Active } else { Tone::Muted }));
    circle_and_table(n, k, tone, diameters.collect())
}

fn half_tone(k: usize, count: usize) -> Tone {
    match count % 2 {
        0 if k < count / 2 => Tone::First,
        0 => Tone::Second,
        _ => Tone::Plain,
    }
}

/// A round on `count` of the `n` roots, with the first `squared` of them and their partners moved.
fn squaring(n: usize, count: usize, squared: usize) -> Stage {
    let distinct = if count.is_multiple_of(2) { count / 2 } else { count };
    let tone = |k: usize| match (k % distinct + 1).cmp(&squared) {
        std::cmp::Ordering::Less => Tone::Settled,
        std::cmp::Ordering::Equal => Tone::Active,
        std::cmp::Ordering::Greater => half_tone(k, count),
    };
    let exponent = |k: usize| k * n / count;
    let point = |k: usize| {
        if k % distinct < squared {
            let label = if k < distinct { root_label(2 * exponent(k) % n) } else { String::new() };
            Item::Orbiter {
                id: count * 100 + k,
                radius: 1.0,
                angle: angle(2 * k, count),
                label,
                tone: tone(k),
                arm: tone(k) == Tone::Active,
            }
        } else {
            Item::Orbiter {
                id: count * 100 + k,
                radius: 1.0,
                angle: angle(k, count),
                label: root_label(exponent(k)),
                tone: tone(k),
                arm: true,
            }
        }
    };
    let side = |moved: bool| {
        let stays = |k: usize| on_circle(k, angle(k, count), root_label(exponent(k)), tone(k));
        let mut plane = unit_circle((0..count).map(|k| if moved { point(k) } else { stays(k) }));
        if !moved && count.is_multiple_of(2) {
            plane.items.extend((0..distinct).map(|k| {
                diameter(k, count, if tone(k) == Tone::Active { Tone::Active } else { Tone::Muted })
            }));
        }
        plane
    };
    Stage::row(
        1.0,
        vec![
            Stage::panel("The points x", 1.0, side(false)),
            Stage::panel("Each moves to its square", 1.0, side(true)),
        ],
    )
}

fn integers(squared: bool) -> Stage {
    let dot = |(id, x): (usize, f64)| {
        let at = if squared { x * x } else { x };
        let tone = if x > 0.0 { Tone::First } else { Tone::Second };
        let label = if squared && x < 0.0 { String::new() } else { real(at) };
        Item::Dot { id, at: (at, 0.0), label, tone: if squared { Tone::Active } else { tone } }
    };
    let mut plane = Plane::around([(-4.0, -2.0), (9.5, 2.0)]);
    plane.items = [-3.0, -2.0, -1.0, 1.0, 2.0, 3.0].into_iter().enumerate().map(dot).collect();
    plane.items.extend(
        [1.0, 2.0, 3.0]
            .map(|radius| Item::Turn { from: 0.0, to: PI, radius, tone: Tone::Muted })
            .into_iter()
            .filter(|_| !squared),
    );
    plane.view[1].1 = 3.2;
    Stage::panel("Real numbers pair up only once", 1.0, plane)
}

/// ω⁰, ω^stride, ω^(2·stride), and so on: `n` of them.
fn powers(n: usize, stride: usize) -> Vec<Complex64> {
    (0..n).map(|k| root(n, k * stride, Sign::Plus)).collect()
}

fn sum_of_powers(n: usize, stride: usize, shown: usize) -> Plane {
    let terms = powers(n, stride);
    let sums: Vec<_> = (1..=n).map(|k| roots::sum(&terms[..k], &mut Silent)).collect();
    head_to_tail(&sums, shown, Rounding::UNIT.complex(sums[shown - 1]))
}

fn matrices(n: usize, lit: Option<(usize, usize)>, beside: Option<Stage>) -> Stage {
    let dials = |title, turning: f64, tone: &dyn Fn(usize, usize) -> Tone| {
        let dial = |j, k| (Entry::Dial((turning * angle(j * k % n, n)) as f32), tone(j, k));
        let numbers: Vec<_> = (0..n).map(|k| k.to_string()).collect();
        Stage::panel(title, 1.0, Grid::new(n, n, dial).named(numbers.clone(), numbers))
    };
    let (row, column) = lit.unzip();
    let forward = dials("F: the powers of ω", 1.0, &|j, _| {
        if row == Some(j) { Tone::First } else { Tone::Plain }
    });
    let backward = dials("G: the powers of its inverse", -1.0, &|_, k| {
        if column == Some(k) { Tone::Second } else { Tone::Plain }
    });
    Stage::row(1.0, [forward, backward].into_iter().chain(beside).collect())
}
