//! alacritty_terminal.

use std::hint::black_box;

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::{Column, Direction, Line, Point};
use alacritty_terminal::term::cell::{Cell, Flags};
use alacritty_terminal::term::color;
use alacritty_terminal::term::search::{RegexIter, RegexSearch};
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::{Color, Processor, Rgb};

use super::{Contestant, SetUp};

type Theme = [Rgb; color::COUNT];

pub struct Alacritty {
    theme: Theme,
    term: Term<VoidListener>,
    parser: Processor,
}

impl Alacritty {
    pub fn new(SetUp { size, history, .. }: SetUp) -> Self {
        let config = Config { scrolling_history: history, ..Config::default() };
        Self {
            term: Term::new(config, &TermSize::new(size.cols, size.rows), VoidListener),
            parser: Processor::new(),
            theme: black_box([Rgb::default(); color::COUNT]),
        }
    }

    /// Counts the matches in the history and on the screen.
    pub fn count_matches(&self, search: &mut RegexSearch) -> usize {
        let start = Point::new(self.term.topmost_line(), Column(0));
        let end = Point::new(self.term.bottommost_line(), self.term.last_column());
        RegexIter::new(start, end, Direction::Right, &self.term, search).map(black_box).count()
    }

    /// Copies the screen's cells a row at a time, which is its quickest way, and counts them.
    pub fn copy_cells(&self, cells: &mut Vec<Cell>) -> usize {
        cells.clear();
        for row in 0..self.term.screen_lines() {
            cells.extend_from_slice(&self.term.grid()[Line(row as i32)][..]);
        }
        black_box(cells).len()
    }

    /// Visits every cell's character and style, and counts the columns.
    pub fn read_cells(&self) -> usize {
        let cells = self.term.renderable_content().display_iter;
        cells.inspect(|cell| _ = black_box((cell.c, cell.flags, cell.fg, cell.bg))).count()
    }

    /// The same, with the colours looked up and swapped as its frontends must.
    pub fn read_colours(&self) -> usize {
        let content = self.term.renderable_content();
        let entry = |index: usize| content.colors[index].unwrap_or(self.theme[index]);
        let resolve = |color: Color| match color {
            Color::Spec(rgb) => rgb,
            Color::Named(name) => entry(name as usize),
            Color::Indexed(index) => entry(index.into()),
        };
        let read = |cell: &Cell| {
            let (fg, bg) = (resolve(cell.fg), resolve(cell.bg));
            let colors = if cell.flags.contains(Flags::INVERSE) { [bg, fg] } else { [fg, bg] };
            let colors = colors.map(|rgb| u32::from_be_bytes([0, rgb.r, rgb.g, rgb.b]));
            black_box((cell.c, cell.flags, colors));
        };
        content.display_iter.map(|indexed| read(indexed.cell)).count()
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
