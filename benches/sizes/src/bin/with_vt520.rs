//! Feeds its input to vt520, and prints the screen.

use std::io::{self, Read};

use vt520::{Config, Terminal};

fn main() {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input).expect("reading the input");
    let mut terminal = Terminal::new(Config::new(80, 24)).expect("a valid size");
    terminal.feed(&input);
    for row in terminal.viewport().rows() {
        println!("{}", row.text());
    }
}
