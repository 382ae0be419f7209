//! `vt520 run -- cat` of a large log, beside a reader that only drains the pseudo-terminal.

use std::env;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use pty_process::blocking;
use tempfile::NamedTempFile;

use crate::command;
use crate::contestants::Entrant;
use crate::measure::{FEED, HISTORY, check_screen, heading, interleaved, row};
use crate::streams::{self, SIZE};

/// The process that `vt520 run` is compared with.
#[derive(clap::Args)]
pub struct Drain {
    log: PathBuf,
}

impl Drain {
    /// Runs `cat` on a pseudo-terminal, and prints how many bytes came out of it.
    pub fn print(&self) -> Result<()> {
        let (mut pty, pts) = blocking::open()?;
        let mut cat = blocking::Command::new("cat").arg(&self.log).spawn(pts)?;
        let (mut buffer, mut total) = (vec![0; FEED], 0);
        // Linux tells of the end with an error.
        while let Ok(count @ 1..) = pty.read(&mut buffer) {
            total += count;
        }
        ensure!(cat.wait()?.success(), "cat failed");
        println!("{total}");
        Ok(())
    }
}

/// Each log has `length` bytes when it comes out of the pseudo-terminal.
pub fn run(program: &Path, seed: u64, length: usize, rounds: usize) -> Result<()> {
    heading("MB/s of cat through a pseudo-terminal", &["stream", "vt520 run", "drain", "ratio"]);
    for name in ["plain_log", "colour_log", "world_text"] {
        let stream = streams::generate(name, seed, length).bytes;
        let mut reference = Entrant::NoLanes.start(HISTORY);
        reference.feed(&stream);
        let expected = reference.screen().context("vt520 has a screen")?;
        // The tty puts the carriage returns back.
        let log: Vec<u8> = stream.iter().copied().filter(|&byte| byte != b'\r').collect();
        let mut file = NamedTempFile::new()?;
        file.write_all(&log)?;

        let (mut ours, mut drain) =
            (command::unpinned(program), command::unpinned(env::current_exe()?));
        ours.args(["run", "--size", &SIZE.to_string(), "--", "cat"]).arg(file.path());
        drain.arg("drain").arg(file.path());
        let times = interleaved(2, rounds, |index| {
            let (time, printed) = command::time(if index == 0 { &mut ours } else { &mut drain })?;
            if index == 0 {
                check_screen("vt520 run", &command::screen(&printed, SIZE), &expected)?;
            } else {
                ensure!(
                    printed.trim().parse() == Ok(stream.len()),
                    "the drain read {printed} bytes"
                );
            }
            Ok(time)
        })?;
        let speeds = times.iter().map(|time| format!("{:.0}", stream.len() as f64 / time / 1e6));
        row(name, speeds.chain([format!("{:.2}", times[1] / times[0])]));
    }
    Ok(())
}
