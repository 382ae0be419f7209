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

mod charset;
mod color;
mod config;
mod control;
mod dispatch;
mod emulator;
mod error;
mod event;
mod geometry;
mod grid;
mod input;
mod intake;
mod limits;
mod mode;
mod permission;
mod report;
mod setting;
mod style;
mod terminal;
mod text;
mod unicode;
mod view;

pub use charset::SoftGlyph;
pub use color::{ColorSlot, Palette, Rgb};
pub use config::{Checksum, Config, Encoding, Profile};
pub use error::Error;
pub use event::{
    Clipboard, ClipboardRequest, Event, Progress, StringKind, WindowRequest, WindowState,
};
pub use geometry::{PixelSize, Point, Position, Size};
pub use grid::{Anchor, HistoryLimit, LineSize, Link, Lost, MarkKind};
pub use input::{
    Key, KeyAction, KeyEvent, Keypad, MediaKey, ModifierKey, Modifiers, MouseAction, MouseButton,
    MouseEvent,
};
pub use mode::Mode;
pub use permission::Permission;
pub use setting::Setting;
pub use style::{Color, Style, Underline};
pub use terminal::Terminal;
pub use view::{
    Cell, Colors, Cursor, CursorShape, Damage, Extent, Row, Run, Scroll, ScrollDamage, Search,
    SelectionKind, Viewport,
};
