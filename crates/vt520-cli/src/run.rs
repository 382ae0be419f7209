//! `vt520 run`.

use std::fs::File;
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::time::Instant;

use vt520_pty::{Command, Pumped, Session};

use crate::args::RunArgs;
use crate::desktop::Desktop;
use crate::failure::Failure;
use crate::output;
use crate::replies::Replies;
use crate::values::FOR_EVER;

pub fn run(args: &RunArgs) -> Result<u8, Failure> {
    let unwritable = |error| Failure::io("write the recording", &error);
    let mut record = args.record.as_ref().map(File::create).transpose().map_err(unwritable)?;
    let command = Command::new(&args.command[0]).args(&args.command[1..]);
    let mut session = Session::spawn(args.terminal.open()?, command)
        .map_err(|error| Failure::cannot_start(args.command[0].display(), &error))?;
    let deadline = Instant::now() + args.timeout.unwrap_or(FOR_EVER);
    let mut desktop = Desktop::default();
    let outcome = loop {
        let Some(left) = deadline.checked_duration_since(Instant::now()) else {
            break Err(Failure::timeout("timed out"));
        };
        match session.pump(left).map_err(Failure::new)? {
            Pumped::Ended(status) => {
                break Ok(status.code().unwrap_or(128 + status.signal().unwrap_or(0)) as u8);
            }
            Pumped::Output(bytes) => {
                record
                    .iter_mut()
                    .try_for_each(|file| file.write_all(&bytes))
                    .map_err(unwritable)?;
            }
            _ => {}
        }
        desktop.serve(session.terminal_mut());
    };
    output::print(session.terminal(), &Replies::default(), &args.output)?;
    outcome
}
