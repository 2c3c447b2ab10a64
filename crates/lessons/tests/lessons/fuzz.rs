//! No input panics. `CLEAVE_FUZZ=20` runs twenty seeds in place of one.

use super::{methods, sample_steps};
use cleave_algorithms::Random;
use cleave_lessons::lab::Race;
use cleave_lessons::{FieldKind, Link, Round, Run, Size, TreeView, file_text};
use std::panic::catch_unwind;

const PIECES: [&str; 42] = [
    "0",
    "1",
    "2",
    "3",
    "7",
    "12",
    "-",
    "+",
    ",",
    ",",
    " ",
    " ",
    ";",
    "\n",
    ".",
    "/",
    "(",
    ")",
    "[",
    "]",
    "^",
    "x",
    "i",
    "e",
    "=",
    "'",
    "²",
    "−",
    "é",
    "😀",
    "$",
    "*",
    ":",
    "n",
    "\t",
    "\"",
    "{",
    "\\",
    "_",
    "999999999",
    "e-99",
    "18446744073709551616",
];
const LINK_PIECES: [&str; 26] = [
    "%",
    "%0A",
    "%FF",
    "%E2%88",
    "&",
    "=",
    "?",
    "#/",
    "0",
    "1",
    "99",
    "-1",
    ",",
    "4294967296",
    "&step=",
    "&seed=",
    "&picks=",
    "&flip=",
    "&fault=",
    "&output=",
    "&frame=",
    "&socket=",
    "&threshold=",
    "&wholeA=",
    "&view=",
    "&a=",
];
const ROOM: Size = Size { width: 900.0, height: 300.0 };

fn seeds() -> impl Iterator<Item = Random> {
    (0..std::env::var("CLEAVE_FUZZ").map_or(1, |count| count.parse().unwrap())).map(Random::new)
}

fn damaged(text: &str, pieces: &[&str], random: &mut Random) -> String {
    let mut parts: Vec<_> =
        text.chars().map(String::from).filter(|_| random.below(16) > 0).collect();
    for _ in 0..=random.below(if text.is_empty() { 7 } else { 2 }) {
        parts.insert(random.below(parts.len() + 1), pieces[random.below(pieces.len())].into());
    }
    parts.concat()
}

/// Whether the link ran. Every way of showing it is tried, and a panic names it.
fn runs(link: &Link, with_round: bool) -> bool {
    let shown = catch_unwind(|| {
        let (run, _) = Run::open(link).ok()?;
        for step in sample_steps(&run, 3) {
            let stage = run.scene(step).stage;
            assert!(!stage.in_words().is_empty());
            drop((
                stage.draw_responsive(ROOM),
                run.chart(step, 0, ROOM),
                run.tree(step, 0, &TreeView::default(), ROOM),
            ));
        }
        if let Some((run, round)) = with_round.then(|| Round::open(link).ok()).flatten() {
            (0..round.total()).for_each(|index| {
                drop((
                    round.prompt(&run, index),
                    round.judge(&run, index, link.get("a").unwrap_or("1")),
                ))
            });
        }
        Some(())
    });
    shown.unwrap_or_else(|_| panic!("{link}")).is_some()
}

#[test]
fn no_text_in_any_box_panics() {
    for mut random in seeds() {
        let mut accepted = 0;
        for (method, link) in methods() {
            for field in
                method.fields.iter().filter(|field| !matches!(field.kind, FieldKind::Choice(_)))
            {
                for round in 0..200 {
                    // Half the texts are damaged examples, which get further than noise does.
                    let mut link = method.example(&link, random.below(method.examples.len()));
                    let text =
                        if round % 2 == 0 { method.text(&link, field.key) } else { String::new() };
                    link.set(field.key, &damaged(&text, &PIECES, &mut random));
                    accepted += usize::from(runs(&link, round % 5 == 0));
                }
            }
        }
        assert!(accepted > 200, "only {accepted} texts ran");
    }
}

#[test]
fn no_link_or_file_panics() {
    for mut random in seeds() {
        let mut accepted = 0;
        for (method, link) in methods() {
            for _ in 0..60 {
                let example =
                    method.example(&link, random.below(method.examples.len())).to_string();
                let (kept, rest) = example.split_at(if random.below(2) == 0 {
                    example.len()
                } else {
                    link.lesson().len()
                });
                let link =
                    Link::parse(&format!("{kept}{}", damaged(rest, &LINK_PIECES, &mut random)));
                assert_eq!(Link::parse(&link.to_string()).get("a"), link.get("a"));
                accepted += usize::from(runs(&link, true));
                drop(Race::open(&Link::parse(&damaged(
                    "lab?family=matrix&methods=naive&max=64&cutoff=8",
                    &LINK_PIECES,
                    &mut random,
                ))));
                drop(file_text(
                    &(0..random.below(9))
                        .map(|_| [0, 0xFF, 0xFE, 0xD8, b'1', b'\n'][random.below(6)])
                        .collect::<Vec<_>>(),
                ));
            }
        }
        assert!(accepted > 200, "only {accepted} links ran");
    }
}
