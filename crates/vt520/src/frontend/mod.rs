//! What every frontend needs, free of any toolkit.
//!
//! | To | Use |
//! | --- | --- |
//! | draw only whole frames, and know how long to sleep | [`Pacer`], and [`Blink`] |
//! | send what the user types | [`type_key`], [`type_text`] and [`paste`] |
//! | report the mouse, or select, scroll and follow links with it | [`Mouse`] |
//! | follow the size of a window | [`fit`] |
//! | run a find bar | [`Finder`] |
//! | move through the text and select with the keyboard | [`ViCursor`] |
//!
//! None of these borrows the terminal or reads a clock. Each call that needs them takes the
//! terminal, and the time `now` since any moment that you choose and then keep to.
//!
//! ```
//! use std::time::Instant;
//! use vt520::frontend::Pacer;
//! use vt520::{Config, Terminal};
//!
//! let (mut term, start) = (Terminal::new(Config::new(80, 24))?, Instant::now());
//! let mut pacer = Pacer::new(&mut term, start.elapsed());
//! pacer.feed(&mut term, b"whole", start.elapsed());
//! pacer.feed(&mut term, b"\x1b[?2026h\x1b[2Jhalf", start.elapsed());
//! assert_eq!(pacer.frame().viewport().row(0).unwrap().text(), "whole");
//! # Ok::<(), vt520::Error>(())
//! ```

mod blink;
mod compactor;
mod finder;
mod frame_timer;
mod links;
mod mouse;
mod pacer;
mod place;
mod size;
mod typing;
mod vi_cursor;

pub use blink::Blink;
pub use finder::{FindStatus, Finder};
pub use frame_timer::FrameTimer;
pub use links::is_safe_link;
pub use mouse::{Gesture, Mouse};
pub use pacer::Pacer;
pub use size::{fit, screen_size};
pub use typing::{paste, type_key, type_text};
pub use vi_cursor::ViCursor;

pub use crate::view::{OwnedCell, ViMotion};
