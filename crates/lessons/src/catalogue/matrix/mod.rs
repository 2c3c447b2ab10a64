mod blocks;
mod challenge;
mod naive;
mod notation;
mod practice;
mod proofs;
mod rounds;
mod why;

use crate::shared::recursion::Recursing;
use crate::shared::small_numbers;
use cleave_algorithms::Silent;
use cleave_algorithms::matrix::{self, BLOCKS, Matrix, STRASSEN, Scheme};
use cleave_engine::prelude::*;
use cleave_figure::Words;
use cleave_figure::grid::{Entry, Grid};
use cleave_text::algebra::label;

const LIMIT: usize = 16;
const KEYS: [&str; 2] = ["a", "b"];

const RACE: &str = "lab?family=matrix";

pub(super) static LESSON: Lesson = Lesson {
    id: "matrix",
    title: "Multiplying matrices",
    summary: "Strassen’s seven products of blocks, and the terms that cancel to make them work.",
    texts: texts!("matrix"),
    poster: "step=102",
    race: RACE,
    keys: &["flip", "fault"],
    challenges: &[challenge::REPAIR_STRASSEN],
    showing: Showing::with(&[Aside::Counters])
        .written_at("code?task=matrix")
        .in_order(&["naive", "blocks", "strassen"])
        .in_outline(),
    methods: &[
        Method {
            id: "strassen",
            title: "Strassen",
            fields: &[
                A,
                B,
                Field::view("view", "View", &[("run", "the run"), ("why", "multiplied out")]),
            ],
            examples: &[
                FOUR_BY_FOUR,
                TWO_BY_TWO,
                JUST_TOO_LARGE,
                OBLONG,
                ("The products multiplied out", "view=why"),
                ("Trap: minus signs in M6 and M7", "view=why&flip=19,23"),
            ],
            limit: LIMIT,
            race: Some(RACE),
            practice: practice::small_matrices,
            random: random_matrices,
            start: strassen,
        },
        Method {
            id: "naive",
            title: "Naive",
            fields: &[A, B],
            examples: EXAMPLES,
            limit: LIMIT,
            race: Some(RACE),
            practice: practice::small_matrices,
            random: random_matrices,
            start: naive,
        },
        Method {
            id: "blocks",
            title: "Eight blocks",
            fields: &[A, B],
            examples: EXAMPLES,
            limit: LIMIT,
            race: Some("lab?family=matrix&methods=naive,blocks,strassen"),
            practice: practice::small_matrices,
            random: random_matrices,
            start: |input| by_blocks(input, &BLOCKS),
        },
    ],
};

const A: Field = Field::long("a", "A");
const B: Field = Field::long("b", "B");
const FOUR_BY_FOUR: (&str, &str) =
    ("Four by four", "a=1 2 0 1; 3 1 2 0; 0 4 1 2; 2 0 3 1&b=2 1 0 3; 1 0 2 1; 3 2 1 0; 0 1 4 2");
const TWO_BY_TWO: (&str, &str) = ("Two by two, to follow by hand", "a=1 2; 3 4&b=5 6; 7 8");
const JUST_TOO_LARGE: (&str, &str) =
    ("Worst case: just past a power of 2", "a=1 2 3; 4 5 6; 7 8 9&b=9 8 7; 6 5 4; 3 2 1");
const OBLONG: (&str, &str) = ("Not square, with fractions", "a=1/2 -1&b=2 0; 1 1/3");

const EXAMPLES: &[(&str, &str)] = &[FOUR_BY_FOUR, TWO_BY_TWO, JUST_TOO_LARGE, OBLONG];

const NAIVE: &str = r#"
    first | for each row $i$ and column $j$:
    first |   $c_(ij) ← a_(i0) b_(0j)$
    term  |   for $k ← 1$ to $n − 1$:
    term  |     $c_(ij) ← c_(ij) + a_(ik) b_(kj)$"#;

const BY_BLOCKS: &str = r#"
    split   | Multiply($A, B$):
    single  |   if $n = 1$: return $ab$
    split   |   cut $A$ and $B$ into four blocks each
    factors |   for each of the products $M_k$:
    factors |     Multiply its two factors
    0       |   $C_11 ← M_1 + M_2$
    1       |   $C_12 ← M_3 + M_4$
    2       |   $C_21 ← M_5 + M_6$
    3       |   $C_22 ← M_7 + M_8$"#;

const BY_STRASSEN: &str = r#"
    split   | Multiply($A, B$):
    single  |   if $n = 1$: return $ab$
    split   |   cut $A$ and $B$ into four blocks each
    factors |   for each of the products $M_k$:
    factors |     form its two factors, and Multiply them
    0       |   $C_11 ← M_1 + M_4 − M_5 + M_7$
    1       |   $C_12 ← M_3 + M_5$
    2       |   $C_21 ← M_2 + M_4$
    3       |   $C_22 ← M_1 − M_2 + M_3 + M_6$"#;

