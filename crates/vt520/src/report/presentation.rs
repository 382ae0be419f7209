//! The presentation state: DECCIR and DECTABSR.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

use crate::charset::{Charset, Shifts};
use crate::config::Permission;
use crate::geometry::Position;
use crate::grid::Caret;
use crate::mode::Mode;
use crate::state::{Cursor, Emulator, SavedCursor};
use crate::style::{Attributes, Underline};
use crate::text::{joined, number};

/// What DECCIR calls the two soft fonts, where it may not repeat the names that the host gave.
const SOFT_ALIASES: [&str; 2] = [" @", " A"];

/// A character that carries these bits, the lowest first.
fn flags<const N: usize>(bits: [bool; N]) -> char {
    bits.iter().rev().fold(0, |all, &bit| all << 1 | u8::from(bit)).wrapping_add(b'@').into()
}

fn read_flags<const N: usize>(field: &[u8]) -> Option<[bool; N]> {
    let byte = field.first().filter(|&&byte| byte & 0xc0 == 0x40)?;
    Some(core::array::from_fn(|bit| byte >> bit & 1 != 0))
}

impl Emulator {
    /// DECRQPSR: report 1 is DECCIR, and 2 is DECTABSR.
    pub fn report_presentation_state(&mut self, report: u16) {
        let text = match report {
            1 => self.cursor_information(),
            2 => self.tab_stops("/").to_string(),
            _ => return,
        };
        self.output.dcs(format_args!("{report}$u{text}"));
    }

    pub fn tab_stops(&self, separator: &'static str) -> impl Display {
        joined(self.tabs.stops(self.screens.size.cols).map(|col| col + 1), separator)
    }

    /// DECCIR. Its position is the absolute one, even under DECOM.
    fn cursor_information(&self) -> String {
        self.describe_cursor(self.cursor_to_save(), self.is(Mode::Origin))
    }

    pub fn describe_cursor(&self, cursor: Cursor, origin: bool) -> String {
        self.describe_cursor_on(self.display.cursor_page, cursor, origin)
    }

    pub fn describe_cursor_on(&self, page: usize, cursor: Cursor, origin: bool) -> String {
        let Cursor { caret, pen, shifts } = cursor;
        let underline = pen.underline().is_some();
        let single = |slot: u8| shifts.single == Some(slot);
        let sets = shifts.sets;
        format!(
            "{};{};{};{};{};{};{};{};{};{}",
            caret.at().row + 1,
            caret.at().col + 1,
            page + 1,
            flags([
                pen.is_bold(),
                underline,
                pen.is_blinking(),
                pen.is_reverse(),
                pen.is_invisible()
            ]),
            flags([pen.is_protected()]),
            flags([origin, single(2), single(3), caret.is_wrap_pending()]),
            shifts.left,
            shifts.right,
            flags(sets.map(|set| self.repertoire.is_large(set))),
            joined(sets.iter().map(|&set| self.reported_name(set)), ""),
        )
    }

    fn reported_name(&self, set: Charset) -> &str {
        match set {
            Charset::Soft(buffer) if self.hides_name(buffer) => SOFT_ALIASES[usize::from(buffer)],
            _ => self.repertoire.name(set),
        }
    }

    fn reported_set(&self, name: &[u8], large: bool) -> Option<Charset> {
        let is_alias = |&buffer: &u8| {
            self.hides_name(buffer) && SOFT_ALIASES[usize::from(buffer)].as_bytes() == name
        };
        (0..2).find(is_alias).map(Charset::Soft).or_else(|| self.repertoire.named(name, large))
    }

    /// Whether reports use an alias for this soft font. Its name is up to three characters that the
    /// host chose, and a reply that held them would let a file type them into the shell.
    fn hides_name(&self, buffer: u8) -> bool {
        self.repertoire.fonts.get(buffer).is_some() && !self.may(Permission::ScreenRead)
    }

    /// The cursor that the text of a DECCIR describes, if it is well formed.
    pub fn read_cursor_information(&self, data: &[u8]) -> Option<SavedCursor> {
        let items: Vec<&[u8]> = data.splitn(10, |&byte| byte == b';').collect();
        let [row, col, page, rendition, protection, state, left, right, sizes, names] = items[..]
        else {
            return None;
        };
        let index = |field: &[u8]| number(field).map(|value| usize::from(value.max(1) - 1));
        let slot = |field: &[u8]| number(field).filter(|&slot| slot < 4).map(|slot| slot as u8);
        let [bold, underline, blink, reverse, invisible] = read_flags(rendition)?;
        let [protected] = read_flags(protection)?;
        let [origin, second, third, wrap_pending] = read_flags(state)?;

        let mut pen = self.cursor.pen;
        pen.switch(Attributes::BOLD, bold);
        pen.switch(Attributes::BLINK, blink);
        pen.switch(Attributes::REVERSE, reverse);
        pen.switch(Attributes::INVISIBLE, invisible);
        pen.switch(Attributes::PROTECTED, protected);
        pen.set_underline(underline.then(|| pen.underline().unwrap_or(Underline::Single)));

        let mut sets: [Charset; 4] = self.cursor.shifts.sets;
        let names = names.split_inclusive(|&byte| byte >= b'0');
        for ((set, name), large) in sets.iter_mut().zip(names).zip(read_flags::<4>(sizes)?) {
            *set = self.reported_set(name, large).unwrap_or(*set);
        }
        let single = second.then_some(2).or(third.then_some(3));
        let shifts = Shifts { sets, left: slot(left)?, right: slot(right)?, single };
        let caret = Caret::restored(Position { row: index(row)?, col: index(col)? }, wrap_pending);
        Some(SavedCursor { cursor: Cursor { caret, pen, shifts }, origin, page: index(page)? })
    }
}
