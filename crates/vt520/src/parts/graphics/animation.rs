//! kitty's three commands for animations: `a=f`, `a=a` and `a=c`.

use super::Easel;
use crate::geometry::PixelSize;
use crate::limits;
use crate::picture::kitty::{Command, Failure};
use crate::picture::{Bitmap, PictureId, Play};

/// The milliseconds of a new frame that names no gap, as in kitty.
const DEFAULT_GAP: u32 = 40;

impl Easel<'_> {
    /// Lays `patch` over the frame `r`, or if there is none over a new frame. That starts as the
    /// frame `c`, or else in the colour `Y`. The command is given the frame's number.
    pub(super) fn take_frame(
        &mut self,
        picture: PictureId,
        patch: Bitmap,
        command: &mut Command,
    ) -> Result<(), Failure> {
        let frames = &self.stored(picture)?.frames;
        let (size, count) = (frames.size(), frames.len());
        let index = command.frame().unwrap_or(count).min(count);
        command.rows = index as u32 + 1;
        if patch.size.width > size.width || patch.size.height > size.height {
            return Err(Failure::BadFrame);
        }
        let (corner, replaces) = ((command.x, command.y), command.offset.width == 1);
        if index < count {
            let id = self.graphics.new_id();
            let frames = self.frames_mut(picture)?;
            frames.edit(index, id).cover(corner, &patch, replaces);
            command.gap().into_iter().for_each(|gap| frames.set_gap(index, gap));
            return Ok(());
        }
        self.room_for_frame(picture)?;
        self.spend_on_pixels(size.area())?;
        let mut frame = match command.other_frame() {
            Some(base) => {
                self.stored(picture)?.frames.get(base).ok_or(Failure::BadFrame)?.bitmap().clone()
            }
            None => Bitmap::filled(size, command.offset.height.to_be_bytes()),
        };
        frame.cover(corner, &patch, replaces);
        self.store_frame(picture, frame, command.gap().unwrap_or(DEFAULT_GAP))
    }

    /// Sets the gap `z` of the frame `r`, shows the frame `c`, and takes the state `s` and the
    /// loops `v`. What is out of range is passed over.
    pub(super) fn control_animation(
        &mut self,
        picture: PictureId,
        command: &Command,
    ) -> Result<(), Failure> {
        let (frames, PixelSize { width: state, height: loops }) =
            (self.frames_mut(picture)?, command.size);
        if let (Some(index), Some(gap)) = (command.frame(), command.gap()) {
            frames.set_gap(index, gap);
        }
        if let Some(index) = command.other_frame() {
            frames.show(index);
        }
        match state {
            1 => frames.set_play(Play::Stopped),
            2 => frames.set_play(Play::Loading),
            3 => frames.set_play(Play::Looping),
            _ => {}
        }
        if let Some(rounds) = loops.checked_sub(1) {
            frames.set_rounds(rounds);
        }
        Ok(())
    }

    /// Lays the part at `X` and `Y` of the frame `r` over that at `x` and `y` of the frame `c`.
    pub(super) fn compose(&mut self, picture: PictureId, command: &Command) -> Result<(), Failure> {
        let frames = &self.stored(picture)?.frames;
        let found = |index: Option<usize>| index.filter(|&it| it < frames.len());
        let (source, target) =
            found(command.frame()).zip(found(command.other_frame())).ok_or(Failure::NoFrame)?;
        let whole = frames.size();
        let or_whole = |length: u32, whole: u32| if length == 0 { whole } else { length };
        let PixelSize { width, height } = command.part;
        let size = PixelSize::new(or_whole(width, whole.width), or_whole(height, whole.height));
        let (from, to) = ((command.offset.width, command.offset.height), (command.x, command.y));
        let fits = |(x, y): (u32, u32)| {
            x.saturating_add(size.width) <= whole.width
                && y.saturating_add(size.height) <= whole.height
        };
        if !fits(from) || !fits(to) {
            return Err(Failure::BadFrame);
        } else if source == target
            && from.0.abs_diff(to.0) < size.width
            && from.1.abs_diff(to.1) < size.height
        {
            return Err(Failure::Overlap);
        }
        self.spend_on_pixels(limits::SLOW_PIXEL_WORK * size.area())?;
        let id = self.graphics.new_id();
        let frames = self.frames_mut(picture)?;
        let part = frames.get(source).ok_or(Failure::NoFrame)?.bitmap().part(from, size);
        frames.edit(target, id).cover(to, &part, command.keeps_cursor);
        Ok(())
    }
}
