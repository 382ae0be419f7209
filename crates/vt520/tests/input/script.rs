//! A terminal that tests drive as a short script of input and expected results.
//!
//! Bytes are written as terminfo writes them: `\E` is ESC, `\s` a space and `\x07` any byte. `\a`,
//! `\b`, `\t`, `\n`, `\r` and `\\` are as in C, and other characters stand for their UTF-8.

#![allow(dead_code, reason = "two test binaries share this, and neither uses all of it")]

use std::iter;

use vt520::{Config, Event, KeyEvent, Permission, Profile, Terminal};

pub struct Script(pub Terminal);

pub fn config() -> Config {
    Config::new(80, 24)
}

pub fn xterm() -> Script {
    Script::of(config())
}

pub fn dec() -> Script {
    Script::of(config().profile(Profile::Dec))
}

pub fn allowed(permission: Permission) -> Script {
    Script::of(config().allow(permission))
}

pub fn key(name: &str) -> KeyEvent {
    name.parse().unwrap_or_else(|_| panic!("no key is named {name}"))
}

pub fn bytes(text: &str) -> Vec<u8> {
    let mut rest = text.bytes();
    let next = || {
        let byte = rest.next()?;
        Some(match if byte == b'\\' { rest.next() } else { None } {
            None => byte,
            Some(b'E') => 0x1b,
            Some(b's') => b' ',
            Some(b'a') => 0x07,
            Some(b'b') => 0x08,
            Some(b't') => b'\t',
            Some(b'n') => b'\n',
            Some(b'r') => b'\r',
            Some(b'\\') => b'\\',
            Some(b'x') => {
                let digits: String = rest.by_ref().take(2).map(char::from).collect();
                u8::from_str_radix(&digits, 16).unwrap()
            }
            Some(_) => panic!("a bad escape in {text}"),
        })
    };
    iter::from_fn(next).collect()
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

impl Script {
    pub fn of(config: Config) -> Self {
        Self(Terminal::new(config).unwrap())
    }

    pub fn host(&mut self, text: &str) -> &mut Self {
        self.0.feed(&bytes(text));
        self
    }

    /// Checks all that went to the host since the last check.
    #[track_caller]
    pub fn sent(&mut self, expected: &str) -> &mut Self {
        self.sent_for("", expected)
    }

    #[track_caller]
    pub fn sent_for(&mut self, cause: &str, expected: &str) -> &mut Self {
        let shown = |bytes: Vec<u8>| bytes.escape_ascii().to_string();
        assert_eq!(shown(self.0.take_replies()), shown(bytes(expected)), "{cause}");
        self
    }

    #[track_caller]
    pub fn ask(&mut self, query: &str, reply: &str) -> &mut Self {
        self.host(query).sent_for(query, reply)
    }

    #[track_caller]
    pub fn key(&mut self, name: &str, expected: &str) -> &mut Self {
        self.event(key(name), expected)
    }

    #[track_caller]
    pub fn event(&mut self, event: KeyEvent, expected: &str) -> &mut Self {
        self.0.send_key(&event);
        self.sent_for(&format!("{event:?}"), expected)
    }

    /// Presses keys from a list of names, each followed by what it sends, or by `none`.
    #[track_caller]
    pub fn keys(&mut self, table: &str) -> &mut Self {
        let words: Vec<_> = table.split_whitespace().collect();
        for pair in words.chunks(2) {
            self.key(pair[0], if pair[1] == "none" { "" } else { pair[1] });
        }
        self
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        iter::from_fn(|| self.0.poll_event()).collect()
    }

    /// Checks all events since the last check.
    #[track_caller]
    pub fn events(&mut self, expected: &[Event]) -> &mut Self {
        assert_eq!(self.take_events(), expected);
        self
    }

    /// Checks the text of the screen, down to its last row that has any.
    #[track_caller]
    pub fn screen(&mut self, expected: &[&str]) -> &mut Self {
        let rows = self.0.viewport().rows().map(|row| row.text().trim_end().to_owned());
        assert_eq!(rows.collect::<Vec<_>>().join("\n").trim_end(), expected.join("\n"));
        self
    }

    /// Checks the cursor's row and column, from 1.
    #[track_caller]
    pub fn cursor(&mut self, row: usize, col: usize) -> &mut Self {
        let at = self.0.cursor_position();
        assert_eq!((at.row + 1, at.col + 1), (row, col));
        self
    }
}
