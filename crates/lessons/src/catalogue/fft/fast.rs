use crate::shared::transform::{Direction, Transform};
use cleave_algorithms::fft::{Butterfly, Event};
use cleave_engine::prelude::*;
use cleave_figure::butterflies::Butterflies;

pub(super) struct Fast {
    pub(super) transform: Transform,
    pub(super) direction: Direction,
    /// The output whose dependencies are lit.
    pub(super) traced: Option<usize>,
}

impl Story for Fast {
    type Event = Event;
    type State = ();

    fn opening(&self) -> String {
        let n = self.transform.len();
        if !self.direction.inverse {
            format!(
                "The inputs are the coefficients of a polynomial $A$. Find its values at the {n} \
                 powers of $ω$, by splitting it into $A_e$, from the even positions, and $A_o$, \
                 from the odd ones."
            )
        } else {
            format!(
                "The inputs are a polynomial’s values at the {n} powers of $ω$. The same \
                 butterflies with $ω^(−1)$, and a division by {n}, give back its coefficients."
            )
        }
    }

    fn caption(&self, _: &Moment<Self>, event: &Event) -> Caption {
        let caption = self.transform.caption(event);
        if let Event::Combine(Butterfly { top, half }, _) = *event
            && (top + 1).is_multiple_of(half)
        {
            return Caption { lines: "combine return", ..caption };
        }
        caption
    }

    fn closing(&self, now: &Moment<Self>) -> String {
        let n = self.transform.len();
        format!(
            "Done in {}, where summing the definition takes $n^2 = {}$.",
            now.timeline().spent(Op::Multiplication),
            grouped(n * n),
        )
    }

    fn questions(&self, before: &Moment<Self>, event: &Event) -> Vec<Question> {
        self.transform.questions(before.step + 1, event)
    }

    fn stage(&self, now: &Moment<Self>) -> Stage {
        let diagram = Butterflies {
            pickable: true,
            ..self.transform.diagram(now.step, now.event(), self.traced)
        };
        Stage::row(
            1.0,
            vec![Stage::panel("", 3.0, diagram), self.transform.twiddle_panel(now.event())],
        )
    }

    fn call_labels(&self, first: &Moment<Self>, last: &Moment<Self>) -> [String; 2] {
        self.transform.call_labels(first.step, first.event(), last.event())
    }

    fn respond(&self, _: &Moment<Self>, gesture: Gesture) -> Option<Edit> {
        let Gesture::Pick(row) = gesture else { return None };
        Some(vec![(
            "output",
            if self.traced == Some(row) { String::new() } else { row.to_string() },
        )])
    }
}
