//! Acting on what the user and the window system do.

use vt520::frontend::{Gesture, paste};
use vt520::{Clipboard, Key, PixelSize};
use vt520_winit::{Action, Stroke};
use winit::event::WindowEvent;

use super::Frontend;
use crate::links;
use crate::search::{Edit, SearchBar};
use crate::shortcuts::{self, Shortcut};

impl Frontend {
    /// Passes on what the user or the window system did. The next turn sends and shows the result.
    pub fn handle(&mut self, event: &WindowEvent) {
        let (terminal, now) = (self.session.terminal_mut(), self.start.elapsed());
        self.pacer.pass_time(terminal, now);
        match self.input.window_event(terminal, event, now) {
            Some(Action::Type(stroke)) => {
                self.effects.note_key();
                self.blink.restart_cursor(now);
                self.strike(&stroke);
            }
            Some(Action::Mouse(Gesture::Selected(text))) => {
                self.clipboards.set(Clipboard::Primary, text)
            }
            Some(Action::Mouse(Gesture::Paste)) => self.paste(Clipboard::Primary),
            Some(Action::Mouse(Gesture::OpenLink(address))) => links::open(&address),
            _ => {}
        }
        match event {
            WindowEvent::MouseInput { .. } => self.is_extending = false,
            WindowEvent::Resized(size) => {
                self.display.size = PixelSize::new(size.width, size.height)
            }
            WindowEvent::Focused(_) | WindowEvent::Moved(_) | WindowEvent::Occluded(_) => {
                self.describe_window()
            }
            WindowEvent::ScaleFactorChanged { .. } => self.zoom(0),
            WindowEvent::RedrawRequested => self.display.is_exposed = true,
            _ => {}
        }
    }

    /// What a stroke asks of the window. While the search bar is open, text goes there.
    fn shortcut(&self, stroke: &Stroke) -> Option<Shortcut> {
        let (terminal, held) = (self.session.terminal(), stroke.modifiers());
        let has_selection = self.is_extending || terminal.selection().is_some();
        let named = stroke.key().and_then(|key| {
            shortcuts::general(key, held, terminal).or(match self.search {
                Some(_) => shortcuts::in_search(key, held),
                None => shortcuts::in_selection(key, held, terminal).filter(|_| has_selection),
            })
        });
        let typed = stroke.text().filter(|_| self.search.is_some());
        named.or(typed.map(|text| Shortcut::EditSearch(Edit::Type(text.into()))))
    }

    fn strike(&mut self, stroke: &Stroke) {
        let (shortcut, terminal) = (self.shortcut(stroke), self.session.terminal_mut());
        match shortcut {
            Some(Shortcut::Copy) => self.copy(Clipboard::Standard),
            Some(Shortcut::Paste(which)) => self.paste(which),
            Some(Shortcut::Scroll(scroll)) => terminal.scroll(scroll),
            Some(Shortcut::Zoom(step)) => self.zoom(step),
            Some(Shortcut::Extend(motion)) => {
                self.is_extending = true;
                terminal.move_selection(motion);
                self.copy(Clipboard::Primary);
            }
            Some(Shortcut::OpenSearch) => {
                self.search.get_or_insert_with(|| SearchBar::open(terminal));
            }
            Some(Shortcut::EditSearch(edit)) => {
                if let Some(search) = &mut self.search {
                    search.edit(edit, terminal);
                }
            }
            Some(Shortcut::CloseSearch) => {
                if let Some(search) = self.search.take() {
                    search.finder.close(terminal);
                    self.copy(Clipboard::Primary);
                }
            }
            None if self.search.is_some() => {}
            None => {
                self.is_extending &= matches!(stroke.key(), Some(Key::Modifier(_)));
                self.input.send(terminal, stroke);
            }
        }
    }

    fn copy(&mut self, which: Clipboard) {
        if let Some(text) = self.session.terminal().selected_text() {
            self.clipboards.set(which, text);
        }
    }

    fn paste(&mut self, which: Clipboard) {
        let (terminal, text) = (self.session.terminal_mut(), self.clipboards.get(which));
        match &mut self.search {
            Some(search) => search.edit(Edit::Type(text), terminal),
            None => _ = paste(terminal, &text),
        }
    }
}
