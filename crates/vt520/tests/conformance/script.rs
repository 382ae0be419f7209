//! The language of the tests.
//!
//! In input and replies `␛` is ESC. In the 8-bit encoding, and in every reply, a character stands
//! for the byte of its code. A screen is its rows joined by `|`, without the blank ones at the end.
//! Positions count from 1, as the host counts them.

use std::fmt::Debug;
use std::iter;

use vt520::{
    Cell, Config, Encoding, Event, Key, KeyEvent, Modifiers, Profile, Row, Style, Terminal,
};

/// Three terminals that get the same input and must all meet each expectation: one with the fast
/// lanes, one without them, and one that is fed a byte at a time.
#[derive(Clone)]
pub struct Script([(Terminal, usize); 3]);

pub fn start(config: Config) -> Script {
    let way = |(lanes, chunk)| (Terminal::new(config.clone().fast_lanes(lanes)).unwrap(), chunk);
    Script([(true, usize::MAX), (false, usize::MAX), (true, 1)].map(way))
}

pub fn xterm(cols: usize, rows: usize) -> Script {
    start(Config::new(cols, rows))
}

pub fn dec_config(cols: usize, rows: usize) -> Config {
    Config::new(cols, rows).profile(Profile::Dec)
}

pub fn dec(cols: usize, rows: usize) -> Script {
    start(dec_config(cols, rows))
}

pub const LETTERS: &str = "abcde|fghij|klmno|pqrst|uvwxy";

/// A screen that shows [`LETTERS`], with the cursor at home.
pub fn letters() -> Script {
    xterm(5, 5).send(&LETTERS.replace('|', "\r\n")).send("␛[H")
}

/// The same, with the margins around the middle nine letters.
pub fn framed() -> Script {
    letters().send("␛[?69h␛[2;4r␛[2;4s")
}

fn readable(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| if byte == 0x1b { '␛' } else { byte.into() }).collect()
}

fn picture(term: &Terminal, draw: impl Fn(Row<'_>) -> String) -> String {
    let rows: Vec<String> = term.viewport().rows().map(draw).collect();
    rows.join("|").trim_end_matches('|').into()
}

pub fn events(term: &mut Terminal) -> Vec<Event> {
    iter::from_fn(|| term.poll_event()).collect()
}

/// Reads something from the cell at a position of the screen.
pub fn cell<T>(term: &Terminal, row: usize, col: usize, read: impl Fn(Cell<'_>) -> T) -> T {
    read(term.viewport().row(row - 1).unwrap().cell(col - 1).unwrap())
}

impl Script {
    #[track_caller]
    pub fn send(mut self, input: &str) -> Self {
        let text = input.replace('␛', "\x1b");
        for (term, chunk) in &mut self.0 {
            let bytes: Vec<u8> = match term.encoding() {
                Encoding::Utf8 => text.clone().into(),
                _ => text.chars().map(|code| u8::try_from(code).unwrap()).collect(),
            };
            bytes.chunks(*chunk).for_each(|piece| term.feed(piece));
            assert_eq!(term.check_invariants(), Ok(()), "after {input:?}");
        }
        self
    }

    /// Does something as the embedder.
    pub fn embedder(mut self, action: impl Fn(&mut Terminal)) -> Self {
        self.0.iter_mut().for_each(|(term, _)| action(term));
        self
    }

    /// What `read` finds, which must be the same in all three terminals.
    #[track_caller]
    pub fn read<T: PartialEq + Debug>(&mut self, read: impl Fn(&mut Terminal) -> T) -> T {
        let [fast, plain, cut] = self.0.each_mut().map(|(term, _)| read(term));
        assert_eq!(fast, plain, "with and without the fast lanes");
        assert_eq!(fast, cut, "whole and a byte at a time");
        fast
    }

    #[track_caller]
    pub fn has<T, E>(mut self, read: impl Fn(&mut Terminal) -> T, expected: E) -> Self
    where
        T: PartialEq + PartialEq<E> + Debug,
        E: Debug,
    {
        assert_eq!(self.read(read), expected);
        self
    }

    #[track_caller]
    pub fn screen(self, expected: &str) -> Self {
        self.has(|term| picture(term, |row| row.text()), expected)
    }

    /// The screen, with only the cells whose style `picks`. A blank one among them shows as `_`.
    #[track_caller]
    pub fn styled(self, picks: impl Fn(Style) -> bool, expected: &str) -> Self {
        let show = |cell: Cell<'_>| match cell.character() {
            _ if !picks(cell.style()) => ' ',
            ' ' => '_',
            character => character,
        };
        let draw = |row: Row<'_>| row.cells().map(show).collect::<String>().trim_end().into();
        self.has(|term| picture(term, draw), expected)
    }

    #[track_caller]
    pub fn history(self, expected: &str) -> Self {
        self.has(
            |term| term.history().map(|row| row.text()).collect::<Vec<_>>().join("|"),
            expected,
        )
    }

    #[track_caller]
    pub fn status_line(self, expected: Option<&str>) -> Self {
        let text = |term: &mut Terminal| term.viewport().status_line().map(|row| row.text());
        self.has(text, expected.map(String::from))
    }

    /// The main display's cursor, on its page.
    #[track_caller]
    pub fn at(self, row: usize, col: usize) -> Self {
        self.has(
            |term| (term.cursor_position().row + 1, term.cursor_position().col + 1),
            (row, col),
        )
    }

    /// The size of the screen and of the page, such as `80x24`.
    #[track_caller]
    pub fn sizes(self, screen: &str, page: &str) -> Self {
        self.has(|term| [term.size().to_string(), term.page_size().to_string()], [screen, page])
    }

    /// Takes all that the terminal has sent to the host.
    #[track_caller]
    pub fn take(&mut self) -> String {
        self.read(|term| readable(&term.take_replies()))
    }

    #[track_caller]
    pub fn sent(mut self, expected: &str) -> Self {
        assert_eq!(self.take(), expected);
        self
    }

    #[track_caller]
    pub fn ask(mut self, request: &str, expected: &str) -> Self {
        self = self.send(request);
        assert_eq!(self.take(), expected, "the reply to {request:?}");
        self
    }

    /// DECRQM, for a mode such as `?7`.
    #[track_caller]
    pub fn mode(self, number: &str, state: u8) -> Self {
        self.ask(&format!("␛[{number}$p"), &format!("␛[{number};{state}$y"))
    }

    /// DECRQSS.
    #[track_caller]
    pub fn setting(self, selector: &str, control: &str) -> Self {
        self.ask(&format!("␛P$q{selector}␛\\"), &format!("␛P1$r{control}␛\\"))
    }

    #[track_caller]
    pub fn press(self, key: Key, expected: &str) -> Self {
        self.press_with(Modifiers::NONE, key, expected)
    }

    #[track_caller]
    pub fn press_with(self, modifiers: Modifiers, key: Key, expected: &str) -> Self {
        self.embedder(|term| _ = term.send_key(&KeyEvent::new(key, modifiers))).sent(expected)
    }

    /// The events since the last look.
    #[track_caller]
    pub fn events(self, expected: &[Event]) -> Self {
        self.has(events, expected)
    }

    /// What went to the printer since the last look at the events.
    #[track_caller]
    pub fn printed(self, expected: &str) -> Self {
        let data = |event| if let Event::Print(data) = event { data } else { Vec::new() };
        let print =
            |term: &mut Terminal| events(term).into_iter().flat_map(data).collect::<Vec<_>>();
        self.has(|term| readable(&print(term)), expected)
    }
}
