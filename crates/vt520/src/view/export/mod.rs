//! The screen as text, as HTML and as escape sequences.

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt::{Display, Write};
use core::ops::Range;

use super::context::Context;
use super::tiling::tiles_by_row;
use crate::emulator::Emulator;
use crate::grid::{Link, ScreenId};
use crate::limits;
use crate::text::Written;
use crate::view::{Row, Run, Tile, Viewport};

mod ansi;
mod ansi_colors;
mod ansi_fonts;
mod ansi_memory;
mod ansi_rows;
mod excerpt;
mod html;
mod html_pictures;

pub(crate) use ansi::ansi;
pub(crate) use excerpt::{ansi_excerpt, html_excerpt};
pub(crate) use html::html;

/// How much to export.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Extent {
    /// The live screen, with the status line if the host writes it.
    Screen,
    /// The history, and then the screen.
    WithHistory,
}

/// The history of the first page, whichever screen is shown.
pub(crate) fn history_rows(
    emulator: &Emulator,
) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
    let context = Context::of(emulator);
    let screen = emulator.page.main_screen();
    let lines = screen.history.lines();
    (0..(lines.end - lines.start) as usize).map(move |index| {
        let line = lines.start + index as u64;
        Row::new(context, screen.line(line), line, screen.size().cols)
    })
}

/// Bounds the bytes that an export spends on links. It writes the address again for each stretch of
/// text, so a short input with one long link could otherwise make a huge export.
#[derive(Default)]
struct LinkAllowance(Cell<usize>);

impl LinkAllowance {
    fn admits(&self, link: &Link) -> bool {
        self.0.update(|used| used.saturating_add(link.uri().len() + link.id().map_or(0, str::len)));
        self.0.get() <= limits::EXPORT_LINK_BYTES
    }
}

/// The text of a run, with a space for each cell of a picture.
fn text_of(run: Run<'_>) -> impl Display {
    Written(move |f| {
        run.cells().try_for_each(|cell| {
            if cell.is_placeholder() { f.write_char(' ') } else { cell.fmt(f) }
        })
    })
}

fn rows(emulator: &Emulator, extent: Extent) -> impl Iterator<Item = Row<'_>> {
    let history =
        history_rows(emulator).take(if extent == Extent::WithHistory { usize::MAX } else { 0 });
    let page = page_lines(emulator, extent)
        .map(|line| Row::of(emulator, emulator.page.shown_screen(), line));
    let status_line = Viewport::live(emulator)
        .status_line()
        .filter(|_| emulator.setup.has_writable_status_line());
    history.map(Row::uncut).chain(page).chain(status_line)
}

/// The lines to export of the displayed page. One that is longer than the screen may have rows
/// above that, which lie between it and the history.
fn page_lines(emulator: &Emulator, extent: Extent) -> Range<u64> {
    let screen = Viewport::live(emulator).lines();
    match extent {
        Extent::Screen => screen,
        Extent::WithHistory => emulator.page.shown_screen().top_line()..screen.end,
    }
}

/// The tiles of each of the [`rows`], as far down as any may have some.
fn tiles(emulator: &Emulator, extent: Extent) -> Vec<Vec<Tile>> {
    let mut tiles = Vec::new();
    if let (Extent::WithHistory, Some(main)) = (extent, emulator.page.screens().get(ScreenId::MAIN))
        && emulator.setup.has_pictures()
    {
        tiles = tiles_by_row(main, main.history.lines());
        tiles.resize_with(history_rows(emulator).len(), Vec::new);
    }
    tiles.extend(tiles_by_row(emulator.page.shown_screen(), page_lines(emulator, extent)));
    tiles
}

pub(crate) fn text(emulator: &Emulator, extent: Extent) -> String {
    rows(emulator, extent).map(|row| row.text() + "\n").collect()
}
