//! The mouse, as xterm reports it.

use alloc::vec::Vec;

use super::{Coordinates, Pointer};
use crate::input::{Modifiers, MouseAction, MouseButton, MouseEvent, Place};
use crate::key::Key;
use crate::mode::Mode;
use crate::parts::host::Host;
use crate::parts::host::Introducer::Csi;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::parts::window::Window;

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

/// 4 for Shift, 8 for Alt or Meta and 16 for Control.
fn modifier_code(modifiers: Modifiers) -> u32 {
    let meta = Modifiers::ALT | Modifiers::META;
    let codes = [(Modifiers::SHIFT, 4), (meta, 8), (Modifiers::CONTROL, 16)];
    codes.into_iter().filter(|&(own, _)| modifiers.intersects(own)).map(|(_, code)| code).sum()
}

impl Pointer {
    pub fn wants_mouse(&self, setup: &Setup) -> bool {
        self.locator.enabled || self.tracks_mouse(setup)
    }

    fn tracks_mouse(&self, setup: &Setup) -> bool {
        Mode::MOUSE_TRACKING.into_iter().any(|mode| setup.is(mode))
    }

    pub(super) fn holds(&self, button: MouseButton) -> bool {
        self.held >> button as u16 & 1 != 0
    }

    /// Tells the host if it has asked to know, and says whether it has.
    pub fn send_mouse(
        &mut self,
        event: MouseEvent,
        setup: &Setup,
        page: &Page,
        window: &Window,
        host: &mut Host,
    ) -> bool {
        let is_wanted = self.wants_mouse(setup);
        self.follow_pointer(event, window);
        if self.locator.enabled {
            self.locator_event(event.action, setup, page, window, host);
        } else if is_wanted {
            let report = self.mouse_report(event, setup, page, window, host);
            host.input(&report.unwrap_or_default());
        }
        is_wanted
    }

    fn follow_pointer(&mut self, event: MouseEvent, window: &Window) {
        let cell = window.state().cell;
        let scale =
            |cells: usize, unit: u32| u32::try_from(cells).unwrap_or(u32::MAX).saturating_mul(unit);
        self.pixel = Some(match event.place {
            Place::Cell(at) => (scale(at.col, cell.width), scale(at.row, cell.height)),
            Place::Pixel(x, y) => (x, y),
        });
        match event.action {
            MouseAction::Press(button) if HOLDABLE.contains(&button) => {
                self.held |= 1 << button as u16;
            }
            MouseAction::Release(button) => self.held &= !(1 << button as u16),
            _ => {}
        }
    }

    /// Mode 1007: on the alternate screen the wheel stands in for the cursor keys.
    pub fn scroll_key(&self, action: MouseAction, setup: &Setup, page: &Page) -> Option<Key> {
        match action {
            _ if !setup.is(Mode::AlternateScroll) || !page.display().alternate => None,
            MouseAction::Press(MouseButton::WheelUp) => Some(Key::Up),
            MouseAction::Press(MouseButton::WheelDown) => Some(Key::Down),
            _ => None,
        }
    }

    /// Where the mouse is on the screen, in pixels or in cells.
    pub(super) fn pointer_coordinates(
        &self,
        in_pixels: bool,
        page: &Page,
        window: &Window,
    ) -> Option<Coordinates> {
        let ((x, y), cell) = (self.pixel?, window.state().cell);
        let screen = window.pixels(page.size());
        let (x, y) = (x.min(screen.width - 1), y.min(screen.height - 1));
        Some(if in_pixels { (x + 1, y + 1) } else { (x / cell.width + 1, y / cell.height + 1) })
    }

    fn mouse_report(
        &mut self,
        event: MouseEvent,
        setup: &Setup,
        page: &Page,
        window: &Window,
        host: &Host,
    ) -> Option<Vec<u8>> {
        let place @ (x, y) = self.pointer_coordinates(setup.is(Mode::MousePixels), page, window)?;
        let moved = self.reported.replace(place) != Some(place);
        let code = self.event_code(event, moved, setup)?;
        Some(if self.names_released_button(setup) {
            let last = if matches!(event.action, MouseAction::Release(_)) { 'm' } else { 'M' };
            host.wire().key_sequence(Csi, format_args!("<{code};{x};{y}{last}"))
        } else if setup.is(Mode::MouseUrxvt) {
            host.wire().key_sequence(Csi, format_args!("{};{x};{y}M", code + 32))
        } else {
            self.compact_report([code, x, y], setup, host)
        })
    }

    fn names_released_button(&self, setup: &Setup) -> bool {
        setup.is(Mode::MouseSgr) || setup.is(Mode::MousePixels)
    }

    /// The code of an event that the tracking mode reports.
    fn event_code(&self, event: MouseEvent, moved: bool, setup: &Setup) -> Option<u32> {
        let held = HOLDABLE.into_iter().find(|&button| self.holds(button));
        let button = match event.action {
            MouseAction::Press(button) if setup.is(Mode::MouseX10) => {
                return Some(button.code()).filter(|&code| code < NO_BUTTON);
            }
            MouseAction::Press(button) => button.code(),
            _ if setup.is(Mode::MouseX10) => return None,
            MouseAction::Release(button) if !HOLDABLE.contains(&button) => return None,
            MouseAction::Release(button) if self.names_released_button(setup) => button.code(),
            MouseAction::Release(_) => NO_BUTTON,
            _ if moved && setup.is(Mode::MouseMotion) => {
                MOTION + held.map_or(NO_BUTTON, MouseButton::code)
            }
            _ if moved && setup.is(Mode::MouseDrag) => MOTION + held?.code(),
            _ => return None,
        };
        Some(button + modifier_code(event.modifiers))
    }

    /// `CSI M` and a character for each value. One that is too large is NUL, as in xterm.
    fn compact_report(&self, values: [u32; 3], setup: &Setup, host: &Host) -> Vec<u8> {
        let mut bytes = host.wire().key_sequence(Csi, 'M');
        for value in values.map(|value| value + 32) {
            if setup.is(Mode::MouseUtf8) {
                let character = char::from_u32(value).filter(|one| one.len_utf8() <= 2);
                bytes.extend(character.unwrap_or('\0').encode_utf8(&mut [0; 4]).bytes());
            } else {
                bytes.push(u8::try_from(value).unwrap_or(0));
            }
        }
        bytes
    }
}
