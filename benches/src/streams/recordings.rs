//! Recordings of real programs, which the tests of the command keep.

use std::{fs, io};

use super::{Group, SIZE, Stream};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/vt520-cli/tests/recordings");

/// Each recording, repeated to about `length` bytes.
pub fn all(length: usize) -> io::Result<Vec<Stream>> {
    let mut paths =
        fs::read_dir(FOLDER)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "vt"));
    paths.sort();
    let mut streams = Vec::new();
    for path in paths {
        let once = fs::read(&path)?;
        streams.push(Stream {
            name: path.file_stem().unwrap_or_default().to_string_lossy().into(),
            group: Group::Recordings,
            size: SIZE,
            bytes: once.repeat(length.div_ceil(once.len())),
            as_utf8: None,
            skipped_by: &[],
        });
    }
    Ok(streams)
}
