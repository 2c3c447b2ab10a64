use super::notation;
use super::solve::Case;
use super::story::{Explorer, Step};
use cleave_engine::prelude::*;
use cleave_figure::chart::{Chart, Series};
use cleave_figure::diagram::{Diagram, Look};
use cleave_figure::{Formula, point};
use cleave_text::numbers::amount;

/// A level with more calls than this is drawn as one band.
const MOST_NODES: f64 = 100.0;

pub(super) fn stage(explorer: &Explorer, step: Option<Step>, is_over: bool) -> Stage {
    let reached = |wanted: Step| is_over || step.is_some_and(|step| step >= wanted);
    let tone = |depth: usize| match explorer.solution.case {
        _ if step == Some(Step::Level(depth)) => Some(Tone::Active),
        _ if depth > 0 && !reached(Step::Level(depth)) => None,
        Some(Case::Leaves) if !explorer.has_leaves(depth) => Some(Tone::Plain),
        Some(Case::Root) if depth > 0 => Some(Tone::Plain),
        _ => Some(if reached(Step::Case) { Tone::Special } else { Tone::Plain }),
    };
    let levels = Stage::pair(
        1.7,
        [
            Stage::panel("The calls, by size", 1.6, tree(explorer, tone)),
            Stage::panel("Work per level", 1.0, bars(explorer, tone)),
        ],
    );
    let detail = match step {
        Some(Step::Guess | Step::Verify) => Stage::panel(
            "Does the guess come back?",
            1.2,
            explorer.guess().diagram(reached(Step::Verify)),
        ),
        _ => Stage::panel(
            if reached(Step::Values) {
                "Exact values, and the bound times a constant"
            } else {
                "Exact values are plotted after the sum"
            },
            1.2,
            values(explorer, reached(Step::Values)),
        ),
    };
    let is_about_levels = !matches!(step, Some(Step::Values | Step::Guess | Step::Verify));
    let working = Stage::panel("", 1.0, working(explorer, reached));
    Stage::column(
        1.0,
        vec![
            levels.essential_if(is_about_levels),
            Stage::row(1.0, vec![working, detail.essential_if(!is_about_levels)]),
        ],
    )
}

/// The top and the height of a level's row.
fn row(explorer: &Explorer, depth: usize) -> (f32, f32) {
    let pitch = 100.0 / explorer.levels.len() as f32;
    ((depth as f32 + 0.2) * pitch, pitch * 0.6)
}

fn tree(explorer: &Explorer, tone: impl Fn(usize) -> Option<Tone>) -> Diagram {
    let (mut diagram, recurrence) = (Diagram::default(), &explorer.recurrence);
    // Each node's size, the room that its subtree has, and where its parent is.
    let mut nodes = vec![(explorer.size(), 0.0, 100.0_f32, None)];
    for (depth, level) in explorer.levels.iter().enumerate() {
        let ((y, height), count) =
            (row(explorer, depth), level.iter().map(|(_, count)| count).sum::<f64>());
        let Some(tone) = tone(depth) else {
            diagram.tile([0.0, y, 100.0, height], Vec::new(), Tone::Muted, Look::Ghost);
            continue;
        };
        if count > MOST_NODES || nodes.is_empty() {
            let size = if let [(size, _)] = level[..] {
                format!(" of size {size}")
            } else {
                String::new()
            };
            diagram.tile(
                [0.0, y, 100.0, height],
                vec![format!("{} calls{size}", amount(count))],
                tone,
                Look::Filled,
            );
            nodes.clear();
        }
        let mut next = Vec::new();
        for (size, left, room, parent) in nodes {
            let (middle, width) = (left + room / 2.0, (room * 0.84).min(14.0));
            diagram.tile(
                [middle - width / 2.0, y, width, height],
                vec![amount(size as f64)],
                tone,
                Look::Filled,
            );
            diagram.edges.extend(parent.map(|parent| [parent, point(middle, y)]));
            let calls = recurrence.calls.iter().filter(|_| {
                size > recurrence.base_size && count * recurrence.calls[0].times() <= MOST_NODES
            });
            let children: Vec<_> = calls
                .flat_map(|call| {
                    vec![call.size(size); (call.times() as usize).min(MOST_NODES as usize + 1)]
                })
                .collect();
            let (unit, mut left) =
                (room / children.iter().map(|&size| size as f32 + 1.0).sum::<f32>(), left);
            for child in children {
                next.push((
                    child,
                    left,
                    unit * (child as f32 + 1.0),
                    Some(point(middle, y + height)),
                ));
                left += unit * (child as f32 + 1.0);
            }
        }
        nodes = next;
    }
    // A ghost that gives way to a node is not the same thing moving.
    diagram
        .tiles
        .iter_mut()
        .filter(|tile| tile.look == Look::Ghost)
        .for_each(|tile| tile.id = 10_000 + tile.area.y as usize);
    diagram
}

