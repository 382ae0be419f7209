//! Screens in a snapshot. Their pages are part of the state, and the history follows later.

use alloc::vec::Vec;

use super::Screen;
use super::anchors::Anchors;
use crate::geometry::Size;
use crate::grid::history::{History, HistoryLimit};
use crate::grid::row::{RowCodec, Wrap};
use crate::saving::{Reader, Saved};

impl Screen {
    /// Saves all but the size and the history.
    pub(super) fn save(&self, out: &mut Vec<u8>) {
        let Self {
            slots: _, // The rows are saved in their order.
            order: _,
            cols: _,
            history,
            anchors: Anchors(anchors),
            pictures,
            selection,
            may_have_selected_cells,
            pinned,
            version: _,
        } = self;
        history.lines().end.save(out);
        let mut codec = RowCodec::new();
        (0..self.size().rows).for_each(|row| codec.write(self.row(row), out));
        anchors.save(out);
        (*selection, *may_have_selected_cells, *pinned).save(out);
        pictures.save(out);
    }

    pub(super) fn load(input: &mut Reader<'_>, size: Size) -> Option<Self> {
        let mut screen = Self::new(size, HistoryLimit::lines(0));
        screen.history = History::new(HistoryLimit::lines(0), input.read()?);
        let mut codec = RowCodec::new();
        for row in &mut screen.slots {
            codec.read(input, size.cols, row).filter(|()| row.wrap != Wrap::Frozen)?;
        }
        screen.anchors = Anchors(input.read()?);
        (screen.selection, screen.may_have_selected_cells, screen.pinned) = input.read()?;
        screen.pictures = input.read()?;
        Some(screen)
    }
}
