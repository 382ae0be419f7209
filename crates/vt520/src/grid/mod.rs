//! Rows, screens and the history. Nothing here knows an escape code.
//!
//! A [`Screen`] is a page of [`Row`]s with a history above it. So `screen` uses `history`, and both
//! use `row`.

mod bulk;
mod caret;
mod history;
mod links;
mod row;
mod screen;
mod version;

pub(crate) use bulk::BLOCK;
pub(crate) use caret::Caret;
pub use history::HistoryLimit;
pub(crate) use history::HistoryLoader;
pub use links::Link;
pub(crate) use links::Links;
pub(crate) use row::{Cell, Mark, Marked, Row, Storable, Wrap};
pub use row::{LineSize, MarkKind};
pub use screen::{Anchor, Lost, SelectionKind};
pub(crate) use screen::{
    Followed, Grip, Screen, ScreenId, Screens, Selected, Selection, TextReader,
};
pub(crate) use version::{Version, Versions};
