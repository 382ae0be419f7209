//! The key, mouse and paste encoders, in whatever modes a host has set.

#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use vt520::{
    Encoding, Key, KeyAction, KeyEvent, Keypad, MediaKey, Mode, ModifierKey, Modifiers,
    MouseAction, MouseButton, MouseEvent, Permission, PixelSize, Position, Terminal,
};
use vt520_fuzz::control::{Control, pick};
use vt520_fuzz::reply::sequences;
use vt520_fuzz::setup::{Setup, start};
use vt520_fuzz::{Script, check};

#[derive(Arbitrary, Debug)]
enum Step {
    Host(Control),
    Key(Stroke),
    Text(String),
    Paste([Pasted; 4]),
    Mouse { action: u8, button: u8, modifiers: u8, place: Place },
    Focus(bool),
    CellSize(u32, u32),
}

#[derive(Arbitrary, Debug)]
struct Stroke {
    kind: u8,
    number: u8,
    character: char,
    modifiers: u8,
    action: u8,
    text: Option<String>,
    shifted: Option<char>,
    base_layout: Option<char>,
}

#[derive(Arbitrary, Debug)]
enum Pasted {
    Character(char),
    Trick(u8),
}

#[derive(Arbitrary, Debug)]
enum Place {
    Near(u8, u8),
    Cell(usize, usize),
    Pixel(u32, u32),
}

/// Pieces of a closing bracket. In UTF-8 the last byte of `Û` is that of CSI.
const TRICKS: &[&str] = &["\x1b[201~", "\x1b", "[", "\u{9b}", "Û", "201~", "\r\n", "\x03", ""];

#[rustfmt::skip]
const NAMED_KEYS: &[Key] = &[
    Key::Enter, Key::Tab, Key::Backspace, Key::Escape, Key::Up, Key::Down, Key::Left, Key::Right,
    Key::Home, Key::End, Key::PageUp, Key::PageDown, Key::Insert, Key::Delete, Key::Find,
    Key::Select, Key::CapsLock, Key::ScrollLock, Key::NumLock, Key::PrintScreen, Key::Pause,
    Key::Menu, Key::Media(MediaKey::Play), Key::Media(MediaKey::Mute),
    Key::Modifier(ModifierKey::LeftShift), Key::Modifier(ModifierKey::RightControl),
    Key::Modifier(ModifierKey::RightMeta), Key::Modifier(ModifierKey::Level5Shift),
];

#[rustfmt::skip]
const KEYPAD: &[Keypad] = &[
    Keypad::Decimal, Keypad::Divide, Keypad::Multiply, Keypad::Subtract, Keypad::Add, Keypad::Enter,
    Keypad::Equal, Keypad::Separator, Keypad::Left, Keypad::Right, Keypad::Up, Keypad::Down,
    Keypad::PageUp, Keypad::PageDown, Keypad::Home, Keypad::End, Keypad::Insert, Keypad::Delete,
    Keypad::Begin,
];

#[rustfmt::skip]
const MODIFIERS: [Modifiers; 8] = [
    Modifiers::SHIFT, Modifiers::ALT, Modifiers::CONTROL, Modifiers::SUPER, Modifiers::HYPER,
    Modifiers::META, Modifiers::CAPS_LOCK, Modifiers::NUM_LOCK,
];

#[rustfmt::skip]
const BUTTONS: &[MouseButton] = &[
    MouseButton::Left, MouseButton::Middle, MouseButton::Right, MouseButton::WheelUp,
    MouseButton::WheelDown, MouseButton::WheelLeft, MouseButton::WheelRight, MouseButton::Back,
    MouseButton::Forward,
];

fuzz_target!(|input: (Setup, Script<Step>)| {
    let (setup, Script(steps)) = input;
    let config = setup.config();
    let may_program = setup.allows_all();
    let mut term = start(if may_program { config } else { config.deny(Permission::ProgramKeys) });
    for step in steps {
        // XON, so that all that was sent can be taken.
        term.feed(b"\x11");
        drop(term.take_replies());
        // An echo may be answered, and control display mode only shows XON.
        let is_checked = term.mode(Mode::SendReceive) && !term.mode(Mode::ShowControls);
        match step {
            Step::Host(control) => term.feed(&control.bytes()),
            Step::Key(stroke) if is_checked && !may_program => check_key(&mut term, &stroke),
            Step::Key(stroke) => _ = term.send_key(&stroke.event()),
            Step::Text(text) => _ = term.send_text(&text),
            Step::Paste(pieces) if is_checked => check_paste(&mut term, &pasted(&pieces)),
            Step::Paste(pieces) => _ = term.paste(&pasted(&pieces)),
            Step::Mouse { action, button, modifiers, place } => {
                check_mouse(&mut term, mouse_event(action, button, modifiers, place));
            }
            Step::Focus(focused) => check_focus(&mut term, focused),
            Step::CellSize(width, height) => {
                let mut window = term.window();
                window.cell = PixelSize::new(width, height);
                term.set_window(window);
            }
        }
        check(&term);
    }
});

