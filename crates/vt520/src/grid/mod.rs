//! Cells, rows, screens, history and reflow. Nothing here knows an escape code.

mod anchors;
mod bulk;
mod caret;
mod cell;
mod frozen;
mod history;
mod links;
mod reflow;
mod rewrap;
mod row;
mod row_clusters;
mod row_edit;
mod screen;
mod screen_edit;
mod screen_pictures;
mod screen_text;
mod screens;
mod selection;
mod version;

pub use anchors::{Anchor, Lost};
pub(crate) use bulk::BLOCK;
pub(crate) use caret::Caret;
pub(crate) use cell::{Cell, Storable};
pub use history::HistoryLimit;
pub use links::Link;
pub(crate) use links::Links;
pub(crate) use reflow::Followed;
pub use row::{LineSize, MarkKind};
pub(crate) use row::{Mark, Row, Wrap};
pub(crate) use screen::Screen;
pub(crate) use screens::{ScreenId, Screens};
pub use selection::SelectionKind;
pub(crate) use selection::{Grip, Selected, Selection};
pub(crate) use version::{Version, Versions};
