//! `vt520 replay`: playing a recording on the terminal.

mod hints;
mod player;

use std::mem;

use crate::args::ReplayArgs;
use crate::failure::{Failure, tell};
use crate::input;
use crate::output::{self, Extras, Reader};
use crate::recording::{Given, Recording};
use crate::set_up::Encoding;
use player::Player;

pub fn replay(args: &ReplayArgs) -> Result<(), Failure> {
    output::check(&args.output)?;
    let name = input::name(&args.file);
    let unreadable = |error| Failure::io(format_args!("read {name}"), &error);
    let given = Given {
        kind: args.input.kind(),
        has_size: args.terminal.size.is_some() || args.restore.is_some(),
        is_eight_bit: args.terminal.encoding == Some(Encoding::EightBit),
    };
    let recording = input::open(&args.file).and_then(|input| Recording::open(input, given));
    let recording = recording.map_err(unreadable)?;
    if args.until.is_some() && !recording.is_timed() {
        return Err(Failure::usage(format!(
            "--until needs a recording with times, such as an asciicast or a ttyrec; {name} has none"
        )));
    }
    let mut player = Player::new(args, recording.size, recording.encoding)?;
    if let Some(note) = recording.play(args.until, &mut player).map_err(unreadable)? {
        player.note(&note);
    }
    let mut played = player.finish();
    output::save(&played.terminal, &args.output)?;
    let extras = Extras { replies: &played.replies, exit_code: None };
    if output::print(&mut played.terminal, extras, &args.output)? == Reader::Present {
        played.notes.iter().for_each(|note| tell(note));
    }
    // The process is about to end, which frees the history faster than dropping it would.
    mem::forget(played);
    Ok(())
}
