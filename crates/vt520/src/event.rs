//! What the terminal tells the embedder, and the queue in which that waits.

use alloc::collections::VecDeque;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use crate::{PixelSize, Position, Size, limits};

/// Something that the embedder may want to act on. Any event can be ignored.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// BEL.
    Bell,
    /// The title changed.
    Title(String),
    /// The icon name changed.
    IconName(String),
    /// The host changed the size of the screen or of the page. Fit the window to this size, and
    /// give the PTY [`Terminal::page_size`](crate::Terminal::page_size).
    Resized(Size),
    /// The status line appeared or disappeared. It is a row below the screen.
    StatusLine(bool),
    /// The host asks for something to be done to the window.
    Window(WindowRequest),
    /// The host changed the palette.
    PaletteChanged,
    /// OSC 52: put this text on a clipboard. Empty text clears it.
    SetClipboard(Clipboard, String),
    /// OSC 52: the host asks for a clipboard. Pass this to
    /// [`Terminal::answer_clipboard`](crate::Terminal::answer_clipboard), or drop it to refuse.
    ReadClipboard(ClipboardRequest),
    /// OSC 7: the shell's directory, as a `file:` URL.
    WorkingDirectory(String),
    /// OSC 9 or 777: show a notification.
    #[non_exhaustive]
    Notification {
        /// The heading, which may be empty.
        title: String,
        /// The message.
        body: String,
    },
    /// OSC 9;4: how far a task has come.
    Progress(Progress),
    /// DECPS: play a note, after those before it.
    #[non_exhaustive]
    Sound {
        /// From 0, which is silent, to 7.
        volume: u8,
        /// In 32nds of a second.
        duration: u16,
        /// In semitones, from 1 for C5 to 25 for C7. 0 is a rest.
        note: u8,
    },
    /// DECLL: the keyboard's lights changed. The lowest bit is the first light.
    Leds(u8),
    /// Data for the printer: the host's own bytes in printer controller mode, and otherwise lines
    /// of text in UTF-8. One job may come as several events.
    Print(Vec<u8>),
    /// An OSC, DCS or APC string that the terminal does not know, such as a picture.
    #[non_exhaustive]
    UnknownString {
        /// Which of the three it is.
        kind: StringKind,
        /// All that stood between the introducer and the terminator.
        body: Vec<u8>,
        /// Where the cursor was on the page.
        cursor: Position,
    },
    /// Replies were dropped, because too many were waiting to be taken.
    RepliesDropped,
    /// Older events were dropped, because too many were waiting to be polled.
    EventsDropped,
}

/// The introducer of a control string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StringKind {
    /// An operating system command.
    Osc,
    /// A device control string.
    Dcs,
    /// An application program command.
    Apc,
}

/// One of the places that hold copied text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Clipboard {
    /// The clipboard of explicit copying.
    Standard,
    /// X11's primary selection.
    Primary,
}

/// A host's wish to read a clipboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClipboardRequest {
    pub(crate) clipboard: Clipboard,
    /// How the reply names the clipboard.
    pub(crate) name: &'static str,
    pub(crate) ends_with_bell: bool,
    /// Names the reply's place among the others.
    pub(crate) ticket: u64,
}

impl ClipboardRequest {
    /// Which clipboard the host wants.
    pub fn clipboard(&self) -> Clipboard {
        self.clipboard
    }
}

/// The state of a task, with how many per cent of it are done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Progress {
    /// There is no task.
    None,
    /// It is running.
    Running(u8),
    /// It has failed.
    Failed(u8),
    /// It is running, and nobody knows for how long.
    Indeterminate,
    /// It is paused.
    Paused(u8),
}

/// A window operation that the host was permitted. The terminal's
/// [`WindowState`](crate::WindowState) already shows it as done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WindowRequest {
    /// Iconify the window, or bring it back.
    Iconify(bool),
    /// Move the top left corner to these pixels from the left and from the top.
    Move(i32, i32),
    /// Put the window above the others.
    Raise,
    /// Put the window below the others.
    Lower,
    /// Draw the window again.
    Refresh,
    /// Maximise the window in these directions. Neither means to restore it.
    #[non_exhaustive]
    Maximize {
        /// Fill the display's width.
        horizontally: bool,
        /// Fill the display's height.
        vertically: bool,
    },
    /// Enter or leave full screen.
    Fullscreen(bool),
}

/// What the terminal knows about its window, for reports and for the mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowState {
    /// The size of a cell. It starts as a VT520's, 10 by 16.
    pub cell: PixelSize,
    /// The size of the display that the window is on. It starts as 1920 by 1080.
    pub display: PixelSize,
    /// The window's top left corner, in pixels from the left and from the top of the display.
    pub position: (i32, i32),
    /// Whether the window is iconified.
    pub iconified: bool,
    /// Whether the window fills the display.
    pub fullscreen: bool,
}

impl Default for WindowState {
    fn default() -> Self {
        Self {
            cell: PixelSize::new(10, 16),
            display: PixelSize::new(1920, 1080),
            position: (0, 0),
            iconified: false,
            fullscreen: false,
        }
    }
}

impl Event {
    fn bytes(&self) -> usize {
        match self {
            Self::Title(text)
            | Self::IconName(text)
            | Self::WorkingDirectory(text)
            | Self::SetClipboard(_, text) => text.len(),
            Self::Notification { title, body } => title.len() + body.len(),
            Self::Print(body) | Self::UnknownString { body, .. } => body.len(),
            _ => 0,
        }
    }
}

/// The events that nobody has polled yet. When there are too many the oldest go.
#[derive(Clone, Debug, Default)]
pub(crate) struct Events {
    queue: VecDeque<Event>,
    bytes: usize,
    dropped: bool,
}

impl Events {
    pub fn push(&mut self, event: Event) {
        self.bytes += event.bytes();
        self.queue.push_back(event);
        self.trim();
    }

    /// Adds printer data. It tops up the newest event, so that the cut of the input does not show.
    pub fn print(&mut self, data: &[u8]) {
        for &byte in data {
            match self.queue.back_mut() {
                Some(Event::Print(job)) if job.len() < limits::PRINT_EVENT_BYTES => job.push(byte),
                _ => self.queue.push_back(Event::Print([byte].into())),
            }
        }
        self.bytes += data.len();
        self.trim();
    }

    pub fn pop(&mut self) -> Option<Event> {
        if mem::take(&mut self.dropped) {
            return Some(Event::EventsDropped);
        }
        self.queue.pop_front().inspect(|event| self.bytes -= event.bytes())
    }

    /// The newest event always stays, since the embedder may allow strings above the limit.
    fn trim(&mut self) {
        while self.queue.len() > limits::EVENTS
            || (self.bytes > limits::EVENT_BYTES && self.queue.len() > 1)
        {
            self.bytes -= self.queue.pop_front().map_or(0, |event| event.bytes());
            self.dropped = true;
        }
    }
}
