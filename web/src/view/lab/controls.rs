//! Each control opens a changed link, so the address always holds the set-up.

use crate::session::command::Racing;
use crate::view::menu::Menu;
use crate::view::{Send, check, typed};
use cleave_lessons::lab::{FAMILIES, PAGE, Racer, Setup};
use cleave_lessons::{Link, grouped};
use yew::prelude::*;

const CUTOFF_NOTCHES: &str = "8";

pub(super) fn controls(setup: &Setup, send: &Send) -> Html {
    let setting = |key: &'static str| {
        let link = if key == "family" { Link::parse(PAGE) } else { setup.link() };
        send.reform(move |value: String| {
            let mut link = link.clone();
            link.set(key, &value);
            Racing::SetUp(link).into()
        })
    };
    let menu = |name: &'static str, key, options: &[(&str, &'static str)], chosen: &'static str| {
        let options: Vec<_> =
            options.iter().map(|&(value, name)| (value.to_owned(), name)).collect();
        html! { <label class="check">{ name }<Menu {name} {options} {chosen} choose={setting(key)} /></label> }
    };
    let method = |racer: &'static Racer| {
        let toggled = setup
            .family
            .methods
            .iter()
            .filter(|other| setup.methods.contains(other) != (*other == racer));
        let ids = toggled.map(|other| other.id).collect::<Vec<_>>().join(",");
        check(
            racer.title,
            setup.methods.contains(&racer),
            setting("methods").reform(move |_| ids.clone()),
        )
    };
    let doubling = |name: &'static str, key, value: usize, [min, max]: [String; 2]| {
        let oninput = setting(key).reform(|event: InputEvent| {
            (1_usize << typed(&event).parse::<u32>().unwrap_or(0)).to_string()
        });
        html! {
            <label class="check" key={format!("{key}{max}")}>
                { name }
                <input type="range" aria-label={name} aria-valuetext={grouped(value)} {min} {max} value={value.ilog2().to_string()} {oninput} />
                <b>{ grouped(value) }</b>
            </label>
        }
    };
    let limits = [setup.limits().next(), setup.limits().last()]
        .map(|limit| limit.unwrap_or(1).ilog2().to_string());
    html! {
        <section class="setup" aria-label="Set-up">
            <div class="row">
                { menu("Family", "family", &FAMILIES.each_ref().map(|family| (family.id, family.title)), setup.family.id) }
                <div class="row" role="group" aria-label="Methods">{ for setup.family.methods.iter().map(method) }</div>
            </div>
            <div class="row">
                { menu("Input", "shape", setup.family.shapes, setup.shape) }
                { menu("Count", "count", &[("main", setup.family.operation), ("all", "all operations")], if setup.counts_all { "all" } else { "main" }) }
                { menu("Axes", "scale", &[("log", "log-log"), ("linear", "linear")], if setup.is_linear { "linear" } else { "log" }) }
                <span>{ for [doubling("Up to", "max", setup.most, limits)] }</span>
                if setup.has_cutoff() {
                    { doubling("Cut-off", "cutoff", setup.cutoff, ["0".into(), CUTOFF_NOTCHES.into()]) }
                }
            </div>
            if setup.has_cutoff() {
                <p class="hint">{ "Blocks up to the cut-off are multiplied the naive way. Raise it: multiplications go up, but additions and calls go down, and so does the time." }</p>
            }
        </section>
    }
}
