//! Telling one of iTerm2's inline pictures from its start: `1337;File=`, keys, and a colon.
//!
//! The same string without `inline=1` is a download, which is collected like any other.

use crate::limits;
use crate::text::fields;

const START: &[u8] = b"1337;File=";

/// Whether a file with these `keys` is to be shown.
pub(crate) fn is_inline(keys: &[u8]) -> bool {
    fields(keys, b';').any(|key| key == b"inline=1")
}

/// The keys and the data so far, if the `body` of an OSC string is an inline picture.
pub(crate) fn split_inline_picture(body: &[u8]) -> Option<(&[u8], &[u8])> {
    let head = body[..body.len().min(limits::INLINE_HEAD_BYTES)].strip_prefix(START)?;
    let keys = &head[..memchr::memchr(b':', head)?];
    is_inline(keys).then(|| (keys, &body[START.len() + keys.len() + 1..]))
}

/// Whether more bytes could make an inline picture of this `body`.
pub(super) fn may_become_inline_picture(body: &[u8]) -> bool {
    body.iter().zip(START).all(|(own, wanted)| own == wanted)
        && body.len() < limits::INLINE_HEAD_BYTES
        && memchr::memchr(b':', body).is_none()
}
