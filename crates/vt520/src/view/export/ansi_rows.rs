//! Escape sequences that draw rows on a blank screen, cell for cell.

use alloc::vec::Vec;
use core::fmt::Display;
use core::ops::Range;

use super::LinkAllowance;
use crate::charset::{Charset, SoftFonts};
use crate::emulator::Emulator;
use crate::geometry::Position;
use crate::grid::{Cell, LineSize, Marked, Row, Screen, Wrap};
use crate::parts::charsets::Charsets;
use crate::parts::host::Wire;
use crate::report::sgr;
use crate::style::{Attributes, Style};
use crate::syntax::{ESC, Encoding};
use crate::unicode::{self, Class};

/// Writes sequences for a fresh terminal that is configured like `emulator`. It remembers the pen
/// that it has given that terminal, so as to write only changes.
pub(super) struct Writer<'a> {
    pub emulator: &'a Emulator,
    pub out: Vec<u8>,
    /// The page that the cursor is on.
    pub page: usize,
    /// The character sets that the other terminal has been given so far.
    pub charsets: Charsets,
    /// The other terminal has been sent SPA.
    pub is_guarding: bool,
    /// The set of the last character beyond ASCII that was written as a code.
    last_set: Charset,
    pen: Style,
    links: LinkAllowance,
}

impl<'a> Writer<'a> {
    pub fn new(emulator: &'a Emulator) -> Self {
        Self {
            emulator,
            out: Vec::new(),
            page: 0,
            charsets: emulator.charsets.clone(),
            is_guarding: false,
            last_set: Charset::ASCII,
            pen: Style::PLAIN,
            links: LinkAllowance::default(),
        }
    }

    pub fn write(&mut self, text: impl Display) {
        Wire { eight_bit: false, encoding: self.emulator.setup.encoding() }
            .text(&mut self.out, text);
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
        if style == old {
            return;
        }
        if style.rendition() != old.rendition() {
            self.csi(sgr(style));
        }
        if style.is_protected() != old.is_protected() {
            self.csi(format_args!("{}\"q", u8::from(style.is_protected())));
        }
        if style.has(Attributes::GUARDED) != old.has(Attributes::GUARDED) {
            self.is_guarding = true;
            self.write(if style.has(Attributes::GUARDED) { "\x1bV" } else { "\x1bW" });
        }
        if style.link() != old.link() {
            let link =
                self.emulator.page.links().get(style.link()).filter(|link| self.links.admits(link));
            match link.map(|link| (link.id(), link.uri())) {
                Some((Some(id), uri)) => self.osc(format_args!("8;id={id};{uri}")),
                link => self.osc(format_args!("8;;{}", link.map_or("", |(_, uri)| uri))),
            }
        }
    }

    /// The other terminal has gone back to a cursor whose pen is plain.
    pub fn forget_pen(&mut self) {
        self.pen = Style::PLAIN;
    }

    /// Designates `set` as G0 to G3.
    pub fn designate(&mut self, slot: u8, set: Charset) {
        let first = if self.charsets.is_large(set) && slot > 0 { b',' } else { b'(' };
        self.out.extend([ESC, first + slot]);
        self.out.extend(self.charsets.name(set).bytes());
    }

    /// Draws `lines`, from the cursor's row on. The first ones scroll into the history.
    pub fn draw(&mut self, screen: &Screen, lines: Range<u64>) {
        for (index, line) in lines.clone().enumerate() {
            let row = screen.line(line);
            let cols = row.size.cols(screen.size().cols);
            let last = Position { row: index.min(screen.size().rows - 1), col: cols - 1 };
            self.draw_row(&row, last);
            if screen.is_wrapped(line) {
                self.wrap(
                    &row,
                    last,
                    row.wrap == Wrap::Early || row.flow_len(screen.size().cols) < cols,
                );
            } else if line + 1 < lines.end {
                self.out.extend(b"\r\n");
            }
        }
    }

    /// Draws one row, whose last cell is at `last` on the screen. Afterwards the pen is plain, and
    /// if that cell holds text a wrap is pending, so that the caller can make the row wrap.
    fn draw_row(&mut self, row: &Row, last: Position) {
        let cols = last.col + 1;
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
        let end = self.narrowed_ending(row, cols);
        self.cells(row, last.row, end);
        self.set_pen(Style::PLAIN);
        let span = row.span(last.col);
        let has_other_width = |one: char| self.width_of(one) != span.len();
        if row.cluster(span.start).is_some()
            || row.cell(span.start).char().is_some_and(has_other_width)
        {
            // Drawing a cell that needs mode 2027 may have moved the cursor, which ends a pending
            // wrap. DECRSPS is the only control that can bring one back.
            self.dcs(format_args!("1$t{};{cols};{};@;@;H;0;2;@;", last.row + 1, self.page + 1));
        }
        row.marks().iter().filter(|mark| mark.col() >= cols).for_each(|mark| self.mark(mark.kind));
    }

