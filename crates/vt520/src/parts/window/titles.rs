//! The title and the icon name, with xterm's stack of them.

use alloc::borrow::ToOwned;
use alloc::string::String;

use crate::limits;
use crate::saving::{Slots, is_host_text, saved};
use crate::syntax::Sequence;

/// One of the two names that a window has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TitleKind {
    Icon,
    Window,
}

/// xterm's title modes, by their numbers. The fourth, reports in UTF-8, changes nothing here.
#[derive(Clone, Copy)]
pub(crate) enum TitleMode {
    SetInHex = 0,
    ReportInHex = 1,
    SetInUtf8 = 2,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Titles {
    texts: [String; 2],
    stack: Slots<[Option<String>; 2], { limits::STACK }, 10>,
    /// How many entries were pushed and not popped.
    depth: usize,
    modes: [bool; 4],
}

impl Titles {
    pub fn get(&self, kind: TitleKind) -> &str {
        &self.texts[kind as usize]
    }

    pub fn set(&mut self, kind: TitleKind, text: &str) {
        text.clone_into(&mut self.texts[kind as usize]);
    }

    pub fn title(&self) -> &str {
        self.get(TitleKind::Window)
    }

    pub fn icon_name(&self) -> &str {
        self.get(TitleKind::Icon)
    }

    /// A reset empties the stack, and the window keeps its names.
    pub(super) fn hard_reset(&mut self) {
        let Self { texts: _, stack, depth, modes } = self;
        (*stack, *depth, *modes) = Default::default();
    }

    pub fn has_mode(&self, mode: TitleMode) -> bool {
        self.modes[mode as usize]
    }

    /// XTSMTITLE and XTRMTITLE. Without a parameter either resets all.
    pub fn set_modes(&mut self, s: &Sequence, on: bool) {
        if s.len == 1 && s.given(0).is_none() {
            self.modes = [false; 4];
        }
        for mode in (0..s.len).filter_map(|index| s.given(index)).filter(|&mode| mode < 4) {
            self.modes[usize::from(mode)] = on;
        }
    }

    /// Saves the names of these `kinds`. With `place` 0 they are pushed, and a full stack loses its
    /// oldest entry. Any other `place` names an entry, counting from 1, which is replaced.
    pub fn push(&mut self, kinds: &[TitleKind], place: u16) {
        let mut entry = [None, None];
        for &kind in kinds {
            entry[kind as usize] = Some(self.get(kind).into());
        }
        if place == 0 && self.depth == limits::STACK {
            self.stack.0.rotate_left(1);
        } else if place == 0 {
            self.depth += 1;
        }
        if let Some(index) = self.index_of(place) {
            self.stack.0[index] = entry;
        }
    }

    /// The name that was saved at `place`, where 0 is the top. If that entry lacks this kind of
    /// name, it comes from the nearest entry below, as in xterm.
    pub fn saved(&self, kind: TitleKind, place: u16) -> Option<String> {
        let entries = &self.stack.0[..=self.index_of(place)?];
        entries.iter().rev().find_map(|entry| entry[kind as usize].clone())
    }

    /// All entries from the bottom up, each an icon name and a title, and how many were pushed.
    pub fn stack(&self) -> (&[[Option<String>; 2]], usize) {
        (&self.stack.0, self.depth)
    }

    /// Removes the top entry.
    pub fn pop(&mut self) {
        if let Some(index) = self.index_of(0) {
            (self.stack.0[index], self.depth) = ([None, None], index);
        }
    }

    /// The entry that `place` names, for which 0 is the top one.
    fn index_of(&self, place: u16) -> Option<usize> {
        let place = if place == 0 { self.depth } else { place.into() };
        place.checked_sub(1).filter(|&index| index < limits::STACK)
    }
}

saved! {
    Titles { texts, stack, depth, modes }
    check |Self { texts, stack, depth, .. }| {
        let mut all = texts.iter().chain(stack.0.iter().flatten().flatten());
        *depth <= limits::STACK && all.all(|text| is_host_text(text, limits::TITLE_BYTES))
    }
}
