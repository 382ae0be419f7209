//! Following a line editor that draws its prompt again after a resize. All of that rule is here.
//!
//! An editor does not know that its text was wrapped anew. It moves up by as many rows as it had
//! drawn, erases, and writes. Taken literally, that would erase earlier output or leave a stale
//! copy. So a resize notes where each old row has gone, and the cursor just follows its text. If
//! the next output turns out to be a redraw, its moves and erasures are counted in the old rows.
//! They then hit exactly the text that they would have hit without the resize.

use alloc::vec::Vec;
use core::ops::Range;

use super::Shell;
use super::prompt::Redraws;
use crate::geometry::{Point, Position, Size};
use crate::grid::{Caret, Screen};
use crate::limits;
use crate::mode::Mode;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::saving::saved;
use crate::syntax::{BEL, Sequence, Token};

/// The private modes that move the cursor or change the screen.
const DISRUPTIVE_MODES: [u16; 7] = [2, 3, 6, 47, 1047, 1048, 1049];

/// The page as the editor remembers it.
#[derive(Clone, Debug)]
pub(super) struct Redraw {
    /// Where each row that was in use starts now, and then where the last one ends.
    starts: Vec<Point>,
    /// The row on which the prompt started.
    prompt_row: usize,
    /// Where the editor thinks that the cursor is.
    caret: Caret,
    /// The cursor's row before the resize, and its place after that.
    origin: (usize, Point),
    sign: Sign,
}

/// What the output has shown so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sign {
    None,
    /// The cursor has gone to the start of its row.
    Return,
    /// It has gone down, as it does before new output. bash does that to erase upwards.
    Down,
    Redraw,
}

/// What a token does, as far as it matters here.
enum Act {
    /// It neither moves the cursor nor changes text.
    Nothing,
    ToCol(usize),
    Up {
        rows: usize,
        returns: bool,
    },
    Down(usize),
    /// It erases in the row: before the cursor, from the cursor on, or both.
    EraseInRow {
        before: bool,
        after: bool,
    },
    EraseBelow,
    /// Text, or the mark that goes before it.
    Write,
    /// Anything else, such as absolute addressing or a request for the cursor's position. The
    /// program does not rely on the old rows, or is about to learn the new ones.
    Other,
}

impl Act {
    fn of(token: Token<'_>, col: usize) -> Self {
        match token {
            Token::Text(_)
            | Token::Osc { body: [b'1', b'3', b'3', b';', b'A' | b'P', ..] | b"633;A", .. } => {
                Self::Write
            }
            Token::Control(b'\r') => Self::ToCol(0),
            Token::Control(0x08) => Self::ToCol(col.saturating_sub(1)),
            Token::Control(b'\n') => Self::Down(1),
            Token::Escape(b"M") => Self::Up { rows: 1, returns: false },
            // NUL, the bell, SO and SI; the character sets and the keypad; titles and their like.
            Token::Control(0 | BEL | 0x0e | 0x0f)
            | Token::Escape([b'(' | b')', ..] | b"=" | b">")
            | Token::Osc { .. } => Self::Nothing,
            Token::Csi(s) => Self::of_sequence(s, col),
            _ => Self::Other,
        }
    }

    fn of_sequence(s: &Sequence, col: usize) -> Self {
        let is_harmless = || !s.all().iter().any(|mode| DISRUPTIVE_MODES.contains(mode));
        match (s.prefix, s.intermediate, s.last, s.get(0)) {
            // The pen, the cursor's shape, the keyboard's protocols and DA.
            (_, 0, b'm' | b'c', _) | (0, b' ', b'q', _) | (b'<'..=b'?', 0, b'u', _) => {
                Self::Nothing
            }
            _ if s.colons != 0 => Self::Other,
            (b'?', 0, b'h' | b'l', _) if is_harmless() => Self::Nothing,
            (0, 0, b'A' | b'F', _) => Self::Up { rows: s.count(0), returns: s.last == b'F' },
            (0, 0, b'B', _) => Self::Down(s.count(0)),
            (0, 0, b'C', _) => Self::ToCol(col + s.count(0)),
            (0, 0, b'D', _) => Self::ToCol(col.saturating_sub(s.count(0))),
            (0, 0, b'G', _) => Self::ToCol(s.index(0)),
            (0, 0, b'K', part @ 0..=2) => Self::EraseInRow { before: part != 0, after: part != 1 },
            (0, 0, b'J', 0) => Self::EraseBelow,
            _ => Self::Other,
        }
    }
}

