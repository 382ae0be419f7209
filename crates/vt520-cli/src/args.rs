//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};

use crate::recording;
use crate::set_up::TerminalArgs;
use crate::values;

/// A headless VT520 and xterm: bytes go in, and the final screen comes out.
#[derive(Debug, Parser)]
#[command(name = "vt520", version, args_override_self = true)]
pub enum Cli {
    /// Feed a recording to the terminal, and print the final screen
    Replay(ReplayArgs),
    /// Run a program on the terminal, print the final screen, and exit with the program's code
    Run(RunArgs),
}

#[derive(Debug, Args)]
pub struct ReplayArgs {
    /// The recording, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    /// What kind of recording it is; all but raw may be in gzip or zstd
    #[arg(long, value_name = "KIND", value_enum, default_value = "auto")]
    pub input: Kind,
    /// Stop at this time of an asciicast or a ttyrec
    #[arg(long, value_name = "SECONDS", value_parser = values::moment, allow_negative_numbers = true)]
    pub until: Option<Duration>,
    /// Start from the terminal that --save wrote; permissions and limits are still those given here
    #[arg(long, value_name = "FILE")]
    pub restore: Option<PathBuf>,
    /// Put a carriage return before each line feed, as a tty does
    #[arg(long)]
    pub crlf: bool,
    /// The size of each feed; above 16 MiB it is 16 MiB
    #[arg(long, value_name = "BYTES", default_value = "65536", value_parser = values::chunk)]
    pub chunk: usize,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub terminal: TerminalArgs,
}

#[derive(Debug, Args)]
#[command(override_usage = "vt520 run [OPTIONS] -- <COMMAND>...")]
#[command(after_help = include_str!("script/help.txt"))]
pub struct RunArgs {
    /// Type, press keys and wait as this file says, or - for standard input
    #[arg(long, value_name = "FILE")]
    pub script: Option<PathBuf>,
    /// Stop the program after this long, print the screen, and exit with 124
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds, allow_negative_numbers = true)]
    pub timeout: Option<Duration>,
    /// Save the program's output, for `vt520 replay`
    #[arg(long, value_name = "FILE")]
    pub record: Option<PathBuf>,
    /// raw has only the bytes; asciicast also keeps the size, the times and the resizes
    #[arg(long, value_name = "FORMAT", value_enum, default_value = "raw", requires = "record")]
    pub record_format: RecordFormat,
    /// The folder of the script's snapshots [default: snapshots/NAME beside a script NAME.txt]
    #[arg(long, value_name = "DIR", requires = "script")]
    pub snapshots: Option<PathBuf>,
    /// Save the script's snapshots, in place of comparing them
    #[arg(long, requires = "script")]
    pub update_snapshots: bool,
    /// Set a variable in the program's environment; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    #[arg(value_parser = OsStringValueParser::new().try_map(values::variable))]
    pub env: Vec<(OsString, OsString)>,
    /// Start the program in this directory
    #[arg(long, value_name = "DIR")]
    pub cwd: Option<PathBuf>,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    pub command: Vec<OsString>,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub terminal: TerminalArgs,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Output")]
pub struct OutputArgs {
    /// How to print the screen
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
    /// Print the history above the screen; JSON always has it
    #[arg(long)]
    pub history: bool,
    /// Save the whole terminal at the end, for `vt520 replay --restore`
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Kind {
    Auto,
    Raw,
    Typescript,
    Asciicast,
    Ttyrec,
}

impl Kind {
    pub fn kind(self) -> Option<recording::Kind> {
        match self {
            Self::Auto => None,
            Self::Raw => Some(recording::Kind::Raw),
            Self::Typescript => Some(recording::Kind::Typescript),
            Self::Asciicast => Some(recording::Kind::Asciicast),
            Self::Ttyrec => Some(recording::Kind::Ttyrec),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Ansi,
    Html,
    Json,
    Png,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum RecordFormat {
    Raw,
    Asciicast,
}
