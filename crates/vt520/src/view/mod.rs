//! What a frontend reads: rows, runs and cells, the tiles of pictures, frames and damage, the
//! selection, search and export.

mod colors;
mod context;
mod cursor;
mod damage;
mod export;
mod frame;
mod outline;
mod row;
mod search;
mod selection;
mod status_line;
mod tile;
mod tiling;
mod viewport;
mod zero;

pub use colors::Colors;
pub use cursor::{Cursor, CursorShape};
pub use damage::{Damage, ScrollDamage};
pub use export::Extent;
pub(crate) use export::{ansi, html, text};
pub use frame::Frame;
pub(crate) use frame::Identity;
pub(crate) use outline::Outline;
pub use row::{Cell, Row, Run};
pub use search::Search;
pub(crate) use selection::{read_from_right, select};
pub use tile::{Layer, Tile};
pub use viewport::{Scroll, Viewport};
pub use zero::ZeroSymbol;