impl Shell {
    /// Reflows the first page. If an editor may answer with a redraw, this prepares for that.
    pub fn reflow(&mut self, size: Size, setup: &Setup, page: &mut Page) {
        self.paused = None;
        let may_redraw =
            |redraws| redraws == Redraws::Perhaps && !setup.config().preferences.ignores_redraws;
        let prompt = self.prompt.filter(|prompt| may_redraw(prompt.redraws));
        // An editor that has not answered the last resize still remembers the page before that.
        let earlier = self.redraw.take();
        self.redraw = prompt.and_then(|prompt| earlier.or_else(|| Redraw::new(prompt.first, page)));

        let lines =
            self.prompt.iter_mut().map(|prompt| &mut prompt.first).chain(&mut self.erased_from);
        let points =
            self.redraw.iter_mut().flat_map(|own| own.starts.iter_mut().chain([&mut own.origin.1]));
        page.reflow_main_page(size, lines.collect(), points.collect());
    }

    /// Whether [`Self::follow_redraw`] must see each token.
    #[inline]
    pub fn awaits_redraw(&self) -> bool {
        self.redraw.is_some()
    }

    /// Stops waiting, because the page has been cut or padded.
    pub fn forget_redraw(&mut self) {
        self.redraw = None;
    }

    /// Looks at a token before it is performed. Says whether it has been performed here instead, in
    /// the old rows.
    pub fn follow_redraw(&mut self, token: Token<'_>, setup: &Setup, page: &mut Page) -> bool {
        let Some(mut redraw) = self.redraw.take().filter(|_| page.main_page_point().is_some())
        else {
            return false;
        };
        let Position { row, col } = redraw.caret.at();
        let act = Act::of(token, col);
        match act {
            Act::Nothing => {}
            Act::ToCol(col) => {
                redraw.caret.move_to(Position { row, col: col.min(limits::SIZE.cols - 1) });
                if redraw.sign == Sign::None && col == 0 {
                    redraw.sign = Sign::Return;
                }
            }
            Act::Down(rows) if row + rows < redraw.starts.len() - 1 => {
                redraw.caret.move_to(Position { row: row + rows, col });
                if redraw.sign != Sign::Redraw {
                    redraw.sign = Sign::Down;
                }
            }
            Act::Up { rows, returns } => {
                redraw.caret.move_to(Position {
                    row: row.saturating_sub(rows),
                    col: if returns { 0 } else { col },
                });
                redraw.sign = Sign::Redraw;
            }
            Act::EraseInRow { before, after } => {
                let (whole, cursor) = redraw.row_and_cursor(page);
                let start = if before { whole.start } else { cursor };
                let end = if after {
                    whole.end
                } else {
                    whole.end.min(Point { col: cursor.col + 1, ..cursor })
                };
                page.erase_text(start..end, setup);
                redraw.sign = Sign::Redraw;
            }
            Act::EraseBelow => {
                redraw.arrive(true, page);
                redraw.sign = Sign::Redraw;
            }
            Act::Write => {
                // Without the mode, this is how a progress bar is drawn.
                let has_returned = redraw.sign == Sign::Return && setup.is(Mode::BracketedPaste);
                if has_returned || redraw.sign == Sign::Redraw {
                    redraw.arrive(false, page);
                }
                return false;
            }
            Act::Down(_) | Act::Other => return false,
        }
        let is_performed =
            redraw.sign == Sign::Redraw && !matches!(act, Act::Nothing | Act::EraseBelow);
        if is_performed {
            let (_, cursor) = redraw.row_and_cursor(page);
            page.move_to_text(cursor);
        }
        self.redraw = Some(redraw);
        is_performed
    }
}

