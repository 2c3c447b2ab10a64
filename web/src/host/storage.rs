//! What the browser keeps. Storage may be denied, and then the page simply forgets.

use crate::progress::Progress;
use crate::session::playlist::Playlist;
use crate::window;
use cleave_lessons::Link;
use web_sys::Storage;

const PLAYLIST: &str = "cleave.playlist";
const PROGRESS: &str = "cleave.progress";
const ROUND: &str = "cleave.round";

/// A playlist being collected outlives a reload, but belongs to its tab.
fn tab() -> Option<Storage> {
    window().session_storage().ok()?
}

pub(crate) fn playlist() -> Playlist {
    let stored = tab().and_then(|storage| storage.get_item(PLAYLIST).ok()?);
    stored.and_then(|link| Playlist::read(&Link::parse(&link)).ok()).unwrap_or_default()
}

pub(crate) fn keep_playlist(playlist: &Playlist) {
    tab().map(|storage| storage.set_item(PLAYLIST, &playlist.link().to_string()));
}

/// The round that this tab was in before a reload.
pub(crate) fn round() -> Option<String> {
    tab()?.get_item(ROUND).ok()?
}

pub(crate) fn keep_round(state: &str) {
    tab().map(|storage| storage.set_item(ROUND, state));
}

#[derive(Clone, PartialEq)]
pub(crate) enum Fault {
    Denied,
    /// What is stored stays as it is until the student clears it.
    Unreadable {
        text: String,
        reason: String,
    },
}

impl Fault {
    pub(crate) fn message(&self) -> String {
        match self {
            Self::Denied => "This browser does not let Cleave keep progress.".into(),
            Self::Unreadable { reason, .. } => format!(
                "The progress in this browser cannot be read. {reason} Nothing is added to it \
                 until you clear it on the home page."
            ),
        }
    }
}

fn browser() -> Result<Storage, Fault> {
    window().local_storage().ok().flatten().ok_or(Fault::Denied)
}

pub(crate) fn progress() -> Result<Progress, Fault> {
    let Some(text) = browser()?.get_item(PROGRESS).map_err(|_| Fault::Denied)? else {
        return Ok(Progress::default());
    };
    Progress::read(&text).map_err(|reason| Fault::Unreadable { text, reason })
}

/// It reads afresh, because another tab may have added to it.
pub(crate) fn change_progress(change: impl FnOnce(&mut Progress)) -> Result<(), Fault> {
    let mut progress = progress()?;
    change(&mut progress);
    browser()?.set_item(PROGRESS, &progress.to_string()).map_err(|_| Fault::Denied)
}

pub(crate) fn clear_progress() {
    let _ = browser().map(|storage| storage.remove_item(PROGRESS));
}
