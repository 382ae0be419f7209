//! iTerm2's inline pictures. Like a sixel, one belongs to its cells.

use alloc::boxed::Box;

use super::request::Purpose;
use super::strips::Spot;
use super::{Easel, Graphics, largest_picture};
use crate::base64_text::Stream;
use crate::geometry::{PixelSize, Rect, Size};
use crate::limits;
use crate::parts::setup::Setup;
use crate::picture::{Bitmap, InlineKeys, PictureId, PictureRequest, PictureSource, Play, codec};
use crate::saving::saved;

/// A picture that is arriving.
#[derive(Clone, Debug)]
pub(super) struct Inline {
    keys: InlineKeys,
    /// Once the file is broken or too long, the rest of it is passed over.
    file: Option<Stream>,
}

impl Inline {
    pub fn limit(&mut self, most: usize) {
        self.file.take_if(|file| !file.fits(most));
    }
}

impl Graphics {
    pub fn start_inline_picture(&mut self, keys: &[u8]) {
        let inline = Inline { keys: InlineKeys::parse(keys), file: Some(Stream::default()) };
        self.arriving.inline = Some(Box::new(inline));
    }

    pub fn is_inline_picture_arriving(&self) -> bool {
        self.arriving.inline.is_some()
    }

    pub fn drop_inline_picture(&mut self) {
        self.arriving.inline = None;
    }

    pub fn feed_inline_picture(&mut self, text: &[u8], setup: &Setup) {
        if let Some(inline) = &mut self.arriving.inline {
            inline.file.take_if(|file| file.push(text, largest_picture(setup)).is_none());
        }
    }
}

impl Easel<'_> {
    /// The protocol has no replies, so a picture that fails just does not show.
    pub fn finish_inline_picture(&mut self) {
        let Some(Inline { keys, file }) = self.graphics.arriving.inline.take().map(|it| *it) else {
            return;
        };
        let Some(data) = file.and_then(Stream::finish).filter(|data| !data.is_empty()) else {
            return;
        };
        let max_bytes = largest_picture(self.setup);
        if !data.starts_with(b"\x89PNG") {
            let source = PictureSource::Encoded;
            self.ask(PictureRequest { source, data, offset: 0, max_bytes }, Purpose::Inline(keys));
        } else if let Ok(bitmap) =
            codec::read_png(data, max_bytes, |size| self.spend_on_pixels(size.area()))
        {
            self.show_inline_picture(keys, (bitmap, 0), &mut core::iter::empty());
        }
    }

    /// Shows a picture at the cursor, in place of the text there. Each frame has its gap.
    pub(super) fn show_inline_picture(
        &mut self,
        keys: InlineKeys,
        (bitmap, gap): (Bitmap, u32),
        later_frames: &mut dyn Iterator<Item = (Bitmap, u32)>,
    ) {
        self.page.forget_lost_pictures(self.setup);
        let (corner, page) = (self.page.at(), self.page.screens().size);
        let area = match self.page.margins() {
            margins if corner.row < margins.bottom && margins.cols().contains(&corner.col) => {
                margins
            }
            _ => Rect::of(page),
        };
        let (cell, room) = (self.window.state().cell, Size::new(area.right - corner.col, 1));
        let (page, room) = (self.window.pixels(page), self.window.pixels(room).width);
        let extent = keys.extent(bitmap.size, cell, page, room);
        let PixelSize { width, height } = extent;
        let size = Size::new(width.div_ceil(cell.width) as _, height.div_ceil(cell.height) as _);
        let scrolled =
            if keys.keeps_cursor { 0 } else { self.page.rows_past_margin(size.rows - 1) };
        let cost = limits::SIXEL_WORK + self.page.scrolling_cost(size.rows);
        let stored = (self.spend_on_pictures(cost))
            .then(|| self.store_picture(bitmap, (size.cols * size.rows, Some(extent)), None));
        let Some(Some(picture)) = stored else { return };
        self.animate(picture, gap, later_frames);
        let spot = Spot { corner, bottom: area.bottom, scrolled, size, cell, erases_text: true };
        self.draw_strips(picture, &spot);
        if !keys.keeps_cursor {
            let row = (corner.row + size.rows - 1).min(area.bottom - 1);
            self.page.pass_picture(row, corner.col + size.cols, self.setup);
        }
    }

    /// Adds as many frames as the quota and the budget allow, and lets them loop.
    fn animate(
        &mut self,
        picture: PictureId,
        first_gap: u32,
        frames: &mut dyn Iterator<Item = (Bitmap, u32)>,
    ) {
        while self.room_for_frame(picture).is_ok()
            && let Some((frame, gap)) = frames.next()
            && self.spend_on_pixels(limits::SLOW_PIXEL_WORK * frame.size.area()).is_ok()
            && self.store_frame(picture, frame, gap).is_ok()
        {}
        if let Ok(frames) = self.frames_mut(picture) {
            frames.set_gap(0, first_gap);
            frames.set_play(Play::Looping);
        }
    }
}

saved!(Inline { keys, file });
