//! What a frontend asks of a terminal besides feeding: reflow, and reading or copying a frame.

use anyhow::{Context, Result, ensure};

use crate::contestants::{Alacritty, Contestant, Entrant, Ours, SetUp};
use crate::measure::{
    FEED, HISTORY, check_screen, feed, heading, interleaved, print_times, seconds,
};
use crate::streams::{self, COLS, ROWS};

const REFLOW_ROWS: usize = 100_000;
const FRAMES: usize = 2000;
const FRAME_STREAMS: [&str; 5] =
    ["plain_log", "colour_log", "editor_redraw", "world_text", "truecolour_cells"];

/// A terminal with about `rows` rows of a log in its history, and room for them to wrap.
pub fn filled(entrant: Entrant, stream: &str, seed: u64, rows: usize) -> Box<dyn Contestant> {
    let mut contestant = entrant.start(2 * rows);
    fill(&mut *contestant, stream, seed, rows);
    contestant
}

/// Feeds a log until the history has about `rows` rows.
pub fn fill(contestant: &mut dyn Contestant, stream: &str, seed: u64, rows: usize) {
    let stream = streams::generate(stream, seed, rows * 100);
    // Whole lines, so that all contestants stop at the same one.
    for line in stream.bytes.split_inclusive(|&byte| byte == b'\n') {
        if contestant.history_len() < Some(rows) {
            contestant.feed(line);
        }
    }
}

/// Narrows to 80 columns and widens again.
pub fn reflow_seconds(who: &str, contestant: &mut dyn Contestant) -> Result<f64> {
    let before = (contestant.screen().context("a screen")?, contestant.history_len());
    let narrowing = seconds(|| contestant.resize(80, ROWS));
    ensure!(contestant.history_len() > before.1, "{who} did not reflow its history");
    let widening = seconds(|| contestant.resize(COLS, ROWS));
    let text = |rows: &[String]| [rows.concat().replace(' ', "").chars().rev().take(400).collect()];
    check_screen(who, &text(&contestant.screen().context("a screen")?), &text(&before.0))?;
    Ok(narrowing + widening)
}

pub fn reflow(seed: u64, rounds: usize) -> Result<()> {
    let mut entrants = [vec![Entrant::Vt520], Entrant::peers()].concat();
    entrants.retain(|entrant| !matches!(entrant, Entrant::Vt100 | Entrant::Avt));
    let names = entrants.iter().map(|entrant| entrant.name());
    let columns: Vec<&str> = ["stream"].into_iter().chain(names).chain(["ratio"]).collect();
    heading(&format!("Milliseconds to reflow {REFLOW_ROWS} rows to 80 columns and back"), &columns);
    for stream in ["plain_log", "colour_log", "world_text"] {
        let times = interleaved(entrants.len(), rounds, |index| {
            reflow_seconds(
                entrants[index].name(),
                &mut *filled(entrants[index], stream, seed, REFLOW_ROWS),
            )
        })?;
        print_times(stream, &times, 1e3);
    }
    Ok(())
}

pub fn frame(seed: u64, rounds: usize) -> Result<()> {
    let title = "Microseconds to read the character and style of every cell of a frame";
    read_frames(title, seed, rounds, Ours::read_cells, Alacritty::read_cells)?;
    let title = "The same, with the colours resolved through the palette";
    read_frames(title, seed, rounds, Ours::read_colours, Alacritty::read_colours)?;
    let title = "The same, with vt520 read by runs";
    read_frames(title, seed, rounds, Ours::read_runs, Alacritty::read_colours)?;
    refresh_frames(seed, rounds)
}

fn refresh_frames(seed: u64, rounds: usize) -> Result<()> {
    let title = "Microseconds to refresh a frame in which every row has changed, and to copy the same cells";
    heading(title, &["stream", "vt520", "alacritty", "ratio"]);
    // Writing a cell of each row leaves the rest of the stream's last screen to be copied.
    let touch: String = (1..=ROWS).map(|row| format!("\x1b[{row}H.")).collect();
    for name in FRAME_STREAMS {
        let stream = streams::generate(name, seed, 1 << 20);
        let (mut ours, mut theirs) =
            (Ours::new(SetUp::usual(HISTORY)), Alacritty::new(SetUp::usual(HISTORY)));
        feed(&mut ours, &stream.bytes, FEED);
        feed(&mut theirs, &stream.bytes, FEED);
        let (mut frame, mut copy) = (ours.frame(), Vec::new());
        let times = interleaved(2, rounds, |index| {
            let (mut time, mut cells) = (0.0, 0);
            for _ in 0..FRAMES {
                time += if index == 0 {
                    ours.feed(touch.as_bytes());
                    seconds(|| cells += ours.refresh(&mut frame))
                } else {
                    theirs.feed(touch.as_bytes());
                    seconds(|| cells += theirs.copy_cells(&mut copy))
                };
            }
            ensure!(cells == FRAMES * COLS * ROWS, "a frame had {} new cells", cells / FRAMES);
            Ok(time / FRAMES as f64)
        })?;
        print_times(name, &times, 1e6);
    }
    Ok(())
}

fn read_frames(
    title: &str,
    seed: u64,
    rounds: usize,
    read_ours: fn(&Ours) -> usize,
    read_theirs: fn(&Alacritty) -> usize,
) -> Result<()> {
    heading(title, &["stream", "vt520", "alacritty", "ratio"]);
    for name in FRAME_STREAMS {
        let stream = streams::generate(name, seed, 1 << 20);
        let (mut ours, mut theirs) =
            (Ours::new(SetUp::usual(HISTORY)), Alacritty::new(SetUp::usual(HISTORY)));
        feed(&mut ours, &stream.bytes, FEED);
        feed(&mut theirs, &stream.bytes, FEED);
        let times = interleaved(2, rounds, |index| {
            let read = |_| if index == 0 { read_ours(&ours) } else { read_theirs(&theirs) };
            let mut cells = 0;
            let time = seconds(|| cells = (0..FRAMES).map(read).sum());
            ensure!(cells == FRAMES * COLS * ROWS, "a frame had {} cells", cells / FRAMES);
            Ok(time / FRAMES as f64)
        })?;
        print_times(name, &times, 1e6);
    }
    Ok(())
}
