//! vttest and the terminal, taking turns on a pseudo-terminal.

use std::fs::File;
use std::io::Write;
use std::mem;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::ioctl_fionread;
use rustix::termios::{LocalModes, tcgetattr};
use vt520::Terminal;
use vt520_pty::{Command, Pumped, Session};

use super::tracee::{Call, Tracee};
use crate::action;
use crate::observer::Observer;
use crate::recording::Exchange;
use crate::walk::Walk;

/// Only a fault uses this up.
const PATIENCE: Duration = Duration::from_secs(50);
/// Follows vttest's output through the pseudo-terminal, to show when all of it has come. A
/// terminal ignores NUL in every state, and vttest sends none.
const FENCE: u8 = 0;
/// vttest is a grandchild, because the session would take a child's stops for its end.
const LAUNCHER: &str = r#"sh -c 'echo $$; read go; exec vttest "$@"' sh "$@"; exit"#;
/// A test that looks for input this often, with nothing to show, is waiting for the user.
const IDLE_POLLS: usize = 50;

#[derive(Debug)]
pub struct Lockstep {
    tracee: Tracee,
    session: Session,
    /// vttest's end of the pseudo-terminal.
    tty: File,
    exchange: Exchange,
    /// The call that vttest is held at.
    call: Call,
    /// What the terminal has sent that may not have reached the tty yet.
    in_flight: Vec<u8>,
    /// How much input vttest had to read before that.
    queued: u64,
    observer: Observer,
}

impl Lockstep {
    /// Starts vttest, and holds it before its first instruction.
    pub fn start(walk: &Walk) -> Result<Self> {
        let command = Command::new("sh")
            .args(["-c", LAUNCHER, "sh"])
            .args(&walk.arguments)
            .env("LC_ALL", "C")
            .current_dir(walk.file.parent().context("a walk needs a directory")?);
        let mut session = Session::spawn(walk.terminal()?, command)?;
        let pid = read_line(&mut session)?.trim().parse()?;
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let tty = rustix::fs::open(format!("/proc/{pid}/fd/0"), flags, Mode::empty())?.into();
        let mut tracee = Tracee::seize(pid)?;
        action::perform(session.terminal_mut(), "enter")?;
        read_line(&mut session)?;
        tracee.wait_for_exec()?;
        *session.terminal_mut() = walk.terminal()?;
        Ok(Self {
            tracee,
            session,
            tty,
            exchange: Exchange::default(),
            call: Call::Sleep,
            in_flight: Vec::new(),
            queued: 0,
            observer: Observer::default(),
        })
    }

    pub fn terminal(&self) -> &Terminal {
        self.session.terminal()
    }

    pub fn look(&mut self, left_out: &[usize]) -> String {
        self.observer.take_screen(self.session.terminal(), left_out)
    }

    pub fn has_ended(&self) -> bool {
        self.call == Call::Exit
    }

    /// Performs an action, if there is one, and runs vttest until it waits for the user.
    pub fn exchange(&mut self, action: &str) -> Result<Exchange> {
        ensure!(!self.has_ended(), "vttest has ended");
        self.exchange.action = action.into();
        if !action.is_empty() {
            action::perform(self.session.terminal_mut(), action)?;
            self.send()?;
            self.settle()?;
        }
        self.run()?;
        Ok(mem::take(&mut self.exchange))
    }

    fn run(&mut self) -> Result<()> {
        let (mut has_written, mut polls) = (false, 0);
        while !self.has_ended() && polls < IDLE_POLLS {
            if self.call == Call::Read && self.unread()? == 0 {
                break;
            }
            self.call = self.tracee.next_call()?;
            if self.call == Call::Write {
                // vttest must never find the pseudo-terminal full while we wait for it.
                while self.pump(Duration::ZERO)? {}
                (has_written, polls) = (true, 0);
            } else if mem::take(&mut has_written) {
                self.settle()?;
            }
            polls += usize::from(self.call == Call::Sleep);
        }
        Ok(())
    }

    /// Waits until nothing is on its way in either direction.
    fn settle(&mut self) -> Result<()> {
        loop {
            self.await_input()?;
            self.await_output()?;
            if self.in_flight.is_empty() {
                return Ok(());
            }
        }
    }

    fn await_output(&mut self) -> Result<()> {
        let start = self.exchange.host.len();
        self.tty.write_all(&[FENCE])?;
        while !self.exchange.host[start..].contains(&FENCE) {
            ensure!(self.pump(PATIENCE)?, "vttest's output did not arrive");
        }
        self.exchange.host.retain(|&byte| byte != FENCE);
        Ok(())
    }

    fn await_input(&mut self) -> Result<()> {
        let sent = mem::take(&mut self.in_flight);
        if sent.is_empty() {
            return Ok(());
        }
        let reads_lines = tcgetattr(&self.tty)?.local_modes.contains(LocalModes::ICANON);
        // A tty that edits lines counts only whole ones.
        let is_whole = matches!(sent.last(), Some(b'\r' | b'\n'));
        ensure!(is_whole || !reads_lines, "vttest wants a line, not {}", sent.escape_ascii());
        let (wanted, start) = (self.queued + sent.len() as u64, Instant::now());
        while self.unread()? < wanted {
            ensure!(start.elapsed() < PATIENCE, "vttest did not get {}", sent.escape_ascii());
            let moment = Timespec { tv_sec: 0, tv_nsec: 10_000_000 };
            poll(&mut [PollFd::new(&self.tty, PollFlags::IN)], Some(&moment))?;
        }
        Ok(())
    }

    /// Feeds the terminal one batch of output, and says whether there was any.
    fn pump(&mut self, timeout: Duration) -> Result<bool> {
        let Pumped::Output(bytes) = self.session.pump(timeout)? else { return Ok(false) };
        self.exchange.host.extend(bytes);
        self.observer.take_events(self.session.terminal_mut());
        self.send()?;
        Ok(true)
    }

    fn send(&mut self) -> Result<()> {
        // The session takes the replies for itself, so they are read from a copy.
        let bytes = self.terminal().clone().take_replies();
        if self.in_flight.is_empty() {
            self.queued = self.unread()?;
        }
        self.in_flight.extend(&bytes);
        self.exchange.sent.extend(bytes);
        Ok(self.session.flush()?)
    }

    fn unread(&self) -> Result<u64> {
        Ok(ioctl_fionread(&self.tty)?)
    }
}

fn read_line(session: &mut Session) -> Result<String> {
    let mut line = Vec::new();
    while !line.ends_with(b"\n") {
        match session.pump(PATIENCE)? {
            Pumped::Output(bytes) => line.extend(bytes),
            other => bail!("the shell did not start vttest: {other:?}"),
        }
    }
    Ok(String::from_utf8(line)?)
}
