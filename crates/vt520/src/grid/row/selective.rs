//! Changes that look at each cell before they make it: selective erasing, and restyling.
//!
//! A host can give every cell another style, so none of these works by stretches of one.

use core::ops::Range;

use super::{Cell, Row, Storable};
use crate::style::{Attributes, Style};

impl Row {
    /// Erases the characters that lack the attribute `spared`. Without a `blank` their look stays.
    pub fn erase_except(&mut self, cols: Range<usize>, blank: Option<Style>, spared: Attributes) {
        let blank = |style: Style| blank.unwrap_or(style.rendition());
        // The last stretch of stored styles is erased with what follows it, which can shorten the
        // row.
        let styles = self.styles.get(cols.start..cols.end.min(self.styles.len()));
        let last = styles.and_then(|styles| styles.chunk_by(Style::eq).next_back());
        let mut col = cols.start + styles.map_or(0, <[_]>::len) - last.map_or(0, <[_]>::len);
        self.replace(cols.start..col, Cell::ERASED, |_, style| {
            (!style.has(spared)).then(|| blank(style))
        });
        while col < cols.end {
            let (style, end) = (self.style(col), self.style_end(col, cols.end));
            if !style.has(spared) {
                self.erase(col..end, blank(style));
            }
            col = end;
        }
    }

    /// DEC's selective erase (STD 070): each character that is not protected becomes a space of the
    /// same rendition, and empty cells stay empty.
    pub fn replace_with_spaces(&mut self, cols: Range<usize>) {
        let cols = cols.start..cols.end.min(self.cells.len());
        self.replace(cols, ' '.into(), |cell, style| {
            (cell != Cell::ERASED && !style.is_protected()).then(|| style.rendition())
        });
    }

    /// Puts `new` in each of the stored `cols` for which `choose` gives a style.
    #[inline(always)]
    fn replace(
        &mut self,
        cols: Range<usize>,
        new: Cell,
        choose: impl Fn(Cell, Style) -> Option<Style>,
    ) {
        if cols.is_empty() {
            return;
        }
        if self.cell(cols.start).is_tail() && choose(Cell::TAIL, self.style(cols.start)).is_some() {
            self.erase_half(cols.start - 1);
        }
        let (mut styles, mut is_replaced) = (self.styles.iter_mut().skip(cols.start), false);
        for (index, cell) in self.cells[cols.clone()].iter_mut().enumerate() {
            let mut plain = Style::PLAIN;
            let style = styles.next().unwrap_or(&mut plain);
            let chosen = choose(*cell, *style);
            // The right half of a wide character goes the way of the left.
            if index == 0 || !cell.is_tail() {
                is_replaced = chosen.is_some();
            }
            if is_replaced {
                (*cell, *style) = (new, chosen.unwrap_or(*style));
            }
        }
        if is_replaced && self.cell(cols.end).is_tail() {
            self.erase_half(cols.end);
        }
    }

    /// Changes the style of the written cells in `cols`, and with `blanks` makes the erased ones
    /// spaces and changes them too. `change` runs for each cell, so it must be quick.
    pub fn restyle(&mut self, cols: Range<usize>, blanks: bool, change: impl Fn(Style) -> Style) {
        let cols = self.whole_characters(cols);
        self.grow_styles(cols.end);
        for (cell, style) in self.cells[cols.clone()].iter_mut().zip(&mut self.styles[cols]) {
            if *cell == Cell::ERASED {
                if !blanks {
                    continue;
                }
                *cell = ' '.into();
            }
            *style = change(*style);
        }
    }
}
