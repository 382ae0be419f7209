//! The `vt520` command: it replays a recording or runs a program, and prints the final screen.

mod appearance;
mod args;
mod desktop;
mod encoding_hint;
mod failure;
mod input;
mod output;
mod recording;
mod replay;
mod replies;
mod run;
mod saved;
mod script;
mod set_up;
mod values;

use std::process::ExitCode;

use clap::Parser;
use clap::error::ErrorKind;

use args::Cli;
use failure::Failure;

fn main() -> ExitCode {
    let outcome = match Cli::try_parse() {
        Ok(Cli::Replay(args)) => replay::replay(&args).map(|()| 0),
        Ok(Cli::Run(args)) => run::run(&args),
        Err(help) if is_help(&help) => help.exit(),
        Err(error) => Err(Failure::from(error)),
    };
    ExitCode::from(outcome.unwrap_or_else(Failure::report))
}

fn is_help(error: &clap::Error) -> bool {
    !error.use_stderr() || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
}
