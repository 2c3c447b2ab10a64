//! Moving through a run, and what the tree shows of it.

use super::{narration, open};
use cleave_lessons::{Action, Jump, Link, Run, Shape, Size, Stride, TreeView};

const TREE: Size = Size { width: 950.0, height: 240.0 };

/// The calls in view, each as its lines of text.
fn calls(run: &Run, step: usize, view: &TreeView) -> Vec<String> {
    let marks = run.tree(step, 0, view, TREE).unwrap().drawing.marks;
    let is_call = |mark: &&cleave_lessons::Mark| {
        matches!(mark.control.as_ref().unwrap().action, Action::Seek(_))
    };
    let text = |shape: &Shape| {
        if let Shape::Label(label) = shape { Some(label.text.replace("  ", " ")) } else { None }
    };
    marks
        .iter()
        .filter(is_call)
        .map(|mark| mark.shapes.iter().filter_map(text).collect::<Vec<_>>().join("/"))
        .collect()
}

#[test]
fn jumps_follow_the_calls() {
    // 1 splits, 2 to 9 sort the left pair, 10 to 17 the right, and 18 to 25 merge.
    let run = open("merge-sort?a=2,1,4,3");
    for (from, jump, to) in [
        (0, Jump::Over, 1),
        (1, Jump::Over, 9),
        (9, Jump::Over, 17),
        (17, Jump::Over, 18),
        (3, Jump::Out, 9),
        (5, Jump::Out, 9),
        (9, Jump::Out, 25),
        (25, Jump::Out, 26),
        (26, Jump::Over, 26),
        (5, Jump::NextCall, 10),
        (10, Jump::PreviousCall, 4),
        (1, Jump::PreviousCall, 0),
    ] {
        assert_eq!(run.jump(from, jump), to, "{jump:?} from {from}");
    }
}

#[test]
fn a_call_shows_its_input_when_made_and_its_result_when_known() {
    let (run, view) = (open("merge-sort?a=3,1,2"), TreeView::default());
    assert_eq!(calls(&run, 0, &view), ["3 1 2", "", "", "", ""]);
    assert_eq!(calls(&run, 3, &view), ["3 1 2", "3 1", "3/3", "", ""]);
    assert_eq!(
        calls(&run, run.last_step(), &view),
        ["3 1 2/1 2 3", "3 1/1 3", "3/3", "1/1", "2/2"]
    );
    let mut folding = view;
    folding.folded.push(1);
    assert_eq!(calls(&run, 3, &folding), ["3 1 2", "3 1", ""]);
}

#[test]
fn the_tree_follows_the_running_call_down_a_thousand_levels() {
    let keys: Vec<_> = (1..=1024).map(|key| key.to_string()).collect();
    let run = open(&format!("quicksort?a={}", keys.join(",")));
    let deepest = run.timeline().calls.last().unwrap().first;
    let in_view = calls(&run, deepest, &TreeView::default());
    assert!(in_view.len() < 12 && in_view.contains(&"1/1".into()), "{in_view:?}");
    assert!(narration(&run, run.last_step()).contains("523,776 comparisons"));
}

#[test]
fn the_step_in_a_link_is_clamped_or_refused() {
    let step = |text: &str| {
        Run::open(&Link::parse(&format!("merge-sort?a=2,1&other=x&step={text}")))
            .map(|(_, step)| step)
    };
    assert_eq!(
        ["0", "3", "end", "99999999999999999999999"].map(|text| step(text).unwrap()),
        [0, 3, 9, 9]
    );
    assert!(
        ["-1", "1.5", "last"]
            .into_iter()
            .all(|text| step(text).unwrap_err().message.contains(text))
    );
}

#[test]
fn strides_stop_at_calls_or_at_levels() {
    let stops = |link, stride| {
        let run = open(link);
        let next = |&step: &usize| (step < run.last_step()).then(|| run.stride(step, stride, true));
        let stops: Vec<_> = std::iter::successors(Some(0), next).collect();
        assert!(stops.windows(2).all(|pair| run.stride(pair[1], stride, false) == pair[0]));
        stops
    };
    assert_eq!(
        stops("merge-sort?a=2,1,4,3", Stride::Call),
        [0, 1, 2, 3, 4, 9, 10, 11, 12, 17, 25, 26]
    );
    assert_eq!(stops("merge-sort?a=2,1,4,3", Stride::Level), [0, 1, 2, 3, 9, 25, 26]);
    assert_eq!(stops("merge-sort?a=2,1,4,3&method=bottom-up", Stride::Level), [0, 11, 20, 21]);
    assert_eq!(stops("interpolation?method=horner&a=1,2", Stride::Level), [0, 1, 2, 3]);
}

#[test]
fn the_whole_tree_has_every_call_inside_it() {
    for link in super::example_links().chain(super::random_links(&[usize::MAX])) {
        let run = open(&link.to_string());
        let Some(drawing) = run.whole_tree(run.last_step(), 0) else { continue };
        assert_eq!(drawing.marks.len(), run.timeline().calls.len(), "{:.80}", link.to_string());
        let is_inside = |mark: &cleave_lessons::Mark| {
            cleave_lessons::Area::from(drawing.size).holds(cleave_lessons::Area::around(
                mark.pose.origin(),
                18.0,
                36.0,
            ))
        };
        assert!(drawing.marks.iter().all(is_inside), "{:.80}", link.to_string());
    }
}

#[test]
fn a_handout_shows_the_partition_that_quicksort_is_about() {
    let run = open("quicksort");
    let story: String = run.key_steps(12).into_iter().map(|step| narration(&run, step)).collect();
    for part in ["The pivot is", "Both scans have stopped", "its final place, with"] {
        assert!(story.contains(part), "{part}: {story}");
    }
}
