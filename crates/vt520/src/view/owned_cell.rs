//! A cell that borrows nothing.
//!
//! A row of the history is unpacked into the [`Row`](super::Row) that reads it, so a [`Cell`]
//! cannot outlive that.

use alloc::boxed::Box;
use core::fmt;

use arrayvec::ArrayString;

use super::{Cell, Colors};
use crate::charset::SoftGlyph;
use crate::grid::Link;
use crate::picture::kitty::placeholder;
use crate::style::Style;

/// A copy of a [`Cell`], to return or to keep. Making one allocates only for a cell of several
/// characters or from a soft font. It displays as its text.
///
/// ```
/// use vt520::frontend::OwnedCell;
/// use vt520::{Config, Row, Terminal};
///
/// let mut term = Terminal::new(Config::new(3, 2))?;
/// term.feed("a漢e\u{301}".as_bytes());
/// let cells: Vec<OwnedCell> = term.viewport().rows().flat_map(Row::into_cells).collect();
/// term.reset();
/// assert_eq!([cells[1].text(), cells[2].text()], ["漢", "e\u{301}"]);
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OwnedCell {
    /// The first character.
    first: ArrayString<4>,
    cluster: Option<Box<str>>,
    soft_glyph: Option<Box<SoftGlyph>>,
    link: Option<Link>,
    style: Style,
    colors: Colors,
    col: usize,
    is_wide: bool,
    is_erased: bool,
    is_selected: bool,
}

impl OwnedCell {
    /// Its whole text, which is a space if it is erased.
    pub fn text(&self) -> &str {
        self.cluster.as_deref().unwrap_or(&self.first)
    }

    /// Its first column.
    pub fn col(&self) -> usize {
        self.col
    }

    /// How many columns it takes: 1 or 2.
    pub fn width(&self) -> usize {
        1 + usize::from(self.is_wide)
    }

    /// Whether it holds nothing, not even a space.
    pub fn is_erased(&self) -> bool {
        self.is_erased
    }

    /// Whether it [stands for a cell of a picture](Cell::is_placeholder).
    pub fn is_placeholder(&self) -> bool {
        self.first.starts_with(placeholder::CHARACTER)
    }

    /// The bitmap to draw in place of its text, if that is from a soft font.
    pub fn soft_glyph(&self) -> Option<&SoftGlyph> {
        self.soft_glyph.as_deref()
    }

    /// Its attributes.
    pub fn style(&self) -> Style {
        self.style
    }

    /// The colours to draw it with.
    pub fn colors(&self) -> Colors {
        self.colors
    }

    /// The link that it belongs to.
    pub fn link(&self) -> Option<&Link> {
        self.link.as_ref()
    }

    /// Whether it is selected.
    pub fn is_selected(&self) -> bool {
        self.is_selected
    }
}

impl From<Cell<'_>> for OwnedCell {
    fn from(cell: Cell<'_>) -> Self {
        let mut first = ArrayString::new();
        first.push(cell.character());
        Self {
            first,
            cluster: cell.cluster().map(Box::from),
            soft_glyph: cell.soft_glyph().copied().map(Box::new),
            link: cell.link().cloned(),
            style: cell.style(),
            colors: cell.colors(),
            col: cell.col(),
            is_wide: cell.width() > 1,
            is_erased: cell.is_erased(),
            is_selected: cell.is_selected(),
        }
    }
}

impl fmt::Display for OwnedCell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}
