//! The panels that show a run, in every mode.

use super::icon::keep_keys_for_the_player;
use super::side::{Counters, Listing};
use super::stage::StageView;
use super::text::typeset;
use super::transport::transport;
use super::tree::Tree;
use super::{Send, sending};
use crate::session::command::{Edit, Move};
use crate::session::display::{Mode, Panel, Panels};
use crate::session::{Session, SharedRun};
use cleave_lessons::{Gesture, Phase, Scene, Slider};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const HURRIED_MILLIS: f64 = 90.0;
const LONGEST_MOTION_MILLIS: u32 = 450;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) run: SharedRun,
    pub(super) session: Session,
    pub(super) panels: Panels,
    pub(super) send: Send,
}

#[function_component]
pub(super) fn Player(Props { run, session, panels, send }: &Props) -> Html {
    let (step, display) = (session.step, session.display);
    let scene = use_memo((run.clone(), step), |(run, step)| run.scene(*step));
    let motion = if session.playing { session.tick_millis() * 4 / 5 } else { u32::MAX };
    // Under a held key or a dragged scrubber, motion would only lag behind.
    let (last_step_at, now) = (use_mut_ref(|| 0.0), js_sys::Date::now());
    let is_hurried = *use_memo(step, |_| now - last_step_at.replace(now) < HURRIED_MILLIS);
    let motion = if motion < 30 || is_hurried { 0 } else { motion.min(LONGEST_MOTION_MILLIS) };
    let has_side = panels.has(Panel::Code) || panels.has(Panel::Chart);
    let counters = html! {
        <Counters run={run.clone()} {step} shown={session.counter} with_counts={panels.has(Panel::Counters)} with_chart={panels.has(Panel::Chart)} {send} />
    };
    let is_fitted = matches!(display.mode, Mode::Present | Mode::Embed);
    html! {
        <main class={classes!("player", (!has_side).then_some("alone"))}>
            <div class="figures" style={format!("--motion:{motion}ms")}>
                { toolbar(run, session, !is_fitted || panels.has(Panel::Input), send) }
                <StageView key={format!("{}{}", run.lesson().id, run.method().id)} scene={&scene} {is_fitted} is_locked={display.locked} {send} />
                if panels.has(Panel::Tree) && run.tree_height().is_some() {
                    <Tree run={run.clone()} {step} counter={session.counter} view={session.tree.clone()} hidden={session.tree_hidden} {send} />
                }
            </div>
            if has_side {
                <div class="side">
                    if panels.has(Panel::Code) {
                        <Listing run={run.clone()} lit={scene.lit_lines.clone()} />
                    }
                    { counters.clone() }
                </div>
            }
            <div class="dock">
                if !has_side && panels.has(Panel::Counters) {
                    { counters }
                }
                if panels.has(Panel::Narration) {
                    { narration(&scene, !session.playing) }
                }
                if panels.has(Panel::Controls) {
                    { transport(run, session, send) }
                }
            </div>
        </main>
    }
}

/// A screen reader hears it only when `is_announced`, so that playing does not flood it.
pub(super) fn narration(scene: &Scene, is_announced: bool) -> Html {
    let phase = match scene.phase {
        Phase::Start => "Start",
        Phase::Divide => "Divide",
        Phase::Conquer => "Conquer",
        Phase::Combine => "Combine",
        Phase::Compute => "Compute",
        Phase::Observe => "Observe",
        Phase::Done => "Done",
    };
    html! {
        <div class="narration">
            <span class={classes!("phase", phase.to_ascii_lowercase())}>{ phase }</span>
            <p aria-live={if is_announced { "polite" } else { "off" }} aria-atomic="true">{ typeset(&scene.narration) }</p>
        </div>
    }
}

fn toolbar(run: &SharedRun, session: &Session, is_wanted: bool, send: &Send) -> Html {
    let current = run
        .chapters()
        .iter()
        .rposition(|&(_, first)| first <= session.step && session.step < run.last_step());
    let chapter = |(index, &(name, first)): (usize, &(&'static str, usize))| {
        let onclick = sending(send, Move::Seek(first).into());
        let is_current = (current == Some(index)).then_some("step");
        html! { <button type="button" aria-current={is_current} {onclick} onmousedown={keep_keys_for_the_player}>{ name }</button> }
    };
    let sliders = run.sliders().iter().enumerate().filter(|_| !session.display.locked);
    html! {
        <div key="toolbar" class="toolbar" hidden={run.chapters().is_empty() || !is_wanted}>
            <nav class="chapters" aria-label="Chapters">{ for run.chapters().iter().enumerate().map(chapter) }</nav>
            <div class="sliders">{ for sliders.map(|(index, each)| slider(index, each, send)) }</div>
        </div>
    }
}

fn slider(
    index: usize,
    Slider { name, notches, notch, reading, .. }: &Slider,
    send: &Send,
) -> Html {
    let oninput = send.reform(move |event: InputEvent| {
        let notch = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
        Edit::Gesture(Gesture::Slide(index, notch)).into()
    });
    html! {
        <label>
            <span><var>{ *name }</var>{ format!(" = {reading}") }</span>
            <input type="range" aria-label={*name} aria-valuetext={reading.clone()} min="0" max={(notches - 1).to_string()} value={notch.to_string()} {oninput} />
        </label>
    }
}
