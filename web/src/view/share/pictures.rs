use super::Copyable;
use crate::document;
use crate::host::{export, files};
use crate::session::SharedRun;
use crate::view::action;
use crate::view::handout::printed;
use cleave_lessons::Size;
use cleave_lessons::Stage;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

const LEAST_STAGE: Size = Size { width: 1000.0, height: 440.0 };
pub(super) const IF_NOTHING_CAME: &str = "If no file came, downloads are not allowed here.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) run: SharedRun,
    pub(super) step: usize,
    /// The step's, as the player shows it.
    pub(super) stage: Stage,
    pub(super) counter: usize,
}

#[derive(PartialEq)]
enum Offered {
    Nothing,
    Failed,
    Svg(String),
    Png(String),
}

#[function_component]
pub(super) fn Pictures(Props { run, step, stage, counter }: &Props) -> Html {
    let node = use_node_ref();
    let wants_tree = use_state(|| false);
    let offered = use_state(|| Offered::Nothing);
    let drawing = use_memo((run.clone(), *step, *wants_tree), |(run, step, wants_tree)| {
        wants_tree
            .then(|| run.whole_tree(*step, *counter))
            .flatten()
            .unwrap_or_else(|| stage.draw_responsive(stage_size()))
    });
    let name = format!("{}-{}-{step}", run.lesson().id, if *wants_tree { "tree" } else { "step" });
    let save = |as_png: bool| {
        let node = node.clone();
        let name = name.clone();
        let offer = offered.setter();
        Callback::from(move |_| {
            let (figure, name, offer) = (
                node.cast::<Element>().and_then(|node| node.query_selector("svg").ok()?),
                name.clone(),
                offer.clone(),
            );
            spawn_local(async move {
                offer.set(save(figure, &name, as_png).await.unwrap_or(Offered::Failed))
            });
        })
    };
    let choice = |name: &'static str, is_tree: bool| {
        let checked = *wants_tree == is_tree;
        let wants_tree = wants_tree.setter();
        let offer = offered.setter();
        let onchange = move |_| {
            wants_tree.set(is_tree);
            offer.set(Offered::Nothing);
        };
        html! { <label class="check"><input type="radio" name="picture" {checked} {onchange} />{ name }</label> }
    };
    html! {
        <>
            <div class="row">
                { choice("This figure", false) }
                { for run.tree_height().map(|_| choice("The whole recursion tree", true)) }
                { action("Save as SVG", save(false)) }
                { action("Save as PNG", save(true)) }
            </div>
            <div class="preview" ref={node}>{ printed(&drawing, run.lesson().title) }</div>
            {
                match &*offered {
                    Offered::Nothing => Html::default(),
                    Offered::Failed => html! { <p class="error" role="alert">{ "This browser could not make that picture. Try the other format." }</p> },
                    Offered::Svg(text) => html! { <><p>{ IF_NOTHING_CAME }{ " Save this text as an .svg file." }</p><Copyable name="SVG text" text={text.clone()} /></> },
                    Offered::Png(url) => html! { <><p>{ IF_NOTHING_CAME }{ " Copy this picture instead." }</p><img alt="The exported figure" src={url.clone()} /></> },
                }
            }
        </>
    }
}

/// No smaller than the stage on the screen, so that the picture leaves out nothing that is on show.
fn stage_size() -> Size {
    let Ok(Some(stage)) = document().query_selector(".stage") else { return LEAST_STAGE };
    Size {
        width: LEAST_STAGE.width.max(stage.client_width() as f32),
        height: LEAST_STAGE.height.max(stage.client_height() as f32),
    }
}

async fn save(figure: Option<Element>, name: &str, as_png: bool) -> Option<Offered> {
    let picture = export::picture(&figure?).await?;
    if as_png {
        let url = picture.png().await?;
        files::download_url(&format!("{name}.png"), &url);
        return Some(Offered::Png(url));
    }
    files::download(&format!("{name}.svg"), "image/svg+xml", picture.svg.as_bytes());
    Some(Offered::Svg(picture.svg))
}
