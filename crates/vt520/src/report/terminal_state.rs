//! DECTSR and DECRSTS: the whole state but the text, keys, macros, fonts and colour table.
//!
//! DEC leaves the data to each model. Ours are fields between slashes: the format's version, the
//! level, 1 for 8-bit replies, the user-preferred set, the tab stops, the controls that make the
//! rest of the state, and after an empty field the cursor information of DECCIR. While the cursor
//! is on the status line, two more empty fields and that cursor's information follow.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::control::sgr;
use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::intake::read_sequence;
use crate::text::{fields, joined, number};
use crate::{Mode, Setting, limits};

const VERSION: &[u8] = b"1";

/// The modes that are left out, since changing them does more than change a state. DECSCPP and
/// DECCIR carry the first and the last.
const UNREPORTED: [Mode; 4] = [Mode::Columns132, Mode::Ansi, Mode::ShowControls, Mode::Origin];

impl Emulator {
    fn reported_modes(&self) -> impl Iterator<Item = Mode> + use<> {
        let modes = self.modes;
        Mode::all().filter(move |mode| {
            mode.is_dec() && !modes.is_locked(*mode) && !UNREPORTED.contains(mode)
        })
    }

    /// DECRQTSR.
    pub fn report_terminal_state(&mut self) {
        if !self.output.refuses() {
            let state = self.terminal_state();
            self.output.dcs(format_args!("1$s{state}"));
        }
    }

    pub fn terminal_state(&self) -> String {
        let set = self.repertoire.preferred;
        let (size, name) = (u8::from(self.repertoire.is_large(set)), self.repertoire.name(set));
        let (level, eight_bit) = (self.level, u8::from(self.output.wire.eight_bit));
        let mut controls: Vec<String> =
            self.settings.controls().map(|one| one.to_string()).collect();
        controls.extend(
            self.reported_modes().filter(|&mode| self.is(mode)).map(|mode| format!("{mode}h")),
        );
        let selectors: [&[u8]; 5] = [b"$|", b"t", b"*|", b"r", b"s"];
        controls.extend(selectors.into_iter().filter_map(|selector| self.state_control(selector)));
        controls.push(sgr(self.main_cursor().pen).to_string());
        let mut cursors = self.describe_cursor(self.cursor, self.is(Mode::Origin));
        if let Some(main) = &self.main_display {
            controls.extend(["1$}".into(), sgr(self.cursor.pen).to_string()]);
            cursors = format!("{}///{cursors}", self.describe_cursor(main.cursor, main.origin));
        }
        let (tabs, controls) = (self.tab_stops(";"), joined(controls.iter(), "/"));
        format!("1/{level}/{eight_bit}/{size}{name}/{tabs}/{controls}//{cursors}")
    }

    /// DECRSTS.
    pub fn restore_state(&mut self, report: u16, data: &[u8]) {
        match report {
            1 => self.restore_terminal_state(data).unwrap_or(()),
            2 if self.level >= 5 => self.restore_color_table(data),
            _ => {}
        }
    }

    /// Data that are not well formed change nothing.
    fn restore_terminal_state(&mut self, data: &[u8]) -> Option<()> {
        let head: Vec<&[u8]> = data.splitn(6, |&byte| byte == b'/').collect();
        let [VERSION, level, [eight_bit], [size, name @ ..], tabs, rest] = head[..] else {
            return None;
        };
        let level = number(level).filter(|level| (1..=5).contains(level))?;
        let (controls, cursors) = cut(rest, b"//")?;
        // A designator has at most two intermediates, so three slashes are never part of one.
        let (main_cursor, status_cursor) = cut(cursors, b"///").unwrap_or((cursors, b""));
        let controls: Vec<Sequence> = fields(controls, b'/')
            .map(read_control)
            .take(limits::STRING_ITEMS)
            .collect::<Option<_>>()?;
        fields(tabs, b';').try_for_each(|stop| number(stop).map(drop))?;
        self.read_cursor_information(main_cursor)?;

        self.leave_status_line();
        self.level = Self::HIGHEST_LEVEL;
        self.restore_settings_and_modes(&controls);
        controls.iter().for_each(|control| self.restore_other(control));
        self.assign_preferred_set(u16::from(*size == b'1'), name);
        self.restore_tab_stops(tabs, b';');
        self.on_main_display(|this| this.restore_cursor_information(main_cursor));
        self.restore_cursor_information(status_cursor);
        (self.level, self.output.wire.eight_bit) = (level as u8, *eight_bit == b'1');
        Some(())
    }

    /// The report lists the settings that were changed and the modes that are set.
    fn restore_settings_and_modes(&mut self, controls: &[Sequence]) {
        let before = core::mem::take(&mut self.settings);
        for control in controls {
            if let Some(setting) = self.setting_of(control) {
                self.settings.set(setting, control.all());
            }
        }
        for setting in Setting::all() {
            self.setting_changed(setting, before.value(setting));
        }
        let set = controls.iter().filter(|control| control.last == b'h');
        let set: Vec<Mode> = set.filter_map(|s| Mode::find(s.prefix == b'?', s.get(0))).collect();
        for mode in self.reported_modes() {
            self.set_mode(mode, set.contains(&mode));
        }
    }

    fn restore_other(&mut self, s: &Sequence) {
        let value = usize::from(s.get(0));
        match (s.intermediate, s.last) {
            (b'$', b'|') => self.set_columns_per_page(value),
            (0, b't') if value > 0 => self.set_lines_per_page(value),
            (b'*', b'|') => self.set_lines_per_screen(value),
            (0, b'r') => self.set_top_and_bottom_margins(s.index(0), s.end(1)),
            (0, b's') if self.is(Mode::LeftRightMargins) => {
                self.set_side_margins(s.index(0), s.end(1))
            }
            (b'$', b'}') => self.select_active_display(s.get(0)),
            (0, b'm') => self.select_rendition(s),
            _ => {}
        }
    }
}

/// What comes before the first `separator`, and what after.
fn cut<'a>(text: &'a [u8], separator: &[u8]) -> Option<(&'a [u8], &'a [u8])> {
    let at = text.windows(separator.len()).position(|window| window == separator)?;
    Some((&text[..at], &text[at + separator.len()..]))
}

/// A control without its CSI.
fn read_control(text: &[u8]) -> Option<Sequence> {
    let mut control = Sequence::default();
    (read_sequence(text, &mut control)? == text.len()).then_some(control)
}
