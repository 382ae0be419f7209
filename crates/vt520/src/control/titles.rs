//! The title and the icon name, with xterm's stack of them.

use alloc::string::String;

use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::report::Terminator;
use crate::text::{from_hex, hex};
use crate::{Encoding, Event, Permission, limits};

const ICON: usize = 0;
const TITLE: usize = 1;

/// xterm's title modes, by their numbers.
const SET_IN_HEX: usize = 0;
const REPORT_IN_HEX: usize = 1;
const SET_IN_UTF8: usize = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Titles {
    texts: [String; 2],
    stack: [[Option<String>; 2]; limits::STACK],
    /// How many entries were pushed and not popped.
    depth: usize,
    modes: [bool; 4],
}

impl Titles {
    pub fn title(&self) -> &str {
        &self.texts[TITLE]
    }

    pub fn icon_name(&self) -> &str {
        &self.texts[ICON]
    }

    pub fn after_reset(self) -> Self {
        Self { texts: self.texts, ..Self::default() }
    }

    /// The entry that `place` names, for which 0 is the top one.
    fn index_of(&self, place: u16) -> Option<usize> {
        let place = if place == 0 { self.depth } else { place.into() };
        place.checked_sub(1).filter(|&index| index < limits::STACK)
    }

    /// XTSMTITLE and XTRMTITLE. Without a parameter either resets all.
    pub fn set_modes(&mut self, s: &Sequence, on: bool) {
        if s.len == 1 && s.given(0).is_none() {
            self.modes = [false; 4];
        }
        for mode in (0..s.len).filter_map(|index| s.given(index)).filter(|&mode| mode < 4) {
            self.modes[usize::from(mode)] = on;
        }
    }
}

/// What xterm's number picks: 0 both, 1 the icon name, 2 the title.
fn picked(which: u16) -> impl Iterator<Item = usize> + Clone {
    [ICON, TITLE].into_iter().filter(move |&slot| which == 0 || usize::from(which) == slot + 1)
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
        let modes = self.titles.modes;
        let data = if modes[SET_IN_HEX] { from_hex(data) } else { Some(data.into()) };
        if let Some(data) = data.filter(|data| data.len() <= limits::TITLE_BYTES) {
            let text =
                text_of(&data, if modes[SET_IN_UTF8] { Encoding::Utf8 } else { self.encoding });
            picked(which).for_each(|slot| self.set_title(slot, text.clone()));
        }
    }

    /// DECSWT: 30 characters are kept.
    pub fn set_session_name(&mut self, data: &[u8]) {
        self.set_title(TITLE, self.decode(data).chars().take(30).collect());
    }

    /// DECSIN: 12 characters are kept.
    pub fn set_session_icon_name(&mut self, data: &[u8]) {
        self.set_title(ICON, self.decode(data).chars().take(12).collect());
    }

    fn set_title(&mut self, slot: usize, text: String) {
        if self.titles.texts[slot] != text {
            self.titles.texts[slot].clone_from(&text);
            self.events.push(if slot == TITLE {
                Event::Title(text)
            } else {
                Event::IconName(text)
            });
        }
    }

    /// XTWINOPS 22. A full stack loses its oldest entry. A `place` from 1 names an entry, which
    /// is replaced without a push.
    pub fn push_titles(&mut self, which: u16, place: u16) {
        let titles = &mut self.titles;
        let mut entry = [None, None];
        picked(which).for_each(|slot| entry[slot] = Some(titles.texts[slot].clone()));
        if place == 0 && titles.depth == limits::STACK {
            titles.stack.rotate_left(1);
        } else if place == 0 {
            titles.depth += 1;
        }
        if let Some(index) = titles.index_of(place) {
            titles.stack[index] = entry;
        }
    }

    /// XTWINOPS 23. What the entry lacks comes from those below it, as in xterm. A `place` from 1
    /// names an entry, which is read without a pop.
    pub fn pop_titles(&mut self, which: u16, place: u16) {
        let Some(index) = self.titles.index_of(place) else { return };
        for slot in picked(which) {
            let mut entries = self.titles.stack[..=index].iter().rev();
            if let Some(text) = entries.find_map(|entry| entry[slot].clone()) {
                self.set_title(slot, text);
            }
        }
        if place == 0 {
            (self.titles.stack[index], self.titles.depth) = ([None, None], index);
        }
    }

    /// XTWINOPS 20 and 21.
    pub fn report_title(&mut self, of_window: bool) {
        if !self.may(Permission::TitleReport) {
            return;
        }
        let (letter, slot) = if of_window { ('l', TITLE) } else { ('L', ICON) };
        let text = &self.titles.texts[slot];
        if self.titles.modes[REPORT_IN_HEX] {
            self.output.osc(format_args!("{letter}{}", hex(text.as_bytes())), Terminator::St);
        } else {
            self.output.osc(format_args!("{letter}{text}"), Terminator::St);
        }
    }
}
