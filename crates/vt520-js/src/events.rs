//! Events, as objects with a `type`.

use alloc::string::ToString;
use alloc::vec::Vec;

use vt520::{ClipboardRequest, Event, Permission, PointerShape, Progress, WindowRequest};

use crate::give::{self, object};
use crate::{Handle, take};

/// How many requests for the clipboard can wait for an answer. The core has the same limit, and
/// ignores the answer to an older one.
const WAITING_REQUESTS: usize = 16;

/// The unanswered requests for the clipboard, by the numbers that JavaScript knows.
#[derive(Default)]
pub struct Requests {
    waiting: Vec<(u64, ClipboardRequest)>,
    made: u64,
}

impl Requests {
    fn keep(&mut self, request: ClipboardRequest) -> u64 {
        if self.waiting.len() == WAITING_REQUESTS {
            self.waiting.remove(0);
        }
        self.made += 1;
        self.waiting.push((self.made, request));
        self.made
    }
}

pub fn answer_clipboard(Handle { term, requests, .. }: &mut Handle) -> bool {
    let number = take::number() as u64;
    let index = requests.waiting.iter().position(|&(own, _)| own == number);
    let request = index.map(|index| requests.waiting.remove(index).1);
    let request = request.filter(|_| term.allows(Permission::ClipboardRead));
    request.map(|request| term.answer_clipboard(request, &take::text())).is_some()
}

pub fn take_events(Handle { term, requests, .. }: &mut Handle) {
    let events = core::iter::from_fn(|| term.poll_event());
    give::list(events.filter_map(|event| give_event(&event, requests)));
}

/// Gives nothing for an event that the package does not know yet.
fn give_event(event: &Event, requests: &mut Requests) -> Option<()> {
    match event {
        Event::Bell => object! { type: "bell" },
        Event::MarginBell => object! { type: "marginBell" },
        Event::KeyClick => object! { type: "keyClick" },
        Event::PaletteChanged => object! { type: "paletteChanged" },
        Event::SessionEnabled => object! { type: "sessionEnabled" },
        Event::RepliesDropped => object! { type: "repliesDropped" },
        Event::EventsDropped => object! { type: "eventsDropped" },
        Event::Title(title) => object! { type: "title", title: title },
        Event::IconName(name) => object! { type: "iconName", name: name },
        Event::WorkingDirectory(url) => object! { type: "workingDirectory", url: url },
        Event::Resized(size) => object! { type: "resized", cols: size.cols, rows: size.rows },
        Event::StatusLine(shown) => object! { type: "statusLine", shown: shown },
        Event::Leds(leds) => object! { type: "leds", leds: leds },
        Event::Print(data) => object! { type: "print", data: data },
        Event::PointerShape(shape) => {
            object! { type: "pointerShape", shape: shape.map(PointerShape::name) }
        }
        Event::SetClipboard(clipboard, text) => {
            object! { type: "setClipboard", clipboard: clipboard, text: text }
        }
        Event::ReadClipboard(request) => object! {
            type: "readClipboard", clipboard: request.clipboard(), request: requests.keep(*request),
        },
        Event::Notification { title, body, .. } => {
            object! { type: "notification", title: title, body: body }
        }
        Event::Sound { volume, duration, note, .. } => object! {
            type: "sound",
            volume: volume,
            milliseconds: f64::from(*duration) * 1000.0 / 32.0,
            note: note,
        },
        Event::UnknownString { kind, body, cursor, .. } => {
            object! { type: "unknownString", kind: kind, body: body, cursor: cursor }
        }
        Event::CommandFinished { command, exit_status, .. } => {
            object! { type: "commandFinished", command: command, exitStatus: exit_status }
        }
        Event::Sequence { name, parameters, data, .. } => object! {
            type: "sequence", name: name.to_string(), parameters: parameters[..], data: data,
        },
        Event::Progress(progress) => give_progress(*progress)?,
        Event::Window(request) => give_window_request(*request)?,
        _ => return None,
    }
    Some(())
}

fn give_progress(progress: Progress) -> Option<()> {
    let (state, percent) = match progress {
        Progress::None => ("none", None),
        Progress::Running(percent) => ("running", Some(percent)),
        Progress::Failed(percent) => ("failed", percent),
        Progress::Indeterminate => ("indeterminate", None),
        Progress::Paused(percent) => ("paused", percent),
        _ => return None,
    };
    object! { type: "progress", state: state, percent: percent }
    Some(())
}

fn give_window_request(request: WindowRequest) -> Option<()> {
    match request {
        WindowRequest::Raise => object! { type: "window", action: "raise" },
        WindowRequest::Lower => object! { type: "window", action: "lower" },
        WindowRequest::Refresh => object! { type: "window", action: "refresh" },
        WindowRequest::Iconify(on) => object! { type: "window", action: "iconify", on: on },
        WindowRequest::Fullscreen(on) => object! { type: "window", action: "fullscreen", on: on },
        WindowRequest::Move(x, y) => object! { type: "window", action: "move", x: x, y: y },
        WindowRequest::Maximize { horizontally, vertically, .. } => object! {
            type: "window", action: "maximize", horizontally: horizontally, vertically: vertically,
        },
        _ => return None,
    }
    Some(())
}
