//! XTGETTCAP: terminfo capabilities, for programs that cannot rely on a local database.

use alloc::vec::Vec;

use crate::emulator::Emulator;
use crate::text::{fields, from_hex, hex};
use crate::{Key, KeyEvent, Modifiers, limits};

/// Capabilities that `xterm-256color` lacks or that programs ask for. An empty one is a flag.
const FIXED: &[(&str, &str)] = &[
    ("TN", "xterm-256color"),
    ("name", "xterm-256color"),
    ("Co", "256"),
    ("colors", "256"),
    ("RGB", "8"),
    ("Tc", ""),
    ("Su", ""),
    ("bce", ""),
    ("setrgbf", "\x1b[38:2::%p1%d:%p2%d:%p3%dm"),
    ("setrgbb", "\x1b[48:2::%p1%d:%p2%d:%p3%dm"),
    ("Smulx", "\x1b[4:%p1%dm"),
    ("Setulc", "\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm"),
    ("Ss", "\x1b[%p1%d q"),
    ("Se", "\x1b[0 q"),
    ("Ms", "\x1b]52;%p1%s;%p2%s\x07"),
    ("Sync", "\x1b[?2026%?%p1%{1}%-%tl%eh%;"),
    ("indn", "\x1b[%p1%dS"),
];

/// Keys, by their terminfo and termcap names.
const KEYS: &[(&str, &str, Key, Modifiers)] = &[
    ("kcuu1", "ku", Key::Up, Modifiers::NONE),
    ("kcud1", "kd", Key::Down, Modifiers::NONE),
    ("kcuf1", "kr", Key::Right, Modifiers::NONE),
    ("kcub1", "kl", Key::Left, Modifiers::NONE),
    ("khome", "kh", Key::Home, Modifiers::NONE),
    ("kend", "@7", Key::End, Modifiers::NONE),
    ("kich1", "kI", Key::Insert, Modifiers::NONE),
    ("kdch1", "kD", Key::Delete, Modifiers::NONE),
    ("kpp", "kP", Key::PageUp, Modifiers::NONE),
    ("knp", "kN", Key::PageDown, Modifiers::NONE),
    ("kbs", "kb", Key::Backspace, Modifiers::NONE),
    ("kcbt", "kB", Key::Tab, Modifiers::SHIFT),
    ("kHOM", "#2", Key::Home, Modifiers::SHIFT),
    ("kEND", "*7", Key::End, Modifiers::SHIFT),
    ("kLFT", "#4", Key::Left, Modifiers::SHIFT),
    ("kRIT", "%i", Key::Right, Modifiers::SHIFT),
    ("kf1", "k1", Key::F(1), Modifiers::NONE),
    ("kf2", "k2", Key::F(2), Modifiers::NONE),
    ("kf3", "k3", Key::F(3), Modifiers::NONE),
    ("kf4", "k4", Key::F(4), Modifiers::NONE),
    ("kf5", "k5", Key::F(5), Modifiers::NONE),
    ("kf6", "k6", Key::F(6), Modifiers::NONE),
    ("kf7", "k7", Key::F(7), Modifiers::NONE),
    ("kf8", "k8", Key::F(8), Modifiers::NONE),
    ("kf9", "k9", Key::F(9), Modifiers::NONE),
    ("kf10", "k;", Key::F(10), Modifiers::NONE),
    ("kf11", "F1", Key::F(11), Modifiers::NONE),
    ("kf12", "F2", Key::F(12), Modifiers::NONE),
];

impl Emulator {
    /// XTGETTCAP: one reply for each name. That for an unknown name does not repeat it.
    pub fn report_capabilities(&mut self, names: &[u8]) {
        for name in fields(names, b';').take(limits::STRING_ITEMS) {
            match from_hex(name).and_then(|name| self.capability(&name)) {
                Some((name, value)) => {
                    let equals = if value.is_empty() { "" } else { "=" };
                    let (name, value) = (hex(name.as_bytes()), hex(&value));
                    self.output.dcs(format_args!("1+r{name}{equals}{value}"));
                }
                None => self.output.dcs("0+r"),
            }
        }
    }

    fn capability(&self, wanted: &[u8]) -> Option<(&'static str, Vec<u8>)> {
        let fixed = FIXED.iter().find(|(name, _)| name.as_bytes() == wanted);
        fixed.map(|&(name, value)| (name, value.into())).or_else(|| {
            KEYS.iter().find_map(|&(terminfo, termcap, key, modifiers)| {
                let name =
                    [terminfo, termcap].into_iter().find(|name| name.as_bytes() == wanted)?;
                Some((name, self.legacy_key(&KeyEvent::new(key, modifiers))))
            })
        })
    }
}
