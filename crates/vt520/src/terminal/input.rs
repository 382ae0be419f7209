//! The user's side: keys, text, the mouse and the focus. What they send joins the replies.

use super::Terminal;
use crate::geometry::Point;
use crate::input::{KeyEvent, MouseEvent};
use crate::intake::Intake;
use crate::mode::Mode;
use crate::parts::keyboard::{Direction, Stroke};
use crate::report;

impl Terminal {
    /// Sends a key in the way that the host has asked for, and says whether that sent anything.
    /// A frontend mostly scrolls to the bottom if it did.
    pub fn send_key(&mut self, event: &KeyEvent) -> bool {
        let stroke = self.emulator.strike(event);
        self.send(&stroke)
    }

    /// Sends text that belongs to no key, such as an input method's, and says whether that sent
    /// anything. Controls in it are sent too, so use [`Self::paste`] for the clipboard.
    pub fn send_text(&mut self, text: &str) -> bool {
        let encoder = self.emulator.encoder();
        let bytes = encoder.kitty_text(text).unwrap_or_else(|| encoder.encode_text(text));
        self.send(&bytes.into())
    }

    /// Pastes text, in brackets if the host wants them, and says whether that sent anything.
    ///
    /// Each line ends in CR, and all other controls but the tab are left out. So the text can
    /// neither close its bracket nor pose as a key.
    pub fn paste(&mut self, text: &str) -> bool {
        let bytes = self.emulator.encoder().encode_paste(text);
        self.send(&bytes.into())
    }

    /// Reports the mouse, and says whether the host is listening for such an event. If not, the
    /// event is the frontend's, to select or scroll with.
    pub fn send_mouse(&mut self, event: MouseEvent) -> bool {
        self.emulator.window.wake();
        self.emulator.use_mouse(event)
    }

    /// Moves the shell's cursor to a cell of its command, and says whether that sent anything. Call
    /// it for a plain click that was not the host's and has selected nothing.
    ///
    /// It acts only at a prompt whose mark has asked for clicks, with `click_events` or `cl`.
    pub fn click_at_prompt(&mut self, point: Point) -> bool {
        let bytes = self.emulator.click_at_prompt(point);
        self.send(&bytes.into())
    }

    /// Whether the host is tracking the mouse.
    pub fn wants_mouse(&self) -> bool {
        self.emulator.pointer.wants_mouse(&self.emulator.setup)
    }

    /// Reports that the window gained or lost the focus, if the host has asked to know.
    pub fn send_focus(&mut self, focused: bool) {
        self.emulator.window.set_focus(focused);
        report::focus(focused, &self.emulator.setup, &mut self.emulator.host);
    }

    /// Lets the host program keys again after it locked them, as only Set-Up can on a VT520.
    pub fn unlock_programmed_keys(&mut self) {
        self.emulator.keyboard.unlock_programmed_keys();
    }

    /// Queues a stroke for the host, or shows it, unless the keyboard is locked.
    fn send(&mut self, stroke: &Stroke) -> bool {
        self.emulator.window.wake();
        if self.mode(Mode::KeyboardLocked) || stroke.bytes.is_empty() {
            return false;
        }
        if stroke.direction != Direction::Local {
            self.emulator.host.input(&stroke.bytes);
        }
        let echoes = stroke.direction == Direction::Normal && self.emulator.setup.echoes_locally();
        if echoes || stroke.direction == Direction::Local {
            // The host may be in the middle of a sequence, which the echo must not disturb.
            Intake::feed_aside(&mut self.emulator, &stroke.bytes, false);
        }
        true
    }
}
