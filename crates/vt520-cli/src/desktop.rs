//! The simple desktop around the terminal: a window that does as it is asked, and two clipboards.

use vt520::{Clipboard, Event, Terminal};

/// A request of a few bytes can ask for megabytes, so a flood of them could take hours. These are
/// the bytes that can be read at once, and those that each byte from the host adds.
const READ_BYTES: usize = 64 << 20;
const READ_BYTES_PER_BYTE: usize = 64;

/// The clipboards belong to this process. The real ones are never read or written.
#[derive(Debug, Default)]
pub struct Desktop {
    standard: String,
    primary: String,
    /// How much of `READ_BYTES` is used up.
    read: usize,
}

impl Desktop {
    /// Acts on the events from `fed` bytes. Call it at each stop of the feed, so that the answers
    /// are in the order of the stream.
    ///
    /// A window request needs no action: the terminal's own window state already shows it as done.
    pub fn serve(&mut self, terminal: &mut Terminal, fed: usize) {
        self.read = self.read.saturating_sub(fed * READ_BYTES_PER_BYTE);
        while let Some(event) = terminal.poll_event() {
            match event {
                Event::SetClipboard(clipboard, text) => *self.clipboard(clipboard) = text,
                Event::ReadClipboard(request) if self.read < READ_BYTES => {
                    let text = self.clipboard(request.clipboard());
                    terminal.answer_clipboard(request, text);
                    self.read += text.len();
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
