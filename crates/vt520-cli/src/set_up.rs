//! The options that set up the terminal, and making or restoring one by them.

use std::path::Path;

use clap::{Args, ValueEnum};
use vt520::{Config, HistoryLimit, Mode, Permission, PixelSize, Size, Terminal};

use crate::failure::Failure;
use crate::saved;
use crate::values::{self, Grant};

const DEFAULT_SIZE: Size = Size::new(80, 24);
/// With this much for pictures, the command still lives in 256 MiB of address space.
const PICTURE_QUOTA: usize = 64 << 20;

#[derive(Debug, Args)]
#[command(next_help_heading = "Terminal")]
pub struct TerminalArgs {
    /// The size at the start [default: 80x24, or a recording's own]
    #[arg(long, value_name = "COLSxROWS")]
    pub size: Option<Size>,
    /// The size of a cell in pixels, for --format png and for programs that ask [default: 10x16]
    #[arg(long, value_name = "WxH", value_parser = values::cell)]
    #[arg(allow_hyphen_values = true)]
    cell: Option<PixelSize>,
    /// Take sixel, kitty and iTerm2 pictures, which the png and html formats show
    #[arg(long)]
    pub pictures: bool,
    /// How many lines of history to keep [default: 10000]
    #[arg(long, value_name = "LINES", allow_negative_numbers = true)]
    scrollback: Option<usize>,
    /// xterm for today's programs, or dec for a VT520 and nothing more [default: xterm]
    #[arg(long, value_enum)]
    profile: Option<Profile>,
    /// How bytes stand for characters [default: utf8 for xterm, 8bit for dec]
    #[arg(long, value_enum, ignore_case = true)]
    pub encoding: Option<Encoding>,
    /// The sum that DECRQCRA reports [default: dec]
    #[arg(long, value_enum)]
    checksum: Option<Checksum>,
    /// Fix a mode for good, as in '?2004=set' or '4=reset'; may be repeated
    #[arg(long, value_name = "MODE=set|reset", value_parser = values::lock, value_delimiter = ',')]
    lock_mode: Vec<(Mode, bool)>,
    #[arg(long, value_name = "NAME,...", value_parser = values::grant, value_delimiter = ',')]
    #[arg(help = format!("Grant permissions: {}", values::grant_names()))]
    allow: Vec<Grant>,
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
        window.cell = self.cell.unwrap_or(window.cell);
        terminal.set_window(window);
        // With mode 2048 locked the terminal reports the new cell, but the host knew no other.
        let _ = terminal.take_replies();
        Ok(terminal)
    }

    /// The terminal that was saved in a file. An option that it does not agree with is an error.
    pub fn restore(&self, path: &Path) -> Result<Terminal, Failure> {
        // The width only says how many bytes `--scrollback` may take, so any screen must fit.
        let mut terminal = saved::restore(path, &self.config(Size::MAX, None))?;
        let had_size = |size: Size| {
            let mut fresh = terminal.clone();
            fresh.reset();
            size == fresh.size()
        };
        let is_locked_so =
            |&(mode, on): &(Mode, bool)| terminal.is_locked(mode) && terminal.mode(mode) == on;
        let agreements = [
            ("--size", self.size.is_none_or(|size| size == terminal.size() || had_size(size))),
            ("--cell", self.cell.is_none_or(|cell| cell == terminal.window().cell)),
            ("--profile", self.profile().is_none_or(|profile| profile == terminal.profile())),
            ("--encoding", self.encoding().is_none_or(|encoding| encoding == terminal.encoding())),
            ("--checksum", self.checksum().is_none_or(|checksum| checksum == terminal.checksum())),
            ("--lock-mode", self.lock_mode.iter().all(is_locked_so)),
        ];
        if let Some((option, _)) = agreements.into_iter().find(|(_, agrees)| !agrees) {
            return Err(Failure::usage(format_args!(
                "{option} differs from that of the snapshot {}",
                path.display()
            )));
        }
        terminal.set_history_limit(self.history_limit(terminal.size()));
        Ok(terminal)
    }

    fn profile(&self) -> Option<vt520::Profile> {
        self.profile.map(|profile| match profile {
            Profile::Xterm => vt520::Profile::Xterm,
            Profile::Dec => vt520::Profile::Dec,
        })
    }

    fn encoding(&self) -> Option<vt520::Encoding> {
        self.encoding.map(|encoding| match encoding {
            Encoding::Utf8 => vt520::Encoding::Utf8,
            Encoding::EightBit => vt520::Encoding::EightBit,
        })
    }

    fn checksum(&self) -> Option<vt520::Checksum> {
        self.checksum.map(|checksum| match checksum {
            Checksum::Dec => vt520::Checksum::Dec,
            Checksum::Plain => vt520::Checksum::Plain,
        })
    }

    /// Room for the lines of `--scrollback`, full of any script and with some colours. The core's
    /// own 64 MiB is the least.
    fn history_limit(&self, size: Size) -> HistoryLimit {
        self.scrollback.map_or(HistoryLimit::default(), |lines| {
            HistoryLimit::lines(lines).bytes(lines.saturating_mul(64 + 8 * size.cols).max(64 << 20))
        })
    }

    fn config(&self, size: Size, encoding: Option<vt520::Encoding>) -> Config {
        let mut config = Config::new(size.cols, size.rows)
            .profile(self.profile().unwrap_or_default())
            .checksum(self.checksum().unwrap_or_default())
            .kitty_notifications(true)
            .history(self.history_limit(size));
        if let Some(encoding) = self.encoding().or(encoding) {
            config = config.encoding(encoding);
        }
        if self.pictures {
            config = config.pictures(PICTURE_QUOTA).iterm2_pictures(true);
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
