//! What each line of a script means.

use vt520::{KeyEvent, Modifiers, MouseAction, MouseButton, MouseEvent, Position, Size};

use super::words::{self, Word};
use super::{Action, Condition, Step};
use crate::values;

const HELP: &str = "`vt520 run --help` lists them";

const BUTTONS: [(&str, MouseButton); 9] = [
    ("left", MouseButton::Left),
    ("middle", MouseButton::Middle),
    ("right", MouseButton::Right),
    ("back", MouseButton::Back),
    ("forward", MouseButton::Forward),
    ("wheel-up", MouseButton::WheelUp),
    ("wheel-down", MouseButton::WheelDown),
    ("wheel-left", MouseButton::WheelLeft),
    ("wheel-right", MouseButton::WheelRight),
];

/// The step on a line, unless it is blank or a comment.
pub fn step(line: &str) -> Result<Option<Step>, String> {
    let words = words::split(line)?;
    let (name, words) = match &words[..] {
        [] => return Ok(None),
        [Word::Bare(name), words @ ..] => (name.to_ascii_lowercase(), words),
        [Word::Quoted(_), ..] => return Err(format!("a line starts with a command; {HELP}")),
    };
    let given = Arguments { name: &name, words };
    let act = |action| Step::Act(vec![action]);
    Ok(Some(match given.name {
        "type" => act(Action::Type(given.text()?)),
        "press" => Step::Act(given.keys()?.into_iter().map(Action::Press).collect()),
        "paste" => act(Action::Paste(given.text()?)),
        "send" => act(Action::Send(given.bytes()?)),
        "click" => act(given.button(&[MouseAction::Press, MouseAction::Release])?),
        "hold" => act(given.button(&[MouseAction::Press])?),
        "release" => act(given.button(&[MouseAction::Release])?),
        "move" => act(given.movement()?),
        "focus" => act(Action::Focus(focus(given.word("in")?)?)),
        "resize" => act(Action::Resize(size(given.word("100x30")?)?)),
        "wait" => Step::Wait(Condition::Shown(given.sought()?)),
        "wait-gone" => Step::Wait(Condition::Gone(given.sought()?)),
        "wait-idle" => Step::Wait(Condition::Idle(values::seconds(given.word("0.5")?)?)),
        "wait-exit" => given.none(Step::Wait(Condition::Exit))?,
        "timeout" => Step::Timeout(values::seconds(given.word("30")?)?),
        "sleep" => Step::Sleep(values::seconds(given.word("0.5")?)?),
        "print" => given.none(Step::Print)?,
        "stop" => given.none(Step::Stop)?,
        _ => return Err(format!("'{:.40}' is not a command; {HELP}", given.name)),
    }))
}

/// The words after a command's name.
struct Arguments<'a> {
    name: &'a str,
    words: &'a [Word<'a>],
}

impl Arguments<'_> {
    fn misuse(&self, needs: &str, example: &str) -> String {
        format!("{0} takes {needs}, as in: {0} {example}", self.name)
    }

    fn none(&self, step: Step) -> Result<Step, String> {
        self.words.is_empty().then_some(step).ok_or_else(|| format!("{} stands alone", self.name))
    }

    fn word(&self, example: &str) -> Result<&str, String> {
        match self.words {
            [Word::Bare(word)] => Ok(word),
            _ => Err(self.misuse("one value", example)),
        }
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        match self.words {
            [Word::Quoted(bytes)] => Ok(bytes.clone()),
            _ => Err(self.misuse("one text in straight quotes", "\"some text\"")),
        }
    }

    fn text(&self) -> Result<String, String> {
        String::from_utf8(self.bytes()?)
            .map_err(|_| "the text is not UTF-8; only send takes any bytes".into())
    }

    /// Text that a screen could show.
    fn sought(&self) -> Result<String, String> {
        let text = self.text()?;
        if text.is_empty() || text.contains(|one: char| one.is_control() && one != '\n') {
            return Err(self.misuse(r"printable text, with \n between rows", "\"Ready\""));
        }
        Ok(text)
    }

    fn keys(&self) -> Result<Vec<KeyEvent>, String> {
        if self.words.is_empty() {
            return Err(self.misuse("keys", "ctrl+c Enter"));
        }
        self.words.iter().map(key).collect()
    }

    fn button(&self, actions: &[fn(MouseButton) -> MouseAction]) -> Result<Action, String> {
        let misuse = || self.misuse("a button and a cell, from 1", "left row=2 col=10");
        let [Word::Bare(name), place @ ..] = self.words else { return Err(misuse()) };
        let cell = cell(place).ok_or_else(misuse)?;
        let (button, modifiers) = button(&name.to_ascii_lowercase())
            .ok_or_else(|| format!("'{name}' is not a mouse button; {HELP}"))?;
        let events = actions.iter().map(|to| MouseEvent::at_cell(to(button), cell, modifiers));
        Ok(Action::Mouse(events.collect()))
    }

    fn movement(&self) -> Result<Action, String> {
        let cell = cell(self.words).ok_or_else(|| self.misuse("a cell, from 1", "row=2 col=10"))?;
        Ok(Action::Mouse(vec![MouseEvent::at_cell(MouseAction::Move, cell, Modifiers::NONE)]))
    }
}

fn key(word: &Word<'_>) -> Result<KeyEvent, String> {
    let name = match word {
        Word::Bare(name) => (*name).into(),
        Word::Quoted(bytes) => String::from_utf8_lossy(bytes),
    };
    let key = name.parse().ok().filter(|_| !name.contains(char::is_control));
    key.ok_or_else(|| format!("'{name}' is not a key; {HELP}"))
}

fn button(name: &str) -> Option<(MouseButton, Modifiers)> {
    let mut parts = name.rsplit('+');
    let last = parts.next()?;
    let (_, button) = BUTTONS.into_iter().find(|&(own, _)| own == last)?;
    let modifiers = parts.try_fold(Modifiers::NONE, |held, name| match name {
        "ctrl" => Some(held | Modifiers::CONTROL),
        "alt" => Some(held | Modifiers::ALT),
        "shift" => Some(held | Modifiers::SHIFT),
        _ => None,
    })?;
    Some((button, modifiers))
}

/// `row=R col=C`, in either order.
fn cell(words: &[Word<'_>]) -> Option<Position> {
    let [Word::Bare(first), Word::Bare(second)] = words else { return None };
    let index = |name| {
        let number = first.strip_prefix(name).or(second.strip_prefix(name))?;
        number.parse::<usize>().ok()?.checked_sub(1)
    };
    Some(Position { row: index("row=")?, col: index("col=")? })
}

fn size(word: &str) -> Result<Size, String> {
    word.parse().map_err(|error: vt520::Error| error.to_string())
}

fn focus(word: &str) -> Result<bool, &'static str> {
    match word {
        "in" => Ok(true),
        "out" => Ok(false),
        _ => Err("the focus goes in or out"),
    }
}
