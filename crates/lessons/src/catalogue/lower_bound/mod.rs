mod orders;
mod practice;
mod proofs;
mod rounds;
mod story;
mod tree;

use crate::shared::keys_in_all_splits;
use cleave_algorithms::Meter;
use cleave_engine::prelude::*;
use story::{LowerBound, Step};
use tree::{Sort, Tree, questions_needed};

const LIMIT: usize = 5;

pub(super) static LESSON: Lesson = Lesson {
    id: "lower-bound",
    title: "The sorting lower bound",
    summary: "No sort that only compares beats merge sort’s worst case by more than a constant factor.",
    texts: texts!("lower_bound"),
    poster: "step=end",
    race: "lab?family=sorts&methods=merge,quick,bubble,radix",
    keys: &[],
    challenges: &[],
    showing: Showing::with(&[Aside::Counters]),
    methods: &[
        MERGE,
        Method {
            id: "quick",
            title: "Quicksort",
            start: |input| start(input, Sort::Quick),
            ..MERGE
        },
        Method {
            id: "bubble",
            title: "Bubble sort",
            start: |input| start(input, Sort::Bubble),
            ..MERGE
        },
    ],
};

const MERGE: Method = Method {
    id: "merge",
    title: "Merge sort",
    fields: &[Field::short("n", "Keys n")],
    examples: &[
        ("Three keys", "n=3"),
        ("Four keys", "n=4"),
        ("Five keys: none of these meets the bound", "n=5"),
    ],
    limit: LIMIT,
    race: None,
    practice: |_| vec![("n", "4".into())],
    random: |most, random| vec![("n", (2 + random.below(most.max(2) - 1)).to_string())],
    start: |input| start(input, Sort::Merge),
};

const LISTING: &str = r#"
ask    | Tree(the orders still possible):
leaf   |   if the sort stops: it is a leaf
ask    |   see which two keys it compares next
branch |   Tree(those that answer yes)
branch |   Tree(those that answer no)
leaves | $"leaves" ≥ n!$
bound  | $2^("height") ≥ "leaves"$"#;

fn start(input: &mut Input, sort: Sort) -> Result<Script, InputError> {
    let n = input.read("n", |typed| read::whole_number(typed, "The number of keys", 2..=LIMIT))?;
    let tree = Tree::of(sort, n);
    let mut trace = Trace::default();
    visit(&tree, 0, &mut trace);
    trace.push(Step::Leaves);
    trace.push(Step::Bound);

    let orders: usize = (1..=n).product();
    let (worst, name) = match sort {
        Sort::Merge => (keys_in_all_splits(n) + 1 - n, "merge sort"),
        Sort::Quick => (n * (n - 1) / 2, "quicksort"),
        Sort::Bubble => (n * (n - 1) / 2, "bubble sort"),
    };
    let facts =
        [("leaves", tree.leaves()), ("height", tree.height()), ("bound", questions_needed(orders))];
    let result = Value::Exact(tree.height().to_string());
    let script = Script::new(LowerBound { tree, n, name }, trace, LISTING, result)
        .counting(
            Op::Comparison,
            Bound::AtMost(orders * worst),
            format!("{worst} in each of the $n!$ runs"),
        )
        .with_facts(facts.map(|(name, count)| (name, Value::Number(count as f64))))
        .costing("Any such tree has height at least $⌈log_2 n!⌉ = Θ(n log n)$.");
    Ok(Script { has_outline: true, ..script })
}

/// Node `i` is step `i + 1`. Every run that reaches a node makes its comparison.
fn visit(tree: &Tree, index: usize, trace: &mut Trace<Step>) {
    let node = &tree.0[index];
    trace.section(node.orders.len(), |trace| {
        if node.asks.is_some() {
            node.orders.iter().for_each(|_| trace.count(Op::Comparison));
        }
        trace.push(Step::Node(index));
        for &child in &node.children {
            visit(tree, child, trace);
        }
    });
}
