use cleave_engine::prelude::*;

pub(super) const REPAIR_STRASSEN: Challenge = Challenge {
    id: "repair-strassen",
    goal: "Repair a Strassen scheme that has one wrong sign.",
    start: "matrix?view=why&fault=13&step=end",
    answer: "flip",
    fixed: &["view", "fault"],
    judge: |script| {
        if script.is_true("correct") { Ok(()) } else { Err("Terms are still left over.".into()) }
    },
};
