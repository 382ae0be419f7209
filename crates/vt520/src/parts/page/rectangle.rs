//! The rectangle functions of level 4. They leave the cursor alone, and the margins matter to them
//! only under DECOM.

use super::{Erase, Page, rendition};
use crate::geometry::{Position, Rect};
use crate::grid::{Cell, Row};
use crate::parts::charsets::Charsets;
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::style::{Attributes, Restyling, Style, Underline};
use crate::syntax::{Encoding, Sequence};
use crate::unicode::Class;

/// The choice of DECSACE that is not the stream.
const RECTANGLE: u16 = 2;

impl Page {
    /// DECCRA. What would land outside the origin area is cut off.
    pub fn copy_rectangle(&mut self, s: &Sequence, setup: &Setup) {
        let Some(source) = self.rectangle(s, 0, setup) else { return };
        let (from, to) = (self.page_id(s.index(4), setup), self.page_id(s.index(7), setup));
        let (corner, bounds) = (self.corners(s, 5, setup), self.origin_area(setup));
        let height = source.rows().len().min(bounds.bottom - corner.top);
        let cols = corner.left..bounds.right.min(corner.left + source.cols().len());
        if from == to {
            let area = Rect { bottom: corner.top + height, right: cols.end, ..corner };
            let start = Position { row: source.top, col: source.left };
            return self.screens.get_mut(to).copy_within(start, area);
        }
        let mut buffer = Row::default();
        for offset in 0..height {
            buffer.clear();
            buffer.copy_from(0, self.screens.get_mut(from).row(source.top + offset), source.cols());
            let target = Rect::in_row(corner.top + offset, cols.clone());
            let screen = self.screens.get_mut(to);
            screen.edit(target, |row, cols| row.copy_from(cols.start, &buffer, 0..cols.len()));
        }
    }

    /// DECFRA. The character is a code of the invoked sets, or in UTF-8 any of one column.
    pub fn fill_rectangle(&mut self, s: &Sequence, setup: &Setup, charsets: &Charsets) {
        let code = s.get(0);
        let set = { self.cursor.shifts }.take(code as u8);
        let (character, is_empty) = match code {
            0xa0.. if setup.encoding() == Encoding::Utf8 => {
                (char::from_u32(code.into()).filter(|&one| !setup.widens(one)), false)
            }
            0x20..=0x7e | 0xa0..=0xff => (
                charsets.character_of(set, code as u8, setup),
                charsets.is_empty_code(set, code as u8, setup),
            ),
            _ => return,
        };
        let character = character.filter(|&character| Class::of(character).width() == 1);
        if let (Some(character), Some(area)) = (character, self.rectangle(s, 1, setup)) {
            let pen = self.cursor.pen;
            let (cell, style) =
                if is_empty { (Cell::ERASED, pen.rendition()) } else { (character.into(), pen) };
            if Class::of(character).is_prefix() {
                self.watch_for_prefixes();
            }
            self.screens.active.edit(area, |row, cols| row.fill(cols, cell, style));
        }
    }

    /// DECERA and DECSERA.
    pub fn erase_rectangle(&mut self, s: &Sequence, kind: Erase, is_editing: bool, setup: &Setup) {
        if let Some(area) = self.rectangle(s, 0, setup) {
            self.erase(area, kind, is_editing, setup);
        }
    }

    /// DECCARA. No renditions at all mean SGR 0.
    pub fn change_attributes(&mut self, s: &Sequence, setup: &Setup) {
        let extended = setup.is_xterm();
        self.restyle(s, setup, |style| match s.len {
            ..=4 => style.without_rendition(),
            _ => rendition::apply(style, s, 4, extended),
        });
    }

    /// DECRARA. 0 reverses bold, underline, blink and reverse, and so does no parameter.
    pub fn reverse_attributes(&mut self, s: &Sequence, setup: &Setup) {
        let codes = s.all().get(4..).filter(|codes| !codes.is_empty()).unwrap_or(&[0]);
        self.restyle(s, setup, |mut style| {
            for &code in codes {
                let each =
                    [(1, Attributes::BOLD), (5, Attributes::BLINK), (7, Attributes::REVERSE)];
                for (_, attribute) in each.into_iter().filter(|&(own, _)| code == own || code == 0)
                {
                    style.switch(attribute, !style.has(attribute));
                }
                if code == 8 {
                    style.switch(Attributes::INVISIBLE, !style.is_invisible());
                } else if code == 4 || code == 0 {
                    style.set_underline(style.underline().is_none().then_some(Underline::Single));
                }
            }
            style
        });
    }

    /// Changes a rectangle, or by DECSACE the stream of text between its corners. A stream skips
    /// erased cells, and a rectangle makes them spaces (STD 070).
    fn restyle(&mut self, s: &Sequence, setup: &Setup, change: impl Fn(Style) -> Style) {
        let is_rectangle = setup.settings().value(Setting::AttributeChangeExtent) == RECTANGLE;
        let (area, bounds) = (self.corners(s, 0, setup), self.origin_area(setup));
        let change = Restyling::of(change);
        for row in area.rows() {
            let left = if is_rectangle || row == area.top { area.left } else { bounds.left };
            let right =
                if is_rectangle || row + 1 == area.bottom { area.right } else { bounds.right };
            if let Some((row, cols)) = self.screens.active.part_mut(row, left..right) {
                row.restyle(cols, is_rectangle, |style| change.apply(style));
            }
        }
    }
}
