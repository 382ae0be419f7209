//! A terminal's viewport as a ratatui widget.

#[cfg(feature = "crossterm")]
use crossterm::cursor::SetCursorStyle;
use ratatui_core::buffer::{Buffer, CellWidth};
use ratatui_core::layout::{Position, Rect};
use ratatui_core::style::{Color, Modifier, Style};
use ratatui_core::terminal::Frame;
use ratatui_core::widgets::Widget;
use vt520::{Cell, LineSize, Row, Run, Size, Terminal, Viewport, frontend};

/// [Resizes](frontend::fit) a terminal so that it fills `area`, and says whether it had another
/// size.
pub fn fit(terminal: &mut Terminal, area: Rect) -> bool {
    frontend::fit(terminal, Size::new(area.width.into(), area.height.into()))
}

/// Draws a viewport, and then its status line. What does not fit is cut off at the right and at the
/// bottom. For a border, draw a `Block` and give the pane its inner area.
#[derive(Clone, Copy, Debug)]
pub struct Pane<'a> {
    viewport: Viewport<'a>,
    selection_style: Option<Style>,
}

impl<'a> Pane<'a> {
    /// A pane for the viewport of a terminal or of a frame.
    pub fn new(viewport: Viewport<'a>) -> Self {
        Self { viewport, selection_style: None }
    }

    /// Lays this style over selected text, in place of reversing it.
    #[must_use]
    pub fn selection_style(self, style: Style) -> Self {
        Self { selection_style: Some(style), ..self }
    }

    /// Draws the pane that has the focus, and puts the outer terminal's cursor on its cursor,
    /// unless that is hidden or cut off. As a [`Widget`] a pane has no cursor.
    pub fn render_with_cursor(self, area: Rect, frame: &mut Frame<'_>) {
        frame.render_widget(self, area);
        if let Some(position) = self.cursor(area.intersection(frame.area())) {
            frame.set_cursor_position(position);
        }
    }

    /// The command that gives the outer terminal's cursor the shape of the pane's.
    #[cfg(feature = "crossterm")]
    pub fn cursor_style(self) -> SetCursorStyle {
        use vt520::CursorShape::{Bar, Underline};
        match self.viewport.cursor().map(|cursor| (cursor.shape, cursor.blinks)) {
            Some((Bar, true)) => SetCursorStyle::BlinkingBar,
            Some((Bar, false)) => SetCursorStyle::SteadyBar,
            Some((Underline, true)) => SetCursorStyle::BlinkingUnderScore,
            Some((Underline, false)) => SetCursorStyle::SteadyUnderScore,
            // A terminal starts with a block, so that stands for whatever the user has chosen.
            _ => SetCursorStyle::DefaultUserShape,
        }
    }

    fn cursor(self, area: Rect) -> Option<Position> {
        let at = self.viewport.cursor()?.position;
        let col = at.col * scale(&self.viewport.row(at.row)?);
        (col < area.width.into() && at.row < area.height.into())
            .then(|| Position::new(area.x + col as u16, area.y + at.row as u16))
    }
}

impl Widget for Pane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.intersection(buffer.area);
        area.positions().for_each(|position| buffer[position].reset());
        let rows = self.viewport.rows().chain(self.viewport.status_line());
        for (row, line) in rows.zip(area.rows()) {
            draw_row(&row, line, self.selection_style, buffer);
        }
    }
}

/// Draws `row` in `line`, which is one row of the buffer.
fn draw_row(row: &Row<'_>, line: Rect, selection: Option<Style>, buffer: &mut Buffer) {
    let (scale, width) = (scale(row), usize::from(line.width));
    for run in row.runs() {
        let style = match selection {
            Some(over) if run.is_selected() => style(run, false).patch(over),
            _ => style(run, run.is_selected()),
        };
        for cell in run.cells() {
            let cols = cell.col() * scale..((cell.col() + cell.width()) * scale).min(width);
            if cols.is_empty() {
                return;
            }
            let place = Rect::new(line.x + cols.start as u16, line.y, cols.len() as u16, 1);
            buffer.set_style(place, style);
            buffer[place.as_position()].set_symbol(symbol(cell, place.width, &mut [0; 4]));
        }
    }
}

/// How many columns one cell of `row` takes. ratatui has no large letters, so those of a
/// double-size row are spaced out.
fn scale(row: &Row<'_>) -> usize {
    if row.line_size() == LineSize::Single { 1 } else { 2 }
}

/// The text to draw for a cell that has `room` columns.
///
/// ratatui measures the text itself, and leaves out the cells that it seems to cover. So a cluster
/// that it finds too wide is cut to its first character, and a character that is too wide is blank.
fn symbol<'a>(cell: Cell<'a>, room: u16, scratch: &'a mut [u8; 4]) -> &'a str {
    let character: &str = cell.character().encode_utf8(scratch);
    let fits = |text: &&str| !cell.is_placeholder() && (1..=room).contains(&text.cell_width());
    cell.cluster().into_iter().chain([character]).find(fits).unwrap_or(" ")
}

/// The colours are passed on as the program named them, so the user's own theme applies. A
/// frontend that has its own theme would draw with [`Run::colors`].
fn style(run: Run<'_>, is_inverted: bool) -> Style {
    let style = run.style();
    let attributes = [
        (style.is_bold(), Modifier::BOLD),
        (style.is_faint(), Modifier::DIM),
        (style.is_italic(), Modifier::ITALIC),
        (style.underline().is_some(), Modifier::UNDERLINED),
        (style.is_blinking(), Modifier::SLOW_BLINK),
        (style.is_reverse() != is_inverted, Modifier::REVERSED),
        (style.is_invisible(), Modifier::HIDDEN),
        (style.is_strikethrough(), Modifier::CROSSED_OUT),
    ];
    let plain = Style::new().fg(color(style.foreground())).bg(color(style.background()));
    #[cfg(feature = "underline-color")]
    let plain = plain.underline_color(color(style.underline_color()));
    plain.add_modifier(attributes.into_iter().filter_map(|(on, one)| on.then_some(one)).collect())
}

fn color(color: vt520::Color) -> Color {
    match color {
        vt520::Color::Indexed(index) => Color::Indexed(index),
        vt520::Color::Rgb(rgb) => Color::Rgb(rgb.r, rgb.g, rgb.b),
        _ => Color::Reset,
    }
}
