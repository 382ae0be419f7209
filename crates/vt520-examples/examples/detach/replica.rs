//! A client's copy of the server's terminal.

use std::time::Duration;

use anyhow::{Result, bail};
use vt520::frontend::Pacer;
use vt520::{Frame, Restorer, Terminal};

use super::config;
use super::message::Message;

pub struct Replica {
    /// It is blank until the first snapshot has arrived.
    pub term: Terminal,
    pub pacer: Pacer,
    /// The snapshot that is arriving.
    restorer: Option<Restorer>,
    /// Its screen comes first, so that can be drawn while the history is on its way.
    preview: Option<Frame>,
}

impl Replica {
    pub fn new() -> Result<Self> {
        let mut term = Terminal::new(config())?;
        let pacer = Pacer::new(&mut term, Duration::ZERO);
        Ok(Self { term, pacer, restorer: None, preview: None })
    }

    /// Does what the server did to its own terminal.
    pub fn apply(&mut self, message: Message, now: Duration) -> Result<()> {
        match message {
            Message::Snapshot(piece) => self.restore(&piece, now)?,
            Message::Output(bytes) => self.pacer.feed(&mut self.term, &bytes, now),
            Message::Resize(size) => self.term.resize(size.cols, size.rows)?,
            Message::Input(_) => bail!("the server sent a client's message"),
        }
        // The server has answered the shell. From here only the user's input may go to it.
        drop(self.term.take_replies());
        while self.term.poll_event().is_some() {}
        Ok(())
    }

    /// What to draw.
    pub fn frame(&self) -> &Frame {
        self.preview.as_ref().unwrap_or(self.pacer.frame())
    }

    fn restore(&mut self, piece: &[u8], now: Duration) -> Result<()> {
        let mut restorer = self.restorer.take().unwrap_or_else(|| Restorer::new(&config()));
        restorer.feed(piece)?;
        if restorer.is_complete() {
            (self.term, self.preview) = (restorer.finish()?, None);
            self.pacer = Pacer::new(&mut self.term, now);
        } else {
            self.preview = restorer.frame().or(self.preview.take());
            self.restorer = Some(restorer);
        }
        Ok(())
    }
}
