//! OSC 99: kitty's notifications, which may come in chunks.

use alloc::string::String;
use alloc::vec::Vec;

use super::Window;
use crate::base64_text::Stream;
use crate::event::{Event, Events};
use crate::limits;
use crate::parts::host::Host;
use crate::saving::saved;
use crate::syntax::{Encoding, Terminator};
use crate::text::{fields, split};

/// What the reply to a query says that this terminal has.
const SUPPORTED: &str = "o=always,unfocused,invisible:p=title,body,?";

/// A notification whose last chunk has yet to come.
#[derive(Clone, Debug)]
pub(super) struct Draft {
    id: String,
    /// The title and the body. Once either is broken or too long, the notification is dropped.
    texts: Option<(Stream, Stream)>,
    is_only_unfocused: bool,
}

/// The id is the only text of a host that a reply repeats, so it has only harmless characters.
fn is_id(id: &str) -> bool {
    id.len() <= limits::NOTIFICATION_ID_BYTES
        && id.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-+.".contains(&byte))
}

impl Window {
    #[inline(never)]
    pub fn notify(&mut self, data: &[u8], end: Terminator, host: &mut Host, events: &mut Events) {
        let (keys, payload) = split(data, b';');
        let value = |key: &[u8]| {
            let pairs = fields(keys, b':').map(|pair| split(pair, b'='));
            pairs.filter(|&(own, _)| own == key).map(|(_, value)| value).last()
        };
        let id = str::from_utf8(value(b"i").unwrap_or_default());
        let Some(id) = id.ok().filter(|id| is_id(id)) else { return };
        let kind = value(b"p").unwrap_or(b"title");
        if kind == b"?" {
            let id = if id.is_empty() { "0" } else { id };
            return host.osc(format_args!("99;i={id}:p=?;{SUPPORTED}"), end);
        } else if matches!(kind, b"close" | b"alive") {
            return;
        }
        let mut draft = self.take_draft(id);
        draft.add(kind, payload, value(b"e") == Some(b"1"));
        if let Some(occasion) = value(b"o") {
            draft.is_only_unfocused = matches!(occasion, b"unfocused" | b"invisible");
        }
        if value(b"d") == Some(b"0") {
            self.drafts.drain(..usize::from(self.drafts.len() == limits::NOTIFICATIONS));
            self.drafts.push(draft);
        } else if !(draft.is_only_unfocused && self.focus == Some(true))
            && let Some(event) = draft.finish()
        {
            events.push(event);
        }
    }

    fn take_draft(&mut self, id: &str) -> Draft {
        match self.drafts.iter().position(|draft| draft.id == id) {
            Some(index) => self.drafts.remove(index),
            None => Draft { id: id.into(), texts: Some(<_>::default()), is_only_unfocused: false },
        }
    }
}

impl Draft {
    /// A payload of any other `kind`, such as an icon, is passed over.
    fn add(&mut self, kind: &[u8], payload: &[u8], is_base64: bool) {
        let text = match (kind, &mut self.texts) {
            (b"title", Some((title, _))) => title,
            (b"body", Some((_, body))) => body,
            _ => return,
        };
        let push = if is_base64 { Stream::push } else { Stream::push_plain };
        if push(text, payload, limits::TITLE_BYTES).is_none() {
            self.texts = None;
        }
    }

    /// Without a title the body is the title, and without either there is no notification.
    fn finish(self) -> Option<Event> {
        let text = |stream: Stream| -> Option<String> {
            let spaced = |byte: u8| if byte.is_ascii_whitespace() { b' ' } else { byte };
            let bytes: Vec<u8> = stream.finish()?.into_iter().map(spaced).collect();
            Some(Encoding::Utf8.decode(&bytes).into())
        };
        let (title, body) = self.texts?;
        let (title, body) = (text(title)?, text(body)?);
        let (title, body) = if title.is_empty() { (body, title) } else { (title, body) };
        (!title.is_empty()).then_some(Event::Notification { title, body })
    }
}

saved! {
    Draft { id, texts, is_only_unfocused }
    check |Self { id, texts, .. }| {
        let fits = |text: &Stream| text.fits(limits::TITLE_BYTES);
        is_id(id) && texts.as_ref().is_none_or(|(title, body)| fits(title) && fits(body))
    }
}
