//! The running program, with its desktop, its recording and its `--timeout`.

use std::fs::File;
use std::io::{self, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::sync::Arc;
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGINT, SIGQUIT};
use vt520::Terminal;
use vt520_pty::{Command, Pumped, Session};

use crate::args::{OutputArgs, RunArgs};
use crate::desktop::Desktop;
use crate::failure::Failure;
use crate::output::{self, Reader};
use crate::replies::Replies;
use crate::values::FOR_EVER;

/// How a wait ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Waited {
    Done,
    TimedOut,
    /// The program ended first, with this exit code.
    Ended(u8),
}

pub struct Program {
    session: Session,
    desktop: Desktop,
    replies: Replies,
    record: Option<(PathBuf, File)>,
    started: Instant,
    timeout: Duration,
    exit_code: Option<u8>,
}

impl Program {
    pub fn start(args: &RunArgs) -> Result<Self, Failure> {
        let terminal = args.terminal.open(None, None)?;
        let create = |path: &PathBuf| match File::create(path) {
            Ok(file) => Ok((path.clone(), file)),
            Err(error) => Err(unwritable(path, &error)),
        };
        let record = args.record.as_ref().map(create).transpose()?;
        let (name, arguments) = args.command.split_first().expect("clap requires a command");
        let session = stop_ignoring_keyboard_signals()
            .and_then(|()| Session::spawn(terminal, Command::new(name).args(arguments)))
            .map_err(|error| Failure::cannot_start(name.display(), &error))?;
        Ok(Self {
            session,
            desktop: Desktop::default(),
            replies: Replies::default(),
            record,
            started: Instant::now(),
            timeout: args.timeout.unwrap_or(FOR_EVER),
            exit_code: None,
        })
    }

    pub fn terminal(&self) -> &Terminal {
        self.session.terminal()
    }

    /// The program hears of what is done to the terminal at the next [`Self::send`] or wait.
    pub fn terminal_mut(&mut self) -> &mut Terminal {
        self.session.terminal_mut()
    }

    pub fn exit_code(&self) -> Option<u8> {
        self.exit_code
    }

    pub fn print(&self, args: &OutputArgs) -> Result<Reader, Failure> {
        output::print(self.terminal(), &self.replies, args)
    }

    /// Sends what waits in the terminal, and then `bytes`.
    pub fn send(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.session.send(bytes).map_err(unreachable_program)?;
        self.replies.push(self.session.sent());
        Ok(())
    }

    /// Runs until `is_done` holds, for at most `time`. Reaching `--timeout` is a failure.
    pub fn wait(
        &mut self,
        time: Duration,
        mut is_done: impl FnMut(&Terminal) -> bool,
    ) -> Result<Waited, Failure> {
        let started = Instant::now();
        while !is_done(self.terminal()) {
            let Some(left) = time.checked_sub(started.elapsed()) else {
                return Ok(Waited::TimedOut);
            };
            if let ended @ Waited::Ended(_) = self.wait_for_output(left)? {
                return Ok(ended);
            }
        }
        Ok(Waited::Done)
    }

    /// Gives the program `time` to end, or what is left of `--timeout`, without insisting.
    pub fn linger(&mut self, time: Duration) -> Result<(), Failure> {
        let left = self.timeout.saturating_sub(self.started.elapsed());
        self.timeout = FOR_EVER;
        self.wait(time.min(left), |_| false).map(drop)
    }

    /// Handles one batch of output, if that comes within `time`.
    pub fn wait_for_output(&mut self, time: Duration) -> Result<Waited, Failure> {
        if let Some(code) = self.exit_code {
            return Ok(Waited::Ended(code));
        }
        let timed_out = || Failure::timeout(self.timeout);
        let left = self.timeout.checked_sub(self.started.elapsed()).ok_or_else(timed_out)?;
        let pumped = self.session.pump(time.min(left)).map_err(unreachable_program)?;
        self.replies.push(self.session.sent());
        match pumped {
            Pumped::Output(bytes) => self.handle_output(&bytes).map(|()| Waited::Done),
            Pumped::Ended(status) => Ok(Waited::Ended(*self.exit_code.insert(exit_code(status)))),
            _ if left < time => Err(timed_out()),
            _ => Ok(Waited::TimedOut),
        }
    }

    fn handle_output(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.desktop.serve(self.session.terminal_mut(), bytes.len());
        self.send(&[])?;
        let Some((path, file)) = &mut self.record else { return Ok(()) };
        file.write_all(bytes).map_err(|error| unwritable(path, &error))
    }
}

/// A shell script starts a background job with these signals ignored. The program would inherit
/// that, and `press ctrl+c` would do nothing. It does not inherit a handler.
fn stop_ignoring_keyboard_signals() -> io::Result<()> {
    [SIGINT, SIGQUIT].into_iter().try_for_each(|signal| {
        signal_hook::flag::register_conditional_default(signal, Arc::new(true.into())).map(drop)
    })
}

/// As the shell gives it: 128 and the number of the signal, if one ended the program.
fn exit_code(status: ExitStatus) -> u8 {
    let code = status.code().or(status.signal().map(|signal| 128 + signal));
    code.and_then(|code| code.try_into().ok()).unwrap_or(u8::MAX)
}

fn unwritable(path: &Path, error: &io::Error) -> Failure {
    Failure::io(format_args!("write {}", path.display()), error)
}

fn unreachable_program(error: io::Error) -> Failure {
    Failure::io("talk to the program", &error)
}
