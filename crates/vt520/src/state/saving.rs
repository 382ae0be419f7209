//! The whole state in a snapshot, and the rules that hold between its parts.

use super::Emulator;
use crate::config::Config;
use crate::geometry::Rect;
use crate::grid::ScreenId;
use crate::level::VT520;
use crate::limits;
use crate::saving::{is_host_text, saved};
use crate::syntax::Encoding;

saved! {
    Emulator {
        config, chosen_level, modes, settings,
        screens, cursor, saved_cursors, margins, tabs, display, main_display,
        last_printed, has_guarded_cells, has_prefixes, is_frame_overdue, sgr_stack, shell, session,
        repertoire, palette, color_tables, links, graphics, macros, printer, keyboard, pointer,
        unit_id, has_reported_integrity, banner, clock, is_connected,
        titles, window, output, events, budget,
    }
    // These follow from the others.
    without { encoding: Encoding::Utf8, level: VT520 }
    check |emulator| {
        emulator.encoding = emulator.config.chosen_encoding();
        emulator.output.wire.encoding = emulator.encoding;
        emulator.set_level(emulator.chosen_level);
        is_host_text(&emulator.banner, 4 * limits::MESSAGE_BYTES)
            && emulator.are_screens_in_order()
            && emulator.are_picture_ids_unique()
    }
}

impl Emulator {
    /// Whether the screens that exist, and the one that the cursor is on, agree with the display.
    pub(super) fn are_screens_in_order(&self) -> bool {
        let (screens, display) = (&self.screens, &self.display);
        let has_main_display = match &self.main_display {
            None => screens.active_id() == display.written(),
            Some(main) => {
                let (at, page) = (main.cursor.caret.at(), Rect::of(screens.size));
                let is_on_page = page.contains(at)
                    && screens
                        .get(display.written())
                        .is_some_and(|own| at.col < own.row_cols(at.row));
                let fits = main.margins.bottom <= page.bottom && main.margins.right <= page.right;
                let is_writable = self.has_writable_status_line();
                screens.active_id() == ScreenId::StatusLine && is_writable && is_on_page && fits
            }
        };
        let needed = [ScreenId::MAIN, display.shown()];
        has_main_display
            && display.cursor_page.max(display.shown_page) < limits::PAGES
            && needed.into_iter().all(|id| screens.get(id).is_some())
    }

    /// Makes the permissions and the limits those of `own`, which the restoring embedder has given.
    /// The history has its limit already.
    pub fn take_limits_from(&mut self, own: &Config) {
        // An answerback that is the embedder's stays the embedder's.
        let is_the_embedders = self.keyboard.answerback == self.config.answerback;
        self.config.take_limits_from(own);
        if is_the_embedders {
            self.keyboard.answerback.clone_from(&self.config.answerback);
        }
        self.fit_pictures_to_quota();
    }
}
