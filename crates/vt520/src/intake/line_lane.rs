//! The lane for floods of plain lines, as from `cat`.
//!
//! A line with a whole page of others after it in the same feed will scroll off before anyone can
//! see it. So it goes straight to the history.

use core::iter;

use memchr::memrchr_iter;

use crate::emulator::Emulator;
use crate::syntax::scan::{plain_lines_len, printable_len};

/// With fewer bytes than this at hand the lane is not worth a try. It is also how far apart the
/// tries are.
pub(super) const FEWEST_BYTES: usize = 512;
/// The first try comes after this many bytes of common things, so that a stream which keeps leaving
/// the lanes does not pay for one each time.
pub(super) const LEAD_BYTES: usize = 128;

/// Prints the lines at the start of `bytes` that will scroll off, and gives what follows them. The
/// other lanes must go on with that. `next_try` becomes the number of bytes that are left when it
/// is worth calling this again.
#[inline(never)]
pub(super) fn read<'a>(emulator: &mut Emulator, bytes: &'a [u8], next_try: &mut usize) -> &'a [u8] {
    let len =
        if emulator.page.can_print_past_page(&emulator.setup) { plain_lines_len(bytes) } else { 0 };
    *next_try = bytes.len() - len.max(FEWEST_BYTES);
    let staying = emulator.page.screens().active.size().rows - 1;
    let Some(last) = memrchr_iter(b'\n', &bytes[..len]).nth(staying) else { return bytes };
    let (mut rest, after) = (bytes, &bytes[last + 1..]);
    emulator.page.print_past_page(iter::from_fn(|| {
        let line = &rest[..(rest.len() > after.len()).then(|| printable_len(rest))?];
        rest = &rest[line.len() + b"\r\n".len()..];
        Some(line)
    }));
    after
}
