//! Messages to and from the page that embeds this one.

use super::api::Api;
use super::deck;
use super::js::{field, function, object};
use crate::session::Command;
use crate::{document, window};
use gloo_events::EventListener;
use js_sys::{Array, Promise};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{IntersectionObserver, MessageEvent, Window};
use yew::Callback;

pub(crate) fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

/// A course page can be at any address, and nothing that is posted is secret from it.
pub(super) fn post(subject: &str, fields: impl IntoIterator<Item = (&'static str, JsValue)>) {
    if let Some(parent) = parent() {
        let _ = parent
            .post_message(&object([("subject", subject.into())].into_iter().chain(fields)), "*");
    }
}

pub(crate) fn ask_for_height(height: u32) {
    post("lti.frameResize", [("height", height.into())]);
}

/// Hears the data of messages from the parent, and of no others.
pub(super) fn on_message(hear: impl Fn(JsValue) + 'static) -> Option<EventListener> {
    let parent = JsValue::from(parent()?);
    Some(EventListener::new(&window(), "message", move |event| {
        if field(event, "source") == parent {
            hear(event.unchecked_ref::<MessageEvent>().data());
        }
    }))
}

pub(crate) struct Frame {
    api: Api,
    /// The link that the parent was last told of.
    reported: String,
    _listener: EventListener,
}

impl Frame {
    /// There is none for a page that is not in a frame.
    pub(crate) fn connect(api: &Api, send: &Callback<Command>) -> Option<Self> {
        let (heard_api, heard_send) = (api.clone(), send.clone());
        let listener = on_message(move |data| match data.as_string().as_deref() {
            Some("slide:start") => {
                take_clicker(&heard_api);
                heard_send.emit(Command::SetVisible(true));
            }
            Some("slide:stop") => heard_send.emit(Command::SetVisible(false)),
            _ if field(&data, "subject") == "cleave.call" => {
                spawn_local(answer(heard_api.clone(), data))
            }
            _ => {}
        })?;
        let send = send.clone();
        let on_change = function(move |entries| {
            send.emit(Command::SetVisible(
                field(&entries.unchecked_into::<Array>().at(-1), "isIntersecting").is_truthy(),
            ));
            JsValue::UNDEFINED
        });
        IntersectionObserver::new(on_change.unchecked_ref())
            .ok()?
            .observe(&document().document_element()?);
        if deck::is_on_show() {
            take_clicker(api);
        }
        post("cleave.ready", []);
        Some(Self { api: api.clone(), reported: String::new(), _listener: listener })
    }

    pub(crate) fn report(&mut self, link: String) {
        if link != self.reported {
            self.reported = link;
            post("cleave.step", [("state", self.api.call("state", JsValue::UNDEFINED))]);
        }
    }
}

fn take_clicker(api: &Api) {
    let is_wanted = api.session.borrow().display.takes_clicker;
    if is_wanted {
        deck::take_keys();
    }
}

async fn answer(api: Api, request: JsValue) {
    let name = field(&request, "method").as_string().unwrap_or_default();
    let outcome =
        match JsFuture::from(Promise::resolve(&api.call(&name, field(&request, "argument")))).await
        {
            Ok(result) => ("result", result),
            Err(error) => ("error", field(&error, "message")),
        };
    let id = Some(field(&request, "id")).filter(|id| id.is_string() || id.as_f64().is_some());
    post("cleave.reply", [("id", id.unwrap_or(JsValue::NULL)), outcome]);
}
