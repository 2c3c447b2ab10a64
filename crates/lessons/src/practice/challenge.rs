//! Goals that the student reaches by changing the input, checked by running the algorithm.

use crate::link::Link;
use crate::run::Run;
use crate::text::numbers::plural;
use crate::value::Value;
use cleave_algorithms::Op;

const NOT_OWN: &str = "This input was given to you. Find one of your own.";

#[non_exhaustive]
pub struct Challenge {
    pub id: &'static str,
    pub goal: &'static str,
    /// The link that it starts from.
    start: &'static str,
    /// The setting that the student changes. An example's value for it is no answer.
    answer: &'static str,
    /// Settings that must stay as they are in that link.
    fixed: &'static [&'static str],
    /// How the run falls short, if it does.
    shortfall: fn(&Run) -> Option<String>,
}

pub static CHALLENGES: [Challenge; 4] = [
    Challenge {
        id: "worst-merge",
        goal: "Find 8 keys that make merge sort do 17 comparisons.",
        start: "merge-sort?a=1,2,3,4,5,6,7,8",
        answer: "a",
        fixed: &["method"],
        shortfall: |run| {
            let comparisons = run.timeline().total(Op::Comparison);
            wrong_length(run, 8).or((comparisons != 17)
                .then(|| format!("These take {}.", plural(comparisons, "comparison"))))
        },
    },
    Challenge {
        id: "defeat-median",
        goal: "Defeat median-of-three: find 8 different keys that drive quicksort’s stack 5 calls deep.",
        start: "quicksort?a=1,2,3,4,5,6,7,8&pivot=median3",
        answer: "a",
        fixed: &["pivot", "view"],
        shortfall: |run| {
            let has_ties = keys(run).windows(2).any(|pair| pair[0] == pair[1]);
            let depth = run.timeline().levels(run.last_step());
            let shallow = (depth < 5).then(|| format!("These reach a depth of {depth}."));
            wrong_length(run, 8)
                .or(has_ties.then(|| "Two of these keys are equal.".into()))
                .or(shallow)
        },
    },
    Challenge {
        id: "five-wires",
        goal: "Sort 5 wires with 9 comparators.",
        start: "sorting-network?method=custom&a=5,4,3,2,1&b=",
        answer: "b",
        fixed: &["method"],
        shortfall: |run| {
            let size = run.timeline().total(Op::Comparison);
            let fails = (!is_true(run, "sorts"))
                .then(|| format!("With {}, it does not sort yet.", plural(size, "comparator")));
            wrong_length(run, 5)
                .or(fails)
                .or((size > 9).then(|| format!("It sorts, but with {size} comparators.")))
        },
    },
    Challenge {
        id: "repair-strassen",
        goal: "Repair a Strassen scheme that has one wrong sign.",
        start: "matrix?view=why&fault=13&step=end",
        answer: "flip",
        fixed: &["method", "view", "fault"],
        shortfall: |run| (!is_true(run, "correct")).then(|| "Terms are still left over.".into()),
    },
];

impl Challenge {
    pub fn start(&self) -> Link {
        Link::parse(self.start)
    }

    /// Whether a run meets the goal, or else what it lacks.
    pub fn check(&self, run: &Run) -> Result<(), String> {
        let (start, link) = (self.start(), run.link(0));
        let is_kept = |key: &&str| match *key {
            "method" => {
                run.lesson().method(&start).is_ok_and(|method| method.id == run.method().id)
            }
            key => run.method().text(&link, key) == run.method().text(&start, key),
        };
        if link.lesson() != start.lesson() || !self.fixed.iter().all(is_kept) {
            return Err("Keep the challenge’s own method and options.".into());
        }
        if let Some(shortfall) = (self.shortfall)(run) {
            return Err(shortfall);
        }
        if link.get(self.answer).is_none() { Err(NOT_OWN.into()) } else { Ok(()) }
    }

    /// As [`check`](Self::check), for a student who was last handed the input of `supplied`.
    pub fn check_own(&self, run: &Run, supplied: &Link) -> Result<(), String> {
        self.check(run)?;
        let link = run.link(0);
        let [given, supplied] = [&link, supplied].map(|link| link.get(self.answer).map(str::trim));
        if given == supplied { Err(NOT_OWN.into()) } else { Ok(()) }
    }
}

fn keys(run: &Run) -> &[Value] {
    if let Value::List(keys) = &run.script.result { keys } else { &[] }
}

fn wrong_length(run: &Run, wanted: usize) -> Option<String> {
    (keys(run).len() != wanted)
        .then(|| format!("There must be {wanted} keys, not {}.", keys(run).len()))
}

fn is_true(run: &Run, fact: &str) -> bool {
    run.facts().iter().any(|(name, value)| *name == fact && *value == Value::Bool(true))
}
