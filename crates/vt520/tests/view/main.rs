//! What a frontend reads, and what the embedder can change.

mod anchors;
mod colors;
mod commands;
mod damage;
mod erasing;
mod excerpts;
mod export;
mod export_state;
mod frames;
mod history;
mod line_floods;
mod links;
mod memory;
mod other_widths;
mod preferences;
mod prompts;
mod resize;
mod rows;
mod scrolling;
mod search;
mod search_long_lines;
mod selection;
mod selection_ends;
mod stops;
mod text;
mod urls;
mod wraps;

use vt520::{Config, Point, Terminal};

fn fed(cols: usize, rows: usize, input: &str) -> Terminal {
    fed_with(Config::new(cols, rows), input)
}

fn fed_with(config: Config, input: &str) -> Terminal {
    let mut term = Terminal::new(config).unwrap();
    term.feed(input.as_bytes());
    term
}

fn screen(term: &Terminal) -> Vec<String> {
    term.viewport().rows().map(|row| row.text()).collect()
}

fn history(term: &Terminal) -> Vec<String> {
    term.history().map(|row| row.text()).collect()
}

fn cursor(term: &Terminal) -> (usize, usize) {
    (term.cursor_position().row, term.cursor_position().col)
}

fn at(line: u64, col: usize) -> Point {
    Point { line, col }
}
