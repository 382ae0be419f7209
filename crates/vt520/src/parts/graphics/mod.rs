//! Taking in pictures, within their quota. The pictures themselves lie in the page's screens.

mod animation;
mod attributes;
mod inline;
mod kitty;
mod request;
mod sixel;
mod strips;

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use core::mem;

use inline::Inline;
use request::Waiting;

use crate::geometry::PixelSize;
use crate::limits;
use crate::parts::budget::Budget;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::setup::{Reset, Setup};
use crate::parts::window::Window;
use crate::picture::kitty::{Failure, Upload};
use crate::picture::sixel::{Decoder, Registers};
use crate::picture::{Bitmap, Frames, Name, Picture, PictureId, Stored, frame_bytes};
use crate::saving::saved;

/// What each cell of a picture in strips counts for against the quota.
const CELL_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Graphics {
    arriving: Arriving,
    /// The colour registers that sixel pictures share, once one has used them.
    shared_registers: Option<Registers>,
    /// How many colour registers there are. XTSMGRAPHICS can lower it.
    register_count: u16,
    /// How many pictures there have been. A reset keeps this, so that no id is given twice.
    made: PictureId,
    /// All work that pictures have caused, in the units of the budget. It wraps round.
    work: usize,
    /// The feed has stops, so the embedder can be asked for a picture.
    may_ask: bool,
}

/// The pictures that the host has begun to send.
#[derive(Clone, Debug, Default)]
pub(crate) struct Arriving {
    sixel: Option<Box<Decoder>>,
    upload: Option<Box<Upload>>,
    inline: Option<Box<Inline>>,
    /// The picture for which the embedder has been asked.
    waiting: Option<Box<Waiting>>,
}

impl Default for Graphics {
    fn default() -> Self {
        Self {
            arriving: Arriving::default(),
            shared_registers: None,
            register_count: limits::SIXEL_COLORS,
            made: 0,
            work: 0,
            may_ask: false,
        }
    }
}

/// The most bytes that the pixels of one picture may take. Decoding it needs a few times that.
fn largest_picture(setup: &Setup) -> usize {
    (setup.config().picture_quota / 2).min(limits::PICTURE_BYTES)
}

/// The most pixels that a sixel may have. Its cells count too, which matters if they are tiny.
fn largest_sixel(cell: PixelSize, setup: &Setup) -> u64 {
    let (cell, pixel_bytes) = (cell.area(), Bitmap::PIXEL_BYTES as u64);
    let room =
        setup.config().picture_quota.saturating_sub(frame_bytes(PixelSize::default())) as u64;
    let cells = room / cell.saturating_mul(pixel_bytes).saturating_add(CELL_BYTES as u64);
    (cells * cell).min(largest_picture(setup) as u64 / pixel_bytes)
}

impl Graphics {
    pub fn reset(&mut self, reset: Reset) {
        let Self { arriving, shared_registers, register_count, made: _, work: _, may_ask: _ } =
            self;
        if reset == Reset::Hard {
            (*arriving, *shared_registers) = Default::default();
            *register_count = limits::SIXEL_COLORS;
        }
    }

    pub fn work(&self) -> usize {
        self.work
    }

    /// Says whether there can be that many.
    fn set_register_count(&mut self, count: u16) -> bool {
        let is_possible = (2..=limits::SIXEL_COLORS).contains(&count);
        self.register_count = if is_possible { count } else { self.register_count };
        is_possible
    }

    /// Exchanges the pictures that have only partly arrived.
    pub fn swap_arriving(&mut self, other: &mut Arriving) {
        mem::swap(&mut self.arriving, other);
    }

    /// Drops what a restored terminal has beyond its own quota.
    pub fn fit_pictures_to_quota(&mut self, setup: &Setup, page: &mut Page) {
        let (most, mut arriving) = (largest_picture(setup), mem::take(&mut self.arriving));
        arriving.sixel.iter_mut().for_each(|sixel| sixel.limit(|cell| largest_sixel(cell, setup)));
        arriving.upload.iter_mut().for_each(|upload| upload.limit(most));
        arriving.inline.iter_mut().for_each(|inline| inline.limit(most));
        arriving.waiting.iter_mut().for_each(|waiting| waiting.limit(most));
        if setup.has_pictures() {
            self.arriving = arriving;
        }
        page.screens_mut().for_each(|(_, screen)| screen.pictures.drop_larger_than(most));
        while !page.are_pictures_within_limits(setup) {
            page.evict_picture(None);
        }
    }

