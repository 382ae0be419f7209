//! Feeding a recording's output and resizes to the terminal, in bounded memory.

use std::mem;

use vt520::{Encoding, Size, Terminal};

use super::hints::Hints;
use crate::args::{Format, ReplayArgs};
use crate::desktop::Desktop;
use crate::failure::Failure;
use crate::recording::Sink;
use crate::replies::Replies;

const LARGEST_CHUNK: usize = 16 << 20;
/// A recording is as untrusted as a host, so it gets the size that the core allows a host.
const LARGEST_SIZE: Size = Size::new(1000, 500);
/// A resize reflows the whole history, so a flood of them could take hours. These are the cells
/// that resizes may rework at once, and those that each byte of output adds.
const RESIZE_CELLS: usize = 400_000_000;
const RESIZE_CELLS_PER_BYTE: usize = 64;

/// What a recording leaves behind.
pub struct Played {
    pub terminal: Terminal,
    pub replies: Replies,
    /// For standard error.
    pub notes: Vec<String>,
}

pub struct Player {
    played: Played,
    desktop: Desktop,
    hints: Hints,
    /// Whether the output shows the replies, a saved terminal may hold some, or the terminal may ask
    /// for a picture. Otherwise it need not watch for stops.
    needs_stops: bool,
    crlf: bool,
    chunk: usize,
    /// Less than a chunk, which waits for the rest.
    unfed: Vec<u8>,
    resize_cells: usize,
    /// The newest size, while there are too few `resize_cells` to pay for it.
    put_off: Option<Size>,
}

impl Player {
    /// `size` and `encoding` are the recording's own.
    pub fn new(
        args: &ReplayArgs,
        size: Option<Size>,
        encoding: Option<Encoding>,
    ) -> Result<Self, Failure> {
        let mut notes = Vec::new();
        let size = size.filter(|_| args.terminal.size.is_none());
        let size = size.map(|size| limit(size, &mut notes));
        let terminal = match &args.restore {
            Some(path) => args.terminal.restore(path)?,
            None => args.terminal.open(size, encoding)?,
        };
        let mut player = Self {
            played: Played { terminal, replies: Replies::default(), notes },
            desktop: Desktop::default(),
            hints: Hints::new(args),
            needs_stops: matches!(args.output.format, Format::Json)
                || args.output.save.is_some()
                || args.terminal.pictures,
            crlf: args.crlf,
            chunk: args.chunk.min(LARGEST_CHUNK),
            unfed: Vec::new(),
            resize_cells: RESIZE_CELLS,
            put_off: size,
        };
        // A restored terminal takes the recording's size, and may have replies waiting.
        player.resize_if_affordable();
        player.drain(0);
        Ok(player)
    }

    pub fn note(&mut self, note: &str) {
        note_once(&mut self.played.notes, note);
    }

    pub fn finish(mut self) -> Played {
        self.flush();
        self.resize_cells = usize::MAX;
        self.resize_if_affordable();
        self.played.notes.extend(self.hints.give(&self.played.terminal));
        self.played
    }

    fn queue(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let (piece, rest) = bytes.split_at(bytes.len().min(self.chunk - self.unfed.len()));
            if piece.len() == self.chunk {
                self.feed(piece);
            } else {
                self.unfed.extend_from_slice(piece);
            }
            if self.unfed.len() == self.chunk {
                self.flush();
            }
            bytes = rest;
        }
    }

    fn flush(&mut self) {
        let mut unfed = mem::take(&mut self.unfed);
        self.feed(&unfed);
        unfed.clear();
        self.unfed = unfed;
    }

    fn feed(&mut self, bytes: &[u8]) {
        if self.needs_stops {
            self.feed_with_stops(bytes);
        } else {
            self.played.terminal.feed(bytes);
            self.drain(bytes.len());
        }
        let earned = bytes.len() * RESIZE_CELLS_PER_BYTE;
        self.resize_cells = self.resize_cells.saturating_add(earned).min(RESIZE_CELLS);
        self.resize_if_affordable();
    }

    /// With stops each request is answered before the next is read, and no reply is dropped for want
    /// of room, however many a chunk has.
    fn feed_with_stops(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let taken = self.played.terminal.feed_until_stop(bytes).taken;
            vt520_pty::serve_picture(&mut self.played.terminal);
            self.drain(taken);
            bytes = &bytes[taken..];
        }
    }

    fn drain(&mut self, fed: usize) {
        self.desktop.serve(&mut self.played.terminal, fed);
        self.played.replies.push(&self.played.terminal.take_replies());
    }

    fn resize_if_affordable(&mut self) {
        let Some(size) = self.put_off else { return };
        let terminal = &mut self.played.terminal;
        let cost = resize_cost(terminal, size).min(RESIZE_CELLS);
        let Some(left) = self.resize_cells.checked_sub(cost) else { return };
        (self.resize_cells, self.put_off) = (left, None);
        terminal.resize(size.cols, size.rows).expect("the size has been limited");
        self.drain(0);
    }
}

impl Sink for Player {
    /// Takes the next piece of output. However it is cut, the terminal gets whole chunks.
    fn write(&mut self, bytes: &[u8]) {
        self.hints.observe(bytes);
        let mut start = 0;
        if self.crlf {
            for line_feed in memchr::memchr_iter(b'\n', bytes) {
                self.queue(&bytes[start..line_feed]);
                self.queue(b"\r");
                start = line_feed;
            }
        }
        self.queue(&bytes[start..]);
    }

    fn resize(&mut self, size: Size) {
        self.flush();
        self.put_off = Some(limit(size, &mut self.played.notes));
        self.resize_if_affordable();
        if self.put_off.is_some() {
            self.note("the recording resizes too often, so some resizes were merged");
        }
    }
}

/// A row of the history costs something however narrow it is.
fn resize_cost(terminal: &Terminal, new: Size) -> usize {
    let old = terminal.size();
    let history = if new.cols == old.cols { 0 } else { terminal.history().len() };
    (history + old.rows.max(new.rows)).saturating_mul(old.cols.max(new.cols).max(80))
}

fn limit(size: Size, notes: &mut Vec<String>) -> Size {
    let limited = Size::new(size.cols.min(LARGEST_SIZE.cols), size.rows.min(LARGEST_SIZE.rows));
    if limited != size {
        note_once(notes, &format!("a size in the recording was cut to fit {LARGEST_SIZE}"));
    }
    limited
}

fn note_once(notes: &mut Vec<String>, note: &str) {
    if !notes.iter().any(|old| old == note) {
        notes.push(note.into());
    }
}
