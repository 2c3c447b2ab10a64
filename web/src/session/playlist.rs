//! Moments from any lessons, kept together in one link:
//! `playlist?v=1&m1=LINK&c1=CAPTION&s1=STEPS&m2=…`.

use cleave_lessons::{InputError, Link};

pub(crate) const PAGE: &str = "playlist";
const VERSION: &str = "1";
const MOST_MOMENTS: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Moment {
    /// A lesson's link, with its step.
    pub(crate) link: Link,
    pub(crate) caption: String,
    /// How many steps the clicker takes here before it goes to the next moment.
    pub(crate) steps: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Playlist(pub(crate) Vec<Moment>);

#[derive(Clone, Debug)]
pub(crate) enum Change {
    Caption(usize, String),
    Steps(usize, usize),
    /// Swaps a moment with the one after it.
    MoveDown(usize),
    Remove(usize),
}

impl Playlist {
    pub(crate) fn read(link: &Link) -> Result<Self, InputError> {
        let refuse = |message: String| InputError::new("playlist", message);
        if let Some(version) = link.get("v").filter(|version| *version != VERSION) {
            return Err(refuse(format!(
                "This playlist has version {version:.10}, and this Cleave reads version \
                 {VERSION}. Use a newer one."
            )));
        }
        if link.get(&format!("m{}", MOST_MOMENTS + 1)).is_some() {
            return Err(refuse(format!("A playlist’s limit is {MOST_MOMENTS} moments.")));
        }
        let moment = |number: usize| {
            let part = |letter: char| link.get(&format!("{letter}{number}"));
            let steps = part('s')
                .unwrap_or("0")
                .parse()
                .map_err(|_| refuse(format!("s{number} must be a whole number of steps.")));
            let (link, caption) = (Link::parse(part('m')?), part('c').unwrap_or_default().into());
            Some(steps.map(|steps| Moment { link, caption, steps }))
        };
        (1..=MOST_MOMENTS).filter_map(moment).collect::<Result<_, _>>().map(Self)
    }

    pub(crate) fn link(&self) -> Link {
        let mut link = Link::parse(&format!("{PAGE}?v={VERSION}"));
        for (number, Moment { link: moment, caption, steps }) in (1..).zip(&self.0) {
            link.set(&format!("m{number}"), &moment.to_string());
            if !caption.is_empty() {
                link.set(&format!("c{number}"), caption);
            }
            if *steps > 0 {
                link.set(&format!("s{number}"), &steps.to_string());
            }
        }
        link
    }

    pub(crate) fn is_full(&self) -> bool {
        self.0.len() >= MOST_MOMENTS
    }

    pub(crate) fn apply(&mut self, change: Change) {
        let moments = &mut self.0;
        match change {
            Change::Caption(index, caption) => {
                if let Some(moment) = moments.get_mut(index) {
                    moment.caption = caption;
                }
            }
            Change::Steps(index, steps) => {
                if let Some(moment) = moments.get_mut(index) {
                    moment.steps = steps;
                }
            }
            Change::MoveDown(index) => {
                if index + 1 < moments.len() {
                    moments.swap(index, index + 1);
                }
            }
            Change::Remove(index) => {
                if index < moments.len() {
                    moments.remove(index);
                }
            }
        }
    }
}

#[test]
fn a_version_1_link_opens_whole() {
    let text = include_str!("../../fixtures/playlist-1.txt").trim_end();
    let playlist = Playlist::read(&Link::parse(text)).unwrap();
    let first =
        Moment { link: Link::parse("fft?a=1+2x&step=3"), caption: "50% & <b>".into(), steps: 2 };
    assert_eq!(
        playlist.0,
        [first, Moment { link: Link::parse("power"), caption: String::new(), steps: 0 }]
    );
    assert_eq!(playlist.link().to_string(), text);
    assert!(
        Playlist::read(&Link::parse("playlist?v=2&m1=fft"))
            .unwrap_err()
            .message
            .contains("version 2")
    );
}
