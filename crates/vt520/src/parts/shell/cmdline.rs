//! The command as the shell itself gives it, in kitty's options `cmdline` and `cmdline_url` and in
//! VS Code's mark `E`.

use alloc::string::String;
use alloc::vec::Vec;

use crate::limits;
use crate::syntax::{ESC, Encoding};
use crate::text::{from_hex, split};

/// The most bytes that either option takes for one byte of the command, as in `$'\303'`.
const LONGEST_ESCAPE: usize = 8;

/// The command among the `arguments` of OSC 133 `C`.
pub(super) fn named_command(mut arguments: &[u8], encoding: Encoding) -> Option<String> {
    arguments = &arguments[..arguments.len().min(LONGEST_ESCAPE * limits::COMMAND_BYTES)];
    let bytes = loop {
        if arguments.is_empty() {
            return None;
        }
        let (option, rest) = split(arguments, b';');
        if let Some(quoted) = arguments.strip_prefix(b"cmdline=") {
            // Its semicolons are the command's own.
            break unquoted(quoted);
        } else if let Some(encoded) = option.strip_prefix(b"cmdline_url=") {
            break percent_decoded(encoded);
        }
        arguments = rest;
    };
    Some(command_text(&bytes, encoding))
}

/// The text of a command, which has no controls but line feeds and tabs.
pub(super) fn command_text(bytes: &[u8], encoding: Encoding) -> String {
    let mut text = String::new();
    for piece in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\t')) {
        text.push_str(&encoding.decode(piece));
        text.extend(
            piece.last().filter(|byte| matches!(byte, b'\n' | b'\t')).map(|&byte| char::from(byte)),
        );
    }
    text
}

/// The first `most` bytes that `text` stands for, where `\xAB` is a byte and `\\` a backslash.
pub(super) fn hex_unescaped(mut text: &[u8], most: usize) -> Vec<u8> {
    let next = || {
        let (byte, len) = match *text {
            [b'\\', b'\\', ..] => (b'\\', 2),
            [b'\\', b'x', high, low, ..] => {
                from_hex(&[high, low]).map_or((b'\\', 1), |bytes| (bytes[0], 4))
            }
            _ => (*text.first()?, 1),
        };
        text = &text[len..];
        Some(byte)
    };
    core::iter::from_fn(next).take(most).collect()
}

/// `text` with a byte for each `%` and two hex digits.
fn percent_decoded(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(&byte) = text.split_off_first() {
        match text.get(..2).filter(|_| byte == b'%').and_then(from_hex) {
            Some(decoded) => {
                bytes.extend(decoded);
                text = &text[2..];
            }
            None => bytes.push(byte),
        }
    }
    bytes
}

/// `text` without the quoting that `printf %q` gives it in bash and zsh.
fn unquoted(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(&byte) = text.split_off_first() {
        match byte {
            b'\\' => bytes.extend(text.split_off_first()),
            b'\'' => {
                let literal;
                (literal, text) = split(text, b'\'');
                bytes.extend(literal);
            }
            b'$' if text.starts_with(b"'") => {
                text = &text[1..];
                while let Some(&byte) = text.split_off_first().filter(|&&byte| byte != b'\'') {
                    bytes.extend(if byte == b'\\' { escaped(&mut text) } else { Some(byte) });
                }
            }
            _ => bytes.push(byte),
        }
    }
    bytes
}

/// Reads what follows a backslash inside `$'...'`.
fn escaped(text: &mut &[u8]) -> Option<u8> {
    let number = |text: &mut &[u8], radix: u32, most: usize| {
        let digits = text.iter().take(most).map_while(|&byte| char::from(byte).to_digit(radix));
        let (len, value) =
            digits.fold((0, 0), |(len, value), digit| (len + 1, value * radix + digit));
        *text = &text[len..];
        value as u8
    };
    if text.first()?.is_ascii_digit() && text[0] < b'8' {
        return Some(number(text, 8, 3));
    }
    Some(match *text.split_off_first()? {
        b'x' => number(text, 16, 2),
        b'n' => b'\n',
        b't' => b'\t',
        // All other controls are left out in the end, so it does not matter which this is.
        b'a' | b'b' | b'e' | b'E' | b'f' | b'r' | b'v' => ESC,
        other => other,
    })
}
