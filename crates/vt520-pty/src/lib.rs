//! A child process on a pseudo-terminal, pumped into a [`vt520::Terminal`]. Unix only.
//!
//! You pump a [`Session`] in your own loop, or a [`Pump`] does on a thread.
//!
//! ```
//! use std::time::Duration;
//! use vt520::{Config, Extent, Terminal};
//! use vt520_pty::{Command, Pumped, Session};
//!
//! let terminal = Terminal::new(Config::new(20, 1))?;
//! let mut session = Session::spawn(terminal, Command::new("printf").args(["hello"]))?;
//! while !matches!(session.pump(Duration::from_secs(1))?, Pumped::Ended(_)) {}
//! assert_eq!(session.terminal().export_text(Extent::Screen), "hello\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod child;
mod command;
mod environment;
mod frame_timer;
mod input;
mod line;
mod output;
mod pictures;
mod pump;
mod session;
mod signals;

pub use command::Command;
pub use frame_timer::FrameTimer;
pub use pictures::serve_picture;
pub use pump::{Pump, TerminalGuard};
pub use session::{Pumped, Session};

/// Runs the examples of the embedding guide.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/embedding.md")]
struct EmbeddingGuide;

/// Runs the examples of the page on reading.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/reading.md")]
struct ReadingGuide;

/// Runs the examples of the page on snapshots.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/snapshots.md")]
struct SnapshotGuide;

/// Runs the example of the README.
#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
struct Readme;
