//! What the search and the links lay over the text: tinted matches, an underline and the bar.

use std::ops::Range;

use vt520::{PixelSize, Point, Position, Terminal, Url, Viewport};
use vt520_render::Look;

use crate::bar::{Bar, BarPainter};
use crate::layout::{BORDER, CellSize};
use crate::search::SearchBar;
use crate::theme;

#[derive(Default, PartialEq, Eq)]
pub struct Overlay {
    matches: Vec<Span>,
    /// The link under the pointer, and the colour of the underline in each of its rows.
    link: Vec<(Span, u32)>,
    /// The bar, and the row that it covers.
    bar: Option<(usize, Bar)>,
}

/// A row of the window, and some of its columns.
type Span = (usize, Range<usize>);

impl Overlay {
    /// The overlay for a frame's `viewport`. A link has the bar for as long as it is pointed at.
    pub fn new(
        viewport: Viewport<'_>,
        terminal: &Terminal,
        search: Option<&SearchBar>,
        link: Option<&Url>,
        look: &Look,
    ) -> Self {
        let (mut overlay, cols) = (Self::default(), viewport.size().cols);
        if let Some(search) = search {
            overlay.tint(search.finder.matches(terminal), viewport);
            overlay.show(Bar::for_search(search, look, cols), terminal.selection(), viewport);
        }
        if let Some(link) = link {
            overlay.underline(link, viewport);
            overlay.show(Bar::for_link(&link.address, cols), Some(link.range.clone()), viewport);
        }
        overlay
    }

    fn tint(&mut self, matches: impl Iterator<Item = Range<Point>>, viewport: Viewport<'_>) {
        self.matches = matches.flat_map(|found| viewport.spans(found)).collect();
    }

    fn underline(&mut self, link: &Url, viewport: Viewport<'_>) {
        let colored = |(row, cols): Span| {
            let first = viewport.point(Position { row, col: cols.start });
            let colors = viewport.cell(row, first.col)?.colors();
            Some(((row, cols), theme::readable(colors).foreground.to_hex()))
        };
        self.link = viewport.spans(link.range.clone()).filter_map(colored).collect();
    }

    /// Puts the bar on the last row, or on the first if it would hide the text in `subject`.
    fn show(&mut self, bar: Bar, subject: Option<Range<Point>>, viewport: Viewport<'_>) {
        let last = viewport.size().rows - usize::from(viewport.status_line().is_none());
        let hides = subject.is_some_and(|text| viewport.spans(text).any(|(row, _)| row == last));
        self.bar = Some((if hides { 0 } else { last }, bar));
    }

    /// Where the bar's cursor is, if there is one.
    pub fn caret(&self) -> Option<Position> {
        let (row, bar) = self.bar.as_ref()?;
        Some(Position { row: *row, col: bar.caret()? })
    }

    /// Draws on a picture of this `size`. Whatever lies outside it is cut off.
    pub fn draw(
        &self,
        pixels: &mut [u32],
        size: PixelSize,
        cell: CellSize,
        painter: &mut BarPainter,
    ) {
        let width = size.width as usize;
        let mut change = |(row, cols): &Span, ys: Range<usize>, color: &dyn Fn(u32) -> u32| {
            let x = |col: usize| (BORDER + col * cell.width).min(width);
            let lines = pixels.chunks_mut(width.max(1)).skip(cell.top_of(*row) + ys.start);
            for line in lines.take(ys.len()) {
                let inside = &mut line[x(cols.start)..x(cols.end)];
                inside.iter_mut().for_each(|pixel| *pixel = color(*pixel));
            }
        };
        for span in &self.matches {
            change(span, 0..cell.height, &theme::tinted);
        }
        let stroke = (cell.height / 16).max(1);
        for (span, color) in &self.link {
            change(span, cell.height.saturating_sub(2 * stroke)..cell.height - stroke, &|_| *color);
        }
        if let Some((row, bar)) = &self.bar {
            let under = pixels.iter_mut().skip(cell.top_of(*row) * width);
            under.zip(painter.paint(bar, width, cell)).for_each(|(under, over)| *under = *over);
        }
    }
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Search, Terminal};

    use super::*;

    /// A screen of 4 by 2 cells.
    fn after(output: &str) -> Terminal {
        let mut terminal = Terminal::new(Config::new(4, 2)).unwrap();
        terminal.feed(output.as_bytes());
        terminal
    }

    fn found(terminal: &Terminal, text: &str) -> Range<Point> {
        terminal.search(Search::new(text)).next().unwrap()
    }

    #[test]
    fn the_bar_keeps_clear_of_its_subject() {
        let terminal = after("a\r\nb");
        let rows = ["a", "b"].map(|text| {
            let mut overlay = Overlay::default();
            overlay.show(Bar::for_link("", 4), Some(found(&terminal, text)), terminal.viewport());
            overlay.bar.unwrap().0
        });
        assert_eq!(rows, [1, 0]);
    }

    #[test]
    fn a_window_that_is_too_small_cuts_a_match_off() {
        let (terminal, mut overlay) = (after("abcdef"), Overlay::default());
        overlay.tint(terminal.search(Search::new("bcde")), terminal.viewport());
        let (width, height) = (BORDER + 2, BORDER + 1);
        let (mut pixels, size) = (vec![0; width * height], PixelSize::new(width as _, height as _));
        let cell = CellSize { width: 1, height: 2 };
        overlay.draw(&mut pixels, size, cell, &mut BarPainter::new(None, 1.0));
        assert_eq!(pixels.iter().position(|&pixel| pixel != 0), Some(pixels.len() - 1));
    }
}
