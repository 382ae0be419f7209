//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};
use vt520::{Config, HistoryLimit, Mode, Permission, PixelSize, Size, Terminal};

use crate::failure::Failure;
use crate::recording;
use crate::values::{self, Grant};

const DEFAULT_SIZE: Size = Size::new(80, 24);
/// With this much for pictures, the command still lives in 256 MiB of address space.
const PICTURE_QUOTA: usize = 64 << 20;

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
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Terminal")]
pub struct TerminalArgs {
    /// The size at the start [default: 80x24, or a recording's own]
    #[arg(long, value_name = "COLSxROWS")]
    pub size: Option<Size>,
    /// The size of a cell in pixels, for --format png and for programs that ask
    #[arg(long, value_name = "WxH", default_value = "10x16", value_parser = values::cell)]
    #[arg(allow_hyphen_values = true)]
    cell: PixelSize,
    /// Take sixel and kitty pictures, which the png and html formats show
    #[arg(long)]
    pictures: bool,
    /// How many lines of history to keep [default: 10000]
    #[arg(long, value_name = "LINES", allow_negative_numbers = true)]
    scrollback: Option<usize>,
    /// xterm for today's programs, or dec for a VT520 and nothing more
    #[arg(long, value_enum, default_value = "xterm")]
    profile: Profile,
    /// How bytes stand for characters [default: utf8 for xterm, 8bit for dec]
    #[arg(long, value_enum, ignore_case = true)]
    pub encoding: Option<Encoding>,
    /// The sum that DECRQCRA reports
    #[arg(long, value_enum, default_value = "dec")]
    checksum: Checksum,
    /// Fix a mode for good, as in '?2004=set' or '4=reset'; may be repeated
    #[arg(long, value_name = "MODE=set|reset", value_parser = values::lock, value_delimiter = ',')]
    lock_mode: Vec<(Mode, bool)>,
    #[arg(long, value_name = "NAME,...", value_parser = values::grant, value_delimiter = ',')]
    #[arg(help = format!("Grant permissions: {}", values::grant_names()))]
    allow: Vec<Grant>,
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

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Profile {
    Xterm,
    Dec,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Encoding {
    #[value(alias = "utf-8")]
    Utf8,
    #[value(name = "8bit", alias = "8-bit")]
    EightBit,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Checksum {
    Dec,
    Plain,
}

impl TerminalArgs {
    /// A new terminal. A recording may have a size and an encoding, but the options win.
    pub fn open(
        &self,
        size: Option<Size>,
        encoding: Option<vt520::Encoding>,
    ) -> Result<Terminal, Failure> {
        let size = self.size.or(size).unwrap_or(DEFAULT_SIZE);
        let config = self.config(size, encoding);
        let mut terminal = Terminal::new(config).map_err(Failure::usage)?;
        let mut window = terminal.window();
        window.cell = self.cell;
        terminal.set_window(window);
        // With mode 2048 locked the terminal reports the new cell, but the host knew no other.
        let _ = terminal.take_replies();
        Ok(terminal)
    }

    fn config(&self, size: Size, encoding: Option<vt520::Encoding>) -> Config {
        let mut config = Config::new(size.cols, size.rows)
            .profile(match self.profile {
                Profile::Xterm => vt520::Profile::Xterm,
                Profile::Dec => vt520::Profile::Dec,
            })
            .checksum(match self.checksum {
                Checksum::Dec => vt520::Checksum::Dec,
                Checksum::Plain => vt520::Checksum::Plain,
            });
        let chosen = self.encoding.map(|encoding| match encoding {
            Encoding::Utf8 => vt520::Encoding::Utf8,
            Encoding::EightBit => vt520::Encoding::EightBit,
        });
        if let Some(encoding) = chosen.or(encoding) {
            config = config.encoding(encoding);
        }
        if let Some(lines) = self.scrollback {
            config = config.history(history_limit(lines, size.cols));
        }
        if self.pictures {
            config = config.pictures(PICTURE_QUOTA);
        }
        for &(mode, on) in &self.lock_mode {
            config = config.lock_mode(mode, on);
        }
        Permission::all().filter(|&one| self.allows(one)).fold(config, Config::allow)
    }

    fn allows(&self, permission: Permission) -> bool {
        self.allow.contains(&Grant::All) || self.allow.contains(&Grant::One(permission))
    }
}

/// Room for `lines` full rows of any script, with some colours. The core's own 64 MiB is the least.
fn history_limit(lines: usize, cols: usize) -> HistoryLimit {
    let bytes = lines.saturating_mul(64 + 8 * cols);
    HistoryLimit::lines(lines).bytes(bytes.max(64 << 20))
}
