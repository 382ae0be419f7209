//! A headless terminal emulator core that conforms to DEC's VT520 and speaks today's xterm.
//!
//! Bytes go in, and a screen, replies and events come out. There is no window, PTY, thread or
//! clock. Start with [`Config`] and [`Terminal`].
//!
//! ```
//! use vt520::{Config, Event, Terminal};
//!
//! let mut term = Terminal::new(Config::new(80, 24))?;
//! term.feed(b"\x1b]2;hello\x07\x1b[1mBold\x1b[m plain\x1b[6n");
//! assert_eq!(term.take_replies(), b"\x1b[1;11R");
//! assert_eq!(term.poll_event(), Some(Event::Title("hello".into())));
//! let row = term.viewport().row(0).unwrap();
//! let run = row.runs().next().unwrap();
//! assert_eq!((run.to_string().as_str(), run.style().is_bold()), ("Bold", true));
//! # Ok::<(), vt520::Error>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod base64_text;
mod charset;
mod color;
mod config;
mod dispatch;
mod emulator;
mod error;
mod event;
pub mod frontend;
mod geometry;
mod grid;
mod input;
mod intake;
mod key;
mod level;
mod limits;
mod mode;
mod order;
mod parts;
mod picture;
mod report;
mod saving;
mod setting;
mod signal;
mod snapshot;
mod style;
mod syntax;
mod terminal;
mod text;
mod unicode;
mod view;

pub use charset::SoftGlyph;
pub use color::{ColorSlot, Palette};
pub use config::{Checksum, Config, Permission, Profile};
pub use error::Error;
pub use event::{
    Clipboard, ClipboardRequest, Event, PointerShape, Progress, Saver, SmoothScroll, StringKind,
    WindowRequest, WindowState,
};
pub use geometry::{PixelRect, PixelSize, Point, Position, Size};
pub use grid::{Anchor, HistoryLimit, LineSize, Link, Lost, MarkKind, SelectionKind};
pub use input::{KeyAction, KeyEvent, Modifiers, MouseAction, MouseButton, MouseEvent};
pub use intake::{Fed, Stop};
pub use key::{Key, Keypad, MediaKey, ModifierKey};
pub use mode::Mode;
pub use picture::{Picture, PictureRequest, PictureSource};
pub use setting::{CursorShape, Setting, StatusLine};
pub use snapshot::SnapshotError;
pub use style::{Color, Rgb, Style, Underline};
pub use syntax::{Encoding, SequenceName};
pub use terminal::{Restorer, Terminal};
#[cfg(feature = "regex")]
pub use view::PatternError;
pub use view::{
    Cell, Colors, Cursor, Damage, Extent, Frame, Layer, LogicalLine, Motion, Row, Run, Scroll,
    ScrollDamage, Search, ShellCommand, Side, Tile, Url, Viewport, ZeroSymbol,
};
