//! What `through_c.c` does, through the Rust API. It is a target of `vt520-c`, so that both are
//! built on the very same core.

use std::hint::black_box;
use std::io::{self, Read};
use std::time::Instant;

use vt520::{Config, Frame, Row, Run, Terminal};

const READ_BYTES: u64 = 64 << 10;
const FRAME_BYTES: u64 = 16 << 10;

struct Pane {
    term: Terminal,
    frame: Frame,
    sum: u64,
}

fn drain(pane: &mut Pane) {
    while pane.term.poll_event().is_some() {
        pane.sum += 1;
    }
    pane.sum += pane.term.take_replies().len() as u64;
}

/// The bits that `vt520.h` gives the attributes.
fn attributes(run: Run<'_>) -> u32 {
    let style = run.style();
    u32::from(style.is_bold())
        | u32::from(style.is_faint()) << 1
        | u32::from(style.is_italic()) << 2
        | u32::from(style.is_blinking()) << 3
        | u32::from(style.is_reverse()) << 4
        | u32::from(style.is_invisible()) << 5
        | u32::from(style.is_strikethrough()) << 6
        | u32::from(style.is_overline()) << 7
        | u32::from(style.is_protected()) << 8
        | u32::from(run.is_selected()) << 9
}

/// Reads what it takes to draw a row: each run's look, and each cell's text and width.
fn read_row(row: &Row<'_>) -> u64 {
    let mut sum = 0;
    for run in row.runs() {
        let colors = run.colors();
        let look = [
            run.cols().len() as u32,
            colors.foreground.to_hex(),
            colors.background.to_hex(),
            colors.underline.to_hex(),
            attributes(run),
            run.style().underline().map_or(0, |shape| shape as u32),
            run.link().is_some().into(),
        ];
        sum += u64::from(look.iter().sum::<u32>());
    }
    for cell in row.cells() {
        sum += u64::from(cell.character()) + cell.width() as u64;
        sum += match cell.cluster() {
            Some(cluster) => cluster.len() as u64,
            None => (cell.is_placeholder() || cell.soft_glyph().is_some()).into(),
        };
    }
    sum
}

fn timed_feed(pane: &mut Pane, bytes: &[u8]) {
    pane.term.feed(bytes);
    drain(pane);
}

fn timed_live(pane: &mut Pane, mut bytes: &[u8]) {
    while !bytes.is_empty() {
        bytes = &bytes[pane.term.feed_until_stop(bytes).taken..];
        drain(pane);
    }
    let damage = pane.term.refresh_frame(&mut pane.frame);
    let viewport = pane.frame.viewport();
    for row in damage.rows().iter().filter_map(|&index| viewport.row(index)) {
        pane.sum += read_row(&row);
    }
}

fn timed_frame(pane: &mut Pane, _: &[u8]) {
    pane.term.refresh_frame(&mut pane.frame);
    for row in pane.frame.viewport().rows() {
        pane.sum += read_row(&row);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let name = std::env::args().nth(1).unwrap_or_default();
    let job = match name.as_str() {
        "feed" => timed_feed,
        "live" => timed_live,
        "frame" => timed_frame,
        _ => {
            println!("This is one half of a benchmark: run benches/c/run.");
            return Ok(());
        }
    };
    let mut term = Terminal::new(Config::new(120, 40).pictures(64 << 20))?;
    let mut pane = Pane { frame: term.frame(), term, sum: 0 };

    let piece = if name == "frame" { FRAME_BYTES } else { READ_BYTES };
    let mut bytes = Vec::with_capacity(piece as usize);
    while io::stdin().take(piece).read_to_end(&mut bytes)? > 0 {
        if name == "frame" {
            pane.term.feed(&bytes);
        }
        let start = Instant::now();
        black_box(job)(&mut pane, &bytes);
        print!("{} ", start.elapsed().as_nanos());
        bytes.clear();
    }
    let place = pane.term.lines().end + pane.term.cursor_position().col as u64;
    println!("{}", pane.sum + place);
    Ok(())
}
