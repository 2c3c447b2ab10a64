//! Sharing a presenter's clicker with the slide deck around an embed.

use super::frame::parent;
use super::js::field;
use crate::{document, window};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// Whether a deck has said that this frame's slide is on show. `slides.js` hears that from the
/// start, since a deck may say it before the app is ready.
pub(crate) fn is_on_show() -> bool {
    field(&window(), "cleaveSlide") == "slide:start"
}

pub(super) fn take_keys() {
    let _ = window().focus();
}

/// Gives the keys back to the page around the frame, and turns its slide if it is a deck.
pub(crate) fn leave(forwards: bool) {
    let Some(parent) = parent() else { return };
    if let Some(focused) = document().active_element() {
        let _ = focused.unchecked_into::<HtmlElement>().blur();
    }
    let _ = parent.focus();
    if is_on_show() {
        // The form of reveal.js's own messages.
        let request = if forwards { r#"{"method":"next"}"# } else { r#"{"method":"prev"}"# };
        let _ = parent.post_message(&request.into(), "*");
    }
}
