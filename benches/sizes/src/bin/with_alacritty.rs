//! Feeds its input to alacritty_terminal, and prints the screen.

use std::io::{self, Read};

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::index::Line;
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::Processor;

fn main() {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input).expect("reading the input");
    let mut terminal = Term::new(Config::default(), &TermSize::new(80, 24), VoidListener);
    let mut parser: Processor = Processor::new();
    parser.advance(&mut terminal, &input);
    for row in 0..24 {
        println!(
            "{}",
            terminal.grid()[Line(row)].into_iter().map(|cell| cell.c).collect::<String>()
        );
    }
}
