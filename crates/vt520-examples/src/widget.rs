//! A terminal's viewport as a ratatui widget.

use ratatui::buffer::{Buffer, CellWidth};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::Line;
use ratatui::widgets::{Block, Clear, Widget};
use vt520::{Cell, LineSize, Row, Run, Viewport};

/// Draws a viewport inside a border with a title. What does not fit is cut off at the right and at
/// the bottom.
#[derive(Clone, Copy, Debug)]
pub struct Pane<'a> {
    viewport: Viewport<'a>,
    title: &'a str,
}

impl<'a> Pane<'a> {
    /// A pane for the viewport of a terminal or of a frame.
    pub fn new(viewport: Viewport<'a>, title: &'a str) -> Self {
        Self { viewport, title }
    }

    /// The part of `area` that is inside the border.
    pub fn inner(area: Rect) -> Rect {
        Block::bordered().inner(area)
    }

    /// Where the cursor is when the pane is drawn in `area`, unless it is hidden or cut off. A
    /// buffer has no cursor, so give this to [`ratatui::Frame::set_cursor_position`].
    pub fn cursor(self, area: Rect) -> Option<Position> {
        let (at, inner) = (self.viewport.cursor()?.position, Self::inner(area));
        let col = at.col * scale(&self.viewport.row(at.row)?);
        (col < inner.width.into() && at.row < inner.height.into())
            .then(|| Position::new(inner.x + col as u16, inner.y + at.row as u16))
    }
}

impl Widget for Pane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.intersection(buffer.area);
        let mut block = Block::bordered().title(self.title);
        if let offset @ 1.. = self.viewport.offset() {
            block = block.title_bottom(Line::from(format!("{offset} rows back")).right_aligned());
        }
        Clear.render(area, buffer);
        block.render(area, buffer);

        let rows = self.viewport.rows().chain(self.viewport.status_line());
        for (row, line) in rows.zip(Self::inner(area).rows()) {
            draw_row(&row, line, buffer);
        }
    }
}

/// Draws `row` in `line`, which is one row of the buffer.
fn draw_row(row: &Row<'_>, line: Rect, buffer: &mut Buffer) {
    let (scale, width) = (scale(row), usize::from(line.width));
    for run in row.runs() {
        let style = style(run);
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
fn style(run: Run<'_>) -> Style {
    let style = run.style();
    let attributes = [
        (style.is_bold(), Modifier::BOLD),
        (style.is_faint(), Modifier::DIM),
        (style.is_italic(), Modifier::ITALIC),
        (style.underline().is_some(), Modifier::UNDERLINED),
        (style.is_blinking(), Modifier::SLOW_BLINK),
        (style.is_reverse() != run.is_selected(), Modifier::REVERSED),
        (style.is_invisible(), Modifier::HIDDEN),
        (style.is_strikethrough(), Modifier::CROSSED_OUT),
    ];
    Style::new()
        .fg(color(style.foreground()))
        .bg(color(style.background()))
        .underline_color(color(style.underline_color()))
        .add_modifier(attributes.into_iter().filter_map(|(on, one)| on.then_some(one)).collect())
}

fn color(color: vt520::Color) -> Color {
    match color {
        vt520::Color::Indexed(index) => Color::Indexed(index),
        vt520::Color::Rgb(rgb) => Color::Rgb(rgb.r, rgb.g, rgb.b),
        _ => Color::Reset,
    }
}
