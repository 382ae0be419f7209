//! XTGETTCAP: terminfo capabilities, for programs that cannot rely on a local database.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Encoder;
use crate::input::{KeyEvent, Modifiers};
use crate::key::{Key, Keypad};
use crate::limits;
use crate::text::{fields, from_hex, hex, number};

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
    ("sitm", "\x1b[3m"),
    ("ritm", "\x1b[23m"),
    ("smxx", "\x1b[9m"),
    ("rmxx", "\x1b[29m"),
    ("Smol", "\x1b[53m"),
    ("Smulx", "\x1b[4:%p1%dm"),
    ("Setulc", "\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm"),
    ("Ss", "\x1b[%p1%d q"),
    ("Se", "\x1b[0 q"),
    ("Cs", "\x1b]12;%p1%s\x07"),
    ("Cr", "\x1b]112\x07"),
    ("Ms", "\x1b]52;%p1%s;%p2%s\x07"),
    ("Sync", "\x1b[?2026%?%p1%{1}%-%tl%eh%;"),
    ("E3", "\x1b[3J"),
    ("indn", "\x1b[%p1%dS"),
    ("rin", "\x1b[%p1%dT"),
    ("BE", "\x1b[?2004h"),
    ("BD", "\x1b[?2004l"),
    ("PS", "\x1b[200~"),
    ("PE", "\x1b[201~"),
    ("fe", "\x1b[?1004h"),
    ("fd", "\x1b[?1004l"),
    ("kxIN", "\x1b[I"),
    ("kxOUT", "\x1b[O"),
    ("kmous", "\x1b[<"),
];

/// Keys without modifiers, by their terminfo and termcap names.
const PLAIN_KEYS: &[(&[&str], Key)] = &[
    (&["kcuu1", "ku"], Key::Up),
    (&["kcud1", "kd"], Key::Down),
    (&["kcuf1", "kr"], Key::Right),
    (&["kcub1", "kl"], Key::Left),
    (&["khome", "kh"], Key::Home),
    (&["kend", "@7"], Key::End),
    (&["kich1", "kI"], Key::Insert),
    (&["kdch1", "kD"], Key::Delete),
    (&["kpp", "kP"], Key::PageUp),
    (&["knp", "kN"], Key::PageDown),
    (&["kbs", "kb"], Key::Backspace),
    (&["kfnd", "@0"], Key::Find),
    (&["kslt", "*6"], Key::Select),
    (&["khlp", "%1"], Key::F(15)),
    (&["kbeg", "@1", "kp5"], Key::Keypad(Keypad::Begin)),
];

/// Keys with Shift. A digit after the first name gives other modifiers, as in `kUP5`.
const SHIFTED_KEYS: &[(&[&str], Key)] = &[
    (&["kUP", "kri", "kR"], Key::Up),
    (&["kDN", "kind", "kF"], Key::Down),
    (&["kRIT", "%i"], Key::Right),
    (&["kLFT", "#4"], Key::Left),
    (&["kHOM", "#2"], Key::Home),
    (&["kEND", "*7"], Key::End),
    (&["kIC", "#3"], Key::Insert),
    (&["kDC", "*4"], Key::Delete),
    (&["kPRV", "%e"], Key::PageUp),
    (&["kNXT", "%c"], Key::PageDown),
    (&["kFND", "*0"], Key::Find),
    (&["kSLT", "#6"], Key::Select),
    (&["kHLP", "#1"], Key::F(15)),
    (&["kcbt", "kB"], Key::Tab),
];

/// The keypad, by what each key types.
const KEYPAD_KEYS: &[(&[&str], u8)] = &[
    (&["ka1", "K1"], b'7'),
    (&["ka2"], b'8'),
    (&["ka3", "K3"], b'9'),
    (&["kb1"], b'4'),
    (&["kb2", "K2"], b'5'),
    (&["kb3"], b'6'),
    (&["kc1", "K4"], b'1'),
    (&["kc2"], b'2'),
    (&["kc3", "K5"], b'3'),
    (&["kpZRO"], b'0'),
    (&["kpDOT"], b'.'),
    (&["kpCMA"], b','),
    (&["kpADD"], b'+'),
    (&["kpSUB"], b'-'),
    (&["kpMUL"], b'*'),
    (&["kpDIV"], b'/'),
    (&["kent", "@8"], b'\r'),
];

