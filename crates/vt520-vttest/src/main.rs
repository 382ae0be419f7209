//! Walks the menus of the real vttest on a vt520 terminal, and checks every screen.

// Elsewhere there is no live run, which is all that uses some of the code.
#![cfg_attr(not(target_os = "linux"), allow(dead_code))]

mod action;
mod coverage;
mod grid;
#[cfg(target_os = "linux")]
mod live;
mod observer;
mod recording;
mod replay;
mod report;
mod verdict;
mod walk;
mod xterm;

#[cfg(not(target_os = "linux"))]
mod live {
    pub fn run(_: &crate::Walk) -> anyhow::Result<Vec<crate::Step>> {
        anyhow::bail!("running vttest needs Linux; try --replay")
    }
}

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::thread;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Parser;

use crate::recording::Step;
use crate::report::{Outcome, Total};
use crate::walk::Walk;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../vttest-fixtures");
/// The release that the fixtures were recorded from.
const VTTEST_RELEASE: &str = "20221229";
const WALKS_AT_ONCE: usize = 4;

/// Walks the menus of the real vttest on a vt520 terminal, and checks every screen.
#[derive(Debug, Parser)]
#[command(version)]
struct Args {
    /// Run only the walks whose names start so
    walks: Vec<String>,
    /// Play the recorded streams instead of running vttest
    #[arg(long, conflicts_with_all = ["xterm", "record"])]
    replay: bool,
    /// Check the expected screens against a real xterm, which needs an X display
    #[arg(long)]
    xterm: bool,
    /// Rewrite the fixtures from vttest, or with --xterm label those that xterm agrees with
    #[arg(long)]
    record: bool,
    /// The directory of the fixtures [default: the repository's]
    #[arg(long, value_name = "DIRECTORY")]
    fixtures: Option<PathBuf>,
}

fn main() -> ExitCode {
    match run(&Args::parse()) {
        Ok(Total { failed: 0, .. }) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("vt520-vttest: {error:#}");
            ExitCode::from(2)
        }
    }
}

fn run(args: &Args) -> Result<Total> {
    let walks = chosen_walks(args)?;
    if args.xterm {
        version_of("xterm", "-version")?;
    } else if !args.replay {
        let version = version_of("vttest", "-V")?;
        if !version.contains(VTTEST_RELEASE) {
            eprintln!("vt520-vttest: the fixtures are of vttest {VTTEST_RELEASE}, not {version}");
        }
    }
    let (mut total, mut recordings) = (Total::default(), Vec::new());
    for batch in walks.chunks(WALKS_AT_ONCE) {
        for (walk, outcomes) in batch.iter().zip(check_together(args, batch)) {
            let own = print(&format!("{}: ", walk.name), &outcomes, &mut total)?;
            writeln!(io::stdout(), "{:<28} {own}", walk.name)?;
            recordings.push((walk, recording::read(walk).unwrap_or_default()));
        }
    }
    if args.walks.is_empty() && !args.xterm {
        print("", &coverage::check(&recordings), &mut total)?;
    }
    writeln!(io::stdout(), "{total}")?;
    Ok(total)
}

fn chosen_walks(args: &Args) -> Result<Vec<Walk>> {
    let mut walks = Walk::all(args.fixtures.as_deref().unwrap_or(FIXTURES.as_ref()))?;
    for name in &args.walks {
        ensure!(walks.iter().any(|walk| walk.name.starts_with(name)), "there is no walk `{name}`");
    }
    if !args.walks.is_empty() {
        walks.retain(|walk| args.walks.iter().any(|name| walk.name.starts_with(name)));
    }
    Ok(walks)
}

fn version_of(program: &str, option: &str) -> Result<String> {
    let output = Command::new(program).arg(option).output();
    let output = output.with_context(|| format!("cannot run {program} (is it installed?)"))?;
    Ok(String::from_utf8_lossy(&output.stdout).trim().into())
}

fn check_together(args: &Args, walks: &[Walk]) -> Vec<Vec<Outcome>> {
    thread::scope(|scope| {
        let threads: Vec<_> = walks.iter().map(|walk| scope.spawn(|| check(args, walk))).collect();
        (threads.into_iter())
            .map(|thread| thread.join().unwrap_or_else(|_| Err(anyhow!("it panicked"))))
            .map(|result| {
                result.unwrap_or_else(|error| vec![Outcome::Failed(format!("{error:#}"))])
            })
            .collect()
    })
}

fn check(args: &Args, walk: &Walk) -> Result<Vec<Outcome>> {
    if args.xterm {
        return xterm::check(walk, args.record);
    }
    if args.record {
        return record(walk);
    }
    let expected = recording::read(walk)?;
    let actual = if args.replay { replay::run(walk, &expected)? } else { live::run(walk)? };
    Ok(report::compare(&expected, &actual))
}

/// Rewrites a walk's fixtures. Only a screen that is as it was keeps its label.
fn record(walk: &Walk) -> Result<Vec<Outcome>> {
    let (old, mut steps) = (recording::read(walk).unwrap_or_default(), live::run(walk)?);
    let mut old: Vec<(String, Step)> = old.into_iter().map(|it| (it.behaviour(), it)).collect();
    for step in &mut steps {
        let behaviour = step.behaviour();
        if let Some(index) = old.iter().position(|(old, _)| *old == behaviour) {
            step.checked = old.remove(index).1.checked;
        }
    }
    recording::write(walk, &steps)?;
    Ok(report::compare(&steps, &steps))
}

/// Prints what did not pass, adds all to `total`, and gives their own total.
fn print(prefix: &str, outcomes: &[Outcome], total: &mut Total) -> io::Result<Total> {
    let mut own = Total::default();
    for outcome in outcomes {
        match outcome {
            Outcome::Passed => {}
            Outcome::Failed(why) => writeln!(io::stdout(), "FAIL {prefix}{why}")?,
            Outcome::Skipped(why) => writeln!(io::stdout(), "skip {prefix}{why}")?,
        }
        own.add(outcome);
        total.add(outcome);
    }
    Ok(own)
}
