//! Printing the screen.

mod json;
pub mod screenshot;

use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};

use vt520::{Extent, Terminal};

use crate::args::{Format, OutputArgs};
use crate::failure::Failure;
use crate::replies::Replies;
use crate::saved;
pub use json::shape_name;

/// The control that cancels a sequence.
const CAN: u8 = 0x18;

/// What the JSON output tells besides the state of the terminal.
#[derive(Clone, Copy)]
pub struct Extras<'a> {
    pub replies: &'a Replies,
    /// The program's, if there is one and it has ended.
    pub exit_code: Option<u8>,
}

/// Whether anyone still reads standard output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reader {
    Present,
    Gone,
}

/// Refuses what could not be printed, before any work is done.
pub fn check(args: &OutputArgs) -> Result<(), Failure> {
    match args.format {
        Format::Png if args.history => {
            Err(Failure::usage("--format png shows only the screen, so it takes no --history"))
        }
        Format::Png if io::stdout().is_terminal() => {
            Err(Failure::usage("a PNG would garble your terminal; add > FILE.png to the command"))
        }
        _ => Ok(()),
    }
}

/// `--save`.
pub fn save(terminal: &Terminal, args: &OutputArgs) -> Result<(), Failure> {
    args.save.iter().try_for_each(|path| saved::save(terminal, path))
}

pub fn print(
    terminal: &mut Terminal,
    extras: Extras<'_>,
    args: &OutputArgs,
) -> Result<Reader, Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    let extent = if args.history { Extent::WithHistory } else { Extent::Screen };
    let written = match args.format {
        Format::Text => out.write_all(terminal.export_text(extent).as_bytes()),
        Format::Ansi => {
            let mut bytes = terminal.export_ansi(extent);
            // They may end in a sequence that the recording left open, which must not swallow the
            // user's prompt.
            bytes.extend(io::stdout().is_terminal().then_some(CAN));
            out.write_all(&bytes)
        }
        Format::Html => out.write_all(terminal.export_html(extent).as_bytes()),
        Format::Json => json::write(&mut out, terminal, extras),
        Format::Png => out.write_all(&screenshot::take(terminal)?),
    };
    match written.and_then(|()| out.flush()) {
        Ok(()) => Ok(Reader::Present),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(Reader::Gone),
        Err(error) => Err(Failure::io("print the screen", &error)),
    }
}
