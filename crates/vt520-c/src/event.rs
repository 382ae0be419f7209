//! Events, as one flat structure, and the answer to a request for the clipboard.

use std::collections::VecDeque;
use std::ffi::c_char;

use vt520::{Clipboard, ClipboardRequest, Event, Permission, Progress, StringKind, WindowRequest};

use crate::boundary::{self, Failure, Growable, Slot, codes, guard_or_nothing};
use crate::boundary::{required, vt520_status};
use crate::terminal::vt520_terminal;

const VT520_EVENT_BELL: u32 = 1;
const VT520_EVENT_MARGIN_BELL: u32 = 2;
const VT520_EVENT_KEY_CLICK: u32 = 3;
const VT520_EVENT_SOUND: u32 = 4;
const VT520_EVENT_TITLE: u32 = 5;
const VT520_EVENT_ICON_NAME: u32 = 6;
const VT520_EVENT_WORKING_DIRECTORY: u32 = 7;
const VT520_EVENT_RESIZED: u32 = 8;
const VT520_EVENT_STATUS_LINE: u32 = 9;
const VT520_EVENT_WINDOW: u32 = 10;
const VT520_EVENT_PALETTE_CHANGED: u32 = 11;
const VT520_EVENT_POINTER_SHAPE: u32 = 12;
const VT520_EVENT_SET_CLIPBOARD: u32 = 13;
const VT520_EVENT_READ_CLIPBOARD: u32 = 14;
const VT520_EVENT_NOTIFICATION: u32 = 15;
const VT520_EVENT_PROGRESS: u32 = 16;
const VT520_EVENT_COMMAND_FINISHED: u32 = 17;
const VT520_EVENT_LEDS: u32 = 18;
const VT520_EVENT_PRINT: u32 = 19;
const VT520_EVENT_UNKNOWN_STRING: u32 = 20;
const VT520_EVENT_SESSION_ENABLED: u32 = 21;
const VT520_EVENT_REPLIES_DROPPED: u32 = 22;
const VT520_EVENT_EVENTS_DROPPED: u32 = 23;

const VT520_WINDOW_ICONIFY: u32 = 1;
const VT520_WINDOW_MOVE: u32 = 2;
const VT520_WINDOW_RAISE: u32 = 3;
const VT520_WINDOW_LOWER: u32 = 4;
const VT520_WINDOW_REFRESH: u32 = 5;
const VT520_WINDOW_MAXIMIZE: u32 = 6;
const VT520_WINDOW_FULLSCREEN: u32 = 7;

const VT520_PROGRESS_NONE: u32 = 0;
const VT520_PROGRESS_RUNNING: u32 = 1;
const VT520_PROGRESS_FAILED: u32 = 2;
const VT520_PROGRESS_INDETERMINATE: u32 = 3;
const VT520_PROGRESS_PAUSED: u32 = 4;

codes!(CLIPBOARDS: Clipboard, "clipboard" {
    VT520_CLIPBOARD_STANDARD = 0 => Clipboard::Standard,
    VT520_CLIPBOARD_PRIMARY = 1 => Clipboard::Primary,
});

codes!(INTRODUCERS: StringKind, "introducer" {
    VT520_INTRODUCER_OSC = 1 => StringKind::Osc,
    VT520_INTRODUCER_DCS = 2 => StringKind::Dcs,
    VT520_INTRODUCER_APC = 3 => StringKind::Apc,
});

/// How many requests for the clipboard can wait for an answer. The core has the same limit, and
/// ignores the answer to an older one.
const OPEN_REQUESTS: usize = 16;

/// Copying a text up to this long is faster than making room for a NUL after it.
const SHORT_TEXT: usize = 1024;

