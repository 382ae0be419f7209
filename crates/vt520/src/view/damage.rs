//! What changed between two frames, found by comparing their [`Outline`]s.

use alloc::vec;
use alloc::vec::Vec;

use super::Outline;
use super::outline::{Content, Stamp};

/// What a frontend must do to turn its last frame into the current one: first the scroll, if
/// there is one, and then the rows.
///
/// It covers the cursor, the selection and pictures too. Only the phase of blinking is left to the
/// frontend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Damage {
    full: bool,
    scroll: Option<ScrollDamage>,
    rows: Vec<usize>,
}

impl Damage {
    /// Whether nothing changed.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty() && self.scroll.is_none()
    }

    /// Whether the size or the colours may have changed too. Then [`Self::rows`] has every row.
    pub fn is_full(&self) -> bool {
        self.full
    }

    /// Rows of the last frame that can be moved, and need not be drawn again.
    pub fn scroll(&self) -> Option<ScrollDamage> {
        self.scroll
    }

    /// The indexes for [`Viewport::row`](crate::Viewport::row) of the rows to draw, from the top.
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// Everything in the frame `new`.
    pub(crate) fn full(new: &Outline) -> Self {
        Self { full: true, scroll: None, rows: (0..new.stamps.len()).collect() }
    }

    /// What turns the frame `old` into `new`. Both must come from one terminal.
    pub(crate) fn between(old: &Outline, new: &Outline) -> Self {
        if old.look != new.look {
            return Self::full(new);
        }
        let scroll = find_scroll(&old.stamps, &new.stamps);
        let is_stale = |&row: &usize| {
            let moved =
                scroll.filter(|scroll| (scroll.to..scroll.to + scroll.count).contains(&row));
            let drawn = moved.map_or(row, |scroll| row - scroll.to + scroll.from);
            old.stamps[drawn] != new.stamps[row]
        };
        Self { full: false, scroll, rows: (0..new.stamps.len()).filter(is_stale).collect() }
    }
}

/// A block of rows that moved: copy `count` rows that start at `from`, to start at `to`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScrollDamage {
    /// The block's first row in the last frame.
    pub from: usize,
    /// Its first row now.
    pub to: usize,
    /// Its height.
    pub count: usize,
}

/// The rows that moved by one distance: how many they are, and where the first and the last are
/// now.
#[derive(Clone, Copy, Default)]
struct Moved {
    count: usize,
    first: usize,
    last: usize,
}

/// The move that saves drawing the most rows.
fn find_scroll(old: &[Stamp], new: &[Stamp]) -> Option<ScrollDamage> {
    // A row with a later version was written since, so there is no need to look for it.
    let latest = old.iter().filter_map(|stamp| stamp.content.version()).max();
    // The index is the distance up, plus the number of rows so that it is never negative.
    let mut moves = vec![Moved::default(); 2 * new.len()];
    let mut from = 0;
    for (row, &Stamp { content, .. }) in new.iter().enumerate() {
        if content.version() > latest || content == old[row].content || content == Content::Blank {
            continue;
        }
        // Neighbours mostly move together, so the search starts where the last one ended.
        let mut candidates = (from..old.len()).chain(0..from);
        let Some(found) = candidates.find(|&other| old[other].content == content) else { continue };
        from = found;
        let moved = &mut moves[new.len() + from - row];
        let first = if moved.count == 0 { row } else { moved.first };
        *moved = Moved { count: moved.count + 1, first, last: row };
    }
    let (distance, &Moved { count, first, last }) =
        moves.iter().enumerate().max_by_key(|(_, moved)| moved.count)?;
    (count > 0).then(|| ScrollDamage {
        from: first + distance - new.len(),
        to: first,
        count: last + 1 - first,
    })
}
