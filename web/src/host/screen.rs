//! The full screen, which an iPhone lacks and a frame may be denied.

use super::js::{call, field};
use crate::document;
use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};

pub(crate) fn can_fill() -> bool {
    field(&document(), "fullscreenEnabled").is_truthy()
}

pub(crate) fn fill() {
    if let Some(root) = document().document_element().filter(|_| can_fill()) {
        ask(&root, "requestFullscreen");
    }
}

pub(crate) fn release() {
    if document().fullscreen_element().is_some() {
        ask(&document(), "exitFullscreen");
    }
}

/// A refusal leaves the page as it is, filling its window.
fn ask(of: &JsValue, request: &str) {
    let answer = JsFuture::from(Promise::resolve(&call(of, request, &[])));
    spawn_local(async { _ = answer.await });
}
