//! What shells and tools say about their output: links, directories and notifications.

use alloc::borrow::ToOwned;

use crate::event::{Event, Progress};
use crate::limits;
use crate::state::Emulator;
use crate::text::{fields, number, split};

impl Emulator {
    /// OSC 7.
    pub fn set_working_directory(&mut self, url: &[u8]) {
        if url.len() <= limits::LINK_BYTES {
            let url = self.decode(url);
            str::clone_into(&url, &mut self.session.working_directory);
            self.events.push(Event::WorkingDirectory(url.into()));
        }
    }

    /// OSC 8: starts a link, or with an empty address ends it. One that is too long ends it too,
    /// so that its text does not get the link before it.
    pub fn set_link(&mut self, data: &[u8]) {
        let (parameters, uri) = split(data, b';');
        let id =
            fields(parameters, b':').find_map(|field| field.strip_prefix(b"id=")).unwrap_or(b"");
        let mut link = 0;
        if !uri.is_empty() && id.len() + uri.len() <= limits::LINK_BYTES {
            link = self.links.number(&self.decode(id), &self.decode(uri));
        }
        self.cursor.pen = self.cursor.pen.with_link(link);
    }

    /// OSC 9.
    pub fn notify(&mut self, title: &[u8], body: &[u8]) {
        if title.len().max(body.len()) <= limits::TITLE_BYTES {
            let (title, body) = (self.decode(title).into(), self.decode(body).into());
            self.events.push(Event::Notification { title, body });
        }
    }

    /// OSC 777: `notify`, a title and a message.
    pub fn notify_with_title(&mut self, data: &[u8]) {
        let (title, body) = split(split(data, b';').1, b';');
        self.notify(title, body);
    }

    /// OSC 9;4: a state and a percentage.
    pub fn set_progress(&mut self, data: &[u8]) {
        let mut values = fields(data, b';').skip(1);
        let state = values.next().map_or(Some(0), number);
        let percent = values.next().and_then(given_number).map(|percent| percent.min(100) as u8);
        self.events.push(Event::Progress(match state {
            Some(0) => Progress::None,
            Some(1) => Progress::Running(percent.unwrap_or(0)),
            Some(2) => Progress::Failed(percent),
            Some(3) => Progress::Indeterminate,
            Some(4) => Progress::Paused(percent),
            _ => return,
        }));
    }
}

/// A number that has digits.
pub(super) fn given_number(digits: &[u8]) -> Option<u16> {
    number(digits).filter(|_| !digits.is_empty())
}
