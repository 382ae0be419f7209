//! Prefixes, such as the Arabic number sign. Under mode 2027 one takes in the character after it,
//! even ASCII.
//!
//! To look at the cell before each run of ASCII would slow down all programs that set the mode. So
//! the page looks only while a screen may have a prefix, and now and then checks whether one has.

use super::Shortcut;
use crate::grid::Screen;
use crate::parts::charsets::Charsets;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::unicode::Class;

impl Page {
    /// A prefix has been written, or text of unknown content has come onto a screen.
    #[cold]
    pub(in crate::parts::page) fn watch_for_prefixes(&mut self) {
        // So a check costs each run of ASCII about one cell of each screen.
        self.runs_to_watch = self.screens.size.cols * self.screens.size.rows;
    }

    /// Prints a run of ASCII during the watch. After the last, the watch ends unless it has cause.
    #[inline(never)]
    pub(super) fn print_watched_ascii(&mut self, text: &[u8], setup: &Setup, charsets: &Charsets) {
        self.runs_to_watch -= 1;
        if self.runs_to_watch == 0 && self.has_prefixes() {
            self.watch_for_prefixes();
        }
        if self.allows(Shortcut::WATCHED_ASCII, setup) {
            self.put(text, text.len(), setup);
        } else {
            self.print_codes(text, setup, charsets);
        }
    }

    pub(in crate::parts::page) fn has_prefixes(&self) -> bool {
        let has_one = |screen: &Screen| {
            (0..screen.size().rows)
                .map(|row| screen.row(row))
                .any(|row| (0..row.text_len()).any(|col| ends_in_prefix(row.split_last(col))))
        };
        self.screens.iter().any(|(_, screen)| has_one(screen))
    }

    /// Whether the cell before the cursor ends in a prefix.
    #[cold]
    pub(super) fn follows_prefix(&self, setup: &Setup) -> bool {
        let row = self.screens.active.row(self.at().row);
        ends_in_prefix(self.previous_character(setup).and_then(|span| row.split_last(span.start)))
    }
}

fn ends_in_prefix(text: Option<(&str, char)>) -> bool {
    text.is_some_and(|(_, last)| Class::of(last).is_prefix())
}