#[repr(C)]
pub struct vt520_event {
    size: usize,
    kind: u32,
    detail: u32,
    text: *const c_char,
    text_len: usize,
    heading: *const c_char,
    cols: usize,
    rows: usize,
    request: u64,
    value: i32,
    x: i32,
    y: i32,
    note: u32,
    volume: u32,
    duration: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and raw pointers.
unsafe impl Growable for vt520_event {}

impl vt520_event {
    fn set_window_request(&mut self, request: WindowRequest) -> Option<()> {
        (self.detail, self.value, self.x, self.y) = match request {
            WindowRequest::Iconify(on) => (VT520_WINDOW_ICONIFY, on.into(), 0, 0),
            WindowRequest::Move(x, y) => (VT520_WINDOW_MOVE, 0, x, y),
            WindowRequest::Raise => (VT520_WINDOW_RAISE, 0, 0, 0),
            WindowRequest::Lower => (VT520_WINDOW_LOWER, 0, 0, 0),
            WindowRequest::Refresh => (VT520_WINDOW_REFRESH, 0, 0, 0),
            WindowRequest::Maximize { horizontally, vertically, .. } => {
                (VT520_WINDOW_MAXIMIZE, 0, horizontally.into(), vertically.into())
            }
            WindowRequest::Fullscreen(on) => (VT520_WINDOW_FULLSCREEN, on.into(), 0, 0),
            _ => return None,
        };
        Some(())
    }

    fn set_progress(&mut self, progress: Progress) -> Option<()> {
        let (state, percent) = match progress {
            Progress::None => (VT520_PROGRESS_NONE, None),
            Progress::Running(percent) => (VT520_PROGRESS_RUNNING, Some(percent)),
            Progress::Failed(percent) => (VT520_PROGRESS_FAILED, percent),
            Progress::Indeterminate => (VT520_PROGRESS_INDETERMINATE, None),
            Progress::Paused(percent) => (VT520_PROGRESS_PAUSED, percent),
            _ => return None,
        };
        (self.detail, self.value) = (state, percent.map_or(-1, i32::from));
        Some(())
    }
}

/// What the events that C has polled still refer to.
#[derive(Clone, Default)]
pub struct Polled {
    /// The texts of the last event, each with a NUL.
    text: Vec<u8>,
    heading: Vec<u8>,
    /// The requests for the clipboard that have had no answer, with the numbers that C knows.
    requests: VecDeque<(u64, ClipboardRequest)>,
    last_request: u64,
}

impl Polled {
    /// The event for C, unless the header has no kind for it yet.
    #[inline]
    fn translate(&mut self, event: Event) -> Option<vt520_event> {
        let mut out = vt520_event::zeroed();
        out.heading = c"".as_ptr();
        let (kind, text): (u32, Vec<u8>) = match event {
            Event::Bell => (VT520_EVENT_BELL, Vec::new()),
            Event::MarginBell => (VT520_EVENT_MARGIN_BELL, Vec::new()),
            Event::KeyClick => (VT520_EVENT_KEY_CLICK, Vec::new()),
            Event::PaletteChanged => (VT520_EVENT_PALETTE_CHANGED, Vec::new()),
            Event::SessionEnabled => (VT520_EVENT_SESSION_ENABLED, Vec::new()),
            Event::RepliesDropped => (VT520_EVENT_REPLIES_DROPPED, Vec::new()),
            Event::EventsDropped => (VT520_EVENT_EVENTS_DROPPED, Vec::new()),
            Event::Title(title) => (VT520_EVENT_TITLE, title.into()),
            Event::IconName(name) => (VT520_EVENT_ICON_NAME, name.into()),
            Event::WorkingDirectory(url) => (VT520_EVENT_WORKING_DIRECTORY, url.into()),
            Event::Print(bytes) => (VT520_EVENT_PRINT, bytes),
            Event::PointerShape(shape) => {
                (VT520_EVENT_POINTER_SHAPE, shape.map_or("", |shape| shape.name()).into())
            }
            Event::Sound { volume, duration, note, .. } => {
                (out.volume, out.duration) = (volume.into(), duration.into());
                out.note = note.into();
                (VT520_EVENT_SOUND, Vec::new())
            }
            Event::Resized(size) => {
                (out.cols, out.rows) = (size.cols, size.rows);
                (VT520_EVENT_RESIZED, Vec::new())
            }
            Event::StatusLine(is_shown) => {
                out.value = is_shown.into();
                (VT520_EVENT_STATUS_LINE, Vec::new())
            }
            Event::Leds(lights) => {
                out.value = lights.into();
                (VT520_EVENT_LEDS, Vec::new())
            }
            Event::Window(request) => {
                out.set_window_request(request)?;
                (VT520_EVENT_WINDOW, Vec::new())
            }
            Event::Progress(progress) => {
                out.set_progress(progress)?;
                (VT520_EVENT_PROGRESS, Vec::new())
            }
            Event::SetClipboard(clipboard, text) => {
                out.detail = CLIPBOARDS.encode(clipboard);
                (VT520_EVENT_SET_CLIPBOARD, text.into())
            }
            Event::ReadClipboard(request) => {
                out.detail = CLIPBOARDS.encode(request.clipboard());
                out.request = self.keep_request(request);
                (VT520_EVENT_READ_CLIPBOARD, Vec::new())
            }
            Event::Notification { title, body, .. } => {
                out.heading = lend(&mut self.heading, title.into());
                (VT520_EVENT_NOTIFICATION, body.into())
            }
            Event::CommandFinished { command, exit_status, .. } => {
                out.value = exit_status.map_or(-1, i32::from);
                (VT520_EVENT_COMMAND_FINISHED, command.into())
            }
            Event::UnknownString { kind, body, cursor, .. } => {
                out.detail = INTRODUCERS.encode(kind);
                (out.x, out.y) = (cursor.col as i32, cursor.row as i32);
                (VT520_EVENT_UNKNOWN_STRING, body)
            }
            _ => return None,
        };
        (out.kind, out.text_len) = (kind, text.len());
        out.text = lend(&mut self.text, text);
        Some(out)
    }

