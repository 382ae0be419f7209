//! A terminal and the child that runs on it.

use std::process::ExitStatus;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};
use std::{fmt, io, thread};

use pty_process::blocking::Pty;
use rustix::process::{Pid, Signal, kill_process_group};
use rustix::termios::{self, InputModes, OptionalActions, Winsize};
use vt520::{Encoding, Terminal};

use crate::Command;
use crate::command::io_error;
use crate::threads::{Message, Shared};

/// While this much waits for a child that does not read, replies stay in the terminal, which
/// drops those beyond its own limit.
const UNWRITTEN_BYTES: usize = 1 << 20;
/// The signals that end a child, and how long it is waited for after each.
const ENDINGS: [(Signal, Duration); 2] =
    [(Signal::HUP, Duration::from_millis(200)), (Signal::KILL, Duration::from_secs(3))];

/// What one call of [`Session::pump`] did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pumped {
    /// The child wrote these bytes, and the terminal has been fed them.
    Output(Vec<u8>),
    /// The time ran out.
    Idle,
    /// The child has ended, and the terminal has had all its output.
    Ended(ExitStatus),
}

/// A child process on a pseudo-terminal, with the [`Terminal`] that it writes to.
///
/// Call [`pump`](Self::pump) in a loop, and poll the terminal's events after each call. Dropping
/// a session hangs up on the child, and kills it if that does not end it.
pub struct Session {
    terminal: Terminal,
    shared: Arc<Shared>,
    output: Receiver<Message>,
    input: Sender<Vec<u8>>,
    sent: Vec<u8>,
    size: [u16; 4],
    status: Option<ExitStatus>,
}

impl Session {
    /// Starts `command` on a new pseudo-terminal of the terminal's size.
    ///
    /// The child ignores the signals that this process ignores. A shell script starts a background
    /// job with SIGINT ignored, so handle that signal first if Control-C must always work.
    ///
    /// # Errors
    ///
    /// If there is no pseudo-terminal to be had, or the program cannot start.
    pub fn spawn(terminal: Terminal, command: Command) -> io::Result<Self> {
        let (pty, pts) = pty_process::blocking::open().map_err(io_error)?;
        let size = window_size(&terminal);
        set_size(&pty, size)?;
        let mut settings = termios::tcgetattr(&pts)?;
        settings.input_modes.set(InputModes::IUTF8, terminal.encoding() == Encoding::Utf8);
        termios::tcsetattr(&pts, OptionalActions::Now, &settings)?;
        rustix::io::ioctl_fionbio(&pty, true)?;

        let child = command.spawn(pts, terminal.profile())?.into();
        let shared = Arc::new(Shared { pty, child, unwritten: 0.into(), stopped: false.into() });
        let ((messages, output), (input, batches)) = (mpsc::sync_channel(4), mpsc::channel());
        let (reader, writer) = (Arc::clone(&shared), Arc::clone(&shared));
        let session =
            Self { terminal, shared, output, input, sent: Vec::new(), size, status: None };
        thread::Builder::new().spawn(move || reader.read(&messages, &command.waker))?;
        thread::Builder::new().spawn(move || writer.write(batches))?;
        Ok(session)
    }

    /// The terminal.
    pub fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    /// The terminal, to type on, resize or poll. The next [`flush`](Self::flush) or
    /// [`pump`](Self::pump) tells the child.
    pub fn terminal_mut(&mut self) -> &mut Terminal {
        &mut self.terminal
    }

    /// Gives the child the terminal's size, if that changed, and then its replies. It never blocks.
    ///
    /// # Errors
    ///
    /// If the pseudo-terminal refuses the size.
    pub fn flush(&mut self) -> io::Result<()> {
        self.send(&[])
    }

    /// Flushes, and then gives the child bytes that no key or reply of the terminal makes.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.sent.clear();
        let size = window_size(&self.terminal);
        if size != self.size {
            set_size(&self.shared.pty, size)?;
            self.size = size;
        }
        if !bytes.is_empty() || self.shared.unwritten.load(Ordering::Relaxed) < UNWRITTEN_BYTES {
            self.sent = self.terminal.take_replies();
            self.sent.extend_from_slice(bytes);
        }
        if !self.sent.is_empty() {
            self.shared.unwritten.fetch_add(self.sent.len(), Ordering::Relaxed);
            self.input.send(self.sent.clone()).map_err(io::Error::other)?;
        }
        Ok(())
    }

    /// What the latest [`flush`](Self::flush), [`send`](Self::send) or [`pump`](Self::pump) sent
    /// to the child, for a log.
    pub fn sent(&self) -> &[u8] {
        &self.sent
    }

    /// Flushes, waits up to `timeout` for output, and feeds one batch of it to the terminal.
    ///
    /// The replies to that batch wait for the next call, so that answers to events can join them.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush), or if the child cannot be waited for.
    pub fn pump(&mut self, timeout: Duration) -> io::Result<Pumped> {
        if let Some(status) = self.status {
            self.sent.clear();
            return Ok(Pumped::Ended(status));
        }
        self.flush()?;
        match self.output.recv_timeout(timeout) {
            Ok(Message::Output(bytes)) => {
                self.terminal.feed(&bytes);
                Ok(Pumped::Output(bytes))
            }
            Ok(Message::Ended(status)) => Ok(Pumped::Ended(*self.status.insert(status?))),
            Err(RecvTimeoutError::Timeout) => Ok(Pumped::Idle),
            Err(error @ RecvTimeoutError::Disconnected) => Err(io::Error::other(error)),
        }
    }
}

impl fmt::Debug for Session {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Session");
        fields
            .field("terminal", &self.terminal)
            .field("status", &self.status)
            .finish_non_exhaustive()
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.shared.stopped.store(true, Ordering::Relaxed);
        let mut child = self.shared.child();
        for (signal, patience) in ENDINGS {
            let started = Instant::now();
            // Until it has been waited for, its number cannot be another process's.
            if matches!(child.try_wait(), Ok(None)) {
                let _ = kill_process_group(Pid::from_child(&child), signal);
            }
            while matches!(child.try_wait(), Ok(None)) && started.elapsed() < patience {
                thread::sleep(Duration::from_millis(1));
            }
        }
    }
}

/// The page's rows and columns, and its width and height in pixels.
fn window_size(terminal: &Terminal) -> [u16; 4] {
    let (page, cell) = (terminal.page_size(), terminal.window().cell);
    let pixels = |cells: usize, unit: u32| cells.saturating_mul(unit as usize);
    [page.rows, page.cols, pixels(page.cols, cell.width), pixels(page.rows, cell.height)]
        .map(|length| length.try_into().unwrap_or(u16::MAX))
}

fn set_size(pty: &Pty, [ws_row, ws_col, ws_xpixel, ws_ypixel]: [u16; 4]) -> io::Result<()> {
    Ok(termios::tcsetwinsize(pty, Winsize { ws_row, ws_col, ws_xpixel, ws_ypixel })?)
}
