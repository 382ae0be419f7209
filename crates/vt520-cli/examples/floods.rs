//! The full-size run of the core's hostile inputs, which `.ci/limits` starts.

#[path = "../../vt520/tests/limits/floods/list.rs"]
mod list;

use std::error::Error;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

use clap::Parser;
use regex_lite::Regex;
use serde_json::Value;
use tempfile::NamedTempFile;

use list::{Flood, RECOVERY};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const MIB: usize = 1 << 20;
const ADDRESS_SPACE: usize = 256 * MIB;
/// These floods are longer than the address space, so that keeping all of a string cannot pass.
const ENDLESS: [&str; 2] = ["endless-osc", "endless-dcs"];
const ENDLESS_BYTES: usize = 300 * MIB;
/// The size of the window outlasts the reset in [`RECOVERY`].
const USUAL_SIZE: &str = "\x1b[8;24;80t";

/// A column of the table.
struct Screen {
    name: &'static str,
    profile: &'static str,
    /// What the host sends to get this screen.
    preamble: &'static str,
    /// A control may touch every cell, so a larger screen gets a flood this many times shorter.
    shortening: usize,
    format: Format,
    cell: &'static str,
}

/// What the command prints.
#[derive(Clone, Copy)]
enum Format {
    /// The screen after a reset, which shows whether the terminal still works.
    Json,
    /// These two show the pictures, so no reset comes before them.
    Png,
    Html,
}

const XTERM: Screen = Screen {
    name: "xterm",
    profile: "xterm",
    preamble: "",
    shortening: 1,
    format: Format::Json,
    cell: "10x16",
};
const LARGE: Screen =
    Screen { name: "1000x500", preamble: "\x1b[8;500;1000t", shortening: 256, ..XTERM };

const SCREENS: [Screen; 3] = [XTERM, Screen { name: "dec", profile: "dec", ..XTERM }, LARGE];

/// The columns of a second table, for the floods of pictures. Cells of 4x8 on the large screen make
/// nearly the largest PNG that the command draws.
const DRAWN: [Screen; 5] = [
    Screen { name: "png", format: Format::Png, shortening: 16, ..XTERM },
    Screen { name: "html", format: Format::Html, shortening: 16, ..XTERM },
    Screen { name: "1000x500, png, 4x8", format: Format::Png, cell: "4x8", ..LARGE },
    Screen { name: "1000x500, png, 1x1", format: Format::Png, cell: "1x1", ..LARGE },
    Screen { name: "1000x500, html, 1x1", format: Format::Html, cell: "1x1", ..LARGE },
];

/// Replays hostile inputs through `vt520 replay --allow all` in 256 MiB of address space.
///
/// Each must end within its allowance of processor time and leave a terminal that still works. The
/// result is a Markdown table. Floods of pictures run with `--pictures`, and a second table shows
/// what drawing them takes.
#[derive(Parser)]
#[command(bin_name = ".ci/limits")]
struct Args {
    /// Only the floods whose name matches this regular expression
    #[arg(default_value = "")]
    pattern: Regex,
    /// A vt520 to use, in place of building one
    #[arg(long)]
    command: Option<PathBuf>,
    /// The size of a flood
    #[arg(long, default_value_t = MIB)]
    bytes: usize,
    /// The processor time that a replay may take
    #[arg(long, default_value_t = 60)]
    seconds: u32,
}

/// How a replay went.
struct Outcome {
    fault: Option<&'static str>,
    seconds: f64,
    peak_mib: f64,
}

impl Outcome {
    fn table_cell(&self) -> String {
        let fault = self.fault.map(|fault| format!("**{fault}** after ")).unwrap_or_default();
        format!("{fault}{:.2} s, {:.0} MiB", self.seconds, self.peak_mib)
    }
}

