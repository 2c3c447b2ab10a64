//! No number in a chapter goes unchecked. Every equation between numbers is worked out, in the
//! text and in the captions, and every other number above 9 is in a phrase that is computed here,
//! unless it is listed as one that claims nothing.

use super::arithmetic::{Side, formulas, spelt};
use super::chapters::{figures, states};
use super::{open, total};
use cleave_algorithms::Silent;
use cleave_algorithms::matrix::STRASSEN;
use cleave_algorithms::polynomial::schoolbook;
use cleave_lessons::{Text, grouped, lessons};

/// The inputs of examples and exercises, and the base in which we write.
const CHOSEN: &[(&str, &[&str])] = &[
    ("merge-sort", &["Take 16 keys", "64 random keys, then 128"]),
    ("recurrence", &["1/5 and 7/10"]),
    ("binary-search", &["1,000 random"]),
    ("power", &["x^(20)", "x^(10)", "31 with 32", "31 and 32"]),
    ("bisection", &["10 times smaller", "10^(−6)"]),
    ("quicksort", &["for 12 keys"]),
    ("selection", &["of 15 keys", "1,000 random"]),
    ("closest-pair", &["1,000 random"]),
    ("simple-sorts", &["200 random", "10 and 256"]),
    ("polynomial", &["16, 32 and 64"]),
    ("matrix", &["size 16"]),
    ("roots-of-unity", &["help for 12", "For 16 roots"]),
    ("fft", &["10x^(5)", "10y^(2)", "n=256"]),
    (
        "integer",
        &[
            "x=10",
            "base 10 or",
            "10^(m)",
            "10^(2m)",
            "87 × 96",
            "10 and 1000",
            "2^(32)",
            "32 and 128",
            "999999 + 1",
            "odulo 17",
            "With 17 as",
            "here 16",
        ],
    ),
    ("hadamard", &["n=256"]),
    ("fourier", &["n=16"]),
];

/// From the literature, which no test here can check.
const PUBLISHED: &[(&str, &[&str])] =
    &[("matrix", &["of 1969", "below 2.372"]), ("integer", &["of 1971", "in 2007", "in 2019"])];

/// Checks each pair of neighbouring sides that can be worked out, and returns those sides.
pub(super) fn checked_sides(text: &Text, place: &str) -> Vec<String> {
    let mut checked = Vec::new();
    for formula in formulas(text) {
        for pair in formula.windows(2) {
            let (left, right): (&Side, &Side) = (&pair[0], &pair[1]);
            let Some((one, other)) = left.value().zip(right.value()) else { continue };
            if left.has_x() != right.has_x() {
                continue;
            }
            let tolerance = match right.relation {
                '=' => 1e-9 * one.norm(),
                '≈' => right.rounding(),
                _ => continue,
            };
            assert!(
                (one - other).norm() <= tolerance,
                "{place}: {} is {one}, not {}",
                left.text,
                right.text
            );
            checked.extend([left.text.clone(), right.text.clone()]);
        }
    }
    checked
}

/// The least of the sizes that the figures offer at which one way to multiply beats the others.
fn first_win(method: &str, others: &[&str]) -> usize {
    let operations = |method: &str, n: usize| -> usize {
        let ones = vec!["1"; n].join(",");
        let run = open(&format!("polynomial?method={method}&a={ones}&b={ones}"));
        run.counters(run.last_step()).iter().map(|counter| counter.count).sum()
    };
    let wins = |&n: &usize| others.iter().all(|other| operations(method, n) < operations(other, n));
    [4, 8, 16, 32, 64].into_iter().find(wins).unwrap()
}

fn fewest_comparisons_in_quicksort(n: usize) -> usize {
    let with = |smaller| {
        n - 1
            + fewest_comparisons_in_quicksort(smaller)
            + fewest_comparisons_in_quicksort(n - 1 - smaller)
    };
    (0..n).map(with).min().unwrap_or(0)
}

