//! Noticing input that needs an option. Each check stops once it has seen enough, so that it
//! costs next to nothing.

use memchr::memchr;
use vt520::{Mode, Terminal};

use crate::args::ReplayArgs;
use crate::encoding_hint::EncodingHint;

#[derive(Debug, Default)]
pub struct Hints {
    has_return: bool,
    has_line_feed: bool,
    encoding: EncodingHint,
}

impl Hints {
    pub fn new(args: &ReplayArgs) -> Self {
        Self {
            encoding: EncodingHint::new(&args.terminal),
            has_return: args.crlf,
            ..Self::default()
        }
    }

    pub fn observe(&mut self, bytes: &[u8]) {
        if !self.has_return {
            self.has_return = memchr(b'\r', bytes).is_some();
            self.has_line_feed = self.has_line_feed || memchr(b'\n', bytes).is_some();
        }
        self.encoding.observe(bytes);
    }

    pub fn give(&self, terminal: &Terminal) -> impl Iterator<Item = String> + use<> {
        let line_ends = self.line_end_hint(terminal).map(String::from);
        line_ends.into_iter().chain(self.encoding.give("the input", terminal.encoding()))
    }

    fn line_end_hint(&self, terminal: &Terminal) -> Option<&'static str> {
        (self.has_line_feed && !self.has_return && !terminal.mode(Mode::NewLine)).then_some(
            "hint: the input has line feeds but no carriage return; --crlf shows it as a tty would",
        )
    }
}
