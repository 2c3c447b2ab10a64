//! The figures of the chapter.

use crate::shared::proofs::*;
use cleave_algorithms::Silent;
use cleave_algorithms::closest_pair::{Point, brute_force, order_by_x};
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::diagram::Look;
use cleave_figure::graph::{FAR, Graph, Plot, Surface};
use cleave_figure::plane::Place;
use cleave_figure::tiles::Tiles;
use cleave_text::numbers::decimal;

/// The points lie on a grid, from the origin to this corner.
const FIELD: (i32, i32) = (40, 20);

fn place((x, y): Point) -> Place {
    (x as f64, y as f64)
}

fn plain_plane([(left, bottom), (right, top)]: [Place; 2], surface: Surface) -> Graph {
    Graph {
        isometric: true,
        has_axes: false,
        surface,
        ..Graph::new([(left - 1.5, bottom - 1.5), (right + 1.5, top + 1.5)])
    }
}

fn field(surface: Surface) -> Graph {
    plain_plane([(0.0, 0.0), (FIELD.0.into(), FIELD.1.into())], surface)
}

/// The two closest points, and their distance.
fn closest(points: &[Point]) -> ([Place; 2], f64) {
    brute_force(points, &mut Silent).map_or(([(0.0, 0.0); 2], 0.0), |pair| {
        (pair.points.map(|id| place(points[id])), (pair.distance2 as f64).sqrt())
    })
}

/// Points that can be dragged about a grid.
fn movable(board: &mut Board, (width, height): (i32, i32), start: &[(i32, i32)]) -> Vec<Point> {
    let (xs, ys): (Vec<_>, Vec<_>) = start.iter().copied().unzip();
    let xs = board.list("xs", 0..=width, start.len()..=start.len(), &xs);
    let ys = board.list("ys", 0..=height, start.len()..=start.len(), &ys);
    let points: Vec<Point> = xs.iter().zip(&ys).map(|(&x, &y)| (x.into(), y.into())).collect();
    board.on_drag(points.iter().copied().map(place).collect(), 1.0, move |id, (x, y)| {
        let nearest = |value: f64, most: i32| (value.round() as i32).clamp(0, most);
        [replacing("xs", &xs, id, nearest(x, width)), replacing("ys", &ys, id, nearest(y, height))]
            .concat()
    });
    points
}

fn draggable(id: usize, at: Point, tone: Tone) -> Plot {
    handle(id, place(at), "", tone, format!("Point {}", id + 1))
}

/// A square of side `side` from its lower left corner, cut into four.
fn four_cells(graph: &mut Graph, (x, y): Place, side: f64, tone: Tone) {
    graph.plots.extend([
        Plot::Region([(x, y), (x + side, y + side)], Pen::Line, tone),
        segment((x + side / 2.0, y), (x + side / 2.0, y + side), Pen::Dashed, tone),
        segment((x, y + side / 2.0), (x + side, y + side / 2.0), Pen::Dashed, tone),
    ]);
}

pub(super) fn pairs(board: &mut Board) -> Picture {
    const POINTS: [Point; 16] = [
        (3, 4),
        (35, 17),
        (12, 18),
        (28, 2),
        (19, 9),
        (39, 6),
        (1, 14),
        (24, 13),
        (10, 0),
        (21, 20),
        (31, 9),
        (8, 10),
        (18, 2),
        (29, 19),
        (38, 0),
        (15, 12),
    ];
    let n = board.slider("size", "$n$", 2..=POINTS.len(), 8);
    let points = &POINTS[..n];
    let mut graph = field(Surface::Inert);
    for (id, &point) in points.iter().enumerate() {
        graph.plots.extend(
            points[..id]
                .iter()
                .map(|&other| segment(place(point), place(other), Pen::Hair, Tone::Muted)),
        );
        graph.plots.push(Plot::dot(id, place(point), "", Tone::Plain));
    }
    let ([from, to], _) = closest(points);
    graph.plots.push(segment(from, to, Pen::Bold, Tone::Active));
    Picture::new(graph, format!("{n} points make {}.", plural(n * (n - 1) / 2, "pair")))
        .with_height(240.0)
}

