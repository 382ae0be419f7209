//! Ending what a host began with a permission that it no longer has.

use crate::config::Permission;
use crate::event::Event;
use crate::state::{Emulator, ProgrammedKeys};

impl Emulator {
    pub fn enforce_permissions(&mut self) {
        if !self.may(Permission::Printer) {
            self.printer = Default::default();
        }
        if !self.may(Permission::ProgramKeys) {
            self.keyboard.programmed = ProgrammedKeys::default();
            self.keyboard.answerback.clone_from(&self.config.answerback);
            self.unit_id = [0; _];
        }
        let config = &self.config;
        self.events.retain(|event| {
            config.allows(match event {
                Event::SetClipboard(..) => Permission::ClipboardWrite,
                Event::ReadClipboard(_) => Permission::ClipboardRead,
                Event::Window(_) => Permission::WindowOps,
                Event::Print(_) => Permission::Printer,
                _ => return true,
            })
        });
    }
}
