//! JPEG and GIF, by other crates. A picture's size is checked before its pixels are made.

use std::iter;
use std::time::Duration;

use vt520::{PixelSize, Terminal};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

/// The pixels, and how long they show.
type Frame = (Vec<u8>, Duration);

/// Answers the request if its picture is in one of the two formats.
pub(super) fn answer(terminal: &mut Terminal) {
    let Some(request) = terminal.picture_request() else { return };
    let (file, most) = (request.data(), request.max_bytes());
    if file.starts_with(b"\xff\xd8") {
        let decoded = jpeg(file, most);
        give(terminal, decoded);
    } else if file.starts_with(b"GIF8") {
        // The frames are decoded while the terminal takes them, so they cannot borrow from it.
        let file = file.to_vec();
        give(terminal, gif(&file, most));
    }
}

fn give(terminal: &mut Terminal, decoded: Option<(PixelSize, impl IntoIterator<Item = Frame>)>) {
    match decoded {
        Some((size, frames)) => terminal.answer_picture_with_pixels(size, frames),
        None => terminal.answer_picture(None),
    }
}

fn fitting(width: u16, height: u16, most: usize) -> Option<PixelSize> {
    let bytes = 4 * u64::from(width) * u64::from(height);
    (1..=most as u64).contains(&bytes).then(|| PixelSize::new(width.into(), height.into()))
}

fn jpeg(file: &[u8], most: usize) -> Option<(PixelSize, [Frame; 1])> {
    // The decoder's own RGBA is wrong for a file in CMYK.
    let options = DecoderOptions::default().jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().ok()?;
    let info = decoder.info()?;
    let size = fitting(info.width, info.height, most)?;
    let rgb = decoder.decode().ok()?;
    let rgba = rgb.as_chunks().0.iter().map(|&[r, g, b]| [r, g, b, u8::MAX]);
    Some((size, [(rgba.collect::<Vec<_>>().into_flattened(), Duration::ZERO)]))
}

fn gif(file: &[u8], most: usize) -> Option<(PixelSize, impl Iterator<Item = Frame>)> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::Indexed);
    // Otherwise a frame could be far larger than the picture that it is cut to.
    options.check_frame_consistency(true);
    options.set_memory_limit(gif::MemoryLimit::Unlimited);
    let mut decoder = options.read_info(file).ok()?;
    let size = fitting(decoder.width(), decoder.height(), most)?;
    let mut screen = gif_dispose::Screen::new_decoder(&decoder);
    let next = move || {
        let frame = decoder.read_next_frame().ok()??;
        screen.blit_frame(frame).ok()?;
        // Browsers show a frame of under 20 ms for 100, and files rely on that.
        let gap = if frame.delay < 2 { 100 } else { 10 * u64::from(frame.delay) };
        let pixels = screen.pixels_rgba().pixels().map(|it| [it.r, it.g, it.b, it.a]);
        Some((pixels.collect::<Vec<_>>().into_flattened(), Duration::from_millis(gap)))
    };
    Some((size, iter::from_fn(next)))
}
