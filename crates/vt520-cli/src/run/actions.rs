//! Doing what a user would: keys, pastes, the mouse, the focus and the window's size.

use vt520::{Key, KeyAction, KeyEvent, Modifiers, Terminal};

use super::program::Program;
use crate::failure::Failure;
use crate::script::Action;

/// Gives a warning if the action went nowhere.
pub fn perform(action: &Action, program: &mut Program) -> Result<Option<&'static str>, Failure> {
    let (terminal, mut warning) = (program.terminal_mut(), None);
    match action {
        Action::Type(text) => text.chars().for_each(|one| tap(terminal, key_for(one))),
        Action::Press(key) => tap(terminal, key.clone()),
        Action::Paste(text) => _ = terminal.paste(text),
        Action::Send(bytes) => return program.send(bytes).map(|()| None),
        Action::Mouse(events) => {
            let heard = events.iter().filter(|&&event| terminal.send_mouse(event)).count();
            if heard == 0 && !terminal.wants_mouse() {
                warning = Some("the program is not listening to the mouse");
            }
        }
        Action::Focus(focused) => terminal.send_focus(*focused),
        Action::Resize(size) => terminal.resize(size.cols, size.rows).map_err(Failure::usage)?,
    }
    program.send(&[]).map(|()| warning)
}

/// Only a program that asks for releases hears of the second half.
fn tap(terminal: &mut Terminal, key: KeyEvent) {
    terminal.send_key(&key);
    terminal.send_key(&key.action(KeyAction::Release));
}

fn key_for(character: char) -> KeyEvent {
    let key = match character {
        '\r' | '\n' => Key::Enter,
        '\t' => Key::Tab,
        '\x1b' => Key::Escape,
        '\x7f' => Key::Backspace,
        '\0'..='\x1f' => {
            let letter = char::from(character as u8 + b'@').to_ascii_lowercase();
            return KeyEvent::new(Key::Char(letter), Modifiers::CONTROL);
        }
        _ => Key::Char(character),
    };
    KeyEvent::new(key, Modifiers::NONE)
}
