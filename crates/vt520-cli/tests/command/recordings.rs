//! Sessions of the real vim, less and tmux. `recordings/expect.sh` took the expected screens from
//! tmux, and checked their text against xterm's.

use std::fs;

use serde_json::json;
use vt520::{Config, Style, Terminal};

use crate::support::replay_json;

const COLS: usize = 120;
const ROWS: usize = 40;

fn terminal(bytes: &[u8]) -> Terminal {
    let mut terminal = Terminal::new(Config::new(COLS, ROWS)).unwrap();
    terminal.feed(bytes);
    terminal
}

/// The column and style of each character in a row. tmux does not save the colour of all blanks.
fn styles(terminal: &Terminal, row: usize) -> Vec<(usize, Style)> {
    let row = terminal.viewport().row(row).unwrap();
    let characters = row.cells().filter(|cell| cell.character() != ' ');
    characters.map(|cell| (cell.col(), cell.style())).collect()
}

fn without_sgr(line: &str) -> String {
    let mut pieces = line.split('\x1b');
    let first = pieces.next().into_iter();
    let text: String = first.chain(pieces.map(|piece| piece.split_once('m').unwrap().1)).collect();
    text.trim_end().into()
}

fn check(name: &str) {
    let recording = fs::read(format!("tests/recordings/{name}.vt")).unwrap();
    let screens = fs::read_to_string(format!("tests/recordings/{name}.screens")).unwrap();
    let lines: Vec<_> = screens.lines().collect();
    assert_eq!(lines.len(), 4 * (1 + ROWS));
    for screen in lines.chunks(1 + ROWS) {
        let (heading, rows) = screen.split_first().unwrap();
        let numbers: Vec<usize> = heading.split(' ').filter_map(|word| word.parse().ok()).collect();
        let [length, row, col] = numbers[..] else { panic!("{heading}") };

        let json = replay_json(&format!("--size {COLS}x{ROWS}"), &recording[..length]);
        let text: Vec<_> = rows.iter().map(|row| without_sgr(row)).collect();
        assert_eq!(json["lines"], json!(text), "{heading}");
        // With a wrap pending, tmux counts one column more.
        assert_eq!(json["cursor"], json!({ "row": row, "col": col.min(COLS) }), "{heading}");

        let (ours, theirs) =
            (terminal(&recording[..length]), terminal(rows.join("\r\n").as_bytes()));
        for row in 0..ROWS {
            assert_eq!(styles(&ours, row), styles(&theirs, row), "{heading}: row {}", row + 1);
        }
    }
}

#[test]
fn vim() {
    check("vim");
}

#[test]
fn less() {
    check("less");
}

#[test]
fn tmux() {
    check("tmux");
}
