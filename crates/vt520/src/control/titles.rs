//! Setting, saving and reporting the title and the icon name.

use alloc::string::String;

use crate::config::Permission;
use crate::event::Event;
use crate::limits;
use crate::state::{Emulator, TitleKind, TitleMode};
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

fn text_of(bytes: &[u8], encoding: Encoding) -> String {
    let mut text: String = match encoding {
        Encoding::Utf8 => String::from_utf8_lossy(bytes).into(),
        Encoding::EightBit => bytes.iter().copied().map(char::from).collect(),
    };
    text.retain(|character| !character.is_control());
    text
}

impl Emulator {
    /// The text in a control string, without any controls.
    pub fn decode(&self, bytes: &[u8]) -> String {
        text_of(bytes, self.encoding)
    }

    /// OSC 0, 1 and 2.
    pub fn set_titles(&mut self, which: u16, data: &[u8]) {
        let in_hex = self.titles.has_mode(TitleMode::SetInHex);
        let data = if in_hex { from_hex(data) } else { Some(data.into()) };
        if let Some(data) = data.filter(|data| data.len() <= limits::TITLE_BYTES) {
            let in_utf8 = self.titles.has_mode(TitleMode::SetInUtf8);
            let text = text_of(&data, if in_utf8 { Encoding::Utf8 } else { self.encoding });
            picked(which).iter().for_each(|&kind| self.set_title(kind, text.clone()));
        }
    }

    /// DECSWT.
    pub fn set_session_name(&mut self, data: &[u8]) {
        let name = self.decode(data).chars().take(SESSION_NAME_CHARS).collect();
        self.set_title(TitleKind::Window, name);
    }

    /// DECSIN.
    pub fn set_session_icon_name(&mut self, data: &[u8]) {
        let name = self.decode(data).chars().take(SESSION_ICON_NAME_CHARS).collect();
        self.set_title(TitleKind::Icon, name);
    }

    fn set_title(&mut self, kind: TitleKind, text: String) {
        if self.titles.get(kind) != text {
            self.titles.set(kind, &text);
            self.events.push(match kind {
                TitleKind::Window => Event::Title(text),
                TitleKind::Icon => Event::IconName(text),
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
                self.set_title(kind, text);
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
