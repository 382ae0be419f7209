//! Setting, saving and reporting the title and the icon name.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::config::Permission;
use crate::event::Event;
use crate::limits;
use crate::state::{Emulator, TitleKind, TitleMode};
use crate::syntax::scan::is_printable;
use crate::syntax::{Encoding, Terminator};
use crate::text::{from_hex, hex};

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

fn text_of(bytes: &[u8], encoding: Encoding) -> Cow<'_, str> {
    if is_printable(bytes)
        && let Ok(text) = str::from_utf8(bytes)
    {
        return text.into();
    }
    let mut text: String = match encoding {
        Encoding::Utf8 => String::from_utf8_lossy(bytes).into(),
        Encoding::EightBit => bytes.iter().copied().map(char::from).collect(),
    };
    text.retain(|character| !character.is_control());
    text.into()
}

impl Emulator {
    /// The text in a control string, without any controls.
    pub fn decode<'a>(&self, bytes: &'a [u8]) -> Cow<'a, str> {
        text_of(bytes, self.encoding)
    }

    /// OSC 0, 1 and 2.
    pub fn set_titles(&mut self, which: u16, data: &[u8]) {
        let in_hex = self.titles.has_mode(TitleMode::SetInHex);
        let data = if in_hex { from_hex(data).map(Cow::Owned) } else { Some(data.into()) };
        if let Some(data) = data.filter(|data| data.len() <= limits::TITLE_BYTES) {
            let in_utf8 = self.titles.has_mode(TitleMode::SetInUtf8);
            let text = text_of(&data, if in_utf8 { Encoding::Utf8 } else { self.encoding });
            picked(which).iter().for_each(|&kind| self.set_title(kind, &text));
        }
    }

    /// DECSWT.
    pub fn set_session_name(&mut self, data: &[u8]) {
        let name: String = self.decode(data).chars().take(SESSION_NAME_CHARS).collect();
        self.set_title(TitleKind::Window, &name);
    }

    /// DECSIN.
    pub fn set_session_icon_name(&mut self, data: &[u8]) {
        let name: String = self.decode(data).chars().take(SESSION_ICON_NAME_CHARS).collect();
        self.set_title(TitleKind::Icon, &name);
    }

    fn set_title(&mut self, kind: TitleKind, text: &str) {
        if self.titles.get(kind) != text {
            self.titles.set(kind, text);
            self.events.push(match kind {
                TitleKind::Window => Event::Title(text.into()),
                TitleKind::Icon => Event::IconName(text.into()),
            });
        }
    }

    /// XTWINOPS 22.
    pub fn push_titles(&mut self, which: u16, place: u16) {
        self.titles.push(picked(which), place);
    }

    /// XTWINOPS 23. A `place` from 1 names an entry, which is read and stays on the stack.
    pub fn pop_titles(&mut self, which: u16, place: u16) {
        for &kind in picked(which) {
            if let Some(text) = self.titles.saved(kind, place) {
                self.set_title(kind, &text);
            }
        }
        if place == 0 {
            self.titles.pop();
        }
    }

    /// XTWINOPS 20 and 21.
    pub fn report_title(&mut self, kind: TitleKind) {
        if !self.may(Permission::TitleReport) {
            return;
        }
        let letter = if kind == TitleKind::Window { 'l' } else { 'L' };
        let text = self.titles.get(kind);
        if self.titles.has_mode(TitleMode::ReportInHex) {
            self.output.osc(format_args!("{letter}{}", hex(text.as_bytes())), Terminator::St);
        } else {
            self.output.osc(format_args!("{letter}{text}"), Terminator::St);
        }
    }
}
