use super::Kind;
use super::editor::Editor;
use super::wiring::{Placed, Wiring};
use crate::shared::keys::{KeyId, Keys, Token};
use cleave_algorithms::network::{self, Comparator, Event, Wires};
use cleave_engine::Call;
use cleave_engine::prelude::*;
use cleave_figure::wires;
use cleave_figure::wires::Gate;

pub(super) struct SortingNetwork {
    pub(super) keys: Keys,
    pub(super) kind: Kind,
    pub(super) wiring: Wiring,
    pub(super) editor: Option<Editor>,
}

#[derive(Clone, Default)]
pub(super) struct State {
    /// The key on each wire.
    pub(super) riding: Vec<KeyId>,
    /// How many layers the key on each wire has passed.
    passed: Vec<usize>,
    /// How many comparators have acted one by one.
    exchanges: usize,
}

impl Story for SortingNetwork {
    type Event = Event;
    type State = State;

    fn start(&self) -> State {
        State { riding: self.keys.ids(), passed: vec![0; self.keys.len()], exchanges: 0 }
    }

    fn apply(&self, state: &mut State, event: &Event) {
        let mut act =
            |&Placed { comparator: Comparator { low, high }, layer, swaps, .. }: &Placed| {
                if swaps {
                    state.riding.swap(low, high);
                }
                (state.passed[low], state.passed[high]) = (layer + 1, layer + 1);
            };
        match *event {
            Event::Exchange(..) => {
                act(&self.wiring.gates[state.exchanges]);
                state.exchanges += 1;
            }
            Event::Layer(index) => {
                self.wiring.layer(index).for_each(act);
                state.passed.fill(index + 1);
            }
            Event::Sort(_) | Event::Merge(_) | Event::Pass(_) => {}
            _ => {}
        }
    }

    fn opening(&self) -> String {
        if let Some(editor) = &self.editor {
            return editor.instructions();
        }
        let comparators = plural(self.wiring.gates.len(), "comparator");
        format!(
            "Keys ride the wires from left to right, through {comparators}. Each one sends the \
             smaller of its two keys up and the larger down."
        )
    }

