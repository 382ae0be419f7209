//! `vt520 replay`.

use std::fs::File;
use std::io::{self, Read};

use crate::args::ReplayArgs;
use crate::desktop::Desktop;
use crate::failure::Failure;
use crate::output;
use crate::replies::Replies;

pub fn replay(args: &ReplayArgs) -> Result<(), Failure> {
    let unreadable = |error| Failure::io(format_args!("read {}", args.file.display()), &error);
    let mut input: Box<dyn Read> = match args.file.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(File::open(&args.file).map_err(unreadable)?),
    };
    let mut terminal = args.terminal.open()?;
    let (mut desktop, mut replies) = (Desktop::default(), Replies::default());
    let (mut chunk, size) = (Vec::new(), args.chunk.min(16 << 20) as u64);
    while input.by_ref().take(size).read_to_end(&mut chunk).map_err(unreadable)? > 0 {
        terminal.feed(&chunk);
        desktop.serve(&mut terminal);
        replies.push(&terminal.take_replies());
        chunk.clear();
    }
    output::print(&terminal, &replies, &args.output).map(drop)
}
