//! Timing, checking and printing, for all sections.

use std::fmt::Display;
use std::iter;
use std::time::Instant;

use anyhow::{Result, ensure};

use crate::contestants::Contestant;

pub const HISTORY: usize = 10_000;
pub const FEED: usize = 64 << 10;

pub fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The median time of each of `count` contestants. They take turns, so that noise hits all alike.
pub fn interleaved(
    count: usize,
    rounds: usize,
    mut time: impl FnMut(usize) -> Result<f64>,
) -> Result<Vec<f64>> {
    let mut times = vec![Vec::new(); count];
    for round in 0..rounds {
        for index in (0..count).map(|turn| (turn + round) % count) {
            times[index].push(time(index)?);
        }
    }
    Ok(times.into_iter().map(median).collect())
}

pub fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

pub fn feed(contestant: &mut dyn Contestant, bytes: &[u8], chunk: usize) {
    feeds(bytes, chunk).for_each(|piece| contestant.feed(piece));
}

/// Pieces of up to `chunk` bytes. They end between characters, because the peers built on vte lose
/// a byte after a split one, and avt takes only text.
pub fn feeds(mut bytes: &[u8], chunk: usize) -> impl Iterator<Item = &[u8]> {
    iter::from_fn(move || {
        // A character may go on after a byte that starts one, even where the UTF-8 is broken.
        let is_between = |&end: &usize| {
            bytes.get(end).is_none_or(|next| next.leading_ones() != 1 && bytes[end - 1] < 0xc0)
        };
        let longest = chunk.min(bytes.len());
        let end = (1..=longest).rfind(is_between).unwrap_or(longest);
        bytes.split_off(..end).filter(|piece| !piece.is_empty())
    })
}

/// Checks that a contestant's screen is the `expected` one.
///
/// Terminals disagree on the widths of emoji sequences, and so on where such lines wrap. On a
/// screen that has them, the last 400 ASCII letters must agree. Any other must agree row for row.
pub fn check_screen(who: &str, screen: &[String], expected: &[String]) -> Result<()> {
    let has_emoji = expected.iter().any(|row| row.contains(|one| one >= '\u{1f000}'));
    let essence = |rows: &[String]| -> String {
        if has_emoji {
            rows.concat().chars().rev().filter(char::is_ascii_alphabetic).take(400).collect()
        } else {
            rows.iter().map(|row| row.replace('\t', " ").trim_end().to_owned() + "\n").collect()
        }
    };
    let (screen, expected) = (essence(screen), essence(expected));
    ensure!(screen == expected, "{who} shows\n{screen}\nin place of\n{expected}");
    Ok(())
}

/// Starts a table in Markdown.
pub fn heading(title: &str, columns: &[&str]) {
    println!("\n{title}\n");
    row(columns[0], &columns[1..]);
    row("---", columns[1..].iter().map(|_| "---:"));
}

pub fn row(label: &str, cells: impl IntoIterator<Item = impl Display>) {
    let cells: String = cells.into_iter().map(|cell| format!(" {cell:>9} |")).collect();
    println!("| {label:20} |{cells}");
}

/// Our time, the peers' times, and the ratio of the best of those to ours.
pub fn print_times(label: &str, times: &[f64], unit: f64) {
    let best_peer = times[1..].iter().copied().fold(f64::INFINITY, f64::min);
    let cells = times.iter().map(|time| format!("{:.1}", time * unit));
    row(label, cells.chain([format!("{:.2}", best_peer / times[0])]));
}
