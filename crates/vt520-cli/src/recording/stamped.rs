//! The binary recordings, in which each piece of output follows a stamp with its time and length.
//! All numbers are little-endian.
//!
//! | Recorder | Stamp |
//! | --- | --- |
//! | ttyrec | seconds, microseconds and length, of 4 bytes each |
//! | `script -r` of the BSDs and macOS | length and seconds, of 8 bytes each; microseconds and direction, of 4 |

use std::io::{self, BufRead, Read};
use std::ops::Range;
use std::time::Duration;

use vt520::Size;

use super::clock::Clock;
use super::{Kind, Sink, copy, known_size};
use crate::input;

/// The seconds of the years 1990 to 2059. Converters count from 0 instead.
const DATES: Range<u64> = 631_152_000..2_840_140_800;
/// A longer frame is no sign of a ttyrec, whose frames are seldom over 8 KiB.
const LONGEST_LIKELY_FRAME: u64 = 16 << 20;
const LONGEST_LIKELY_PAUSE: Duration = Duration::from_secs(365 * 24 * 60 * 60);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Ttyrec,
    BsdScript,
}

struct Stamp {
    time: Duration,
    len: u64,
    is_output: bool,
}

impl Layout {
    fn name(self) -> &'static str {
        match self {
            Self::Ttyrec => "ttyrec",
            Self::BsdScript => "typescript",
        }
    }

    fn stamp_len(self) -> usize {
        match self {
            Self::Ttyrec => 12,
            Self::BsdScript => 24,
        }
    }

    /// The stamp that `bytes` start with, if it is whole and possible.
    fn stamp(self, bytes: &[u8]) -> Option<Stamp> {
        let bytes = bytes.get(..self.stamp_len())?;
        let number = |at: Range<usize>| {
            bytes[at].iter().rfold(0, |number, &byte| number << 8 | u64::from(byte))
        };
        let (seconds, micros, len, direction) = match self {
            Self::Ttyrec => (number(0..4), number(4..8), number(8..12), b'o'.into()),
            Self::BsdScript => (number(8..16), number(16..20), number(0..8), number(20..24)),
        };
        // The directions are start, input, output and end.
        let direction = u8::try_from(direction).ok().filter(|letter| b"sioe".contains(letter))?;
        // A recorder that rounds can write a whole second of microseconds.
        (micros <= 1_000_000 && len < 1 << 31).then(|| Stamp {
            time: Duration::from_secs(seconds).saturating_add(Duration::from_micros(micros)),
            len,
            is_output: direction == b'o',
        })
    }

    /// A ttyrec has no field for the size, but termrec starts one with xterm's request to resize.
    pub fn size(self, head: &[u8]) -> Option<Size> {
        let first = head.get(self.stamp_len()..).filter(|_| self == Self::Ttyrec)?;
        let request =
            first.strip_prefix(b"\x1b%G").or(first.strip_prefix(b"\x1b%@")).unwrap_or(first);
        let numbers = request.strip_prefix(b"\x1b[8;")?.split(|&byte| byte == b't').next()?;
        let (rows, cols) = str::from_utf8(numbers).ok()?.split_once(';')?;
        known_size(cols.parse().ok()?, rows.parse().ok()?)
    }
}

pub fn detect(head: &[u8], asked: Option<Kind>) -> Option<Layout> {
    let start = Layout::BsdScript.stamp(head).filter(|_| head[20] == b's');
    let is_bsd_script = start.is_some_and(|stamp| stamp.len == 0 && is_date(stamp.time));
    match asked {
        None | Some(Kind::Typescript) if is_bsd_script => Some(Layout::BsdScript),
        None if is_ttyrec(head) => Some(Layout::Ttyrec),
        Some(Kind::Ttyrec) => Some(Layout::Ttyrec),
        _ => None,
    }
}

