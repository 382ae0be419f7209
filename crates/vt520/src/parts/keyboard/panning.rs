//! The panning keys of the `dec` profile, which move the window and send nothing.

use crate::input::{KeyEvent, Modifiers};
use crate::key::Key;
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::setting::Setting;

/// The function of DECELF that is panning, and two of its states. 0 is the default.
const PANNING: u16 = 2;
const ENABLED: u16 = 1;
const DISABLED: u16 = 2;

/// How far down `event` pans a screen of `rows`, if it is a panning key. With Control, Up and Down
/// pan by a line, and Prev and Next by a screen.
pub(crate) fn panning_distance(event: &KeyEvent, rows: usize, setup: &Setup) -> Option<i64> {
    let distance = match event.key {
        _ if setup.is_xterm() || event.modifiers.held() != Modifiers::CONTROL => return None,
        Key::Up => -1,
        Key::Down => 1,
        Key::PageUp => -(rows as i64),
        Key::PageDown => rows as i64,
        _ => return None,
    };
    let is_enabled = match setup.settings().entry(Setting::LocalFunctions, PANNING) {
        Some(&[_, ENABLED]) => true,
        Some(&[_, DISABLED]) => false,
        // A host that asks for the positions of keys gets these too, unless it enables panning.
        _ => !setup.is(Mode::KeyPosition),
    };
    is_enabled.then_some(distance)
}
