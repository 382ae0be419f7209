//! Modes, which C names by their numbers, and settings, which it names by their controls.

use std::ffi::c_char;

use vt520::{Config, Mode, Setting};

use crate::boundary::{self, Failure, Out, Outcome, codes, guard, guard_or_nothing};
use crate::boundary::{required, vt520_status};
use crate::terminal::{core, core_mut, vt520_terminal};

const VT520_MODE_ANSI: u32 = 0x10000;
#[expect(dead_code, reason = "only callers need a name for this mode's number")]
const VT520_MODE_SYNCHRONIZED_OUTPUT: u32 = 2026;

codes!(STATES: fn(Config, Mode) -> Config, "state of a mode" {
    VT520_MODE_STATE_SET = 1 => |config, mode| config.mode(mode, true),
    VT520_MODE_STATE_RESET = 2 => |config, mode| config.mode(mode, false),
    VT520_MODE_STATE_LOCKED_SET = 3 => |config, mode| config.lock_mode(mode, true),
    VT520_MODE_STATE_LOCKED_RESET = 4 => |config, mode| config.lock_mode(mode, false),
});

fn find_mode(code: u32) -> Outcome<Mode> {
    let (number, is_ansi) = (code & !VT520_MODE_ANSI, code & VT520_MODE_ANSI != 0);
    let found = number.try_into().ok().and_then(if is_ansi { Mode::ansi } else { Mode::private });
    let kind = if is_ansi { "ANSI" } else { "private" };
    found.ok_or_else(|| Failure::value(format_args!("no {kind} mode has the number {number}")))
}

/// # Safety
///
/// `name` must be null, or end in NUL.
unsafe fn find_setting(name: *const c_char) -> Outcome<Setting> {
    // SAFETY: The caller makes the same promise.
    let name = required(unsafe { boundary::c_text(name, "name") }?, "name")?;
    let found = Setting::all().find(|setting| setting.mnemonic() == name);
    found.ok_or_else(|| Failure::value(format_args!("no setting has the name {name}")))
}

#[repr(C)]
pub struct vt520_mode_entry {
    mode: u32,
    state: u32,
}

impl vt520_mode_entry {
    pub fn apply(&self, config: Config) -> Outcome<Config> {
        Ok(STATES.decode(self.state)?(config, find_mode(self.mode)?))
    }
}

#[repr(C)]
pub struct vt520_setting_entry {
    name: *const c_char,
    values: *const u16,
    value_count: usize,
}

impl vt520_setting_entry {
    /// # Safety
    ///
    /// Each pointer must be null, or point to what the header says.
    pub unsafe fn apply(&self, config: Config) -> Outcome<Config> {
        // SAFETY: The caller makes the same promise.
        let (setting, values) = unsafe {
            (find_setting(self.name)?, boundary::array(self.values, self.value_count, "values")?)
        };
        Ok(config.setting(setting, values))
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_get_mode(
    term: Option<&vt520_terminal>,
    mode: u32,
    on: Out<bool>,
) -> vt520_status {
    guard(|| {
        required(on, "on")?.write(core(term)?.mode(find_mode(mode)?));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_set_mode(
    term: Option<&mut vt520_terminal>,
    mode: u32,
    on: bool,
) -> vt520_status {
    guard(|| {
        core_mut(term)?.set_mode(find_mode(mode)?, on);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_get_setting(
    term: Option<&vt520_terminal>,
    name: *const c_char,
    index: usize,
    value: Out<u16>,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for text that ends in NUL.
        let (setting, value) = (unsafe { find_setting(name) }?, required(value, "value")?);
        Ok(core(term)?.setting(setting).get(index).map(|&found| value.write(found)).is_some())
    })
}