    fn keep_request(&mut self, request: ClipboardRequest) -> u64 {
        if self.requests.len() == OPEN_REQUESTS {
            self.requests.pop_front();
        }
        self.last_request += 1;
        self.requests.push_back((self.last_request, request));
        self.last_request
    }

    fn take_request(&mut self, number: u64) -> Option<ClipboardRequest> {
        let index = self.requests.iter().position(|&(own, _)| own == number)?;
        self.requests.remove(index).map(|(_, request)| request)
    }
}

/// Keeps `text` in `buffer`, as a C string.
#[inline]
fn lend(buffer: &mut Vec<u8>, text: Vec<u8>) -> *const c_char {
    if text.is_empty() {
        return c"".as_ptr();
    }
    if text.len() < buffer.capacity() && buffer.capacity() <= SHORT_TEXT {
        buffer.clear();
        buffer.extend_from_slice(&text);
    } else {
        *buffer = text;
        buffer.reserve_exact(1);
    }
    buffer.push(0);
    buffer.as_ptr().cast()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_poll_event(
    term: Option<&mut vt520_terminal>,
    event: *mut vt520_event,
) -> vt520_status {
    guard_or_nothing(|| {
        let vt520_terminal { core, polled } = required(term, "term")?;
        // SAFETY: The header asks for a structure of its `size`.
        let slot = unsafe { Slot::new(event, "event") }?;
        while let Some(event) = core.poll_event() {
            if let Some(translated) = polled.translate(event) {
                slot.fill(translated);
                return Ok(true);
            }
        }
        Ok(false)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_answer_clipboard(
    term: Option<&mut vt520_terminal>,
    request: u64,
    text: *const c_char,
    len: usize,
) -> vt520_status {
    guard_or_nothing(|| {
        let vt520_terminal { core, polled } = required(term, "term")?;
        // SAFETY: The header asks for `len` bytes.
        let text = unsafe { boundary::text(text, len) }?;
        if !(1..=polled.last_request).contains(&request) {
            return Err(Failure::value(format_args!("no event had the request {request}")));
        }
        let open = polled.take_request(request).filter(|_| core.allows(Permission::ClipboardRead));
        Ok(open.map(|open| core.answer_clipboard(open, text)).is_some())
    })
}
