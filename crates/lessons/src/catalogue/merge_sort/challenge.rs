use crate::shared::keys::sorted_keys;
use cleave_engine::prelude::*;

pub(super) const WORST_MERGE: Challenge = Challenge {
    id: "worst-merge",
    goal: "Find 8 keys that make merge sort do 17 comparisons.",
    start: "merge-sort?a=1,2,3,4,5,6,7,8",
    answer: "a",
    fixed: &[],
    judge: |script| {
        sorted_keys(script, 8)?;
        match script.playback.timeline().total(Op::Comparison) {
            17 => Ok(()),
            comparisons => Err(format!("These take {}.", plural(comparisons, "comparison"))),
        }
    },
};
