//! Finds text in the history, follows it through a resize, selects it and exports the screen.
//!
//! `cargo run -p vt520 --example search`

use std::error::Error;

use vt520::{Config, Extent, Search, SelectionKind, Terminal};

fn main() -> Result<(), Box<dyn Error>> {
    let mut term = Terminal::new(Config::new(24, 3))?;
    term.feed(b"$ make\r\nparser.c:12:5: fatal \x1b[31merror\x1b[m: no such file\r\n");
    term.feed(b"make: stopped\r\n$ ls\r\nMakefile parser.c\r\n$ ");

    // The match is in the history, and is broken over two rows.
    let found = term.search(Search::new("ERROR").ignore_case(true)).next().ok_or("no match")?;
    println!("found from {:?} to {:?}", found.start, found.end);
    let anchor = term.anchor(found.start);
    term.select_range(found);
    println!("the match: {}", term.selected_text().unwrap_or_default());

    term.resize(12, 3)?;
    let moved = term.locate(anchor)?;
    term.release_anchor(anchor);
    println!("after a resize it is at {moved:?}");
    term.select(SelectionKind::Line, moved);
    println!("its line: {}", term.selected_text().unwrap_or_default());

    // The escape sequences rebuild the terminal in another.
    let mut copy = Terminal::new(Config::new(12, 3))?;
    copy.feed(&term.export_ansi(Extent::WithHistory));
    print!("\nA copy, as text:\n{}", copy.export_text(Extent::WithHistory));
    print!("\nIts screen, as HTML:\n{}", copy.export_html(Extent::Screen));
    Ok(())
}
