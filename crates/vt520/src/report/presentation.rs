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
use crate::parts::charsets::Charsets;
use crate::parts::host::Host;
use crate::parts::page::{Cursor, Page, SavedCursor};
use crate::parts::setup::Setup;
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

/// DECRQPSR: report 1 is DECCIR, and 2 is DECTABSR.
pub(crate) fn presentation_state(
    report: u16,
    setup: &Setup,
    charsets: &Charsets,
    page: &Page,
    host: &mut Host,
) {
    let text = match report {
        1 => cursor_information(setup, charsets, page),
        2 => tab_stops("/", page).to_string(),
        _ => return,
    };
    host.dcs(format_args!("{report}$u{text}"));
}

pub(crate) fn tab_stops(separator: &'static str, page: &Page) -> impl Display {
    joined(page.tabs().stops(page.screens().size.cols).map(|col| col + 1), separator)
}

/// DECCIR. Its position is the absolute one, even under DECOM.
fn cursor_information(setup: &Setup, charsets: &Charsets, page: &Page) -> String {
    describe_cursor(page.cursor_to_save(setup), setup.is(Mode::Origin), setup, charsets, page)
}

pub(crate) fn describe_cursor(
    cursor: Cursor,
    origin: bool,
    setup: &Setup,
    charsets: &Charsets,
    page: &Page,
) -> String {
    describe_cursor_on(page.display().cursor_page, cursor, origin, setup, charsets)
}

pub(crate) fn describe_cursor_on(
    number: usize,
    cursor: Cursor,
    origin: bool,
    setup: &Setup,
    charsets: &Charsets,
) -> String {
    let Cursor { caret, pen, shifts } = cursor;
    let underline = pen.underline().is_some();
    let single = |slot: u8| shifts.single == Some(slot);
    let sets = shifts.sets;
    format!(
        "{};{};{};{};{};{};{};{};{};{}",
        caret.at().row + 1,
        caret.at().col + 1,
        number + 1,
        flags([pen.is_bold(), underline, pen.is_blinking(), pen.is_reverse(), pen.is_invisible()]),
        flags([pen.is_protected()]),
        flags([origin, single(2), single(3), caret.is_wrap_pending()]),
        shifts.left,
        shifts.right,
        flags(sets.map(|set| charsets.is_large(set))),
        joined(sets.iter().map(|&set| reported_name(set, setup, charsets)), ""),
    )
}

fn reported_name<'a>(set: Charset, setup: &Setup, charsets: &'a Charsets) -> &'a str {
    match set {
        Charset::Soft(buffer) if hides_name(buffer, setup, charsets) => {
            SOFT_ALIASES[usize::from(buffer)]
        }
        _ => charsets.name(set),
    }
}

fn reported_set(name: &[u8], large: bool, setup: &Setup, charsets: &Charsets) -> Option<Charset> {
    let is_alias = |&buffer: &u8| {
        hides_name(buffer, setup, charsets) && SOFT_ALIASES[usize::from(buffer)].as_bytes() == name
    };
    (0..2).find(is_alias).map(Charset::Soft).or_else(|| charsets.named(name, large))
}

/// Whether reports use an alias for this soft font. Its name is up to three characters that the
/// host chose, and a reply that held them would let a file type them into the shell.
fn hides_name(buffer: u8, setup: &Setup, charsets: &Charsets) -> bool {
    charsets.fonts().get(buffer).is_some() && !setup.may(Permission::ScreenRead)
}

/// The cursor that the text of a DECCIR describes, if it is well formed.
pub(crate) fn read_cursor_information(
    data: &[u8],
    setup: &Setup,
    charsets: &Charsets,
    page: &Page,
) -> Option<SavedCursor> {
    let items: Vec<&[u8]> = data.splitn(10, |&byte| byte == b';').collect();
    let [row, col, page_number, rendition, protection, state, left, right, sizes, names] =
        items[..]
    else {
        return None;
    };
    let index = |field: &[u8]| number(field).map(|value| usize::from(value.max(1) - 1));
    let slot = |field: &[u8]| number(field).filter(|&slot| slot < 4).map(|slot| slot as u8);
    let [bold, underline, blink, reverse, invisible] = read_flags(rendition)?;
    let [protected] = read_flags(protection)?;
    let [origin, second, third, wrap_pending] = read_flags(state)?;

    let mut pen = page.cursor().pen;
    pen.switch(Attributes::BOLD, bold);
    pen.switch(Attributes::BLINK, blink);
    pen.switch(Attributes::REVERSE, reverse);
    pen.switch(Attributes::INVISIBLE, invisible);
    pen.switch(Attributes::PROTECTED, protected);
    pen.set_underline(underline.then(|| pen.underline().unwrap_or(Underline::Single)));

    let mut sets: [Charset; 4] = page.cursor().shifts.sets;
    let names = names.split_inclusive(|&byte| byte >= b'0');
    for ((set, name), large) in sets.iter_mut().zip(names).zip(read_flags::<4>(sizes)?) {
        *set = reported_set(name, large, setup, charsets).unwrap_or(*set);
    }
    let single = second.then_some(2).or(third.then_some(3));
    let shifts = Shifts { sets, left: slot(left)?, right: slot(right)?, single };
    let caret = Caret::restored(Position { row: index(row)?, col: index(col)? }, wrap_pending);
    Some(SavedCursor { cursor: Cursor { caret, pen, shifts }, origin, page: index(page_number)? })
}

/// DECRQUPSS.
pub(crate) fn preferred_set(charsets: &Charsets, host: &mut Host) {
    let set = charsets.preferred();
    let (size, name) = (u8::from(charsets.is_large(set)), charsets.name(set));
    host.dcs(format_args!("{size}!u{name}"));
}
