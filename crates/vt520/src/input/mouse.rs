//! The mouse and the focus, as xterm reports them.

use alloc::vec::Vec;

use super::mouse_event::Place;
use super::{Modifiers, MouseAction, MouseButton, MouseEvent};
use crate::key::Key;
use crate::mode::Mode;
use crate::state::Introducer::Csi;
use crate::state::{Coordinates, Emulator, Pointer};

/// The buttons that can be held. Motion is reported with the first that is.
const HOLDABLE: [MouseButton; 5] = [
    MouseButton::Left,
    MouseButton::Middle,
    MouseButton::Right,
    MouseButton::Back,
    MouseButton::Forward,
];

/// Parts of the code in a report.
const NO_BUTTON: u32 = 3;
const MOTION: u32 = 32;

impl MouseButton {
    fn code(self) -> u32 {
        match self {
            Self::Left => 0,
            Self::Middle => 1,
            Self::Right => 2,
            Self::WheelUp => 64,
            Self::WheelDown => 65,
            Self::WheelLeft => 66,
            Self::WheelRight => 67,
            Self::Back => 128,
            Self::Forward => 129,
        }
    }
}

impl Pointer {
    pub(super) fn holds(&self, button: MouseButton) -> bool {
        self.held >> button as u16 & 1 != 0
    }
}

/// 4 for Shift, 8 for Alt or Meta and 16 for Control.
fn modifier_code(modifiers: Modifiers) -> u32 {
    let meta = Modifiers::ALT | Modifiers::META;
    let codes = [(Modifiers::SHIFT, 4), (meta, 8), (Modifiers::CONTROL, 16)];
    codes.into_iter().filter(|&(own, _)| modifiers.intersects(own)).map(|(_, code)| code).sum()
}

impl Emulator {
    pub fn wants_mouse(&self) -> bool {
        self.pointer.locator.enabled || self.tracks_mouse()
    }

    fn tracks_mouse(&self) -> bool {
        Mode::MOUSE_TRACKING.into_iter().any(|mode| self.is(mode))
    }

    /// Tells the host if it has asked to know, and says whether it has.
    pub fn mouse(&mut self, event: MouseEvent) -> bool {
        self.follow_pointer(event);
        let bytes = if self.pointer.locator.enabled {
            self.locator_event(event.action);
            Vec::new()
        } else if self.tracks_mouse() {
            self.mouse_report(event).unwrap_or_default()
        } else if let Some(key) = self.scroll_key(event.action) {
            self.function_key(key, Modifiers::NONE)
        } else {
            return false;
        };
        self.output.input(&bytes);
        true
    }

    fn follow_pointer(&mut self, event: MouseEvent) {
        let cell = self.window.state.cell;
        let scale =
            |cells: usize, unit: u32| u32::try_from(cells).unwrap_or(u32::MAX).saturating_mul(unit);
        self.pointer.pixel = Some(match event.place {
            Place::Cell(at) => (scale(at.col, cell.width), scale(at.row, cell.height)),
            Place::Pixel(x, y) => (x, y),
        });
        match event.action {
            MouseAction::Press(button) if HOLDABLE.contains(&button) => {
                self.pointer.held |= 1 << button as u16;
            }
            MouseAction::Release(button) => self.pointer.held &= !(1 << button as u16),
            _ => {}
        }
    }

    /// Mode 1007: on the alternate screen the wheel stands in for the cursor keys.
    fn scroll_key(&self, action: MouseAction) -> Option<Key> {
        match action {
            _ if !self.is(Mode::AlternateScroll) || !self.display.alternate => None,
            MouseAction::Press(MouseButton::WheelUp) => Some(Key::Up),
            MouseAction::Press(MouseButton::WheelDown) => Some(Key::Down),
            _ => None,
        }
    }

    /// Where the mouse is on the screen, in pixels or in cells.
    pub(super) fn pointer_coordinates(&self, in_pixels: bool) -> Option<Coordinates> {
        let ((x, y), cell) = (self.pointer.pixel?, self.window.state.cell);
        let screen = self.pixels(self.size());
        let (x, y) = (x.min(screen.width - 1), y.min(screen.height - 1));
        Some(if in_pixels { (x + 1, y + 1) } else { (x / cell.width + 1, y / cell.height + 1) })
    }

    fn mouse_report(&mut self, event: MouseEvent) -> Option<Vec<u8>> {
        let place @ (x, y) = self.pointer_coordinates(self.is(Mode::MousePixels))?;
        let moved = self.pointer.reported.replace(place) != Some(place);
        let code = self.event_code(event, moved)?;
        Some(if self.names_released_button() {
            let last = if matches!(event.action, MouseAction::Release(_)) { 'm' } else { 'M' };
            self.key_sequence(Csi, format_args!("<{code};{x};{y}{last}"))
        } else if self.is(Mode::MouseUrxvt) {
            self.key_sequence(Csi, format_args!("{};{x};{y}M", code + 32))
        } else {
            self.compact_report([code, x, y])
        })
    }

    fn names_released_button(&self) -> bool {
        self.is(Mode::MouseSgr) || self.is(Mode::MousePixels)
    }

    /// The code of an event that the tracking mode reports.
    fn event_code(&self, event: MouseEvent, moved: bool) -> Option<u32> {
        let held = HOLDABLE.into_iter().find(|&button| self.pointer.holds(button));
        let button = match event.action {
            MouseAction::Press(button) if self.is(Mode::MouseX10) => {
                return Some(button.code()).filter(|&code| code < NO_BUTTON);
            }
            MouseAction::Press(button) => button.code(),
            _ if self.is(Mode::MouseX10) => return None,
            MouseAction::Release(button) if !HOLDABLE.contains(&button) => return None,
            MouseAction::Release(button) if self.names_released_button() => button.code(),
            MouseAction::Release(_) => NO_BUTTON,
            _ if moved && self.is(Mode::MouseMotion) => {
                MOTION + held.map_or(NO_BUTTON, MouseButton::code)
            }
            _ if moved && self.is(Mode::MouseDrag) => MOTION + held?.code(),
            _ => return None,
        };
        Some(button + modifier_code(event.modifiers))
    }

    /// `CSI M` and a character for each value. One that is too large is NUL, as in xterm.
    fn compact_report(&self, values: [u32; 3]) -> Vec<u8> {
        let mut bytes = self.key_sequence(Csi, 'M');
        for value in values.map(|value| value + 32) {
            if self.is(Mode::MouseUtf8) {
                let character = char::from_u32(value).filter(|one| one.len_utf8() <= 2);
                bytes.extend(character.unwrap_or('\0').encode_utf8(&mut [0; 4]).bytes());
            } else {
                bytes.push(u8::try_from(value).unwrap_or(0));
            }
        }
        bytes
    }

    /// Mode 1004.
    pub fn focus(&mut self, focused: bool) {
        if self.is(Mode::FocusReports) {
            let report = self.key_sequence(Csi, if focused { 'I' } else { 'O' });
            self.output.input(&report);
        }
    }
}
