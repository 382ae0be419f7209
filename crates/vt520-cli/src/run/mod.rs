//! `vt520 run`: a program on the terminal, by itself or driven by a script.

mod actions;
mod alarm;
mod program;
mod sight;
mod terminfo;

use std::time::{Duration, Instant};

use crate::args::{OutputArgs, RunArgs};
use crate::failure::{Failure, tell};
use crate::output::{self, Reader};
use crate::script::{self, Action, Condition, Line, Step};
use crate::values::FOR_EVER;
use program::{Program, Waited};
use sight::{Shown, Sight};

const DEFAULT_WAIT: Duration = Duration::from_secs(10);
/// Before each action. tmux takes keys that come together for a paste, and skips its bindings.
const PAUSE: Duration = Duration::from_millis(5);
/// After the script's last line, so that a final `press q` has its effect.
const TIME_TO_END: Duration = Duration::from_secs(1);

/// Gives the exit code.
pub fn run(args: &RunArgs) -> Result<u8, Failure> {
    output::check(&args.output)?;
    let script = args.script.as_deref().map(script::load).transpose()?;
    let mut program = Program::start(args)?;
    let outcome = match script {
        Some(script) => Driver::new(&mut program, &args.output).play(&script),
        None => program.wait(FOR_EVER, |_| false).map(drop),
    };
    // The run is over, so it makes no difference if the program ends while it finishes its frame.
    let code = program.exit_code().unwrap_or(0);
    let finished = program.finish_last_frame();
    let printed = program.print(&args.output);
    if let Ok(Reader::Present) = printed {
        program.hints().for_each(|hint| tell(&hint));
    }
    program.stop();
    printed.and(outcome).and(finished).map(|()| code)
}

/// Plays a script to a program.
struct Driver<'a> {
    program: &'a mut Program,
    output: &'a OutputArgs,
    timeout: Duration,
    shown: Shown,
    /// What had scrolled away when the script last did something.
    sight: Sight,
}

impl<'a> Driver<'a> {
    fn new(program: &'a mut Program, output: &'a OutputArgs) -> Self {
        let (sight, shown) =
            (Sight::from_now(program.terminal()), Shown::new(program.terminal_mut()));
        Self { program, output, timeout: DEFAULT_WAIT, shown, sight }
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
            Step::Sleep(time) => _ = self.watch(*time, |_, _| false)?,
            Step::Print => {
                self.program.finish_frame()?;
                return Ok(self.program.print(self.output)? == Reader::Present);
            }
            Step::Stop => return Ok(false),
        }
        Ok(true)
    }

    fn act(&mut self, action: &Action, line: &Line) -> Result<(), Failure> {
        self.watch(PAUSE, |_, _| false)?;
        if let Some(warning) = actions::perform(action, self.program)? {
            tell(&format!("{}: {warning}", line.label));
        }
        self.sight = Sight::from_now(self.program.terminal());
        Ok(())
    }

    fn wait(&mut self, condition: &Condition) -> Result<(), Failure> {
        let (timeout, mut sight) = (self.timeout, self.sight);
        let waited = match condition {
            Condition::Shown(text) => self
                .watch(timeout, |shown, program| sight.has_seen(shown, program.terminal(), text))?,
            Condition::Gone(text) => self.watch(timeout, |shown, _| !shown.has(text))?,
            Condition::Idle(quiet) => self.wait_idle(*quiet)?,
            Condition::Exit => self.watch(timeout, |_, _| false)?,
        };
        match (waited, condition) {
            (Waited::Done, _) | (Waited::Ended(_), Condition::Idle(_) | Condition::Exit) => Ok(()),
            (Waited::Ended(code), _) => {
                Err(Failure::new(format!("the program ended first, with exit code {code}")))
            }
            (Waited::TimedOut, _) => Err(Failure::timeout(timeout)),
        }
    }

    /// The quiet must begin within the timeout.
    fn wait_idle(&mut self, quiet: Duration) -> Result<Waited, Failure> {
        let started = Instant::now();
        while started.elapsed() < self.timeout {
            let before = self.program.bytes_written();
            match self.watch(quiet, |_, program| program.bytes_written() > before)? {
                Waited::Done => {}
                Waited::TimedOut => return Ok(Waited::Done),
                ended @ Waited::Ended(_) => return Ok(ended),
            }
        }
        Ok(Waited::TimedOut)
    }

    /// As [`Program::wait`], while keeping a copy of the last whole screen.
    fn watch(
        &mut self,
        time: Duration,
        mut is_done: impl FnMut(&Shown, &Program) -> bool,
    ) -> Result<Waited, Failure> {
        self.program.wait(time, |program| {
            if program.is_screen_whole() {
                self.shown.refresh(program.terminal_mut());
            }
            is_done(&self.shown, program)
        })
    }
}
