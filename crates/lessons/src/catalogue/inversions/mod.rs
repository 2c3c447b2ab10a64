mod figure;
mod practice;
mod proofs;
mod rounds;
mod story;

use crate::shared::keys::{Keys, random_keys};
use crate::shared::keys_in_all_splits;
use crate::shared::recursion::Recursing;
use cleave_algorithms::inversions;
use cleave_engine::prelude::*;

const RACE: &str = "lab?family=inversions";

pub(super) static LESSON: Lesson = Lesson {
    id: "inversions",
    title: "Counting inversions",
    summary: "Count the pairs that are out of order, many at a time.",
    texts: texts!("inversions"),
    poster: "step=50",
    race: RACE,
    keys: &[],
    challenges: &[],
    showing: Showing::with(&[Aside::Tree, Aside::Code, Aside::Counters])
        .written_at("code?task=inversions"),
    methods: &[Method {
        id: "divide",
        title: "Divide",
        fields: &[Field::long("a", "Keys")],
        examples: &[
            ("Eight keys", "a=5,3,8,1,7,2,6,4"),
            ("Best case: sorted keys have none", "a=1,2,3,4,5,6,7,8"),
            ("Every pair is one, yet it costs no more", "a=8,7,6,5,4,3,2,1"),
            ("Worst case: every merge interleaves", "a=1,5,3,7,2,6,4,8"),
            ("Trap: equal keys are no inversion", "a=2,3,1,2,3,1,2"),
        ],
        limit: 1024,
        race: Some(RACE),
        practice: |random| random_keys(7, random),
        random: random_keys,
        start,
    }],
};

const LISTING: &str = r#"
split  | SortAndCount($A$):
single |   if $A$ is one key: return 0
split  |   $L ←$ SortAndCount(left half)
split  |   $R ←$ SortAndCount(right half)
merge  |   $C ← 0$; **while** both halves have keys:
left   |     if left’s first $≤$ right’s first: take it
cross  |     else: $C ← C +$ the keys left on the left
right  |       take right’s first
return |   take the rest; return $L + R + C$"#;

fn start(input: &mut Input) -> Result<Script, InputError> {
    let keys = Keys::read(input)?;
    let n = keys.len();
    let mut trace = Trace::default();
    let total = inversions::by_merging(&mut keys.tokens(), &mut trace);
    let most = keys_in_all_splits(n) + 1 - n;
    Ok(Script::new(story::Inversions { keys }, trace, LISTING, Value::Exact(total.to_string()))
        .counting(Op::Comparison, Bound::AtMost(most), "as many as merge sort")
        .costing("$T(n) = 2T(n/2) + n = Θ(n log n)$")
        .halving(2, 1))
}
