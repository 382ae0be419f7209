//! Benchmarks vt520 beside its peers, and prints the tables of `docs/performance.md`.

mod command;
mod contestants;
mod frontend;
mod measure;
mod memory;
mod pictures;
mod pty;
mod scaling;
mod search;
mod size;
mod snapshots;
mod streams;
mod throughput;

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand, ValueEnum};

use contestants::Entrant;
use streams::Choice;
use throughput::Table;

#[derive(Clone, Copy, ValueEnum)]
enum Section {
    Throughput,
    SmallFeeds,
    EightBit,
    LargeScreen,
    Pty,
    Memory,
    Search,
    Reflow,
    Frame,
    Scaling,
    Pictures,
    Snapshots,
    Size,
}

/// Benchmarks vt520 beside its peers.
#[derive(Parser)]
#[command(disable_help_subcommand = true)]
struct Args {
    /// The tables to print [default: all]
    sections: Vec<Section>,
    /// The seed of the generated streams
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The size of each stream, in MiB
    #[arg(long, default_value_t = 8, value_parser = clap::value_parser!(u16).range(1..))]
    mib: u16,
    /// How many times to run each contestant
    #[arg(long, default_value_t = 7, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// Feed only these streams, in the tables of throughput
    #[arg(long, value_name = "STREAM,...", value_delimiter = ',')]
    only: Vec<String>,
    /// Also decode the sixels that img2sixel makes of this picture
    #[arg(long, value_name = "FILE")]
    photograph: Option<PathBuf>,
    /// Write each stream as DIR/NAME.vt, and measure nothing
    #[arg(long, value_name = "DIR")]
    write_streams: Option<PathBuf>,
    /// The real log of the memory section [default: the output of ls -lR /usr]
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
    #[command(subcommand)]
    part: Option<Part>,
}

/// A part of a section that this program runs as a process of its own.
#[derive(Subcommand)]
enum Part {
    #[command(hide = true)]
    Resident(memory::Resident),
    #[command(hide = true)]
    Drain(pty::Drain),
}

fn main() -> Result<()> {
    let Args { sections, seed, mib, rounds, only, photograph, write_streams, log, part } =
        Args::parse();
    match part {
        Some(Part::Resident(resident)) => return resident.print(),
        Some(Part::Drain(drain)) => return drain.print(),
        None => {}
    }
    let choice = Choice { seed, length: usize::from(mib) << 20, only };
    if let Some(folder) = write_streams {
        return choice
            .write(&folder)
            .with_context(|| format!("cannot write to {}", folder.display()));
    }
    let (rounds, command) = (rounds.into(), env::var_os("VT520_COMMAND").map(PathBuf::from));
    let table =
        Table { title: "MB/s", chunk: measure::FEED, extras: &[], command: command.as_deref() };
    for section in if sections.is_empty() { Section::value_variants() } else { &sections } {
        match section {
            Section::Throughput => {
                let extras = &[Entrant::NoLanes, Entrant::BareVte];
                Table { extras, ..table }.print(&choice.ordinary()?, rounds)?
            }
            Section::SmallFeeds => {
                Table { chunk: 64, command: None, ..table }.print(&choice.fewer()?, rounds)?
            }
            Section::EightBit => {
                let title = "The dec profile: millions of characters a second";
                Table { title, ..table }.print(&choice.eight_bit(), rounds)?
            }
            Section::LargeScreen => {
                let title = &format!("A screen of {}: MB/s", streams::LARGE_SIZE);
                Table { title, ..table }.print(&choice.large(), rounds)?
            }
            Section::Pty => {
                let program =
                    command.as_deref().context("VT520_COMMAND must name the vt520 command")?;
                pty::run(program, seed, 2 * choice.length, rounds)?
            }
            Section::Memory => memory::run(seed, rounds, log.as_deref())?,
            Section::Search => search::run(seed, rounds.min(search::MOST_ROUNDS))?,
            Section::Size => size::run()?,
            Section::Reflow => frontend::reflow(seed, rounds)?,
            Section::Frame => frontend::frame(seed, rounds)?,
            Section::Scaling => scaling::run(seed, rounds)?,
            Section::Snapshots => snapshots::run(seed, rounds)?,
            Section::Pictures => {
                pictures::sixel(seed, photograph.as_deref(), rounds)?;
                pictures::text(&choice.ordinary()?, rounds)?
            }
        }
    }
    Ok(())
}
