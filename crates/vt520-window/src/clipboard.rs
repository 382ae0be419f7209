//! The system's clipboard and X11's primary selection.

use vt520::Clipboard;

/// A system without a clipboard still gets a terminal, so failures here are silent.
pub struct Clipboards(Option<arboard::Clipboard>);

impl Clipboards {
    pub fn open() -> Self {
        Self(arboard::Clipboard::new().ok())
    }

    pub fn get(&mut self, which: Clipboard) -> String {
        let text = self.0.as_mut().and_then(|system| get(system, which).ok());
        text.unwrap_or_default()
    }

    pub fn set(&mut self, which: Clipboard, text: String) {
        if let Some(system) = &mut self.0 {
            let _ = set(system, which, text);
        }
    }
}

#[cfg(not(target_os = "macos"))]
use x11::{get, set};

#[cfg(not(target_os = "macos"))]
mod x11 {
    use arboard::{Error, GetExtLinux, LinuxClipboardKind, SetExtLinux};
    use vt520::Clipboard;

    pub fn get(system: &mut arboard::Clipboard, which: Clipboard) -> Result<String, Error> {
        system.get().clipboard(kind(which)).text()
    }

    pub fn set(
        system: &mut arboard::Clipboard,
        which: Clipboard,
        text: String,
    ) -> Result<(), Error> {
        system.set().clipboard(kind(which)).text(text)
    }

    fn kind(which: Clipboard) -> LinuxClipboardKind {
        match which {
            Clipboard::Primary => LinuxClipboardKind::Primary,
            _ => LinuxClipboardKind::Clipboard,
        }
    }
}

#[cfg(target_os = "macos")]
fn get(system: &mut arboard::Clipboard, _: Clipboard) -> Result<String, arboard::Error> {
    system.get_text()
}

/// There is no primary selection, and selecting must not overwrite the clipboard.
#[cfg(target_os = "macos")]
fn set(
    system: &mut arboard::Clipboard,
    which: Clipboard,
    text: String,
) -> Result<(), arboard::Error> {
    if which == Clipboard::Primary { Ok(()) } else { system.set_text(text) }
}
