//! What a key or the mouse does in the terminal itself, before an encoder makes bytes of it.

use alloc::vec::Vec;

use super::Emulator;
use crate::geometry::{Point, Position};
use crate::input::{KeyAction, KeyEvent, Modifiers, MouseEvent};
use crate::key::Key;
use crate::mode::Mode;
use crate::parts::host::Introducer;
use crate::parts::keyboard::{Stroke, apply_locks, panning_distance, released_lock};
use crate::parts::shell::Clicked;

impl Emulator {
    /// Does what a key does in the terminal itself, and gives what it sends.
    pub fn strike(&mut self, event: &KeyEvent) -> Stroke {
        if let Some(lock) = released_lock(event, &self.setup) {
            self.set_mode(lock, false);
        }
        if let Some(distance) = panning_distance(event, self.page.size().rows, &self.setup) {
            if event.action != KeyAction::Release {
                self.page.pan_by(distance, &self.setup);
            }
            self.keyboard.click_for(event, true, &self.setup, &mut self.events);
            return Stroke::default();
        }
        let mut event = event.clone();
        apply_locks(&mut event, &self.setup);
        self.keyboard.apply_second_group(&mut event, &self.setup);
        let stroke = self.encoder().encode_key(&event);
        let sends = !stroke.bytes.is_empty() && !self.setup.is(Mode::KeyboardLocked);
        self.keyboard.click_for(
            &event,
            sends || event.key == Key::CapsLock,
            &self.setup,
            &mut self.events,
        );
        if sends {
            self.keyboard.arm_margin_bell(&event, &stroke, &self.setup);
        }
        stroke
    }

    /// Tells the host of the mouse, or of the key that stands in for its wheel. Says whether the
    /// host wants either.
    pub fn use_mouse(&mut self, event: MouseEvent) -> bool {
        if self.pointer.send_mouse(event, &self.setup, &self.page, &self.window, &mut self.host) {
            return true;
        }
        let Some(key) = self.pointer.scroll_key(event.action, &self.setup, &self.page) else {
            return false;
        };
        let bytes = self.encoder().function_key(key, Modifiers::NONE);
        self.host.input(&bytes);
        true
    }

    /// What tells the shell of a click at its prompt. It is empty unless the shell has asked.
    pub fn click_at_prompt(&mut self, point: Point) -> Vec<u8> {
        match self.shell.click(point, &self.page) {
            Some(Clicked::Report(Position { row, col })) => {
                let report = format_args!("<0;{};{}M", col + 1, row + 1);
                self.host.wire().key_sequence(Introducer::Csi, report)
            }
            Some(Clicked::Keys(key, count)) => {
                self.encoder().function_key(key, Modifiers::NONE).repeat(count)
            }
            None => Vec::new(),
        }
    }
}
