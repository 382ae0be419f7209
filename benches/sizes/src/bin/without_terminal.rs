//! Prints its input. That is what the other programs do besides using a terminal.

use std::io::{self, Read};

fn main() {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input).expect("reading the input");
    println!("{}", String::from_utf8_lossy(&input));
}