/// A key says truly whether it sent anything. That is text, one control or one sequence, perhaps
/// after the ESC of Alt.
fn check_key(term: &mut Terminal, stroke: &Stroke) {
    let said = term.send_key(&stroke.event());
    let sent = term.take_replies();
    assert_eq!(said, !sent.is_empty());
    assert!(sent.is_empty() || !term.mode(Mode::KeyboardLocked));
    let is_one_sequence = || sequences(&sent, term.encoding()).len() == 1;
    let is_alt = stroke.modifiers & 0b10_0010 != 0;
    match sent.strip_prefix(b"\x1b").filter(|_| is_alt).unwrap_or(&sent) {
        [_] | b"\r\n" | [b'?', _] | [0x1b, b'?', _] => {}
        // A VT52's PF1 is what would start a DCS.
        [0x1b, _] if !term.mode(Mode::Ansi) => {}
        text if is_text(text, term.encoding(), &[]) => {}
        sequence @ [0x1b | 0x80..0xa0, ..] if is_alt => {
            assert_eq!(sequences(sequence, term.encoding()).len(), 1);
        }
        _ => assert!(is_one_sequence(), "a key sent {}", sent.escape_ascii()),
    }
}

/// A paste holds no control but CR and the tab, and its bracket closes only at its end.
fn check_paste(term: &mut Terminal, text: &str) {
    let said = term.paste(text);
    let sent = term.take_replies();
    assert_eq!(said, !sent.is_empty());
    let mut body = sent.as_slice();
    if said && term.mode(Mode::BracketedPaste) {
        let csi: &[u8] = if sent[0] == 0x1b { b"\x1b[" } else { b"\x9b" };
        let [open, close] = [b"200~", b"201~"].map(|end| [csi, end].concat());
        let inner = sent.strip_prefix(&*open).and_then(|rest| rest.strip_suffix(&*close));
        body = inner.expect("a paste has both brackets");
        assert!(
            !body.windows(close.len()).any(|bytes| bytes == close),
            "{text:?} closed its bracket"
        );
    }
    assert!(is_text(body, term.encoding(), &['\r', '\t']), "pasted {}", sent.escape_ascii());
}

/// The mouse sends at most one report, and none unless the host listens. The locator adds a second
/// if the same event has left its filter rectangle.
fn check_mouse(term: &mut Terminal, event: MouseEvent) {
    let listens = term.send_mouse(event);
    let sent = term.take_replies();
    assert!(listens || sent.is_empty());
    // The oldest forms end in three values, which are not part of the sequence.
    match sent.strip_prefix(b"\x1b[M").or(sent.strip_prefix(b"\x9bM")) {
        Some(values) if term.mode(Mode::MouseUtf8) => {
            let values = str::from_utf8(values).expect("mode 1005 sends UTF-8");
            assert!(values.chars().count() == 3 && values.chars().all(|value| value >= ' '));
        }
        Some(values) => assert!(matches!(values, [0x20..=0xff, 0x21..=0xff, 0x21..=0xff])),
        None => match &sequences(&sent, term.encoding())[..] {
            [] | [_] => {}
            [button, filter] if button.ends_with("&w") && filter.starts_with("[10;") => {}
            reports => panic!("the mouse sent {reports:?}"),
        },
    }
}

fn check_focus(term: &mut Terminal, focused: bool) {
    term.send_focus(focused);
    let sent = sequences(&term.take_replies(), term.encoding());
    let expected = if focused { "[I" } else { "[O" };
    assert!(sent.is_empty() || (term.mode(Mode::FocusReports) && sent == [expected]), "{sent:?}");
}

fn is_text(bytes: &[u8], encoding: Encoding, controls: &[char]) -> bool {
    let is_allowed = |one: char| !one.is_control() || controls.contains(&one);
    match encoding {
        Encoding::Utf8 => str::from_utf8(bytes).is_ok_and(|text| text.chars().all(is_allowed)),
        _ => bytes.iter().all(|&byte| is_allowed(byte.into())),
    }
}

impl Stroke {
    fn event(&self) -> KeyEvent {
        let key = match self.kind % 8 {
            0 => Key::Char(self.character),
            1 => Key::Char(self.number.into()),
            2 => Key::F(self.number),
            3 => Key::Keypad(Keypad::Digit(self.number)),
            4 => Key::Keypad(Keypad::Pf(self.number)),
            5 => Key::Keypad(pick(KEYPAD, self.number)),
            _ => pick(NAMED_KEYS, self.number),
        };
        let action = pick(&[KeyAction::Press, KeyAction::Repeat, KeyAction::Release], self.action);
        let event = KeyEvent::new(key, modifiers(self.modifiers)).action(action);
        let event = self.text.as_deref().into_iter().fold(event, KeyEvent::text);
        let event = self.shifted.into_iter().fold(event, KeyEvent::shifted);
        self.base_layout.into_iter().fold(event, KeyEvent::base_layout)
    }
}

fn modifiers(bits: u8) -> Modifiers {
    let held = MODIFIERS.into_iter().enumerate().filter(|(bit, _)| bits >> bit & 1 != 0);
    held.fold(Modifiers::NONE, |all, (_, one)| all | one)
}

fn mouse_event(action: u8, button: u8, held: u8, place: Place) -> MouseEvent {
    let (button, held) = (pick(BUTTONS, button), modifiers(held));
    let action = pick(
        &[MouseAction::Press(button), MouseAction::Release(button), MouseAction::Move],
        action,
    );
    let at = |row: usize, col: usize| MouseEvent::at_cell(action, Position { row, col }, held);
    match place {
        Place::Near(row, col) => at(row.into(), col.into()),
        Place::Cell(row, col) => at(row, col),
        Place::Pixel(x, y) => MouseEvent::at_pixel(action, x, y, held),
    }
}

fn pasted(pieces: &[Pasted]) -> String {
    let text = |piece: &Pasted| match *piece {
        Pasted::Character(character) => character.to_string(),
        Pasted::Trick(index) => pick(TRICKS, index).into(),
    };
    pieces.iter().map(text).collect()
}