pub(super) fn strip(board: &mut Board) -> Picture {
    let points = movable(
        board,
        FIELD,
        &[(2, 16), (5, 3), (11, 7), (18, 13), (22, 11), (29, 2), (31, 18), (38, 9)],
    );
    let order = order_by_x(&points);
    let (left, right) = order.split_at(points.len() / 2);
    let line = (points[left[left.len() - 1]].0 + points[right[0]].0) as f64 / 2.0;
    let sides =
        [left, right].map(|ids| closest(&ids.iter().map(|&id| points[id]).collect::<Vec<_>>()));
    let delta = sides[0].1.min(sides[1].1);

    let mut graph = field(Surface::CarriesHandles);
    graph.plots.push(Plot::Region(
        [(line - delta, -FAR), (line + delta, FAR)],
        Pen::Wash,
        Tone::Special,
    ));
    graph.plots.push(Plot::upright(line, Pen::Dashed, Tone::Special));
    for (index, ([from, to], distance)) in sides.into_iter().enumerate() {
        let tone = first_or_second(index == 0);
        graph.plots.push(segment(from, to, Pen::Line, tone));
        if distance == delta {
            graph.plots.push(Plot::Note(
                (from.0.midpoint(to.0), from.1.midpoint(to.1)),
                "𝛿".into(),
                tone,
            ));
        }
    }
    let ([from, to], best) = closest(&points);
    let verdict = if best < delta {
        graph.plots.push(segment(from, to, Pen::Bold, Tone::Active));
        format!("The closest pair across the line beats $δ$, at about {}.", decimal(best, 2))
    } else {
        "No pair across the line is closer.".into()
    };
    graph.plots.extend(
        points
            .iter()
            .enumerate()
            .map(|(id, &at)| draggable(id, at, first_or_second(left.contains(&id)))),
    );
    let inside = points.iter().filter(|point| (point.0 as f64 - line).abs() < delta).count();
    Picture::new(
        graph,
        format!(
            "Here $δ ≈ {}$, and the strip holds {inside} of the {} points. {verdict}",
            decimal(delta, 2),
            points.len()
        ),
    )
    .with_height(280.0)
}

pub(super) fn square(board: &mut Board) -> Picture {
    const SIDE: i32 = 20;
    let points =
        movable(board, (SIDE, SIDE), &[(0, 0), (SIDE, 0), (0, SIDE), (SIDE, SIDE), (13, 12)]);
    let side = f64::from(SIDE);
    let half = i64::from(SIDE / 2);
    let cell_of = |&(x, y): &Point| ((x / half).min(1), (y / half).min(1));
    let sharing = |point: &Point| {
        points.iter().copied().filter(|other| cell_of(other) == cell_of(point)).collect::<Vec<_>>()
    };
    let crowd = points.iter().map(sharing).max_by_key(Vec::len).unwrap_or_default();
    let ([from, to], distance) = closest(&crowd);
    let (column, row) = cell_of(&crowd[0]);

    let mut graph = plain_plane([(0.0, -2.0), (side, side)], Surface::CarriesHandles);
    graph.plots.push(Plot::Region(
        [place((column * half, row * half)), place(((column + 1) * half, (row + 1) * half))],
        Pen::Wash,
        Tone::Special,
    ));
    four_cells(&mut graph, (0.0, 0.0), side, Tone::Plain);
    graph.plots.push(Plot::Note((side / 2.0, -3.2), "side 𝛿".into(), Tone::Plain));
    graph.plots.push(segment(from, to, Pen::Bold, Tone::Active));
    graph.plots.extend(points.iter().enumerate().map(|(id, &at)| {
        draggable(id, at, tone_if([from, to].contains(&place(at)), Tone::Active))
    }));
    let caption = format!(
        "Two points share the shaded cell, and are only about ${}δ$ apart.",
        decimal(distance / side, 2)
    );
    Picture::new(graph, caption).with_height(270.0)
}

