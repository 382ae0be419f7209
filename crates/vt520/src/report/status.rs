//! Reports of status: DSR for the terminal and its devices, and DECRQM for a mode.

use super::reply_with_checksum;
use crate::config::Permission;
use crate::geometry::Position;
use crate::level::{VT220, VT320};
use crate::mode::Mode;
use crate::parts::host::Host;
use crate::parts::keyboard::Keyboard;
use crate::parts::macros::Macros;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::syntax::Sequence;

/// DECMSR counts the free macro memory in units of this many bytes.
const MACRO_SPACE_UNIT: usize = 16;

/// The five answers to DECRQM, with their numbers.
#[derive(Clone, Copy)]
enum ModeState {
    Unknown = 0,
    Set = 1,
    Reset = 2,
    PermanentlySet = 3,
    PermanentlyReset = 4,
}

/// CPR, the cursor's position. The `extended` form, DECXCPR, adds the page. Under DECOM both
/// count from the margins.
pub(crate) fn position(extended: bool, setup: &Setup, page: &Page, host: &mut Host) {
    let Position { row, col } = page.relative_position(setup);
    let (row, col, number) = (row + 1, col + 1, page.display().cursor_page + 1);
    if extended {
        host.csi(format_args!("?{row};{col};{number}R"));
    } else {
        host.csi(format_args!("{row};{col}R"));
    }
}

/// DSR 15: 10 says that the printer is ready, and 13 that there is none.
pub(crate) fn printer(setup: &Setup, host: &mut Host) {
    host.csi(if setup.may(Permission::Printer) { "?10n" } else { "?13n" });
}

/// DSR 25: 20 says that the host may define keys, and 21 that they are locked.
pub(crate) fn key_lock(setup: &Setup, keyboard: &Keyboard, host: &mut Host) {
    host.csi(if keyboard.may_program_keys(setup) { "?20n" } else { "?21n" });
}

/// DSR 26, the keyboard report. A VT220 reports only the language. A VT320 adds the status, and
/// a VT420 the model.
pub(crate) fn keyboard(setup: &Setup, host: &mut Host) {
    const READY: u8 = 0;
    const LK450: u8 = 4;
    const PC_KEYBOARD: u8 = 5;
    let language = setup.keyboard_language();
    let model = if setup.has_pc_keyboard() { PC_KEYBOARD } else { LK450 };
    match setup.level() {
        VT220 => host.csi(format_args!("?27;{language}n")),
        VT320 => host.csi(format_args!("?27;{language};{READY}n")),
        _ => host.csi(format_args!("?27;{language};{READY};{model}n")),
    }
}

/// DSR 75: 70 says that the line has had no errors. DEC's terminals first answer 73, which
/// tells the host that they were switched on or reset since it last asked. xterm never does.
pub(crate) fn integrity(setup: &Setup, host: &mut Host) {
    let is_first = host.is_first_integrity_report();
    host.csi(if is_first && !setup.is_xterm() { "?73n" } else { "?70n" });
}

pub(crate) fn macro_space(macros: &Macros, host: &mut Host) {
    host.csi(format_args!("{}*{{", macros.free_bytes() / MACRO_SPACE_UNIT));
}

pub(crate) fn macro_checksum(id: u16, macros: &Macros, host: &mut Host) {
    reply_with_checksum(id, macros.checksum(), host);
}

/// DECRQM.
pub(crate) fn mode(s: &Sequence, setup: &Setup, host: &mut Host) {
    let (private, number) = (s.prefix == b'?', s.get(0));
    // A mode that the embedder has locked takes effect at every level, so it is reported even
    // at a level that does not have it.
    let locked = Mode::find(private, number).filter(|&mode| setup.modes().is_overridden(mode));
    let mode = locked.or(setup.find_mode(private, number));
    let state = match mode.map(|mode| (setup.is(mode), setup.modes().is_locked(mode))) {
        None => ModeState::Unknown,
        Some((true, false)) => ModeState::Set,
        Some((false, false)) => ModeState::Reset,
        Some((true, true)) => ModeState::PermanentlySet,
        Some((false, true)) => ModeState::PermanentlyReset,
    };
    let prefix = if private { "?" } else { "" };
    host.csi(format_args!("{prefix}{number};{}$y", state as u8));
}
