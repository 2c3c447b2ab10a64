//! A network's comparators, arranged in parallel layers.

use cleave_algorithms::network::{self, Comparator, Event};

pub(super) struct Placed {
    pub(super) comparator: Comparator,
    pub(super) layer: usize,
    pub(super) swaps: bool,
    /// The step at which it acts when they act one by one.
    pub(super) step: usize,
}

pub(super) struct Wiring {
    pub(super) gates: Vec<Placed>,
    /// The fewest layers in which these comparators can act.
    pub(super) depth: usize,
    /// How many layers are drawn, which is more if they were typed so.
    pub(super) width: usize,
    pub(super) has_typed_layers: bool,
}

/// The layer of each comparator, when no two groups share one.
pub(super) fn typed_layers(groups: &[Vec<Comparator>]) -> Vec<usize> {
    let mut layers = Vec::new();
    for group in groups {
        let first = layers.iter().max().map_or(0, |last| last + 1);
        let within = network::earliest_layers(group.iter().copied());
        layers.extend(within.into_iter().map(|layer| first + layer));
    }
    layers
}

impl Wiring {
    /// Puts each comparator in the latest layer it can take, which keeps each merge in one piece,
    /// or else in the earliest, which keeps a network still while it is being built.
    pub(super) fn of(events: &[Event], as_late_as_possible: bool) -> Self {
        let exchange = |(event, step): (&Event, usize)| {
            let Event::Exchange(comparator, swaps) = *event else { return None };
            Some(Placed { comparator, layer: 0, swaps, step })
        };
        let mut gates: Vec<_> = events.iter().zip(1..).filter_map(exchange).collect();
        let mut in_turn: Vec<_> = gates.iter_mut().collect();
        if as_late_as_possible {
            in_turn.reverse();
        }
        let layers = network::earliest_layers(in_turn.iter().map(|gate| gate.comparator));
        let depth = layers.iter().max().map_or(0, |deepest| deepest + 1);
        for (gate, layer) in in_turn.into_iter().zip(layers) {
            gate.layer = if as_late_as_possible { depth - 1 - layer } else { layer };
        }
        Self { gates, depth, width: depth, has_typed_layers: false }
    }

    /// Starts each group of comparators in a layer after all of those before it.
    pub(super) fn set_apart(&mut self, groups: &[Vec<Comparator>]) {
        let layers = typed_layers(groups);
        self.width = layers.iter().max().map_or(0, |last| last + 1);
        self.has_typed_layers = groups.len() > 1;
        for (gate, layer) in self.gates.iter_mut().zip(layers) {
            gate.layer = layer;
        }
    }

    pub(super) fn layer(&self, index: usize) -> impl Iterator<Item = &Placed> {
        self.gates.iter().filter(move |gate| gate.layer == index)
    }

    pub(super) fn layers(&self) -> Vec<Vec<Comparator>> {
        (0..self.width)
            .map(|index| self.layer(index).map(|gate| gate.comparator).collect())
            .collect()
    }
}
