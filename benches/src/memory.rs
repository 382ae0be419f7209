//! Resident memory for each row of history, before and after compaction, and how long that takes.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use tempfile::NamedTempFile;

use crate::command;
use crate::contestants::{Contestant, Entrant};
use crate::measure::{FEED, feed, feeds, heading, interleaved, median, row, seconds};
use crate::streams::{self, real_log};

/// Enough rows that the rest of the terminal does not count.
const ROWS: usize = 100_000;
const STREAM_BYTES: usize = 16 << 20;

/// When a terminal's history is compacted.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Compaction {
    Never,
    AtTheEnd,
    /// As an embedder does that is idle between bursts of output.
    AfterEachFeed,
}

/// One measurement, which gets a process of its own so that it finds no memory that another freed.
#[derive(clap::Args)]
pub struct Resident {
    entrant: Entrant,
    compaction: Compaction,
    stream: PathBuf,
}

impl Resident {
    /// Prints how much the process grows for each row that the terminal keeps.
    pub fn print(&self) -> Result<()> {
        let resident =
            || memory_stats::memory_stats().context("this system does not tell its memory");
        let stream = fs::read(&self.stream)?;
        let mut contestant = self.entrant.start(ROWS);
        let before = resident()?.physical_mem;
        for piece in feeds(&stream, FEED) {
            contestant.feed(piece);
            while self.compaction == Compaction::AfterEachFeed && contestant.compact() {}
        }
        while self.compaction == Compaction::AtTheEnd && contestant.compact() {}
        let grown = resident()?.physical_mem - before;
        let rows =
            contestant.history_len().filter(|&rows| rows > 0).context("it keeps no history")?;
        println!("{}", grown as f64 / rows as f64);
        Ok(())
    }
}

/// `log` takes the place of the output of `ls -lR /usr`.
pub fn run(seed: u64, rounds: usize, log: Option<&Path>) -> Result<()> {
    let generated = ["plain_log", "colour_log", "world_text"]
        .map(|name| (name, streams::generate(name, seed, STREAM_BYTES).bytes));
    let logs = [generated.into(), vec![("real log", real_log::read(log, STREAM_BYTES)?)]].concat();

    let all = [vec![Entrant::Vt520], Entrant::peers()].concat();
    let compacting: Vec<Entrant> = all.iter().copied().filter(|one| one.compacts()).collect();
    let title = format!("Resident bytes for each of up to {ROWS} rows of history");
    print_resident(&title, &logs, &all, Compaction::Never)?;
    let title = "The same, compacted once at the end";
    print_resident(title, &logs, &compacting, Compaction::AtTheEnd)?;
    let title = format!("The same, compacted after each feed of {FEED} bytes");
    print_resident(&title, &logs, &compacting, Compaction::AfterEachFeed)?;
    print_compaction_times(&logs, &compacting, rounds)
}

fn print_resident(
    title: &str,
    logs: &[(&str, Vec<u8>)],
    entrants: &[Entrant],
    compaction: Compaction,
) -> Result<()> {
    let names = entrants.iter().map(|one| one.name());
    heading(title, &["stream"].into_iter().chain(names).chain(["ratio"]).collect::<Vec<_>>());
    let compaction = compaction.to_possible_value().context("a name")?;
    for (name, log) in logs {
        let mut file = NamedTempFile::new()?;
        file.write_all(log)?;
        let measure = |entrant: &Entrant| -> Result<f64> {
            let mut process = Command::new(env::current_exe()?);
            process.args(["resident", entrant.name(), compaction.get_name()]).arg(file.path());
            Ok(command::time(&mut process)?.1.trim().parse()?)
        };
        let sizes = entrants.iter().map(measure).collect::<Result<Vec<_>>>()?;
        let smallest_peer = sizes[1..].iter().copied().reduce(f64::min);
        let ratio = smallest_peer.map_or("-".into(), |peer| format!("{:.2}", peer / sizes[0]));
        row(name, sizes.iter().map(|size| format!("{size:.0}")).chain([ratio]));
    }
    Ok(())
}

fn print_compaction_times(
    logs: &[(&str, Vec<u8>)],
    entrants: &[Entrant],
    rounds: usize,
) -> Result<()> {
    let names: Vec<String> = entrants
        .iter()
        .flat_map(|one| [one.name().into(), format!("{} step", one.name())])
        .collect();
    let columns: Vec<&str> =
        ["stream"].into_iter().chain(names.iter().map(String::as_str)).collect();
    heading("Milliseconds to compact that history at the end, and of the longest step", &columns);
    for (name, log) in logs {
        let mut longest = vec![Vec::new(); entrants.len()];
        let totals = interleaved(entrants.len(), rounds, |index| {
            let mut contestant = entrants[index].start(ROWS);
            feed(&mut *contestant, log, FEED);
            let steps = compaction_steps(&mut *contestant).context(entrants[index].name())?;
            longest[index].push(steps.iter().copied().fold(0.0, f64::max));
            Ok(steps.iter().sum())
        })?;
        let times =
            totals.into_iter().zip(longest).flat_map(|(total, steps)| [total, median(steps)]);
        row(name, times.map(|time| format!("{:.2}", time * 1e3)));
    }
    Ok(())
}

/// Compacts the whole history, and gives the seconds of each step.
fn compaction_steps(contestant: &mut dyn Contestant) -> Result<Vec<f64>> {
    let before = (contestant.screen(), contestant.history_len());
    let (mut steps, mut has_more) = (Vec::new(), true);
    while has_more {
        steps.push(seconds(|| has_more = contestant.compact()));
    }
    ensure!((contestant.screen(), contestant.history_len()) == before, "compaction lost rows");
    Ok(steps)
}
