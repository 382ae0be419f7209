//! A copy of the viewport that a renderer owns.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::colors::Painter;
use super::context::{Context, CopiedLinks, LinkTable};
use super::outline::Content;
use super::viewport::{Placement, Source};
use super::{Cell, Cursor, Damage, Outline, Row, ScrollDamage, Tile, Viewport, ZeroSymbol};
use crate::emulator::Emulator;
use crate::geometry::Position;
use crate::grid;
use crate::grid::Links;
use crate::mode::{Mode, Modes};
use crate::order::sort_by_key;

/// All that is needed to draw the viewport as it was at one moment, and none of the history.
///
/// A frame borrows nothing, so a renderer can draw it on another thread while feeding goes on.
/// [`Terminal::frame`](crate::Terminal::frame) makes one, and
/// [`Terminal::refresh_frame`](crate::Terminal::refresh_frame) brings it up to date by copying
/// only the rows that changed. Two frames are equal if they are drawn alike, whatever their modes.
///
/// ```
/// use vt520::{Config, Terminal};
///
/// let mut term = Terminal::new(Config::new(20, 2))?;
/// term.feed(b"one");
/// let mut frame = term.frame();
/// term.feed(b" two");
/// assert_eq!(frame.viewport().row(0).unwrap().text(), "one");
///
/// assert_eq!(term.refresh_frame(&mut frame).rows(), [0]);
/// assert_eq!(frame.viewport().row(0).unwrap().text(), "one two");
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone)]
pub struct Frame {
    identity: Identity,
    outline: Outline,
    placement: Placement,
    /// The cursor, even if it is hidden.
    cursor: Option<Cursor>,
    modes: Modes,
    wants_mouse: bool,
    lines: Range<u64>,
    /// The rows from the top, and then the status line if there is one.
    rows: Vec<CopiedRow>,
}

/// Tells one terminal from every other, because versions mean something only within one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Identity(Arc<()>);

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Default)]
struct CopiedRow {
    /// What `cells` are a copy of, and how many of its links had been forgotten.
    content: (Content, usize),
    cells: grid::Row,
    links: CopiedLinks,
}

impl CopiedRow {
    fn copy(&mut self, content: (Content, usize), cells: &grid::Row, links: &Links) {
        self.content = content;
        self.cells.become_copy_of(cells);
        self.links.clear();
        if !links.is_empty() {
            let numbered = |number: u32| Some((number, links.get(number)?.clone()));
            self.links.extend(cells.links().filter_map(numbered));
            sort_by_key(&mut self.links, |(number, _)| *number);
        }
    }
}