    /// Whether each picture has an id of its own, which no later one will get.
    pub fn are_picture_ids_unique(&self, page: &Page) -> bool {
        let mut stored = page.screens().iter().flat_map(|(_, screen)| screen.pictures.store.iter());
        let is_new =
            |seen: &mut BTreeSet<PictureId>, id: PictureId| id <= self.made && seen.insert(id);
        let (mut of_pictures, mut of_frames) = Default::default();
        stored.all(|stored| {
            is_new(&mut of_pictures, stored.id)
                && stored.frames.iter().all(|frame| is_new(&mut of_frames, frame.id()))
        })
    }

    fn new_id(&mut self) -> PictureId {
        self.made += 1;
        self.made
    }
}

/// What it takes to put a picture on the page. The cursor must be on the main display.
pub(crate) struct Easel<'a> {
    pub graphics: &'a mut Graphics,
    pub page: &'a mut Page,
    pub budget: &'a mut Budget,
    pub host: &'a mut Host,
    pub setup: &'a Setup,
    pub window: &'a Window,
}

impl Easel<'_> {
    /// Spends `cost` from the budget unless that is in debt, and says whether it did.
    fn spend_on_pictures(&mut self, cost: usize) -> bool {
        self.graphics.work = self.graphics.work.wrapping_add(cost);
        self.budget.spend(cost)
    }

    /// The same for making so many pixels.
    fn spend_on_pixels(&mut self, pixels: u64) -> Result<(), Failure> {
        let cost = (pixels / limits::BUDGET_PIXELS as u64) as usize;
        if self.spend_on_pictures(cost) { Ok(()) } else { Err(Failure::NoRoom) }
    }

    /// Gives a picture to the screen in use, and evicts others until it fits the quota. `cells` are
    /// those of its strips.
    fn store_picture(
        &mut self,
        bitmap: Bitmap,
        (cells, extent): (usize, Option<PixelSize>),
        name: Option<Name>,
    ) -> Option<PictureId> {
        let bytes = frame_bytes(bitmap.size).saturating_add(cells.saturating_mul(CELL_BYTES));
        let room = self.setup.config().picture_quota.checked_sub(bytes)?;
        while self.page.picture_bytes() > room || self.page.picture_count() >= limits::PICTURES {
            self.page.evict_picture(None);
        }
        let id = self.graphics.new_id();
        let frames = Frames::of(Picture::new(id, bitmap));
        let stored = Stored { id, frames, extent, name, bytes, uses: 0 };
        self.page.active_mut().pictures.store.insert(stored);
        Some(id)
    }

    /// Adds a frame to a picture of the screen in use, and evicts others until it fits the quota.
    fn store_frame(&mut self, picture: PictureId, frame: Bitmap, gap: u32) -> Result<(), Failure> {
        let room = self.room_for_frame(picture)?;
        while self.page.picture_bytes() > room {
            self.page.evict_picture(Some(picture));
        }
        // An eviction takes along the picture of a placement whose parent it removes.
        self.stored(picture)?;
        let frame = Picture::new(self.graphics.new_id(), frame);
        self.page.active_mut().pictures.store.add_frame(picture, frame, gap);
        Ok(())
    }

    /// How much of the quota another frame would leave, if that is enough for those before it.
    fn room_for_frame(&self, picture: PictureId) -> Result<usize, Failure> {
        let Stored { frames, bytes, .. } = self.stored(picture)?;
        let room = self.setup.config().picture_quota.checked_sub(frame_bytes(frames.size()));
        room.filter(|room| room >= bytes && frames.len() < limits::FRAMES).ok_or(Failure::NoRoom)
    }

    fn stored(&self, picture: PictureId) -> Result<&Stored, Failure> {
        self.page.screens().active.pictures.store.get(picture).ok_or(Failure::NoPicture)
    }

    fn frames_mut(&mut self, picture: PictureId) -> Result<&mut Frames, Failure> {
        self.page.active_mut().pictures.store.frames_mut(picture).ok_or(Failure::NoPicture)
    }
}

saved! {
    Graphics { arriving, shared_registers, register_count, made }
    // Only changes of the count mean anything, and each feed says whether it may ask.
    without { work: 0, may_ask: false }
    check |graphics| (2..=limits::SIXEL_COLORS).contains(&graphics.register_count)
}

saved!(Arriving { sixel, upload, inline since 2, waiting since 2 });
