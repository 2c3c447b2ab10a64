//! A run on paper: its key steps, each with its figure and narration.

use super::drawing::svg;
use super::player::narration;
use super::practice::given;
use super::share::address_of;
use super::text::typeset;
use super::{Props, Send, action, sending};
use crate::session::display::Display;
use crate::session::{Command, Session, SharedRun};
use crate::window;
use cleave_lessons::{Drawing, Size, grouped};
use yew::prelude::*;

const MOST_STEPS: usize = 12;
pub(super) const FIGURE: Size = Size { width: 860.0, height: 300.0 };

#[function_component]
pub(super) fn Handout(Props { run, session, send }: &Props) -> Html {
    let frame = |step: usize| {
        let (scene, counters) = (run.scene(step), run.counters(step));
        let counts = counters
            .iter()
            .map(|counter| format!(" · {} {}", counter.name, grouped(counter.count)));
        html! {
            <li>
                { printed(&scene.stage.draw_responsive(FIGURE), &scene.stage.description()) }
                { narration(&scene, false) }
                <p class="position">{ format!("step {}{}", grouped(step), counts.collect::<String>()) }</p>
            </li>
        }
    };
    let tree = run.tree_height().and_then(|height| {
        run.tree(
            run.last_step(),
            0,
            &Default::default(),
            Size { height: height.min(520.0), ..FIGURE },
        )
    });
    let steps = html! {
        <ol>
            { for run.key_steps(MOST_STEPS).into_iter().map(frame) }
            { for tree.map(|tree| html! { <li>{ printed(&tree.drawing, "Recursion tree") }</li> }) }
        </ol>
    };
    sheet(run, session, send, steps)
}

/// A page for printing, with buttons that stay off the paper.
pub(super) fn sheet(run: &SharedRun, session: &Session, send: &Send, content: Html) -> Html {
    let back = Display { print: None, ..session.display };
    html! {
        <main class="sheet">
            <div class="row unprinted">
                { action("Print", Callback::from(|_| _ = window().print())) }
                { action("Back to the lesson", sending(send, Command::SetDisplay(back))) }
            </div>
            <h1>{ run.title() }</h1>
            if session.practice.is_none() {
                { given(run) }
                <p class="notes"><span>{ typeset(run.notes()) }</span></p>
            }
            { content }
            <p class="source">{ format!("{:.300}", address_of(&back.added_to(session.practice.as_ref().map_or_else(|| run.link(0), |practice| practice.link.clone())))) }</p>
        </main>
    }
}

/// A drawing that scales to the width it is given. On a phone it scrolls, to stay legible.
pub(super) fn printed(drawing: &Drawing, name: &str) -> Html {
    let shape =
        format!("aspect-ratio:{}/{}", drawing.size.width as u32, drawing.size.height as u32);
    html! {
        <div class="scroller" tabindex="0">
            <div class="scaled" style={shape}>{ svg(drawing, if name.is_empty() { "Figure" } else { name }, None) }</div>
        </div>
    }
}
