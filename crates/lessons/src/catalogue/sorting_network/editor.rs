//! Adding and removing the comparators of the reader's own network by clicks.

use super::custom::typed;
use super::wiring::{Placed, Wiring};
use crate::figure::wires::Socket;
use crate::figure::{Action, Control, Gesture, Tone};
use crate::input::{Input, InputError};
use crate::read;
use crate::story::Edit;
use cleave_algorithms::network::Comparator;

/// With more places than this, a new comparator can go only at the end.
const MOST_SOCKETS: usize = 100;
/// A click on a comparator picks its step, and one on a socket picks a number from here up.
const FIRST_SOCKET: usize = 1 << 16;

pub(super) struct Editor {
    wires: usize,
    depth: usize,
    /// The layer and wire of a new comparator's first end, once that has been clicked.
    pending: Option<(usize, usize)>,
}

impl Editor {
    pub(super) fn read(input: &mut Input, wires: usize, depth: usize) -> Result<Self, InputError> {
        let socket = input.read_optional("socket", |typed| {
            read::whole_number(typed, "The socket", 0..=(depth + 1) * wires - 1)
        })?;
        Ok(Self { wires, depth, pending: socket.map(|socket| (socket / wires, socket % wires)) })
    }

    pub(super) fn instructions(&self) -> String {
        match self.pending {
            Some((_, wire)) => format!("One end is on wire {wire}. Click another circle in that column for the other end, or the same one to cancel."),
            None => "Click two circles in one column to join their wires with a comparator. Click a comparator to remove it. Every change is checked at once.".into(),
        }
    }

    pub(super) fn sockets(&self) -> impl Iterator<Item = Socket> {
        let layers = match self.pending {
            Some((layer, _)) => layer..=layer,
            None if (self.depth + 1) * self.wires <= MOST_SOCKETS => 0..=self.depth,
            None => self.depth..=self.depth,
        };
        layers.flat_map(move |layer| {
            (0..self.wires).map(move |wire| {
                let place = if layer == self.depth {
                    "at the end".into()
                } else {
                    format!("before layer {}", layer + 1)
                };
                let (tone, name) = match self.pending {
                    Some((_, first)) if first == wire => {
                        (Tone::Active, "Cancel the new comparator".into())
                    }
                    Some(_) => (Tone::Special, format!("End it on wire {wire}")),
                    None => (Tone::Muted, format!("Start a comparator on wire {wire}, {place}")),
                };
                Socket {
                    layer,
                    wire,
                    tone,
                    control: Control {
                        action: Action::Pick(FIRST_SOCKET + layer * self.wires + wire),
                        name,
                    },
                }
            })
        })
    }

    pub(super) fn respond(&self, wiring: &Wiring, gesture: Gesture) -> Option<Edit> {
        let Gesture::Pick(target) = gesture else { return None };
        let keeping = |wanted: &dyn Fn(&Placed) -> bool| {
            wiring
                .gates
                .iter()
                .filter(|gate| wanted(gate))
                .map(|gate| gate.comparator)
                .collect::<Vec<_>>()
        };
        let comparators = match (target.checked_sub(FIRST_SOCKET), self.pending) {
            (None, _) => keeping(&|gate| gate.step != target),
            (Some(socket), None) => {
                return Some(vec![("socket", socket.to_string()), ("step", String::new())]);
            }
            (Some(socket), Some((_, first))) if socket % self.wires == first => {
                return Some(vec![("socket", String::new())]);
            }
            (Some(socket), Some((layer, first))) => {
                let new = Comparator {
                    low: first.min(socket % self.wires),
                    high: first.max(socket % self.wires),
                };
                [
                    keeping(&|gate| gate.layer < layer),
                    vec![new],
                    keeping(&|gate| gate.layer >= layer),
                ]
                .concat()
            }
        };
        // An empty setting would leave the link, and bring back the example's network.
        let network = if comparators.is_empty() { "[]".into() } else { typed(comparators) };
        Some(vec![
            ("b", network),
            ("wires", "0".into()),
            ("socket", String::new()),
            ("step", String::new()),
        ])
    }
}
