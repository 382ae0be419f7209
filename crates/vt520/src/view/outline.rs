//! What a viewport showed at one moment, without the cells: enough to tell later what has changed.
//!
//! This is the one owner of the rule for repainting. No control function asks for a repaint.
//! Whatever all rows depend on is in the [`Look`], and a frame with another look is wholly damaged.

use alloc::vec::Vec;
use core::ops::Range;

use super::colors::Scheme;
use super::status_line::Indicator;
use super::tiling::tiles_by_row;
use super::{Cursor, Tile, Viewport, ZeroSymbol};
use crate::charset::SoftFonts;
use crate::color::Palette;
use crate::emulator::Emulator;
use crate::geometry::{Position, Size};
use crate::grid::{Screen, ScreenId, Version, Versions};

#[derive(Clone, Debug)]
pub(crate) struct Outline {
    pub(super) look: Look,
    /// One for each row, and then one for the status line if there is one.
    pub(super) stamps: Vec<Stamp>,
}

/// What all rows depend on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Look {
    /// This differs for another screen, and after a resize or a reset.
    screen: Option<Version>,
    size: Size,
    has_status_line: bool,
    pub scheme: Scheme,
    pub palette: Palette,
    pub fonts: SoftFonts,
    pub zero: Option<ZeroSymbol>,
}

/// Under one look, rows with equal stamps are drawn alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Stamp {
    pub content: Content,
    /// How many of its links have been forgotten, and so have become plain text.
    pub lost_links: usize,
    selected: Range<usize>,
    /// The cursor if it is on the row, with its own row set to 0 so that it can scroll along.
    cursor: Option<Cursor>,
    /// Their own row is 0 too.
    pub tiles: Vec<Tile>,
}

/// Names the cells of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Content {
    /// A row of a page, or the status line that the host writes.
    Written(Version),
    /// A line of the history. Its cells never change, but its wrap can be ended.
    History {
        line: u64,
        is_wrapped: bool,
    },
    Indicator(Indicator),
    /// A row below the end of a short page, or a status line that was never written.
    #[default]
    Blank,
}

impl Content {
    pub fn version(self) -> Option<Version> {
        if let Self::Written(version) = self { Some(version) } else { None }
    }

    fn of_line(screen: &Screen, line: u64) -> Self {
        match screen.page_row(line) {
            Some(row) => screen.row(row).version().map_or(Self::Blank, Self::Written),
            None if line < screen.top_line() => {
                Self::History { line, is_wrapped: screen.is_wrapped(line) }
            }
            None => Self::Blank,
        }
    }

    fn of_status_line(emulator: &Emulator) -> Self {
        match emulator.page.screens().get(ScreenId::StatusLine) {
            _ if !emulator.setup.has_writable_status_line() => {
                Self::Indicator(Indicator::of(emulator))
            }
            Some(screen) => Self::of_line(screen, screen.top_line()),
            None => Self::Blank,
        }
    }
}

impl Outline {
    /// The outline of what the terminal shows now. Rows that were written get new `versions`.
    pub fn of(emulator: &mut Emulator, versions: &mut Versions) -> Self {
        let shown = [emulator.page.display().shown(), ScreenId::StatusLine];
        for (_, screen) in emulator.page.screens_mut().filter(|(id, _)| shown.contains(id)) {
            screen.fill_versions(versions);
        }
        let (viewport, screen) = (Viewport::new(emulator), emulator.page.shown_screen());
        let (cursor, forgotten) = (viewport.cursor(), emulator.page.links().forgotten());
        let stamp = |index: usize, content: Content, selected: Range<usize>| {
            let here = cursor.filter(|cursor| cursor.position.row == index);
            let cursor = here.map(|cursor| Cursor {
                position: Position { row: 0, ..cursor.position },
                ..cursor
            });
            let row = (forgotten > 0).then(|| viewport.content(index)).flatten();
            let lost_links =
                row.map_or(0, |(_, row)| row.links().filter(|&link| link <= forgotten).count());
            Stamp { content, lost_links, selected, cursor, tiles: Vec::new() }
        };
        let rows = viewport.lines().enumerate().map(|(index, line)| {
            stamp(index, Content::of_line(screen, line), viewport.selected_cols(line))
        });
        let status_line = (emulator.setup.has_status_line())
            .then(|| stamp(viewport.size().rows, Content::of_status_line(emulator), 0..0));
        let look = Look {
            screen: screen.version(),
            size: viewport.size(),
            has_status_line: emulator.setup.has_status_line(),
            scheme: viewport.context.painter.scheme,
            palette: emulator.colors.palette().clone(),
            fonts: emulator.charsets.fonts().clone(),
            zero: ZeroSymbol::of(emulator),
        };
        let mut stamps: Vec<Stamp> = rows.chain(status_line).collect();
        for (stamp, tiles) in stamps.iter_mut().zip(tiles_by_row(screen, viewport.lines())) {
            stamp.tiles = tiles;
        }
        Self { look, stamps }
    }
}