    /// Draws the emoji at the end of a row that VS15 has narrowed, and gives the column of the
    /// first. Such an emoji is wide until its selector arrives, so in the last column it would
    /// wrap. They are therefore drawn one column too far left, and ICH pushes them into place.
    fn narrowed_ending(&mut self, row: &Row, cols: usize) -> usize {
        let is_narrowed = |&col: &usize| {
            let first = row.cluster(col).and_then(|text| text.chars().next());
            first.is_some_and(|first| self.width_of(first) > row.span(col).len())
        };
        let Some(start) = (1..cols).rev().take_while(is_narrowed).last() else { return cols };
        self.move_to_col(start - 1);
        for col in start..cols {
            self.set_pen(row.style(col));
            self.character(row, col);
        }
        self.set_pen(Style::PLAIN);
        self.move_to_col(start - 1);
        self.write("\x1b[@\r");
        start
    }

    /// Draws the cells before `end`, on the row `index` of the screen.
    fn cells(&mut self, row: &Row, index: usize, end: usize) {
        let mut col = 0;
        while col < end {
            let style = row.style(col).without_tab();
            if row.cell(col) != Cell::ERASED {
                self.set_pen(style);
                col = self.characters(row, col..row.style_end(col, end));
                continue;
            }
            let limit = row.style_end(col, end);
            let next = (col..limit).find(|&col| row.cell(col) != Cell::ERASED).unwrap_or(limit);
            // Plain blanks need no drawing, except after a cluster: if that was wide and then
            // narrowed, it has left its style in the next cell.
            if style != Style::PLAIN || (col > 0 && row.cluster(col - 1).is_some()) {
                self.blanks(index, col..next, style, col == 0 && next == end);
            }
            if next < end {
                self.move_to_col(next);
            }
            col = next;
        }
    }

    /// Gives erased cells their style. ECH is the shortest way, but on a whole row it would end the
    /// wrap of the row above.
    fn blanks(&mut self, index: usize, cols: Range<usize>, style: Style, is_whole_row: bool) {
        if style == style.background_only() && !is_whole_row {
            self.set_pen(style);
            self.csi(format_args!("{}X", cols.len()));
        } else {
            self.erased_spaces(index, cols, style);
        }
    }

    /// Makes erased cells of any style, and leaves a wrap pending after the last column. The
    /// `xterm` profile writes spaces and erases them with DECSERA, which keeps their attributes. In
    /// the `dec` profile that would leave spaces, but the blank of the special graphics is an empty
    /// cell.
    fn erased_spaces(&mut self, index: usize, cols: Range<usize>, style: Style) {
        self.set_pen(style);
        if !self.emulator.setup.is_xterm() {
            return self.write(format_args!("\x1b(0{:_<1$}\x1b(B", "", cols.len()));
        }
        self.write(format_args!("{:1$}", "", cols.len()));
        self.csi(format_args!("{0};{1};{0};{2}${{", index + 1, cols.start + 1, cols.end));
    }

    /// Marks a row as wrapped. Only real wrapping does that, so this prints a filler that does not
    /// fit, and deletes it on the next row. A row that wrapped `early`, because a wide character
    /// did not fit into its `last` cell, gets a wide filler.
    fn wrap(&mut self, row: &Row, last: Position, early: bool) {
        let mut filler = ' ';
        if early && self.emulator.setup.encoding() == Encoding::Utf8 {
            self.move_to_col(last.col);
            filler = '\u{3000}';
        } else if row.cell(last.col) == Cell::ERASED {
            self.move_to_col(last.col);
            self.erased_spaces(last.row, last.col..last.col + 1, row.style(last.col));
            self.set_pen(Style::PLAIN);
        }
        // Erasing the whole row would end the wrap again, and DCH does not.
        self.write(format_args!("{filler}\r\x1b[2P"));
    }

    /// Draws the cells of `cols` up to the first that is erased, and gives the column after them.
    fn characters(&mut self, row: &Row, Range { start: mut col, end }: Range<usize>) -> usize {
        let is_utf8 = self.emulator.setup.encoding() == Encoding::Utf8;
        while col < end {
            match row.cell(col) {
                Cell::ERASED => break,
                Cell::TAIL => {}
                Cell(ascii @ ..0x7f) if row.cell(col + 1) != Cell::TAIL => {
                    self.out.push(ascii as u8)
                }
                cell => match cell.char() {
                    Some(one) if is_utf8 && self.width_of(one) == row.span(col).len() => {
                        self.out.extend_from_slice(one.encode_utf8(&mut [0; 4]).as_bytes());
                    }
                    _ => self.character(row, col),
                },
            }
            col += 1;
        }
        col + usize::from(row.cell(col) == Cell::TAIL)
    }

