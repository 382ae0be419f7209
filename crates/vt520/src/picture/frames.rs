//! The frames of a picture, and which of them shows. Most pictures have only one.

use alloc::vec::Vec;
use core::time::Duration;

use super::{Bitmap, Picture, PictureId};
use crate::geometry::PixelSize;
use crate::limits;
use crate::saving::{Reader, Saved, saved};

#[derive(Clone, Debug)]
struct Frame {
    picture: Picture,
    /// How many milliseconds it shows for. A frame without a gap is passed over.
    gap: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Play {
    #[default]
    Stopped,
    /// It runs, and waits at the last frame for more.
    Loading,
    Looping,
}

/// How far an animation has come.
#[derive(Clone, Debug, Default)]
struct Position {
    play: Play,
    frame: usize,
    /// How long that frame has shown.
    shown: Duration,
    /// How often it has gone back to the first frame, and how many rounds it may run. 0 is for ever.
    returns: u32,
    rounds: u32,
}

/// There is at least one, and all have the same size.
#[derive(Clone, Debug)]
pub(crate) struct Frames {
    all: Vec<Frame>,
    at: Position,
}

impl Frames {
    pub fn of(picture: Picture) -> Self {
        Self { all: [Frame { picture, gap: 0 }].into(), at: Position::default() }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn size(&self) -> PixelSize {
        self.shown().size()
    }

    pub fn shown(&self) -> &Picture {
        &self.all[self.at.frame].picture
    }

    pub fn get(&self, index: usize) -> Option<&Picture> {
        Some(&self.all.get(index)?.picture)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Picture> {
        self.all.iter().map(|frame| &frame.picture)
    }

    /// Adds pixels from a snapshot to a frame.
    pub(super) fn fill(&mut self, index: usize, pixels: &[u8]) -> Option<()> {
        self.all.get_mut(index)?.picture.fill(pixels)
    }

    pub(super) fn push(&mut self, picture: Picture, gap: u32) {
        debug_assert_eq!(picture.size(), self.size());
        self.all.push(Frame { picture, gap });
    }

    /// Removes a frame, which must not be the only one.
    pub(super) fn remove(&mut self, index: usize) {
        self.all.remove(index);
        let frame = self.at.frame - usize::from(index < self.at.frame);
        self.at.frame = frame.min(self.all.len() - 1);
    }

    /// Makes a frame a new picture with this `id`, and gives its pixels to change.
    pub fn edit(&mut self, index: usize, id: PictureId) -> &mut Bitmap {
        self.all[index].picture.renew(id)
    }

    pub fn set_gap(&mut self, index: usize, gap: u32) {
        if let Some(frame) = self.all.get_mut(index) {
            frame.gap = gap;
        }
    }

    pub fn show(&mut self, index: usize) {
        if index < self.all.len() && index != self.at.frame {
            (self.at.frame, self.at.shown) = (index, Duration::ZERO);
        }
    }

    pub fn set_play(&mut self, play: Play) {
        if self.at.play == Play::Stopped {
            self.at.shown = Duration::ZERO;
        }
        (self.at.play, self.at.returns) = (play, 0);
    }

    pub fn set_rounds(&mut self, rounds: u32) {
        self.at.rounds = rounds;
    }

    /// How many more times it may go back to the first frame.
    fn returns_left(&self) -> u32 {
        match self.at {
            Position { play: Play::Looping, rounds: 0, .. } => u32::MAX,
            Position { play: Play::Looping, rounds, returns, .. } => {
                (rounds - 1).saturating_sub(returns)
            }
            _ => 0,
        }
    }

    /// The frame that shows after this one, unless the animation rests here.
    fn next(&self) -> Option<usize> {
        let Position { play, frame, .. } = self.at;
        let again = if self.returns_left() > 0 { 0..frame } else { 0..0 };
        let mut later = (frame + 1..self.all.len()).chain(again);
        (play != Play::Stopped).then(|| later.find(|&index| self.all[index].gap > 0))?
    }

    fn gap(&self) -> Duration {
        Duration::from_millis(self.all[self.at.frame].gap.into())
    }

    pub fn time_to_next_frame(&self) -> Option<Duration> {
        self.next().map(|_| self.gap().saturating_sub(self.at.shown))
    }

    /// However long `elapsed` is, this goes through the frames at most a few times.
    pub fn pass_time(&mut self, elapsed: Duration) {
        self.at.shown = self.at.shown.saturating_add(elapsed);
        while self.at.shown >= self.gap() {
            let Some(next) = self.next() else {
                // A frame that is still to come need not catch up.
                self.at.shown = self.gap();
                return;
            };
            let returns = next < self.at.frame;
            (self.at.shown, self.at.frame) = (self.at.shown - self.gap(), next);
            if returns {
                self.at.returns = self.at.returns.saturating_add(1);
                self.skip_whole_rounds();
            }
        }
    }

    fn skip_whole_rounds(&mut self) {
        let round: u128 = self.all.iter().map(|frame| u128::from(frame.gap)).sum();
        let (shown, is_endless) = (self.at.shown.as_millis(), self.at.rounds == 0);
        let most = if is_endless { u128::MAX } else { self.returns_left().into() };
        let skipped = (shown / round).min(most);
        if skipped > 0 {
            self.at.returns =
                self.at.returns.saturating_add(skipped.try_into().unwrap_or(u32::MAX));
            let left = (shown - skipped * round).min(round);
            self.at.shown = Duration::from_millis(left as u64);
        }
    }
}

saved!(Frame { picture, gap });
saved!(Play: 0 => Stopped, 1 => Loading, 2 => Looping);
saved!(Position { play, frame, shown, returns, rounds });

impl Saved for Frames {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { all, at } = self;
        all.save(out);
        at.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        if !input.has_format::<2>() {
            return input.read().map(Self::of);
        }
        let (all, at): (Vec<Frame>, Position) = input.read()?;
        let size = all.get(at.frame)?.picture.size();
        let is_valid =
            all.len() <= limits::FRAMES && all.iter().all(|it| it.picture.size() == size);
        is_valid.then_some(Self { all, at })
    }
}
