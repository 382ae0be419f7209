//! DECTSR: the whole state but the text, keys, macros, fonts and colour table.
//!
//! DEC leaves the data to each model. Ours are fields between slashes: the format's version, the
//! level, 1 for 8-bit replies, the user-preferred set, the tab stops, the controls that make the
//! rest of the state, and after an empty field the cursor information of DECCIR. While the cursor
//! is on the status line, two more empty fields and that cursor's information follow.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::sgr;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::text::joined;

/// The first field of the report.
pub(crate) const STATE_FORMAT: &[u8] = b"1";

/// The modes that are left out, since changing them does more than change a state. DECSCPP and
/// DECCIR carry the first and the last.
const UNREPORTED: [Mode; 4] = [Mode::Columns132, Mode::Ansi, Mode::ShowControls, Mode::Origin];

impl Emulator {
    /// The modes that the report carries.
    pub fn reported_modes(&self) -> impl Iterator<Item = Mode> + use<> {
        let modes = self.modes;
        Mode::all().filter(move |mode| {
            mode.is_dec() && !modes.is_locked(*mode) && !UNREPORTED.contains(mode)
        })
    }

    /// DECRQTSR.
    pub fn report_state(&mut self) {
        if !self.output.refuses() {
            let state = self.terminal_state();
            self.output.dcs(format_args!("1$s{state}"));
        }
    }

    /// The controls, without their CSI, that go to each other page that has margins and set them
    /// there, and then return to the cursor's page.
    pub fn controls_for_other_pages(&self) -> Vec<String> {
        let mut controls = Vec::new();
        for (page, margins) in self.margins_of_other_pages() {
            controls.push(format!("{} P", page + 1));
            controls.push(format!("{};{}r", margins.top + 1, margins.bottom));
            if margins.cols().len() < self.screens.size.cols {
                controls.push(format!("{};{}s", margins.left + 1, margins.right));
            }
        }
        if !controls.is_empty() {
            controls.push(format!("{} P", self.display.cursor_page + 1));
        }
        controls
    }

    pub fn terminal_state(&self) -> String {
        let set = self.repertoire.preferred;
        let (size, name) = (u8::from(self.repertoire.is_large(set)), self.repertoire.name(set));
        let (level, eight_bit) = (self.chosen_level.number(), u8::from(self.output.wire.eight_bit));
        let mut controls: Vec<String> =
            self.settings.controls().map(|one| one.to_string()).collect();
        controls.extend(
            self.reported_modes().filter(|&mode| self.is(mode)).map(|mode| format!("{mode}h")),
        );
        let control = |selector: &str| self.state_control(selector.as_bytes());
        controls.extend(["$|", "t", "*|"].into_iter().filter_map(control));
        controls.extend(self.controls_for_other_pages());
        controls.extend(["r", "s"].into_iter().filter_map(control));
        controls.push(sgr(self.main_cursor().pen).to_string());
        let mut cursors = self.describe_cursor(self.cursor, self.is(Mode::Origin));
        if let Some(main) = &self.main_display {
            controls.extend(["1$}".into(), sgr(self.cursor.pen).to_string()]);
            cursors = format!("{}///{cursors}", self.describe_cursor(main.cursor, main.origin));
        }
        let (tabs, controls) = (self.tab_stops(";"), joined(controls.iter(), "/"));
        format!("1/{level}/{eight_bit}/{size}{name}/{tabs}/{controls}//{cursors}")
    }
}
