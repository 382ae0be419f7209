//! Changing a screen: writing, erasing and scrolling. Wraps, anchors, the selection and pictures
//! follow.

use core::mem;
use core::ops::Range;

use super::Screen;
use super::pictures::Moving;
use crate::geometry::{Position, Rect, Size};
use crate::grid::bulk::{rotate_down, rotate_up};
use crate::grid::{Mark, Row, Wrap};
use crate::style::Style;

impl Screen {
    /// Whether text must be written through [`Self::overwrite`], because it may end the selection
    /// or replace sixel pixels.
    #[inline(always)]
    pub fn is_watched(&self) -> bool {
        self.may_have_selected_cells | self.pictures.may_have_sixels_on_page()
    }

    /// Sees to all that depends on the text of `area`, which is about to change.
    #[inline(always)]
    fn prepare_change(&mut self, area: Rect) {
        if self.is_watched() {
            self.end_selection_in(area);
            self.erase_sixels_in(area);
        }
    }

    /// A row whose `cols` are about to get other text.
    #[inline(always)]
    pub fn overwrite(&mut self, row: usize, cols: Range<usize>) -> &mut Row {
        self.prepare_change(Rect::in_row(row, cols));
        self.row_mut(row)
    }

    /// `row`, and the part of `cols` that it has, unless that is none.
    pub fn part_mut(&mut self, row: usize, cols: Range<usize>) -> Option<(&mut Row, Range<usize>)> {
        let cols = cols.start..cols.end.min(self.row_cols(row));
        (!cols.is_empty()).then(|| (self.row_mut(row), cols))
    }

    /// Changes the text of `area`: calls `change` with each row and the columns of it that the row
    /// has.
    pub fn edit(&mut self, area: Rect, mut change: impl FnMut(&mut Row, Range<usize>)) {
        self.prepare_change(area);
        for row in area.rows() {
            if let Some((row, cols)) = self.part_mut(row, area.cols()) {
                change(row, cols);
            }
        }
    }

    /// Copies to `area` the cells that lie as far from `corner` as its own do from its top left.
    pub fn copy_within(&mut self, corner: Position, area: Rect) {
        self.prepare_change(area);
        let (height, mut buffer) = (area.rows().len(), Row::default());
        for step in 0..height {
            // The two may overlap, so each row is read before it is written.
            let offset = if area.top > corner.row { height - 1 - step } else { step };
            let Some((_, cols)) = self.part_mut(area.top + offset, area.cols()) else { continue };
            let (from, to) = (self.slot(corner.row + offset), self.slot(area.top + offset));
            let source_cols = corner.col..corner.col + cols.len();
            match self.slots.get_disjoint_mut([from, to]) {
                Ok([source, row]) => row.copy_from(cols.start, source, source_cols),
                Err(_) => self.slots[to].copy_within(cols.start, source_cols, &mut buffer),
            }
        }
    }

    /// Makes `rows` new again. What wrapped into the first of them now ends above it.
    pub fn clear(&mut self, rows: Range<usize>, blank: Style) {
        if !rows.is_empty() {
            self.prepare_change(Rect {
                top: rows.start,
                bottom: rows.end,
                ..Rect::of(self.size())
            });
            self.end_line_above(rows.start);
            self.reset_rows(rows, blank);
        }
    }

    #[inline]
    fn reset_rows(&mut self, rows: Range<usize>, blank: Style) {
        for &slot in &self.order[rows] {
            self.slots[usize::from(slot)].reset(self.cols, blank);
        }
    }

    /// Ends the wrap of `row`, because its own end was erased or has another row below it now.
    #[inline]
    pub fn end_line(&mut self, row: usize) {
        if self.row(row).wrap != Wrap::No || self.row(row).cursor_wrapped {
            self.row_mut(row).end_line();
        }
    }

    /// Makes `row` the start of a line, because the text that went on in it is gone. Otherwise a
    /// reflow, a search or a copy would join the old text above to whatever is written here next.
    #[inline]
    pub fn end_line_above(&mut self, row: usize) {
        match row.checked_sub(1) {
            Some(above) if self.row(above).wrap != Wrap::No => self.row_mut(above).wrap = Wrap::No,
            Some(_) => {}
            None => self.history.end_line(),
        }
    }

    /// Scrolls the rows above `bottom` up by one, and the top one into history.
    #[inline(never)]
    pub fn scroll_into_history(&mut self, bottom: usize, blank: Style) {
        if bottom < self.order.len() {
            self.hold_pictures_from(bottom, 1);
        }
        self.scroll_text_into_history(bottom, blank);
    }

    /// The same, `count` times. It goes through the pictures only once.
    pub fn scroll_many_into_history(&mut self, bottom: usize, count: usize, blank: Style) {
        if bottom < self.order.len() {
            self.hold_pictures_from(bottom, count);
        }
        (0..count).for_each(|_| self.scroll_text_into_history(bottom, blank));
    }

    #[inline(always)]
    fn scroll_text_into_history(&mut self, bottom: usize, blank: Style) {
        if bottom < self.order.len() {
            // The rows below stay put while all line numbers move on.
            self.end_selection_across(bottom);
            self.anchors.shift(self.top_line() + bottom as u64..u64::MAX, 1);
        }
        let row = &mut self.slots[usize::from(self.order[0])];
        self.history.push_inline(row, self.cols);
        row.reset(self.cols, blank);
        rotate_up(&mut self.order[..bottom], 1);
    }

