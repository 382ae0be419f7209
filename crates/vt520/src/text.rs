//! Small codecs that several control strings share.

use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};

/// Displays as whatever the function writes.
pub(crate) struct Written<F: Fn(&mut Formatter<'_>) -> fmt::Result>(pub F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Written<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

pub(crate) fn joined<T: Display>(
    items: impl Iterator<Item = T> + Clone,
    separator: &'static str,
) -> impl Display {
    Written(move |f| {
        let mut items = items.clone().enumerate();
        items.try_for_each(|(at, item)| write!(f, "{}{item}", if at == 0 { "" } else { separator }))
    })
}

/// Displays as two capital hex digits for each byte.
pub(crate) fn hex(bytes: &[u8]) -> impl Display {
    Written(move |f| bytes.iter().try_for_each(|byte| write!(f, "{byte:02X}")))
}

pub(crate) fn from_hex(digits: &[u8]) -> Option<Vec<u8>> {
    let (pairs, []) = digits.as_chunks() else { return None };
    let digit = |byte: u8| char::from(byte).to_digit(16);
    pairs.iter().map(|&[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8)).collect()
}

/// A decimal number, which saturates as a parameter does. Nothing at all is 0.
pub(crate) fn number(digits: &[u8]) -> Option<u16> {
    let number = digits.iter().try_fold(0_u32, |number, &byte| {
        byte.is_ascii_digit().then(|| (number * 10 + u32::from(byte - b'0')).min(u16::MAX.into()))
    });
    number.map(|number| number as u16)
}

/// The pieces of `text` between the `separator`s.
pub(crate) fn fields(text: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> + Clone {
    text.split(move |&byte| byte == separator)
}

/// What comes before the first `separator`, and what after. With none, the second is empty.
pub(crate) fn split(text: &[u8], separator: u8) -> (&[u8], &[u8]) {
    match text.iter().position(|&byte| byte == separator) {
        Some(at) => (&text[..at], &text[at + 1..]),
        None => (text, &[]),
    }
}

/// A number that has digits.
pub(crate) fn given_number(digits: &[u8]) -> Option<u16> {
    number(digits).filter(|_| !digits.is_empty())
}
