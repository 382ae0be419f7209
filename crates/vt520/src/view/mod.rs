//! What a frontend reads: rows, runs and cells, damage, the selection, search and export.

mod colors;
mod damage;
mod export;
mod row;
mod search;
mod selection;
mod viewport;

pub use colors::Colors;
pub(crate) use colors::Painter;
pub(crate) use damage::Frame;
pub use damage::{Damage, ScrollDamage};
pub use export::Extent;
pub(crate) use export::{ansi, html, text};
pub use row::{Cell, Row, Run};
pub use search::Search;
pub use selection::SelectionKind;
pub(crate) use selection::{Selected, Selection};
pub use viewport::{Cursor, CursorShape, Scroll, Viewport};
