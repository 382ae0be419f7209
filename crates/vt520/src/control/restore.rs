//! DECRSPS and DECRSTS: taking back the reports of the terminal's state. `report` describes them.

use alloc::vec::Vec;

use crate::level::{Level, VT520};
use crate::limits;
use crate::mode::Mode;
use crate::report::STATE_FORMAT;
use crate::setting::Setting;
use crate::state::Emulator;
use crate::syntax::Sequence;
use crate::syntax::quick::read_sequence;
use crate::text::{fields, number};

impl Emulator {
    /// DECRSPS: report 1 is DECCIR, and 2 is DECTABSR. One that is not well formed changes nothing.
    pub fn restore_presentation(&mut self, s: &Sequence, data: &[u8]) {
        match s.get(0) {
            1 => self.restore_cursor_information(data),
            2 => self.restore_tab_stops(data, b'/'),
            _ => {}
        }
    }

    fn restore_tab_stops(&mut self, data: &[u8], separator: u8) {
        if fields(data, separator).all(|stop| number(stop).is_some()) {
            self.tabs.clear();
            let stops = fields(data, separator).filter_map(|stop| number(stop)?.checked_sub(1));
            stops.for_each(|col| self.tabs.set(col.into(), true));
        }
    }

    fn restore_cursor_information(&mut self, data: &[u8]) {
        if let Some(saved) = self.read_cursor_information(data) {
            self.apply_cursor(saved);
        }
    }

    /// DECRSTS: report 1 is DECTSR, and 2 is the colour table.
    pub fn restore_state(&mut self, s: &Sequence, data: &[u8]) {
        match s.get(0) {
            1 => self.restore_terminal_state(data).unwrap_or(()),
            2 if self.level >= VT520 => self.restore_color_table(data),
            _ => {}
        }
    }

    /// Data that are not well formed change nothing.
    fn restore_terminal_state(&mut self, data: &[u8]) -> Option<()> {
        let head: Vec<&[u8]> = data.splitn(6, |&byte| byte == b'/').collect();
        let [STATE_FORMAT, level, [eight_bit], [size, name @ ..], tabs, rest] = head[..] else {
            return None;
        };
        let level = Level::from_number(number(level)?)?;
        let (controls, cursors) = cut(rest, b"//")?;
        // A designator has at most two intermediates, so three slashes are never part of one.
        let (main_cursor, status_cursor) = cut(cursors, b"///").unwrap_or((cursors, b""));
        let controls: Vec<Sequence> = fields(controls, b'/')
            .map(read_control)
            .take(limits::STRING_ITEMS)
            .collect::<Option<_>>()?;
        fields(tabs, b';').try_for_each(|stop| number(stop).map(drop))?;
        let page = self.read_cursor_information(main_cursor)?.page;

        self.leave_status_line();
        self.set_level(VT520);
        let reviews = self.restore_settings_and_modes(&controls);
        controls.iter().for_each(|control| self.restore_size(control));
        // Margins are those of the cursor's page, unless a PPA comes before them.
        self.reset_margins_of_all_pages();
        self.move_to_page(page);
        controls.iter().for_each(|control| self.restore_other(control));
        self.prefer_set(u16::from(*size == b'1'), name);
        self.restore_tab_stops(tabs, b';');
        self.on_main_display(|this| this.restore_cursor_information(main_cursor));
        self.restore_cursor_information(status_cursor);
        // This comes last, because a report from an earlier version can have it with the cursor on
        // a further page.
        if page == 0 {
            self.set_mode(Mode::ReviewPreviousLines, reviews);
        } else {
            self.modes.set(Mode::ReviewPreviousLines, reviews);
        }
        self.set_level(level);
        self.output.wire.eight_bit = *eight_bit == b'1';
        Some(())
    }

    /// The report lists the settings that were changed and the modes that are set. This leaves
    /// DECRPL reset, and says whether the report has it set.
    fn restore_settings_and_modes(&mut self, controls: &[Sequence]) -> bool {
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
            self.set_mode(mode, set.contains(&mode) && mode != Mode::ReviewPreviousLines);
        }
        set.contains(&Mode::ReviewPreviousLines)
    }

    fn restore_size(&mut self, s: &Sequence) {
        let value = usize::from(s.get(0));
        match (s.intermediate, s.last) {
            (b'$', b'|') => self.set_columns_per_page(value),
            (0, b't') if value > 0 => self.set_lines_per_page(value),
            (b'*', b'|') => self.set_lines_per_screen(value),
            _ => {}
        }
    }

    fn restore_other(&mut self, s: &Sequence) {
        match (s.intermediate, s.last) {
            (b' ', b'P') => self.move_to_page(s.index(0)),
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
