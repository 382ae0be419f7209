//! Autoprint mode, in which each line goes to the printer as the cursor leaves it.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use crate::parts::page::Page;
use crate::parts::setup::Setup;

impl Page {
    /// In autoprint mode, notes the cursor's line and the `control` by which it is left.
    #[inline]
    pub fn autoprint(&mut self, control: u8, setup: &Setup) {
        if setup.printer().autoprint && self.main_display.is_none() {
            self.note_left_line(control);
        }
    }

    #[cold]
    fn note_left_line(&mut self, control: u8) {
        let mut text = String::new();
        self.screens.active.row(self.at().row).write_trimmed(&mut text);
        self.left_lines.extend(text.bytes().chain([b'\r', control]));
    }

    /// The lines that have been left since the last call, if any.
    #[inline]
    pub fn take_left_lines(&mut self) -> Option<Vec<u8>> {
        (!self.left_lines.is_empty()).then(|| mem::take(&mut self.left_lines))
    }
}
