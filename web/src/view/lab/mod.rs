//! The lab: a race's set-up, its charts and its tables.

mod controls;
mod results;

use super::masthead::plain_masthead;
use super::{Send, action, sending};
use crate::session::Session;
use crate::session::command::Racing;
use cleave_lessons::grouped;
use cleave_lessons::lab::{Measure, Race};
use results::Plot;
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn lab(race: &Rc<Race>, session: &Session, send: &Send) -> Html {
    let (status, button) = match (session.job(), race.next_job()) {
        (Some(job), _) => (
            format!("Running n = {}", grouped(job.n)),
            Some(action("Cancel", sending(send, Racing::GoOn(false).into()))),
        ),
        (None, Some(_)) => {
            ("Stopped".into(), Some(action("Continue", sending(send, Racing::GoOn(true).into()))))
        }
        (None, None) => ("Finished".into(), None),
    };
    html! {
        <>
            { plain_masthead() }
            <main class="lab">
                <div class="row">
                    <h1>{ "The lab" }</h1>
                    <progress aria-label="Progress" max="100" value={((race.progress() * 100.0) as u32).to_string()} />
                    <span role="status" aria-busy={session.job().is_some().to_string()}>{ status }</span>
                    { for button }
                </div>
                { controls::controls(race.setup(), send) }
                <p class="error" role="alert">{ session.error.as_ref().map_or("", |error| &error.message) }</p>
                <div class="plots">
                    <Plot {race} measure={Measure::Operations} />
                    <Plot {race} measure={Measure::Time} />
                </div>
                { results::tables(race) }
            </main>
        </>
    }
}
