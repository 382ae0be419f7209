//! What changed between two frames.
//!
//! Feeding does nothing for this but flag the rows that it writes. A row keeps its slot as it
//! scrolls, so scrolls are found afterwards, by comparing where the slots were and where they are.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::grid::ScreenId;
use crate::{Cursor, Mode, Position, Size, Viewport};

/// What a frontend must do to turn its last frame into the current one: first the scroll, if
/// there is one, and then the rows.
///
/// It covers the cursor and the selection too. Only the phase of blinking is left to the frontend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Damage {
    full: bool,
    scroll: Option<ScrollDamage>,
    rows: Vec<usize>,
}

impl Damage {
    /// Whether nothing changed.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty() && self.scroll.is_none()
    }

    /// Whether the size or the colours may have changed too. Then [`Self::rows`] has every row.
    pub fn is_full(&self) -> bool {
        self.full
    }

    /// Rows of the last frame that can be moved, and need not be drawn again.
    pub fn scroll(&self) -> Option<ScrollDamage> {
        self.scroll
    }

    /// The indexes for [`Viewport::row`] of the rows to draw, from the top.
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }
}

/// A block of rows that moved: copy `count` rows that start at `from`, to start at `to`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScrollDamage {
    /// The block's first row in the last frame.
    pub from: usize,
    /// Its first row now.
    pub to: usize,
    /// Its height.
    pub count: usize,
}

/// Where a row's content comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Source {
    /// A line of the history.
    Line(u64),
    Slot(usize),
    /// Below the end of a short page.
    Blank,
    StatusLine,
    /// The indicator, which shows this page, position and state of the printer.
    Indicator(usize, Position, [bool; 2]),
}

/// Equal stamps look the same, unless the row has been written since.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Stamp {
    source: Source,
    selected: Range<usize>,
    /// The cursor, as if the row were the first.
    cursor: Option<Cursor>,
}

/// What was drawn last.
#[derive(Clone, Debug, Default)]
pub(crate) struct Frame {
    /// What all rows depend on.
    setting: Option<(ScreenId, Size, [bool; 5])>,
    stamps: Vec<Stamp>,
}

impl Frame {
    /// Becomes the frame of `viewport`, and says what that takes.
    pub fn update(&mut self, viewport: Viewport<'_>) -> Damage {
        let emulator = viewport.painter.emulator;
        let switches = [
            emulator.has_status_line(),
            emulator.is(Mode::ReverseVideo),
            emulator.is(Mode::AlternateColorBlink),
            emulator.is(Mode::AlternateColorUnderline),
            emulator.is(Mode::BoldBlinkBackground),
        ];
        let setting = Some((emulator.display.shown(), viewport.size(), switches));
        let full = emulator.repaint || setting != self.setting;

        let (stamps, written): (Vec<Stamp>, Vec<bool>) = stamps(viewport).unzip();
        let scroll = if full { None } else { find_scroll(&self.stamps, &stamps, &written) };
        let is_stale = |row: usize| {
            let moved =
                scroll.filter(|scroll| (scroll.to..scroll.to + scroll.count).contains(&row));
            let drawn = moved.map_or(row, |scroll| row - scroll.to + scroll.from);
            full || written[row] || self.stamps[drawn] != stamps[row]
        };
        let rows = (0..stamps.len()).filter(|&row| is_stale(row)).collect();
        *self = Self { setting, stamps };
        Damage { full, scroll, rows }
    }
}

/// Each row's stamp, and whether the row has been written.
fn stamps(viewport: Viewport<'_>) -> impl Iterator<Item = (Stamp, bool)> {
    let (emulator, screen, cursor) =
        (viewport.painter.emulator, viewport.screen, viewport.cursor());
    let rows = viewport.size().rows;
    (0..rows + usize::from(emulator.has_status_line())).map(move |index| {
        let line = viewport.top + index as u64;
        let (source, written) = match screen.page_row(line) {
            _ if index == rows && emulator.has_writable_status_line() => {
                let status_line = emulator.screens.get(ScreenId::StatusLine);
                (Source::StatusLine, status_line.is_some_and(|screen| screen.row(0).dirty))
            }
            _ if index == rows => {
                let printing = [emulator.printer.controller, emulator.printer.autoprint];
                (Source::Indicator(emulator.display.cursor_page, emulator.at(), printing), false)
            }
            Some(row) => (Source::Slot(screen.slot(row)), screen.row(row).dirty),
            None if line < screen.top_line() => (Source::Line(line), false),
            None => (Source::Blank, false),
        };
        let cursor = cursor.filter(|cursor| cursor.position.row == index).map(|mut cursor| {
            cursor.position.row = 0;
            cursor
        });
        let selected = if index < rows { viewport.selected_cols(line) } else { 0..0 };
        (Stamp { source, selected, cursor }, written)
    })
}

/// The move that saves drawing the most rows.
fn find_scroll(old: &[Stamp], new: &[Stamp], written: &[bool]) -> Option<ScrollDamage> {
    // For each distance: how many rows moved by it, and the first and the last of them.
    let mut moves: Vec<(usize, usize, usize)> = vec![(0, 0, 0); 2 * new.len()];
    let mut from = 0;
    for (row, stamp) in new.iter().enumerate() {
        if written[row] || stamp.source == old[row].source || stamp.source == Source::Blank {
            continue;
        }
        // Neighbours mostly move together, so the search starts where the last one ended.
        let mut candidates = (from..old.len()).chain(0..from);
        let Some(found) = candidates.find(|&other| old[other].source == stamp.source) else {
            continue;
        };
        from = found;
        let (count, first, last) = &mut moves[new.len() + from - row];
        (*count, *first, *last) = (*count + 1, if *count == 0 { row } else { *first }, row);
    }
    let (distance, &(count, first, last)) =
        moves.iter().enumerate().max_by_key(|(_, found)| found.0)?;
    (count > 0).then(|| ScrollDamage {
        from: first + distance - new.len(),
        to: first,
        count: last + 1 - first,
    })
}
