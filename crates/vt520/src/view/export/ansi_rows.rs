//! Escape sequences that draw rows on a blank screen, cell for cell.

use alloc::vec::Vec;
use core::fmt::Display;
use core::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::LinkAllowance;
use crate::charset::{Charset, SoftFonts};
use crate::control::sgr;
use crate::emulator::Emulator;
use crate::grid::{Cell, Row, Screen};
use crate::report::Wire;
use crate::style::Attributes;
use crate::unicode::Class;
use crate::{Encoding, LineSize, MarkKind, Position, Style};

/// Writes for a terminal like `emulator`, and keeps track of that terminal's pen.
pub(super) struct Writer<'a> {
    pub emulator: &'a Emulator,
    pub out: Vec<u8>,
    pen: Style,
    links: LinkAllowance,
}

impl<'a> Writer<'a> {
    pub fn new(emulator: &'a Emulator) -> Self {
        Self { emulator, out: Vec::new(), pen: Style::PLAIN, links: LinkAllowance::default() }
    }

    pub fn write(&mut self, text: impl Display) {
        Wire { eight_bit: false, encoding: self.emulator.encoding }.text(&mut self.out, text);
    }

    pub fn csi(&mut self, body: impl Display) {
        self.write(format_args!("\x1b[{body}"));
    }

    pub fn osc(&mut self, body: impl Display) {
        self.write(format_args!("\x1b]{body}\x1b\\"));
    }

    pub fn dcs(&mut self, body: impl Display) {
        self.write(format_args!("\x1bP{body}\x1b\\"));
    }

    pub fn set_pen(&mut self, style: Style) {
        let old = core::mem::replace(&mut self.pen, style);
        if style.rendition() != old.rendition() {
            self.csi(sgr(style));
        }
        if style.is_protected() != old.is_protected() {
            self.csi(format_args!("{}\"q", u8::from(style.is_protected())));
        }
        if style.has(Attributes::GUARDED) != old.has(Attributes::GUARDED) {
            self.write(if style.has(Attributes::GUARDED) { "\x1bV" } else { "\x1bW" });
        }
        if style.link() != old.link() {
            let link = self.emulator.links.get(style.link()).filter(|link| self.links.admits(link));
            match link.map(|link| (link.id(), link.uri())) {
                Some((Some(id), uri)) => self.osc(format_args!("8;id={id};{uri}")),
                link => self.osc(format_args!("8;;{}", link.map_or("", |(_, uri)| uri))),
            }
        }
    }

    /// Designates `set` as G0 to G3.
    pub fn designate(&mut self, slot: u8, set: Charset) {
        let repertoire = &self.emulator.repertoire;
        let first = if repertoire.is_large(set) && slot > 0 { b',' } else { b'(' };
        self.write(format_args!("\x1b{}{}", char::from(first + slot), repertoire.name(set)));
    }

    /// Draws `lines`, from the cursor's row on. The first ones scroll into the history.
    pub fn draw(&mut self, screen: &Screen, lines: Range<u64>) {
        for (index, line) in lines.clone().enumerate() {
            let row = screen.line(line);
            let cols = row.size.cols(screen.size().cols);
            self.draw_row(&row, cols);
            if screen.is_wrapped(line) {
                let corner = Position { row: index.min(screen.size().rows - 1), col: cols - 1 };
                self.wrap(&row, corner, screen.flow_len(line, &row) < cols);
            } else if line + 1 < lines.end {
                self.write("\r\n");
            }
        }
    }

    /// Ends with a plain pen, and with a wrap pending if the last column is written.
    fn draw_row(&mut self, row: &Row, cols: usize) {
        match row.size {
            LineSize::Single => {}
            LineSize::DoubleWidth => self.write("\x1b#6"),
            LineSize::DoubleHeightTop => self.write("\x1b#3"),
            LineSize::DoubleHeightBottom => self.write("\x1b#4"),
        }
        for mark in row.marks().iter().filter(|mark| mark.col() < cols) {
            self.move_to_col(mark.col());
            self.mark(mark.kind);
            self.write("\r");
        }
        // The style of the erased cells from `col` to the end of the row, if it is known.
        let (mut col, mut ahead) = (0, Some(Style::PLAIN));
        while col < cols {
            let style = row.style(col);
            if row.cell(col) != Cell::ERASED {
                self.set_pen(style);
                self.character(row, col);
                // A cluster that narrowed has left a blank of its own style.
                ahead = ahead.filter(|_| row.cluster(col).is_none());
                col = row.span(col).end;
                continue;
            }
            let limit = row.style_end(col, cols);
            let end = (col..limit).find(|&col| row.cell(col) != Cell::ERASED).unwrap_or(limit);
            if Some(style) != ahead {
                ahead = self.blanks(col..end, style).or(ahead);
            }
            if end < cols {
                self.move_to_col(end);
            }
            col = end;
        }
        self.set_pen(Style::PLAIN);
        row.marks().iter().filter(|mark| mark.col() >= cols).for_each(|mark| self.mark(mark.kind));
    }

