use crate::shared::keys::sorted_keys;
use cleave_engine::prelude::*;

pub(super) const FIVE_WIRES: Challenge = Challenge {
    id: "five-wires",
    goal: "Sort 5 wires with 9 comparators.",
    start: "sorting-network?method=custom&a=5,4,3,2,1&b=",
    answer: "b",
    fixed: &[],
    judge: |script| {
        sorted_keys(script, 5)?;
        let size = script.playback.timeline().total(Op::Comparison);
        if !script.is_true("sorts") {
            Err(format!("With {}, it does not sort yet.", plural(size, "comparator")))
        } else if size > 9 {
            Err(format!("It sorts, but with {size} comparators."))
        } else {
            Ok(())
        }
    },
};
