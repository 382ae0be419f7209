//! PNG and zlib, by other crates. What they may allocate is settled here before they start.

use alloc::vec::Vec;

use miniz_oxide::deflate::core::{
    CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
};
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use zune_png::PngDecoder;
use zune_png::zune_core::bit_depth::BitDepth;
use zune_png::zune_core::bytestream::ZCursor;
use zune_png::zune_core::options::DecoderOptions;

use super::Bitmap;
use super::kitty::Failure;
use crate::geometry::PixelSize;

const SIGNATURE: &[u8; 8] = b"\x89PNG\r\n\x1a\n";
/// The length, the type and the checksum around the data of a chunk.
const CHUNK_FRAME: usize = 12;
/// Where a file has its bits for each sample. The colour type follows.
const DEPTH_AT: usize = 24;
const PALETTE_COLORS: usize = 256;

// The colour types that have no alpha.
const GREY: u8 = 0;
const RGB: u8 = 2;
const INDEXED: u8 = 3;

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
    let deep_key = keep_pixel_chunks(&mut file).ok_or(Failure::BadPng)?;
    let options = DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = PngDecoder::new_with_options(ZCursor::new(&file[..]), options);
    decoder.decode_headers().map_err(|_| Failure::BadPng)?;
    let info = decoder.info().ok_or(Failure::BadPng)?;
    let size = PixelSize::new(info.width as u32, info.height as u32);
    // Sixteen bits a channel need twice the room while they are decoded.
    let is_deep = decoder.depth() == Some(BitDepth::Sixteen);
    if !Bitmap::may_have(size, if is_deep { most / 2 } else { most }) {
        return Err(Failure::TooLarge);
    }
    admit(size)?;
    let samples = decoder.decode_raw().map_err(|_| Failure::BadPng)?;
    drop(decoder);
    drop(file);
    let samples = if is_deep { narrow(samples, &deep_key) } else { samples };
    Bitmap::from_samples(size, samples).ok_or(Failure::BadPng)
}

/// Keeps the high byte of each sample of sixteen bits. If there is a `key`, the pixels that equal
/// it become transparent.
fn narrow(samples: Vec<u8>, key: &[u8]) -> Vec<u8> {
    if key.is_empty() {
        return samples.as_chunks().0.iter().map(|&[high, _]| high).collect();
    }
    let mut narrow = Vec::with_capacity(samples.len() / 2 + samples.len() / key.len());
    for pixel in samples.chunks(key.len()) {
        narrow.extend(pixel.iter().step_by(2));
        narrow.push(if pixel == key { 0 } else { u8::MAX });
    }
    narrow
}

/// Drops all chunks but those that the pixels need. The decoder would inflate a colour profile or a
/// comment without any limit. It also reads the excess of a chunk that is too long as further
/// chunks, so those go too.
///
/// Gives the transparent colour of a file with sixteen bits a sample, or else nothing. The decoder
/// compares that in the wrong order of bytes, so it does not get to see it.
fn keep_pixel_chunks(file: &mut Vec<u8>) -> Option<Vec<u8>> {
    let (&depth, &color_type) = (file.get(DEPTH_AT)?, file.get(DEPTH_AT + 1)?);
    let (mut read, mut kept, mut deep_key) = (SIGNATURE.len(), SIGNATURE.len(), Vec::new());
    loop {
        let (&len, rest) = file.get(read..)?.split_first_chunk()?;
        let (&kind, rest) = rest.split_first_chunk()?;
        let data = rest.get(..u32::from_be_bytes(len) as usize)?;
        let end = Some(read + data.len() + CHUNK_FRAME).filter(|&end| end <= file.len())?;
        let is_needed = match (&kind, color_type, data.len()) {
            (b"IHDR", ..) => read == SIGNATURE.len(),
            (b"tRNS", GREY, 2) | (b"tRNS", RGB, 6) if depth == 16 => {
                deep_key = data.into();
                false
            }
            (b"tRNS", GREY, 2) | (b"tRNS", RGB, 6) | (b"tRNS", INDEXED, ..=PALETTE_COLORS) => true,
            (b"PLTE", INDEXED, len) => len <= 3 * PALETTE_COLORS,
            (kind, ..) => matches!(kind, b"IDAT" | b"IEND"),
        };
        if is_needed {
            file.copy_within(read..end, kept);
            kept += end - read;
        }
        if &kind == b"IEND" {
            file.truncate(kept);
            return Some(deep_key);
        }
        read = end;
    }
}

/// A PNG file, unless that takes more than `most` bytes. The PNG crate's own encoder does not
/// compress, which would make pages huge.
pub(crate) fn write_png(bitmap: &Bitmap, most: usize) -> Option<Vec<u8>> {
    const EIGHT_BIT_RGBA: [u8; 5] = [8, 6, 0, 0, 0];
    let PixelSize { width, height } = bitmap.size;
    let mut file = SIGNATURE.to_vec();
    write_chunk(&mut file, b"IHDR", |file| {
        file.extend(width.to_be_bytes().iter().chain(&height.to_be_bytes()).chain(&EIGHT_BIT_RGBA));
    });
    write_chunk(&mut file, b"IDAT", |file| deflate_lines(bitmap, file, most));
    write_chunk(&mut file, b"IEND", |_| {});
    (file.len() <= most).then_some(file)
}

fn write_chunk(file: &mut Vec<u8>, kind: &[u8; 4], write_data: impl FnOnce(&mut Vec<u8>)) {
    // The length comes first, and is filled in afterwards.
    file.extend([0; 4]);
    let start = file.len();
    file.extend(kind);
    write_data(file);
    let len = (file.len() - start - kind.len()) as u32;
    file[start - 4..start].copy_from_slice(&len.to_be_bytes());
    file.extend(crc32fast::hash(&file[start..]).to_be_bytes());
}

/// Compresses the pixels a line at a time, so that they need no second copy. It gives up once the
/// `file` has more than `most` bytes.
fn deflate_lines(bitmap: &Bitmap, file: &mut Vec<u8>, most: usize) {
    const NO_FILTER: u8 = 0;
    const QUICK: i32 = 2;
    const ZLIB_WINDOW_BITS: i32 = 15;
    let flags = create_comp_flags_from_zip_params(QUICK, ZLIB_WINDOW_BITS, 0);
    let mut compressor = CompressorOxide::new(flags);
    let mut compress = |bytes: &[u8], flush: TDEFLFlush| {
        compress_to_output(&mut compressor, bytes, flush, |output| {
            file.extend_from_slice(output);
            file.len() <= most
        });
    };
    for y in 0..bitmap.size.height as usize {
        compress(&[NO_FILTER], TDEFLFlush::None);
        compress(bitmap.line(y).as_flattened(), TDEFLFlush::None);
    }
    compress(&[], TDEFLFlush::Finish);
}