    /// Gives erased cells their style, and gives that style if the rest of the row now has it too.
    fn blanks(&mut self, cols: Range<usize>, style: Style) -> Option<Style> {
        if style == style.background_only() {
            self.set_pen(style);
            self.csi("K");
            return Some(style);
        }
        // Only a selective erase leaves other attributes behind.
        self.spaces(cols.len(), style);
        self.move_to_col(cols.start);
        self.csi("?K");
        None
    }

    fn spaces(&mut self, count: usize, style: Style) {
        self.set_pen(style);
        self.write(format_args!("{:count$}", ""));
    }

    /// Makes the terminal wrap after the `last` cell of a row, or `early` before it, by printing
    /// a filler that is erased again.
    fn wrap(&mut self, row: &Row, last: Position, early: bool) {
        let mut filler = ' ';
        if row.cell(last.col) == Cell::ERASED {
            self.move_to_col(last.col);
            if early && self.emulator.encoding == Encoding::Utf8 {
                filler = '\u{3000}';
            } else {
                // Unlike the other erases, DECSERA leaves the wrap pending.
                self.spaces(1, row.style(last.col));
                self.csi(format_args!("{0};{1};{0};{1}${{", last.row + 1, last.col + 1));
                self.set_pen(Style::PLAIN);
            }
        }
        self.write(format_args!("{filler}\r\x1b[K"));
    }

    fn character(&mut self, row: &Row, col: usize) {
        let mut buffer = [0; 4];
        let text = row.text(col, &mut buffer);
        let mut characters = text.chars();
        let Some(first) = characters.next() else { return };
        let (rest, width) = (characters.as_str(), Class::of(first).width());
        let are_marks = rest.chars().all(|mark| Class::of(mark).width() == 0);
        if self.emulator.encoding == Encoding::EightBit {
            text.chars().for_each(|character| self.coded_character(character));
        } else if are_marks && width == row.span(col).len() {
            self.write(text);
        } else if row.span(col).len() == 1 && text.width() > 1 && self.could_widen(col) {
            // It had no room to become wide. From right to left a cluster keeps its width.
            self.write(format_args!("\x1b[?34h{first}\x1b[?2027h{rest}\x1b[?2027;34l"));
            self.move_to_col(col + 1);
        } else if width == 0 {
            self.write(format_args!("\x1b[?2027h{text}\x1b[?2027l"));
        } else {
            self.write(format_args!("{first}\x1b[?2027h{rest}\x1b[?2027l"));
        }
    }

    /// Whether a cluster printed at `col` has the room to become wide, or can wrap to get it.
    fn could_widen(&self, col: usize) -> bool {
        let cols = self.emulator.size().cols;
        col + 1 < cols || cols >= Emulator::ROOMY_COLS
    }

    /// Writes a character through G2, and puts G2 back. One that no set has becomes `␦`.
    fn coded_character(&mut self, character: char) {
        let soft = SoftFonts::code(character).map(|(buffer, code)| (Charset::Soft(buffer), code));
        match soft.or_else(|| Charset::with(character)) {
            Some((Charset::ASCII, code)) => self.out.push(code),
            Some((set, code)) => {
                self.designate(2, set);
                self.out.push(code | 0x80);
                self.designate(2, Charset::Preferred);
            }
            None => self.write('\x1a'),
        }
    }

    fn move_to_col(&mut self, col: usize) {
        self.csi(format_args!("{}G", col + 1));
    }

    fn mark(&mut self, kind: MarkKind) {
        match kind {
            MarkKind::Prompt => self.osc("133;A"),
            MarkKind::Command => self.osc("133;B"),
            MarkKind::Output => self.osc("133;C"),
            MarkKind::Finished(None) => self.osc("133;D"),
            MarkKind::Finished(Some(status)) => self.osc(format_args!("133;D;{status}")),
        }
    }
}
