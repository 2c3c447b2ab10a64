use super::Send;
use super::drawing::svg;
use super::masthead::plain_masthead;
use super::progress::ProgressPanel;
use super::share::Download;
use crate::parts::deferred;
use crate::session::Command;
use cleave_lessons::{COURSE, Lesson, Link, Run, Size};
use yew::prelude::*;

const POSTER: Size = Size { width: 420.0, height: 250.0 };

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) error: Option<String>,
    /// Whether the rest of the app has come, which the pictures need.
    pub(super) is_whole: bool,
    pub(super) send: Send,
}

#[function_component]
pub(super) fn Home(Props { error, is_whole, send }: &Props) -> Html {
    use_effect_with(send.clone(), |send| send.emit(Command::NeedRest));
    let part = |(title, lessons): &(&'static str, &[&'static Lesson])| {
        html! {
            <section>
                <h2>{ *title }</h2>
                <ol class="cards">{ for lessons.iter().map(|lesson| card(lesson, *is_whole)) }</ol>
            </section>
        }
    };
    html! {
        <>
            { plain_masthead() }
            <main class="home">
                if let Some(error) = error {
                    <p class="alert" role="alert">{ error.as_str() }</p>
                }
                <h1>{ "Divide and conquer, one step at a time" }</h1>
                <p class="lead">{ "Run each algorithm on your own input. See where every step sits in the recursion, and what it costs." }</p>
                { for COURSE.iter().map(part) }
                <h2>{ "The lab" }</h2>
                <p class="lead"><a href="#/lab">{ "Race the algorithms" }</a>{ " on up to a million items, and see where the clever ones overtake." }</p>
                { for is_whole.then(|| deferred(|| html! { <ProgressPanel /> })) }
                <h2>{ "For lecturers" }</h2>
                <p class="lead">
                    { "Every lesson has a Present button, and its Share button embeds or exports it. Collect moments in a " }
                    <a href="#/playlist">{ "playlist" }</a>{ ", or take the whole app with you." }
                </p>
                { for is_whole.then(|| deferred(|| html! { <Download /> })) }
            </main>
        </>
    }
}

/// The main figure of a link's step, as a small picture.
pub(super) fn poster(link: &Link) -> Html {
    let drawing = Run::open(link).map(|(run, step)| run.scene(step).stage.draw_poster(POSTER));
    html! { <div class="poster" aria-hidden="true">{ svg(&drawing.unwrap_or_default(), "", None) }</div> }
}

fn card(lesson: &'static Lesson, has_picture: bool) -> Html {
    html! {
        <li>
            <a href={format!("#/{}", lesson.entrance())}>
                if has_picture { { deferred(|| poster(&lesson.poster())) } } else { <div class="poster" /> }
                <h3>{ lesson.title }</h3>
                <p>{ lesson.summary }</p>
            </a>
        </li>
    }
}
