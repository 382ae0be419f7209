//! The facade: [`Terminal`], with the host's side of it. The user's side and reading are beside it.

mod frames;
mod input;
mod pictures;
mod preferences;
mod reading;
mod selection;
mod snapshots;
mod state;
mod time;
mod watching;

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use frames::Changes;
pub use snapshots::Restorer;

use crate::config::Config;
use crate::emulator::Emulator;
use crate::error::Error;
use crate::event::{ClipboardRequest, Event};
use crate::geometry::Size;
use crate::intake::{Fed, Intake};
use crate::signal;

/// A terminal: bytes go in, and a screen, replies and events come out.
///
/// It does no I/O and has no clock. Drive it in this order:
///
/// 1. [`feed`](Self::feed) it what the host wrote, and tell it what the user did with
///    [`send_key`](Self::send_key) and its kin.
/// 2. Call [`poll_event`](Self::poll_event) until it gives `None`. An answer to an event may add
///    replies.
/// 3. Write [`take_replies`](Self::take_replies) to the host.
/// 4. Unless the host is in the middle of a [synchronized](crate::Mode::SynchronizedOutput) frame,
///    [`refresh_frame`](Self::refresh_frame) and draw the damaged rows.
///
/// A frontend that draws should feed with [`feed_until_stop`](Self::feed_until_stop) and do the
/// other steps at each stop, so that it sees every whole frame.
///
/// A clone is independent, even one made in the middle of a sequence.
#[derive(Clone)]
pub struct Terminal {
    emulator: Box<Emulator>,
    intake: Box<Intake>,
    changes: Changes,
    anchors_made: u64,
}

impl Terminal {
    /// A terminal as it is after power-on.
    ///
    /// # Errors
    ///
    /// If the size, a setting or the answerback in `config` is out of range.
    pub fn new(config: Config) -> Result<Self, Error> {
        Ok(Self {
            emulator: Box::new(Emulator::power_on(config.finish()?)),
            intake: Box::default(),
            changes: Changes::default(),
            anchors_made: 0,
        })
    }

