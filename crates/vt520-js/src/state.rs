//! The terminal's state apart from its text, and the passing of time.

use core::time::Duration;

use vt520::{Mode, PointerShape, Position, Saver, Setting, Size, Terminal};

use crate::give::{self, object};
use crate::{Answer, names, take};

/// Takes a mode by its mnemonic or its number, such as `DECAWM` or `?7`.
pub fn take_mode() -> Answer<Mode> {
    let name = take::text();
    let named = || Mode::all().find(|mode| mode.mnemonic() == name);
    name.parse().ok().or_else(named).ok_or_else(|| names::unknown("mode", &name))
}

pub fn take_setting() -> Answer<Setting> {
    let name = take::text();
    Setting::all()
        .find(|one| one.mnemonic() == name)
        .ok_or_else(|| names::unknown("setting", &name))
}

pub fn resize(term: &mut Terminal) -> Answer {
    Ok(term.resize(take::count(), take::count())?)
}

pub fn reset(term: &mut Terminal) {
    term.reset();
}

pub fn reset_modes(term: &mut Terminal) {
    term.reset_modes();
}

pub fn clear_history(term: &mut Terminal) {
    term.clear_history();
}

pub fn compact(term: &mut Terminal) -> bool {
    term.compact()
}

pub fn size(term: &mut Terminal) -> Size {
    term.size()
}

pub fn page_size(term: &mut Terminal) -> Size {
    term.page_size()
}

pub fn cursor_position(term: &mut Terminal) -> Position {
    term.cursor_position()
}

pub fn title(term: &mut Terminal) -> &str {
    term.title()
}

pub fn working_directory(term: &mut Terminal) -> Option<&str> {
    term.working_directory()
}

pub fn pointer_shape(term: &mut Terminal) -> Option<&str> {
    term.pointer_shape().map(PointerShape::name)
}

pub fn mode(term: &mut Terminal) -> Answer<bool> {
    Ok(term.mode(take_mode()?))
}

pub fn set_mode(term: &mut Terminal) -> Answer {
    term.set_mode(take_mode()?, take::flag());
    Ok(())
}

pub fn setting(term: &mut Terminal) -> Answer {
    give::list(term.setting(take_setting()?));
    Ok(())
}

pub fn pass_time(term: &mut Terminal) {
    let milliseconds = take::number();
    term.pass_time(Duration::from_micros((milliseconds * 1000.0) as u64));
}

/// In whole milliseconds, rounded up so that the change has come once they have passed.
pub fn time_to_next_change(term: &mut Terminal) -> Option<u64> {
    let time = term.time_to_next_change()?;
    Some(time.as_secs() * 1000 + u64::from(time.subsec_nanos().div_ceil(1_000_000)))
}

pub fn saver(term: &mut Terminal) -> Option<Saver> {
    term.saver()
}

pub fn take_smooth_scroll(term: &mut Terminal) -> Option<()> {
    term.take_smooth_scroll().map(|scroll| {
        object! {
            rows: scroll.rows,
            cols: scroll.cols,
            up: scroll.is_up,
            linesPerSecond: scroll.lines_per_second,
        }
    })
}
