//! How many bytes a terminal adds to a stripped program. The programs are in `benches/sizes`.

use std::env::{self, consts::EXE_SUFFIX};
use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use tempfile::NamedTempFile;

use crate::command;
use crate::measure::{heading, row};

const BENCHES: &str = env!("CARGO_MANIFEST_DIR");

/// Only a terminal makes `SCREEN` of it.
const INPUT: &str = "\x1b[6Gworld\r\x1b[1mbold";
const SCREEN: &str = "bold world";

pub fn run() -> Result<()> {
    let empty = program_bytes("without_terminal", "", INPUT)?;
    let peer = program_bytes("with_alacritty", "", SCREEN)? - empty;
    let title = format!("Kilobytes that a terminal adds to a stripped program of {empty} bytes");
    heading(&title, &["features", "vt520", "alacritty", "ratio"]);
    for (label, features) in [("none", ""), ("default", "vt520/default"), ("all", &all_features()?)]
    {
        let ours = program_bytes("with_vt520", features, SCREEN)? - empty;
        let sizes = [ours, peer].map(|bytes| format!("{:.0}", bytes / 1e3));
        row(label, sizes.into_iter().chain([format!("{:.2}", peer / ours)]));
    }
    Ok(())
}

fn cargo(subcommand: &str) -> Command {
    let mut cargo = command::unpinned(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(BENCHES).args([subcommand, "--quiet"]);
    cargo
}

/// Every feature of the core, as `--features` takes those of a dependency.
fn all_features() -> Result<String> {
    let manifest = "--manifest-path=../crates/vt520/Cargo.toml";
    let (_, json) =
        command::time(cargo("metadata").args(["--no-deps", "--format-version=1", manifest]))?;
    let metadata: Value = serde_json::from_str(&json)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let core = packages.find(|package| package["name"] == "vt520").context("the core's package")?;
    let features = core["features"].as_object().context("the core's features")?;
    Ok(features.keys().map(|name| format!("vt520/{name}")).collect::<Vec<_>>().join(","))
}

/// Builds a program, checks that it prints what is `expected`, and gives its size.
fn program_bytes(name: &str, features: &str, expected: &str) -> Result<f64> {
    let mut build = cargo("build");
    build.args(["--release", "--target-dir=target", "--package=vt520-sizes"]);
    command::time(build.args(["--bin", name, "--features", features]))?;
    let program = Path::new(BENCHES).join(format!("target/release/{name}{EXE_SUFFIX}"));

    let mut input = NamedTempFile::new()?;
    input.write_all(INPUT.as_bytes())?;
    let (_, printed) = command::time(Command::new(&program).stdin(File::open(input.path())?))?;
    ensure!(printed.trim_end() == expected, "{name} prints {printed:?}");
    Ok(fs::metadata(program)?.len() as f64)
}
