//! Feeding: this drives the parser and the fast lanes, and has what they find performed.
//!
//! The work is done in steps. A step performs at most one control that can have any effect beyond
//! the text, the pen and the cursor, so a feed can stop between any two steps. The parser defines
//! what input means. The lanes take much more in a step, and must do exactly what it would have
//! done.

mod decode;
mod lanes;
mod line_lane;
mod passthrough;
mod show_controls;
mod stop;
mod unicode_lane;
mod watcher;

pub use stop::{Fed, Stop};

use alloc::vec::Vec;
use core::mem;

use lanes::Lanes;
use passthrough::Passthrough;
use stop::Watch;
use watcher::Watcher;

use crate::emulator::Emulator;
use crate::level::VT100;
use crate::mode::Mode;
use crate::saving::{Reader, Saved, field};
use crate::syntax::{Dialect, Encoding, Parser, Token};

#[derive(Clone, Debug, Default)]
pub(crate) struct Intake {
    parser: Parser,
    lanes: Lanes,
    passthrough: Passthrough,
    pub watcher: Watcher,
    /// This reads the embedder's own output, which is ANSI and for the screen in every mode.
    is_local: bool,
    /// The last byte of a macro call or a watched sequence, which was read but was reported as not
    /// taken yet.
    held_back: Option<u8>,
}

/// What a step did.
#[derive(Clone, Copy)]
struct Step {
    /// How many bytes it read.
    len: usize,
    /// How many times it may have written the whole page.
    passes: usize,
}

impl Step {
    /// Ends a step that has read `len` bytes, by performing the token that they ended in.
    #[inline(always)]
    fn finish(emulator: &mut Emulator, len: usize, token: Option<Token<'_>>) -> Self {
        // Only such a token spends from the budget, and always after the bytes before it have
        // earned. So the budget does not depend on how the input is cut.
        if !emulator.macros.is_playing() {
            emulator.budget.earn(len);
        }
        let Some(token) = token else { return Self { len, passes: 0 } };
        emulator.perform(token);
        // A list of modes does the work of each.
        Self { len, passes: if let Token::Csi(sequence) = token { sequence.len } else { 1 } }
    }

    /// The same for a token that is not from the lanes. They are shut while a redraw is awaited, so
    /// only such a token can be part of one.
    #[inline(always)]
    fn finish_slowly(emulator: &mut Emulator, len: usize, token: Option<Token<'_>>) -> Self {
        let token = token.filter(|&token| {
            !(emulator.shell.awaits_redraw() && emulator.perform_in_redraw(token))
        });
        Self::finish(emulator, len, token)
    }
}

impl Intake {
    pub fn feed(&mut self, emulator: &mut Emulator, bytes: &[u8]) {
        let mut rest = self.begin(emulator, bytes, false);
        if self.watcher.is_active() {
            while !rest.is_empty() || self.has_more(emulator) {
                self.careful_step(emulator, &mut rest, usize::MAX);
            }
        }
        while !rest.is_empty() || emulator.macros.is_playing() {
            self.step(emulator, &mut rest, usize::MAX);
        }
        self.tidy_up(emulator);
    }

