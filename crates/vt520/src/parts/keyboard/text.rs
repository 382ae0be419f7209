//! Typed and pasted text, in the host's character set.

use alloc::vec::Vec;

use super::Encoder;
use crate::charset::Charset;
use crate::level::VT100;
use crate::mode::Mode;
use crate::parts::host::Introducer;
use crate::parts::setup::HEBREW;
use crate::syntax::Encoding;

const CSI: u8 = Introducer::Csi as u8;

impl Encoder<'_> {
    /// Text in the national set, the user-preferred set or UTF-8. What the set lacks is left out.
    pub fn encode_text(&self, text: &str) -> Vec<u8> {
        match self.seven_bit_keyboard_set() {
            None if self.setup.encoding() == Encoding::Utf8 => text.into(),
            None => text.chars().filter_map(|one| self.multinational_code(one)).collect(),
            Some(set) => {
                // The first group of the Hebrew keyboard is ASCII, even in seven bits.
                let keeps_ascii =
                    self.setup.has_hebrew_keyboard() && !self.setup.is_in_second_group();
                let code = |one: char| {
                    let is_kept = one.is_ascii_control() || (one.is_ascii() && keeps_ascii);
                    if is_kept { Some(one as u8) } else { set.encode(one) }
                };
                text.chars().filter_map(code).collect()
            }
        }
    }

    /// The set that DECNRCM confines the keyboard to. A language without a national set is not
    /// confined, and the data processing keys of DECKBUM are those of ASCII (STD 070).
    fn seven_bit_keyboard_set(&self) -> Option<Charset> {
        if self.setup.has_7_bit_hebrew() {
            return Some(Charset::for_language(HEBREW));
        }
        let set = self.setup.national_set().filter(|&set| set != Charset::ASCII)?;
        Some(if self.setup.is(Mode::DataProcessingKeys) { Charset::ASCII } else { set })
    }

    fn multinational_code(&self, character: char) -> Option<u8> {
        match character {
            '\0'..='\x7f' => Some(character as u8),
            _ if self.setup.level() > VT100 => {
                Some(self.charsets.preferred().encode(character)? | 0x80)
            }
            // A VT100 has seven bits, and on a British one this is the code of the pound sign.
            '£' => Some(b'#'),
            _ => None,
        }
    }

    /// Pasted text. Each line ends in CR, as if typed. No other control but the tab gets through,
    /// so the text can neither close its bracket nor pose as a key.
    pub fn encode_paste(&self, text: &str) -> Vec<u8> {
        let mut text = text.replace("\r\n", "\r").replace('\n', "\r");
        text.retain(|character| !character.is_control() || matches!(character, '\r' | '\t'));
        let mut bytes = self.encode_text(&text);
        if self.host.wire().eight_bit {
            remove_false_keys(&mut bytes);
        }
        if bytes.is_empty() || !self.setup.is(Mode::BracketedPaste) {
            return bytes;
        }
        let bracket = |body: &str| self.key_sequence(Introducer::Csi, body);
        [bracket("200~"), bytes, bracket("201~")].concat()
    }
}

/// In UTF-8 a letter such as `Û` ends in the byte that is CSI among 8-bit controls, so `Û201~`
/// would close the bracket. Such a tilde is left out.
fn remove_false_keys(bytes: &mut Vec<u8>) {
    let mut in_sequence = false;
    bytes.retain(|&byte| {
        let ends_key = in_sequence && byte == b'~';
        in_sequence = byte == CSI || ends_key || (in_sequence && matches!(byte, b'0'..=b';'));
        !ends_key
    });
}
