//! Saving a terminal with a long history, and restoring it.

use anyhow::{Context, Result, ensure};

use crate::contestants::{Entrant, Saving};
use crate::frontend::fill;
use crate::measure::{heading, interleaved, print_times, seconds};

const ROWS: usize = 100_000;

pub fn run(seed: u64, rounds: usize) -> Result<()> {
    if !Entrant::peers().contains(&Entrant::Ghostty) {
        eprintln!("benches: only libghostty-vt has snapshots to compare ours with");
        return Ok(());
    }
    let title = format!("Snapshots of {ROWS} rows: milliseconds, and bytes for each row");
    heading(&title, &["stream", "vt520", "ghostty", "ratio"]);
    for stream in ["plain_log", "colour_log", "world_text"] {
        let entrants = [Entrant::Vt520, Entrant::Ghostty];
        let mut terms: Vec<Box<dyn Saving>> =
            entrants.iter().filter_map(|entrant| entrant.start_saving(2 * ROWS)).collect();
        terms.iter_mut().for_each(|term| fill(&mut **term, stream, seed, ROWS));

        let mut saved = [Vec::new(), Vec::new()];
        let saving = interleaved(2, rounds, |index| {
            saved[index] = Vec::new();
            Ok(seconds(|| saved[index] = terms[index].save()))
        })?;
        let restoring =
            interleaved(2, rounds, |index| restoring_seconds(&*terms[index], &saved[index]))?;
        let sizes = [0, 1].map(|index| {
            saved[index].len() as f64 / terms[index].history_len().unwrap_or(0) as f64
        });
        print_times(&format!("{stream} save"), &saving, 1e3);
        print_times(&format!("{stream} restore"), &restoring, 1e3);
        print_times(&format!("{stream} size"), &sizes, 1.0);
    }
    Ok(())
}

fn restoring_seconds(original: &dyn Saving, bytes: &[u8]) -> Result<f64> {
    let mut copy = None;
    let time = seconds(|| copy = Some(original.restore(bytes)));
    let copy = copy.context("a restored terminal")?;
    ensure!(copy.history_len() == original.history_len(), "the history was not restored");
    ensure!(copy.screen() == original.screen(), "the screen was not restored");
    Ok(time)
}