    /// Takes bytes from the host. It never fails, and where the bytes are cut changes nothing.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.note_output(bytes);
        self.intake.feed(&mut self.emulator, bytes);
    }

    /// Like [`feed`](Self::feed), but it stops early for each [`Stop`](crate::Stop): at the end of
    /// a synchronized frame, after a control that raised an event, and after a bounded amount of
    /// work.
    ///
    /// At a stop, poll the events, [answer](Self::send_reply) them or take a
    /// [`frame`](Self::frame), and then feed the bytes that were not taken. The stops themselves
    /// change nothing.
    ///
    /// ```
    /// use vt520::{Config, Event, Terminal};
    ///
    /// let mut term = Terminal::new(Config::new(80, 24))?;
    /// let mut rest: &[u8] = b"\x1b_ping\x1b\\\x1b[5n";
    /// while !rest.is_empty() {
    ///     rest = &rest[term.feed_until_stop(rest).taken..];
    ///     if let Some(Event::UnknownString { .. }) = term.poll_event() {
    ///         term.send_reply(b"\x1b_pong\x1b\\");
    ///     }
    /// }
    /// assert_eq!(term.take_replies(), b"\x1b_pong\x1b\\\x1b[0n");
    /// # Ok::<(), vt520::Error>(())
    /// ```
    pub fn feed_until_stop(&mut self, bytes: &[u8]) -> Fed {
        self.note_output(bytes);
        self.intake.feed_until_stop(&mut self.emulator, bytes)
    }

    #[inline]
    fn note_output(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.emulator.window.note_host_activity(&self.emulator.setup);
        }
    }

    /// Takes the embedder's own output, such as a notice that the program has ended, in the
    /// terminal's encoding.
    ///
    /// A sequence, string or character that the host has begun is not disturbed, and goes on with
    /// the next [`feed`](Self::feed). One that these bytes leave unfinished is dropped. They reach
    /// the screen even while the host has chosen VT52 mode, control display or the printer.
    /// Otherwise they act as the host's would: they use the same cursor, pen and modes, and a query
    /// among them is answered to the host.
    pub fn feed_local(&mut self, bytes: &[u8]) {
        Intake::feed_aside(&mut self.emulator, bytes, true);
    }

    /// Adds the embedder's own reply, exactly as given, after the replies so far. Call it at the
    /// [stop](Self::feed_until_stop) for the query, and the host gets all its answers in order.
    ///
    /// Like any reply it is dropped whole if too many are waiting, and it is not the user's input:
    /// a locked keyboard does not stop it, and it is not echoed.
    pub fn send_reply(&mut self, bytes: &[u8]) {
        self.emulator.host.raw_reply(bytes);
    }

    /// Takes all that waits to be written to the host: replies and the user's input, in order.
    ///
    /// In the `dec` profile it gives nothing between the host's XOFF and its XON.
    #[must_use = "the host is waiting for these bytes"]
    pub fn take_replies(&mut self) -> Vec<u8> {
        self.emulator.host.take()
    }

    /// Takes the oldest event.
    pub fn poll_event(&mut self) -> Option<Event> {
        if self.emulator.host.take_dropped() {
            return Some(Event::RepliesDropped);
        }
        self.emulator.events.pop()
    }

    /// Answers [`Event::ReadClipboard`]. If the replies have not been taken since, the answer
    /// goes in its proper place among them.
    pub fn answer_clipboard(&mut self, request: ClipboardRequest, text: &str) {
        signal::answer_clipboard(request, text, &self.emulator.setup, &mut self.emulator.host);
    }

    /// Passes on what the printer sent, if the host has asked for that (MC 7).
    pub fn printer_input(&mut self, bytes: &[u8]) {
        if self.emulator.setup.printer().talks_to_host {
            self.emulator.host.input(bytes);
        }
    }

    /// Tells the terminal that the line to the host has come up or gone down. It starts as up.
    ///
    /// Under [`Mode::AutoAnswerback`](crate::Mode::AutoAnswerback) a line that comes up is sent the
    /// answerback. Under [`Mode::ModemControl`](crate::Mode::ModemControl) the indicator status
    /// line shows the line's state.
    pub fn set_connected(&mut self, connected: bool) {
        if self.emulator.host.connect(connected) {
            self.emulator.greet_host();
        }
    }

    /// Changes the size of the screen. The first page and its history are reflowed, and the other
    /// screens are cut or padded.
    ///
    /// # Errors
    ///
    /// If the size is not between 1x1 and 2,000 columns by 1,000 rows.
    pub fn resize(&mut self, cols: usize, rows: usize) -> Result<(), Error> {
        self.emulator.resize_window(Error::check_size(Size::new(cols, rows))?, true);
        Ok(())
    }

    /// A hard reset, as by RIS, which also forgets any sequence in progress.
    pub fn reset(&mut self) {
        self.intake.reset(&mut self.emulator);
        self.emulator.hard_reset();
    }

    /// Resets what a program that died may have left behind, and keeps the text.
    ///
    /// It leaves the alternate screen, forgets a sequence or a frame in progress, and gives the
    /// modes, the keys, the mouse, the cursor, the margins, the pen and the character sets their
    /// first states. Colours go back if the program had saved them with XTPUSHCOLORS.
    pub fn reset_modes(&mut self) {
        self.intake.reset(&mut self.emulator);
        self.emulator.reset_modes();
    }

    /// Checks the terminal's internal consistency, for tests and fuzzers. It takes time in
    /// proportion to the history.
    ///
    /// # Errors
    ///
    /// With a description of the first broken invariant, which is a fault in this crate.
    pub fn check_invariants(&self) -> Result<(), &'static str> {
        self.emulator.page.fault(&self.emulator.setup).map_or(Ok(()), Err)
    }
}

impl fmt::Debug for Terminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Terminal")
            .field("size", &self.size())
            .field("cursor", &self.cursor_position())
            .field("viewport", &self.viewport())
            .finish_non_exhaustive()
    }
}
