//! Changing the embedder's choices while the terminal runs. Each outlasts a reset.

use super::Terminal;
use crate::config::Permission;
use crate::setting::CursorShape;

impl Terminal {
    /// Whether the host has a permission.
    pub fn allows(&self, permission: Permission) -> bool {
        self.emulator.setup.may(permission)
    }

    /// Grants or withdraws a permission.
    ///
    /// Withdrawing one also ends what the host began with it. The printer stops, programmed keys
    /// are forgotten, and its requests that you have not polled or answered are dropped.
    pub fn set_permission(&mut self, permission: Permission, allowed: bool) {
        self.emulator.setup.config_mut().set_permission(permission, allowed);
        self.emulator.enforce_permissions();
    }

    /// Changes the [default cursor](crate::Config::cursor). If a program has chosen another, that
    /// stays until the program gives it up.
    pub fn set_default_cursor(&mut self, shape: CursorShape, blinks: bool) {
        self.emulator.setup.set_default_cursor(shape, blinks);
    }

    /// Changes whether [bold text is bright](crate::Config::bold_is_bright).
    pub fn set_bold_is_bright(&mut self, on: bool) {
        self.emulator.setup.config_mut().preferences.bold_is_bright = Some(on);
    }

    /// Changes the [characters that end a word](crate::Config::word_separators).
    pub fn set_word_separators(&mut self, separators: &str) {
        self.emulator.setup.config_mut().preferences.word_separators = Some(separators.into());
    }
}