fn main() -> Result<ExitCode> {
    let args = Args::parse();
    let mut floods: Vec<_> =
        Flood::all().filter(|flood| args.pattern.is_match(flood.name)).collect();
    if floods.is_empty() {
        return Err(format!("no flood matches {}", args.pattern).into());
    }
    let vt520 = args.command.clone().map_or_else(build, Ok)?;
    let mut is_good = print_table(&vt520, &floods, &SCREENS, &args)?;
    floods.retain(has_pictures);
    if !floods.is_empty() {
        println!();
        is_good &= print_table(&vt520, &floods, &DRAWN, &args)?;
    }
    Ok(if is_good { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn has_pictures(flood: &Flood) -> bool {
    flood.name.starts_with("picture-")
}

/// Replays each flood on each screen, and says whether all went well.
fn print_table(vt520: &Path, floods: &[Flood], screens: &[Screen], args: &Args) -> Result<bool> {
    let names: Vec<_> = screens.iter().map(|screen| screen.name).collect();
    println!("| Flood | {} |", names.join(" | "));
    println!("| --- |{}", " ---: |".repeat(screens.len()));
    let mut is_good = true;
    for flood in floods {
        let outcomes = screens.iter().map(|screen| replay(vt520, flood, screen, args));
        let outcomes: Vec<_> = outcomes.collect::<Result<_>>()?;
        let cells: Vec<_> = outcomes.iter().map(Outcome::table_cell).collect();
        println!("| {} | {} |", flood.name, cells.join(" | "));
        is_good &= outcomes.iter().all(|outcome| outcome.fault.is_none());
    }
    Ok(is_good)
}

/// Makes a release build of the command, and gives its path.
fn build() -> Result<PathBuf> {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--release", "--bin=vt520", "--message-format=json-render-diagnostics"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stderr(Stdio::inherit())
        .output()?;
    let mut messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let path = messages.find_map(|message| Some(message.ok()?["executable"].as_str()?.into()));
    path.ok_or_else(|| "the build failed".into())
}

/// A file with the flood, and then what makes a working terminal show `alive` or its last picture.
fn record(flood: &Flood, screen: &Screen, args: &Args) -> Result<NamedTempFile> {
    let bytes = if ENDLESS.contains(&flood.name) { ENDLESS_BYTES } else { args.bytes };
    let count = bytes / screen.shortening / flood.body.repeat(1).len();
    let mut file = NamedTempFile::new()?;
    file.write_all(screen.preamble.as_bytes())?;
    file.write_all(&flood.opening(usize::MAX))?;
    file.write_all(&flood.body.repeat(count.max(1)))?;
    match screen.format {
        Format::Json => write!(file, "{RECOVERY}{USUAL_SIZE}alive")?,
        Format::Png | Format::Html => write!(file, "\x1b\\")?,
    }
    Ok(file)
}

fn replay(vt520: &Path, flood: &Flood, screen: &Screen, args: &Args) -> Result<Outcome> {
    let (recording, usage) = (record(flood, screen, args)?, NamedTempFile::new()?);
    let (kib, seconds) = (ADDRESS_SPACE >> 10, args.seconds);
    let confine = format!(r#"ulimit -v {kib} && ulimit -t {seconds} && ulimit -c 0 && exec "$@""#);
    let format = match screen.format {
        Format::Json => "json",
        Format::Png => "png",
        Format::Html => "html",
    };
    // A child's peak memory starts at its parent's, so a small process must be that parent.
    let output = Command::new("time")
        .args(["--quiet", "--format=%U %S %M", "--output"])
        .arg(usage.path())
        .args(["sh", "-c", &confine, "sh"])
        .arg(vt520)
        .args(["replay", "--allow", "all", "--format", format, "--profile", screen.profile])
        .args(["--cell", screen.cell])
        .args(has_pictures(flood).then_some("--pictures"))
        .arg(recording.path())
        .output()
        .map_err(|error| format!("cannot start GNU time: {error}"))?;

    let usage = fs::read_to_string(usage)?;
    let figures: Vec<f64> = usage.split_whitespace().flat_map(str::parse).collect();
    let [user, system, peak_kib] = figures[..] else {
        return Err(format!("GNU time reported {usage:?}").into());
    };
    let printed = &output.stdout;
    let fault = match screen.format {
        _ if !output.status.success() => Some("failed"),
        Format::Json => {
            let screen: Value = serde_json::from_slice(printed).unwrap_or_default();
            (screen["lines"][0] != "alive").then_some("did not recover")
        }
        Format::Png => (!printed.ends_with(b"IEND\xae\x42\x60\x82")).then_some("gave no PNG"),
        Format::Html => (!printed.ends_with(b"</html>\n")).then_some("gave no page"),
    };
    Ok(Outcome { fault, seconds: user + system, peak_mib: peak_kib / 1024.0 })
}
