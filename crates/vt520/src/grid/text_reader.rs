//! Reading the text of line after line, as a search does, without thawing the history.

use alloc::string::String;
use alloc::vec::Vec;

use super::history::RowReader;
use super::{Cell, Screen};

pub(crate) struct TextReader<'a> {
    screen: &'a Screen,
    history: RowReader<'a>,
    /// Room for the text of a row of the page.
    text: String,
}

impl<'a> TextReader<'a> {
    pub fn new(screen: &'a Screen) -> Self {
        Self { screen, history: screen.history.reader(), text: String::new() }
    }

    #[inline]
    pub fn is_wrapped(&mut self, line: u64) -> bool {
        match self.history.get(line) {
            Some((frozen, _)) => frozen.is_wrapped(),
            None => self.screen.is_wrapped(line),
        }
    }

    /// Whether `line` ends its logical line, and it is quick to see that one of `characters` is not
    /// in it. None of them may be a space.
    #[inline]
    pub fn lacks_any(&mut self, line: u64, characters: &[char]) -> bool {
        self.history.get(line).is_some_and(|(frozen, bytes)| {
            !frozen.is_wrapped() && characters.iter().any(|&one| frozen.lacks(bytes, one))
        })
    }

    /// Appends the UTF-8 that `line` adds to its logical line. It says true only if each column
    /// gave one byte of ASCII.
    #[inline]
    pub fn write_flow(&mut self, line: u64, out: &mut Vec<u8>) -> bool {
        let Some((frozen, bytes)) = self.history.get(line) else {
            let row = self.screen.line(line);
            self.text.clear();
            row.write_text(0..row.flow_len(self.screen.cols), &mut self.text);
            out.extend_from_slice(self.text.as_bytes());
            return false;
        };
        let flow = frozen.flow_len(bytes);
        if let Some(ascii) = frozen.ascii(bytes) {
            // An erased cell is 0, and reads as a space.
            out.extend(ascii[..flow].iter().map(|&byte| byte.max(b' ')));
            return true;
        }
        for cell in frozen.cells(bytes).take(flow) {
            match (cell, cell.char(), cell.cluster()) {
                (Cell(..0x80), ..) if cell != Cell::TAIL => out.push((cell.0 as u8).max(b' ')),
                (_, Some(one), _) => out.extend_from_slice(one.encode_utf8(&mut [0; 4]).as_bytes()),
                (.., Some(cluster)) => out.extend_from_slice(&frozen.clusters(bytes)[cluster]),
                _ => {}
            }
        }
        false
    }
}
