//! Adding and removing the comparators of the reader's own network by clicks.

use super::custom::typed;
use super::wiring::Wiring;
use cleave_algorithms::network::Comparator;
use cleave_engine::prelude::*;
use cleave_figure::wires::Socket;
use cleave_figure::{Action, Control};

/// With more places than this, a new comparator can go only at the end.
const MOST_SOCKETS: usize = 100;
/// A click on a comparator picks its step, and one on a socket picks a number from here up.
const FIRST_SOCKET: usize = 1 << 16;

pub(super) struct Editor {
    wires: usize,
    width: usize,
    /// The layer and wire of a new comparator's first end, once that has been clicked.
    pending: Option<(usize, usize)>,
}

/// The network without the comparator of this step.
fn without(wiring: &Wiring, step: usize) -> Vec<Vec<Comparator>> {
    let mut groups = vec![Vec::new(); if wiring.has_typed_layers { wiring.width } else { 1 }];
    for gate in wiring.gates.iter().filter(|gate| gate.step != step) {
        groups[if wiring.has_typed_layers { gate.layer } else { 0 }].push(gate.comparator);
    }
    groups
}

/// The network with a new comparator at the start of a layer.
fn with(wiring: &Wiring, new: Comparator, layer: usize) -> Vec<Vec<Comparator>> {
    if wiring.has_typed_layers {
        let mut groups = wiring.layers();
        groups.push(Vec::new());
        groups[layer].insert(0, new);
        return groups;
    }
    let side = |is_before: bool| {
        let gates = wiring.gates.iter().filter(move |gate| (gate.layer < layer) == is_before);
        gates.map(|gate| gate.comparator)
    };
    vec![side(true).chain([new]).chain(side(false)).collect()]
}

impl Editor {
    pub(super) fn read(input: &mut Input, wires: usize, width: usize) -> Result<Self, InputError> {
        let socket = input.read_optional("socket", |typed| {
            read::whole_number(typed, "The socket", 0..=(width + 1) * wires - 1)
        })?;
        Ok(Self { wires, width, pending: socket.map(|socket| (socket / wires, socket % wires)) })
    }

    pub(super) fn instructions(&self) -> String {
        match self.pending {
            Some((_, wire)) => format!(
                "One end is on wire {wire}. Click another circle in that column for the other \
                 end, or the same one to cancel."
            ),
            None => "Click two circles in one column to join their wires with a comparator. Click \
                     a comparator to remove it. Every change is checked at once."
                .into(),
        }
    }

    pub(super) fn sockets(&self) -> impl Iterator<Item = Socket> {
        let layers = match self.pending {
            Some((layer, _)) => layer..=layer,
            None if (self.width + 1) * self.wires <= MOST_SOCKETS => 0..=self.width,
            None => self.width..=self.width,
        };
        layers.flat_map(move |layer| {
            (0..self.wires).map(move |wire| {
                let place = if layer == self.width {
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
                    control: Control::new(
                        Action::Pick(FIRST_SOCKET + layer * self.wires + wire),
                        name,
                    ),
                }
            })
        })
    }

    pub(super) fn respond(&self, wiring: &Wiring, gesture: Gesture) -> Option<Edit> {
        let Gesture::Pick(target) = gesture else { return None };
        let groups = match (target.checked_sub(FIRST_SOCKET), self.pending) {
            (None, _) => without(wiring, target),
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
                with(wiring, new, layer)
            }
        };
        // An empty setting would leave the link, and bring back the example's network.
        let network = Some(typed(&groups)).filter(|text| !text.is_empty()).unwrap_or("[]".into());
        Some(vec![
            ("b", network),
            ("wires", "0".into()),
            ("socket", String::new()),
            ("step", String::new()),
        ])
    }
}