impl Frame {
    /// What is to be drawn.
    pub fn viewport(&self) -> Viewport<'_> {
        static NO_LINKS: CopiedLinks = Vec::new();
        let look = &self.outline.look;
        let painter = Painter { scheme: look.scheme, palette: &look.palette };
        let context = Context { painter, fonts: &look.fonts, links: LinkTable::Copied(&NO_LINKS) };
        Viewport { source: Source::Frame(self), context, placement: self.placement }
    }

    /// The numbers of all the [lines](crate::Terminal::lines) that the terminal had, for a scroll
    /// bar. The frame holds only those of its viewport.
    pub fn lines(&self) -> Range<u64> {
        self.lines.clone()
    }

    /// Whether a mode was set, such as [`Mode::AlternateScreen`], under which a scroll bar is of
    /// no use. A change of mode is no damage, unless it shows.
    pub fn mode(&self, mode: Mode) -> bool {
        self.modes.get(mode)
    }

    /// Whether the host was [tracking the mouse](crate::Terminal::wants_mouse).
    pub fn wants_mouse(&self) -> bool {
        self.wants_mouse
    }

    /// What to do to a picture of `drawn` to make it a picture of this frame. Any number of frames
    /// may have been skipped between the two. If they are from different terminals, the damage is
    /// full.
    pub fn damage_since(&self, drawn: &Self) -> Damage {
        drawn.damage_until(&self.outline, &self.identity)
    }

    pub(crate) fn full_damage(&self) -> Damage {
        Damage::full(&self.outline)
    }

    fn damage_until(&self, outline: &Outline, identity: &Identity) -> Damage {
        if self.identity == *identity {
            Damage::between(&self.outline, outline)
        } else {
            Damage::full(outline)
        }
    }

    /// A copy of what `emulator` shows, which `outline` describes.
    pub(crate) fn new(emulator: &Emulator, outline: Outline, identity: &Identity) -> Self {
        let mut frame = Self {
            identity: identity.clone(),
            outline,
            placement: Viewport::new(emulator).placement,
            cursor: None,
            modes: *emulator.setup.modes(),
            wants_mouse: false,
            lines: 0..0,
            rows: Vec::new(),
        };
        frame.copy(emulator, &frame.full_damage());
        frame
    }

    /// Becomes what [`Self::new`] would make, and says what changed.
    pub(crate) fn refresh(
        &mut self,
        emulator: &Emulator,
        outline: Outline,
        identity: &Identity,
    ) -> Damage {
        let damage = self.damage_until(&outline, identity);
        (self.outline, self.identity) = (outline, identity.clone());
        self.copy(emulator, &damage);
        damage
    }

    fn copy(&mut self, emulator: &Emulator, damage: &Damage) {
        let viewport = Viewport::new(emulator);
        self.placement = viewport.placement;
        self.cursor = Cursor::even_if_hidden(emulator, viewport);
        self.modes = *emulator.setup.modes();
        self.wants_mouse = emulator.pointer.wants_mouse(&emulator.setup);
        self.lines = emulator.page.shown_screen().lines();
        self.rows.resize_with(self.outline.stamps.len(), CopiedRow::default);
        // The rows that a scroll displaces go round to the other end, where they are overwritten.
        match damage.scroll() {
            Some(ScrollDamage { from, to, count }) if to < from => {
                self.rows[to..from + count].rotate_left(from - to)
            }
            Some(ScrollDamage { from, to, count }) => {
                self.rows[from..to + count].rotate_right(to - from)
            }
            None => {}
        }
        for (index, (row, stamp)) in self.rows.iter_mut().zip(&self.outline.stamps).enumerate() {
            let content = (stamp.content, stamp.lost_links);
            if (damage.is_full() || row.content != content)
                && let Some((_, cells)) = viewport.content(index)
            {
                row.copy(content, &cells, emulator.page.links());
            }
        }
    }

    pub(super) fn cursor(&self) -> Option<Cursor> {
        self.cursor.filter(|_| self.mode(Mode::CursorVisible))
    }

    pub(super) fn cursor_position(&self) -> Option<Position> {
        self.cursor.map(|cursor| cursor.position)
    }

    pub(super) fn tiles_by_row(&self) -> impl Iterator<Item = &Vec<Tile>> {
        self.outline.stamps.iter().map(|stamp| &stamp.tiles)
    }

    pub(super) fn zero_symbol(&self) -> Option<ZeroSymbol> {
        self.outline.look.zero
    }

    pub(super) fn row(&self, index: usize) -> Option<(&grid::Row, LinkTable<'_>)> {
        self.rows.get(index).map(|row| (&row.cells, LinkTable::Copied(&row.links)))
    }
}

impl PartialEq for Frame {
    fn eq(&self, other: &Self) -> bool {
        let whole = |frame: &Self| {
            let viewport = frame.viewport();
            let place = (frame.lines(), viewport.lines(), viewport.offset(), viewport.size());
            (place, frame.rows.len(), viewport.cursor(), viewport.colors(), frame.zero_symbol())
        };
        let pair = |index: usize| self.viewport().row(index).zip(other.viewport().row(index));
        whole(self) == whole(other)
            && self.tiles_by_row().eq(other.tiles_by_row())
            && (0..).map_while(pair).all(|(own, other)| read_alike(&own, &other))
    }
}

impl Eq for Frame {}

/// Whether the same can be read from two rows. What is stored may differ all the same, such as the
/// numbers of links.
fn read_alike(one: &Row<'_>, other: &Row<'_>) -> bool {
    fn reading(cell: Cell<'_>) -> impl PartialEq {
        let text =
            (cell.col(), cell.character(), cell.cluster(), cell.is_erased(), cell.soft_glyph());
        (text, cell.style(), cell.colors(), cell.link(), cell.is_selected())
    }
    (one.line_size(), one.is_wrapped()) == (other.line_size(), other.is_wrapped())
        && one.cells().map(reading).eq(other.cells().map(reading))
}

impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame")
            .field("cursor", &self.cursor())
            .field("viewport", &self.viewport())
            .finish_non_exhaustive()
    }
}
