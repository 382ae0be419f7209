//! Noticing input that needs an option. Each check stops once it has seen enough, so that it
//! costs next to nothing.

use memchr::memchr;
use vt520::{Mode, Terminal};

use crate::args::{Kind, ReplayArgs};
use crate::encoding_hint::EncodingHint;

const START_BYTES: usize = 1 << 10;

#[derive(Debug, Default)]
pub struct Hints {
    kind_chosen: bool,
    has_return: bool,
    has_line_feed: bool,
    start: Vec<u8>,
    encoding: EncodingHint,
}

impl Hints {
    pub fn new(args: &ReplayArgs) -> Self {
        Self {
            kind_chosen: args.input != Kind::Auto,
            encoding: EncodingHint::new(&args.terminal),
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
        self.encoding.observe(bytes);
    }

    pub fn give(&self, terminal: &Terminal) -> impl Iterator<Item = String> + use<> {
        let hints = match self.kind_hint() {
            Some(hint) => [Some(hint.into()), None],
            None => [
                self.line_end_hint(terminal).map(String::from),
                self.encoding.give("the input", terminal.encoding()),
            ],
        };
        hints.into_iter().flatten()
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
}
