//! Giving values to JavaScript, which keeps them on a stack. A list or an object is made of the
//! values on top, and what is left at the end of a call is its result.

#![allow(unsafe_code)]

use alloc::string::String;
use core::ops::Range;

use vt520::{PixelRect, Point, Position, Rgb, Size};

use crate::{Answer, Refusal};

// SAFETY: `js/instance.js` defines these with the same signatures. None calls back into the module
// or writes to its memory, and those that are marked safe do not read it either.
#[link(wasm_import_module = "give")]
unsafe extern "C" {
    #[link_name = "nothing"]
    safe fn give_nothing();
    #[link_name = "flag"]
    safe fn give_flag(flag: bool);
    #[link_name = "number"]
    safe fn give_number(number: f64);
    #[link_name = "text"]
    fn give_text(start: *const u8, length: usize);
    #[link_name = "utf16"]
    fn give_utf16(start: *const u16, bytes: usize);
    #[link_name = "bytes"]
    fn give_bytes(start: *const u8, length: usize);
    /// Makes an array of the last `count` values.
    #[link_name = "list"]
    pub safe fn gather_list(count: usize);
    #[link_name = "object"]
    fn give_object(keys: *const u8, length: usize);
    /// Makes the last value the message of an exception, which is thrown after the call.
    #[link_name = "refusal"]
    safe fn give_refusal();
}

/// Makes an object of the last values. Each of the `keys` is followed by a space.
pub fn gather_object(keys: &'static str) {
    // SAFETY: JavaScript reads only these bytes. It remembers them by their address, which is why
    // they must be static.
    unsafe { give_object(keys.as_ptr(), keys.len()) }
}

/// Gives a string.
pub fn utf8(text: &[u8]) {
    // SAFETY: JavaScript copies these bytes before it returns, and reads no others.
    unsafe { give_text(text.as_ptr(), text.len()) }
}

/// Gives a string.
pub fn utf16(text: &[u16]) {
    // SAFETY: JavaScript copies these bytes before it returns, and reads no others.
    unsafe { give_utf16(text.as_ptr(), size_of_val(text)) }
}

/// Gives an object with these properties.
macro_rules! object {
    ($($key:ident: $value:expr),+ $(,)?) => {{
        $($crate::give::Give::give(&$value);)+
        $crate::give::gather_object(concat!($(stringify!($key), " "),+));
    }};
}
pub(crate) use object;

/// Gives an array of these items.
pub fn list<T: Give>(items: impl IntoIterator<Item = T>) {
    gather_list(items.into_iter().inspect(T::give).count());
}

/// What has a counterpart in JavaScript.
pub trait Give {
    fn give(&self);
}

/// Stands for a value that has been given already, so it lets [`object`] and [`list`] nest.
impl Give for () {
    fn give(&self) {}
}

impl<T: Give + ?Sized> Give for &T {
    fn give(&self) {
        T::give(self);
    }
}

impl<T: Give> Give for Option<T> {
    fn give(&self) {
        self.as_ref().map_or_else(|| give_nothing(), T::give);
    }
}

impl<T: Give> Give for Answer<T> {
    fn give(&self) {
        match self {
            Ok(value) => value.give(),
            Err(Refusal(message)) => {
                message.give();
                give_refusal();
            }
        }
    }
}

impl Give for bool {
    fn give(&self) {
        give_flag(*self);
    }
}

macro_rules! numbers {
    ($($number:ty),+) => {$(
        impl Give for $number {
            fn give(&self) {
                give_number(*self as f64);
            }
        }
    )+};
}
numbers!(u8, u16, u32, u64, usize, i32, f64);

impl Give for str {
    fn give(&self) {
        utf8(self.as_bytes());
    }
}

impl Give for [u8] {
    fn give(&self) {
        // SAFETY: JavaScript copies these bytes before it returns, and reads no others.
        unsafe { give_bytes(self.as_ptr(), self.len()) }
    }
}

impl Give for String {
    fn give(&self) {
        self.as_str().give();
    }
}

impl Give for alloc::vec::Vec<u8> {
    fn give(&self) {
        self.as_slice().give();
    }
}

impl Give for alloc::vec::Vec<u16> {
    fn give(&self) {
        list(self);
    }
}

impl Give for [alloc::vec::Vec<u16>] {
    fn give(&self) {
        list(self);
    }
}

impl<T: Give> Give for Range<T> {
    fn give(&self) {
        object! { start: self.start, end: self.end }
    }
}

impl Give for Rgb {
    fn give(&self) {
        self.to_hex().give();
    }
}

impl Give for Point {
    fn give(&self) {
        object! { line: self.line, col: self.col }
    }
}

impl Give for Position {
    fn give(&self) {
        object! { row: self.row, col: self.col }
    }
}

impl Give for Size {
    fn give(&self) {
        object! { cols: self.cols, rows: self.rows }
    }
}

impl Give for PixelRect {
    fn give(&self) {
        object! { x: self.x, y: self.y, width: self.width, height: self.height }
    }
}
