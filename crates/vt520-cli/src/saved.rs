//! `--save` and `--restore`: the terminal's snapshot in a file.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;

use tempfile::NamedTempFile;
use vt520::{Config, Restorer, SnapshotError, Terminal};

use crate::failure::Failure;

pub fn save(terminal: &Terminal, path: &Path) -> Result<(), Failure> {
    replace(path, &terminal.snapshot()).map_err(|error| Failure::unwritable(path, &error))
}

/// Writes a new file beside `path` and then renames it, so that `path` is never half written.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link stays a link, and a pipe or a device cannot be replaced at all.
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let mut file = NamedTempFile::new_in(path.parent().unwrap_or(&path))
        .map_err(|error| io::Error::from(error.kind()))?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

/// Reads the file in pieces, so that one which is no snapshot is refused at once, however large.
pub fn restore(path: &Path, config: &Config) -> Result<Terminal, Failure> {
    let unreadable =
        |error: io::Error| Failure::io(format_args!("read {}", path.display()), &error);
    let refused = |error: SnapshotError| {
        Failure::new(format_args!("cannot restore {}: {error}", path.display()))
    };
    let mut file = BufReader::with_capacity(1 << 20, File::open(path).map_err(unreadable)?);
    let mut restorer = Restorer::new(config);
    while let bytes @ [_, ..] = file.fill_buf().map_err(unreadable)? {
        if restorer.is_complete() {
            return Err(refused(SnapshotError::Damaged));
        }
        let taken = restorer.feed(bytes).map_err(refused)?;
        file.consume(taken);
    }
    restorer.finish().map_err(refused)
}
