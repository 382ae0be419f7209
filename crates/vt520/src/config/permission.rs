//! What a host may do only with the embedder's leave.

use core::fmt;
use core::str::FromStr;

use crate::error::Error;

/// Something that could type into the shell or leak data if an untrusted file asked for it.
///
/// A denied function does nothing, and a denied query gets no reply. A permission parses from,
/// and displays as, the name given with each variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Permission {
    /// `title-report`: reading back the title and the icon name.
    TitleReport,
    /// `clipboard-read`: asking for the clipboard with OSC 52.
    ClipboardRead,
    /// `clipboard-write`: setting the clipboard with OSC 52.
    ClipboardWrite,
    /// `window-ops`: moving, resizing, raising and iconifying the window.
    WindowOps,
    /// `screen-read`: reading the screen back with DECRQCRA or MC 2.
    ScreenRead,
    /// `program-keys`: programming keys, the answerback and the unit ID, and reading keys back.
    ProgramKeys,
    /// `printer`: printing.
    Printer,
    /// `picture-files`: naming a file or shared memory for a picture, which the terminal then
    /// [asks you for](crate::Terminal::picture_request). Without it the host is told `EBADF`.
    PictureFiles,
}

const NAMES: [(Permission, &str); 8] = [
    (Permission::TitleReport, "title-report"),
    (Permission::ClipboardRead, "clipboard-read"),
    (Permission::ClipboardWrite, "clipboard-write"),
    (Permission::WindowOps, "window-ops"),
    (Permission::ScreenRead, "screen-read"),
    (Permission::ProgramKeys, "program-keys"),
    (Permission::Printer, "printer"),
    (Permission::PictureFiles, "picture-files"),
];

impl Permission {
    /// Every permission.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        NAMES.into_iter().map(|(permission, _)| permission)
    }

    pub(crate) const fn bit(self) -> u16 {
        1 << self as u16
    }
}

impl fmt::Display for Permission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(NAMES[*self as usize].1)
    }
}

impl FromStr for Permission {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let found = NAMES.into_iter().find(|&(_, name)| name == text);
        found.map(|(permission, _)| permission).ok_or(Error::UnknownPermission)
    }
}
