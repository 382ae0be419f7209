//! The child's output. A thread reads it, so that it can wake an event loop.

use std::process::ExitStatus;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use std::{io, thread};

use crate::child::{Child, End};
use crate::command::Waker;
use crate::line::Line;

const BATCH_BYTES: usize = 64 << 10;
/// When this many batches wait to be pumped, reading stops, and so the child has to wait.
const WAITING_BATCHES: usize = 4;
/// Output after the child's exit is a background process's once there has been more of it than a
/// pseudo-terminal can hold.
const BYTES_AFTER_EXIT: usize = 256 << 10;

enum Message {
    Batch(Vec<u8>),
    Ended(End),
}

pub(crate) struct Output {
    messages: Receiver<Message>,
    waker: Arc<Mutex<Waker>>,
    /// The latest batch, of which the first `taken` bytes have been fed to the terminal.
    batch: Vec<u8>,
    taken: usize,
    end: Option<End>,
}

impl Output {
    /// Starts the thread, which ends when the line is finished and its output is taken or dropped.
    pub fn start(line: Arc<Line>, child: Arc<Child>, waker: Waker) -> io::Result<Self> {
        let (sender, messages) = mpsc::sync_channel(WAITING_BATCHES);
        let waker = Arc::new(Mutex::new(waker));
        let own = Arc::clone(&waker);
        thread::Builder::new().name("vt520-output".into()).spawn(move || {
            let wake = |()| own.lock().unwrap_or_else(PoisonError::into_inner).wake();
            read(&line, &child, |message| sender.send(message).map(wake).is_ok());
        })?;
        Ok(Self { messages, waker, batch: Vec::new(), taken: 0, end: None })
    }

    pub fn set_waker(&self, waker: Waker) {
        *self.waker.lock().unwrap_or_else(PoisonError::into_inner) = waker;
    }

    /// Waits up to `timeout` for a batch or for the end, unless some of the latest batch is left.
    pub fn wait(&mut self, timeout: Duration) -> io::Result<()> {
        if self.end.is_none() && self.unfed().is_empty() {
            match self.messages.recv_timeout(timeout) {
                Ok(Message::Batch(bytes)) => (self.batch, self.taken) = (bytes, 0),
                Ok(Message::Ended(end)) => self.end = Some(end),
                Err(RecvTimeoutError::Timeout) => {}
                Err(error @ RecvTimeoutError::Disconnected) => return Err(io::Error::other(error)),
            }
        }
        Ok(())
    }

    /// What is left of the latest batch.
    pub fn unfed(&self) -> &[u8] {
        &self.batch[self.taken..]
    }

    /// Removes the first `count` bytes of what is left, and gives them.
    pub fn take(&mut self, count: usize) -> Vec<u8> {
        if count == self.batch.len() {
            return std::mem::take(&mut self.batch);
        }
        let bytes = self.unfed()[..count].to_vec();
        self.taken += count;
        bytes
    }

    /// The child's exit status, once all its output has been taken.
    pub fn status(&self) -> io::Result<Option<ExitStatus>> {
        Ok(self.end.transpose()?)
    }
}

/// Sends all output and then the end, for as long as `send` says that the session is there.
fn read(line: &Line, child: &Child, send: impl Fn(Message) -> bool) {
    let mut buffer = vec![0; BATCH_BYTES];
    let mut pass_on_batch = || {
        let count = line.read(&mut buffer);
        (count == 0 || send(Message::Batch(buffer[..count].into()))).then_some(count)
    };
    while line.wait_for_output() {
        if pass_on_batch().is_none() {
            return;
        }
    }
    let Some(end) = child.end() else { return };
    // The exit is known before the last read, so nothing that the child wrote can be missed, even
    // if another process goes on writing to the terminal.
    for _ in 0..=BYTES_AFTER_EXIT / BATCH_BYTES {
        if pass_on_batch() != Some(BATCH_BYTES) {
            break;
        }
    }
    send(Message::Ended(end));
}
