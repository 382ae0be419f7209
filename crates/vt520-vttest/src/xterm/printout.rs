//! Reads xterm's printout of its screen: text, renditions, colours and line sizes.
//!
//! It uses none of the terminal's code, so a fault there cannot hide itself here.

use std::mem;

use vt520::{Color, LineSize};
use vte::{Params, Parser, Perform};

use crate::grid::{Line, Look};

/// DEC Special Graphics from `_` on, which xterm prints after SO unless it is in UTF-8.
const GRAPHICS: &str = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
/// Two ways to write DEC's error character, a reversed question mark.
const XTERM_ERROR: char = '⸮';
const ERROR: char = '␦';

#[derive(Default)]
struct Reader {
    lines: Vec<Line>,
    line: Line,
    look: Look,
    is_shifted: bool,
}

pub fn parse(printout: &[u8]) -> Vec<Line> {
    let mut reader = Reader::default();
    Parser::new().advance(&mut reader, printout);
    reader.lines
}

impl Perform for Reader {
    fn print(&mut self, character: char) {
        let index = (character as usize).checked_sub('_' as usize).filter(|_| self.is_shifted);
        let graphic = index.and_then(|index| GRAPHICS.chars().nth(index));
        let character = if character == XTERM_ERROR { ERROR } else { character };
        // xterm prints SGR before every cell that has a rendition, and before no other.
        self.line.cells.push((graphic.unwrap_or(character), mem::take(&mut self.look)));
    }

    fn execute(&mut self, byte: u8) {
        match byte {
            b'\n' => self.lines.push(mem::take(&mut self.line)),
            0x0e | 0x0f => self.is_shifted = byte == 0x0e,
            _ => {}
        }
    }

    fn esc_dispatch(&mut self, intermediates: &[u8], _: bool, last: u8) {
        self.line.size = match (intermediates, last) {
            (b"#", b'3') => LineSize::DoubleHeightTop,
            (b"#", b'4') => LineSize::DoubleHeightBottom,
            (b"#", b'6') => LineSize::DoubleWidth,
            _ => self.line.size,
        };
    }

    /// The only control sequence in a printout is SGR.
    fn csi_dispatch(&mut self, parameters: &Params, _: &[u8], _: bool, _: char) {
        for parameter in parameters {
            match *parameter {
                [0] => self.look = Look::default(),
                [code @ 30..=37] => self.look.foreground = Color::Indexed(code as u8 - 30),
                [code @ 40..=47] => self.look.background = Color::Indexed(code as u8 - 40),
                [38, 5, index] => self.look.foreground = Color::Indexed(index as u8),
                [48, 5, index] => self.look.background = Color::Indexed(index as u8),
                [code] => self.look.set(code, true),
                _ => {}
            }
        }
    }
}