/// Phrases of the chapters, with their numbers found in another way.
fn computed_phrases() -> Vec<(&'static str, String)> {
    let count = |link: &str, counter: &str| total(&open(link), counter);
    let factor_sums: usize = STRASSEN.products.iter().flatten().map(|sum| sum.len() - 1).sum();
    let block_sums: usize = STRASSEN.quadrants.iter().map(|sum| sum.len() - 1).sum();
    let (low_by_high, high_by_low) =
        (schoolbook(&[1, 2], &[7, 8], &mut Silent), schoolbook(&[3, 4], &[5, 6], &mut Silent));
    let mixed: Vec<i32> =
        low_by_high.iter().zip(high_by_low).map(|(one, other)| one + other).collect();
    let fifteenth = count("power?a=2&b=15", "multiplications");
    vec![
        (
            "merge-sort",
            format!("that costs {}", count("merge-sort?a=1,5,3,7,2,6,4,8", "comparisons")),
        ),
        (
            "power",
            format!(
                "takes {} multiplications",
                count("power?method=repeated&a=2&b=20", "multiplications")
            ),
        ),
        (
            "power",
            format!("{} multiplications for the 15th", ["five", "six", "seven"][fifteenth - 5]),
        ),
        ("quicksort", format!("in {} comparisons", fewest_comparisons_in_quicksort(9))),
        ("quicksort", format!("make it {}", count("quicksort?a=1,2,3,4,5,6,7,8,9", "comparisons"))),
        (
            "sorting-network",
            format!("{} layers for {} keys", (1..=10).sum::<usize>(), grouped(1 << 10)),
        ),
        ("sorting-network", format!("the {} comparators", count("sorting-network", "comparisons"))),
        (
            "polynomial",
            format!("wins at {}, and is far ahead at 64", first_win("karatsuba", &["four-way"])),
        ),
        ("polynomial", format!("leaves ${}+{}x+{}x^(2)$", mixed[0], mixed[1], mixed[2])),
        (
            "matrix",
            format!(
                "takes {factor_sums} additions or subtractions of blocks, and the four sums above \
                 take {block_sums} more"
            ),
        ),
        ("roots-of-unity", format!("{}° and {}°", 360 / 8, 3 * 360 / 8)),
        ("roots-of-unity", format!("With 12 roots it stops at {}", 12 >> 12_u32.trailing_zeros())),
        ("fft", format!("cheapest at $n={}$", first_win("fft", &["schoolbook", "karatsuba"]))),
        (
            "integer",
            format!(
                "The number {} is the polynomial $x^(2)+2x+3$",
                [1, 2, 3].iter().fold(0, |value, digit| 10 * value + digit)
            ),
        ),
        ("integer", format!("as large as ${}n$", 9 * 9)),
        ("integer", format!("$2·{}≡1$", (1..17).find(|inverse| 2 * inverse % 17 == 1).unwrap())),
        ("lower-bound", format!("which have {} orders", 4 * 3 * 2)),
        ("lower-bound", format!("From {} orders you are left with at least {}", 4 * 3 * 2, 4 * 3)),
    ]
}

#[test]
fn every_equation_in_a_caption_holds() {
    let mut checked = 0;
    for (lesson, _, proof) in figures() {
        for run in states(lesson, proof) {
            checked += checked_sides(&run.scene(0).narration, &run.link(0).to_string()).len();
        }
    }
    assert!(checked > 1000, "only {checked} sides were checked");
}

#[test]
fn every_number_in_a_chapter_is_checked() {
    let mut phrases = computed_phrases();
    for (lesson, listed) in CHOSEN.iter().chain(PUBLISHED) {
        phrases.extend(listed.iter().map(|&phrase| (*lesson, phrase.to_owned())));
    }
    let mut unchecked = Vec::new();
    for lesson in lessons() {
        let mut text = spelt(&lesson.article());
        let mut known = checked_sides(&lesson.article(), lesson.id);
        for (_, phrase) in phrases.iter().filter(|(id, _)| *id == lesson.id) {
            assert!(text.contains(phrase), "{} does not say “{phrase}”", lesson.id);
            known.push(phrase.clone());
        }
        known.sort_by_key(|phrase| std::cmp::Reverse(phrase.len()));
        for phrase in known.iter().filter(|phrase| phrase.len() > 1) {
            text = text.replace(phrase, " ");
        }
        let words: Vec<_> = text.split(' ').collect();
        for (index, word) in words.iter().enumerate() {
            if word.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_digit)) {
                unchecked.push(format!(
                    "{}: {}",
                    lesson.id,
                    words[index.saturating_sub(2)..words.len().min(index + 3)].join(" ")
                ));
            }
        }
    }
    assert!(unchecked.is_empty(), "{}", unchecked.join("\n"));
}
