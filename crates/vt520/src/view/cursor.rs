//! The cursor, as a frontend draws it.

use super::Viewport;
use crate::color::ColorSlot;
use crate::emulator::Emulator;
use crate::geometry::Position;
use crate::grid::ScreenId;
use crate::mode::Mode;
use crate::setting::CursorShape;
use crate::style::Rgb;

/// The cursor, as it is to be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Cursor {
    /// Its row in the viewport, where the status line is the row after the last, and the
    /// [`col`](crate::Cell::col) of the cell that it is on.
    pub position: Position,
    /// The width of that cell: 1 or 2.
    pub width: usize,
    /// Its shape.
    pub shape: CursorShape,
    /// Whether it blinks.
    pub blinks: bool,
    /// Its colour: the palette's if that has one, and otherwise that of the cell's text.
    pub color: Rgb,
    /// The colour for the character under a block.
    pub text_color: Rgb,
}

impl Cursor {
    /// The terminal's cursor, unless it is hidden or is not in `viewport`.
    pub(super) fn of(emulator: &Emulator, viewport: Viewport<'_>) -> Option<Self> {
        Self::even_if_hidden(emulator, viewport).filter(|_| emulator.setup.is(Mode::CursorVisible))
    }

    pub(super) fn even_if_hidden(emulator: &Emulator, viewport: Viewport<'_>) -> Option<Self> {
        let (at, screens) = (emulator.page.at(), emulator.page.screens());
        let row = match screens.active_id() {
            ScreenId::StatusLine => viewport.size().rows,
            id if id != emulator.page.display().shown() => return None,
            _ => viewport.index_of(screens.active.top_line() + at.row as u64)?,
        };
        let content = viewport.row(row)?;
        let cell = content.cell(at.col)?;
        let (own, plain) = (cell.colors(), viewport.colors());
        // It must stand out from the cell, whatever colours that has.
        let choices = [
            emulator.colors.palette().chosen(ColorSlot::Cursor),
            Some(own.foreground),
            Some(plain.foreground),
        ];
        let color = choices.into_iter().flatten().find(|&color| color != own.background);
        Some(Self {
            position: Position { row, col: cell.col() },
            width: cell.width(),
            shape: emulator.setup.settings().cursor_shape(),
            blinks: emulator.setup.is(Mode::CursorBlink),
            color: color.unwrap_or(plain.background),
            text_color: own.background,
        })
    }
}
