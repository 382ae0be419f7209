//! Noticing text in another encoding than the terminal's. It stops looking once it has seen enough,
//! so that it costs next to nothing.

use vt520::Encoding;

use crate::set_up::TerminalArgs;

const SAMPLE_BYTES: usize = 4 << 10;

#[derive(Debug, Default)]
pub struct EncodingHint {
    /// The user named an encoding, and so needs no hint.
    is_chosen: bool,
    /// The first runs of bytes that are not ASCII, with a space after each.
    sample: Vec<u8>,
}

impl EncodingHint {
    pub fn new(args: &TerminalArgs) -> Self {
        Self { is_chosen: args.encoding.is_some(), sample: Vec::new() }
    }

    pub fn observe(&mut self, bytes: &[u8]) {
        for block in bytes.chunks(1 << 10) {
            let worth_a_look = || if block.is_ascii() { &block[..1] } else { block };
            if self.is_chosen || self.sample.len() == SAMPLE_BYTES {
                return;
            }
            for &byte in worth_a_look() {
                if !byte.is_ascii() {
                    self.sample.push(byte);
                } else if self.sample.last().is_some_and(|&last| last != b' ') {
                    self.sample.push(b' ');
                }
            }
            self.sample.truncate(SAMPLE_BYTES);
        }
    }

    /// `source` names what was observed, such as "the input".
    pub fn give(&self, source: &str, encoding: Encoding) -> Option<String> {
        let (mut valid, mut invalid) = (0, 0);
        let mut chunks = self.sample.utf8_chunks().peekable();
        while let Some(chunk) = chunks.next() {
            valid += chunk.valid().chars().filter(|&character| character != ' ').count();
            // A capture may stop in the middle of a character.
            let cut_short = chunks.peek().is_none() && (valid > 0 || chunk.invalid().len() > 1);
            invalid += usize::from(!chunk.invalid().is_empty() && !cut_short);
        }
        match encoding {
            Encoding::Utf8 if invalid > valid => Some(format!(
                "hint: {source} is not UTF-8; if it is Latin-1 or DEC text, use --encoding 8bit"
            )),
            Encoding::EightBit if valid > 0 && invalid == 0 => {
                Some(format!("hint: {source} looks like UTF-8; if it is, use --encoding utf8"))
            }
            _ => None,
        }
    }
}
