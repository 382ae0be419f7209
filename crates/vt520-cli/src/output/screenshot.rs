//! The screen as a PNG.

use std::io::Write;

use png::{ColorType, Encoder, EncodingError};
use vt520::Terminal;
use vt520_render::{Font, Renderer};

use crate::failure::Failure;

/// The bytes of a PNG file that shows exactly the screen, in the terminal's cells.
pub fn take(terminal: &mut Terminal) -> Result<Vec<u8>, Failure> {
    let (mut renderer, cell) = (Renderer::new(Font::built_in()), terminal.window().cell);
    renderer.set_cell(cell);
    renderer.draw(&terminal.frame()).map_err(|error| {
        Failure::new(format_args!(
            "cannot draw {} cells of {}x{}: {error}; use a smaller --cell or --size",
            terminal.size(),
            cell.width,
            cell.height
        ))
    })?;
    encode(&renderer).map_err(|error| Failure::new(format_args!("cannot make a PNG: {error}")))
}

/// Goes a line at a time, so that the picture is never in memory twice.
fn encode(renderer: &Renderer) -> Result<Vec<u8>, EncodingError> {
    let (size, mut file, mut line) = (renderer.size(), Vec::new(), Vec::new());
    let mut encoder = Encoder::new(&mut file, size.width, size.height);
    encoder.set_color(ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer_with_size(64 << 10)?;
    for pixels in renderer.pixels().chunks(size.width as usize) {
        line.clear();
        pixels.iter().for_each(|pixel| line.extend_from_slice(&pixel.to_be_bytes()[1..]));
        stream.write_all(&line)?;
    }
    stream.finish()?;
    writer.finish()?;
    Ok(file)
}
