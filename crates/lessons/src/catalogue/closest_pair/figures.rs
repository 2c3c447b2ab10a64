use super::story::ClosestPair;
use cleave_algorithms::closest_pair::Event;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::{FAR, Graph, Plot};
use cleave_figure::plane::Place;
use std::ops::Range;

const CLOSE_UP: &str = "At most 1 per cell";

pub(super) fn stage(story: &ClosestPair, now: &Moment<ClosestPair>) -> Stage {
    let (places, state, (ranks, mid)) = (&story.points.places, &now.state, story.ranks(now));
    let measured = if let Some(&Event::Measure(pair, _)) = now.event() { Some(pair) } else { None };
    let mut tones = vec![Tone::Muted; places.len()];
    for rank in ranks.clone() {
        tones[story.by_x[rank]] =
            mid.map_or(Tone::Plain, |mid| if rank < mid { Tone::First } else { Tone::Second });
    }
    let has_returned = now.is_over() || matches!(now.event(), Some(Event::Return(_)));
    state
        .best
        .filter(|_| has_returned)
        .into_iter()
        .flatten()
        .for_each(|id| tones[id] = Tone::Settled);
    measured.into_iter().flatten().chain(state.base).for_each(|id| tones[id] = Tone::Active);

    let x_of = |rank: usize| places[story.by_x[rank]].0;
    let segment =
        |[a, b]: [usize; 2], pen, tone| Plot::Curve(vec![places[a], places[b]], pen, tone);
    let mut marks = Vec::new();
    marks.extend(
        ranks.start.checked_sub(1).map(|rank| Plot::upright(x_of(rank), Pen::Dashed, Tone::Muted)),
    );
    marks.extend(
        (ranks.end < places.len())
            .then(|| Plot::upright(x_of(ranks.end - 1), Pen::Dashed, Tone::Muted)),
    );
    let line = mid.map(|mid| x_of(mid - 1));
    marks.extend(line.map(|x| Plot::upright(x, Pen::Line, Tone::Special)));
    let strip = line.zip(state.sides.map(|sides| story.delta(sides)));
    marks.extend(strip.map(|(x, delta)| {
        Plot::Region([(x - delta, -FAR), (x + delta, FAR)], Pen::Wash, Tone::Special)
    }));
    marks.extend(
        state
            .sides
            .into_iter()
            .flatten()
            .zip([Tone::First, Tone::Second])
            .map(|(pair, tone)| segment(pair, Pen::Line, tone)),
    );
    marks.extend(state.best.map(|pair| segment(pair, Pen::Bold, Tone::Settled)));
    marks.extend(measured.map(|pair| segment(pair, Pen::Bold, Tone::Active)));
    let standing = strip.zip(state.base).map(|((x, delta), base)| {
        [(x - delta, places[base].1), (x + delta, places[base].1 + delta)]
    });
    marks.extend(standing.map(|corners| Plot::Region(corners, Pen::Bold, Tone::Active)));

    let mut whole = Graph { isometric: true, ..story.points.graph() };
    whole.plots.extend(marks.iter().cloned().chain(story.points.plots(|id| tones[id])));
    whole.plots.extend(state.best.map(|pair| distance_note(story, pair, Tone::Settled)));
    if !story.is_divide {
        return whole.into();
    }
    let is_about_the_box = matches!(now.event(), Some(Event::Box(_)));
    let close_up = match standing {
        Some(corners) => {
            // Other calls' points would seem to break the rule of one to a cell.
            let clouds =
                story.points.clouds(|id| Some(tones[id]).filter(|&tone| tone != Tone::Muted));
            Stage::panel(CLOSE_UP, 1.0, packing(corners, marks.into_iter().chain(clouds)))
        }
        None => fullest_box(),
    };
    Stage::row(
        1.0,
        vec![Stage::panel("", 2.3, whole).essential(), close_up.essential_if(is_about_the_box)],
    )
}

/// A call's points, with the closest pair of each half that it has had back. The last is new.
pub(super) fn halves_solved(
    story: &ClosestPair,
    ranks: Range<usize>,
    mid: usize,
    pairs: &[[usize; 2]],
) -> Stage {
    let places = &story.points.places;
    let mut tones = vec![Tone::Muted; places.len()];
    for rank in ranks {
        tones[story.by_x[rank]] = if rank < mid { Tone::First } else { Tone::Second };
    }
    for &id in pairs.last().into_iter().flatten() {
        tones[id] = Tone::Active;
    }
    let mut whole = Graph { isometric: true, ..story.points.graph() };
    whole.plots.push(Plot::upright(places[story.by_x[mid - 1]].0, Pen::Line, Tone::Special));
    for (&[a, b], tone) in pairs.iter().zip([Tone::First, Tone::Second]) {
        whole.plots.push(Plot::Curve(vec![places[a], places[b]], Pen::Bold, tone));
    }
    whole.plots.extend(story.points.plots(|id| tones[id]));
    for (&pair, tone) in pairs.iter().zip([Tone::First, Tone::Second]) {
        whole.plots.push(distance_note(story, pair, tone));
    }
    Stage::row(1.0, vec![Stage::panel("", 2.3, whole).essential(), fullest_box()])
}

fn distance_note(story: &ClosestPair, pair: [usize; 2], tone: Tone) -> Plot {
    let [a, b] = pair.map(|id| story.points.places[id]);
    Plot::Note((a.0.midpoint(b.0), a.1.midpoint(b.1)), real(story.distance(pair)), tone)
}

/// A sketch of the box with its points as close as they may be.
fn fullest_box() -> Stage {
    let spread = [(-0.98, 0.0), (-0.1, 0.5), (-0.98, 1.0)]
        .map(|(x, y)| [((x, y), Tone::First), ((-x, y), Tone::Second)]);
    let dots = spread
        .into_iter()
        .flatten()
        .enumerate()
        .map(|(id, (at, tone))| Plot::dot(id, at, "", tone));
    let sketch = [
        Plot::Curve(vec![(0.0, -0.1), (0.0, 1.2)], Pen::Line, Tone::Special),
        Plot::Region([(-1.0, 0.0), (1.0, 1.0)], Pen::Bold, Tone::Plain),
    ];
    Stage::panel(CLOSE_UP, 1.0, packing([(-1.0, 0.0), (1.0, 1.0)], sketch.into_iter().chain(dots)))
}

/// The δ by 2δ box in eight cells, each too small to hold two points of one side.
fn packing(
    [(left, bottom), (right, top)]: [Place; 2],
    contents: impl Iterator<Item = Plot>,
) -> Graph {
    let (cell, margin) = ((top - bottom) / 2.0, (top - bottom) * 0.25);
    let mut graph = Graph {
        isometric: true,
        has_axes: false,
        ..Graph::new([(left - margin, bottom - margin * 1.8), (right + margin, top + margin)])
    };
    let corner =
        |column: u8, row: u8| (left + f64::from(column) * cell, bottom + f64::from(row) * cell);
    graph.plots.extend((0..8).map(|index| {
        Plot::Region(
            [corner(index % 4, index / 4), corner(index % 4 + 1, index / 4 + 1)],
            Pen::Hair,
            Tone::Plain,
        )
    }));
    graph.plots.extend(contents);
    graph.plots.extend([1, 3].map(|column| Plot::Note(corner(column, 2), "𝛿".into(), Tone::Plain)));
    graph.plots.push(Plot::Note(
        (left + 2.0 * cell, bottom - margin * 1.8),
        "a cell’s diagonal is 0.71𝛿".into(),
        Tone::Plain,
    ));
    graph
}
