use super::icon::{self, button};
use super::{Send, sending};
use crate::session::command::{Move, Play};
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
    let speed = match SPEEDS[session.speed] as usize {
        0 => "½ step/s".into(),
        1 => "1 step/s".into(),
        steps => format!("{} steps/s", grouped(steps)),
    };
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
                { button(icon::OVER, "Step over", "O", step < last, on(Move::Jump(Jump::Over).into())) }
                { button(icon::OUT, "Step out", "U", step < last, on(Move::Jump(Jump::Out).into())) }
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
