//! What to start, and in which surroundings.

use std::fs;
use std::io::ErrorKind;

use vt520::Terminal;
use vt520_pty::Command;

use crate::args::RunArgs;
use crate::failure::Failure;

pub fn command(args: &RunArgs, terminal: &Terminal) -> Result<Command, Failure> {
    check_pixels(terminal)?;
    let (name, arguments) = args.command.split_first().expect("clap requires a command");
    let mut command = Command::new(name).args(arguments);
    if let Some(given) = &args.cwd {
        // Starting the program would fail too, but as if it were the program that is missing.
        let directory = fs::canonicalize(given)
            .and_then(
                |path| if path.is_dir() { Ok(path) } else { Err(ErrorKind::NotADirectory.into()) },
            )
            .map_err(|error| Failure::io(format_args!("enter {}", given.display()), &error))?;
        command = command.env("PWD", &directory).current_dir(directory);
    }
    Ok(args.env.iter().fold(command, |command, (name, value)| command.env(name, value)))
}

/// A PTY keeps its size in 16 bits, so the program would be told a wrong one.
fn check_pixels(terminal: &Terminal) -> Result<(), Failure> {
    let (size, cell) = (terminal.page_size(), terminal.window().cell);
    let longest = (size.cols * cell.width as usize).max(size.rows * cell.height as usize);
    if longest > usize::from(u16::MAX) {
        return Err(Failure::usage(
            "a PTY has at most 65535 pixels each way; use a smaller --cell or --size",
        ));
    }
    Ok(())
}
