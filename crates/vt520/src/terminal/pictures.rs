//! The pictures for which the terminal needs the embedder's help.

use alloc::vec::Vec;
use core::time::Duration;

use super::Terminal;
use crate::geometry::PixelSize;
use crate::picture::PictureRequest;

impl Terminal {
    /// What the terminal asks for at a [`Stop::Picture`](crate::Stop::Picture): to read a file,
    /// under [`Permission::PictureFiles`](crate::Permission::PictureFiles), or to decode an inline
    /// picture that is not a PNG.
    ///
    /// Answer before you feed more, however long that takes. Feeding on is a refusal, and
    /// [`feed`](Self::feed), which has no stops, refuses at once.
    ///
    /// ```
    /// # #[cfg(feature = "pictures")] {
    /// use vt520::{Config, Permission, Terminal};
    ///
    /// let config = Config::new(80, 24).pictures(1 << 20).allow(Permission::PictureFiles);
    /// let mut term = Terminal::new(config)?;
    /// let mut rest: &[u8] = b"\x1b_Gi=1,f=24,s=1,v=1,t=f;L3JlZA==\x1b\\\x1b[5n";
    /// while !rest.is_empty() {
    ///     rest = &rest[term.feed_until_stop(rest).taken..];
    ///     if let Some(request) = term.picture_request() {
    ///         let file = (request.data() == b"/red").then(|| vec![255, 0, 0]);
    ///         term.answer_picture(file);
    ///     }
    /// }
    /// assert_eq!(term.take_replies(), b"\x1b_Gi=1;OK\x1b\\\x1b[0n");
    /// # }
    /// # Ok::<(), vt520::Error>(())
    /// ```
    pub fn picture_request(&self) -> Option<&PictureRequest> {
        self.emulator.graphics.request()
    }

    /// Answers the [request](Self::picture_request) for a file with what you have read, or refuses
    /// any request with `None`. Whatever goes wrong with a file, the host is told the same.
    pub fn answer_picture(&mut self, file: Option<Vec<u8>>) {
        if self.picture_request().is_some() {
            self.emulator.with_easel(|easel| easel.take_file(file));
            self.emulator.page.forget_lost_pictures(&self.emulator.setup);
        }
    }

    /// Answers the [request](Self::picture_request) to decode a picture. Each frame is its pixels,
    /// as in [`Picture::rgba`](crate::Picture::rgba), and how long it shows. Several loop for ever.
    ///
    /// The frames are taken one by one, until one has the wrong length or the quota is full. So a
    /// decoder can make them as they are asked for.
    pub fn answer_picture_with_pixels(
        &mut self,
        size: PixelSize,
        frames: impl IntoIterator<Item = (Vec<u8>, Duration)>,
    ) {
        if self.picture_request().is_some() {
            self.emulator.with_easel(|easel| easel.take_pixels(size, &mut frames.into_iter()));
            self.emulator.page.forget_lost_pictures(&self.emulator.setup);
        }
    }
}
