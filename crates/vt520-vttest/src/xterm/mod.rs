//! Checks the expected screens against a real xterm, by playing it the recorded streams.

mod dump;
mod printout;
mod process;

use anyhow::{Result, ensure};

use self::process::Xterm;
use crate::grid;
use crate::recording::{self, MODEL, Step, UNCHECKED, XTERM};
use crate::report::{Outcome, difference};
use crate::walk::Walk;

/// Leaves VT52 mode, which has no screen dump, and lifts the margins, which would crop it.
const UNCOVER: &[u8] = b"\x1b<\x1b[r";
/// xterm races with its own resizing, and sometimes dies, so a difference must recur to count.
const RETRIES: usize = 3;

/// An outcome for each screen. With `relabel`, the labels are made to say what xterm showed.
pub fn check(walk: &Walk, relabel: bool) -> Result<Vec<Outcome>> {
    let mut steps = recording::read(walk)?;
    let mut outcomes = Vec::new();
    for (shown, step) in screens(walk, &steps)?.iter().zip(&mut steps) {
        let agrees = *shown == step.cells();
        if relabel && (agrees || step.checked == XTERM) {
            step.checked = if agrees { XTERM } else { UNCHECKED }.into();
        }
        outcomes.push(if agrees {
            Outcome::Passed
        } else if step.checked.starts_with(MODEL) {
            Outcome::Skipped(format!("{}: {}", step.name, step.checked))
        } else {
            let difference = difference(&step.cells(), shown, "xterm");
            Outcome::Failed(format!("{}: xterm shows something else\n{difference}", step.name))
        });
    }
    if relabel {
        recording::write(walk, &steps)?;
    }
    Ok(outcomes)
}

fn screens(walk: &Walk, steps: &[Step]) -> Result<Vec<String>> {
    let (mut running, mut played, mut screens) = (None, Vec::new(), Vec::new());
    for step in steps {
        let start = played.len();
        played.extend(step.exchanges.iter().flat_map(|exchange| &exchange.host));
        let mut screen = show(&mut running, walk, step, &played, start)?;
        for _ in 0..RETRIES {
            if screen == step.cells() || step.checked.starts_with(MODEL) {
                break;
            }
            running = None;
            screen = show(&mut running, walk, step, &played, start)?;
        }
        screens.push(screen);
    }
    Ok(screens)
}

/// The screen at the end of `stream`. An xterm that is `running` has had it up to `start`.
fn show(
    running: &mut Option<Xterm>,
    walk: &Walk,
    step: &Step,
    stream: &[u8],
    start: usize,
) -> Result<String> {
    let (mut xterm, start) = match running.take() {
        Some(xterm) => (xterm, start),
        None => (Xterm::start(walk.encoding)?, 0),
    };
    xterm.play(&stream[start..]);
    match read_whole(&mut xterm, step, is_in_vt52_mode(stream)) {
        Ok((screen, is_disturbed)) => {
            *running = (!is_disturbed).then_some(xterm);
            Ok(screen)
        }
        Err(error) if xterm.has_ended() => Ok(format!("{error}\n")),
        Err(error) => Err(error.context(step.name.clone())),
    }
}

/// The screen, and whether reading it changed xterm's state.
fn read_whole(xterm: &mut Xterm, step: &Step, is_in_vt52_mode: bool) -> Result<(String, bool)> {
    if !is_in_vt52_mode {
        let screen = read(xterm, step)?;
        let has_the_size = screen.lines().next() == step.screen.lines().next();
        if has_the_size {
            return Ok((screen, false));
        }
    }
    xterm.play(UNCOVER);
    Ok((read(xterm, step)?, true))
}

/// The part of the screen that is between the top and bottom margins.
fn read(xterm: &mut Xterm, step: &Step) -> Result<String> {
    let (printout, dump) = xterm.read_back()?;
    let (mut lines, rows) = (printout::parse(&printout), dump::parse(&dump)?);
    ensure!(rows.len() == lines.len(), "xterm's printout and dump differ in length");
    for (line, cells) in lines.iter_mut().zip(&rows) {
        dump::complete(line, cells);
    }
    Ok(grid::describe(rows.first().map_or(0, Vec::len), &lines, &step.unversioned))
}

fn is_in_vt52_mode(stream: &[u8]) -> bool {
    let last = |wanted: &[u8]| stream.windows(wanted.len()).rposition(|bytes| bytes == wanted);
    last(b"\x1b[?2l") > last(b"\x1b<")
}
