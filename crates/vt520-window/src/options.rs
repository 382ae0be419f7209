//! The command line.

use std::ffi::OsString;

use clap::Parser;
use vt520::{Config, Encoding, Mode, Permission, Profile, Size};
use vt520_pty::Command;

use crate::theme;

/// The font sizes that can be asked for, or zoomed to.
pub const FONT_SIZES: std::ops::RangeInclusive<i64> = 4..=200;

/// The memory for pictures. Half of it is the most for one, which is enough for an 8K screen.
const PICTURE_QUOTA: usize = 320 << 20;

/// A small terminal window on the vt520 core.
#[derive(Debug, Parser)]
#[command(version)]
pub struct Options {
    /// The size of the screen
    #[arg(long, value_name = "COLSxROWS", default_value = "80x24")]
    size: Size,

    /// A font family or a font file [default: the system's monospace font]
    #[arg(long, value_name = "NAME|FILE")]
    pub font: Option<String>,

    /// The size of the font, before the display's scaling
    #[arg(long, value_name = "PIXELS", default_value_t = 15)]
    #[arg(value_parser = clap::value_parser!(u8).range(FONT_SIZES))]
    pub font_size: u8,

    /// The kind of terminal
    #[arg(long, value_name = "xterm|dec", default_value = "xterm")]
    profile: Profile,

    /// How bytes stand for characters [default: utf8 for xterm, 8bit for dec]
    #[arg(long, value_name = "utf8|8bit", value_parser = encoding)]
    pub encoding: Option<Encoding>,

    /// What programs may do beyond the profile's permissions
    #[arg(long, value_name = "all|NAME,...", value_delimiter = ',', value_parser = permissions)]
    allow: Vec<Permissions>,

    /// The program and its arguments [default: $SHELL]
    #[arg(last = true)]
    pub command: Vec<OsString>,
}

type Permissions = Vec<Permission>;

impl Options {
    pub fn config(&self) -> Config {
        let config = Config::new(self.size.cols, self.size.rows)
            .profile(self.profile)
            .palette(theme::palette())
            .pictures(PICTURE_QUOTA)
            .iterm2_pictures(true)
            .kitty_notifications(true)
            // As in xterm the cursor is steady, which also lets an idle window sleep.
            .mode(Mode::CursorBlink, self.profile == Profile::Dec)
            // The wheel then moves through a pager, which has no history to scroll.
            .mode(Mode::AlternateScroll, self.profile == Profile::Xterm);
        let config = self.encoding.into_iter().fold(config, Config::encoding);
        self.allow.iter().flatten().copied().fold(config, Config::allow)
    }

    pub fn command(&self) -> Command {
        match self.command.split_first() {
            Some((program, args)) => Command::new(program).args(args),
            None => Command::shell(),
        }
    }
}

fn encoding(text: &str) -> Result<Encoding, &'static str> {
    match text.to_ascii_lowercase().as_str() {
        "utf8" | "utf-8" => Ok(Encoding::Utf8),
        "8bit" | "8-bit" => Ok(Encoding::EightBit),
        _ => Err("expected utf8 or 8bit"),
    }
}

fn permissions(text: &str) -> Result<Permissions, String> {
    if text == "all" {
        return Ok(Permission::all().collect());
    }
    text.parse().map(|one| vec![one]).map_err(|_| {
        let names: Vec<_> = Permission::all().map(|one| one.to_string()).collect();
        format!("expected all, or some of {}", names.join(", "))
    })
}

#[cfg(test)]
mod tests {
    use vt520::Terminal;

    use super::*;

    fn parse(line: &str) -> Result<Options, clap::Error> {
        Options::try_parse_from(["vt520-window"].into_iter().chain(line.split_whitespace()))
    }

    #[test]
    fn options_reach_the_terminal() {
        let options = parse("--size 132x30 --profile dec -- vi --size").unwrap();
        let terminal = Terminal::new(options.config()).unwrap();
        assert_eq!((terminal.size(), terminal.profile()), (Size::new(132, 30), Profile::Dec));
        assert_eq!(options.command, ["vi", "--size"]);
    }

    #[test]
    fn the_encoding_is_the_profiles_unless_it_is_chosen() {
        for (line, encoding) in [
            ("", Encoding::Utf8),
            ("--encoding 8bit", Encoding::EightBit),
            ("--profile dec", Encoding::EightBit),
            ("--encoding UTF-8 --profile dec", Encoding::Utf8),
        ] {
            let terminal = Terminal::new(parse(line).unwrap().config()).unwrap();
            assert_eq!(terminal.encoding(), encoding, "{line}");
        }
    }

    #[test]
    fn a_title_report_needs_its_permission() {
        for (line, answered) in [
            ("", false),
            ("--allow printer", false),
            ("--allow printer,title-report", true),
            ("--allow all", true),
        ] {
            let mut terminal = Terminal::new(parse(line).unwrap().config()).unwrap();
            terminal.feed(b"\x1b[21t");
            assert_eq!(!terminal.take_replies().is_empty(), answered, "{line}");
        }
    }

    #[test]
    fn bad_values_are_refused() {
        for line in [
            "--size 80",
            "--size 8x-1",
            "--profile vt",
            "--allow x",
            "--font-size 0",
            "--encoding x",
        ] {
            assert!(parse(line).is_err(), "{line}");
        }
    }
}
