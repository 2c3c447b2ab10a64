//! The sizes that figures are drawn for.

use cleave_lessons::{Point, Size};
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

thread_local! {
    /// For each element that is being watched, what measures it and says whether its size is new.
    static MEASURES: RefCell<Vec<Weak<dyn Fn() -> bool>>> = RefCell::default();
}

/// Brings every size up to date now, and says whether any has changed. An observer would do so only
/// in the next frame, by when a script that was told the page is ready has seen stale figures.
pub(crate) fn measure_all() -> bool {
    let measures: Vec<_> = MEASURES.with_borrow_mut(|measures| {
        measures.retain(|measure| measure.strong_count() > 0);
        measures.iter().filter_map(Weak::upgrade).collect()
    });
    let mut has_changed = false;
    for measure in measures {
        has_changed |= measure();
    }
    has_changed
}

/// The size of the element that is given the returned reference, once it has one.
#[hook]
pub(super) fn use_size() -> (NodeRef, Option<Size>) {
    let (node, size) = (use_node_ref(), use_state_eq(|| None));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watching = node.cast::<Element>().and_then(|element| {
            let (measured, last) = (element.clone(), Cell::new(None));
            let measure: Rc<dyn Fn() -> bool> = Rc::new(move || {
                let size = Size {
                    width: measured.client_width() as f32,
                    height: measured.client_height() as f32,
                };
                setter.set((size.width > 0.0).then_some(size));
                last.replace(Some(size)) != Some(size)
            });
            MEASURES.with_borrow_mut(|measures| measures.push(Rc::downgrade(&measure)));
            measure();
            let callback = Closure::<dyn Fn()>::new(move || _ = measure());
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || watching.iter().for_each(|(observer, _)| observer.disconnect())
    });
    (node, *size)
}

/// A good guess at the page's size, before it has been measured.
pub(super) fn window_size() -> Size {
    let root = crate::document().document_element();
    let (width, height) = root.map_or((0, 0), |root| (root.client_width(), root.client_height()));
    Size { width: width as f32, height: height as f32 }
}

/// Where a pointer is in an element's own pixels, which present mode magnifies.
pub(super) fn pointer_in(element: &Element, event: &MouseEvent) -> Point {
    let on_screen = element.get_bounding_client_rect();
    let scale = f64::from(element.client_width()) / on_screen.width();
    let [x, y] = [(event.client_x(), on_screen.x()), (event.client_y(), on_screen.y())]
        .map(|(at, edge)| ((f64::from(at) - edge) * scale) as f32);
    Point { x, y }
}
