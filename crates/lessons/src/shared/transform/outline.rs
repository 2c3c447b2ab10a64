//! The parts of a transform that the outline shows as one step.

use super::Transform;
use super::figures::butterfly_of;
use crate::shared::flow::{block, halves, light, shut};
use cleave_algorithms::fft::Event;
use cleave_figure::Tone;
use cleave_figure::butterflies::Butterflies;
use std::ops::Range;

/// Up to this many butterflies in a block are worth seeing one by one.
const FEW_BUTTERFLIES: usize = 4;

/// The rows of the call that begins with this event.
pub(crate) fn rows_of(first: Option<&Event>) -> Option<Range<usize>> {
    match first {
        Some(&Event::Split(lo, hi)) => Some(lo..hi),
        Some(&Event::Single(row)) => Some(row..row + 1),
        _ => None,
    }
}

/// Whether both belong to one long block of butterflies.
pub(crate) fn are_alike(earlier: &Event, later: &Event) -> bool {
    let long_block = |event| {
        butterfly_of(Some(event)).filter(|butterfly| butterfly.half > FEW_BUTTERFLIES).map(block)
    };
    long_block(earlier).is_some() && long_block(earlier) == long_block(later)
}

impl Transform {
    /// A call's own step, with the two calls that it has made as boxes.
    pub(crate) fn outlined(
        &self,
        step: usize,
        event: Option<&Event>,
        traced: Option<usize>,
    ) -> Butterflies {
        let mut diagram = self.diagram(step, event, traced);
        if let Some(butterfly) = butterfly_of(event).filter(|_| self.is_recursive()) {
            shut(&mut diagram, &halves(&block(butterfly)));
        }
        diagram
    }

    /// The same just after one of those calls, on the rows `lit`, has returned.
    pub(crate) fn halves_shut(
        &self,
        step: usize,
        caller: &Range<usize>,
        lit: Range<usize>,
    ) -> Butterflies {
        let mut diagram = self.diagram(step, None, None);
        shut(&mut diagram, &halves(caller));
        light(&mut diagram, lit);
        diagram
    }

    pub(crate) fn whole_shut(&self, step: usize) -> Butterflies {
        let mut diagram = self.diagram(step, None, None);
        let all = 0..self.len();
        shut(&mut diagram, &[all]);
        for node in diagram.columns.last_mut().into_iter().flat_map(|column| &mut column.nodes) {
            node.tone = Tone::Active;
        }
        diagram
    }

    /// After the block of butterflies that ends with this event, or after its whole column.
    pub(crate) fn after_many(
        &self,
        step: usize,
        last: Option<&Event>,
        is_column: bool,
    ) -> Butterflies {
        let mut diagram = self.diagram(step, None, None);
        let Some(rows) = butterfly_of(last).map(block) else { return diagram };
        if self.is_recursive() {
            shut(&mut diagram, &halves(&rows));
        }
        let first_row = if is_column { 0 } else { rows.start };
        for start in (first_row..rows.end).step_by(rows.len()) {
            light(&mut diagram, start..start + rows.len());
        }
        diagram
    }

    fn is_recursive(&self) -> bool {
        matches!(self.shuffles.first(), Some((_, Event::Split(..))))
    }
}
