//! vttest, held at each system call with ptrace.
//!
//! vttest gives a reply a tenth of a second, and throws away input that comes early. No speed of
//! ours could meet both demands on a busy machine, so vttest runs only when the terminal is ready.

use std::fs::{self, File};
use std::os::unix::fs::FileExt;

use anyhow::{Context, Result, bail};
use nix::libc;
use nix::sys::ptrace::{self, Options};
use nix::sys::signal::{Signal, kill};
use nix::sys::wait::{WaitPidFlag, WaitStatus, waitpid};
use nix::unistd::Pid;

/// What vttest is about to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call {
    Read,
    Write,
    /// Count or discard its input, or change the tty's modes.
    Control,
    /// Sleep. The sleep has been cut to nothing.
    Sleep,
    Exit,
}

#[derive(Debug)]
pub struct Tracee {
    pid: Pid,
    is_in_call: bool,
    has_ended: bool,
}

impl Tracee {
    /// Takes hold of the shell that is about to become vttest.
    pub fn seize(pid: i32) -> Result<Self> {
        let options = Options::PTRACE_O_TRACESYSGOOD
            | Options::PTRACE_O_TRACEEXEC
            | Options::PTRACE_O_EXITKILL;
        let pid = Pid::from_raw(pid);
        ptrace::seize(pid, options).context("cannot trace vttest with ptrace")?;
        Ok(Self { pid, is_in_call: true, has_ended: false })
    }

    pub fn wait_for_exec(&mut self) -> Result<()> {
        match self.wait()? {
            WaitStatus::PtraceEvent(..) => Ok(()),
            status => bail!("vttest did not start: {status:?}"),
        }
    }

    /// Lets vttest run until it is about to do something with its terminal.
    pub fn next_call(&mut self) -> Result<Call> {
        let mut signal = None;
        loop {
            ptrace::syscall(self.pid, signal.take())?;
            match self.wait()? {
                WaitStatus::PtraceSyscall(_) => self.is_in_call = !self.is_in_call,
                WaitStatus::Stopped(_, pending) => {
                    signal = Some(pending);
                    continue;
                }
                status => bail!("vttest ended early: {status:?}"),
            }
            if self.is_in_call
                && let Some(call) = self.call()?
            {
                return Ok(call);
            }
        }
    }

    fn wait(&mut self) -> Result<WaitStatus> {
        let status = waitpid(self.pid, Some(WaitPidFlag::__WALL))?;
        self.has_ended = matches!(status, WaitStatus::Exited(..) | WaitStatus::Signaled(..));
        Ok(status)
    }

    /// Reads the call from `/proc`, which has one form on every processor.
    fn call(&self) -> Result<Option<Call>> {
        let text = fs::read_to_string(format!("/proc/{}/syscall", self.pid))?;
        let fields: Vec<&str> = text.split_whitespace().collect();
        let argument = |index: usize| {
            let hex = fields.get(1 + index).and_then(|field| field.strip_prefix("0x"));
            hex.and_then(|hex| u64::from_str_radix(hex, 16).ok()).context("no system call")
        };
        let is_on_tty = argument(0)? <= 2;
        Ok(Some(match fields[0].parse()? {
            libc::SYS_read if is_on_tty => Call::Read,
            libc::SYS_write if is_on_tty => Call::Write,
            libc::SYS_ioctl if is_on_tty => Call::Control,
            libc::SYS_nanosleep => self.cut_sleep(argument(0)?)?,
            libc::SYS_clock_nanosleep => self.cut_sleep(argument(2)?)?,
            libc::SYS_exit_group => Call::Exit,
            _ => return Ok(None),
        }))
    }

    fn cut_sleep(&self, timespec: u64) -> Result<Call> {
        let memory = File::options().write(true).open(format!("/proc/{}/mem", self.pid))?;
        memory.write_all_at(&[0; size_of::<libc::timespec>()], timespec)?;
        Ok(Call::Sleep)
    }
}

impl Drop for Tracee {
    fn drop(&mut self) {
        // Until it has been waited for, its number cannot be another process's.
        if !self.has_ended && kill(self.pid, Signal::SIGKILL).is_ok() {
            while !self.has_ended && self.wait().is_ok() {}
        }
    }
}
