//! Notifications, and the progress of a task.

use crate::event::{Event, Events, Progress};
use crate::limits;
use crate::parts::setup::Setup;
use crate::text::{fields, given_number, number, split};

/// OSC 9.
pub(crate) fn notify(title: &[u8], body: &[u8], setup: &Setup, events: &mut Events) {
    if title.len().max(body.len()) <= limits::TITLE_BYTES {
        let (title, body) = (setup.decode(title).into(), setup.decode(body).into());
        events.push(Event::Notification { title, body });
    }
}

/// OSC 777: `notify`, a title and a message.
pub(crate) fn notify_with_title(data: &[u8], setup: &Setup, events: &mut Events) {
    let (title, body) = split(split(data, b';').1, b';');
    notify(title, body, setup, events);
}

/// OSC 9;4: a state and a percentage.
pub(crate) fn set_progress(data: &[u8], events: &mut Events) {
    let mut values = fields(data, b';').skip(1);
    let state = values.next().map_or(Some(0), number);
    let percent = values.next().and_then(given_number).map(|percent| percent.min(100) as u8);
    events.push(Event::Progress(match state {
        Some(0) => Progress::None,
        Some(1) => Progress::Running(percent.unwrap_or(0)),
        Some(2) => Progress::Failed(percent),
        Some(3) => Progress::Indeterminate,
        Some(4) => Progress::Paused(percent),
        _ => return,
    }));
}
