//! DECTSR: the whole state but the text, keys, macros, fonts and colour table.
//!
//! DEC leaves the data to each model. Ours are fields between slashes: the format's version, the
//! level, 1 for 8-bit replies, the user-preferred set, the tab stops, the controls that make the
//! rest of the state, and after an empty field the cursor information of DECCIR. While the cursor
//! is on the status line, two more empty fields and that cursor's information follow.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{describe_cursor, sgr, state_control, tab_stops};
use crate::mode::Mode;
use crate::parts::charsets::Charsets;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::text::joined;

/// The first field of the report.
pub(crate) const STATE_FORMAT: &[u8] = b"1";

/// The modes that are left out, since changing them does more than change a state. DECSCPP and
/// DECCIR carry the first and the last.
const UNREPORTED: [Mode; 4] = [Mode::Columns132, Mode::Ansi, Mode::ShowControls, Mode::Origin];

/// The modes that the report carries.
pub(crate) fn reported_modes(setup: &Setup) -> impl Iterator<Item = Mode> + use<> {
    let modes = *setup.modes();
    Mode::all()
        .filter(move |mode| mode.is_dec() && !modes.is_locked(*mode) && !UNREPORTED.contains(mode))
}

/// DECRQTSR.
pub(crate) fn state(setup: &Setup, charsets: &Charsets, page: &Page, host: &mut Host) {
    if !host.refuses() {
        let state = terminal_state(setup, charsets, page, host);
        host.dcs(format_args!("1$s{state}"));
    }
}

/// The controls, without their CSI, that go to each other page that has margins and set them
/// there, and then return to the cursor's page.
pub(crate) fn controls_for_other_pages(page: &Page) -> Vec<String> {
    let mut controls = Vec::new();
    for (number, margins) in page.margins_of_other_pages() {
        controls.push(format!("{} P", number + 1));
        controls.push(format!("{};{}r", margins.top + 1, margins.bottom));
        if margins.cols().len() < page.screens().size.cols {
            controls.push(format!("{};{}s", margins.left + 1, margins.right));
        }
    }
    if !controls.is_empty() {
        controls.push(format!("{} P", page.display().cursor_page + 1));
    }
    controls
}

pub(crate) fn terminal_state(
    setup: &Setup,
    charsets: &Charsets,
    page: &Page,
    host: &Host,
) -> String {
    let set = charsets.preferred();
    let (size, name) = (u8::from(charsets.is_large(set)), charsets.name(set));
    let (level, eight_bit) = (setup.chosen_level().number(), u8::from(host.wire().eight_bit));
    let mut controls: Vec<String> =
        setup.settings().controls().map(|one| one.to_string()).collect();
    controls.extend(
        reported_modes(setup).filter(|&mode| setup.is(mode)).map(|mode| format!("{mode}h")),
    );
    let control = |selector: &str| state_control(selector.as_bytes(), setup, page, host);
    controls.extend(["$|", "t", "*|"].into_iter().filter_map(control));
    controls.extend(controls_for_other_pages(page));
    controls.extend(["r", "s"].into_iter().filter_map(control));
    controls.push(sgr(page.main_cursor().pen).to_string());
    let mut cursors =
        describe_cursor(*page.cursor(), setup.is(Mode::Origin), setup, charsets, page);
    if let Some(main) = page.main_display() {
        controls.extend(["1$}".into(), sgr(page.cursor().pen).to_string()]);
        cursors = format!(
            "{}///{cursors}",
            describe_cursor(main.cursor, main.origin, setup, charsets, page)
        );
    }
    let (tabs, controls) = (tab_stops(";", page), joined(controls.iter(), "/"));
    format!("1/{level}/{eight_bit}/{size}{name}/{tabs}/{controls}//{cursors}")
}
