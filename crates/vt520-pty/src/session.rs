//! A terminal and the child that runs on it.

use std::io::{self, ErrorKind};
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::process::ExitStatus;
use std::sync::{Arc, Weak};
use std::time::Duration;
use std::{fmt, thread};

use rustix::process::Signal;
use rustix::termios::Winsize;
use vt520::{Fed, Stop, Terminal};

use crate::child::Child;
use crate::command::Waker;
use crate::input::Input;
use crate::line::{Line, window_size};
use crate::output::Output;
use crate::{Command, serve_picture};

/// What one call of [`Session::pump`] or [`Session::pump_until_stop`] did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pumped {
    /// The child wrote these bytes, and the terminal has been fed them.
    Output(Vec<u8>),
    /// The terminal has been fed these bytes, and then stopped. There may be none while it plays
    /// a macro. Only [`Session::pump_until_stop`] gives this.
    Stopped(Vec<u8>, Stop),
    /// The time ran out.
    Idle,
    /// The child has ended, and the terminal has had all its output.
    Ended(ExitStatus),
}

/// A child process on a pseudo-terminal, with the [`Terminal`] that it writes to.
///
/// Call [`pump`](Self::pump) in a loop, and poll the terminal's events after each call. The
/// session itself [serves the requests for pictures](serve_picture). It
/// has three threads, which read, write and wait for the child. They sleep while nothing happens.
///
/// Dropping a session hangs up on the child and returns at once. If the child is still there after
/// 2 seconds, a thread kills its process group. That thread ends with this process, so a program
/// that is about to exit calls [`close`](Self::close) instead.
pub struct Session {
    terminal: Terminal,
    child: Arc<Child>,
    line: Arc<Line>,
    input: Input,
    output: Output,
    sent: Vec<u8>,
    /// The size that the child was last given.
    size: Winsize,
    kills_on_drop: bool,
}

impl Session {
    /// Starts `command` on a new pseudo-terminal of the terminal's size.
    ///
    /// If this process ignores SIGCHLD, that signal gets its default action back, since the system
    /// would discard the child's exit status. The process must then wait for its other children
    /// too.
    ///
    /// # Errors
    ///
    /// If there is no pseudo-terminal to be had, or the program cannot start.
    pub fn spawn(terminal: Terminal, command: Command) -> io::Result<Self> {
        let (line, pts) = Line::open(&terminal)?;
        let child = Arc::new(Child::new(&command.spawn(pts, terminal.profile())?));
        let line = Arc::new(line);
        // Without its threads there is no session, and nobody else could end the child.
        let abandon = |_: &io::Error| child.signal_group(Signal::KILL);
        start_reaper(Arc::clone(&child), Arc::downgrade(&line))
            .inspect_err(abandon)
            .inspect_err(|_| child.reap())?;
        Self::start(terminal, Arc::clone(&child), line, command.waker).inspect_err(abandon)
    }

    /// Takes over a descriptor that is open already: the master side of a pseudo-terminal, a serial
    /// line or a socket. It is made non-blocking, and given the terminal's size if it can have one.
    /// `wake` is called as with [`Command::on_output`].
    ///
    /// Such a session has no child, so its [`id`](Self::id) is 0 and it sends no signals. It ends,
    /// with a status of success, when the other side closes.
    ///
    /// # Errors
    ///
    /// If the descriptor cannot be set up, or there is no thread to be had.
    pub fn adopt(
        terminal: Terminal,
        descriptor: OwnedFd,
        wake: impl Fn() + Send + 'static,
    ) -> io::Result<Self> {
        let line = Arc::new(Line::adopt(descriptor, &terminal)?);
        Self::start(terminal, Arc::new(Child::absent()), line, Waker::new(wake))
    }

    fn start(
        terminal: Terminal,
        child: Arc<Child>,
        line: Arc<Line>,
        waker: Waker,
    ) -> io::Result<Self> {
        let input = Input::start(Arc::clone(&line))?;
        let output = Output::start(Arc::clone(&line), Arc::clone(&child), waker)?;
        let (size, sent) = (window_size(&terminal), Vec::new());
        Ok(Self { terminal, child, line, input, output, sent, size, kills_on_drop: true })
    }

