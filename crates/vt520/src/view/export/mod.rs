//! The screen as text, as HTML and as escape sequences.

mod ansi;
mod ansi_rows;
mod html;

use alloc::string::String;
use core::cell::Cell;

pub(crate) use ansi::ansi;
pub(crate) use html::html;

use super::Painter;
use crate::emulator::Emulator;
use crate::grid::ScreenId;
use crate::{Link, Row, Viewport, limits};

/// How much to export.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Extent {
    /// The live screen, with the status line if the host writes it.
    Screen,
    /// The history, and then the screen.
    WithHistory,
}

impl Emulator {
    /// The history of the first page, whichever screen is shown.
    pub fn history_rows(
        &self,
    ) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        let painter = Painter::new(self);
        let screen = self.screens.get(ScreenId::MAIN).unwrap_or(&self.screens.active);
        let lines = screen.history.lines();
        (0..(lines.end - lines.start) as usize)
            .map(move |row| Row::of(painter, screen, lines.start + row as u64))
    }
}

/// Bounds what an export spends on links, since a few bytes of input can use a long one often.
#[derive(Default)]
struct LinkAllowance(Cell<usize>);

impl LinkAllowance {
    fn admits(&self, link: &Link) -> bool {
        self.0.update(|used| used.saturating_add(link.uri().len() + link.id().map_or(0, str::len)));
        self.0.get() <= limits::EXPORT_LINK_BYTES
    }
}

fn rows(emulator: &Emulator, extent: Extent) -> impl Iterator<Item = Row<'_>> {
    let viewport = Viewport::live(emulator);
    let history =
        emulator.history_rows().take(if extent == Extent::WithHistory { usize::MAX } else { 0 });
    let status_line = viewport.status_line().filter(|_| emulator.has_writable_status_line());
    history.chain(viewport.rows()).chain(status_line)
}

pub(crate) fn text(emulator: &Emulator, extent: Extent) -> String {
    rows(emulator, extent).map(|row| row.text() + "\n").collect()
}