/// A ttyrec has no signature. Each stamp has NUL bytes, so plain text is never taken for one. But
/// output may be padded with NULs, so the stamps must also lead from one to the next.
fn is_ttyrec(head: &[u8]) -> bool {
    let (layout, mut rest, mut frames) = (Layout::Ttyrec, Some(head), 0);
    let Some(first) = layout.stamp(head) else { return false };
    let mut last = first.time;
    while let Some(bytes) = rest.filter(|bytes| bytes.len() >= layout.stamp_len()) {
        // Dates go backwards where the clock was set, or where files were joined.
        let follows = |time| if is_date(last) { is_date(time) } else { time >= last };
        let is_likely = |stamp: &Stamp| stamp.len <= LONGEST_LIKELY_FRAME && follows(stamp.time);
        let Some(stamp) = layout.stamp(bytes).filter(is_likely) else { break };
        frames += usize::from(stamp.len > 0);
        (last, rest) = (stamp.time, bytes.get(layout.stamp_len() + stamp.len as usize..));
    }
    // A first frame that is a date and then text counts for two more. Other binary files can start
    // as a stamp does, but go on with small numbers, whose bytes are unusual controls.
    let mut output = head[layout.stamp_len()..].iter().take(first.len.min(4) as usize);
    let starts_well = is_date(first.time) && !could_be_text(&head[..4]) && output.all(is_usual);
    let evidence = frames + 2 * usize::from(starts_well);
    // The stamps may lead exactly to the end, to something that is no stamp, or past the end.
    match rest {
        Some([]) => evidence >= 1,
        Some(bytes) if bytes.len() >= layout.stamp_len() => evidence >= 3,
        _ => frames >= 1 && evidence >= 2,
    }
}

fn is_date(time: Duration) -> bool {
    DATES.contains(&time.as_secs())
}

fn could_be_text(bytes: &[u8]) -> bool {
    input::byte_order_mark(bytes).is_some()
        || (str::from_utf8(bytes).is_ok() && bytes.iter().all(is_usual))
}

/// Whether programs often write this byte. Of the controls those are BEL to SI, and ESC.
fn is_usual(byte: &u8) -> bool {
    matches!(byte, 0x07..=0x0f | 0x1b | 0x20..)
}

/// Plays the frames, and gives a note if the last is cut short. Time starts at the first frame.
pub fn play(
    mut input: impl BufRead,
    layout: Layout,
    clock: &mut Clock,
    sink: &mut impl Sink,
) -> io::Result<Option<String>> {
    let (name, mut bytes, mut last, mut frame) = (layout.name(), Vec::new(), None, 0_u64);
    loop {
        frame += 1;
        let cut_short = || format!("the {name} stops in the middle of frame {frame}");
        bytes.clear();
        if !input::read_more(&mut input, &mut bytes, layout.stamp_len())? {
            return Ok(bytes.iter().any(|&byte| byte != 0).then(cut_short));
        }
        // A crash can leave zeros in a file.
        if bytes.iter().all(|&byte| byte == 0) && last.is_some() {
            continue;
        }
        let impossible = || {
            io::Error::other(format!(
                "frame {frame} of the {name} has an impossible time or length; \
                 --input raw reads the bytes as they are"
            ))
        };
        let stamp = layout.stamp(&bytes).ok_or_else(impossible)?;
        let before = last.replace(stamp.time).unwrap_or(stamp.time);
        clock.advance(stamp.time.saturating_sub(before));
        if clock.is_over() {
            return Ok(None);
        }
        let mut body = (&mut input).take(stamp.len);
        let count =
            if stamp.is_output { copy(body, sink)? } else { io::copy(&mut body, &mut io::sink())? };
        if count < stamp.len {
            // If the time is far off as well, these bytes were never a stamp. That happens when a
            // transfer has changed the file's line ends.
            let is_far_off = stamp.time.abs_diff(before) > LONGEST_LIKELY_PAUSE;
            return if is_far_off { Err(impossible()) } else { Ok(Some(cut_short())) };
        }
    }
}
