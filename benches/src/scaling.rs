//! What ten times the input, or ten times the history, costs vt520.

use anyhow::Result;

use crate::contestants::Entrant;
use crate::frontend::{filled, reflow_seconds};
use crate::measure::{FEED, HISTORY, feed, heading, interleaved, row, seconds};
use crate::streams;

const BYTES: usize = 4 << 20;

pub fn run(seed: u64, rounds: usize) -> Result<()> {
    let columns = ["stream", "input", "history, feeding", "history, reflow"];
    heading("The factor in time when one thing grows tenfold", &columns);
    for name in ["plain_log", "colour_log", "world_text"] {
        let stream = streams::generate(name, seed, BYTES).bytes;
        let feeding = |copies: usize, history: usize| {
            let stream = stream.repeat(copies);
            let mut contestant = Entrant::Vt520.start(history);
            Ok(seconds(|| feed(&mut *contestant, &stream, FEED)))
        };
        let factor = |time: &dyn Fn(usize) -> Result<f64>| -> Result<String> {
            let times = interleaved(2, rounds, |index| time([1, 10][index]))?;
            Ok(format!("{:.1}", times[1] / times[0]))
        };
        let factors = [
            factor(&|times| feeding(times, HISTORY))?,
            factor(&|times| feeding(10, times * HISTORY))?,
            factor(&|times| {
                reflow_seconds("vt520", &mut *filled(Entrant::Vt520, name, seed, times * HISTORY))
            })?,
        ];
        row(name, factors);
    }
    Ok(())
}
