//! The terminal's requests for pictures, and the answers.

use std::ffi::c_void;
use std::time::Duration;

use vt520::{PictureSource, PixelSize};

use crate::boundary::{self, Failure, Growable, Slot, codes, guard_or_nothing, vt520_status};
use crate::terminal::{core, core_mut, vt520_terminal};

codes!(SOURCES: PictureSource, "source of a picture" {
    VT520_PICTURE_FILE = 1 => PictureSource::File,
    VT520_PICTURE_TEMPORARY_FILE = 2 => PictureSource::TemporaryFile,
    VT520_PICTURE_SHARED_MEMORY = 3 => PictureSource::SharedMemory,
    VT520_PICTURE_ENCODED = 4 => PictureSource::Encoded,
});

#[repr(C)]
pub struct vt520_picture_request {
    size: usize,
    data: *const u8,
    len: usize,
    max_bytes: usize,
    offset: u64,
    source: u64,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and raw pointers.
unsafe impl Growable for vt520_picture_request {}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_get_picture_request(
    term: Option<&vt520_terminal>,
    request: *mut vt520_picture_request,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for a structure of its `size`.
        let slot = unsafe { Slot::new(request, "request") }?;
        let Some(request) = core(term)?.picture_request() else { return Ok(false) };
        slot.fill(vt520_picture_request {
            data: request.data().as_ptr(),
            len: request.data().len(),
            max_bytes: request.max_bytes(),
            offset: request.offset(),
            source: SOURCES.encode(request.source()).into(),
            ..Growable::zeroed()
        });
        Ok(true)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_answer_picture(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for `len` bytes.
        let (term, file) = (core_mut(term)?, unsafe { boundary::bytes(bytes, len) }?);
        let is_asked = term.picture_request().is_some();
        term.answer_picture(Some(file).filter(|file| !file.is_empty()).map(Vec::from));
        Ok(is_asked)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_answer_picture_with_pixels(
    term: Option<&mut vt520_terminal>,
    width: u32,
    height: u32,
    rgba: *const u8,
    frames: usize,
    milliseconds: *const u32,
) -> vt520_status {
    guard_or_nothing(|| {
        let term = core_mut(term)?;
        let frame_len = (width as usize).saturating_mul(height as usize).saturating_mul(4);
        if frame_len == 0 || frames == 0 {
            return Err(Failure::value("a picture has at least one pixel and one frame"));
        }
        // SAFETY: The header asks for the pixels of each frame, and for several their times.
        let (pixels, times) = unsafe {
            (
                boundary::array(rgba, frame_len.saturating_mul(frames), "rgba")?,
                boundary::array(milliseconds, if frames > 1 { frames } else { 0 }, "milliseconds")?,
            )
        };
        let times = times.iter().chain(&[0]).map(|&time| Duration::from_millis(time.into()));
        let is_asked = term.picture_request().is_some();
        let frames = pixels.chunks(frame_len).map(Vec::from).zip(times);
        term.answer_picture_with_pixels(PixelSize::new(width, height), frames);
        Ok(is_asked)
    })
}
