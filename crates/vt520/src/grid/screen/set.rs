//! The pages, the alternate screen and the status line. Each costs nothing until it is used.

use alloc::vec::Vec;
use core::mem;

use super::Screen;
use crate::geometry::Size;
use crate::grid::HistoryLimit;
use crate::limits;
use crate::order::sort_by_key;
use crate::saving::{Reader, Saved, saved};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ScreenId {
    Page(usize),
    Alternate,
    StatusLine,
}

impl ScreenId {
    /// The first page, which alone has a history.
    pub const MAIN: Self = Self::Page(0);
}

#[derive(Clone, Debug)]
pub(crate) struct Screens {
    /// The screen that the cursor is on. It is held apart to keep printing direct.
    pub active: Screen,
    active_id: ScreenId,
    parked: Vec<(ScreenId, Screen)>,
    /// The size of every screen but the status line, which has one row.
    pub size: Size,
}

impl Screens {
    pub fn new(size: Size, limit: HistoryLimit) -> Self {
        let active = Screen::new(size, limit);
        Self { active, active_id: ScreenId::MAIN, parked: Vec::new(), size }
    }

    #[inline]
    pub fn active_id(&self) -> ScreenId {
        self.active_id
    }

    /// A screen, unless it was never used.
    pub fn get(&self, id: ScreenId) -> Option<&Screen> {
        self.iter().find(|(other, _)| *other == id).map(|(_, screen)| screen)
    }

    pub fn get_mut(&mut self, id: ScreenId) -> &mut Screen {
        if id == self.active_id {
            return &mut self.active;
        }
        let index = self.parked_index(id);
        &mut self.parked[index].1
    }

    #[inline(never)]
    pub fn activate(&mut self, id: ScreenId) {
        if id != self.active_id {
            let index = self.parked_index(id);
            let (parked_id, parked) = &mut self.parked[index];
            mem::swap(parked_id, &mut self.active_id);
            mem::swap(parked, &mut self.active);
        }
    }

    /// Makes these new screens go on with the line numbers of the `old` ones, whose history is
    /// emptied and taken over.
    pub fn succeed(&mut self, old: &mut Self) {
        for (id, screen) in old.iter_mut().filter(|(_, screen)| screen.top_line() > 0) {
            if matches!(id, ScreenId::MAIN | ScreenId::Alternate) {
                screen.history.clear();
                mem::swap(&mut self.get_mut(id).history, &mut screen.history);
            }
        }
    }

    /// Drops the inactive screens that `unwanted` picks.
    pub fn discard(&mut self, unwanted: impl Fn(ScreenId) -> bool) {
        debug_assert!(!unwanted(ScreenId::MAIN), "the first page always exists");
        self.parked.retain(|(id, _)| !unwanted(*id));
    }

    pub fn iter(&self) -> impl Iterator<Item = (ScreenId, &Screen)> {
        let parked = self.parked.iter().map(|(id, screen)| (*id, screen));
        [(self.active_id, &self.active)].into_iter().chain(parked)
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (ScreenId, &mut Screen)> {
        let parked = self.parked.iter_mut().map(|(id, screen)| (*id, screen));
        [(self.active_id, &mut self.active)].into_iter().chain(parked)
    }

    pub fn size_of(id: ScreenId, page: Size) -> Size {
        if id == ScreenId::StatusLine { Size::new(page.cols, 1) } else { page }
    }

    fn parked_index(&mut self, id: ScreenId) -> usize {
        self.parked.iter().position(|(other, _)| *other == id).unwrap_or_else(|| {
            let screen = Screen::new(Self::size_of(id, self.size), HistoryLimit::lines(0));
            self.parked.push((id, screen));
            self.parked.len() - 1
        })
    }
}

saved!(ScreenId: 0 => Page(page), 1 => Alternate, 2 => StatusLine);

impl Saved for Screens {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { active: _, active_id, parked: _, size } = self;
        let mut screens: Vec<(ScreenId, &Screen)> = self.iter().collect();
        sort_by_key(&mut screens, |&(id, _)| id);
        (*size, *active_id, screens.len()).save(out);
        for (id, screen) in screens {
            id.save(out);
            screen.save(out);
        }
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let (size, active_id, count): (Size, ScreenId, usize) = input.read()?;
        // What may exist is checked before it is made, since a screen can be large.
        let pages = (limits::PAGE_MEMORY_LINES / size.rows).clamp(1, limits::PAGES);
        let mut parked: Vec<(ScreenId, Screen)> = Vec::new();
        for _ in 0..count {
            let id = input.read().filter(|id| parked.last().is_none_or(|(last, _)| last < id))?;
            if matches!(id, ScreenId::Page(page) if page >= pages) {
                return None;
            }
            parked.push((id, Screen::load(input, Self::size_of(id, size))?));
        }
        let (_, active) = parked.remove(parked.iter().position(|(id, _)| *id == active_id)?);
        Some(Self { active, active_id, parked, size })
    }
}
