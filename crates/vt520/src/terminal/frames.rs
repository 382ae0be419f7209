//! Keeping a frontend's picture up to date: owned frames, and damage.

use alloc::boxed::Box;

use super::Terminal;
use crate::grid::Versions;
use crate::view::{Damage, Frame, Identity, Outline};

/// What the terminal keeps in order to say what has changed.
#[derive(Default)]
pub(super) struct Changes {
    versions: Versions,
    identity: Identity,
    /// What the viewport showed at the last [`Terminal::take_damage`].
    taken: Option<Box<Outline>>,
}

/// A clone goes on to give the same versions to other rows, so its frames get a new identity.
impl Clone for Changes {
    fn clone(&self) -> Self {
        Self {
            versions: self.versions.clone(),
            identity: Identity::default(),
            taken: self.taken.clone(),
        }
    }
}

impl Terminal {
    /// A copy of the viewport as it is now.
    ///
    /// While [`Mode::SynchronizedOutput`](crate::Mode::SynchronizedOutput) is set, that is half of
    /// the host's next frame, so keep the last one instead.
    pub fn frame(&mut self) -> Frame {
        let outline = self.outline();
        Frame::new(&self.emulator, outline, &self.changes.identity)
    }

    /// Makes `frame` equal to a new [`frame`](Self::frame) by copying only the rows that differ,
    /// and says what changed in it.
    ///
    /// A terminal can refresh any number of frames, each at its own pace, and none of this bears on
    /// [`take_damage`](Self::take_damage). A frame from another terminal is copied whole.
    pub fn refresh_frame(&mut self, frame: &mut Frame) -> Damage {
        let outline = self.outline();
        frame.refresh(&self.emulator, outline, &self.changes.identity)
    }

    /// What changed in the [`viewport`](Self::viewport) since the last call, for a frontend that
    /// draws straight from the terminal. The first call reports everything.
    pub fn take_damage(&mut self) -> Damage {
        let outline = self.outline();
        let damage = match &self.changes.taken {
            Some(taken) => Damage::between(taken, &outline),
            None => Damage::full(&outline),
        };
        self.changes.taken = Some(Box::new(outline));
        damage
    }

    fn outline(&mut self) -> Outline {
        Outline::of(&mut self.emulator, &mut self.changes.versions)
    }
}
