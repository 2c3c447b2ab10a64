//! Renders any drawing as SVG. Marks move by CSS transitions, so a step never waits for one.

use super::text::typeset;
use cleave_lessons::{Action, Anchor, Drawing, Label, Mark, Pose, Shape};
use yew::prelude::*;

/// The side of the squares by which labels are batched.
const SQUARE: f32 = 192.0;

/// What a drawing's controls do, and whether Tab visits them.
#[derive(Clone, Copy)]
pub struct Controls<'a> {
    pub act: &'a Callback<Action>,
    pub tabbable: bool,
}

pub fn svg(drawing: &Drawing, name: &str, controls: Option<Controls>) -> Html {
    let view_box = format!("0 0 {} {}", number(drawing.size.width), number(drawing.size.height));
    let mark = |mark: &Mark| {
        let controls = controls
            .filter(|_| mark.control.is_some())
            .map(|controls| (controls.act.clone(), controls.tabbable));
        html! { <MarkView key={mark.id} mark={mark.clone()} {controls} /> }
    };
    html! {
        <svg class="figure" viewBox={view_box} role={if controls.is_some() { "group" } else { "img" }} aria-label={name.to_owned()}>
            <g>{ for drawing.behind.iter().map(|(id, piece)| html! { <key={*id}>{ shape(piece) }</> }) }</g>
            <g>{ for drawing.marks.iter().map(mark) }</g>
            <g class="front">{ batches(&drawing.in_front) }</g>
        </svg>
    }
}

/// Shapes go in small components, so that those which a step leaves alone are not built again. A
/// batch is known by its place, so that one new label does not move all the later ones along.
fn batches(shapes: &[Shape]) -> Html {
    let mut squares = Vec::new();
    let batch = |shapes: &[Shape]| {
        let square = square_of(&shapes[0]);
        let earlier = squares.iter().filter(|&&other| other == square).count() as u64;
        squares.push(square);
        html! { <Batch key={earlier << 16 | u64::from(square)} shapes={shapes.to_vec()} /> }
    };
    shapes.chunk_by(|one, next| square_of(one) == square_of(next)).map(batch).collect()
}

fn square_of(shape: &Shape) -> u16 {
    let Shape::Label(Label { at, .. }) = shape else { return u16::MAX };
    u16::from_be_bytes([(at.y / SQUARE) as u8, (at.x / SQUARE) as u8])
}

#[derive(PartialEq, Properties)]
struct BatchProps {
    shapes: Vec<Shape>,
}

#[function_component]
fn Batch(BatchProps { shapes }: &BatchProps) -> Html {
    shapes.iter().map(shape).collect()
}

/// Hundredths, written without the float printer.
fn number(value: f32) -> String {
    let hundredths = (value.abs() * 100.0).round() as u32;
    format!("{}{}.{:02}", if value < 0.0 { "-" } else { "" }, hundredths / 100, hundredths % 100)
}

fn style(pose: Pose) -> String {
    let shift = |x: f32, y: f32| format!("translate({}px,{}px)", number(x), number(y));
    let turn = |angle: f32| format!("rotate({}deg)", number(-angle.to_degrees()));
    match pose {
        Pose::At(at) => format!("transform:{}", shift(at.x, at.y)),
        Pose::Riding(at) => format!("translate:{}px;transform:{}", number(at.x), shift(0.0, at.y)),
        Pose::Turned { centre, angle } => {
            format!("transform:{} {}", shift(centre.x, centre.y), turn(angle))
        }
        Pose::Orbit { centre, radius, angle } => {
            format!(
                "transform:{} {} {} {}",
                shift(centre.x, centre.y),
                turn(angle),
                shift(radius, 0.0),
                turn(-angle)
            )
        }
    }
}

#[derive(PartialEq, Properties)]
struct MarkProps {
    mark: Mark,
    controls: Option<(Callback<Action>, bool)>,
}

#[function_component]
fn MarkView(MarkProps { mark, controls }: &MarkProps) -> Html {
    let controls = controls.as_ref().map(|(act, tabbable)| Controls { act, tabbable: *tabbable });
    let control = mark.control.as_ref().zip(controls);
    let class = classes!("mark", matches!(mark.pose, Pose::Riding(_)).then_some("riding"));
    let act = control.map(|(control, controls)| {
        let action = control.action;
        controls.act.reform(move |()| action)
    });
    let onkeydown = act.clone().map(|act| {
        Callback::from(move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                act.emit(());
            }
        })
    });
    // A space keeps a control's lines of text from being read as one word.
    let mut labels = 0;
    let shapes = mark.shapes.iter().flat_map(|each| {
        labels += usize::from(matches!(each, Shape::Label(_)));
        (labels > 1 && control.is_some()).then(|| " ".into()).into_iter().chain([shape(each)])
    });
    html! {
        <g
            {class}
            style={style(mark.pose)}
            role={control.map(|_| "button")}
            aria-label={control.map(|(control, _)| control.name.clone())}
            aria-pressed={control.and_then(|(control, _)| control.is_pressed).map(|is_on| if is_on { "true" } else { "false" })}
            tabindex={control.filter(|(_, controls)| controls.tabbable).map(|_| "0")}
            data-handle={control.and_then(|(control, _)| if let Action::Grab(handle) = control.action { Some(handle.to_string()) } else { None })}
            onclick={act.map(|act| act.reform(|_| ()))}
            {onkeydown}
        >
            { for shapes }
        </g>
    }
}

fn shape(shape: &Shape) -> Html {
    match shape {
        Shape::Path { data, pen, tone } => {
            html! { <path class={format!("{pen} {tone}")} d={data.clone()} /> }
        }
        Shape::Label(Label { at, text, size, anchor, tone, is_caption, has_halo, .. }) => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            html! {
                <text
                    class={classes!(*tone, is_caption.then_some("caption"), has_halo.then_some("halo"))}
                    x={number(at.x)}
                    y={number(at.y + size * 0.32)}
                    font-size={number(*size)}
                    text-anchor={anchor}
                >
                    { text.as_str() }
                </text>
            }
        }
        Shape::Formula { area, size, lines } => html! {
            <foreignObject x={number(area.x)} y={number(area.y)} width={number(area.width)} height={number(area.height)}>
                <div xmlns="http://www.w3.org/1999/xhtml" class="formula" style={format!("font-size:{}px", number(*size))}>
                    { for lines.iter().map(|line| html! { <p>{ typeset(line) }</p> }) }
                </div>
            </foreignObject>
        },
    }
}
