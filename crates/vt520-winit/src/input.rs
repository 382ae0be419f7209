//! A window's events, as calls on the terminal, which does all the encoding.

use std::mem;
use std::time::Duration;

use vt520::frontend::{Gesture, Mouse};
use vt520::{Modifiers, MouseButton, PixelSize, PointerShape, Position, Terminal, Url};
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::{self, DeviceEvent, Ime, MouseScrollDelta, WindowEvent};
use winit::window::{CursorIcon, Window};

use crate::Stroke;
use crate::keyboard::Keyboard;
use crate::locks::Locks;

/// What an event leaves for you to do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Action {
    /// The user has typed something. [Send](Input::send) it, unless it is one of your shortcuts or
    /// belongs to your own text field.
    Type(Stroke),
    /// The user has asked for something with the mouse.
    Mouse(Gesture),
}

/// The state of the keyboard, the input method and the mouse, for one terminal in one window. The
/// default is for no window in particular, and guesses the locks.
#[derive(Debug, Default)]
pub struct Input {
    keyboard: Keyboard,
    locks: Option<Locks>,
    mouse: Mouse,
    origin: PhysicalPosition<f64>,
    has_focus: bool,
    preedit: String,
    /// Where a wheel is X11's buttons 4 to 7, as under VNC, winit reports a notch for the press and
    /// another for the release. The device's own event, which comes first, tells them apart.
    wheel_released: bool,
    /// What the window was last given.
    pointer: Option<PointerShape>,
    caret: Option<(PhysicalPosition<f64>, PixelSize)>,
}

impl Input {
    /// Turns on input methods in `window`, and starts to watch its locks.
    pub fn new(window: &Window) -> Self {
        window.set_ime_allowed(true);
        Self { locks: Locks::watch(window), ..Self::default() }
    }

    /// Says where in the window the first cell's top left corner is.
    pub fn set_origin(&mut self, origin: PhysicalPosition<f64>) {
        self.origin = origin;
    }

    /// Follows an event, at the time `now` as [`vt520::frontend`] counts it. The mouse, the focus
    /// and the release of a key that was sent go to the terminal at once.
    pub fn window_event(
        &mut self,
        terminal: &mut Terminal,
        event: &WindowEvent,
        now: Duration,
    ) -> Option<Action> {
        let (held, mouse) = (self.modifiers(), &mut self.mouse);
        match *event {
            // winit makes up presses for the keys that are down as the focus arrives.
            WindowEvent::KeyboardInput { ref event, is_synthetic, .. }
                if !(is_synthetic && event.state.is_pressed()) =>
            {
                let locks = self.locks.as_mut().map(|locks| locks.after(event, is_synthetic));
                let stroke = Stroke::of_key(event, self.keyboard.held, locks);
                if event.state.is_pressed() {
                    return Some(Action::Type(stroke));
                }
                self.send(terminal, &stroke);
            }
            WindowEvent::ModifiersChanged(modifiers) => self.keyboard.held = modifiers.state(),
            WindowEvent::Ime(Ime::Commit(ref text)) => {
                return Some(Action::Type(Stroke::of_text(text)));
            }
            WindowEvent::Ime(Ime::Preedit(ref text, _)) => self.preedit.clone_from(text),
            WindowEvent::Ime(Ime::Disabled) => self.preedit.clear(),
            WindowEvent::CursorMoved { position: at, .. } => {
                mouse.move_to(terminal, at.x - self.origin.x, at.y - self.origin.y, held)
            }
            WindowEvent::CursorLeft { .. } => mouse.leave(),
            WindowEvent::MouseInput { state, button, .. } => {
                let gesture = match state.is_pressed() {
                    true => mouse.press(terminal, name(button)?, held, now),
                    false => mouse.release(terminal, name(button)?, held),
                };
                return gesture.map(Action::Mouse);
            }
            WindowEvent::MouseWheel { .. } if mem::take(&mut self.wheel_released) => {}
            WindowEvent::MouseWheel { delta: MouseScrollDelta::LineDelta(x, y), .. } => {
                mouse.turn_wheel(terminal, x.into(), y.into(), held)
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::PixelDelta(by), .. } => {
                mouse.scroll_pixels(terminal, by.x, by.y, held)
            }
            WindowEvent::Focused(has_focus) => {
                self.has_focus = has_focus;
                terminal.send_focus(has_focus);
            }
            _ => {}
        }
        None
    }

    /// Follows an event of a device. Without these, some wheels on X11 scroll twice as far.
    pub fn device_event(&mut self, event: &DeviceEvent) {
        // On other systems these numbers are those of real buttons.
        if let DeviceEvent::Button { button: 4..=7, state } = event
            && cfg!(all(unix, not(target_os = "macos")))
        {
            self.wheel_released = !state.is_pressed();
        }
    }

    /// [Types](vt520::frontend::type_key) a stroke. The terminal will get its release too.
    pub fn send(&mut self, terminal: &mut Terminal, stroke: &Stroke) {
        self.keyboard.send(terminal, stroke);
    }

    /// Gives `window` the pointer's shape, and has an input method show its candidates at `caret`.
    /// That is mostly the [cursor's position](vt520::Viewport::cursor_position).
    pub fn update_window(&mut self, window: &Window, terminal: &Terminal, caret: Option<Position>) {
        let shape = self.mouse.pointer_shape(terminal, self.modifiers());
        if self.pointer.replace(shape) != Some(shape) {
            window.set_cursor(shape.name().parse::<CursorIcon>().unwrap_or_default());
        }
        let (Some(at), cell) = (caret, terminal.window().cell) else { return };
        let corner = PhysicalPosition::new(
            self.origin.x + at.col as f64 * f64::from(cell.width),
            self.origin.y + at.row as f64 * f64::from(cell.height),
        );
        if self.caret.replace((corner, cell)) != Some((corner, cell)) {
            window.set_ime_cursor_area(corner, PhysicalSize::new(cell.width, cell.height));
        }
    }

    /// The mouse, to [tick](Mouse::tick) it or to set it up.
    pub fn mouse_mut(&mut self) -> &mut Mouse {
        &mut self.mouse
    }

    /// The [link](Mouse::link) that a click would follow.
    pub fn link(&self, terminal: &Terminal) -> Option<Url> {
        self.mouse.link(terminal, self.modifiers())
    }

    /// Whether the window has the focus.
    pub fn has_focus(&self) -> bool {
        self.has_focus
    }

    /// The text that an input method is composing. Draw it at the cursor.
    pub fn preedit(&self) -> &str {
        &self.preedit
    }

    fn modifiers(&self) -> Modifiers {
        crate::stroke::modifiers(self.keyboard.held)
    }
}

fn name(button: event::MouseButton) -> Option<MouseButton> {
    Some(match button {
        event::MouseButton::Left => MouseButton::Left,
        event::MouseButton::Middle => MouseButton::Middle,
        event::MouseButton::Right => MouseButton::Right,
        event::MouseButton::Back => MouseButton::Back,
        event::MouseButton::Forward => MouseButton::Forward,
        event::MouseButton::Other(_) => return None,
    })
}
