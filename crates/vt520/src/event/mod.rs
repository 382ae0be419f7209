//! What the terminal tells the embedder.

mod pointer_shape;
mod queue;
mod saving;
mod screen;
mod window;

pub use pointer_shape::PointerShape;
pub(crate) use queue::Events;
pub use screen::{Saver, SmoothScroll};
pub use window::{WindowRequest, WindowState};

use alloc::string::String;
use alloc::vec::Vec;

use crate::geometry::{Position, Size};
use crate::syntax::SequenceName;

/// Something that the embedder may want to act on. Any event can be ignored.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// BEL, unless [`Setting::WarningBellVolume`](crate::Setting::WarningBellVolume) is off. That
    /// setting also says how loud it is.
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
    /// The shell's directory. From OSC 7 it should be a `file:` URL, but is as the host gave it.
    /// The paths that other strings give are made into such a URL.
    WorkingDirectory(String),
    /// OSC 9, 99 or 777: show a notification.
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
    /// The keyboard's [lights](crate::Terminal::leds) changed. The lowest bit is the first light.
    Leds(u8),
    /// Data for the printer: the host's own bytes in printer controller mode, and otherwise lines
    /// of text in UTF-8. One job may come as several events.
    Print(Vec<u8>),
    /// An OSC, DCS or APC string that the terminal does not know, such as a picture while
    /// pictures are off. OSC 99 and 633, and the directories in OSC 9 and 1337, come like this too,
    /// besides what the terminal does with them.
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
    /// What the user typed has come within eight columns of the right margin. This bell rings only
    /// while [`Setting::MarginBellVolume`](crate::Setting::MarginBellVolume) is on.
    MarginBell,
    /// A key should click. Keys click only once the host or the embedder has switched
    /// [`Setting::KeyClickVolume`](crate::Setting::KeyClickVolume) on.
    KeyClick,
    /// DECES: the host asks for its session to become the active one, which has the keyboard.
    SessionEnabled,
    /// OSC 22: give the mouse pointer this shape. With `None` the shape is your choice again.
    PointerShape(Option<PointerShape>),
    /// OSC 133 or 633: the shell has run a command, and that has ended.
    /// [`Terminal::commands`](crate::Terminal::commands) has its output.
    #[non_exhaustive]
    CommandFinished {
        /// What was typed. It is empty if the shell does not tell.
        command: String,
        /// The exit status, if the shell gave one.
        exit_status: Option<u8>,
    },
    /// A sequence or a string that you [watch](crate::Terminal::watch) is about to act.
    #[non_exhaustive]
    Sequence {
        /// What it is.
        name: SequenceName,
        /// Those of a CSI or a DCS, which has at least one. Each is followed by its sub-parameters,
        /// and an omitted one is 0.
        parameters: Vec<Vec<u16>>,
        /// What follows the name in a string, and the semicolon of an OSC.
        data: Vec<u8>,
    },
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
    /// It has failed. Without a figure, the last one stands.
    Failed(Option<u8>),
    /// It is running, and nobody knows for how long.
    Indeterminate,
    /// It is paused. Without a figure, the last one stands.
    Paused(Option<u8>),
}
