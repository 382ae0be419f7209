//! A server that keeps a shell, and a client that can detach from it and attach again.
//!
//! ```sh
//! cargo run --example detach -- serve shell.sock &
//! cargo run --example detach -- attach shell.sock    # Ctrl+\ detaches
//! ```
//!
//! Each side has a terminal. The server's answers the shell. A client's starts as a snapshot of it,
//! and stays a copy because it gets the same bytes and resizes in the same order.

mod client;
mod message;
mod replica;
mod screen;
mod server;

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use vt520::{Config, Mode};
use vt520_pty::Command;

const USAGE: &str = "usage: detach serve SOCKET [COMMAND...]\n       detach attach SOCKET";

/// Runs the server or a client.
pub fn main() -> Result<ExitCode> {
    let mut args = env::args_os().skip(1);
    match (args.next(), args.next()) {
        (Some(verb), Some(path)) if verb == "serve" => server::run(Path::new(&path), command(args)),
        (Some(verb), Some(path)) if verb == "attach" && args.len() == 0 => {
            println!("[{}]", client::run(Path::new(&path))?);
            Ok(ExitCode::SUCCESS)
        }
        _ => {
            eprintln!("{USAGE}");
            Ok(ExitCode::from(2))
        }
    }
}

/// The configuration of each side's terminal.
fn config() -> Config {
    // With this mode the wheel sends cursor keys to a program such as `less`.
    Config::new(80, 24).mode(Mode::AlternateScroll, true)
}

/// The program and arguments in `words`, or the user's shell if there are none.
fn command(mut words: impl Iterator<Item = OsString>) -> Command {
    let program = words.next().or_else(|| env::var_os("SHELL"));
    Command::new(program.unwrap_or_else(|| "/bin/sh".into())).args(words)
}
