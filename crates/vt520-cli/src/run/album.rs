//! The folder of a script's snapshots: reading them, comparing them and updating them.

use std::collections::HashSet;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use similar::TextDiff;

use crate::args::RunArgs;
use crate::failure::{Failure, tell};
use crate::input;

/// The snapshot of the largest screen, with a style for each cell, is smaller than this.
const LARGEST_FILE: usize = 256 << 20;

pub struct Album {
    folder: PathBuf,
    updates: bool,
    /// A name that a script uses again is compared with its first use, even while updating.
    updated: HashSet<String>,
}

impl Album {
    pub fn new(args: &RunArgs) -> Self {
        // Each script has a folder of its own, so that two can use the same names.
        let beside =
            |script: &Path| Some(script.parent()?.join("snapshots").join(script.file_stem()?));
        let script = args.script.as_deref().filter(|&script| script != Path::new("-"));
        let folder = args.snapshots.clone().or(script.and_then(beside));
        let folder = folder.unwrap_or_else(|| "snapshots".into());
        Self { folder, updates: args.update_snapshots, updated: HashSet::new() }
    }

    /// What the screen must be, or `None` if it is to be saved whatever it is.
    pub fn expected(&self, name: &str) -> Result<Option<String>, Failure> {
        if self.updates && !self.updated.contains(name) {
            return Ok(None);
        }
        let path = self.path(name);
        read(&path).map(Some).map_err(|error| match error.kind() {
            ErrorKind::NotFound => Failure::new(format_args!(
                "{} does not exist; --update-snapshots makes it",
                path.display()
            )),
            _ => Failure::io(format_args!("read {}", path.display()), &error),
        })
    }

    /// Leaves the file alone if it is right already.
    pub fn save(&mut self, name: &str, snapshot: &str) -> Result<(), Failure> {
        let path = self.path(name);
        self.updated.insert(name.into());
        if !read(&path).is_ok_and(|old| old == normalized(snapshot)) {
            (fs::create_dir_all(&self.folder).and_then(|()| fs::write(&path, snapshot)))
                .map_err(|error| Failure::unwritable(&path, &error))?;
            tell(&format!("wrote {}", path.display()));
        }
        Ok(())
    }

    /// `expected` is from [`Self::expected`].
    pub fn compare(&self, name: &str, expected: &str, snapshot: &str) -> Result<(), Failure> {
        let (path, snapshot) = (self.path(name).display().to_string(), normalized(snapshot));
        if snapshot == expected {
            return Ok(());
        }
        let diff = TextDiff::from_lines(expected, &snapshot);
        let diff = diff.unified_diff().context_radius(2).header(&path, "the screen").to_string();
        let advice = match self.updates {
            true => "the script has already saved another screen under this name",
            false => "if the screen is right, use --update-snapshots",
        };
        Err(Failure::new(format_args!("the screen differs from {path}; {advice}"))
            .with_details(diff))
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.join(format!("{name}.snap"))
    }
}

fn read(path: &Path) -> io::Result<String> {
    let (mut file, _) = input::decode(Box::new(fs::File::open(path)?))?;
    let mut bytes = Vec::new();
    input::read_more(&mut file, &mut bytes, LARGEST_FILE)?;
    Ok(normalized(&String::from_utf8_lossy(&bytes)))
}

/// Undoes what editors and git do to the ends of lines and of a file.
fn normalized(text: &str) -> String {
    text.trim_ascii_end().lines().flat_map(|line| [line.trim_ascii_end(), "\n"]).collect()
}
