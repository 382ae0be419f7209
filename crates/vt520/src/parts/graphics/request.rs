//! Asking the embedder for a file, or to decode a picture. The feed stops for the answer, so the
//! picture and its reply keep their places. A feed that goes on without one is a refusal.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::time::Duration;

use super::{Easel, Graphics, largest_picture};
use crate::config::Permission;
use crate::geometry::PixelSize;
use crate::limits;
use crate::parts::setup::Setup;
use crate::picture::kitty::Upload;
use crate::picture::{Bitmap, InlineKeys, PictureRequest, PictureSource};
use crate::saving::saved;

#[derive(Clone, Debug)]
pub(super) struct Waiting {
    request: PictureRequest,
    purpose: Purpose,
}

#[derive(Clone, Debug)]
pub(super) enum Purpose {
    Kitty(Upload),
    Inline(InlineKeys),
}

impl Waiting {
    pub fn limit(&mut self, most: usize) {
        self.request.max_bytes = match &mut self.purpose {
            Purpose::Kitty(upload) => {
                upload.limit(most);
                upload.max_file_bytes()
            }
            Purpose::Inline(_) => most,
        };
    }

    fn is_allowed(&self, setup: &Setup) -> bool {
        match self.purpose {
            Purpose::Kitty(_) => setup.may(Permission::PictureFiles),
            Purpose::Inline(_) => setup.has_iterm2_pictures(),
        }
    }
}

impl Graphics {
    #[inline]
    pub fn request(&self) -> Option<&PictureRequest> {
        Some(&self.arriving.waiting.as_ref()?.request)
    }

    /// Whether the request is one that the host may no longer make.
    pub fn has_forbidden_request(&self, setup: &Setup) -> bool {
        self.arriving.waiting.as_ref().is_some_and(|waiting| !waiting.is_allowed(setup))
    }

    #[inline]
    pub fn set_may_ask(&mut self, may_ask: bool) {
        self.may_ask = may_ask;
    }
}

impl Easel<'_> {
    pub(super) fn ask(&mut self, request: PictureRequest, purpose: Purpose) {
        // A file pays for itself, but a decoder works before the budget hears of it.
        let is_affordable = matches!(purpose, Purpose::Kitty(_)) || self.spend_on_pictures(0);
        let waiting = Waiting { request, purpose };
        let is_allowed = is_affordable && waiting.is_allowed(self.setup);
        self.graphics.arriving.waiting = Some(Box::new(waiting));
        if !(is_allowed && self.graphics.may_ask) {
            self.take_file(None);
        }
    }

    /// The embedder's answer with the bytes of a file, or its refusal of any request.
    pub fn take_file(&mut self, file: Option<Vec<u8>>) {
        match self.graphics.arriving.waiting.take().map(|waiting| waiting.purpose) {
            Some(Purpose::Kitty(mut upload)) => {
                // These bytes take the place of the host's, so they earn as those would have.
                self.budget.earn(file.as_ref().map_or(0, Vec::len));
                upload.take_file(file);
                self.end_upload(upload);
            }
            Some(Purpose::Inline(_)) => self.spend_on_failed_decoding(),
            None => {}
        }
    }

    /// The embedder's answer with decoded frames. For any other request it is a refusal.
    pub fn take_pixels(
        &mut self,
        size: PixelSize,
        frames: &mut dyn Iterator<Item = (Vec<u8>, Duration)>,
    ) {
        let waiting = self.graphics.arriving.waiting.as_deref();
        let Some(&Waiting { purpose: Purpose::Inline(keys), .. }) = waiting else {
            return self.take_file(None);
        };
        self.graphics.arriving.waiting = None;
        let is_possible = size.area() > 0 && Bitmap::may_have(size, largest_picture(self.setup));
        let mut frames = frames.map_while(|(bytes, gap)| {
            let is_whole = bytes.len() as u64 == size.area() * Bitmap::PIXEL_BYTES as u64;
            let gap = gap.as_millis().try_into().unwrap_or(u32::MAX);
            is_whole.then_some((Bitmap { size, bytes }, gap))
        });
        match is_possible.then(|| frames.next()).flatten() {
            Some(first) if self.spend_on_pixels(limits::SLOW_PIXEL_WORK * size.area()).is_ok() => {
                self.show_inline_picture(keys, first, &mut frames)
            }
            _ => self.spend_on_failed_decoding(),
        }
    }

    /// A decoder may have made the largest picture before it failed.
    fn spend_on_failed_decoding(&mut self) {
        let pixels = largest_picture(self.setup) / Bitmap::PIXEL_BYTES;
        _ = self.spend_on_pixels(pixels as u64);
    }
}

saved!(Purpose: 0 => Kitty(upload), 1 => Inline(keys));

saved! {
    Waiting { request, purpose }
    check |Self { request, purpose }| match purpose {
        Purpose::Kitty(upload) => upload.request().is_some_and(|own| {
            (own.source, &own.data, own.offset) == (request.source, &request.data, request.offset)
        }),
        Purpose::Inline(_) => request.source == PictureSource::Encoded,
    }
}
