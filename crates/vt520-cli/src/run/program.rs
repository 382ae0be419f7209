//! The running program, with its desktop, its recording and its `--timeout`.

use std::collections::VecDeque;
use std::io;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::time::{Duration, Instant};

use vt520::{Stop, Terminal};
use vt520_pty::{FrameTimer, Pumped, Session};

use super::alarm::Alarm;
use super::record::{Record, RecordFile};
use super::{launch, terminfo};
use crate::args::{OutputArgs, RunArgs};
use crate::desktop::Desktop;
use crate::encoding_hint::EncodingHint;
use crate::failure::Failure;
use crate::output::{self, Extras, Reader};
use crate::replies::Replies;
use crate::values::FOR_EVER;

/// After a signal to stop, what the program has already written has this long to reach the screen.
const LAST_OUTPUT: Duration = Duration::from_millis(200);

/// The longest that output is handled without a look at the screen and the clock.
const LONGEST_TURN: Duration = Duration::from_millis(50);

/// How many titles are remembered, so that a wait sees one that the program replaces at once.
const KEPT_TITLES: usize = 256;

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
    record: Option<Record>,
    /// Those that were replaced since the last [`Self::forget_titles`], and the present one.
    titles: VecDeque<String>,
    frame_timer: FrameTimer,
    is_screen_whole: bool,
    bytes_written: u64,
    started: Instant,
    timeout: Duration,
    exit_code: Option<u8>,
}

