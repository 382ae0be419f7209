//! The running program, with its desktop, its recording and its `--timeout`.

use std::fs::File;
use std::io::{self, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::time::{Duration, Instant};

use vt520::Terminal;
use vt520_pty::{Command, Pumped, Session};

use super::alarm::Alarm;
use super::terminfo;
use crate::args::{OutputArgs, RunArgs};
use crate::desktop::Desktop;
use crate::encoding_hint::EncodingHint;
use crate::failure::Failure;
use crate::output::{self, Reader};
use crate::replies::Replies;
use crate::values::FOR_EVER;

/// After a signal to stop, what the program has already written has this long to reach the screen.
const LAST_OUTPUT: Duration = Duration::from_millis(200);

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
    alarm: Alarm,
    desktop: Desktop,
    encoding: EncodingHint,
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
        let alarm = Alarm::set().map_err(|error| Failure::io("handle signals", &error))?;
        let command = Command::new(name).args(arguments).on_output(alarm.ringer());
        let session = Session::spawn(terminal, command)
            .map_err(|error| Failure::cannot_start(name.display(), &error))?;
        Ok(Self {
            session,
            alarm,
            desktop: Desktop::default(),
            encoding: EncodingHint::new(&args.terminal),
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

    /// What the user should know if the screen looks wrong.
    pub fn hints(&self) -> impl Iterator<Item = String> {
        let encoding = self.encoding.give("the output", self.terminal().encoding());
        terminfo::hint(self.terminal().profile()).into_iter().chain(encoding)
    }

    /// Hangs up on the program if it still runs, and waits while it saves its work.
    pub fn stop(self) {
        // A program that cannot be ended does not change how the run went.
        let _ = self.session.close();
        self.alarm.pass_on_interrupt();
    }

    /// Sends what waits in the terminal, and then `bytes`.
    pub fn send(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.session.send(bytes).map_err(unreachable_program)?;
        self.replies.push(self.session.sent());
        Ok(())
    }

    /// Runs until `is_done` holds, for at most `time`. `--timeout` or a signal is a failure.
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
        let timeout = self.timeout;
        let timed_out = || Failure::timeout(timeout);
        let left = self.timeout.checked_sub(self.started.elapsed()).ok_or_else(timed_out)?;
        match self.pump(time.min(left))? {
            Pumped::Output(bytes) => self.handle_output(&bytes).map(|()| Waited::Done),
            Pumped::Ended(status) => Ok(Waited::Ended(*self.exit_code.insert(exit_code(status)))),
            _ if left < time => Err(timed_out()),
            _ => Ok(Waited::TimedOut),
        }
    }

    /// As [`Session::pump`], but a signal to stop ends the wait, as a failure.
    fn pump(&mut self, time: Duration) -> Result<Pumped, Failure> {
        let started = Instant::now();
        loop {
            if let Some(signal) = self.alarm.take_signal() {
                self.linger(LAST_OUTPUT)?;
                return Err(Failure::signal(signal));
            }
            let pumped = self.session.pump(Duration::ZERO).map_err(unreachable_program)?;
            self.replies.push(self.session.sent());
            match time.checked_sub(started.elapsed()) {
                Some(left) if pumped == Pumped::Idle => self.alarm.sleep(left),
                _ => return Ok(pumped),
            }
        }
    }

    fn handle_output(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.encoding.observe(bytes);
        self.desktop.serve(self.session.terminal_mut(), bytes.len());
        self.send(&[])?;
        let Some((path, file)) = &mut self.record else { return Ok(()) };
        file.write_all(bytes).map_err(|error| unwritable(path, &error))
    }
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
