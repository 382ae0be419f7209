//! Reading the text of line after line, as a search does, without thawing the history.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Screen;
use crate::grid::Cell;
use crate::grid::history::RowReader;

pub(crate) struct TextReader<'a> {
    screen: &'a Screen,
    history: RowReader<'a>,
    /// Room for the text of a row of the page.
    text: String,
}

/// What reading a row has shown.
pub(crate) struct Flow {
    /// It is true only if each column gave one byte of ASCII.
    pub is_ascii: bool,
    pub is_wrapped: bool,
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

    /// Gives `visit` the cells of the logical line that starts `lines`, as far as they reach, and
    /// says whether that was all of them. It declines where turning the line into text is quick: in
    /// ASCII and on the page.
    #[inline]
    pub fn visit_cells(&mut self, lines: Range<u64>, mut visit: impl FnMut(Cell)) -> bool {
        for line in lines.clone() {
            let Some((frozen, bytes)) = self.history.get(line) else { break };
            if line == lines.start && frozen.ascii(bytes).is_some() {
                break;
            }
            frozen.visit_cells(bytes, frozen.flow_len(bytes), &mut visit);
            if !frozen.is_wrapped() {
                return true;
            }
        }
        false
    }

    /// Appends the UTF-8 that `line` adds to its logical line.
    #[inline(always)]
    pub fn write_flow(&mut self, line: u64, out: &mut Vec<u8>) -> Flow {
        let Some((frozen, bytes)) = self.history.get(line) else {
            let row = self.screen.line(line);
            self.text.clear();
            row.write_text(0..row.flow_len(self.screen.cols), &mut self.text);
            out.extend_from_slice(self.text.as_bytes());
            return Flow { is_ascii: false, is_wrapped: self.screen.is_wrapped(line) };
        };
        let (flow, is_wrapped) = (frozen.flow_len(bytes), frozen.is_wrapped());
        if let Some(ascii) = frozen.ascii(bytes) {
            // An erased cell is 0, and reads as a space.
            out.extend(ascii[..flow].iter().map(|&byte| byte.max(b' ')));
            return Flow { is_ascii: true, is_wrapped };
        }
        frozen.visit_cells(bytes, flow, |cell| match (u16::try_from(cell.0), cell.cluster()) {
            (Ok(code), _) => push_basic(code, out),
            (_, Some(cluster)) => out.extend_from_slice(&frozen.clusters(bytes)[cluster]),
            _ => out.extend(cell.char().unwrap_or(' ').encode_utf8(&mut [0; 4]).bytes()),
        });
        Flow { is_ascii: false, is_wrapped }
    }
}

/// Appends the UTF-8 of a cell in the basic plane: a space if it is erased, and nothing for a right
/// half. No processor can predict its length, so this takes no branch on that.
#[inline(always)]
fn push_basic(code: u16, out: &mut Vec<u8>) {
    let (len, code) = (out.len(), u32::from(code));
    let count =
        usize::from(code != Cell::TAIL.0) + usize::from(code >= 0x80) + usize::from(code >= 0x800);
    let (low, middle) = (0x80 | code & 0x3f, 0x80 | code >> 6 & 0x3f);
    let forms = [
        0,
        code.max(0x20),
        0xc0 | code >> 6 | low << 8,
        0xe0 | code >> 12 | middle << 8 | low << 16,
    ];
    out.extend_from_slice(&forms[count].to_le_bytes());
    out.truncate(len + count);
}