impl Program {
    pub fn start(args: &RunArgs) -> Result<Self, Failure> {
        let terminal = args.terminal.open(None, None)?;
        let command = launch::command(args, &terminal)?;
        let file = args.record.as_deref().map(RecordFile::open).transpose()?;
        let alarm = Alarm::set().map_err(|error| Failure::io("handle signals", &error))?;
        let titles = [terminal.title().into()].into();
        let session = Session::spawn(terminal, command.on_output(alarm.ringer()))
            .map_err(|error| Failure::cannot_start(args.command[0].display(), &error))?;
        let record = file.map(|file| file.start(args, session.terminal())).transpose()?;
        Ok(Self {
            session,
            alarm,
            desktop: Desktop::default(),
            encoding: EncodingHint::new(&args.terminal),
            replies: Replies::default(),
            record,
            titles,
            frame_timer: FrameTimer::default(),
            is_screen_whole: true,
            bytes_written: 0,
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

    /// Whether the screen may be looked at, which it may not in the middle of a synchronized frame.
    pub fn is_screen_whole(&self) -> bool {
        self.is_screen_whole
    }

    /// How much output the terminal has had.
    pub fn bytes_written(&self) -> u64 {
        self.bytes_written
    }

    pub fn titles(&self) -> impl Iterator<Item = &str> {
        self.titles.iter().map(String::as_str)
    }

    /// Forgets all titles but the present one.
    pub fn forget_titles(&mut self) {
        self.titles.drain(..self.titles.len() - 1);
    }

    /// Prints the screen as it is. [`Self::finish_frame`] makes it whole first.
    pub fn print(&mut self, args: &OutputArgs, exit_code: Option<u8>) -> Result<Reader, Failure> {
        let extras = Extras { replies: &self.replies, exit_code };
        output::print(self.session.terminal_mut(), extras, args)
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
        // A script may have resized the terminal.
        self.record(&[])
    }

    /// Runs until `is_done` holds, for at most `time`. `--timeout` or a signal is a failure.
    ///
    /// `is_done` is asked after each batch of output and at the end of each frame. When it holds,
    /// the terminal stays just as it is, and the rest of the batch is left for the next wait.
    pub fn wait(
        &mut self,
        time: Duration,
        mut is_done: impl FnMut(&mut Self) -> bool,
    ) -> Result<Waited, Failure> {
        let (started, mut is_late) = (Instant::now(), false);
        while !is_done(self) {
            if let Some(code) = self.exit_code {
                return Ok(Waited::Ended(code));
            }
            if is_late {
                return Ok(Waited::TimedOut);
            }
            let left = time.saturating_sub(started.elapsed());
            is_late = left.is_zero();
            self.take_turn(left)?;
        }
        Ok(Waited::Done)
    }

    /// If the program is in the middle of a frame, runs until that ends or its time runs out.
    pub fn finish_frame(&mut self) -> Result<(), Failure> {
        self.wait(FOR_EVER, |program| program.is_screen_whole).map(drop)
    }

    /// As [`Self::finish_frame`], for the final screen, which is printed even after `--timeout`.
    pub fn finish_last_frame(&mut self) -> Result<(), Failure> {
        self.timeout = FOR_EVER;
        self.finish_frame()
    }

    /// Gives the program `time` to end, or what is left of `--timeout`, without insisting.
    pub fn linger(&mut self, time: Duration) -> Result<(), Failure> {
        let left = self.timeout.saturating_sub(self.started.elapsed());
        self.timeout = FOR_EVER;
        self.wait(time.min(left), |_| false).map(drop)
    }

    /// Waits up to `time` for something to happen, and handles the output that has come.
    fn take_turn(&mut self, time: Duration) -> Result<(), Failure> {
        if let Some(signal) = self.alarm.take_signal() {
            self.linger(LAST_OUTPUT)?;
            self.finish_last_frame()?;
            return Err(Failure::signal(signal));
        }
        let left = self.timeout.checked_sub(self.started.elapsed());
        let left = left.ok_or_else(|| Failure::timeout(self.timeout))?;
        let before = (self.bytes_written, self.is_screen_whole);
        let is_idle = self.read_output()? == Pumped::Idle;
        self.record.as_mut().map_or(Ok(()), Record::flush)?;
        // Whatever has changed must be looked at before sleeping.
        if is_idle && before == (self.bytes_written, self.is_screen_whole) {
            let frame_left = (self.frame_timer.deadline())
                .map_or(FOR_EVER, |deadline| deadline.saturating_duration_since(Instant::now()));
            self.alarm.sleep(time.min(left).min(frame_left));
        }
        Ok(())
    }

    /// Handles output up to the end of a batch or of a frame, and says what the last pump gave.
    /// It goes on over the other stops, so that a bell does not cut a program's write in two.
    fn read_output(&mut self) -> Result<Pumped, Failure> {
        let deadline = Instant::now() + LONGEST_TURN;
        loop {
            let pumped =
                self.session.pump_until_stop(Duration::ZERO).map_err(unreachable_program)?;
            self.replies.push(self.session.sent());
            match &pumped {
                Pumped::Output(bytes) | Pumped::Stopped(bytes, _) => self.handle_output(bytes)?,
                Pumped::Ended(status) => self.exit_code = Some(exit_code(*status)),
                _ => {}
            }
            let now = Instant::now();
            // A program that has ended will never finish its frame.
            self.is_screen_whole = self.exit_code.is_some()
                || self.frame_timer.may_show(self.session.terminal_mut(), now);
            if now >= deadline
                || !matches!(pumped, Pumped::Stopped(_, Stop::Event | Stop::Work | Stop::Picture))
            {
                return Ok(pumped);
            }
        }
    }

    fn handle_output(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.bytes_written += bytes.len() as u64;
        self.encoding.observe(bytes);
        self.desktop.serve(self.session.terminal_mut(), bytes.len());
        self.note_title();
        self.record(bytes)?;
        self.send(&[])
    }

    fn note_title(&mut self) {
        let title = self.session.terminal().title();
        if self.titles.back().is_none_or(|last| last != title) {
            self.titles.push_back(title.into());
            self.titles.drain(..self.titles.len().saturating_sub(KEPT_TITLES));
        }
    }

    fn record(&mut self, output: &[u8]) -> Result<(), Failure> {
        let size = self.session.terminal().size();
        self.record.as_mut().map_or(Ok(()), |record| record.write(output, size))
    }
}

/// As the shell gives it: 128 and the number of the signal, if one ended the program.
fn exit_code(status: ExitStatus) -> u8 {
    let code = status.code().or(status.signal().map(|signal| 128 + signal));
    code.and_then(|code| code.try_into().ok()).unwrap_or(u8::MAX)
}

fn unreachable_program(error: io::Error) -> Failure {
    Failure::io("talk to the program", &error)
}
