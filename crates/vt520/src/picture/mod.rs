//! Pictures: their pixels, where they stand in the text, and the decoders of sixel and of kitty's
//! and iTerm2's protocols.
//!
//! Pictures lie beside the rows and not in them, so text costs the same with or without. Each
//! screen has its own [`Pictures`], which name places by line number and so scroll into the history
//! for free.
//!
//! Only `codec` needs the `pictures` feature to compile. Without the feature nothing can turn
//! pictures on, and the linker drops the rest.

mod area;
#[cfg_attr(not(feature = "pictures"), path = "no_codec.rs")]
pub(crate) mod codec;
mod compose;
mod corners;
mod frames;
mod hold;
mod inline;
pub(crate) mod kitty;
mod pictures;
mod pixels;
mod placement;
mod placements;
mod request;
pub(crate) mod sixel;
mod store;
mod strips;

pub(crate) use area::Area;
pub(crate) use corners::Corners;
pub(crate) use frames::{Frames, Play};
pub(crate) use hold::Hold;
pub(crate) use inline::InlineKeys;
pub(crate) use pictures::Pictures;
pub use pixels::Picture;
pub(crate) use pixels::{Bitmap, PictureId};
pub(crate) use placement::{Layout, Placement, Site};
pub(crate) use placements::{Corner, Serial};
pub use request::{PictureRequest, PictureSource};
pub(crate) use store::{Name, Stored, frame_bytes};

/// Whether the crate was built with pictures.
pub(crate) const IS_BUILT: bool = cfg!(feature = "pictures");
