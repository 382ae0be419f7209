//! What the user does. It all goes through the terminal's own encoders.

use anyhow::{Context, Result, bail};
use vt520::{
    Key, KeyAction, KeyEvent, Modifiers, MouseAction, MouseButton, MouseEvent, Position, Terminal,
};

/// How often a held key repeats.
const REPEATS: usize = 3;

/// Performs an action, which is the name of a key or one of these:
///
/// `line:TEXT`, `hold:KEY`, `focus:in`, `focus:out`, `move:ROW,COL`,
/// `press:[MODIFIER+]BUTTON,ROW,COL` and `release:` likewise.
pub fn perform(terminal: &mut Terminal, action: &str) -> Result<()> {
    match action.split_once(':').filter(|(verb, _)| !verb.is_empty()) {
        Some(("line", text)) => {
            for key in text.chars().map(Key::Char).chain([Key::Enter]) {
                terminal.send_key(&KeyEvent::new(key, Modifiers::NONE));
            }
        }
        Some(("hold", name)) => hold_then_enter(terminal, &key(name)?),
        Some(("focus", way @ ("in" | "out"))) => terminal.send_focus(way == "in"),
        Some(("move", cell)) => {
            let event = MouseEvent::at_cell(MouseAction::Move, position(cell)?, Modifiers::NONE);
            terminal.send_mouse(event);
        }
        Some(("press", rest)) => _ = terminal.send_mouse(click(MouseAction::Press, rest)?),
        Some(("release", rest)) => _ = terminal.send_mouse(click(MouseAction::Release, rest)?),
        Some(_) => bail!("`{action}` is not an action"),
        None => _ = terminal.send_key(&key(action)?),
    }
    Ok(())
}

fn key(name: &str) -> Result<KeyEvent> {
    name.parse().with_context(|| format!("`{name}` is not a key"))
}

fn hold_then_enter(terminal: &mut Terminal, key: &KeyEvent) {
    terminal.send_key(key);
    for action in [KeyAction::Repeat; REPEATS].into_iter().chain([KeyAction::Release]) {
        terminal.send_key(&key.clone().action(action));
    }
    terminal.send_key(&KeyEvent::new(Key::Enter, Modifiers::NONE));
}

fn click(action: fn(MouseButton) -> MouseAction, text: &str) -> Result<MouseEvent> {
    let (name, cell) = text.split_once(',').context("a click needs a button, row and column")?;
    let (modifiers, name) = match name.split_once('+') {
        Some(("shift", name)) => (Modifiers::SHIFT, name),
        Some(("alt", name)) => (Modifiers::ALT, name),
        Some(("ctrl", name)) => (Modifiers::CONTROL, name),
        _ => (Modifiers::NONE, name),
    };
    let button = match name {
        "left" => MouseButton::Left,
        "middle" => MouseButton::Middle,
        "right" => MouseButton::Right,
        "wheel-up" => MouseButton::WheelUp,
        "wheel-down" => MouseButton::WheelDown,
        _ => bail!("`{name}` is not a button"),
    };
    Ok(MouseEvent::at_cell(action(button), position(cell)?, modifiers))
}

/// Reads `ROW,COL`, which count from 1 as vttest's reports do.
fn position(text: &str) -> Result<Position> {
    let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
    text.split_once(',')
        .and_then(|(row, col)| Some(Position { row: index(row)?, col: index(col)? }))
        .with_context(|| format!("`{text}` is not a row and a column"))
}