    pub fn feed_until_stop(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> Fed {
        let mut rest = self.begin(emulator, bytes, true);
        let (mut watch, mut stop) = (Watch::new(emulator), None);
        let is_watched = self.watcher.is_active();
        while stop.is_none() && (!rest.is_empty() || self.has_more(emulator)) {
            let most = watch.before_step(emulator, self.parser.is_in_string());
            let step = if is_watched {
                self.careful_step(emulator, &mut rest, most)
            } else {
                self.step(emulator, &mut rest, most)
            };
            stop = watch.after_step(emulator, step);
        }
        self.tidy_up(emulator);
        // A macro call or a watched sequence is not taken until it has acted. So a caller that goes
        // on while any bytes are left finishes it.
        if rest.is_empty() && self.has_more(emulator) && !bytes.is_empty() {
            rest = &bytes[bytes.len() - 1..];
            self.held_back = Some(rest[0]);
        }
        Fed { taken: bytes.len() - rest.len(), stop }
    }

    /// Whether there is anything to perform besides the host's next bytes.
    #[inline]
    fn has_more(&self, emulator: &Emulator) -> bool {
        emulator.macros.is_playing() || self.watcher.is_holding()
    }

    /// Begins a feed that has `stops` or none, and gives the `bytes` that are still to read.
    #[inline]
    fn begin<'a>(&mut self, emulator: &mut Emulator, bytes: &'a [u8], stops: bool) -> &'a [u8] {
        if emulator.setup.has_pictures() {
            emulator.graphics.set_may_ask(stops);
            if emulator.graphics.request().is_some() {
                emulator.with_easel(|easel| easel.take_file(None));
            }
        }
        &bytes[self.skip_held_back(bytes)..]
    }

    /// Frees what a feed has left behind.
    #[inline]
    fn tidy_up(&mut self, emulator: &mut Emulator) {
        self.parser.shrink();
        emulator.page.forget_lost_pictures(&emulator.setup);
    }

    /// Feeds `bytes` apart from the host's stream, which goes on afterwards as if they had not
    /// come.
    pub fn feed_aside(emulator: &mut Emulator, bytes: &[u8], is_local: bool) {
        let playing = mem::take(emulator.macros.playing_mut());
        let (mut pictures, mut text_state) =
            (Default::default(), (emulator.page.last_printed(), None));
        emulator.graphics.swap_arriving(&mut pictures);
        emulator.page.swap_text_state(&mut text_state);
        Self { is_local, ..Self::default() }.feed(emulator, bytes);
        emulator.page.swap_text_state(&mut text_state);
        emulator.graphics.swap_arriving(&mut pictures);
        *emulator.macros.playing_mut() = playing;
    }

    /// Forgets whatever the host has begun and not finished.
    pub fn reset(&mut self, emulator: &mut Emulator) {
        self.watcher.drop_held();
        let watcher = mem::take(&mut self.watcher);
        *self = Self { held_back: self.held_back, watcher, ..Self::default() };
        *emulator.macros.playing_mut() = Default::default();
    }

    /// Appends what the host has begun and not finished: a sequence, a string or a character.
    pub fn write_pending(&self, out: &mut Vec<u8>) {
        self.parser.write_pending(out);
        out.extend(self.lanes.carried());
    }

    pub fn limit_string(&mut self, limit: usize) {
        self.parser.limit_string(limit);
    }

    /// How many of `bytes` have been read already: 1 if they start with the byte that was held
    /// back.
    #[inline]
    fn skip_held_back(&mut self, bytes: &[u8]) -> usize {
        bytes.first().is_some_and(|&first| self.held_back.take() == Some(first)).into()
    }

    /// Reads up to `most` bytes of the macro that is being played, or else of the `host`'s.
    #[inline(always)]
    fn step(&mut self, emulator: &mut Emulator, host: &mut &[u8], most: usize) -> Step {
        if emulator.macros.is_playing() {
            // The loop keeps `host` in registers as long as no call gets its address.
            return self.careful_step(emulator, &mut &[][..], most);
        }
        let step = self.read::<false>(emulator, &host[..host.len().min(most)]);
        *host = &host[step.len..];
        step
    }

    /// A step that minds what the embedder watches.
    #[inline(never)]
    fn careful_step(&mut self, emulator: &mut Emulator, host: &mut &[u8], most: usize) -> Step {
        if let Some(held) = self.watcher.take_held() {
            return Step::finish_slowly(emulator, 0, Some(held.token()));
        }
        let playing =
            emulator.macros.is_playing().then(|| emulator.macros.playing_mut().innermost());
        let bytes = playing.as_ref().map_or(*host, |(_, body, start)| &body[*start..]);
        let step = self.read::<true>(emulator, &bytes[..bytes.len().min(most)]);
        match playing {
            Some((depth, ..)) => emulator.macros.playing_mut().advance(depth, step.len),
            None => *host = &host[step.len..],
        }
        step
    }

    #[inline(always)]
    fn read<const IS_CAREFUL: bool>(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> Step {
        let mut rest = bytes;
        if emulator.page.takes_lanes(
            emulator.follows_each_token(),
            &emulator.setup,
            &emulator.charsets,
        ) && self.parser.is_at_ground()
        {
            let is_watched = IS_CAREFUL && self.watcher.is_active();
            let token = match self.lanes.read(emulator, &mut rest, is_watched) {
                Some(token) if is_watched => self.watcher.sift(token, &mut emulator.events),
                other => other,
            };
            if rest.len() < bytes.len() {
                return Step::finish(emulator, bytes.len() - rest.len(), token);
            }
        }
        self.parse(emulator, bytes)
    }

    /// A step without the lanes.
    #[inline(never)]
    fn parse(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> Step {
        let mut dialect = dialect(emulator);
        dialect.vt52 &= !self.is_local;
        if self.lanes.is_carrying() {
            self.lanes.hand_over(&mut self.parser);
        }
        let mut rest = bytes;
        let token = if emulator.setup.is(Mode::ShowControls) && !self.is_local {
            show_controls::read(&mut self.parser, emulator, &mut rest, dialect)
        } else if emulator.setup.printer().controller && !self.is_local {
            self.passthrough.read(emulator, &mut rest);
            None
        } else {
            self.parser.next(&mut rest, dialect)
        };
        let token = match token {
            Some(token) if self.watcher.is_active() => {
                self.watcher.sift(token, &mut emulator.events)
            }
            other => other,
        };
        Step::finish_slowly(emulator, bytes.len() - rest.len(), token)
    }
}

#[inline]
fn dialect(emulator: &Emulator) -> Dialect {
    let (encoding, vt52) = (emulator.setup.encoding(), emulator.setup.is_vt52());
    Dialect {
        encoding,
        // A VT100 has seven bits (STD 070). That would destroy UTF-8.
        seven_bit: encoding == Encoding::EightBit && (emulator.setup.level() == VT100 || vt52),
        // As in xterm. Text that was encoded twice is full of these codes, and one that began a
        // string would swallow all that follows.
        c1_controls: encoding == Encoding::EightBit || !emulator.setup.is_xterm(),
        vt52,
        flow_control: emulator.setup.obeys_xoff(),
        streams_sixel: emulator.setup.has_pictures(),
        streams_inline_pictures: emulator.setup.has_iterm2_pictures(),
        string_limit: emulator.setup.config().string_limit,
    }
}

/// The lanes leave no trace in a snapshot: what they carry is saved as if the parser had read it.
impl Saved for Intake {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { parser, lanes, passthrough, watcher, is_local: _, held_back } = self;
        if lanes.is_carrying() {
            let mut parser = parser.clone();
            lanes.clone().hand_over(&mut parser);
            parser.save(out);
        } else {
            parser.save(out);
        }
        passthrough.save(out);
        held_back.save(out);
        watcher.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let (parser, passthrough, held_back) = input.read()?;
        let watcher = field!(input, 2);
        Some(Self { parser, passthrough, watcher, held_back, ..Self::default() })
    }
}
