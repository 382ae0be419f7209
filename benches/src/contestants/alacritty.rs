//! alacritty_terminal.

use std::hint::black_box;

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::Line;
use alacritty_terminal::term::cell::Flags;
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::Processor;

use super::Contestant;
use crate::streams::{COLS, ROWS};

pub struct Alacritty {
    term: Term<VoidListener>,
    parser: Processor,
}

impl Alacritty {
    pub fn new(history: usize) -> Self {
        let config = Config { scrolling_history: history, ..Config::default() };
        Self {
            term: Term::new(config, &TermSize::new(COLS, ROWS), VoidListener),
            parser: Processor::new(),
        }
    }

    /// Visits every cell's character, attributes and colours, and counts the columns. Unlike
    /// ours, the colours are not resolved through the palette.
    pub fn read_frame(&self) -> usize {
        let cells = self.term.renderable_content().display_iter;
        cells.map(|cell| black_box((cell.c, cell.flags, cell.fg, cell.bg))).count()
    }
}

impl Contestant for Alacritty {
    fn feed(&mut self, bytes: &[u8]) {
        self.parser.advance(&mut self.term, bytes);
    }

    fn screen(&self) -> Option<Vec<String>> {
        let text = |row: usize| {
            let cells = self.term.grid()[Line(row as i32)].into_iter();
            let cells = cells.filter(|cell| !cell.flags.contains(Flags::WIDE_CHAR_SPACER));
            cells.flat_map(|cell| [&[cell.c], cell.zerowidth().unwrap_or(&[])].concat()).collect()
        };
        Some((0..self.term.screen_lines()).map(text).collect())
    }

    fn resize(&mut self, cols: usize, rows: usize) {
        self.term.resize(TermSize::new(cols, rows));
    }

    fn history_len(&self) -> Option<usize> {
        Some(self.term.history_size())
    }
}
