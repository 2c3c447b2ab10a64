use crate::shared::keys::sorted_keys;
use cleave_engine::prelude::*;

pub(super) const DEFEAT_MEDIAN: Challenge = Challenge {
    id: "defeat-median",
    goal: "Defeat median-of-three: find 8 different keys that drive quicksort’s stack 5 calls \
           deep.",
    start: "quicksort?a=1,2,3,4,5,6,7,8&pivot=median3",
    answer: "a",
    fixed: &["pivot", "view"],
    judge: |script| {
        if sorted_keys(script, 8)?.windows(2).any(|pair| pair[0] == pair[1]) {
            return Err("Two of these keys are equal.".into());
        }
        match script.playback.timeline().levels(usize::MAX) {
            5.. => Ok(()),
            depth => Err(format!("These reach a depth of {depth}.")),
        }
    },
};
