//! `vt520 run`: a program on the terminal, by itself or driven by a script.

mod actions;
mod alarm;
mod program;
mod sight;
mod terminfo;

use std::time::{Duration, Instant};

use crate::args::{OutputArgs, RunArgs};
use crate::failure::{Failure, tell};
use crate::output::Reader;
use crate::script::{self, Action, Condition, Line, Step};
use crate::values::FOR_EVER;
use program::{Program, Waited};
use sight::Sight;

const DEFAULT_WAIT: Duration = Duration::from_secs(10);
/// Before each action. tmux takes keys that come together for a paste, and skips its bindings.
const PAUSE: Duration = Duration::from_millis(5);
/// After the script's last line, so that a final `press q` has its effect.
const TIME_TO_END: Duration = Duration::from_secs(1);

/// Gives the exit code.
pub fn run(args: &RunArgs) -> Result<u8, Failure> {
    let script = args.script.as_deref().map(script::load).transpose()?;
    let mut program = Program::start(args)?;
    let outcome = match script {
        Some(script) => Driver::new(&mut program, &args.output).play(&script),
        None => program.wait(FOR_EVER, |_| false).map(drop),
    };
    let printed = program.print(&args.output);
    if let Ok(Reader::Present) = printed {
        program.hints().for_each(|hint| tell(&hint));
    }
    let code = program.exit_code().unwrap_or(0);
    program.stop();
    printed.and(outcome).map(|()| code)
}

/// Plays a script to a program.
struct Driver<'a> {
    program: &'a mut Program,
    output: &'a OutputArgs,
    timeout: Duration,
    /// What had scrolled away when the script last did something.
    sight: Sight,
}

impl<'a> Driver<'a> {
    fn new(program: &'a mut Program, output: &'a OutputArgs) -> Self {
        Self { sight: Sight::from_now(program.terminal()), program, output, timeout: DEFAULT_WAIT }
    }

    fn play(&mut self, script: &[Line]) -> Result<(), Failure> {
        for line in script {
            if !self.step(line).map_err(|failure| failure.at(&line.label))? {
                return Ok(());
            }
        }
        self.program.linger(TIME_TO_END)
    }

    /// Says whether to go on.
    fn step(&mut self, line: &Line) -> Result<bool, Failure> {
        match &line.step {
            Step::Act(actions) => actions.iter().try_for_each(|one| self.act(one, line))?,
            Step::Wait(condition) => self.wait(condition)?,
            Step::Timeout(timeout) => self.timeout = *timeout,
            Step::Sleep(time) => _ = self.program.wait(*time, |_| false)?,
            Step::Print => return Ok(self.program.print(self.output)? == Reader::Present),
            Step::Stop => return Ok(false),
        }
        Ok(true)
    }

    fn act(&mut self, action: &Action, line: &Line) -> Result<(), Failure> {
        self.program.wait(PAUSE, |_| false)?;
        if let Some(warning) = actions::perform(action, self.program)? {
            tell(&format!("{}: {warning}", line.label));
        }
        self.sight = Sight::from_now(self.program.terminal());
        Ok(())
    }

    fn wait(&mut self, condition: &Condition) -> Result<(), Failure> {
        let (program, timeout, mut sight) = (&mut *self.program, self.timeout, self.sight);
        let waited = match condition {
            Condition::Shown(text) => program.wait(timeout, |now| sight.has_seen(now, text))?,
            Condition::Gone(text) => program.wait(timeout, |now| !sight::shows(now, text))?,
            Condition::Idle(quiet) => wait_idle(program, *quiet, timeout)?,
            Condition::Exit => program.wait(timeout, |_| false)?,
        };
        match (waited, condition) {
            (Waited::Done, _) | (Waited::Ended(_), Condition::Idle(_) | Condition::Exit) => Ok(()),
            (Waited::Ended(code), _) => {
                Err(Failure::new(format!("the program ended first, with exit code {code}")))
            }
            (Waited::TimedOut, _) => Err(Failure::timeout(timeout)),
        }
    }
}

/// The quiet must begin within `timeout`.
fn wait_idle(program: &mut Program, quiet: Duration, timeout: Duration) -> Result<Waited, Failure> {
    let started = Instant::now();
    while started.elapsed() < timeout {
        match program.wait_for_output(quiet)? {
            Waited::Done => {}
            Waited::TimedOut => return Ok(Waited::Done),
            ended @ Waited::Ended(_) => return Ok(ended),
        }
    }
    Ok(Waited::TimedOut)
}
