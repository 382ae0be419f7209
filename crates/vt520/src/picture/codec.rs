//! PNG and zlib, by other crates. What they may allocate is settled here before they start.

use alloc::vec;
use alloc::vec::Vec;

use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use zune_png::PngDecoder;
use zune_png::zune_core::bit_depth::BitDepth;
use zune_png::zune_core::bytestream::ZCursor;
use zune_png::zune_core::options::DecoderOptions;

use super::Bitmap;
use super::kitty::Failure;
use crate::geometry::PixelSize;
use crate::limits;

const SIGNATURE: &[u8; 8] = b"\x89PNG\r\n\x1a\n";
/// The length, the type and the checksum around the data of a chunk.
const CHUNK_FRAME: usize = 12;

/// What zlib `data` stand for, unless they are broken or that is more than `most` bytes.
pub(crate) fn inflate(data: &[u8], most: usize) -> Option<Vec<u8>> {
    decompress_to_vec_zlib_with_limit(data, most).ok()
}

/// The pixels of a PNG file, which may take at most `most` bytes. `admit` is told the size first,
/// and can refuse it.
pub(crate) fn read_png(
    mut file: Vec<u8>,
    most: usize,
    admit: impl FnOnce(PixelSize) -> Result<(), Failure>,
) -> Result<Bitmap, Failure> {
    keep_pixel_chunks(&mut file).ok_or(Failure::BadPng)?;
    let options = (DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX))
        .png_set_strip_to_8bit(true);
    let mut decoder = PngDecoder::new_with_options(ZCursor::new(&file[..]), options);
    decoder.decode_headers().map_err(|_| Failure::BadPng)?;
    let info = decoder.info().ok_or(Failure::BadPng)?;
    let size = PixelSize::new(info.width as u32, info.height as u32);
    // Sixteen bits a channel need twice the room while they are decoded.
    let is_deep = decoder.depth() == Some(BitDepth::Sixteen);
    let pixel_bytes = Bitmap::PIXEL_BYTES as u64 * if is_deep { 2 } else { 1 };
    if size.width.max(size.height) > limits::PICTURE_SIDE || size.area() * pixel_bytes > most as u64
    {
        return Err(Failure::TooLarge);
    }
    admit(size)?;
    let samples = decoder.decode_raw().map_err(|_| Failure::BadPng)?;
    drop(decoder);
    drop(file);
    Bitmap::from_samples(size, samples).ok_or(Failure::BadPng)
}

/// Drops all chunks but those that the pixels need. The decoder would inflate a colour profile or a
/// comment without any limit.
fn keep_pixel_chunks(file: &mut Vec<u8>) -> Option<()> {
    let (mut read, mut kept) = (SIGNATURE.len(), SIGNATURE.len());
    loop {
        let (&len, rest) = file.get(read..)?.split_first_chunk()?;
        let kind: [u8; 4] = *rest.first_chunk()?;
        let len = (u32::from_be_bytes(len) as usize).checked_add(CHUNK_FRAME)?;
        let end = read.checked_add(len).filter(|&end| end <= file.len())?;
        let is_first = read == SIGNATURE.len();
        if matches!(&kind, b"PLTE" | b"tRNS" | b"IDAT" | b"IEND") || is_first && &kind == b"IHDR" {
            file.copy_within(read..end, kept);
            kept += len;
        }
        if &kind == b"IEND" {
            file.truncate(kept);
            return Some(());
        }
        read = end;
    }
}

/// A PNG file. The PNG crate's own encoder does not compress, which would make pages huge.
pub(crate) fn write_png(bitmap: &Bitmap) -> Vec<u8> {
    const EIGHT_BIT_RGBA: [u8; 5] = [8, 6, 0, 0, 0];
    const NO_FILTER: u8 = 0;
    const QUICK: u8 = 2;
    let PixelSize { width, height } = bitmap.size;
    let mut lines = vec![NO_FILTER; bitmap.bytes.len() + height as usize];
    for (y, line) in lines.chunks_mut(1 + width as usize * Bitmap::PIXEL_BYTES).enumerate() {
        line[1..].copy_from_slice(bitmap.line(y).as_flattened());
    }
    let header = [&width.to_be_bytes()[..], &height.to_be_bytes(), &EIGHT_BIT_RGBA].concat();
    let data = compress_to_vec_zlib(&lines, QUICK);
    drop(lines);
    let mut file = SIGNATURE.to_vec();
    file.reserve_exact(header.len() + data.len() + 3 * CHUNK_FRAME);
    for (kind, data) in [(b"IHDR", header), (b"IDAT", data), (b"IEND", Vec::new())] {
        file.extend((data.len() as u32).to_be_bytes());
        let start = file.len();
        file.extend(kind.iter().chain(&data));
        file.extend(crc32fast::hash(&file[start..]).to_be_bytes());
    }
    file
}
