//! Noticing input that needs an option. Each check stops once it has seen enough, so that it
//! costs next to nothing.

use memchr::memchr;
use vt520::{Encoding, Mode, Terminal};

use crate::args::{Kind, ReplayArgs};

const START_BYTES: usize = 1 << 10;
const SAMPLE_BYTES: usize = 4 << 10;

#[derive(Debug, Default)]
pub struct Hints {
    kind_chosen: bool,
    encoding_chosen: bool,
    has_return: bool,
    has_line_feed: bool,
    start: Vec<u8>,
    /// The first runs of bytes that are not ASCII, with a space after each.
    sample: Vec<u8>,
}

impl Hints {
    pub fn new(args: &ReplayArgs) -> Self {
        Self {
            kind_chosen: args.input != Kind::Auto,
            encoding_chosen: args.terminal.encoding.is_some(),
            has_return: args.crlf,
            ..Self::default()
        }
    }

    pub fn observe(&mut self, bytes: &[u8]) {
        self.start.extend(bytes.iter().take(START_BYTES - self.start.len()));
        if !self.has_return {
            self.has_return = memchr(b'\r', bytes).is_some();
            self.has_line_feed = self.has_line_feed || memchr(b'\n', bytes).is_some();
        }
        if !self.encoding_chosen {
            self.take_sample(bytes);
        }
    }

    pub fn give(&self, terminal: &Terminal) -> impl Iterator<Item = &'static str> + use<> {
        let hints = match self.kind_hint() {
            Some(hint) => [Some(hint), None],
            None => [self.line_end_hint(terminal), self.encoding_hint(terminal.encoding())],
        };
        hints.into_iter().flatten()
    }

    fn take_sample(&mut self, bytes: &[u8]) {
        for block in bytes.chunks(1 << 10) {
            let worth_a_look = || if block.is_ascii() { &block[..1] } else { block };
            if self.sample.len() == SAMPLE_BYTES {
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

    fn kind_hint(&self) -> Option<&'static str> {
        let dense: String = String::from_utf8_lossy(&self.start).split_whitespace().collect();
        let has = |text| dense.contains(text);
        match self.start[..] {
            _ if self.kind_chosen => None,
            [0x1f, 0x8b, 0x08, ..] | [0x28, 0xb5, 0x2f, 0xfd, ..] => {
                Some("hint: the input is compressed; pipe it through zcat or zstdcat")
            }
            [b'{', ..] if has("\"version\":1") && has("\"width\":") && has("\"stdout\":[") => {
                Some("hint: this looks like an asciicast v1; `asciinema convert` makes it a v3")
            }
            _ => None,
        }
    }

    fn line_end_hint(&self, terminal: &Terminal) -> Option<&'static str> {
        (self.has_line_feed && !self.has_return && !terminal.mode(Mode::NewLine)).then_some(
            "hint: the input has line feeds but no carriage return; --crlf shows it as a tty would",
        )
    }

    fn encoding_hint(&self, encoding: Encoding) -> Option<&'static str> {
        let (mut valid, mut invalid) = (0, 0);
        let mut chunks = self.sample.utf8_chunks().peekable();
        while let Some(chunk) = chunks.next() {
            valid += chunk.valid().chars().filter(|&character| character != ' ').count();
            // A capture may stop in the middle of a character.
            let cut_short = chunks.peek().is_none() && (valid > 0 || chunk.invalid().len() > 1);
            invalid += usize::from(!chunk.invalid().is_empty() && !cut_short);
        }
        match encoding {
            Encoding::Utf8 if invalid > valid => Some(
                "hint: the input is not UTF-8; if it is Latin-1 or DEC text, use --encoding 8bit",
            ),
            Encoding::EightBit if valid > 0 && invalid == 0 => {
                Some("hint: the input looks like UTF-8; if it is, use --encoding utf8")
            }
            _ => None,
        }
    }
}
