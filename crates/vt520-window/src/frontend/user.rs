//! Acting on what the user and the window system do.

use std::time::Instant;

use vt520::{Clipboard, PixelSize, Scroll};
use winit::event::{ElementState, Ime, MouseButton, WindowEvent};

use super::Frontend;
use crate::blink::Blink;
use crate::input::{Keyboard, Shortcut, Stroke, Wish};
use crate::layout::Place;
use crate::links;
use crate::search::{Edit, Finder};

impl Frontend {
    /// Passes on what the user or the window system did. The next turn sends and shows the result.
    pub fn handle(&mut self, event: WindowEvent) {
        self.tell_time();
        let (terminal, held) = (self.session.terminal_mut(), self.keyboard.modifiers());
        match event {
            // winit makes up presses for the keys that are down as the focus arrives.
            WindowEvent::KeyboardInput { event, is_synthetic, .. }
                if !(is_synthetic && event.state.is_pressed()) =>
            {
                if event.state.is_pressed() {
                    self.effects.note_key();
                }
                let locks = self.locks.as_mut().map(|locks| locks.after(&event, is_synthetic));
                self.strike(&Stroke::new(event, locks))
            }
            WindowEvent::ModifiersChanged(modifiers) => self.keyboard.held = modifiers.state(),
            WindowEvent::Ime(Ime::Commit(text)) => match &mut self.finder {
                Some(finder) => finder.edit(Edit::Type(text), terminal),
                None => Keyboard::type_text(&text, terminal),
            },
            WindowEvent::Ime(Ime::Preedit(text, _)) => self.look.preedit = text,
            WindowEvent::Ime(Ime::Disabled) => self.look.preedit.clear(),
            WindowEvent::CursorMoved { position, .. } => {
                self.mouse.move_to(Place::in_window(position.x, position.y), held, terminal)
            }
            WindowEvent::CursorLeft { .. } => self.mouse.leave_window(),
            WindowEvent::MouseInput { state, button, .. } => self.click(state, button),
            WindowEvent::MouseWheel { delta, .. } => self.mouse.turn_wheel(delta, held, terminal),
            WindowEvent::Focused(focused) => {
                self.look.focused = focused;
                terminal.send_focus(focused);
                self.describe_window();
            }
            WindowEvent::Resized(size) => {
                self.display.size = PixelSize::new(size.width, size.height)
            }
            WindowEvent::Moved(_) | WindowEvent::Occluded(_) => self.describe_window(),
            WindowEvent::ScaleFactorChanged { .. } => self.zoom(0),
            WindowEvent::RedrawRequested => self.display.is_exposed = true,
            _ => {}
        }
    }

    fn strike(&mut self, stroke: &Stroke) {
        self.cursor_blink = Blink(Instant::now());
        let terminal = self.session.terminal_mut();
        let shortcut = match self.finder {
            Some(_) => self.keyboard.strike_bar(stroke, terminal),
            None => self.keyboard.strike(stroke, terminal),
        };
        match shortcut {
            Some(Shortcut::Copy) => self.copy(Clipboard::Standard),
            Some(Shortcut::Paste(which)) => self.paste(which),
            Some(Shortcut::Scroll(scroll)) => terminal.scroll(scroll),
            Some(Shortcut::Zoom(step)) => self.zoom(step),
            Some(Shortcut::Extend(motion)) => {
                terminal.move_selection(motion);
                self.copy(Clipboard::Primary);
            }
            Some(Shortcut::OpenSearch) => {
                self.finder.get_or_insert_with(|| Finder::open(terminal));
            }
            Some(Shortcut::EditSearch(edit)) => {
                if let Some(finder) = &mut self.finder {
                    finder.edit(edit, terminal);
                }
            }
            Some(Shortcut::CloseSearch) => {
                if let Some(finder) = self.finder.take() {
                    finder.close(terminal);
                    self.copy(Clipboard::Primary);
                }
            }
            None => {}
        }
    }

    fn click(&mut self, state: ElementState, button: MouseButton) {
        self.keyboard.note_click();
        let (terminal, held) = (self.session.terminal_mut(), self.keyboard.modifiers());
        let wish = match state {
            ElementState::Pressed => self.mouse.press(button, held, Instant::now(), terminal),
            ElementState::Released => self.mouse.release(button, held, terminal),
        };
        match wish {
            Some(Wish::Copy(text)) => self.clipboards.set(Clipboard::Primary, text),
            Some(Wish::Paste) => self.paste(Clipboard::Primary),
            Some(Wish::Open(address)) => links::open(&address),
            None => {}
        }
    }

    fn copy(&mut self, which: Clipboard) {
        if let Some(text) = self.session.terminal().selected_text() {
            self.clipboards.set(which, text);
        }
    }

    fn paste(&mut self, which: Clipboard) {
        let (terminal, text) = (self.session.terminal_mut(), self.clipboards.get(which));
        if let Some(finder) = &mut self.finder {
            finder.edit(Edit::Type(text), terminal);
        } else if terminal.paste(&text) {
            terminal.scroll(Scroll::Bottom);
        }
    }
}