    pub(crate) fn set_waker(&self, waker: Waker) {
        self.output.set_waker(waker);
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
    /// While 16 MiB wait for a child that does not read, further replies, keys and pastes are
    /// dropped whole, and [`sent`](Self::sent) is empty.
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
    /// As [`flush`](Self::flush), or [`ErrorKind::WouldBlock`] while 16 MiB wait for the child.
    /// None of the bytes were sent then, and they can be sent again once it has read some.
    pub fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.sent.clear();
        let size = window_size(&self.terminal);
        if size != self.size {
            self.line.set_size(size)?;
            self.size = size;
        }
        let mut batch = self.terminal.take_replies();
        batch.extend_from_slice(bytes);
        if batch.is_empty() || self.input.push(&batch) {
            self.sent = batch;
        } else if !bytes.is_empty() {
            return Err(io::Error::new(ErrorKind::WouldBlock, "too much input is still unread"));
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
    /// As [`flush`](Self::flush), or if something else in this process has waited for the child
    /// and so taken its exit status.
    pub fn pump(&mut self, timeout: Duration) -> io::Result<Pumped> {
        self.pump_with(timeout, |terminal, output| {
            let mut rest = output.unfed();
            while !rest.is_empty() {
                rest = &rest[feed_until_stop(terminal, rest).taken..];
            }
            Pumped::Output(output.take(output.unfed().len()))
        })
    }

    /// Like [`pump`](Self::pump), but it feeds only up to the next stop, as
    /// [`Terminal::feed_until_stop`] does, and then gives [`Pumped::Stopped`].
    ///
    /// The next call of either method goes on with the rest of the batch, without waiting.
    /// [`Command::on_output`] is not called again for that rest, so an event loop must not sleep
    /// until it has seen [`Pumped::Idle`].
    ///
    /// # Errors
    ///
    /// As [`pump`](Self::pump).
    pub fn pump_until_stop(&mut self, timeout: Duration) -> io::Result<Pumped> {
        self.pump_with(timeout, |terminal, output| {
            let fed = feed_until_stop(terminal, output.unfed());
            let bytes = output.take(fed.taken);
            match fed.stop {
                Some(stop) => Pumped::Stopped(bytes, stop),
                None => Pumped::Output(bytes),
            }
        })
    }

    /// Flushes, waits for output, and calls `feed` if there is some.
    fn pump_with(
        &mut self,
        timeout: Duration,
        feed: impl FnOnce(&mut Terminal, &mut Output) -> Pumped,
    ) -> io::Result<Pumped> {
        if let Some(status) = self.output.status()? {
            self.sent.clear();
            return Ok(Pumped::Ended(status));
        }
        self.flush()?;
        self.output.wait(timeout)?;
        if self.output.unfed().is_empty() {
            return Ok(self.output.status()?.map_or(Pumped::Idle, Pumped::Ended));
        }
        Ok(feed(&mut self.terminal, &mut self.output))
    }

    /// The child's process id, which is also the id of its process group.
    ///
    /// Once the child has ended, another process may get the same id.
    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Sends the child a signal, such as `libc::SIGTERM`. Unlike `kill` with [`id`](Self::id), it
    /// can never reach another process.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::InvalidInput`] if the system has no name for the number, `ESRCH` if the child
    /// has ended, or `EPERM` if it now belongs to another user.
    pub fn signal(&self, signal: i32) -> io::Result<()> {
        self.child.signal(Signal::from_named_raw(signal).ok_or(ErrorKind::InvalidInput)?)
    }

    /// Hangs up on the child and never kills it, as closing an xterm does. It returns at once.
    pub fn hang_up(mut self) {
        self.kills_on_drop = false;
    }

    /// Hangs up on the child and waits for it to end. After 2 seconds it kills its process group.
    ///
    /// # Errors
    ///
    /// If the child outlives the kill by 3 seconds, or something else has taken its exit status.
    pub fn close(self) -> io::Result<ExitStatus> {
        let child = Arc::clone(&self.child);
        self.hang_up();
        child.wait_or_kill()
    }
}

/// Our side of the pseudo-terminal, for calls such as `tcgetpgrp` and `tcgetattr`. The session does
/// all the reading and writing, and needs the descriptor to stay non-blocking.
impl AsFd for Session {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.line.as_fd()
    }
}

impl fmt::Debug for Session {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Session")
            .field("terminal", &self.terminal)
            .field("id", &self.id())
            .field("end", &self.child.end())
            .finish_non_exhaustive()
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.child.hang_up();
        self.line.finish();
        if self.kills_on_drop && self.child.end().is_none() {
            let child = Arc::clone(&self.child);
            // If there is no thread to be had, the hang-up must do.
            let _ = thread::Builder::new().spawn(move || child.wait_or_kill());
        }
    }
}

fn feed_until_stop(terminal: &mut Terminal, bytes: &[u8]) -> Fed {
    let fed = terminal.feed_until_stop(bytes);
    serve_picture(terminal);
    fed
}

/// Starts the thread that waits for the child. It outlives a dropped session, so that the child
/// leaves no zombie, but it must not keep the line open for that long.
fn start_reaper(child: Arc<Child>, line: Weak<Line>) -> io::Result<()> {
    thread::Builder::new().name("vt520-child".into()).spawn(move || {
        child.reap();
        if let Some(line) = line.upgrade() {
            line.finish();
        }
    })?;
    Ok(())
}
