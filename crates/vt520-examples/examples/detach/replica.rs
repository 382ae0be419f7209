//! A client's copy of the server's terminal.

use std::time::Instant;

use anyhow::{Result, bail};
use vt520::{Frame, Restorer, Terminal};
use vt520_examples::config;
use vt520_pty::FrameTimer;

use super::message::Message;

pub struct Replica {
    /// It is blank until the first snapshot has arrived.
    pub term: Terminal,
    /// What to draw: the last whole picture.
    pub frame: Frame,
    pub timer: FrameTimer,
    /// The snapshot that is arriving.
    restorer: Option<Restorer>,
}

impl Replica {
    pub fn new() -> Result<Self> {
        let mut term = Terminal::new(config())?;
        Ok(Self { frame: term.frame(), term, timer: FrameTimer::default(), restorer: None })
    }

    /// Does what the server did to its own terminal.
    pub fn apply(&mut self, message: Message) -> Result<()> {
        match message {
            Message::Snapshot(piece) => self.restore(&piece)?,
            Message::Output(bytes) => self.feed(&bytes),
            Message::Resize(size) => self.term.resize(size.cols, size.rows)?,
            Message::Input(_) => bail!("the server sent a client's message"),
        }
        // The server has answered the shell. From here only the user's input may go to it.
        drop(self.term.take_replies());
        while self.term.poll_event().is_some() {}
        Ok(())
    }

    /// Brings the frame up to date, unless the shell is in the middle of a picture.
    pub fn refresh(&mut self) {
        if self.timer.may_show(&mut self.term, Instant::now()) && self.restorer.is_none() {
            self.term.refresh_frame(&mut self.frame);
        }
    }

    fn restore(&mut self, piece: &[u8]) -> Result<()> {
        let mut restorer = self.restorer.take().unwrap_or_else(|| Restorer::new(&config()));
        restorer.feed(piece)?;
        // The screen comes first, so it can be drawn while the history is on its way.
        if let Some(frame) = restorer.frame() {
            self.frame = frame;
        }
        if restorer.is_complete() {
            self.term = restorer.finish()?;
        } else {
            self.restorer = Some(restorer);
        }
        Ok(())
    }

    fn feed(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            bytes = &bytes[self.term.feed_until_stop(bytes).taken..];
            self.refresh();
        }
    }
}
