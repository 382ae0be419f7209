//! vt520.

use std::hint::black_box;

use vt520::{Colors, Config, Frame, HistoryLimit, Search, Terminal};

use super::{Contestant, Saving, SetUp};
use crate::streams::{COLS, ROWS};

pub struct Ours(Terminal);

impl Ours {
    pub fn new(set_up: SetUp) -> Self {
        Self::with(set_up, |config| config)
    }

    pub fn with(set_up: SetUp, change: impl FnOnce(Config) -> Config) -> Self {
        let SetUp { size, history, profile } = set_up;
        let config = Config::new(size.cols, size.rows)
            .profile(profile)
            .history(HistoryLimit::lines(history));
        Self(Terminal::new(change(config)).expect("a valid size"))
    }

    pub fn count_matches(&self, search: Search) -> usize {
        self.0.search(search).map(black_box).count()
    }

    pub fn frame(&mut self) -> Frame {
        self.0.frame()
    }

    /// Refreshes `frame`, and counts the cells of the rows that changed.
    pub fn refresh(&mut self, frame: &mut Frame) -> usize {
        self.0.refresh_frame(black_box(frame)).rows().len() * COLS
    }

    /// Visits every cell's character and style, and counts the columns.
    pub fn read_cells(&self) -> usize {
        let mut cols = 0;
        for row in self.0.viewport().rows() {
            for cell in row.cells() {
                black_box((cell.character(), cell.style()));
            }
            cols += row.width();
        }
        cols
    }

    /// The same, with the colours to draw them in.
    pub fn read_colours(&self) -> usize {
        let mut cols = 0;
        for row in self.0.viewport().rows() {
            for cell in row.cells() {
                let Colors { foreground, background, .. } = cell.colors();
                black_box((
                    cell.character(),
                    cell.style(),
                    [foreground.to_hex(), background.to_hex()],
                ));
            }
            cols += row.width();
        }
        cols
    }

    /// The same by runs.
    pub fn read_runs(&self) -> usize {
        let mut cols = 0;
        for row in self.0.viewport().rows() {
            for run in row.runs() {
                let colors = run.colors();
                black_box((run.style(), colors.foreground.to_hex(), colors.background.to_hex()));
                for cell in run.cells() {
                    black_box(cell.character());
                }
                cols += run.cols().len();
            }
        }
        cols
    }
}

impl Contestant for Ours {
    /// Replies and events are collected too, as a frontend would.
    fn feed(&mut self, bytes: &[u8]) {
        self.0.feed(bytes);
        black_box(self.0.take_replies());
        while self.0.poll_event().is_some() {}
    }

    fn screen(&self) -> Option<Vec<String>> {
        Some(self.0.viewport().rows().map(|row| row.text()).collect())
    }

    fn resize(&mut self, cols: usize, rows: usize) {
        self.0.resize(cols, rows).expect("a valid size");
    }

    fn history_len(&self) -> Option<usize> {
        Some(self.0.history().len())
    }

    fn compact(&mut self) -> bool {
        self.0.compact()
    }
}

impl Saving for Ours {
    fn save(&self) -> Vec<u8> {
        self.0.snapshot()
    }

    fn restore(&self, bytes: &[u8]) -> Box<dyn Contestant> {
        let config = Config::new(COLS, ROWS).history(HistoryLimit::lines(self.0.history().len()));
        Box::new(Self(Terminal::restore(bytes, &config).expect("our own snapshot")))
    }
}