fn factors(input: &mut Input) -> Result<[Matrix<Exact>; 2], InputError> {
    let a = input.read("a", |typed| read::matrix(typed, LIMIT))?;
    let b = input.read("b", |typed| read::matrix(typed, LIMIT))?;
    if a.shape().1 != b.shape().0 {
        let (columns, rows) = (plural(a.shape().1, "column"), plural(b.shape().0, "row"));
        return Err(InputError::new(
            "b",
            format!(
                "The shapes do not fit: A has {columns} and B has {rows}. These must be equal."
            ),
        ));
    }
    Ok([a, b])
}

fn rows(matrix: &Matrix<Exact>) -> Value {
    let (rows, columns) = matrix.shape();
    Value::List(
        (0..rows)
            .map(|i| Value::List((0..columns).map(|j| Value::exact(&matrix[(i, j)])).collect()))
            .collect(),
    )
}

fn naive(input: &mut Input) -> Result<Script, InputError> {
    let ([a, b], mut trace) = (factors(input)?, Trace::default());
    let c = matrix::naive(&a, &b, &mut trace);
    let entries = c.shape().0 * c.shape().1;
    let inner = a.shape().1;
    let result = rows(&c);
    let script = Script::new(naive::Naive { a, b, c }, trace, NAIVE, result)
        .counting(
            Op::Multiplication,
            Bound::Exactly(entries * inner),
            "$n$ for each entry: $n^3$ if square",
        )
        .counting(Op::Addition, Bound::Exactly(entries * (inner - 1)), "$n − 1$ for each entry")
        .costing("$n^2$ entries of $Θ(n)$ each: $Θ(n^3)$");
    Ok(script.carrying("Does cutting into blocks help?", "matrix?method=blocks", input, &KEYS))
}

fn strassen(input: &mut Input) -> Result<Script, InputError> {
    if input.is("view", "run") {
        return by_blocks(input, &STRASSEN);
    }
    let [a, b] = factors(input)?;
    let flips = input
        .read("flip", |typed| read::whole_numbers(typed, "A sign’s number", 0..=why::SIGNS - 1))?;
    let fault = input.read_optional("fault", |typed| {
        read::whole_number(typed, "A sign’s number", 0..=why::SIGNS - 1)
    })?;
    input.notes.push(
        "This view works with symbols, so it holds for any A and B. It counts operations on \
         blocks."
            .into(),
    );
    let product = rows(&matrix::by_blocks(&a, &b, &STRASSEN, &mut Silent));
    Ok(why::script(flips, fault, product).carrying("Back to the run", "matrix", input, &KEYS))
}

fn by_blocks(input: &mut Input, scheme: &'static Scheme) -> Result<Script, InputError> {
    let ([a, b], mut trace) = (factors(input)?, Trace::default());
    let c = matrix::by_blocks(&a, &b, scheme, &mut trace);
    let shapes = [a.shape(), b.shape(), c.shape()];
    let n = shapes[0].0.max(shapes[0].1).max(shapes[1].1).next_power_of_two();
    if shapes[..2] != [(n, n); 2] {
        input.notes.push(format!(
            "**Padded with zeros to {n} × {n}.** The result is cut back to {} × {}.",
            shapes[2].0, shapes[2].1
        ));
    }
    let leaves = scheme.products.len().pow(n.ilog2());
    let script = |listing| Script::new(blocks::Blocks { scheme, shapes }, trace, listing, rows(&c));
    Ok(if *scheme == STRASSEN {
        let script = script(BY_STRASSEN)
            .counting(Op::Multiplication, Bound::Exactly(leaves), "$7^(log_2 n)$")
            .counting(Op::Addition, Bound::Exactly(6 * (leaves - n * n)), "$6(7^(log_2 n) − n^2)$")
            .costing("$T(n) = 7T(n/2) + n^2 = Θ(n^(log_2 7))$, with $log_2 7 ≈ 2.807$")
            .halving(7, 2);
        script.carrying("Why seven products are enough", "matrix?view=why", input, &KEYS)
    } else {
        let script = script(BY_BLOCKS)
            .counting(Op::Multiplication, Bound::Exactly(leaves), "$8^(log_2 n) = n^3$")
            .counting(Op::Addition, Bound::Exactly(leaves - n * n), "$n^3 − n^2$")
            .costing("$T(n) = 8T(n/2) + n^2 = Θ(n^3)$")
            .halving(8, 2);
        script.carrying("Seven products are enough", "matrix", input, &KEYS)
    })
}

fn random_matrices(n: usize, random: &mut Random) -> Edit {
    let mut matrix = || {
        (0..n).map(|_| small_numbers(n, random).replace(',', " ")).collect::<Vec<_>>().join("; ")
    };
    vec![("a", matrix()), ("b", matrix())]
}

fn grid(matrix: &Matrix<Exact>, tone: impl Fn(usize, usize) -> Tone) -> Grid {
    Grid::new(matrix.shape().0, matrix.shape().1, |i, j| {
        (Entry::Text(Words::from(label(&matrix[(i, j)]))), tone(i, j))
    })
}
