//! Scripts for `vt520 run`: reading and checking them. `help.txt` has the grammar.

mod parse;
mod target;
mod words;

use std::path::{Path, PathBuf};
use std::time::Duration;

use vt520::{KeyEvent, Modifiers, MouseAction, MouseEvent, Position, Size};

use crate::failure::Failure;
use crate::input;
pub use target::{Pattern, Target};

const LARGEST_SCRIPT: usize = 16 << 20;

#[derive(Debug)]
pub enum Step {
    Act(Vec<Action>),
    Point(Gesture, Place),
    Wait(Condition),
    Timeout(Duration),
    Sleep(Duration),
    Print,
    Snapshot { name: String, has_styles: bool },
    Screenshot(PathBuf),
    Stop,
}

/// Something that a user does.
#[derive(Debug)]
pub enum Action {
    Type(String),
    Press(KeyEvent),
    Paste(String),
    Send(Vec<u8>),
    Mouse(Vec<MouseEvent>),
    Focus(bool),
    Resize(Size),
}

/// What the mouse does.
#[derive(Debug)]
pub struct Gesture {
    actions: Vec<MouseAction>,
    modifiers: Modifiers,
}

impl Gesture {
    pub fn at(&self, cell: Position) -> Action {
        let event = |&action| MouseEvent::at_cell(action, cell, self.modifiers);
        Action::Mouse(self.actions.iter().map(event).collect())
    }
}

/// Where the mouse does it.
#[derive(Debug)]
pub enum Place {
    Cell(Position),
    /// `nth` chooses among several matches, from 1.
    Text {
        target: Target,
        nth: Option<usize>,
    },
}

#[derive(Debug)]
pub enum Condition {
    Shown(Target),
    Gone(Target),
    Title(Pattern),
    Idle(Duration),
    Exit,
}

#[derive(Debug)]
pub struct Line {
    /// The file, the line's number and its text, for messages.
    pub label: String,
    pub step: Step,
}

/// Reads a whole script, so that a mistake shows before the program starts.
pub fn load(path: &Path) -> Result<Vec<Line>, Failure> {
    let name = input::name(path);
    let bytes = read(path).map_err(|error| Failure::io(format_args!("read {name}"), &error))?;
    let mut script = Vec::new();
    for (number, line) in (1..).zip(lines(&bytes)) {
        let mistake = |problem: &str| Failure::usage(format!("{name}, line {number}: {problem}"));
        let text = str::from_utf8(line)
            .map_err(|_| mistake("this is not UTF-8; save the script as UTF-8 or UTF-16"))?;
        if let Some(step) = parse::step(text).map_err(|problem| mistake(&problem))? {
            script.push(Line { label: format!("{name}, line {number}: {}", text.trim()), step });
        }
    }
    Ok(script)
}

fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let (mut input, _) = input::decode(input::open(path)?)?;
    let mut bytes = Vec::new();
    if input::read_more(&mut input, &mut bytes, LARGEST_SCRIPT + 1)? {
        return Err(std::io::Error::other("a script has at most 16 MiB"));
    }
    Ok(bytes)
}

/// A line ends in LF, CR LF or CR.
fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    let lines = bytes.split(|&byte| byte == b'\n');
    lines.flat_map(|line| line.trim_ascii_end().split(|&byte| byte == b'\r'))
}
