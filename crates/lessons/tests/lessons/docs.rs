//! The tables in the docs, against the course that they describe.

use super::{link, open};
use cleave_lessons::{CHALLENGES, FieldKind, Lesson, grouped, lab, lessons};

/// Read as the test runs, so that a change to the docs compiles nothing.
fn page(path: &str) -> String {
    std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The rows, as cells, of the table whose heading starts with these words.
fn table<'a>(page: &'a str, heading: &str) -> Vec<Vec<&'a str>> {
    let lines = page.lines().skip_while(|line| !line.starts_with(heading)).skip(2);
    let rows = lines.take_while(|line| line.starts_with('|'));
    rows.map(|row| row.trim_matches('|').split('|').map(str::trim).collect()).collect()
}

fn column<'a>(rows: &[Vec<&'a str>], index: usize) -> Vec<&'a str> {
    rows.iter().map(|row| row[index].trim_matches('`')).collect()
}

/// The words between backticks.
fn code_in(cell: &str) -> Vec<&str> {
    cell.split('`').skip(1).step_by(2).collect()
}

fn keys_and_choices(lesson: &Lesson) -> Vec<&'static str> {
    let mut words = lesson.keys.to_vec();
    for field in lesson.methods.iter().flat_map(|method| method.fields) {
        words.push(field.key);
        if let FieldKind::Choice(choices) = field.kind {
            words.extend(choices.iter().map(|(value, _)| value));
        }
    }
    words
}

#[test]
fn the_readme_has_every_lesson_with_its_limit() {
    let page = page("README.md");
    let rows = table(&page, "| Lesson | Methods");
    assert_eq!(column(&rows, 0), lessons().map(|lesson| lesson.title).collect::<Vec<_>>());
    for (lesson, limit) in lessons().zip(column(&rows, 2)) {
        // A limit that starts with a word is not on the size of the input.
        if limit.starts_with(|first: char| first.is_ascii_digit()) {
            let size = grouped(lesson.methods[0].limit);
            assert!(limit.starts_with(&format!("{size} ")), "{}: {limit}, not {size}", lesson.id);
        }
    }
}

#[test]
fn the_table_of_links_has_every_method_key_choice_and_counter() {
    let page = page("docs/links.md");
    let rows = table(&page, "| Lesson | Methods");
    assert_eq!(column(&rows, 0), lessons().map(|lesson| lesson.id).collect::<Vec<_>>());
    let own_keys = page.split("\n\n").find(|part| part.contains("keys for itself")).unwrap();
    for (lesson, row) in lessons().zip(&rows) {
        let documented = [code_in(row[2]), code_in(own_keys)].concat();
        let methods: Vec<_> = lesson.methods.iter().map(|method| method.id).collect();
        assert_eq!(code_in(row[1]), methods);
        for word in keys_and_choices(lesson) {
            assert!(documented.contains(&word), "{} lacks `{word}`", lesson.id);
        }
        for method in methods {
            for counter in open(&link(lesson.id, &[("method", method)]).to_string()).counters(0) {
                let name = counter.name;
                assert!(code_in(row[3]).contains(&name), "{} lacks `{name}`", lesson.id);
            }
        }
    }
}

#[test]
fn the_table_of_races_has_every_family_and_method() {
    let page = page("docs/lab.md");
    let rows = table(&page, "| `family`");
    assert_eq!(column(&rows, 0), lab::FAMILIES.iter().map(|family| family.id).collect::<Vec<_>>());
    for (family, row) in lab::FAMILIES.iter().zip(&rows) {
        assert_eq!(
            code_in(row[1]),
            family.methods.iter().map(|racer| racer.id).collect::<Vec<_>>()
        );
    }
}

#[test]
fn the_table_of_challenges_has_every_one() {
    let page = page("docs/practice.md");
    let rows = table(&page, "| `challenge`");
    assert_eq!(column(&rows, 0), CHALLENGES.iter().map(|each| each.id).collect::<Vec<_>>());
}
