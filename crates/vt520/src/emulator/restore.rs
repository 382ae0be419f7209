//! DECRSPS and DECRSTS: taking back the reports of the terminal's state. `report` describes them.

use alloc::vec::Vec;

use super::Emulator;
use crate::level::{Level, VT520};
use crate::mode::Mode;
use crate::report::STATE_FORMAT;
use crate::setting::Setting;
use crate::syntax::Sequence;
use crate::syntax::quick::read_sequence;
use crate::text::{fields, number};
use crate::{limits, report};

impl Emulator {
    /// DECRSPS: report 1 is DECCIR, and 2 is DECTABSR. One that is not well formed changes nothing.
    pub fn restore_presentation(&mut self, s: &Sequence, data: &[u8]) {
        match s.get(0) {
            1 => self.restore_cursor_information(data),
            2 => self.page.restore_tab_stops(data, b'/'),
            _ => {}
        }
    }

    fn restore_cursor_information(&mut self, data: &[u8]) {
        if let Some(saved) =
            report::read_cursor_information(data, &self.setup, &self.charsets, &self.page)
        {
            self.page.apply_cursor(saved, &mut self.setup);
        }
    }

    /// DECRSTS: report 1 is DECTSR, and 2 is the colour table.
    pub fn restore_state(&mut self, s: &Sequence, data: &[u8]) {
        match s.get(0) {
            1 => self.restore_terminal_state(data).unwrap_or(()),
            2 if self.setup.level() >= VT520 => {
                self.colors.restore_color_table(data, &mut self.events)
            }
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
        let page =
            report::read_cursor_information(main_cursor, &self.setup, &self.charsets, &self.page)?
                .page;

        self.page.leave_status_line(&mut self.setup);
        self.setup.set_level(VT520);
        let reviews = self.restore_settings_and_modes(&controls);
        controls.iter().for_each(|control| self.restore_size(control));
        // Margins are those of the cursor's page, unless a PPA comes before them.
        self.page.reset_margins_of_all_pages();
        self.page.move_to_page(page, &self.setup);
        controls.iter().for_each(|control| self.restore_other(control));
        self.charsets.prefer_set(u16::from(*size == b'1'), name);
        self.page.restore_tab_stops(tabs, b';');
        self.on_main_display(|this| this.restore_cursor_information(main_cursor));
        self.restore_cursor_information(status_cursor);
        // This comes last, because a report from an earlier version can have it with the cursor on
        // a further page.
        if page == 0 {
            self.set_mode(Mode::ReviewPreviousLines, reviews);
        } else {
            self.setup.note_mode(Mode::ReviewPreviousLines, reviews);
        }
        self.setup.set_level(level);
        self.host.use_8_bit_controls(*eight_bit == b'1');
        Some(())
    }

    /// The report lists the settings that were changed and the modes that are set. This leaves
    /// DECRPL reset, and says whether the report has it set.
    fn restore_settings_and_modes(&mut self, controls: &[Sequence]) -> bool {
        let before = self.setup.take_settings();
        for control in controls {
            if let Some(setting) = self.setup.setting_of(control) {
                self.setup.note_setting(setting, control.all());
            }
        }
        for setting in Setting::all() {
            self.follow_setting(setting, before.value(setting));
        }
        let set = controls.iter().filter(|control| control.last == b'h');
        let set: Vec<Mode> = set.filter_map(|s| Mode::find(s.prefix == b'?', s.get(0))).collect();
        for mode in report::reported_modes(&self.setup) {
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
            (b' ', b'P') => self.page.move_to_page(s.index(0), &self.setup),
            (0, b'r') => self.page.set_top_and_bottom_margins(s.index(0), s.end(1), &self.setup),
            (0, b's') if self.setup.is(Mode::LeftRightMargins) => {
                self.page.set_side_margins(s.index(0), s.end(1), &self.setup)
            }
            (b'$', b'}') => self.page.select_active_display(s.get(0), &mut self.setup),
            (0, b'm') => self.page.select_rendition(s, &self.setup),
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
