use yew::prelude::*;

pub(super) const START: &str = "M6 5v14M18 6l-9 6 9 6z";
pub(super) const END: &str = "M18 5v14M6 6l9 6-9 6z";
pub(super) const BACK: &str = "M15 5l-7 7 7 7";
pub(super) const FORWARD: &str = "M9 5l7 7-7 7";
pub(super) const PLAY: &str = "M8 5l11 7-11 7z";
pub(super) const PAUSE: &str = "M7 5h3v14H7zM14 5h3v14h-3z";
pub(super) const OVER: &str = "M4 14a8 8 0 0 1 15-3M20 6v6h-6M12 17.5a1 1 0 1 0 .01 0";
pub(super) const OUT: &str = "M12 14V4M7.5 8.5 12 4l4.5 4.5M12 17.5a1 1 0 1 0 .01 0";
pub(super) const ZOOM_IN: &str = "M6 12h12M12 6v12";
pub(super) const ZOOM_OUT: &str = "M6 12h12";
pub(super) const RESET: &str = "M4 9V5h4M20 9V5h-4M4 15v4h4M20 15v4h-4M12 11a1 1 0 1 0 .01 0";
pub(super) const FILE: &str = "M6 3h8l4 4v14H6zM12 17v-6M9.5 13.5 12 11l2.5 2.5";
pub(super) const INTO: &str = "M12 3v10M7.5 8.5 12 13l4.5-4.5M12 17.5a1 1 0 1 0 .01 0";
pub(super) const UNFOLD: &str = "M6 9l6 6 6-6";
pub(super) const ENLARGE: &str = "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6";
pub(super) const RESTORE: &str = "M20 10h-6V4M14 10l6-6M4 14h6v6M10 14l-6 6";
pub(super) const MORE: &str = "M4 7h16M4 12h16M4 17h16";

pub(super) fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}

/// A button that shows only an icon. It stays focusable when it has nothing to do.
pub(super) fn button(
    path: &'static str,
    name: &'static str,
    key: &str,
    enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button
            type="button"
            class="tool"
            aria-label={name}
            title={if key.is_empty() { name.into() } else { format!("{name} ({key})") }}
            aria-disabled={(!enabled).then_some("true")}
            onclick={enabled.then_some(onclick)}
            onmousedown={keep_keys_for_the_player}
        >
            { icon(path) }
        </button>
    }
}

/// A clicked button would take the focus, and then Space would press it again instead of playing.
pub(super) fn keep_keys_for_the_player(event: MouseEvent) {
    event.prevent_default();
    release_focus();
}

pub(super) fn release_focus() {
    use wasm_bindgen::JsCast;
    if let Some(focused) = crate::document().active_element() {
        let _ = focused.unchecked_into::<web_sys::HtmlElement>().blur();
    }
}
