//! Keeps the address in step with the page, without adding to the history.

use crate::{document, window};
use cleave_lessons::Link;
use gloo_timers::callback::Timeout;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Safari allows 100 changes of address in 30 seconds.
const LEAST_MILLIS_APART: f64 = 350.0;

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

fn current() -> Link {
    Link::parse(&hash())
}

pub(crate) fn at_start() -> Link {
    packaged().filter(|_| current() == Link::default()).unwrap_or_else(current)
}

/// The link that a SCORM package starts at. One made inside another has its own just before the title.
pub(crate) fn packaged() -> Option<Link> {
    let meta = document()
        .query_selector(&format!("meta[name={}]:has(+title)", cleave_scorm::START))
        .ok()??;
    Some(Link::parse(&meta.get_attribute("content")?))
}

/// Goes to a link as a click on one would, so that Back returns from it.
pub(crate) fn visit(link: &str) {
    let _ = window().location().set_hash(&format!("#/{link}"));
}

pub(crate) struct Address {
    written: Rc<Written>,
    pending: Option<Timeout>,
}

struct Written {
    hash: RefCell<String>,
    at: Cell<f64>,
}

impl Address {
    pub(crate) fn new() -> Self {
        Self {
            written: Rc::new(Written { hash: RefCell::new(hash()), at: Cell::new(0.0) }),
            pending: None,
        }
    }

    /// Takes the link that the reader has gone to.
    pub(crate) fn accept_change(&mut self) -> Link {
        *self = Self::new();
        current()
    }

    pub(crate) fn follow(&mut self, link: &Link) {
        self.pending = None;
        if *link == Link::parse(&self.written.hash.borrow()) {
            return;
        }
        let (written, wanted) = (self.written.clone(), format!("#/{link}"));
        let wait = written.at.get() + LEAST_MILLIS_APART - js_sys::Date::now();
        if wait > 0.0 {
            self.pending = Some(Timeout::new(wait.min(LEAST_MILLIS_APART) as u32, move || {
                written.replace(&wanted)
            }));
        } else {
            written.replace(&wanted);
        }
    }
}

impl Written {
    fn replace(&self, wanted: &str) {
        // The reader may have gone elsewhere, with the event for it still on its way.
        if hash() == *self.hash.borrow() {
            let _ = window().history().and_then(|history| {
                history.replace_state_with_url(&JsValue::NULL, "", Some(wanted))
            });
            self.hash.replace(hash());
            self.at.set(js_sys::Date::now());
        }
    }
}
