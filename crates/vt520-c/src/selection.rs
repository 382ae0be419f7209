//! Scrolling and selecting.

use vt520::{Motion, Scroll, SelectionKind, Side, Terminal};

use crate::boundary::{Out, codes, empty_buffer, guard, guard_or_nothing, required};
use crate::boundary::{vt520_buffer, vt520_status};
use crate::point::{vt520_point, vt520_range};
use crate::terminal::{core, core_mut, vt520_terminal};

codes!(SCROLLS: fn(u64) -> Scroll, "way to scroll" {
    VT520_SCROLL_UP = 1 => |rows| Scroll::Up(rows.try_into().unwrap_or(usize::MAX)),
    VT520_SCROLL_DOWN = 2 => |rows| Scroll::Down(rows.try_into().unwrap_or(usize::MAX)),
    VT520_SCROLL_TO_LINE = 3 => Scroll::ToLine,
    VT520_SCROLL_TOP = 4 => |_| Scroll::Top,
    VT520_SCROLL_BOTTOM = 5 => |_| Scroll::Bottom,
    VT520_SCROLL_PREVIOUS_PROMPT = 6 => |_| Scroll::PreviousPrompt,
    VT520_SCROLL_NEXT_PROMPT = 7 => |_| Scroll::NextPrompt,
});

codes!(KINDS: SelectionKind, "kind of selection" {
    VT520_SELECT_CHARACTER = 0 => SelectionKind::Character,
    VT520_SELECT_WORD = 1 => SelectionKind::Word,
    VT520_SELECT_LINE = 2 => SelectionKind::Line,
    VT520_SELECT_BLOCK = 3 => SelectionKind::Block,
});

codes!(SIDES: Option<Side>, "side of a cell" {
    VT520_SIDE_WHOLE = 0 => None,
    VT520_SIDE_LEFT = 1 => Some(Side::Left),
    VT520_SIDE_RIGHT = 2 => Some(Side::Right),
});

codes!(MOTIONS: Motion, "motion" {
    VT520_MOTION_LEFT = 1 => Motion::Left,
    VT520_MOTION_RIGHT = 2 => Motion::Right,
    VT520_MOTION_UP = 3 => Motion::Up,
    VT520_MOTION_DOWN = 4 => Motion::Down,
    VT520_MOTION_WORD_LEFT = 5 => Motion::WordLeft,
    VT520_MOTION_WORD_RIGHT = 6 => Motion::WordRight,
    VT520_MOTION_LINE_START = 7 => Motion::LineStart,
    VT520_MOTION_LINE_END = 8 => Motion::LineEnd,
    VT520_MOTION_PAGE_UP = 9 => Motion::PageUp,
    VT520_MOTION_PAGE_DOWN = 10 => Motion::PageDown,
    VT520_MOTION_TOP = 11 => Motion::Top,
    VT520_MOTION_BOTTOM = 12 => Motion::Bottom,
});

#[unsafe(no_mangle)]
pub extern "C" fn vt520_scroll(
    term: Option<&mut vt520_terminal>,
    how: u32,
    amount: u64,
) -> vt520_status {
    guard(|| {
        core_mut(term)?.scroll(SCROLLS.decode(how)?(amount));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_select(
    term: Option<&mut vt520_terminal>,
    kind: u32,
    point: vt520_point,
    side: u32,
) -> vt520_status {
    guard(|| {
        let (term, kind) = (core_mut(term)?, KINDS.decode(kind)?);
        match SIDES.decode(side)? {
            Some(side) => term.select_at(kind, point.into(), side),
            None => term.select(kind, point.into()),
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_extend_selection(
    term: Option<&mut vt520_terminal>,
    point: vt520_point,
    side: u32,
) -> vt520_status {
    guard(|| {
        let term = core_mut(term)?;
        match SIDES.decode(side)? {
            Some(side) => term.extend_selection_to(point.into(), side),
            None => term.extend_selection(point.into()),
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_move_selection(
    term: Option<&mut vt520_terminal>,
    motion: u32,
) -> vt520_status {
    guard(|| {
        core_mut(term)?.move_selection(MOTIONS.decode(motion)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_select_range(
    term: Option<&mut vt520_terminal>,
    range: Option<&vt520_range>,
) -> vt520_status {
    guard(|| {
        core_mut(term)?.select_range(required(range, "range")?.decode()?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_clear_selection(term: Option<&mut vt520_terminal>) -> vt520_status {
    guard(|| core_mut(term).map(Terminal::clear_selection))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_get_selection(
    term: Option<&vt520_terminal>,
    range: Out<vt520_range>,
) -> vt520_status {
    guard_or_nothing(|| {
        let range = required(range, "range")?;
        Ok(core(term)?.selection().map(|selection| range.write(selection.into())).is_some())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_selected_text(
    term: Option<&vt520_terminal>,
    text: Out<vt520_buffer>,
) -> vt520_status {
    guard_or_nothing(|| {
        let text = empty_buffer(text, "text")?;
        Ok(core(term)?.selected_text().map(|selected| text.fill(selected)).is_some())
    })
}
