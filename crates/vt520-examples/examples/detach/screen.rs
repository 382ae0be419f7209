//! The real terminal that the client runs in.

use std::io::{self, IsTerminal, stdout};

use crossterm::cursor::SetCursorStyle;
use crossterm::event::{
    DisableBracketedPaste, DisableFocusChange, DisableMouseCapture, EnableBracketedPaste,
    EnableFocusChange, EnableMouseCapture,
};
use crossterm::execute;
use ratatui::DefaultTerminal;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Block;
use vt520::Viewport;
use vt520_ratatui::Pane;

/// The user's terminal, filled by one [`Pane`]. Dropping it gives the terminal back.
pub struct Screen {
    outer: DefaultTerminal,
    cursor_style: SetCursorStyle,
}

impl Screen {
    /// Switches to raw input and the alternate screen, with pastes, the mouse and the focus.
    pub fn open() -> io::Result<Self> {
        if !stdout().is_terminal() {
            return Err(io::Error::other("standard output is not a terminal"));
        }
        let outer = ratatui::try_init()?;
        let screen = Self { outer, cursor_style: SetCursorStyle::DefaultUserShape };
        execute!(stdout(), EnableBracketedPaste, EnableMouseCapture, EnableFocusChange)?;
        Ok(screen)
    }

    /// The cells inside the pane's border.
    pub fn inner(&self) -> io::Result<Rect> {
        Ok(Block::bordered().inner(self.outer.size()?.into()))
    }

    /// Draws the pane and its cursor. ratatui writes only the cells that changed.
    pub fn draw(&mut self, viewport: Viewport<'_>, title: &str) -> io::Result<()> {
        let (pane, inner) = (Pane::new(viewport), self.inner()?);
        let mut block = Block::bordered().title(title);
        if let offset @ 1.. = viewport.offset() {
            block = block.title_bottom(Line::from(format!("{offset} rows back")).right_aligned());
        }
        self.outer.draw(|frame| {
            frame.render_widget(block, frame.area());
            pane.render_with_cursor(inner, frame);
        })?;
        self.set_cursor_style(pane.cursor_style())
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
        let _ = execute!(stdout(), DisableMouseCapture, DisableBracketedPaste, DisableFocusChange);
        let _ = ratatui::try_restore();
    }
}
