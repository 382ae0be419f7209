//! What each line of a script means.

use vt520::{KeyEvent, Modifiers, MouseAction, MouseButton, Position, Size};

use super::words::{self, Word};
use super::{Action, Condition, Gesture, Pattern, Place, Step, Target};
use crate::appearance::Trait;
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
        "click" => given.button(&[MouseAction::Press, MouseAction::Release])?,
        "hold" => given.button(&[MouseAction::Press])?,
        "release" => given.button(&[MouseAction::Release])?,
        "move" => given.movement()?,
        "focus" => act(Action::Focus(focus(given.word("in")?)?)),
        "resize" => act(Action::Resize(size(given.word("100x30")?)?)),
        "wait" => Step::Wait(Condition::Shown(given.target(words)?)),
        "wait-gone" => Step::Wait(Condition::Gone(given.target(words)?)),
        "wait-title" => Step::Wait(Condition::Title(given.title()?)),
        "wait-idle" => Step::Wait(Condition::Idle(values::seconds(given.word("0.5")?)?)),
        "wait-exit" => given.none(Step::Wait(Condition::Exit))?,
        "timeout" => Step::Timeout(values::seconds(given.word("30")?)?),
        "sleep" => Step::Sleep(values::seconds(given.word("0.5")?)?),
        "print" => given.none(Step::Print)?,
        "snapshot" => given.snapshot()?,
        "screenshot" => Step::Screenshot(given.file()?.into()),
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

    /// `"TEXT"` or `regex "PATTERN"`, and the words after that.
    fn pattern<'w>(&self, words: &'w [Word<'w>]) -> Result<(Pattern, &'w [Word<'w>]), String> {
        let text = |word| Arguments { name: self.name, words: std::slice::from_ref(word) }.text();
        match words {
            [Word::Bare(name), source @ Word::Quoted(_), rest @ ..] if is_regex(name) => {
                Ok((Pattern::regex(&text(source)?)?, rest))
            }
            [Word::Bare(name), ..] if is_regex(name) => {
                Err(self.misuse("a regular expression in quotes", r"regex '\d+ files'"))
            }
            [word, rest @ ..] => {
                let text = text(word)?;
                if text.is_empty() || text.contains(|one: char| one.is_control() && one != '\n') {
                    return Err(self.misuse(r"printable text, with \n between rows", "\"Ready\""));
                }
                Ok((Pattern::Text(text), rest))
            }
            [] => Err(self.misuse("one text in straight quotes", "\"some text\"")),
        }
    }

    /// A pattern, and then the style that it must have.
    fn target(&self, words: &[Word<'_>]) -> Result<Target, String> {
        let (pattern, rest) = self.pattern(words)?;
        let parse = |word: &Word<'_>| match word {
            Word::Bare(word) => Trait::parse(word),
            Word::Quoted(_) => Err(self.misuse("one text and its style", "\"OK\" bg=blue bold")),
        };
        Ok(Target { pattern, traits: rest.iter().map(parse).collect::<Result<_, _>>()? })
    }

    fn title(&self) -> Result<Pattern, String> {
        match self.pattern(self.words)? {
            (pattern, []) => Ok(pattern),
            _ => Err(self.misuse("a text and no style", "\"notes.txt\"")),
        }
    }

    fn snapshot(&self) -> Result<Step, String> {
        let misuse =
            || self.misuse("a name of letters, digits, - _ and ., and perhaps text", "menu");
        let (name, has_styles) = match self.words {
            [name] => (name, true),
            [name, Word::Bare(kind)] if kind.eq_ignore_ascii_case("text") => (name, false),
            _ => return Err(misuse()),
        };
        let name = name.to_text().into_owned();
        let is_name = name.starts_with(char::is_alphanumeric)
            && name.chars().all(|one| one.is_alphanumeric() || "-_.".contains(one));
        is_name.then_some(Step::Snapshot { name, has_styles }).ok_or_else(misuse)
    }

    fn file(&self) -> Result<String, String> {
        match self.words {
            [Word::Bare(name)] => Ok((*name).into()),
            [Word::Quoted(name)] if !name.is_empty() => self.text(),
            _ => Err(self.misuse("the name of a file", "menu.png")),
        }
    }

    fn keys(&self) -> Result<Vec<KeyEvent>, String> {
        if self.words.is_empty() {
            return Err(self.misuse("keys", "ctrl+c Enter"));
        }
        self.words.iter().map(key).collect()
    }

    /// The button is the left one unless it is named.
    fn button(&self, actions: &[fn(MouseButton) -> MouseAction]) -> Result<Step, String> {
        let (name, place) = match self.words {
            [Word::Bare(name), place @ ..] if !is_regex(name) && !name.contains('=') => {
                (*name, place)
            }
            place => ("left", place),
        };
        let place =
            self.place(place, "a button and a cell, from 1, or a text", "left row=2 col=10")?;
        let (button, modifiers) = button(&name.to_ascii_lowercase())
            .ok_or_else(|| format!("'{name}' is not a mouse button; {HELP}"))?;
        let actions = actions.iter().map(|to| to(button)).collect();
        Ok(Step::Point(Gesture { actions, modifiers }, place))
    }

    fn movement(&self) -> Result<Step, String> {
        let place = self.place(self.words, "a cell, from 1, or a text", "row=2 col=10")?;
        Ok(Step::Point(
            Gesture { actions: vec![MouseAction::Move], modifiers: Modifiers::NONE },
            place,
        ))
    }

    /// A cell, or a target with `nth=N` anywhere in its style.
    fn place(&self, words: &[Word<'_>], needs: &str, example: &str) -> Result<Place, String> {
        if words.first().is_none_or(|word| matches!(word, Word::Bare(name) if !is_regex(name))) {
            return cell(words).map(Place::Cell).ok_or_else(|| self.misuse(needs, example));
        }
        let (mut others, mut nth) = (Vec::new(), None);
        for word in words {
            match word {
                Word::Bare(word) if word.starts_with("nth=") => {
                    let number = word["nth=".len()..].parse().ok().filter(|&number| number > 0);
                    nth = Some(number.ok_or("nth counts from 1, as in nth=2")?);
                }
                _ => others.push(word.clone()),
            }
        }
        Ok(Place::Text { target: self.target(&others)?, nth })
    }
}

fn is_regex(word: &str) -> bool {
    word.eq_ignore_ascii_case("regex")
}

fn key(word: &Word<'_>) -> Result<KeyEvent, String> {
    let name = word.to_text();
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
