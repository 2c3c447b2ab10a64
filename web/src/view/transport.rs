use super::icon::{self, button, keep_keys_for_the_player};
use super::{Send, sending};
use crate::session::command::{Look, Move, Play};
use crate::session::{Command, SPEEDS, Session};
use cleave_lessons::{Jump, Run, grouped};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The controls that move through a run.
pub(super) fn transport(run: &Run, session: &Session, send: &Send) -> Html {
    let (step, (first, last)) = (session.step, session.reach(run));
    let on = |command| sending(send, command);
    let slid = |command: fn(usize) -> Command| {
        send.reform(move |event: InputEvent| {
            command(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
        })
    };
    let (play_icon, play_name) =
        if session.playing { (icon::PAUSE, "Pause") } else { (icon::PLAY, "Play") };
    let speed = SPEEDS[session.speed].name();
    // The room for the longest count keeps the slider still as the count grows.
    let position_width = format!("--digits:{}", 2 * grouped(last).len());
    html! {
        <div class="transport" role="group" aria-label="Player">
            <div class="buttons">
                { button(icon::START, "Go to the start", "Home", step > first, on(Move::Seek(first).into())) }
                { button(icon::BACK, "Step back", "←", step > first, on(Move::Stride(false).into())) }
                <span class="play">{ button(play_icon, play_name, "Space", true, on(Play::Toggle.into())) }</span>
                { button(icon::FORWARD, "Step forwards", "→", step < last, on(Move::Stride(true).into())) }
                { button(icon::END, "Go to the end", "End", step < last, on(Move::Seek(last).into())) }
                { by_calls(run, session, send) }
            </div>
            // Keyed by its range, or a browser would clamp the new value to the old one.
            <span class="scrubber">
                <input key={format!("{first}-{last}")} type="range" aria-label="Step" min={first.to_string()} max={last.to_string()} value={step.to_string()} oninput={slid(|step| Move::Seek(step).into())} />
            </span>
            <span class="position" style={position_width}><span>{ "step " }</span>{ format!("{} / {}", grouped(step), grouped(last)) }</span>
            <label class="speed">
                <input
                    type="range"
                    aria-label="Speed"
                    aria-valuetext={speed.clone()}
                    min="0"
                    max={(SPEEDS.len() - 1).to_string()}
                    value={session.speed.to_string()}
                    oninput={slid(|value| Play::SetSpeed(value).into())}
                />
                <span>{ speed }</span>
            </label>
        </div>
    }
}

/// The switch for the outline, and the two moves that suit the way it is set.
fn by_calls(run: &Run, session: &Session, send: &Send) -> Html {
    let outline = session.outline(run);
    let on = |command: Move| sending(send, command.into());
    let is_running = session.step < session.reach(run).1;
    let inwards = match outline {
        Some(place) => {
            button(icon::INTO, "Step into", "I", run.place_inside(place).is_some(), on(Move::Into))
        }
        None => button(icon::OVER, "Step over", "O", is_running, on(Move::Jump(Jump::Over))),
    };
    let can_leave = outline.map_or(is_running, |place| place.depth > 0);
    html! {
        <span class={classes!("by-calls", outline.map(|_| "outlined"))}>
            if run.has_outline() {
                <button
                    type="button"
                    class="switch"
                    title="Take each inner call in one step (L)"
                    aria-pressed={outline.is_some().to_string()}
                    onclick={sending(send, Look::ToggleOutline.into())}
                    onmousedown={keep_keys_for_the_player}
                >
                    { "Outline" }
                </button>
            }
            { inwards }
            { button(icon::OUT, "Step out", "U", can_leave, on(Move::Jump(Jump::Out))) }
        </span>
    }
}
