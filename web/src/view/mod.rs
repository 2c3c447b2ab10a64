//! The components. They read the session and send commands; none changes the session itself.

mod drawing;
mod embed;
mod form;
mod handout;
mod help;
mod home;
mod icon;
mod lab;
mod lesson;
mod masthead;
mod measure;
mod menu;
mod player;
mod playlist;
mod practice;
mod present;
mod progress;
mod share;
mod side;
mod stage;
mod text;
mod transport;
mod tree;
mod upload;
mod words;
mod worksheet;

pub(crate) use measure::measure_all;

use crate::parts::{Loaded, deferred};
use crate::session::display::{Mode, Print};
use crate::session::{Command, Page, Session, SharedRun};
use yew::prelude::*;

type Send = Callback<Command>;

/// What every way of showing a lesson is given.
#[derive(PartialEq, Properties)]
struct Props {
    run: SharedRun,
    session: Session,
    send: Send,
}

pub(crate) fn page(session: Session, send: &Send) -> Html {
    let error = session.error.as_ref().map(|error| error.message.clone());
    match (session.run.clone(), session.display.print, session.display.mode) {
        (Some(run), Some(Print::Handout), _) => {
            deferred(|| html! { <handout::Handout {run} {session} {send} /> })
        }
        (Some(run), Some(_), _) => {
            deferred(|| html! { <worksheet::Worksheet {run} {session} {send} /> })
        }
        (Some(run), _, Mode::Practice) => {
            deferred(|| html! { <practice::PracticePage {run} {session} {send} /> })
        }
        (run, _, Mode::Present) if run.is_some() || session.walk.is_some() => {
            deferred(|| html! { <present::Present {session} {send} /> })
        }
        (Some(run), _, Mode::Embed) => html! { <embed::Embed {run} {session} {send} /> },
        (Some(run), ..) => {
            html! { <lesson::LessonPage key={run.lesson().id} run={run.clone()} {session} {send} /> }
        }
        _ if session.page == Page::Lab => deferred(|| lab::lab(&session, send)),
        _ if session.page == Page::Playlist => deferred(
            || html! { <playlist::PlaylistPage playlist={session.playlist} {error} {send} /> },
        ),
        _ => html! { <home::Home {error} is_whole={session.loaded == Loaded::All} {send} /> },
    }
}

/// A handler that sends the same command whatever its event.
fn sending<E: 'static>(send: &Send, command: Command) -> Callback<E> {
    send.reform(move |_| command.clone())
}

/// The text of the box that an event came from.
fn typed(event: &web_sys::Event) -> String {
    event.target_unchecked_into::<web_sys::HtmlInputElement>().value()
}

/// A plain button.
fn action(name: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="action" {onclick}>{ name.into() }</button> }
}

fn check(name: &'static str, checked: bool, onchange: Callback<Event>) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ name }</label> }
}
