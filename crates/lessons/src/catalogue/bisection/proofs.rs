//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_algorithms::search::{Probe, bisect};
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::graph::{FAR, Graph, Plot, Surface};
use cleave_text::numbers::decimal;

fn interval([left, right]: [f64; 2]) -> Plot {
    Plot::Region([(left, -FAR), (right, FAR)], Pen::Wash, Tone::Settled)
}

fn sign_tone(y: f64) -> Tone {
    tone_if(y != 0.0, first_or_second(y < 0.0))
}

pub(super) fn ends(board: &mut Board) -> Picture {
    const XS: Notches = Notches::new(0.6, 3.4, 0.1);
    const ROOTS: [f64; 3] = [1.0, 2.0, 3.0];
    // Tenths are whole numbers here, so that an end which is on a root gives exactly zero.
    let at_end =
        |x: f64| ROOTS.iter().map(|root| (10.0 * (x - root)).round() / 10.0).product::<f64>();
    let ends = board.list("sides", XS.values(), 2..=2, &[0.6, 1.5]);
    let places: Vec<_> = ends.iter().map(|&x| (x, at_end(x))).collect();
    let before = ends.clone();
    board.on_drag(places.clone(), XS.apart, move |end, (x, _)| {
        replacing("sides", &before, end, XS.nearest(x))
    });

    let (left, right) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
    let mut graph =
        Graph { surface: Surface::CarriesHandles, ..Graph::new([(0.4, -1.8), (3.6, 1.8)]) };
    graph.plots.push(interval([left, right]));
    graph.function(Pen::Line, Tone::Plain, |x| ROOTS.iter().map(|root| x - root).product());
    for (id, &(x, y)) in places.iter().enumerate() {
        let sign = if y == 0.0 {
            "zero"
        } else if y < 0.0 {
            "negative"
        } else {
            "positive"
        };
        graph.plots.push(segment((x, 0.0), (x, y), Pen::Bold, sign_tone(y)));
        // A label goes above its place, which for a negative end is where the stem is.
        graph.plots.push(Plot::Note((x, y.max(0.0)), sign.into(), sign_tone(y)));
        graph.plots.push(handle(id, (x, y), "", sign_tone(y), format!("End {}", id + 1)));
    }
    let roots = plural(ROOTS.iter().filter(|&&root| left < root && root < right).count(), "root");
    let caption = match places[0].1 * places[1].1 {
        0.0 => "An end is a root itself, so there is nothing to search for.".into(),
        ..0.0 => {
            format!("The signs differ, so the curve must cross zero. This interval has {roots}.")
        }
        _ => format!("The signs are the same, which proves nothing. This interval has {roots}."),
    };
    Picture::new(graph, caption).with_height(240.0)
}

pub(super) fn trap(board: &mut Board) -> Picture {
    let halvings = board.slider("halvings", "Halvings", 0..=6, 0);
    let f = |x: &f64| x * x - 2.0;
    let mut trace = Trace::<Probe<f64>>::default();
    bisect(f, [0.0, 2.0], &0.001, &mut trace);
    // The first two values are those at the ends.
    let Probe { interval: ends, x, y } = trace.events[2 + halvings];

    let mut graph = Graph::new([(-0.1, -2.6), (2.1, 2.6)]);
    graph.plots.push(interval(ends));
    graph.function(Pen::Line, Tone::Plain, |x| f(&x));
    graph.plots.extend(
        ends.iter()
            .enumerate()
            .map(|(id, end)| Plot::dot(id, (*end, f(end)), "", sign_tone(f(end)))),
    );
    graph.plots.push(Plot::dot(2, (x, y), "middle", Tone::Active));
    let [left, right, middle] = [ends[0], ends[1], x].map(|x| decimal(x, 6));
    let (sign, half) = if y < 0.0 { ("negative", "right") } else { ("positive", "left") };
    let caption = format!(
        "After {} the root is between {left} and {right}. At the middle, $f({middle})$ is {sign}, \
         so the {half} half is kept next.",
        plural(halvings, "halving")
    );
    Picture::new(graph, caption).with_height(240.0)
}