pub(super) fn climb(board: &mut Board) -> Picture {
    const DELTA: f64 = 10.0;
    /// From the lowest up. Those on one side are at least δ apart.
    const STRIP: [Point; 8] =
        [(-9, 0), (3, 2), (-2, 8), (9, 10), (-9, 16), (2, 18), (-1, 23), (9, 26)];
    let low = board.slider("from", "Point", 1..STRIP.len(), 2) - 1;
    debug_assert!([true, false].into_iter().all(|is_left| {
        let side: Vec<_> = STRIP.into_iter().filter(|point| (point.0 < 0) == is_left).collect();
        closest(&side).1 >= DELTA
    }));
    let foot = place(STRIP[low]);
    let mut graph = plain_plane([(-DELTA, -2.0), (DELTA, 34.0)], Surface::Inert);
    graph.plots.push(Plot::Region(
        [(-DELTA, foot.1), (DELTA, foot.1 + DELTA)],
        Pen::Wash,
        Tone::Special,
    ));
    graph.plots.extend([-DELTA, 0.0, DELTA].map(|x| Plot::upright(x, Pen::Hair, Tone::Plain)));
    for left in [-DELTA, 0.0] {
        four_cells(&mut graph, (left, foot.1), DELTA, Tone::Special);
    }
    graph.plots.push(Plot::Note((DELTA + 2.0, foot.1 + DELTA / 3.0), "𝛿".into(), Tone::Special));
    let in_box: Vec<_> =
        STRIP[low + 1..].iter().copied().map(place).filter(|&(_, y)| y - foot.1 < DELTA).collect();
    graph.plots.extend(in_box.iter().map(|&other| segment(foot, other, Pen::Bold, Tone::Active)));
    let dot = |(id, &at): (usize, &Point)| {
        Plot::dot(
            id,
            place(at),
            "",
            if id == low { Tone::Active } else { first_or_second(at.0 < 0) },
        )
    };
    graph.plots.extend(STRIP.iter().enumerate().map(dot));
    let caption = format!(
        "The box on point {} holds {} to measure. It has 8 cells, and no cell can hold two points \
         from the same side.",
        low + 1,
        plural(in_box.len(), "other point")
    );
    Picture::new(graph, caption).with_height(320.0)
}

pub(super) fn dealing(board: &mut Board) -> Picture {
    const UPWARDS: [char; 8] = ['C', 'F', 'A', 'H', 'G', 'D', 'E', 'B'];
    let dealt = board.slider("dealt", "Points dealt", 0..=UPWARDS.len(), 5);
    let mut tiles = Tiles::new(UPWARDS.len() as f32, 3.4);
    tiles.name_row(0.0, "by height", Tone::Plain);
    tiles.name_row(1.4, "left", Tone::First);
    tiles.name_row(2.4, "right", Tone::Second);
    let mut held = [0, 0];
    for (at, name) in UPWARDS.into_iter().enumerate() {
        let hand = usize::from(name > 'D');
        let tone = first_or_second(hand == 0);
        let mut spot = (at as f32, 0.0);
        if at < dealt {
            tiles.tile(spot, name, tone).look(Look::Ghost).id(UPWARDS.len() + at);
            spot = (held[hand] as f32, 1.4 + hand as f32);
            held[hand] += 1;
        }
        tiles.tile(spot, name, tone).id(at);
    }
    let caption = format!(
        "A to D go left, and E to H go right. With {dealt} dealt, each hand is still in order of \
         height, and no heights were compared."
    );
    Picture::new(tiles, caption).with_height(160.0)
}