    /// Scrolls all rows but the last, which must be [new](Row::is_new), into history.
    #[inline]
    pub fn empty_page_into_history(&mut self) {
        let rows = self.order.len();
        debug_assert!(self.row(rows - 1).is_new(), "the last row has nothing to lose");
        (1..rows).for_each(|_| self.scroll_into_history(rows, Style::PLAIN));
        self.reset_rows(0..1, Style::PLAIN);
    }

    /// Moves the contents of `area` up by `count`, losing what leaves it.
    #[inline]
    pub fn scroll_up(&mut self, area: Rect, count: usize, blank: Style) {
        self.move_up(area, count, blank, Moving::All);
    }

    /// The same, but kitty's placements stay where they are.
    pub fn delete_rows(&mut self, area: Rect, count: usize, blank: Style) {
        self.move_up(area, count, blank, Moving::Strips);
    }

    fn move_up(&mut self, area: Rect, count: usize, blank: Style, pictures: Moving) {
        let count = count.min(area.rows().len());
        self.scroll_pictures(area, -(count as i64), pictures);
        if area.cols().len() == self.cols {
            self.prepare_scroll(area, -(count as i64));
            rotate_up(&mut self.order[area.rows()], count);
            self.reset_rows(area.bottom - count..area.bottom, blank);
        } else {
            self.end_selection_in(area);
            for row in area.top..area.bottom - count {
                self.move_part(row + count, row, area.cols());
            }
            self.erase_parts(Rect { top: area.bottom - count, ..area }, blank);
        }
    }

    /// Moves the contents of `area` down by `count`, losing what leaves it.
    pub fn scroll_down(&mut self, area: Rect, count: usize, blank: Style) {
        self.move_down(area, count, blank, Moving::All);
    }

    /// The same, but kitty's placements stay where they are.
    pub fn insert_rows(&mut self, area: Rect, count: usize, blank: Style) {
        self.move_down(area, count, blank, Moving::Strips);
    }

    fn move_down(&mut self, area: Rect, count: usize, blank: Style, pictures: Moving) {
        let count = count.min(area.rows().len());
        self.scroll_pictures(area, count as i64, pictures);
        if area.cols().len() == self.cols {
            self.prepare_scroll(area, count as i64);
            rotate_down(&mut self.order[area.rows()], count);
            self.reset_rows(area.top..area.top + count, blank);
            self.end_line(area.bottom - 1);
        } else {
            self.end_selection_in(area);
            for row in (area.top + count..area.bottom).rev() {
                self.move_part(row - count, row, area.cols());
            }
            self.erase_parts(Rect { bottom: area.top + count, ..area }, blank);
        }
    }

    /// Parts the whole rows of `area` from those around them, and moves its anchors down `by` rows.
    #[inline]
    fn prepare_scroll(&mut self, area: Rect, by: i64) {
        self.end_selection_across(area.top);
        self.end_selection_across(area.bottom);
        let top = self.top_line();
        self.anchors.shift(top + area.top as u64..top + area.bottom as u64, by);
        match area.top.checked_sub(1) {
            Some(above) => self.end_line(above),
            None => self.history.end_line(),
        }
    }

    /// Moves `cols` of the row `from` to the row `to`. The caller must replace what they leave.
    #[inline(always)]
    fn move_part(&mut self, from: usize, to: usize, cols: Range<usize>) {
        let slots = [self.slot(from), self.slot(to)];
        let Ok([source, row]) = self.slots.get_disjoint_mut(slots) else { return };
        let cols = cols.start..cols.end.min(row.size.cols(self.cols));
        if !cols.is_empty() {
            (row.cursor_wrapped, row.version) = (source.cursor_wrapped, None);
            row.take_columns(source, cols);
        }
    }

    /// Erases the parts of rows that have scrolled in between side margins.
    fn erase_parts(&mut self, area: Rect, blank: Style) {
        for row in area.rows() {
            if let Some((row, cols)) = self.part_mut(row, area.cols()) {
                row.cursor_wrapped = false;
                row.erase(cols, blank);
            }
        }
    }

    /// Moves the rest of `row`, from `col` on, to a new row below it. No text is lost for that: on
    /// a full page the rows above make room.
    pub fn break_row(&mut self, row: usize, col: usize) {
        let (page, mut rest) = (Rect::of(self.size()), Row::default());
        let content = self.overwrite(row, col..page.right);
        rest.copy_from(0, content, col..content.stored_len().max(col));
        for &mark in content.marks().iter().filter(|mark| mark.col() >= col) {
            rest.add_mark(Mark { col: mark.col - col as u16, ..mark });
        }
        content.truncate(col);
        content.drop_marks(col..usize::MAX);
        content.end_line();
        let new_row = if row + 1 < page.bottom && self.shown_rows() < page.bottom {
            self.scroll_down(Rect { top: row + 1, ..page }, 1, Style::PLAIN);
            row + 1
        } else {
            self.scroll_into_history(row + 1, Style::PLAIN);
            row
        };
        *self.overwrite(new_row, page.cols()) = rest;
    }

    /// Changes the size by cutting or padding at the right and the bottom.
    pub fn crop(&mut self, size: Size) {
        self.version = None;
        if size.rows != self.order.len() {
            let end = self.top_line() + size.rows as u64;
            self.anchors.0.retain(|_, point| point.line < end);
            self.pictures.forget_from(end);
            let rows = self.order.iter().take(size.rows);
            self.slots = rows.map(|&slot| mem::take(&mut self.slots[slot as usize])).collect();
            self.slots.resize_with(size.rows, Row::default);
            self.order = (0..size.rows as u16).collect();
            self.end_line(size.rows - 1);
        }
        if size.cols != self.cols {
            self.cols = size.cols;
            for row in &mut self.slots {
                row.truncate(row.size.cols(size.cols));
                row.end_line();
            }
        }
    }
}
