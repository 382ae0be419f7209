//! The command line.

use std::ffi::OsString;

use clap::Parser;
use vt520::{ColorSlot, Config, Mode, Palette, Permission, Profile, Rgb, Size};

/// The font sizes that can be asked for, or zoomed to.
pub const FONT_SIZES: std::ops::RangeInclusive<i64> = 4..=200;

/// The sixteen basic colours. xterm's own blue cannot be read on black.
const COLORS: [u32; 16] = [
    0x000000, 0xdc5a5a, 0x62b86a, 0xd2ae54, 0x4f7fe0, 0xb872d0, 0x4ab3bd, 0xd8d8d8, 0x737880,
    0xff7b7b, 0x86e08e, 0xf5d77a, 0x82aaff, 0xdc9cf2, 0x78dce6, 0xffffff,
];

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

    /// What programs may do beyond the profile's permissions
    #[arg(long, value_name = "all|NAME,...", value_delimiter = ',', value_parser = permissions)]
    allow: Vec<Permissions>,

    /// The program and its arguments [default: $SHELL]
    #[arg(last = true)]
    command: Vec<OsString>,
}

type Permissions = Vec<Permission>;

impl Options {
    pub fn config(&self) -> Config {
        let config = Config::new(self.size.cols, self.size.rows)
            .profile(self.profile)
            .palette(palette())
            // The wheel then moves through a pager, which has no history to scroll.
            .mode(Mode::AlternateScroll, self.profile == Profile::Xterm);
        self.allow.iter().flatten().copied().fold(config, Config::allow)
    }

    /// The program and its arguments.
    pub fn command(&self) -> (OsString, &[OsString]) {
        if let Some((program, args)) = self.command.split_first() {
            return (program.clone(), args);
        }
        let shell = std::env::var_os("SHELL").filter(|shell| !shell.is_empty());
        (shell.unwrap_or_else(|| "/bin/sh".into()), &[])
    }
}

fn palette() -> Palette {
    let mut palette = Palette::default();
    for (index, hex) in (0..).zip(COLORS) {
        palette.set(ColorSlot::Indexed(index), Rgb::from_hex(hex));
    }
    palette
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
        assert_eq!(options.command(), ("vi".into(), &["--size".into()][..]));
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
        for line in ["--size 80", "--size 8x-1", "--profile vt", "--allow x", "--font-size 0"] {
            assert!(parse(line).is_err(), "{line}");
        }
    }
}
