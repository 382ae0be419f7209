//! Running other processes.

use std::env;
use std::ffi::OsStr;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use vt520::Size;

/// A command that may use all cores. `benches/run` pins this process to one, and names those that
/// there were in `VT520_CORES`.
pub fn unpinned(program: impl AsRef<OsStr>) -> Command {
    let Some(cores) = env::var_os("VT520_CORES") else { return Command::new(program) };
    let mut command = Command::new("taskset");
    command.arg("--cpu-list").arg(cores).arg(program);
    command
}

/// The seconds from a process's start to its end, and what it printed. It must succeed.
pub fn time(command: &mut Command) -> Result<(f64, String)> {
    let start = Instant::now();
    let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
    let time = start.elapsed().as_secs_f64();
    ensure!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    Ok((time, String::from_utf8(output.stdout)?))
}

/// The rows of the screen that `vt520` has printed, which leaves out the blank ones at the end.
pub fn screen(printed: &str, size: Size) -> Vec<String> {
    let mut screen: Vec<String> = printed.lines().map(String::from).collect();
    screen.resize(size.rows, String::new());
    screen
}
