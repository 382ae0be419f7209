//! Taking the arguments of a call from JavaScript, in order.
//!
//! JavaScript has checked each one's type, and the range of each number.

#![allow(unsafe_code)]

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use vt520::{PixelSize, Point, Position};

// SAFETY: `js/instance.js` defines these with the same signatures. None calls back into the module
// or throws, and those that are marked safe do not touch its memory.
#[link(wasm_import_module = "take")]
unsafe extern "C" {
    /// The next argument, which is a number or a flag.
    #[link_name = "scalar"]
    pub safe fn number() -> f64;
    /// Whether there is a next argument. One that is `undefined` does not count, and is skipped.
    #[link_name = "present"]
    pub safe fn is_present() -> bool;
    #[link_name = "length"]
    safe fn next_length() -> usize;
    #[link_name = "copy"]
    fn copy_next(to: *mut u8, length: usize);
}

/// Fills `buffer` from the next argument, which is bytes or a string in UTF-8.
fn fill(buffer: &mut [u8]) {
    // SAFETY: JavaScript writes at most `length` bytes, and the buffer has that many.
    unsafe { copy_next(buffer.as_mut_ptr(), buffer.len()) }
}

pub fn bytes() -> Vec<u8> {
    let mut bytes = vec![0; next_length()];
    fill(&mut bytes);
    bytes
}

pub fn text() -> String {
    // JavaScript's encoder writes only valid UTF-8.
    String::from_utf8(bytes()).unwrap_or_default()
}

pub fn flag() -> bool {
    number() != 0.0
}

pub fn count() -> usize {
    number() as usize
}

pub fn line() -> u64 {
    number() as u64
}

pub fn optional<T>(take: fn() -> T) -> Option<T> {
    is_present().then(take)
}

/// A list, which comes as its length and then its items.
pub fn list<T>(take: fn() -> T) -> Vec<T> {
    (0..count()).map(|_| take()).collect()
}

pub fn point() -> Point {
    Point { line: line(), col: count() }
}

pub fn range() -> Range<Point> {
    point()..point()
}

pub fn position() -> Position {
    Position { row: count(), col: count() }
}

pub fn pixel_size() -> PixelSize {
    PixelSize::new(number() as u32, number() as u32)
}
