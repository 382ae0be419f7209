//! Saving a terminal to bytes, and restoring it.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::Terminal;
use super::frames::Changes;
use crate::config::Config;
use crate::snapshot::{self, Contents, Loader, SnapshotError};
use crate::view::{Frame, Viewport};

impl Terminal {
    /// The whole terminal as bytes, from which any later release on any machine can
    /// [`restore`](Self::restore) it. It can be taken at any point of the host's output.
    ///
    /// ```
    /// use vt520::{Config, Terminal};
    ///
    /// let config = Config::new(80, 24);
    /// let mut term = Terminal::new(config.clone())?;
    /// term.feed(b"a\x1b[3");
    ///
    /// let mut copy = Terminal::restore(&term.snapshot(), &config)?;
    /// copy.feed(b"1mred");
    /// assert_eq!(copy.viewport().row(0).unwrap().text(), "ared");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn snapshot(&self) -> Vec<u8> {
        let Self { emulator, intake, changes: _, anchors_made } = self;
        let mut shown = BTreeSet::new();
        shown.extend(Viewport::live(emulator).tiles().map(|tile| tile.picture().id()));
        snapshot::save(emulator, intake, *anchors_made, &shown)
    }

    /// The terminal that a [`snapshot`](Self::snapshot) was taken of. A [`Restorer`] does the same
    /// for bytes that arrive in pieces.
    ///
    /// A snapshot is not trusted. From `config` come the permissions, the answerback, the limits of
    /// the history and of strings, the quota of pictures, and whether iTerm2's pictures, kitty's
    /// notifications and evicted rows are wanted. What does not fit those is dropped. All else
    /// comes from the snapshot, also the size and the profile.
    ///
    /// Replies that were waiting are restored too, and they can be any bytes. If the snapshot is
    /// from a stranger, discard [`take_replies`](Self::take_replies) once.
    ///
    /// # Errors
    ///
    /// If `bytes` are not exactly one whole snapshot that this release can read.
    pub fn restore(bytes: &[u8], config: &Config) -> Result<Self, SnapshotError> {
        let mut restorer = Restorer::new(config);
        if restorer.feed(bytes)? < bytes.len() {
            return Err(SnapshotError::Damaged);
        }
        restorer.finish()
    }

    fn from_contents(Contents { emulator, intake, anchors_made }: Contents) -> Self {
        Self { emulator, intake, changes: Changes::default(), anchors_made }
    }
}

/// Restores a terminal from a snapshot that arrives in pieces. The screen comes first, so it can be
/// drawn while the history is still on its way.
///
/// ```
/// use vt520::{Config, Restorer, Terminal};
///
/// let config = Config::new(80, 24);
/// let mut term = Terminal::new(config.clone())?;
/// term.feed("a long log\r\n".repeat(9000).as_bytes());
/// let bytes = term.snapshot();
///
/// let mut restorer = Restorer::new(&config);
/// restorer.feed(&bytes[..10_000])?;
/// assert_eq!(restorer.frame().unwrap().viewport().row(0).unwrap().text(), "a long log");
/// restorer.feed(&bytes[10_000..])?;
/// assert_eq!(restorer.finish()?.history().len(), 8977);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Restorer(Loader);

impl Restorer {
    /// A restorer that takes from `config` what [`Terminal::restore`] does.
    pub fn new(config: &Config) -> Self {
        Self(Loader::new(config))
    }

    /// Reads more of the snapshot, and gives how many of the bytes it took. That is all of them,
    /// unless the snapshot ends earlier. So the host's output can follow it in one stream.
    ///
    /// # Errors
    ///
    /// If the snapshot cannot be restored. Every later call gives the same error.
    pub fn feed(&mut self, bytes: &[u8]) -> Result<usize, SnapshotError> {
        self.0.feed(bytes)
    }

    /// Whether the whole snapshot has been read.
    pub fn is_complete(&self) -> bool {
        self.0.is_done()
    }

    /// The screen, once that has arrived. Each of its pictures is in it as soon as its pixels have
    /// arrived, which is before the history.
    pub fn frame(&self) -> Option<Frame> {
        Some(Terminal::from_contents(self.0.preview()?).frame())
    }

    /// The terminal.
    ///
    /// # Errors
    ///
    /// If the snapshot is not [complete](Self::is_complete).
    pub fn finish(self) -> Result<Terminal, SnapshotError> {
        self.0.finish().map(Terminal::from_contents)
    }
}
