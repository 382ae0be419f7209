//! vt100, avt, and vte on its own.

use std::num::NonZeroU16;

use super::{Contestant, SetUp};

fn non_zero(length: usize) -> NonZeroU16 {
    NonZeroU16::new(length as u16).expect("a valid size")
}

pub fn vt100(SetUp { size, history, .. }: SetUp) -> vt100::Parser {
    vt100::Parser::new(non_zero(size.rows), non_zero(size.cols), history)
}

impl Contestant for vt100::Parser {
    fn feed(&mut self, bytes: &[u8]) {
        self.process(bytes);
    }

    fn screen(&self) -> Option<Vec<String>> {
        Some(self.screen().rows(0, u16::MAX).collect())
    }

    fn resize(&mut self, cols: usize, rows: usize) {
        self.set_size(non_zero(rows), non_zero(cols));
    }

    fn history_len(&self) -> Option<usize> {
        Some(self.screen().scrollback_len())
    }
}

pub fn avt(SetUp { size, history, .. }: SetUp) -> avt::Terminal {
    avt::Terminal::with_scrollback(size.cols, size.rows, Some(history)).expect("a valid size")
}

impl Contestant for avt::Terminal {
    /// It takes text, so its embedder must check the PTY's bytes, and mend those that are not UTF-8.
    /// Checking alone is the faster of the two, so it comes first.
    fn feed(&mut self, bytes: &[u8]) {
        match str::from_utf8(bytes) {
            Ok(text) => self.feed(text),
            Err(_) => self.feed(&*String::from_utf8_lossy(bytes)),
        }
    }

    fn screen(&self) -> Option<Vec<String>> {
        Some(self.screen().visible_rows().map(|row| row.text()).collect())
    }

    fn resize(&mut self, cols: usize, rows: usize) {
        self.resize(cols, rows);
    }

    fn history_len(&self) -> Option<usize> {
        Some(self.screen().all_rows().count() - self.screen().visible_rows().len())
    }
}

struct Nothing;

impl vte::Perform for Nothing {}

impl Contestant for vte::Parser {
    fn feed(&mut self, bytes: &[u8]) {
        self.advance(&mut Nothing, bytes);
    }

    fn screen(&self) -> Option<Vec<String>> {
        None
    }

    fn resize(&mut self, _: usize, _: usize) {}

    fn history_len(&self) -> Option<usize> {
        None
    }
}
