//! The mouse and the focus, as xterm reports them.

use alloc::vec::Vec;

use super::locator::Locator;
use crate::emulator::Emulator;
use crate::report::Introducer;
use crate::{Key, KeyEvent, Mode, Modifiers, Position};

/// A button. A notch of a wheel is a press, which needs no release.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MouseButton {
    /// The left button.
    Left,
    /// The middle button.
    Middle,
    /// The right button.
    Right,
    /// The wheel, away from the user.
    WheelUp,
    /// The wheel, toward the user.
    WheelDown,
    /// The wheel, to the left.
    WheelLeft,
    /// The wheel, to the right.
    WheelRight,
    /// The side button that goes back.
    Back,
    /// The side button that goes forward.
    Forward,
}

impl MouseButton {
    /// xterm's number for each button, in the order above.
    const CODES: [u8; 9] = [0, 1, 2, 64, 65, 66, 67, 128, 129];

    fn is_wheel(self) -> bool {
        Self::CODES[self as usize] & 64 != 0
    }
}

/// What the mouse did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MouseAction {
    /// A button went down.
    Press(MouseButton),
    /// A button came up.
    Release(MouseButton),
    /// It moved. The terminal knows which buttons are down.
    Move,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    Cell(Position),
    Pixel(u32, u32),
}

/// Something that the mouse did, and where. A place beyond the screen counts as its edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MouseEvent {
    action: MouseAction,
    place: Place,
    modifiers: Modifiers,
}

impl MouseEvent {
    /// An action in a cell of the viewport.
    pub fn at_cell(action: MouseAction, cell: Position, modifiers: Modifiers) -> Self {
        Self { action, place: Place::Cell(cell), modifiers }
    }

    /// An action at `x` pixels from the left of the viewport and `y` from its top. The cell
    /// follows from the size in [`WindowState`](crate::WindowState).
    pub fn at_pixel(action: MouseAction, x: u32, y: u32, modifiers: Modifiers) -> Self {
        Self { action, place: Place::Pixel(x, y), modifiers }
    }
}

/// A place as the host counts it: the column or x, and the row or y, both from 1.
pub(super) type Coordinates = (u32, u32);

#[derive(Clone, Debug, Default)]
pub(crate) struct Pointer {
    /// A bit for each button that is down.
    pub(super) held: u16,
    /// The pixel where the mouse last was.
    pub(super) pixel: Option<(u32, u32)>,
    /// The place in the last report.
    reported: Option<Coordinates>,
    pub(super) locator: Locator,
}

impl Pointer {
    /// A change of tracking mode ends the locator's reports.
    pub fn restart(&mut self) {
        (self.reported, self.locator) = (None, Locator::default());
    }

    pub fn after_reset(mut self) -> Self {
        self.restart();
        self
    }
}

impl Emulator {
    pub fn wants_mouse(&self) -> bool {
        self.pointer.locator.is_enabled() || self.tracks_mouse()
    }

    fn tracks_mouse(&self) -> bool {
        let modes = [Mode::MouseX10, Mode::MouseButtons, Mode::MouseDrag, Mode::MouseMotion];
        modes.into_iter().any(|mode| self.is(mode))
    }

    /// Tells the host if it has asked to know, and says whether it has.
    pub fn mouse(&mut self, event: MouseEvent) -> bool {
        let (cell, screen) = (self.window.state.cell, self.pixels(self.size()));
        let scale =
            |cells: usize, unit: u32| u32::try_from(cells).unwrap_or(u32::MAX).saturating_mul(unit);
        let (x, y) = match event.place {
            Place::Cell(at) => (scale(at.col, cell.width), scale(at.row, cell.height)),
            Place::Pixel(x, y) => (x, y),
        };
        self.pointer.pixel = Some((x.min(screen.width - 1), y.min(screen.height - 1)));
        match event.action {
            MouseAction::Press(button) if !button.is_wheel() => {
                self.pointer.held |= 1 << button as u16
            }
            MouseAction::Release(button) => self.pointer.held &= !(1 << button as u16),
            _ => {}
        }
        let scrolls = self.is(Mode::AlternateScroll) && self.display.alternate;
        let bytes = match event.action {
            action if self.pointer.locator.is_enabled() => {
                self.locator_event(action);
                return true;
            }
            _ if self.tracks_mouse() => self.mouse_report(event).unwrap_or_default(),
            MouseAction::Press(wheel @ (MouseButton::WheelUp | MouseButton::WheelDown))
                if scrolls =>
            {
                let key = if wheel == MouseButton::WheelUp { Key::Up } else { Key::Down };
                self.legacy_key(&KeyEvent::new(key, Modifiers::NONE))
            }
            _ => return false,
        };
        self.output.input(&bytes);
        true
    }

    /// Where the mouse is, in pixels or in cells.
    pub(super) fn pointer_coordinates(&self, in_pixels: bool) -> Option<Coordinates> {
        let ((x, y), cell) = (self.pointer.pixel?, self.window.state.cell);
        Some(if in_pixels { (x + 1, y + 1) } else { (x / cell.width + 1, y / cell.height + 1) })
    }

    fn mouse_report(&mut self, event: MouseEvent) -> Option<Vec<u8>> {
        const NO_BUTTON: u8 = 3;
        const MOTION: u8 = 32;
        let place @ (x, y) = self.pointer_coordinates(self.is(Mode::MousePixels))?;
        let moved = self.pointer.reported.replace(place) != Some(place);
        let (x10, decimal) =
            (self.is(Mode::MouseX10), self.is(Mode::MouseSgr) || self.is(Mode::MousePixels));
        let lowest_held =
            MouseButton::CODES.get(self.pointer.held.trailing_zeros() as usize).copied();
        let button = match event.action {
            MouseAction::Press(button) if !x10 || (button as u8) < 3 => {
                MouseButton::CODES[button as usize]
            }
            _ if x10 => return None,
            MouseAction::Release(button) if button.is_wheel() => return None,
            MouseAction::Release(button) if decimal => MouseButton::CODES[button as usize],
            MouseAction::Release(_) => NO_BUTTON,
            _ if moved && self.is(Mode::MouseMotion) => MOTION + lowest_held.unwrap_or(NO_BUTTON),
            _ if moved && self.is(Mode::MouseDrag) => MOTION + lowest_held?,
            _ => return None,
        };
        // Shift, Alt and Control have the same order here as in a key's parameter.
        let code = u32::from(button + if x10 { 0 } else { (event.modifiers.0 & 7) << 2 });
        if decimal {
            let last = if matches!(event.action, MouseAction::Release(_)) { 'm' } else { 'M' };
            return Some(self.key_sequence(Introducer::Csi, format_args!("<{code};{x};{y}{last}")));
        } else if self.is(Mode::MouseUrxvt) {
            return Some(
                self.key_sequence(Introducer::Csi, format_args!("{};{x};{y}M", code + 32)),
            );
        }
        // A place that these forms cannot name is not reported.
        let mut bytes = self.key_sequence(Introducer::Csi, 'M');
        for value in [code, x, y].map(|value| value.saturating_add(32)) {
            if self.is(Mode::MouseUtf8) {
                let character = char::from_u32(value).filter(|_| value < 0x800)?;
                bytes.extend(character.encode_utf8(&mut [0; 4]).bytes());
            } else {
                bytes.push(u8::try_from(value).ok()?);
            }
        }
        Some(bytes)
    }

    pub fn focus(&mut self, focused: bool) {
        if self.is(Mode::FocusReports) {
            let report = self.key_sequence(Introducer::Csi, if focused { 'I' } else { 'O' });
            self.output.input(&report);
        }
    }
}
