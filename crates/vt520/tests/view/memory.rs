//! What the terminal allocates.

use allocation_counter::measure;
use vt520::{Config, HistoryLimit, Row, Terminal};

use crate::{fed, fed_with};

/// Runs `make`, and gives the bytes that what it made holds on to.
fn held(make: impl FnOnce() -> Terminal) -> usize {
    let mut kept = None;
    measure(|| kept = Some(make())).bytes_current as usize + size_of::<Terminal>()
}

#[test]
fn an_80x24_terminal_takes_at_most_64_kib_new_or_full_of_colour() {
    assert!(held(|| fed(80, 24, "")) <= 64 << 10);
    let full = "\x1b[31mred \x1b[32mgreen ".repeat(8 * 24);
    assert!(held(|| fed(80, 24, &full)) <= 64 << 10);
}

#[test]
fn a_row_of_history_takes_little_more_than_its_text() {
    let line = "x".repeat(70) + "\r\n";
    let (input, coloured) =
        (line.repeat(30_000), format!("\x1b[31mred\x1b[m \x1b[1mbold\x1b[m {line}").repeat(30_000));
    assert!(held(|| fed(120, 40, &input)) <= 160 * 10_000);
    assert!(held(|| fed(120, 40, &coloured)) <= 200 * 10_000);
}

#[cfg(feature = "compression")]
#[test]
fn compacting_a_log_frees_most_of_its_memory_and_keeps_every_row() {
    let line = |number: usize| format!("   Compiling crate-{number} v0.{}.0", number % 40);
    let log: String =
        (0..9000).map(|number| format!("\x1b[32m{}\x1b[m\r\n", line(number))).collect();
    let compacted = || {
        let mut term = fed(120, 2, &log);
        while term.compact() {}
        term
    };
    assert!(held(compacted) < held(|| fed(120, 2, &log)) / 3);
    let term = compacted();
    assert!(term.history().map(|row| row.text()).eq((0..8999).map(line)));
    assert!(term.history().rev().map(|row| row.text()).eq((0..8999).rev().map(line)));
}

#[test]
fn compacting_goes_in_steps_and_then_has_nothing_to_do() {
    let mut term = fed(120, 2, &format!("{:100}\r\n", "x").repeat(9000));
    // 900,000 bytes of text are at least 27 blocks of 32 KiB.
    assert!((0..25).all(|_| term.compact()));
    assert!((0..25).any(|_| !term.compact()));
    assert_eq!(measure(|| assert!(!term.compact())).count_total, 0);
}

fn log_line(number: usize) -> String {
    format!("   Compiling crate-{number} v0.{}.0 (/home/someone/a/long/path)", number % 40)
}

/// A terminal of 80 columns with 100,000 lines of history, and room for them at any width.
fn with_long_log() -> Terminal {
    let log: String = (0..100_001).map(|number| log_line(number) + "\r\n").collect();
    fed_with(Config::new(80, 2).history(HistoryLimit::lines(1_000_000)), &log)
}

#[test]
fn a_resize_frees_the_old_history_as_the_new_one_grows() {
    for cols in [40, 120] {
        let mut term = with_long_log();
        let resize = measure(|| term.resize(cols, 2).unwrap());
        // The history takes over 6 MB. More rows need more room, and besides that a few blocks do.
        assert!(resize.bytes_max as i64 <= resize.bytes_current.max(0) + (1 << 20), "{resize:?}");
    }
}

#[cfg(feature = "compression")]
#[test]
fn a_resize_leaves_a_compacted_history_compact() {
    let mut term = with_long_log();
    while term.compact() {}
    let compact = held(|| term.clone()) as u64;
    assert!(compact < 2 << 20);
    for cols in [40, 120, 80] {
        assert!(measure(|| term.resize(cols, 2).unwrap()).bytes_max < 1 << 20);
        assert!((held(|| term.clone()) as u64) < compact * 3 / 2);
        assert!(!term.compact());
    }
    assert!(term.history().map(|row| row.text()).eq((0..100_000).map(log_line)));
}

#[test]
fn steady_feeding_allocates_nothing() {
    let frame = "\x1b[?2027h\x1b[?25l\x1b[1;31mtext\x1b[38;2;1;2;3m 世界 e\u{301} 👨\u{200d}👩\x1b[m\x1b[K\r\n\
        \x1b7\x1b[2;9r\x1b[2H\x1bM\x1b[r\x1b8\x1b(0q\x1b(B\x1b[2@\x1b[?25h\r\n";
    let input = frame.repeat(20_000);
    let mut term = Terminal::new(Config::new(120, 40)).unwrap();
    let mut feed = || input.as_bytes().chunks(61).for_each(|chunk| term.feed(chunk));
    feed();
    assert_eq!(measure(feed).count_total, 0);
}

#[test]
fn reading_the_screen_allocates_nothing() {
    let term = fed(80, 24, &"\x1b[31mred \x1b[m世 e\u{301} ".repeat(500));
    let mut cols = 0;
    let read = || {
        for row in term.viewport().rows() {
            cols += row.runs().flat_map(|run| run.cells()).map(|cell| cell.width()).sum::<usize>();
        }
    };
    assert_eq!((measure(read).count_total, cols), (0, 80 * 24));
}

#[test]
fn copies_of_cells_of_one_character_allocate_nothing() {
    let term = fed(80, 24, &"\x1b]8;;http://x\x07\x1b[31mred \x1b[m世 ".repeat(500));
    let mut cols = 0;
    let cells = term.viewport().rows().flat_map(Row::into_cells);
    let read = || cols = cells.map(|cell| cell.width()).sum();
    assert_eq!((measure(read).count_total, cols), (0, 80 * 24));
}
