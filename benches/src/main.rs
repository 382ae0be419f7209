//! Benchmarks vt520 beside its peers, and prints the tables of `docs/performance.md`.

mod contestants;
mod frontend;
mod measure;
mod memory;
mod pictures;
mod scaling;
mod snapshots;
mod streams;
mod throughput;

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Parser, ValueEnum};

use contestants::Entrant;

#[derive(Clone, Copy, ValueEnum)]
enum Section {
    Throughput,
    SmallFeeds,
    Memory,
    Reflow,
    Frame,
    Scaling,
    Pictures,
    Snapshots,
}

/// Benchmarks vt520 beside its peers.
#[derive(Parser)]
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
    /// Feed only this stream, in the tables that have all streams
    #[arg(long, value_name = "STREAM")]
    only: Option<String>,
    /// Also decode the sixels that img2sixel makes of this picture
    #[arg(long, value_name = "FILE")]
    photograph: Option<PathBuf>,
    /// Print this contestant's bytes for each row of history, and nothing else
    #[arg(long, hide = true)]
    resident: Option<Entrant>,
}

fn main() -> Result<()> {
    let Args { sections, seed, mib, rounds, only, photograph, resident } = Args::parse();
    if let Some(entrant) = resident {
        println!("{}", memory::bytes_per_row(entrant, &only.context("no stream")?, seed)?);
        return Ok(());
    }
    let mut streams = streams::all(seed, usize::from(mib) << 20)?;
    streams.retain(|stream| only.as_ref().is_none_or(|name| stream.name == *name));
    let (rounds, command) = (rounds.into(), env::var_os("VT520_COMMAND").map(PathBuf::from));
    let extras = [Entrant::NoLanes, Entrant::BareVte];
    for section in if sections.is_empty() { Section::value_variants() } else { &sections } {
        match section {
            Section::Throughput => {
                throughput::run(&streams, measure::FEED, rounds, &extras, command.as_deref())?
            }
            Section::SmallFeeds => throughput::run(&streams, 64, rounds, &[], None)?,
            Section::Memory => memory::run(seed)?,
            Section::Reflow => frontend::reflow(seed, rounds)?,
            Section::Frame => frontend::frame(seed, rounds)?,
            Section::Scaling => scaling::run(seed, rounds)?,
            Section::Snapshots => snapshots::run(seed, rounds)?,
            Section::Pictures => {
                pictures::sixel(seed, photograph.as_deref(), rounds)?;
                pictures::text(&streams, rounds)?
            }
        }
    }
    Ok(())
}
