//! What released links show, which every later release must show too.

use super::cases::{agree, to_json};
use cleave_lessons::{Link, Round, Run};
use serde_json::{Map, Value as Json, json};

/// The fields of `window.cleave.state()` that the fixture records.
fn state(link: &Link) -> Json {
    let (run, step, practice) = if link.get("mode") == Some("practice") {
        let (run, round) = Round::open(link).unwrap();
        let practice = json!({ "total": round.total(), "asked": 0, "correct": 0 });
        (run, round.steps(0).unwrap().0, practice)
    } else {
        let (run, step) = Run::open(link).unwrap();
        (run, step, Json::Null)
    };
    let counts: Map<_, _> =
        run.counters(step).iter().map(|each| (each.name.into(), each.count.into())).collect();
    let facts: Map<_, _> =
        run.facts().iter().map(|(name, value)| (name.to_string(), to_json(value))).collect();
    json!({
        "step": step,
        "steps": run.last_step(),
        "counts": counts,
        "facts": facts,
        "result": run.result(step).map(to_json),
        "practice": practice,
    })
}

#[test]
fn every_released_link_shows_what_it_did() {
    let fixture: Json = serde_json::from_str(include_str!("../../fixtures/released.json")).unwrap();
    let cases = fixture["links"].as_array().unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let now = state(&Link::parse(case["link"].as_str().unwrap()));
        assert!(agree(&now, &case["state"]), "{case} now shows {now}");
    }
}