    fn caption(&self, now: &Moment<Self>, event: &Event) -> Caption {
        match *event {
            Event::Sort(wires) => Phase::Divide.at("sort", self.sorting(wires)),
            Event::Merge(wires) => Phase::Divide.at("merge", self.merging(wires)),
            Event::Pass(wires) => Phase::Compute.at("pass", beginning_pass(wires)),
            Event::Exchange(comparator, swapped) => self.exchange(now, comparator, swapped),
            Event::Layer(index) => Phase::Compute.at("layer exchange", self.layer_acting(index)),
            _ => Caption::never(),
        }
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        if let Some(wire) =
            now.state.riding.windows(2).position(|pair| self.keys.order(pair[0], pair[1]).is_gt())
        {
            let comparison =
                self.keys.comparison(now.state.riding[wire], now.state.riding[wire + 1]);
            return format!(
                "Not sorted: {comparison} on wires {wire} and {}. One such input is enough to \
                 show that this is no sorting network.",
                wire + 1
            );
        } else if self.editor.is_some() {
            return "These keys came out sorted. That alone proves nothing; the check of all \
                    inputs of zeros and ones, above, decides it."
                .into();
        }
        format!(
            "Sorted by {} in {}. Other keys would change which of them swap, but never the \
             network.",
            plural(self.wiring.gates.len(), "comparator"),
            plural(self.wiring.depth, "parallel layer"),
        )
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        super::practice::questions(self, before, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let (state, n) = (&now.state, self.keys.len());
        let division = self.division(now);
        let is_inside = |gate: &Placed| {
            division.as_ref().is_some_and(|(call, _)| (call.first..=call.last).contains(&gate.step))
        };
        let wire_tones = division.as_ref().map_or(&[][..], |(_, tones)| tones);
        let wire_tone =
            |wire: usize| wire_tones.iter().find(|(at, _)| *at == wire).map(|(_, tone)| *tone);
        let is_acting = |gate: &Placed| match now.event() {
            Some(&Event::Layer(index)) => gate.layer == index,
            Some(_) => gate.step == now.step,
            None => false,
        };
        let mut layers = vec![Vec::new(); self.wiring.width];
        let mut rider_tones: Vec<_> =
            (0..n).map(|wire| wire_tone(wire).unwrap_or_default()).collect();
        for gate in &self.wiring.gates {
            let Comparator { low, high } = gate.comparator;
            let has_acted = state.passed[low] > gate.layer;
            let tone = match wire_tone(low) {
                _ if is_acting(gate) => Tone::Active,
                Some(tone) if is_inside(gate) && wire_tone(high) == Some(tone) => tone,
                _ if has_acted || is_inside(gate) || now.step == 0 => Tone::Plain,
                _ => Tone::Muted,
            };
            if is_acting(gate) {
                (rider_tones[low], rider_tones[high]) = (Tone::Active, Tone::Active);
            }
            layers[gate.layer].push(Gate {
                low,
                high,
                tone,
                swapped: has_acted && gate.swaps,
                pick: self.editor.as_ref().map(|_| gate.step),
            });
        }
        layers.extend(self.editor.iter().map(|_| Vec::new()));
        let layer_count = layers.len();
        let inside = self.wiring.gates.iter().filter(|gate| is_inside(gate)).map(|gate| gate.layer);
        let focus = inside
            .clone()
            .min()
            .zip(inside.max())
            .map(|(first, last)| (first..last + 1, wire_tones.to_vec()));
        let rider = |wire: usize| {
            if now.is_over() {
                (
                    self.keys.cell(state.riding[wire], wire, self.final_tone(&state.riding, wire)),
                    layer_count,
                )
            } else {
                (self.keys.cell(state.riding[wire], wire, rider_tones[wire]), state.passed[wire])
            }
        };
        let inputs = self.keys.ids().into_iter().map(|id| self.keys.label(id).clone()).collect();
        let figure = wires::Wires {
            inputs,
            layers,
            riders: (0..n).map(rider).collect(),
            focus: focus.unwrap_or_default(),
            sockets: self.editor.iter().flat_map(Editor::sockets).collect(),
        };
        let title = format!(
            "Size {}, depth {} · a cross marks a swap",
            self.wiring.gates.len(),
            self.wiring.depth
        );
        Stage::panel(title, 1.0, figure)
    }

    fn summary(&self, now: &Moment<Self>, part: Part) -> Option<Caption> {
        let first = now.first_step_of(part);
        let (lines, verb, wires) = match now.trace.event(first) {
            Some(&Event::Sort(wires)) => ("sort", "sorts", wires),
            Some(&Event::Merge(wires)) => ("merge", "merges", wires),
            _ => return None,
        };
        let wires: Vec<_> = wires.present(self.keys.len()).collect();
        let narration = format!(
            "A network built in the same way {verb} {} wires, from {} to {}, in {}.",
            wires.len(),
            wires[0],
            wires[wires.len() - 1],
            now.timeline().spent_in(Op::Comparison, first..=now.step),
        );
        Some(Phase::Conquer.at(lines, narration))
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        let on = |moment: &Moment<Self>, wires: &[usize]| {
            self.keys
                .preview(&wires.iter().map(|&wire| moment.state.riding[wire]).collect::<Vec<_>>())
        };
        match first.event() {
            Some(&(Event::Sort(wires) | Event::Merge(wires))) => {
                let verb =
                    if matches!(first.event(), Some(Event::Sort(_))) { "sort" } else { "merge" };
                let wires: Vec<_> = wires.present(self.keys.len()).collect();
                [format!("{verb}  {}", on(first, &wires)), on(last, &wires)]
            }
            Some(&Event::Exchange(Comparator { low, high }, swapped)) => {
                [on(last, &if swapped { [high, low] } else { [low, high] }), on(last, &[low, high])]
            }
            _ => Default::default(),
        }
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        self.editor.as_ref()?.respond(&self.wiring, gesture)
    }
}

impl SortingNetwork {
    /// Runs a network one comparator at a time. Only a custom one has `comparators` given.
    pub(super) fn run(
        keys: Keys,
        kind: Kind,
        comparators: &[Comparator],
    ) -> (Self, Trace<Event>, Vec<Token>) {
        let (mut tokens, mut trace) = (keys.tokens(), Trace::default());
        match kind {
            Kind::OddEven => network::odd_even_sort(&mut tokens, &mut trace),
            Kind::Merge => network::odd_even_merge(&mut tokens, &mut trace),
            Kind::Bubble => network::bubble_sort(&mut tokens, &mut trace),
            Kind::Custom => network::run(&mut tokens, comparators, &mut trace),
        }
        (
            Self {
                keys,
                kind,
                wiring: Wiring::of(&trace.events, kind != Kind::Custom),
                editor: None,
            },
            trace,
            tokens,
        )
    }

