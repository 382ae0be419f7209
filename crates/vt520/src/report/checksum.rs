//! DECRQCRA: the checksum of a rectangle.

use crate::charset::{Charset, ERROR_CHARACTER, SoftFonts};
use crate::config::{Checksum, Permission};
use crate::geometry::Rect;
use crate::grid::{Cell, Row, Screen, ScreenId};
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::style::Style;
use crate::syntax::Sequence;

/// DECRQCRA. Page 0 means all pages, and then the rectangle is ignored. xterm has one page and
/// reads the rectangle regardless, so in its profile page 0 is the page in use.
pub(crate) fn checksum(s: &Sequence, setup: &Setup, page: &Page, host: &mut Host) {
    if !setup.may(Permission::ScreenRead) || host.refuses() {
        return;
    }
    let whole = Rect::of(page.screens().size);
    let means_all_pages = !setup.is_xterm() || s.len <= 2 && !page.display().alternate;
    let sum = match (s.get(1), page.rectangle(s, 2, setup)) {
        (0, _) if means_all_pages => (0..page.page_count(setup))
            .map(|number| sum(page.screens().get(ScreenId::Page(number)), whole, setup))
            .fold(0, u16::wrapping_add),
        // STD 070 ignores a rectangle that is inside out, and xterm finds it empty.
        (_, None) if !setup.is_xterm() => return,
        (_, None) => 0,
        (0, Some(area)) => sum(Some(&page.screens().active), area, setup),
        (_, Some(area)) => sum(page.screens().get(page.page_id(s.index(1), setup)), area, setup),
    };
    let sum = if setup.config().checksum == Checksum::Dec { sum.wrapping_neg() } else { sum };
    reply_with_checksum(s.get(0), sum, host);
}

/// DECCKSR.
pub(crate) fn reply_with_checksum(id: u16, sum: u16, host: &mut Host) {
    host.dcs(format_args!("{id}!~{sum:04X}"));
}

/// A page that was never used is erased.
fn sum(screen: Option<&Screen>, area: Rect, setup: &Setup) -> u16 {
    let erased: u16 = if setup.config().checksum == Checksum::Plain { b' '.into() } else { 0 };
    let blank = Row::default();
    area.rows().fold(0, |sum, row| {
        let row = screen.map_or(&blank, |screen| screen.row(row));
        let stored = area.left..area.right.min(row.stored_len());
        let rest = erased.wrapping_mul((area.cols().len() - stored.len()) as u16);
        let cells = stored.map(|col| match row.cell(col) {
            Cell::ERASED => erased,
            Cell::TAIL => 0,
            Cell(code @ ..0x100) if row.style(col) == Style::PLAIN => code as u16,
            _ => cell_value(row.text(col, &mut [0; 4]), row.style(col), setup),
        });
        cells.fold(sum.wrapping_add(rest), u16::wrapping_add)
    })
}

fn cell_value(text: &str, style: Style, setup: &Setup) -> u16 {
    if setup.config().checksum == Checksum::Plain {
        return text.chars().fold(0, |sum, one| sum.wrapping_add(one as u16));
    }
    let attributes = [
        (style.is_protected(), 0x04),
        (style.is_invisible(), 0x08),
        (style.underline().is_some(), 0x10),
        (style.is_reverse(), 0x20),
        (style.is_blinking(), 0x40),
        (style.is_bold(), 0x80),
    ];
    let attributes = attributes.into_iter().map(|(on, value)| if on { value } else { 0 });
    text.chars().map(hardware_code).chain(attributes).fold(0, u16::wrapping_add)
}

/// The codes under which the hardware holds the special graphics from 0x60 on, as xterm has them.
const GRAPHICS_CODES: [u16; 31] = [
    0x14, 0x78, 0x0a, 0x0d, 0x0e, 0x0b, 0xb0, 0xb1, 0x15, 0x0c, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1b,
    0x1c, 0x1d, 0x1e, 0x1f, 0x80, 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0xc6, 0x87, 0xa3, 0xb7,
];

/// The code under which a VT520 holds a character, as far as that is known: Latin-1 and the special
/// graphics. Any other counts as its code point.
fn hardware_code(character: char) -> u16 {
    match character {
        '\0'..='\u{ff}' => character as u16,
        ERROR_CHARACTER => 0x1b,
        _ => match (Charset::SPECIAL_GRAPHICS.encode(character), SoftFonts::code(character)) {
            (Some(code @ 0x60..0x7f), _) => GRAPHICS_CODES[usize::from(code - 0x60)],
            (_, Some((_, code))) => code.into(),
            _ => character as u16,
        },
    }
}