    /// Draws the cell at `col`, where the cursor is, with its text and its width.
    fn character(&mut self, row: &Row, col: usize) {
        let mut buffer = [0; 4];
        let (text, span) = (row.text(col, &mut buffer), row.span(col));
        let mut characters = text.chars();
        let Some(first) = characters.next() else { return };
        let own_width = self.width_of(first);
        let is_narrowed = self.emulator.setup.widens(first) && span.len() == 1;
        let coded = is_narrowed.then(|| Charset::with(first)).flatten();
        let are_marks = characters.all(|mark| Class::of(mark).width() == 0);
        if self.emulator.setup.encoding() == Encoding::EightBit {
            text.chars().for_each(|character| self.coded_character(character));
        } else if let Some((set, code)) = coded {
            // It came from one of DEC's sets, and only there is it narrow.
            self.designate(0, set);
            self.write(format_args!("{}\x1b(B", char::from(code)));
            self.rest_of_cluster(text);
        } else if are_marks && own_width == span.len() {
            self.write(text);
        } else if own_width > 0 && unicode::grown_width(own_width, text) == span.len() {
            // The first character goes before mode 2027 is set, so that it cannot join the cell on
            // its left.
            self.write(first);
            self.rest_of_cluster(text);
        } else {
            self.cluster_leftwards(first, text, span);
        }
    }

    /// The columns that the other terminal gives a character without mode 2027.
    pub fn width_of(&self, character: char) -> usize {
        Class::of(character).width().max(if self.emulator.setup.widens(character) { 2 } else { 0 })
    }

    /// Draws a cell that would get the wrong width in the usual way. In right-to-left mode a
    /// cluster never changes its width, and nothing joins the cell on the left.
    fn cluster_leftwards(&mut self, first: char, text: &str, span: Range<usize>) {
        let needs_mode = self.width_of(first) != span.len();
        let width = if needs_mode { unicode::starting_width(first) } else { span.len() };
        self.csi("?34h");
        self.move_to_col(span.start + width.max(1) - 1);
        if needs_mode {
            // Only mode 2027 gives a lone Hangul vowel its column, and a lone flag letter its two.
            self.write(format_args!("\x1b[?2027h{first}\x1b[?2027l"));
        } else {
            self.write(first);
        }
        if width < span.len() {
            // The rest of the cluster has to widen the cell after all.
            self.csi("?34l");
            self.move_to_col(span.start + width);
        }
        self.rest_of_cluster(text);
        self.csi("?34l");
        self.move_to_col(span.end);
    }

    /// Adds all of `text` but its first character to the cell that was drawn last. Mode 2027 is set
    /// for the characters that join under it. The others have no width, and join without it.
    fn rest_of_cluster(&mut self, text: &str) {
        let mut clustering = false;
        for ((start, last), next) in text.char_indices().zip(text.chars().skip(1)) {
            if unicode::joins(&text[..start], last, next) != clustering {
                clustering = !clustering;
                self.csi(if clustering { "?2027h" } else { "?2027l" });
            }
            self.write(next);
        }
        if clustering {
            self.csi("?2027l");
        }
    }

    /// Writes a character through G2, and puts G2 back. One that no set has becomes `␦`.
    fn coded_character(&mut self, character: char) {
        let soft = SoftFonts::code(character).map(|(buffer, code)| (Charset::Soft(buffer), code));
        // Searching all sets takes long, and most text is in the same set as the text before it.
        let last = Some(self.last_set).filter(|_| !character.is_ascii());
        let again = || Some((last?, last?.encode(character)?));
        match soft.or_else(again).or_else(|| Charset::with(character)) {
            Some((Charset::ASCII, code)) => self.out.push(code),
            Some((set, code)) => {
                self.last_set = set;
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

    fn mark(&mut self, kind: Marked) {
        match kind {
            Marked::Prompt => self.osc("133;A"),
            Marked::Command => self.osc("133;B"),
            Marked::Continuation => self.write("\x1b]133;P;k=s\x1b\\\x1b]133;B\x1b\\"),
            Marked::RightPrompt => self.osc("133;P;k=r"),
            Marked::Output => self.osc("133;C"),
            Marked::Finished(None) => self.osc("133;D"),
            Marked::Finished(Some(status)) => self.osc(format_args!("133;D;{status}")),
        }
    }
}
