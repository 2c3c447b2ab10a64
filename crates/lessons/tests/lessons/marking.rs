//! Answers that are easy to mark wrongly.

use super::open;
use cleave_lessons::{Link, Round, Run};

fn round(link: &str) -> (Run, Round) {
    Round::open(&Link::parse(link)).unwrap()
}

fn is_right((run, round): &(Run, Round), index: usize, text: &str) -> bool {
    round.judge(run, index, text).unwrap().is_right
}

#[test]
fn a_subscript_or_a_capital_that_is_part_of_a_key_counts() {
    let subscripted = round("merge-sort?a=x₃,x₁,x₂,x₄&seed=1");
    assert_eq!(["x₁", "x₃", "x"].map(|text| is_right(&subscripted, 1, text)), [true, false, false]);
    let capitals = round("merge-sort?method=merge&a=a&b=A&seed=1");
    assert_eq!(["A", "a"].map(|text| is_right(&capitals, 0, text)), [true, false]);
    assert!(is_right(&round("merge-sort?method=merge&a=S&b=T&seed=1"), 0, "s"));
}

#[test]
fn in_a_merge_only_the_left_of_two_equal_keys_is_right() {
    let tied = round("merge-sort?method=merge&a=1,2,2&b=1,2,2&seed=1");
    let clicked = |slot| is_right(&tied, 0, tied.1.picked(0, slot).unwrap());
    assert_eq!([0, 3].map(clicked), [true, false]);
}

#[test]
fn the_tolerance_follows_the_size_of_the_values() {
    let small = round("fft?a=0.001,0.002,0.003,0.004&seed=1");
    let answers = ["0.001, 0.003", "0, 0", "0.002, 0.004"];
    assert_eq!(answers.map(|text| is_right(&small, 0, text)), [true, false, false]);

    // Step 10 turns input 1 by an eighth of the circle.
    let large = open("fft?method=direct&a=0,1000,0,0,0,0,0,0").script().playback.questions(10);
    let answers = ["707+707i", "700+707i"];
    assert_eq!(answers.map(|text| large[0].answer.accepts(text).unwrap()), [true, false]);

    let fraction =
        open("interpolation?method=horner&a=1,1/3000&b=2").script().playback.questions(1);
    let answers = ["0.00033", "0"];
    assert_eq!(answers.map(|text| fraction[0].answer.accepts(text).unwrap()), [true, false]);
}

#[test]
fn a_diagnosis_names_the_students_answer() {
    let (run, round) = round("polynomial?seed=7");
    let explanation = round.judge(&run, 2, "30").unwrap().explanation.plain();
    assert!(
        explanation.starts_with("The answer is 17. Your answer, 30, is the whole square."),
        "{explanation}"
    );
}

#[test]
fn answers_are_given_in_full_and_accepted_however_long() {
    for (link, least_digits) in [("power?a=2&b=200&seed=1", 16), ("power?a=99999&b=64&seed=1", 101)]
    {
        let played @ (run, round) = &round(link);
        let mut longest = 0;
        for index in 0..round.total() {
            let solution = round.solution(run, index).unwrap().plain();
            let answer = solution.split('.').next().unwrap();
            assert!(is_right(played, index, answer), "{link}: {answer}");
            longest = longest.max(answer.len());
        }
        assert!(longest >= least_digits, "{link}: {longest}");
    }
}
