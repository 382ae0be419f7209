//! The terminal's requests for pictures, and the answers.

use core::iter;
use core::time::Duration;

use vt520::Terminal;

use crate::give::object;
use crate::take;

pub fn picture_request(term: &mut Terminal) -> Option<()> {
    term.picture_request().map(|request| {
        object! {
            source: request.source(),
            data: request.data().to_vec(),
            offset: request.offset(),
            maxBytes: request.max_bytes(),
        }
    })
}

pub fn answer_picture(term: &mut Terminal) {
    term.answer_picture(take::optional(take::bytes));
}

/// Only the frames that the terminal takes are copied into the module.
pub fn answer_picture_with_pixels(term: &mut Terminal) {
    let frame = || (take::bytes(), Duration::from_millis(take::number() as u64));
    term.answer_picture_with_pixels(take::pixel_size(), iter::from_fn(|| take::optional(frame)));
}
