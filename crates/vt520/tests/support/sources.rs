//! The core's source, for the tests that read it.

use std::fs;
use std::path::Path;

/// Each file but `lib.rs`, in order: its path below `src`, and its text.
pub fn all() -> Vec<(String, String)> {
    let mut files = below(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "");
    files.sort();
    files
}

fn below(root: &Path, folder: &str) -> Vec<(String, String)> {
    let mut files = Vec::new();
    for entry in fs::read_dir(root.join(folder)).unwrap() {
        let name = folder.to_owned() + entry.unwrap().file_name().to_str().unwrap();
        if root.join(&name).is_dir() {
            files.extend(below(root, &(name + "/")));
        } else if name.ends_with(".rs") && name != "lib.rs" {
            files.push((name.clone(), fs::read_to_string(root.join(name)).unwrap()));
        }
    }
    files
}
