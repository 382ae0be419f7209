//! Selecting text.

use alloc::string::String;
use core::ops::Range;

use vt520::{Motion, Point, SelectionKind, Side, Terminal};

use crate::names::Named;
use crate::{Answer, take};

pub fn select(term: &mut Terminal) -> Answer {
    let (point, kind) = (take::point(), SelectionKind::take()?);
    match take::optional(Side::take) {
        Some(side) => term.select_at(kind, point, side?),
        None => term.select(kind, point),
    }
    Ok(())
}

pub fn extend_selection(term: &mut Terminal) -> Answer {
    let point = take::point();
    match take::optional(Side::take) {
        Some(side) => term.extend_selection_to(point, side?),
        None => term.extend_selection(point),
    }
    Ok(())
}

pub fn move_selection(term: &mut Terminal) -> Answer {
    term.move_selection(Motion::take()?);
    Ok(())
}

pub fn select_range(term: &mut Terminal) {
    term.select_range(take::range());
}

pub fn clear_selection(term: &mut Terminal) {
    term.clear_selection();
}

pub fn selected_range(term: &mut Terminal) -> Option<Range<Point>> {
    term.selection()
}

pub fn selected_text(term: &mut Terminal) -> Option<String> {
    term.selected_text()
}
