//! Control display mode (CRM): every character is shown, and only a few controls still act.

use crate::emulator::Emulator;
use crate::syntax::{Dialect, Parser, Token, XOFF, XON};

/// Shows the next character of `bytes`, and gives the control that it completes, if that acts.
#[cold]
pub(super) fn read<'a>(
    parser: &'a mut Parser,
    emulator: &mut Emulator,
    bytes: &mut &[u8],
    dialect: Dialect,
) -> Option<Token<'a>> {
    // The body of a string is shown like all else.
    parser.abandon_string();
    let character = parser.next_character(bytes, dialect)?;
    let before = emulator.page.cursor().caret;
    emulator.page.show(character, &emulator.setup, &emulator.charsets);
    emulator.follow_token(before);
    match u8::try_from(character) {
        Ok(flow @ (XON | XOFF)) => Some(Token::Control(flow)),
        _ => parser.push(character, Dialect { vt52: false, ..dialect }).filter(ends_the_mode),
    }
}

fn ends_the_mode(token: &Token<'_>) -> bool {
    match *token {
        Token::Escape(bytes) => bytes == b"c", // RIS
        Token::Csi(s) => match (s.prefix, s.intermediate, s.last) {
            (0, 0, b'l') => s.all() == [3], // RM of this mode alone
            (0, b'+', b'p') => true,        // DECSR
            _ => false,
        },
        _ => false,
    }
}