impl Redraw {
    /// There is none unless the cursor is on the first page.
    fn new(prompt_line: u64, page: &Page) -> Option<Self> {
        let (cursor, caret) = (page.main_page_point()?, page.cursor().caret);
        let screen = &page.screens().active;
        let (top, used) = (screen.top_line(), screen.shown_rows().max(caret.at().row + 1));
        Some(Self {
            starts: (top..=top + used as u64).map(Point::line_start).collect(),
            prompt_row: prompt_line.saturating_sub(top).min(used as u64) as usize,
            caret,
            origin: (caret.at().row, cursor),
            sign: Sign::None,
        })
    }

    /// The text of the row that the editor thinks it is on, and its cursor in that. If the resize
    /// has pushed that row off the top of the page, it is brought back.
    fn row_and_cursor(&self, page: &mut Page) -> (Range<Point>, Point) {
        let (row, (origin_row, origin)) = (self.caret.at().row, self.origin);
        let mut whole = self.starts[row]..self.starts[row + 1];
        if row < self.prompt_row {
            // No editor moves above its prompt, so this program may be counting the new rows. It
            // gets no higher than it would by those.
            let literal = (origin.line + row as u64).saturating_sub(origin_row as u64);
            let line = literal.min(self.starts[self.prompt_row].line);
            if line > whole.start.line {
                whole = Point::line_start(line)..Point::line_start(line + 1);
            }
        }
        page.bring_back(whole.start.line, origin.line);
        let cursor = advanced(&page.screens().active, whole.start, self.caret.text_end());
        (whole, cursor)
    }

    /// Puts the cursor where the editor is about to write, or to erase the rest of the screen. If
    /// it takes that for the start of a row, it becomes one: later redraws will erase all of it.
    fn arrive(&mut self, erases: bool, page: &mut Page) {
        let (_, mut cursor) = self.row_and_cursor(page);
        // During a pending wrap, erasing would take the last character too.
        let is_past_edge = erases && cursor.col >= page.screens().size.cols;
        if cursor.col > 0 && (self.caret.text_end() == 0 || is_past_edge) && page.break_line(cursor)
        {
            let cut = cursor;
            for point in self
                .starts
                .iter_mut()
                .chain([&mut self.origin.1, &mut cursor])
                .filter(|point| **point >= cut)
            {
                let col = point.col - if point.line == cut.line { cut.col } else { 0 };
                *point = Point { line: point.line + 1, col };
            }
        }
        page.move_to_text(cursor);
    }
}

/// The place that is `cells` after `start` in its line.
fn advanced(screen: &Screen, start: Point, cells: usize) -> Point {
    let Point { mut line, col } = screen.nearest(start);
    let mut col = col + cells;
    while screen.is_wrapped(line)
        && let Some(rest) = col.checked_sub(screen.line(line).flow_len(screen.size().cols).max(1))
    {
        (line, col) = (line + 1, rest);
    }
    Point { line, col: col.min(screen.size().cols) }
}

saved!(Sign: 0 => None, 1 => Return, 2 => Down, 3 => Redraw);

saved! {
    Redraw { starts, prompt_row, caret, origin, sign }
    check |Self { starts, prompt_row, caret, origin, .. }| {
        starts.iter().chain([&origin.1]).all(|point| point.line < u64::MAX / 2)
            && starts.len() <= limits::SIZE.rows + 1
            && *prompt_row < starts.len()
            && caret.at().row + 1 < starts.len()
    }
}
