//! The real terminal that an example runs in.

use std::io::{self, IsTerminal, stdout};

use crossterm::cursor::SetCursorStyle;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::execute;
use ratatui::DefaultTerminal;
use ratatui::layout::Rect;
use vt520::{Cursor, CursorShape, Size, Terminal, Viewport};

use crate::Pane;

/// The user's terminal, filled by one [`Pane`]. Dropping it gives the terminal back.
#[derive(Debug)]
pub struct Screen {
    outer: DefaultTerminal,
    cursor_style: SetCursorStyle,
}

impl Screen {
    /// Switches to raw input and the alternate screen, and asks for pastes and the mouse.
    pub fn open() -> io::Result<Self> {
        if !stdout().is_terminal() {
            return Err(io::Error::other("standard output is not a terminal"));
        }
        let outer = ratatui::try_init()?;
        let screen = Self { outer, cursor_style: SetCursorStyle::DefaultUserShape };
        execute!(stdout(), EnableBracketedPaste, EnableMouseCapture)?;
        Ok(screen)
    }

    /// The cells inside the pane's border.
    pub fn inner(&self) -> io::Result<Rect> {
        Ok(Pane::inner(self.outer.size()?.into()))
    }

    /// The size at which `term` fills the pane, with its status line if it has one.
    pub fn size_for(&self, term: &Terminal) -> io::Result<Size> {
        let inner = self.inner()?;
        let rows = inner.height.saturating_sub(term.viewport().status_line().is_some().into());
        Ok(Size::new(
            usize::from(inner.width).clamp(1, Size::MAX.cols),
            usize::from(rows).clamp(1, Size::MAX.rows),
        ))
    }

    /// Draws the pane and its cursor. ratatui writes only the cells that changed.
    pub fn draw(&mut self, viewport: Viewport<'_>, title: &str) -> io::Result<()> {
        let pane = Pane::new(viewport, title);
        self.outer.draw(|frame| {
            frame.render_widget(pane, frame.area());
            if let Some(position) = pane.cursor(frame.area()) {
                frame.set_cursor_position(position);
            }
        })?;
        viewport.cursor().map_or(Ok(()), |cursor| self.set_cursor_style(cursor_style(cursor)))
    }

    fn set_cursor_style(&mut self, style: SetCursorStyle) -> io::Result<()> {
        if style != self.cursor_style {
            self.cursor_style = style;
            execute!(stdout(), style)?;
        }
        Ok(())
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // These fail only if the terminal is gone, and then there is nothing to give back.
        let _ = self.set_cursor_style(SetCursorStyle::DefaultUserShape);
        let _ = execute!(stdout(), DisableMouseCapture, DisableBracketedPaste);
        let _ = ratatui::try_restore();
    }
}

fn cursor_style(cursor: Cursor) -> SetCursorStyle {
    match (cursor.shape, cursor.blinks) {
        (CursorShape::Bar, true) => SetCursorStyle::BlinkingBar,
        (CursorShape::Bar, false) => SetCursorStyle::SteadyBar,
        (CursorShape::Underline, true) => SetCursorStyle::BlinkingUnderScore,
        (CursorShape::Underline, false) => SetCursorStyle::SteadyUnderScore,
        // A terminal starts with a block, so that stands for whatever the user has chosen.
        _ => SetCursorStyle::DefaultUserShape,
    }
}
