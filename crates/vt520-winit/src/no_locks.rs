//! Without X11 there is nobody to ask for the locks.

use vt520::Modifiers;
use winit::event::KeyEvent;
use winit::window::Window;

#[derive(Debug)]
pub enum Locks {}

impl Locks {
    pub fn watch(_: &Window) -> Option<Self> {
        None
    }

    pub fn after(&mut self, _: &KeyEvent, _: bool) -> Modifiers {
        match *self {}
    }
}
