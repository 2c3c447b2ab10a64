//! The figures of the chapter.

use super::orders;
use super::tree::{Comparison, Order, Sort, Tree, questions_needed};
use crate::shared::proofs::*;
use cleave_engine::prelude::*;
use cleave_figure::Pen;
use cleave_figure::decisions::Decisions;
use cleave_figure::graph::{Graph, Plot};
use cleave_figure::tiles::Tiles;
use cleave_text::algebra::italic;
use cleave_text::numbers::decimal;

pub(super) fn paths(board: &mut Board) -> Picture {
    let sort = board.choice(
        "sort",
        "Sort",
        &[("merge", "merge sort", Sort::Merge), ("quick", "quicksort", Sort::Quick)],
    );
    let tree = Tree::of(sort, 3);
    let chosen = board.value("order", 0..6_usize, 3);
    let all = &tree.0[0].orders;
    let numbers: Vec<_> =
        tree.0.iter().map(|node| all.iter().position(|order| *order == node.orders[0])).collect();
    board.on_pick(move |node| Some(setting("order", (*numbers.get(node)?)?)));

    let order = &all[chosen];
    let leaf =
        tree.0.iter().position(|node| node.asks.is_none() && node.orders[0] == *order).unwrap_or(0);
    let mut answers: Vec<_> = tree
        .path(leaf)
        .filter_map(|node| tree.0[node].asks)
        .map(|asked| format!("${}$", asked.told(order.answers(asked))))
        .collect();
    answers.reverse();
    let caption = format!(
        "If ${}$, the sort learns that {}. That is {}.",
        order.chain(),
        answers.join(", then that "),
        plural(answers.len(), "comparison")
    );
    Picture::new(
        Decisions { pickable: Some("Follow"), ..tree.figure(usize::MAX, Some(leaf)) },
        caption,
    )
}

pub(super) fn adversary(board: &mut Board) -> Picture {
    const KEYS: usize = 4;
    let pairs: Vec<_> = (0..KEYS)
        .flat_map(|first| (first + 1..KEYS).map(move |second| Comparison(first, second)))
        .collect();
    let asked = board.list("asked", 0..pairs.len(), 0..=pairs.len(), &[0, 3]);
    let all = Order::all(KEYS);
    let mut possible = all.clone();
    let mut answers = vec![None; pairs.len()];
    let mut latest = format!("All {} orders are possible.", all.len());
    for &pair in &asked {
        let (yes, no): (Vec<_>, Vec<_>) =
            possible.into_iter().partition(|order| order.answers(pairs[pair]));
        let is_yes = yes.len() >= no.len();
        let (kept, dropped) = if is_yes { (yes, no) } else { (no, yes) };
        answers[pair] = Some(is_yes);
        latest = format!(
            "Your {} question got the answer ${}$, which keeps {} alive. The other answer would keep {}.",
            cleave_text::numbers::ordinal(answers.iter().flatten().count()),
            pairs[pair].told(is_yes),
            plural(kept.len(), "order"),
            dropped.len()
        );
        possible = kept;
    }
    let outlook = match questions_needed(possible.len()) {
        0 => "You have found the order.".into(),
        more => format!("You need at least {}.", plural(more, "more question")),
    };

    let mut questions = Tiles::new(pairs.len() as f32, 1.0);
    for (index, pair) in pairs.iter().enumerate() {
        let spot = (index as f32, 0.0);
        if let Some(is_yes) = answers[index] {
            questions.tile(spot, italic(&pair.told(is_yes).replace(' ', "")), Tone::Settled);
        } else {
            let tile = questions.tile(spot, pair.label(), Tone::Active);
            if asked.len() < pairs.len() {
                tile.picks(index, format!("Ask {}", pair.label()));
            }
        }
    }
    board.on_pick(move |pair| {
        Some(vec![("asked", Setting::list(asked.iter().copied().chain([pair])))])
    });
    let orders = Stage::panel("The orders", 3.6, orders::tiles(&all, &possible, |_| Tone::First));
    let stage = Stage::column(1.0, vec![Stage::panel("Your questions", 1.3, questions), orders]);
    Picture::new(stage, format!("{latest} {outlook}")).with_height(270.0)
}

pub(super) fn factorial(board: &mut Board) -> Picture {
    let n = board.slider("size", "$n$", doublings(4, 64), 16);
    let log = |k: usize| (k as f64).log2();
    let mut graph = Graph { discrete: true, ..Graph::covering((0.0, n as f64 + 1.0), [log(n)]) };
    let half = n / 2;
    for k in 2..=n {
        let [left, right] = [k as f64 - 0.5, k as f64 + 0.5];
        let inside = if k > half { log(half) } else { 0.0 };
        graph.plots.push(Plot::Region([(left, inside), (right, log(k))], Pen::Box, Tone::First));
    }
    let corners = [(half as f64 + 0.5, 0.0), (n as f64 + 0.5, log(half))];
    graph.plots.push(Plot::Region(corners, Pen::Box, Tone::Active));
    // Each merge on a level can take one comparison fewer than it has keys.
    let levels: Vec<_> = (0..n.ilog2()).map(|depth| n as i32 - (1 << depth)).collect();
    let caption = format!(
        "The bars add up to $log_2 ({n}!) ≈ {}$, and the rectangle to ${half} · {} = {}$. At \
         worst, merge sort’s levels cost ${} = {}$.",
        decimal((1..=n).map(log).sum(), 1),
        half.ilog2(),
        half * half.ilog2() as usize,
        sum_written(&levels),
        levels.iter().sum::<i32>()
    );
    Picture::new(Stage::panel("log₂ 𝑘, for each 𝑘 from 1 to 𝑛", 1.0, graph), caption)
}
