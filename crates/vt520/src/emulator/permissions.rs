//! Ending what a host began with a permission that it no longer has.

use super::Emulator;
use crate::config::{Config, Permission};
use crate::event::Event;

impl Emulator {
    pub fn enforce_permissions(&mut self) {
        if !self.setup.may(Permission::Printer) {
            self.setup.change_printer(|modes| *modes = Default::default());
        }
        if !self.setup.may(Permission::ProgramKeys) {
            self.keyboard.forget_programmed_keys();
            self.keyboard.reset_answerback(&self.setup);
            self.host.forget_unit_id();
        }
        if self.graphics.has_forbidden_request(&self.setup) {
            self.with_easel(|easel| easel.take_file(None));
        }
        let setup = &self.setup;
        self.events.retain(|event| {
            setup.may(match event {
                Event::SetClipboard(..) => Permission::ClipboardWrite,
                Event::ReadClipboard(_) => Permission::ClipboardRead,
                Event::Window(_) => Permission::WindowOps,
                Event::Print(_) => Permission::Printer,
                _ => return true,
            })
        });
    }

    /// Makes the permissions and the limits those of `own`, which the restoring embedder has given.
    /// The history has its limit already.
    pub fn take_limits_from(&mut self, own: &Config) {
        // An answerback that is the embedder's stays the embedder's.
        let is_the_embedders = self.keyboard.answerback() == self.setup.config().answerback;
        self.setup.config_mut().take_limits_from(own);
        if is_the_embedders {
            self.keyboard.reset_answerback(&self.setup);
        }
        self.graphics.fit_pictures_to_quota(&self.setup, &mut self.page);
        self.enforce_permissions();
    }
}
