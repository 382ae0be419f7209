//! Scrolling through the text, and reading and exporting it.

use alloc::string::String;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use vt520::{Extent, Point, Scroll, Terminal};

use crate::give::object;
use crate::names::Named;
use crate::rows::PackedRows;
use crate::{Answer, take};

pub fn lines(term: &mut Terminal) -> Range<u64> {
    term.lines()
}

pub fn row(term: &mut Terminal) -> Option<()> {
    term.line(take::line()).map(|row| PackedRows::give(&mut iter::once(row), 0))
}

pub fn scroll_by(term: &mut Terminal) {
    let rows = take::number();
    term.scroll(if rows < 0.0 { Scroll::Up(-rows as usize) } else { Scroll::Down(rows as usize) });
}

pub fn scroll_to(term: &mut Terminal) -> Answer {
    term.scroll(Scroll::take()?);
    Ok(())
}

pub fn scroll_to_line(term: &mut Terminal) {
    term.scroll(Scroll::ToLine(take::line()));
}

pub fn point_at(term: &mut Terminal) -> Point {
    term.viewport().point(take::position())
}

pub fn text_in(term: &mut Terminal) -> String {
    term.text_in(take::range())
}

pub fn url_at(term: &mut Terminal) -> Option<()> {
    term.url_at(take::point()).map(|url| object! { address: url.address, range: url.range })
}

fn take_extent() -> Extent {
    if take::flag() { Extent::WithHistory } else { Extent::Screen }
}

pub fn export_text(term: &mut Terminal) -> String {
    term.export_text(take_extent())
}

pub fn export_html(term: &mut Terminal) -> String {
    term.export_html(take_extent())
}

pub fn export_ansi(term: &mut Terminal) -> Vec<u8> {
    term.export_ansi(take_extent())
}

pub fn snapshot(term: &mut Terminal) -> Vec<u8> {
    term.snapshot()
}
