//! The embedder's choices that can change while the terminal runs.

use std::ffi::c_char;

use vt520::{CursorShape, HistoryLimit, Permission, Terminal};

use crate::boundary::{self, codes, guard, required, vt520_status};
use crate::terminal::{core_mut, vt520_terminal};

codes!(pub PERMISSIONS: Permission, "permission" {
    VT520_PERMISSION_TITLE_REPORT = 0x01 => Permission::TitleReport,
    VT520_PERMISSION_CLIPBOARD_READ = 0x02 => Permission::ClipboardRead,
    VT520_PERMISSION_CLIPBOARD_WRITE = 0x04 => Permission::ClipboardWrite,
    VT520_PERMISSION_WINDOW_OPS = 0x08 => Permission::WindowOps,
    VT520_PERMISSION_SCREEN_READ = 0x10 => Permission::ScreenRead,
    VT520_PERMISSION_PROGRAM_KEYS = 0x20 => Permission::ProgramKeys,
    VT520_PERMISSION_PRINTER = 0x40 => Permission::Printer,
    VT520_PERMISSION_PICTURE_FILES = 0x80 => Permission::PictureFiles,
});

codes!(pub CURSOR_SHAPES: CursorShape, "shape of the cursor" {
    VT520_CURSOR_BLOCK = 0 => CursorShape::Block,
    VT520_CURSOR_UNDERLINE = 1 => CursorShape::Underline,
    VT520_CURSOR_BAR = 2 => CursorShape::Bar,
});

#[repr(C)]
pub struct vt520_history_limit {
    lines: usize,
    bytes: usize,
}

impl From<&vt520_history_limit> for HistoryLimit {
    fn from(given: &vt520_history_limit) -> Self {
        let limit = Self::lines(given.lines);
        if given.bytes == 0 { limit } else { limit.bytes(given.bytes) }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_set_permissions(
    term: Option<&mut vt520_terminal>,
    permissions: u32,
    allowed: bool,
) -> vt520_status {
    guard(|| {
        let term = core_mut(term)?;
        PERMISSIONS.decode_bits(permissions)?.for_each(|one| term.set_permission(one, allowed));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_set_default_cursor(
    term: Option<&mut vt520_terminal>,
    shape: u32,
    blinks: bool,
) -> vt520_status {
    guard(|| {
        core_mut(term)?.set_default_cursor(CURSOR_SHAPES.decode(shape)?, blinks);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_set_bold_is_bright(
    term: Option<&mut vt520_terminal>,
    on: bool,
) -> vt520_status {
    guard(|| core_mut(term).map(|term| term.set_bold_is_bright(on)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_set_word_separators(
    term: Option<&mut vt520_terminal>,
    separators: *const c_char,
) -> vt520_status {
    guard(|| {
        // SAFETY: The header asks for text that ends in NUL.
        let separators = unsafe { boundary::c_text(separators, "separators") }?;
        core_mut(term)?.set_word_separators(required(separators, "separators")?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_set_history_limit(
    term: Option<&mut vt520_terminal>,
    limit: Option<&vt520_history_limit>,
) -> vt520_status {
    guard(|| {
        core_mut(term)?.set_history_limit(required(limit, "limit")?.into());
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_clear_history(term: Option<&mut vt520_terminal>) -> vt520_status {
    guard(|| core_mut(term).map(Terminal::clear_history))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_unlock_programmed_keys(term: Option<&mut vt520_terminal>) -> vt520_status {
    guard(|| core_mut(term).map(Terminal::unlock_programmed_keys))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_permission_has_a_bit() {
        for permission in Permission::all() {
            assert!(PERMISSIONS.encode(permission).is_power_of_two(), "{permission}");
        }
    }
}