fn bars(explorer: &Explorer, tone: impl Fn(usize) -> Option<Tone>) -> Diagram {
    let mut diagram = Diagram::default();
    let most = explorer.work.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    for (depth, tone) in (0..explorer.levels.len()).filter_map(|depth| Some((depth, tone(depth)?)))
    {
        let ((y, height), work) = (row(explorer, depth), explorer.work[depth]);
        diagram.tile([0.0, y, 34.0, height], vec![amount(work)], tone, Look::Bare);
        diagram.tile(
            [36.0, y, 0.5 + 63.0 * (work / most) as f32, height],
            Vec::new(),
            tone,
            Look::Filled,
        );
    }
    diagram
}

fn working(explorer: &Explorer, reached: impl Fn(Step) -> bool) -> Formula {
    let solution = &explorer.solution;
    let mut terms: Vec<_> = (0..explorer.work.len())
        .filter(|&depth| depth == 0 || reached(Step::Level(depth)))
        .map(|depth| amount(explorer.work[depth]))
        .collect();
    if terms.len() > 6 {
        terms.splice(3..terms.len() - 1, ["⋯".into()]);
    }
    let ending = if reached(Step::Sum) {
        format!("= {}", amount(explorer.work.iter().sum()))
    } else if reached(Step::Level(explorer.work.len() - 1)) {
        String::new()
    } else {
        "+ ⋯".into()
    };
    let sign = explorer.recurrence.relation.sign();
    let mut lines = vec![format!("$T({}) {sign} {} {ending}$", explorer.size(), terms.join(" + "))];
    if let Some(case) =
        solution.case.filter(|_| reached(Step::Sum) && !explorer.recurrence.work.is_empty())
    {
        let (ratio, relation) = (real(solution.ratio), ["> 1", "", "< 1"][case as usize]);
        lines.push(format!(
            "$1 + r + r^2 + ⋯$, with $r {} {ratio} {relation}$",
            if ratio == "1" && case != Case::Balanced { '≈' } else { '=' }
        ));
    }
    if reached(Step::Case) {
        lines.push(notation::conclusion(&explorer.recurrence, solution));
        if let Some(equation) = notation::akra_bazzi(&explorer.recurrence, solution) {
            lines.push(format!("${equation}$"));
        }
    }
    Formula(lines)
}

fn values(explorer: &Explorer, is_shown: bool) -> Chart {
    let (values, solution) = (&explorer.values, &explorer.solution);
    let (last, top) = (values.len() - 1, values.iter().copied().fold(1.0, f64::max));
    // As a share of its last value, since the bound itself may be too large for a float.
    let share = |n: f64| {
        (n / last as f64).powf(solution.exponent)
            * (n.log2() / (last as f64).log2()).powf(approximately(&solution.log_power))
    };
    let bound = (1..=last).map(|n| (n as f64, values[last] * share(n as f64))).collect();
    let exact = (1..=last).map(|n| (n as f64, values[n])).collect();
    let series = vec![
        Series::dashed("bound", Tone::Special, bound).named_at(last * 2 / 5),
        Series::solid("𝑇(𝑛)", Tone::First, exact),
    ];
    Chart {
        x_min: 0.0,
        x_max: last as f64,
        y_max: top,
        x_name: "𝑛",
        axes: Default::default(),
        series: if is_shown { series } else { Vec::new() },
    }
}
