//! Snapshots: the whole of a terminal as bytes, and back. `docs/snapshots.md` has the format.
//!
//! This floor frames the parts and puts them in order. Each part is written by its own type, as
//! `saving` describes.

mod error;
mod format_1;
mod load;
mod save;
mod section;

pub use error::SnapshotError;
pub(crate) use load::Loader;
pub(crate) use save::save;

use alloc::boxed::Box;

use crate::emulator::Emulator;
use crate::intake::Intake;

/// What a snapshot holds.
#[derive(Clone, Debug)]
pub(crate) struct Contents {
    pub emulator: Box<Emulator>,
    pub intake: Box<Intake>,
    pub anchors_made: u64,
}
