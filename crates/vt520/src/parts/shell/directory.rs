//! The shell's directory, which is kept as a `file:` URL whichever string gave it.

use alloc::borrow::ToOwned;
use alloc::string::String;
use core::fmt::Write;

use super::Shell;
use crate::event::{Event, Events};
use crate::limits;
use crate::parts::setup::Setup;

impl Shell {
    pub fn working_directory(&self) -> Option<&str> {
        Some(self.working_directory.as_str()).filter(|url| !url.is_empty())
    }

    /// OSC 7.
    pub fn set_working_directory(&mut self, url: &[u8], setup: &Setup, events: &mut Events) {
        if url.len() <= limits::LINK_BYTES {
            let url = setup.decode(url);
            str::clone_into(&url, &mut self.working_directory);
            events.push(Event::WorkingDirectory(url.into()));
        }
    }

    /// OSC `9;9`, `633;P;Cwd=` and `1337;CurrentDir=`, which give a path. Prompts for Windows
    /// Terminal often put it in quotes.
    #[inline(never)]
    pub fn set_working_path(&mut self, path: &[u8], setup: &Setup, events: &mut Events) {
        let unquoted = path.strip_prefix(b"\"").and_then(|rest| rest.strip_suffix(b"\""));
        let path = Some(unquoted.unwrap_or(path)).filter(|path| path.len() <= limits::LINK_BYTES);
        if let Some(url) = path.and_then(file_url) {
            self.set_working_directory(url.as_bytes(), setup, events);
        }
    }
}

/// The URL of an absolute path of Unix or of Windows (RFC 8089).
fn file_url(path: &[u8]) -> Option<String> {
    let (start, is_windows) = match path {
        [b'/', ..] => ("file://", false),
        [b'\\', b'\\', ..] => ("file:", true),
        [drive, b':'] | [drive, b':', b'/' | b'\\', ..] if drive.is_ascii_alphabetic() => {
            ("file:///", true)
        }
        _ => return None,
    };
    let mut url = String::from(start);
    for &byte in path {
        if byte == b'\\' && is_windows {
            url.push('/');
        } else if byte.is_ascii_alphanumeric() || b"/-._~:@!$&'()*+,;=".contains(&byte) {
            url.push(byte.into());
        } else {
            write!(url, "%{byte:02X}").ok()?;
        }
    }
    Some(url)
}
