//! The controls that set and save the title and the icon name.

use alloc::borrow::Cow;
use alloc::string::String;

use super::{TitleKind, TitleMode, Window};
use crate::event::{Event, Events};
use crate::limits;
use crate::parts::setup::Setup;
use crate::syntax::{Encoding, Sequence};
use crate::text::from_hex;

/// The characters that DECSWT and DECSIN keep.
const SESSION_NAME_CHARS: usize = 30;
const SESSION_ICON_NAME_CHARS: usize = 12;

/// The names that a number picks, in OSC 0 to 2 and in XTWINOPS 22 and 23.
fn picked(which: u16) -> &'static [TitleKind] {
    match which {
        0 => &[TitleKind::Icon, TitleKind::Window],
        1 => &[TitleKind::Icon],
        2 => &[TitleKind::Window],
        _ => &[],
    }
}

impl Window {
    /// OSC 0, 1 and 2.
    pub fn set_titles(&mut self, which: u16, data: &[u8], setup: &Setup, events: &mut Events) {
        let in_hex = self.titles.has_mode(TitleMode::SetInHex);
        let data = if in_hex { from_hex(data).map(Cow::Owned) } else { Some(data.into()) };
        if let Some(data) = data.filter(|data| data.len() <= limits::TITLE_BYTES) {
            let in_utf8 = self.titles.has_mode(TitleMode::SetInUtf8);
            let text = if in_utf8 { Encoding::Utf8 } else { setup.encoding() }.decode(&data);
            picked(which).iter().for_each(|&kind| self.set_title(kind, &text, events));
        }
    }

    /// DECSWT.
    pub fn set_session_name(&mut self, data: &[u8], setup: &Setup, events: &mut Events) {
        let name: String = setup.decode(data).chars().take(SESSION_NAME_CHARS).collect();
        self.set_title(TitleKind::Window, &name, events);
    }

    /// DECSIN.
    pub fn set_session_icon_name(&mut self, data: &[u8], setup: &Setup, events: &mut Events) {
        let name: String = setup.decode(data).chars().take(SESSION_ICON_NAME_CHARS).collect();
        self.set_title(TitleKind::Icon, &name, events);
    }

    fn set_title(&mut self, kind: TitleKind, text: &str, events: &mut Events) {
        if self.titles.get(kind) != text {
            self.titles.set(kind, text);
            events.push(match kind {
                TitleKind::Window => Event::Title(text.into()),
                TitleKind::Icon => Event::IconName(text.into()),
            });
        }
    }

    /// XTSMTITLE and XTRMTITLE.
    pub fn set_title_modes(&mut self, s: &Sequence, on: bool) {
        self.titles.set_modes(s, on);
    }

    /// XTWINOPS 22.
    pub fn push_titles(&mut self, which: u16, place: u16) {
        self.titles.push(picked(which), place);
    }

    /// XTWINOPS 23. A `place` from 1 names an entry, which is read and stays on the stack.
    pub fn pop_titles(&mut self, which: u16, place: u16, events: &mut Events) {
        for &kind in picked(which) {
            if let Some(text) = self.titles.saved(kind, place) {
                self.set_title(kind, &text, events);
            }
        }
        if place == 0 {
            self.titles.pop();
        }
    }
}
