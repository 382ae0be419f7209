//! A log that no generator has made, since the size of compressed text depends on what it says.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Up to `length` bytes of `file`, or else of `ls -lR /usr`, as a tty would pass them on. A short log
/// is not repeated, since that would flatter a codec.
pub fn read(file: Option<&Path>, length: usize) -> Result<Vec<u8>> {
    let text = match file {
        Some(file) => fs::read(file).with_context(|| format!("cannot read {}", file.display()))?,
        // It fails if it may not read some folder, and lists the others all the same.
        None => {
            Command::new("ls").args(["-lR", "/usr"]).output().context("cannot start ls")?.stdout
        }
    };
    ensure!(!text.is_empty(), "the real log is empty");
    let mut log = text.split(|&byte| byte == b'\n').collect::<Vec<_>>().join(&b"\r\n"[..]);
    log.truncate(length);
    Ok(log)
}
