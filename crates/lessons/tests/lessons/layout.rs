//! No label of any figure overlaps another or leaves its drawing, on a laptop or on a phone.

use super::{example_links, labels, open, random_links, sample_steps};
use cleave_lessons::{Area, Drawing, Link, Size, TreeView};

/// The stage, the tree and the chart, at 1366×768 and at 360 px.
const SCREENS: [[(f32, f32); 3]; 2] = [
    [(975.0, 305.0), (953.0, 240.0), (322.0, 92.0)],
    [(340.0, 0.0), (320.0, 290.0), (328.0, 120.0)],
];

fn fault(drawing: &Drawing) -> Option<String> {
    let labels = labels(drawing);
    let mut placed: Vec<(Area, &str)> = Vec::new();
    for label in &labels {
        let area = label.area().grown(-1.0);
        if label.size < 12.0 || !Area::from(drawing.size).holds(area) {
            return Some(format!("“{}” is tiny or clipped", label.text));
        }
        if let Some((_, other)) = placed.iter().find(|(other, _)| other.overlaps(area)) {
            return Some(format!("“{}” overlaps “{other}”", label.text));
        }
        placed.push((area, &label.text));
    }
    drawing
        .marks
        .windows(2)
        .find(|pair| pair[0].id == pair[1].id)
        .map(|_| "two marks share an id".into())
}

fn check(links: impl Iterator<Item = Link>, steps: usize) {
    let mut faults = Vec::new();
    for link in links {
        let run = open(&link.to_string());
        let fault_at = |step| {
            SCREENS.iter().find_map(|screen| {
                let [stage, tree, chart] = screen.map(|(width, height)| Size { width, height });
                let tree =
                    run.tree(step, 0, &TreeView::default(), tree).map(|picture| picture.drawing);
                let drawings = [
                    run.scene(step).stage.draw_responsive(stage),
                    tree.unwrap_or_default(),
                    run.chart(step, 0, chart),
                ];
                let fault = drawings.iter().find_map(fault)?;
                Some(format!(
                    "{:.90} at step {step}, {} px: {fault}",
                    link.to_string(),
                    stage.width
                ))
            })
        };
        faults.extend(sample_steps(&run, steps).find_map(fault_at));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn examples_are_legible() {
    check(example_links(), 80);
}

#[test]
fn random_inputs_are_legible_up_to_the_limit() {
    check(random_links(&[1, 2, 3, 13, 16, 33, usize::MAX]), 14);
}

#[test]
fn a_window_of_any_size_draws_without_a_panic() {
    for link in example_links() {
        let run = open(&link.to_string());
        for (step, side) in sample_steps(&run, 4).zip([0.0, 1.0, 40.0, 5000.0].into_iter().cycle())
        {
            for size in [Size { width: side, height: 30.0 }, Size { width: 700.0, height: side }] {
                assert_eq!(run.scene(step).stage.draw_responsive(size).size.width, size.width);
                run.tree(step, 0, &TreeView::default(), size);
                run.chart(step, 0, size);
            }
        }
    }
}