    /// Keys that end out of order with a neighbour are marked.
    fn final_tone(&self, riding: &[KeyId], wire: usize) -> Tone {
        let neighbours = &riding[wire.saturating_sub(1)..riding.len().min(wire + 2)];
        if neighbours.is_sorted_by(|&a, &b| self.keys.order(a, b).is_le()) {
            Tone::Settled
        } else {
            Tone::Active
        }
    }

    /// The innermost call that divides its wires, and the part that each of them is in.
    #[expect(clippy::wildcard_enum_match_arm, reason = "it picks out some events")]
    pub(super) fn division<'a>(
        &self,
        now: &Moment<'a, Self>,
    ) -> Option<(&'a Call, Vec<(usize, Tone)>)> {
        let timeline = now.timeline();
        timeline.ancestry(timeline.call_at(now.step)).find_map(|id| {
            let parts = match *now.trace.event(timeline.calls[id].first)? {
                Event::Sort(wires) => wires.halves(),
                Event::Merge(wires) => wires.alternate(),
                _ => return None,
            };
            let toned = |(part, tone): (Wires, Tone)| {
                part.present(self.keys.len()).map(move |wire| (wire, tone))
            };
            Some((
                &timeline.calls[id],
                parts.into_iter().zip([Tone::First, Tone::Second]).flat_map(toned).collect(),
            ))
        })
    }

    fn exchange(
        &self,
        now: &Moment<Self>,
        Comparator { low, high }: Comparator,
        swapped: bool,
    ) -> Caption {
        let (smaller, larger) = (now.state.riding[low], now.state.riding[high]);
        let outcome = if swapped {
            format!(
                "{} on wires {low} and {high}, so they swap.",
                self.keys.comparison(larger, smaller)
            )
        } else {
            format!(
                "{} on wires {low} and {high}, so they stay.",
                self.keys.comparison(smaller, larger)
            )
        };
        let dividing = self.division(now).and_then(|(call, _)| now.trace.event(call.first));
        match (now.call_opening(), dividing) {
            (Some(Event::Pass(_)) | None, _) => Phase::Compute.at("carry exchange", outcome),
            (Some(Event::Merge(_)), _) => Phase::Combine.at(
                "fix exchange",
                format!(
                    "{outcome} With the evens and the odds merged, only such neighbours can be \
                     out of order."
                ),
            ),
            (_, Some(Event::Merge(_))) => Phase::Conquer
                .at("merge-pair exchange", format!("{outcome} One comparator merges two keys.")),
            _ if self.kind == Kind::Merge => Phase::Conquer.at("merge-pair exchange", outcome),
            _ => Phase::Conquer
                .at("sort-pair exchange", format!("{outcome} One comparator sorts two keys.")),
        }
    }
}

fn list(wires: Wires, n: usize) -> String {
    let numbers: Vec<_> = wires.present(n).map(|wire| wire.to_string()).collect();
    match &numbers[..] {
        [first, _, .., last] if wires.stride == 1 => format!("{first} to {last}"),
        [first, second, _, _, .., last] => format!("{first}, {second}, …, {last}"),
        _ => numbers.join(", "),
    }
}

/// The narration of each kind of step.
impl SortingNetwork {
    fn sorting(&self, wires: Wires) -> String {
        format!(
            "To sort wires {}, sort the upper half and the lower half, then merge them.{}",
            list(wires, self.keys.len()),
            self.absent(wires)
        )
    }

    fn merging(&self, wires: Wires) -> String {
        format!(
            "To merge wires {}, first merge those at even positions, then those at odd \
             positions.{}",
            list(wires, self.keys.len()),
            self.absent(wires)
        )
    }

    fn absent(&self, wires: Wires) -> String {
        match wires.count - wires.present(self.keys.len()).count() {
            0 => String::new(),
            missing => {
                format!(" It is the network for {} wires, less the last {missing}.", wires.count)
            }
        }
    }

    fn layer_acting(&self, index: usize) -> String {
        let swaps = self.wiring.layer(index).filter(|gate| gate.swaps).count();
        let acting = match self.wiring.layer(index).count() {
            1 => "has one comparator".into(),
            gates => {
                format!("has {gates} comparators that share no wire, so they act at the same time")
            }
        };
        format!("Layer {} of {} {acting}: {}.", index + 1, self.wiring.depth, plural(swaps, "swap"))
    }
}

fn beginning_pass(wires: usize) -> String {
    format!("This pass carries the largest of the first {wires} keys down to wire {}.", wires - 1)
}