/// The last characters of termcap's `k1` to `k;`, and then of its `F1` to `Fr`.
const TERMCAP_FUNCTION_KEYS: [(char, &str); 2] =
    [('k', "123456789;"), ('F', "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqr")];

/// terminfo counts on from F12 in dozens, each with the modifiers of these parameters.
const FUNCTION_KEY_MODIFIERS: [u8; 6] = [1, 2, 5, 6, 3, 4];

/// The terminal's own spelling of a name, and what it stands for.
type Named<T> = (String, T);

fn look_up<T: Copy>(table: &[(&[&str], T)], wanted: &str) -> Option<Named<T>> {
    table.iter().find_map(|(names, value)| {
        names.iter().find(|&&name| name == wanted).map(|&name| (name.into(), *value))
    })
}

fn key_named(wanted: &str) -> Option<Named<KeyEvent>> {
    let with = |modifiers| move |(name, key)| (name, KeyEvent::new(key, modifiers));
    (look_up(PLAIN_KEYS, wanted).map(with(Modifiers::NONE)))
        .or_else(|| look_up(SHIFTED_KEYS, wanted).map(with(Modifiers::SHIFT)))
        .or_else(|| modified_key_named(wanted))
        .or_else(|| function_key_named(wanted))
}

fn modified_key_named(wanted: &str) -> Option<Named<KeyEvent>> {
    let (stem, digit) = wanted.split_at_checked(wanted.len().checked_sub(1)?)?;
    let parameter = digit.parse().ok().filter(|parameter| (3..=8).contains(parameter))?;
    let &(names, key) = SHIFTED_KEYS.iter().find(|(names, _)| names[0] == stem)?;
    let event = KeyEvent::new(key, Modifiers::from_parameter(parameter));
    (key != Key::Tab).then(|| (format!("{}{parameter}", names[0]), event))
}

fn function_key_named(wanted: &str) -> Option<Named<KeyEvent>> {
    let (name, index) = if let Some(digits) = wanted.strip_prefix("kf") {
        let number = number(digits.as_bytes()).filter(|number| (1..=63).contains(number))?;
        (format!("kf{number}"), usize::from(number - 1))
    } else {
        let names = TERMCAP_FUNCTION_KEYS.into_iter();
        let names = names.flat_map(|(first, lasts)| lasts.chars().map(move |last| [first, last]));
        let (name, index) = names.zip(0..).find(|&(name, _)| wanted.chars().eq(name))?;
        (name.iter().collect(), index)
    };
    let modifiers = Modifiers::from_parameter(FUNCTION_KEY_MODIFIERS[index / 12]);
    Some((name, KeyEvent::new(Key::F(index as u8 % 12 + 1), modifiers)))
}

impl Encoder<'_> {
    /// XTGETTCAP: one reply for each name. That for an unknown name does not repeat it.
    pub fn report_terminfo(&mut self, names: &[u8]) {
        for name in fields(names, b';').take(limits::STRING_ITEMS) {
            let name = from_hex(name).and_then(|name| String::from_utf8(name).ok());
            match name.and_then(|name| self.capability(&name)) {
                Some((name, value)) => {
                    let equals = if value.is_empty() { "" } else { "=" };
                    let (name, value) = (hex(name.as_bytes()), hex(&value));
                    self.host.dcs(format_args!("1+r{name}{equals}{value}"));
                }
                None => self.host.dcs("0+r"),
            }
        }
    }

    /// A key is given as it would be sent now. The keypad is given as in application mode, or a
    /// program would take every digit for one of its keys.
    fn capability(&self, wanted: &str) -> Option<Named<Vec<u8>>> {
        if let Some(&(name, value)) = FIXED.iter().find(|&&(name, _)| name == wanted) {
            Some((name.into(), value.into()))
        } else if let Some((name, symbol)) = look_up(KEYPAD_KEYS, wanted) {
            Some((name, self.application_key(symbol, Modifiers::NONE)))
        } else {
            let (name, event) = key_named(wanted)?;
            Some((name, self.legacy_key(&event))).filter(|(_, bytes)| !bytes.is_empty())
        }
    }
}
