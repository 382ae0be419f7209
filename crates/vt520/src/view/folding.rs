//! Case folding: the form of text in which capital and small letters are the same.

use alloc::string::String;
use alloc::vec::Vec;

use unicase::UniCase;

pub(super) fn fold(text: &str) -> String {
    UniCase::new(text).to_folded_case()
}

/// Folds character by character, which adds up to the same. It is quicker than [`fold`], because it
/// remembers the letters that it has met.
#[derive(Default)]
pub(super) struct Folder {
    /// Each character is in the place that its lowest byte picks.
    recent: Vec<(char, String)>,
}

impl Folder {
    /// Appends the UTF-8 of `text`, folded.
    pub fn append(&mut self, text: &str, out: &mut Vec<u8>) {
        self.recent.resize(256, ('\0', String::new()));
        for character in text.chars() {
            let mut buffer = [0; 4];
            let own = character.encode_utf8(&mut buffer);
            match character {
                '\0'..='\x7f' => out.push((character as u8).to_ascii_lowercase()),
                // Chinese, Japanese and Korean have no case, and too many characters to remember.
                '\u{2e80}'..='\u{a4cf}' | '\u{ac00}'..='\u{d7ff}' => out.extend(own.bytes()),
                _ => {
                    let place = &mut self.recent[usize::from(character as u8)];
                    if place.0 != character {
                        *place = (character, fold(own));
                    }
                    out.extend(place.1.bytes());
                }
            }
        }
    }
}
