//! The presentation state: DECCIR and DECTABSR, and DECRSPS, which restores either.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

use crate::charset::{Charset, Shifts};
use crate::control::{Cursor, SavedCursor};
use crate::emulator::Emulator;
use crate::grid::Caret;
use crate::style::Attributes;
use crate::text::{fields, joined, number};
use crate::{Mode, Permission, Position, Underline};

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
    /// DECRQPSR.
    pub fn report_presentation_state(&mut self, report: u16) {
        let text = match report {
            1 => self.cursor_information(),
            2 => self.tab_stops("/").to_string(),
            _ => return,
        };
        self.output.dcs(format_args!("{report}$u{text}"));
    }

    /// DECRSPS. A report that is not well formed changes nothing.
    pub fn restore_presentation(&mut self, report: u16, data: &[u8]) {
        match report {
            1 => self.restore_cursor_information(data),
            2 => self.restore_tab_stops(data, b'/'),
            _ => {}
        }
    }

    pub fn tab_stops(&self, separator: &'static str) -> impl Display {
        joined(self.tabs.stops(self.screens.size.cols).map(|col| col + 1), separator)
    }

    pub fn restore_tab_stops(&mut self, data: &[u8], separator: u8) {
        if fields(data, separator).all(|stop| number(stop).is_some()) {
            self.tabs.clear();
            let stops = fields(data, separator).filter_map(|stop| number(stop)?.checked_sub(1));
            stops.for_each(|col| self.tabs.set(col.into(), true));
        }
    }

    /// DECCIR. Its position is the absolute one, even under DECOM.
    fn cursor_information(&self) -> String {
        let mut cursor = self.cursor;
        cursor.caret.wrap_pending &= self.is(Mode::Autowrap);
        self.describe_cursor(cursor, self.is(Mode::Origin))
    }

    pub fn describe_cursor(&self, cursor: Cursor, origin: bool) -> String {
        let Cursor { caret, pen, shifts } = cursor;
        let underline = pen.underline().is_some();
        let single = |slot: u8| shifts.single == Some(slot);
        let sets = shifts.sets;
        format!(
            "{};{};{};{};{};{};{};{};{};{}",
            caret.at.row + 1,
            caret.at.col + 1,
            self.display.cursor_page + 1,
            flags([
                pen.is_bold(),
                underline,
                pen.is_blinking(),
                pen.is_reverse(),
                pen.is_invisible()
            ]),
            flags([pen.is_protected()]),
            flags([origin, single(2), single(3), caret.wrap_pending]),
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

    /// A soft font's name is three characters of the host's choice, which a report would type.
    fn hides_name(&self, buffer: u8) -> bool {
        self.repertoire.fonts.get(buffer).is_some() && !self.may(Permission::ScreenRead)
    }

    pub fn restore_cursor_information(&mut self, data: &[u8]) {
        if let Some(saved) = self.read_cursor_information(data) {
            self.apply_cursor(saved);
        }
    }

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
        let caret = Caret { at: Position { row: index(row)?, col: index(col)? }, wrap_pending };
        Some(SavedCursor { cursor: Cursor { caret, pen, shifts }, origin, page: index(page)? })
    }
}
