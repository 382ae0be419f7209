//! The mouse, as a frontend describes it.

use super::Modifiers;
use crate::geometry::Position;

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
pub(crate) enum Place {
    Cell(Position),
    Pixel(u32, u32),
}

/// Something that the mouse did, and where. A place beyond the screen counts as its edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MouseEvent {
    pub(crate) action: MouseAction,
    pub(crate) place: Place,
    pub(crate) modifiers: Modifiers,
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
