//! The orders that are still possible, as tiles.

use super::tree::Order;
use cleave_engine::prelude::*;
use cleave_figure::diagram::Look;
use cleave_figure::tiles::Tiles;

const COLUMNS: usize = 6;
const MOST_SHOWN: usize = 24;

/// Where all orders fit, each keeps its place, and those that are ruled out are left as ghosts.
pub(super) fn tiles(all: &[Order], possible: &[Order], tone: impl Fn(&Order) -> Tone) -> Tiles {
    let listed = if all.len() <= MOST_SHOWN { all } else { possible };
    let room = all.len().min(MOST_SHOWN);
    let columns = if room <= COLUMNS { 2 } else { COLUMNS };
    let mut tiles = Tiles::new(columns as f32, room.div_ceil(columns) as f32);
    let spot = |index: usize| ((index % columns) as f32, (index / columns) as f32);
    let shown = if listed.len() > room { room - 1 } else { listed.len() };
    for (index, order) in listed[..shown].iter().enumerate() {
        if possible.contains(order) {
            tiles.tile(spot(index), order.label(), tone(order));
        } else {
            tiles.tile(spot(index), order.label(), Tone::Muted).look(Look::Ghost);
        }
    }
    if shown < listed.len() {
        tiles.note(spot(shown), 1.0, format!("+ {}", listed.len() - shown), Tone::Plain);
    }
    tiles
}
