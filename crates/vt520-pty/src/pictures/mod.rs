//! Answering the terminal's requests for pictures.

#[cfg(feature = "jpeg-gif")]
mod decode;
mod files;

use vt520::{PictureSource, Terminal};

/// Answers the terminal's [request for a picture](Terminal::picture_request), if it has one. A
/// [`Session`](crate::Session) does this by itself.
///
/// It reads only regular files, none in the system's special folders, and never waits for a pipe.
/// It deletes only what kitty's protocol says to. Shared memory works on Linux.
///
/// With the Cargo feature `jpeg-gif` it also decodes those two formats. A request to decode any
/// other stays open, for you to answer.
pub fn serve_picture(terminal: &mut Terminal) {
    match terminal.picture_request() {
        Some(request) if request.source() != PictureSource::Encoded => {
            terminal.answer_picture(files::read(request));
        }
        #[cfg(feature = "jpeg-gif")]
        Some(_) => decode::answer(terminal),
        _ => {}
    }
}
