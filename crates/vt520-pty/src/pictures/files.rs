//! Reading the file that a host names, by the safety rules of kitty's protocol.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};

use vt520::{PictureRequest, PictureSource};

/// Their files look regular, but reading one can block or have an effect.
const SPECIAL_FOLDERS: [&str; 3] = ["/proc", "/sys", "/dev"];
/// Where Linux keeps shared memory. Its files are ordinary.
const SHARED_MEMORY: &str = "/dev/shm";
/// A temporary file is deleted only if its path has this.
const TEMPORARY_MARK: &str = "tty-graphics-protocol";

pub(super) fn read(request: &PictureRequest) -> Option<Vec<u8>> {
    let (given, source) = (Path::new(OsStr::from_bytes(request.data())), request.source());
    let path = match source {
        PictureSource::File | PictureSource::TemporaryFile => resolve(given)?,
        PictureSource::SharedMemory => shared_memory_path(given)?,
        _ => return None,
    };
    let mut file = open_regular(&path)?;
    if source == PictureSource::SharedMemory
        || (source == PictureSource::TemporaryFile && is_temporary(&path))
    {
        // A file that cannot be deleted is still a picture.
        let _ = fs::remove_file(&path);
    }
    // The length that it has now is the bound, so a file that grows cannot keep us here.
    let left = file.metadata().ok()?.len().checked_sub(request.offset())?;
    let len = left.min(request.max_bytes() as u64);
    let mut data = Vec::with_capacity(len as usize);
    file.seek(SeekFrom::Start(request.offset())).ok()?;
    file.take(len).read_to_end(&mut data).ok()?;
    Some(data)
}

/// The path without links, if it may be read. A relative one would start from our directory, which
/// the host does not know.
fn resolve(given: &Path) -> Option<PathBuf> {
    let is_allowed = |path: &Path| {
        let is_special = SPECIAL_FOLDERS.iter().any(|folder| path.starts_with(folder));
        path.is_absolute() && (!is_special || path.starts_with(SHARED_MEMORY))
    };
    is_allowed(given).then(|| given.canonicalize().ok())?.filter(|path| is_allowed(path))
}

fn shared_memory_path(name: &Path) -> Option<PathBuf> {
    let name = name.strip_prefix("/").unwrap_or(name).as_os_str();
    let is_one_name = Path::new(name).file_name() == Some(name);
    (cfg!(target_os = "linux") && is_one_name).then(|| Path::new(SHARED_MEMORY).join(name))
}

/// Even opening a device can have an effect, so the kind is checked before. It is checked again
/// afterwards, since the path may have changed meanwhile.
fn open_regular(path: &Path) -> Option<File> {
    fs::symlink_metadata(path).ok().filter(fs::Metadata::is_file)?;
    let flags = libc::O_NONBLOCK | libc::O_NOFOLLOW | libc::O_NOCTTY;
    let file = File::options().read(true).custom_flags(flags).open(path).ok()?;
    file.metadata().ok()?.is_file().then_some(file)
}

/// `path` has no links, so one that leads out of a temporary folder does not count.
fn is_temporary(path: &Path) -> bool {
    let folders = [std::env::temp_dir(), "/tmp".into(), SHARED_MEMORY.into()];
    let mut folders = folders.into_iter().filter_map(|folder| folder.canonicalize().ok());
    path.to_string_lossy().contains(TEMPORARY_MARK) && folders.any(|own| path.starts_with(own))
}
