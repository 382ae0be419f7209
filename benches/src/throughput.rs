//! How fast each contestant takes each stream.

use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use crate::contestants::Entrant;
use crate::measure::{HISTORY, check_screen, feed, heading, interleaved, row, seconds};
use crate::streams::{COLS, ROWS, Stream};

/// Prints a table for feeds of `chunk` bytes. After the peers come the `extras`, and then the
/// whole process of `command replay`, if there is a command.
pub fn run(
    streams: &[Stream],
    chunk: usize,
    rounds: usize,
    extras: &[Entrant],
    command: Option<&Path>,
) -> Result<()> {
    let peers = Entrant::peers();
    let entrants = [&[Entrant::Vt520], &peers[..], extras].concat();
    let mut columns: Vec<&str> =
        ["stream"].into_iter().chain(entrants.iter().map(|one| one.name())).collect();
    columns.extend(command.map(|_| "replay"));
    columns.push("ratio");
    columns.extend(command.map(|_| "of replay"));
    // Without its lanes vt520 reads through the same parser as alacritty_terminal.
    let place = |wanted: Entrant| entrants.iter().position(|&entrant| entrant == wanted);
    let same_parser = place(Entrant::NoLanes).zip(place(Entrant::Alacritty));
    columns.extend(same_parser.map(|_| "no-lanes to alacritty"));
    heading(&format!("MB/s in feeds of {chunk} bytes, and the ratio to the best peer"), &columns);

    let mut generated: Vec<Vec<f64>> = Vec::new();
    for stream in streams {
        let times = race(stream, chunk, rounds, &entrants, command)?;
        let best_peer = times[1..=peers.len()].iter().copied().fold(f64::INFINITY, f64::min);
        let ours = [times[0]].into_iter().chain(times.get(entrants.len()).copied());
        let mut ratios: Vec<f64> = ours.map(|time| best_peer / time).collect();
        ratios.extend(same_parser.map(|(ours, theirs)| times[theirs] / times[ours]));
        let speeds =
            times.iter().map(|time| format!("{:.0}", stream.bytes.len() as f64 / time / 1e6));
        row(&stream.name, speeds.chain(ratios.iter().map(|ratio| format!("{ratio:.2}"))));
        generated.extend((!stream.is_recording).then_some(ratios));
    }
    if let Some(first) = generated.first() {
        let mean = |column: usize| {
            let logarithms = generated.iter().map(|ratios| ratios[column].ln());
            format!("{:.2}", (logarithms.sum::<f64>() / generated.len() as f64).exp())
        };
        let blanks = vec![String::new(); columns.len() - 1 - first.len()];
        row("geometric mean", blanks.into_iter().chain((0..first.len()).map(mean)));
        println!("\nThe mean is over the {} generated streams.", generated.len());
    }
    Ok(())
}

fn race(
    stream: &Stream,
    chunk: usize,
    rounds: usize,
    entrants: &[Entrant],
    command: Option<&Path>,
) -> Result<Vec<f64>> {
    // The screen that all must end with is the one that plain vte's path leads to.
    let mut reference = Entrant::NoLanes.start(HISTORY);
    reference.feed(&stream.bytes);
    let expected = reference.screen().context("vt520 has a screen")?;
    let mut file = NamedTempFile::new()?;
    file.write_all(&stream.bytes)?;

    interleaved(entrants.len() + usize::from(command.is_some()), rounds, |index| {
        let (who, time, screen) = match (entrants.get(index), command) {
            (Some(entrant), _) => {
                let mut contestant = entrant.start(HISTORY);
                let time = seconds(|| feed(&mut *contestant, &stream.bytes, chunk));
                (entrant.name(), time, contestant.screen())
            }
            (None, command) => {
                let (time, screen) = replay(command.context("a command")?, file.path())?;
                ("replay", time, Some(screen))
            }
        };
        if let Some(screen) = screen {
            check_screen(who, &screen, &expected).with_context(|| stream.name.clone())?;
        }
        Ok(time)
    })
}

/// The time includes starting the process and reading the file.
fn replay(command: &Path, file: &Path) -> Result<(f64, Vec<String>)> {
    let start = Instant::now();
    let output = Command::new(command)
        .arg("replay")
        .arg(file)
        .args(["--size", &format!("{COLS}x{ROWS}")])
        .output()?;
    let time = start.elapsed().as_secs_f64();
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let mut screen: Vec<String> =
        String::from_utf8(output.stdout)?.lines().map(String::from).collect();
    screen.resize(ROWS, String::new());
    Ok((time, screen))
}
