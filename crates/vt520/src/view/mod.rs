//! What a frontend reads: rows, runs and cells, the tiles of pictures, frames and damage, the
//! selection, search and export.

mod colors;
mod commands;
mod context;
mod cursor;
mod damage;
mod export;
mod finder;
mod folding;
mod frame;
mod logical_line;
mod matcher;
mod motion;
mod outline;
mod owned_cell;
mod passage;
#[cfg(feature = "regex")]
mod pattern;
mod row;
mod search;
mod selection;
mod sieve;
mod status_line;
mod tile;
mod tiling;
mod url;
mod url_rows;
mod url_text;
mod vi;
mod viewport;
mod zero;

pub use colors::Colors;
pub use commands::ShellCommand;
pub use cursor::Cursor;
pub use damage::{Damage, ScrollDamage};
pub use export::Extent;
pub(crate) use export::{ansi, ansi_excerpt, history_rows, html, html_excerpt, text};
pub use frame::Frame;
pub(crate) use frame::Identity;
pub use logical_line::LogicalLine;
pub use motion::Motion;
pub(crate) use outline::Outline;
pub use owned_cell::OwnedCell;
#[cfg(feature = "regex")]
pub use pattern::PatternError;
pub use row::{Cell, Row, Run};
pub use search::Search;
pub use selection::Side;
pub(crate) use selection::{Selector, read_from_right};
pub use tile::{Layer, Tile};
pub use url::Url;
pub use vi::ViMotion;
pub use viewport::{Scroll, Viewport};
pub use zero::ZeroSymbol;
