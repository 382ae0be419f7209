//! Playing a script to a program.

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use super::album::Album;
use super::program::{Program, Waited};
use super::sight::{Shown, Sight};
use super::{actions, snapshot};
use crate::args::{OutputArgs, RunArgs};
use crate::failure::{Failure, tell};
use crate::output::{Reader, screenshot};
use crate::script::{Action, Condition, Gesture, Line, Place, Step, Target};

const DEFAULT_WAIT: Duration = Duration::from_secs(10);
/// Before each action. tmux takes keys that come together for a paste, and skips its bindings.
const PAUSE: Duration = Duration::from_millis(5);
/// After the script's last line, so that a final `press q` has its effect.
const TIME_TO_END: Duration = Duration::from_secs(1);
/// A screen that has not changed for so long is at rest, and a snapshot can be taken of it.
const REST: Duration = Duration::from_millis(250);

pub struct Driver<'a> {
    program: &'a mut Program,
    output: &'a OutputArgs,
    album: Album,
    timeout: Duration,
    shown: Shown,
    /// What had scrolled away when the script last did something.
    sight: Sight,
}

impl<'a> Driver<'a> {
    pub fn new(program: &'a mut Program, args: &'a RunArgs) -> Self {
        let (sight, shown) =
            (Sight::from_now(program.terminal()), Shown::new(program.terminal_mut()));
        Self {
            program,
            output: &args.output,
            album: Album::new(args),
            timeout: DEFAULT_WAIT,
            shown,
            sight,
        }
    }

    pub fn play(&mut self, script: &[Line]) -> Result<(), Failure> {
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
            Step::Point(gesture, place) => self.point(gesture, place, line)?,
            Step::Wait(condition) => self.wait(condition)?,
            Step::Timeout(timeout) => self.timeout = *timeout,
            Step::Sleep(time) => _ = self.watch(*time, |_, _| false)?,
            Step::Print => {
                self.program.finish_frame()?;
                let reader = self.program.print(self.output, self.program.exit_code())?;
                return Ok(reader == Reader::Present);
            }
            Step::Snapshot { name, has_styles } => self.snapshot(name, *has_styles)?,
            Step::Screenshot(path) => self.screenshot(path)?,
            Step::Stop => return Ok(false),
        }
        Ok(true)
    }

    fn act(&mut self, action: &Action, line: &Line) -> Result<(), Failure> {
        self.watch(PAUSE, |_, _| false)?;
        self.perform(action, line)
    }

    fn perform(&mut self, action: &Action, line: &Line) -> Result<(), Failure> {
        if let Some(warning) = actions::perform(action, self.program)? {
            tell(&format!("{}: {warning}", line.label));
        }
        self.sight = Sight::from_now(self.program.terminal());
        self.program.forget_titles();
        Ok(())
    }

    /// Uses the mouse. If the place is some text, it first waits for that.
    fn point(&mut self, gesture: &Gesture, place: &Place, line: &Line) -> Result<(), Failure> {
        let (target, nth) = match place {
            Place::Cell(cell) => {
                let size = self.program.terminal().size();
                if cell.row >= size.rows || cell.col >= size.cols {
                    tell(&format!(
                        "{}: the screen has only {size}, so its edge is used",
                        line.label
                    ));
                }
                return self.act(&gesture.at(*cell), line);
            }
            Place::Text { target, nth } => (target, *nth),
        };
        self.watch(PAUSE, |_, _| false)?;
        let (index, mut found) = (nth.unwrap_or(1) - 1, (0, None));
        let waited = self.watch(self.timeout, |shown, _| {
            found = shown.locate(target, index);
            found.1.is_some()
        })?;
        match found {
            (count @ 2.., _) if nth.is_none() => Err(Failure::new(format_args!(
                "the text is on the screen {count} times; choose one with a style or with nth=1"
            ))),
            (_, Some(cell)) => self.perform(&gesture.at(cell), line),
            (0, None) => self.conclude(waited).map_err(|failure| self.explain(failure, target)),
            (count, None) => (self.conclude(waited))
                .map_err(|failure| failure.with_remark(format_args!("the last is nth={count}"))),
        }
    }

    fn wait(&mut self, condition: &Condition) -> Result<(), Failure> {
        let (timeout, mut sight) = (self.timeout, self.sight);
        let waited = match condition {
            Condition::Shown(target) => self.watch(timeout, |shown, program| {
                sight.has_seen(shown, program.terminal(), target)
            })?,
            Condition::Gone(target) => self.watch(timeout, |shown, _| !shown.has(target))?,
            Condition::Title(pattern) => self.watch(timeout, |_, program| {
                program.titles().any(|title| pattern.find(title, 0..title.len()).is_some())
            })?,
            Condition::Idle(quiet) => self.wait_idle(*quiet)?,
            Condition::Exit => self.watch(timeout, |_, _| false)?,
        };
        if let (Waited::Ended(_), Condition::Idle(_) | Condition::Exit) = (waited, condition) {
            return Ok(());
        }
        self.conclude(waited).map_err(|failure| match condition {
            Condition::Shown(target) => self.explain(failure, target),
            Condition::Title(_) => failure
                .with_remark(format_args!("the title is {:?}", self.program.terminal().title())),
            _ => failure,
        })
    }

    fn conclude(&self, waited: Waited) -> Result<(), Failure> {
        match waited {
            Waited::Done => Ok(()),
            Waited::Ended(code) => {
                Err(Failure::new(format!("the program ended first, with exit code {code}")))
            }
            Waited::TimedOut => Err(Failure::timeout(self.timeout)),
        }
    }

    /// The printed screen has no styles, so the message says if the text is there in another.
    fn explain(&self, failure: Failure, target: &Target) -> Failure {
        match self.shown.near_miss(target) {
            Some(remark) => failure.with_remark(remark),
            None => failure,
        }
    }

    /// Waits for a screen that is at rest and is the expected one. It does not accept a screen that
    /// only passes by, since that may be the one from before the last key.
    fn snapshot(&mut self, name: &str, has_styles: bool) -> Result<(), Failure> {
        let (expected, started) = (self.album.expected(name)?, Instant::now());
        let describe = |shown: &Shown| snapshot::describe(shown.viewport(), has_styles);
        loop {
            let screen = describe(&self.shown);
            let has_changed = |shown: &Shown, _: &Program| describe(shown) != screen;
            let is_at_rest = self.watch(REST, has_changed)? != Waited::Done;
            let left = self.timeout.saturating_sub(started.elapsed());
            if !is_at_rest && left.is_zero() {
                return Err(Failure::timeout(self.timeout).with_remark("the screen keeps changing"));
            } else if is_at_rest {
                let Some(expected) = &expected else { return self.album.save(name, &screen) };
                let Err(difference) = self.album.compare(name, expected, &screen) else {
                    return Ok(());
                };
                match self.watch(left, has_changed) {
                    Ok(Waited::Done) => {}
                    Ok(_) => return Err(difference),
                    Err(failure) => return Err(failure.while_facing(difference)),
                }
            }
        }
    }

    fn screenshot(&mut self, path: &Path) -> Result<(), Failure> {
        self.program.finish_frame()?;
        let png = screenshot::take(self.program.terminal_mut())?;
        fs::write(path, png).map_err(|error| Failure::unwritable(path, &error))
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
