//! The simple desktop around the terminal: a window that does as it is asked, and two clipboards.

use vt520::{Clipboard, Event, Terminal};

/// The clipboards belong to this process. The real ones are never read or written.
#[derive(Debug, Default)]
pub struct Desktop {
    standard: String,
    primary: String,
}

impl Desktop {
    /// Acts on all waiting events. Call it before taking the replies, so that answers keep their
    /// places among them.
    ///
    /// A window request needs no action: the terminal's own window state already shows it as done.
    pub fn serve(&mut self, terminal: &mut Terminal) {
        while let Some(event) = terminal.poll_event() {
            match event {
                Event::SetClipboard(clipboard, text) => *self.clipboard(clipboard) = text,
                Event::ReadClipboard(request) => {
                    terminal.answer_clipboard(request, self.clipboard(request.clipboard()));
                }
                _ => {}
            }
        }
    }

    fn clipboard(&mut self, clipboard: Clipboard) -> &mut String {
        match clipboard {
            Clipboard::Primary => &mut self.primary,
            _ => &mut self.standard,
        }
    }
}
