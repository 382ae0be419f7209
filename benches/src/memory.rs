//! Resident memory for each row of history. Each measurement has a process of its own.

use std::env;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::contestants::Entrant;
use crate::measure::{FEED, feed, heading, row};
use crate::streams;

/// Enough rows that the rest of the terminal does not count.
const ROWS: usize = 100_000;
const STREAM_BYTES: usize = 16 << 20;

pub fn run(seed: u64) -> Result<()> {
    let entrants = [vec![Entrant::Vt520], Entrant::peers()].concat();
    let columns: Vec<&str> =
        ["stream"].into_iter().chain(entrants.iter().map(|one| one.name())).collect();
    heading(&format!("Resident bytes for each of {ROWS} rows of history"), &columns);
    for stream in ["plain_log", "colour_log", "world_text"] {
        let measure = |entrant: &Entrant| -> Result<String> {
            let args =
                ["--seed", &seed.to_string(), "--only", stream, "--resident", entrant.name()];
            let output = Command::new(env::current_exe()?).args(args).output()?;
            ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            Ok(String::from_utf8(output.stdout)?.trim().into())
        };
        row(stream, entrants.iter().map(measure).collect::<Result<Vec<_>>>()?);
    }
    Ok(())
}

/// How much the process grows for each row that `entrant` keeps.
pub fn bytes_per_row(entrant: Entrant, stream: &str, seed: u64) -> Result<usize> {
    let resident = || memory_stats::memory_stats().context("this system does not tell its memory");
    let stream = streams::generate(stream, seed, STREAM_BYTES);
    let mut contestant = entrant.start(ROWS);
    let before = resident()?.physical_mem;
    feed(&mut *contestant, &stream.bytes, FEED);
    let grown = resident()?.physical_mem - before;
    Ok(grown / contestant.history_len().context("it keeps no history")?)
}
