//! Feeds a terminal, and prints the three things that come out: replies, events and a screen.
//!
//! `cargo run -p vt520 --example minimal`

use vt520::{Config, Error, Terminal};

fn main() -> Result<(), Error> {
    let mut term = Terminal::new(Config::new(30, 3))?;
    // A title, some text, a correction of that text, and a query for the cursor's position.
    term.feed(b"\x1b]2;greeting\x07Hello, \x1b[1;32mwide\x1b[m\r\nwurld\x1b[4Do\x1b[6n");

    println!("reply: {}", term.take_replies().escape_ascii());
    while let Some(event) = term.poll_event() {
        println!("event: {event:?}");
    }
    for row in term.viewport().rows() {
        println!("|{row:30}|");
    }
    Ok(())
}
