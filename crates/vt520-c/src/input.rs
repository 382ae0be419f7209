//! The user's side: keys, text, the mouse and the focus.

use std::ffi::c_char;
use std::ops::BitOr;

use vt520::{KeyAction, KeyEvent, Modifiers, MouseAction, MouseButton, MouseEvent, Position};

use crate::boundary::{self, Failure, Growable, Outcome, codes, guard, guard_or_nothing};
use crate::boundary::{check_flags, vt520_status};
use crate::key;
use crate::point::vt520_point;
use crate::terminal::{core_mut, vt520_terminal};

codes!(MODIFIERS: Modifiers, "modifier" {
    VT520_MODIFIER_SHIFT = 0x01 => Modifiers::SHIFT,
    VT520_MODIFIER_ALT = 0x02 => Modifiers::ALT,
    VT520_MODIFIER_CONTROL = 0x04 => Modifiers::CONTROL,
    VT520_MODIFIER_SUPER = 0x08 => Modifiers::SUPER,
    VT520_MODIFIER_HYPER = 0x10 => Modifiers::HYPER,
    VT520_MODIFIER_META = 0x20 => Modifiers::META,
    VT520_MODIFIER_CAPS_LOCK = 0x40 => Modifiers::CAPS_LOCK,
    VT520_MODIFIER_NUM_LOCK = 0x80 => Modifiers::NUM_LOCK,
});

codes!(KEY_ACTIONS: KeyAction, "action of a key" {
    VT520_ACTION_PRESS = 0 => KeyAction::Press,
    VT520_ACTION_RELEASE = 1 => KeyAction::Release,
    VT520_ACTION_REPEAT = 2 => KeyAction::Repeat,
});

const VT520_ACTION_MOVE: u32 = 3;

codes!(BUTTONS: MouseButton, "button" {
    VT520_BUTTON_LEFT = 1 => MouseButton::Left,
    VT520_BUTTON_MIDDLE = 2 => MouseButton::Middle,
    VT520_BUTTON_RIGHT = 3 => MouseButton::Right,
    VT520_BUTTON_WHEEL_UP = 4 => MouseButton::WheelUp,
    VT520_BUTTON_WHEEL_DOWN = 5 => MouseButton::WheelDown,
    VT520_BUTTON_WHEEL_LEFT = 6 => MouseButton::WheelLeft,
    VT520_BUTTON_WHEEL_RIGHT = 7 => MouseButton::WheelRight,
    VT520_BUTTON_BACK = 8 => MouseButton::Back,
    VT520_BUTTON_FORWARD = 9 => MouseButton::Forward,
});

const VT520_UNIT_PIXELS: u32 = 0;
const VT520_UNIT_CELLS: u32 = 1;

fn modifiers(bits: u32) -> Outcome<Modifiers> {
    Ok(MODIFIERS.decode_bits(bits)?.fold(Modifiers::NONE, BitOr::bitor))
}

fn character_unless_zero(code: u32) -> Outcome<Option<char>> {
    let invalid = || Failure::value(format_args!("{code:#x} is not a character"));
    (code != 0).then(|| char::from_u32(code).ok_or_else(invalid)).transpose()
}

#[repr(C)]
pub struct vt520_key_event {
    size: usize,
    key: u32,
    modifiers: u32,
    action: u32,
    reserved: u32,
    text: *const c_char,
    shifted: u32,
    base_layout: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and a raw pointer.
unsafe impl Growable for vt520_key_event {}

impl vt520_key_event {
    fn decode(&self, text: Option<&str>) -> Outcome<KeyEvent> {
        check_flags(self.reserved, 0, "value of `reserved`")?;
        let mut event = KeyEvent::new(key::decode(self.key)?, modifiers(self.modifiers)?)
            .action(KEY_ACTIONS.decode(self.action)?);
        if let Some(text) = text {
            event = event.text(text);
        }
        if let Some(shifted) = character_unless_zero(self.shifted)? {
            event = event.shifted(shifted);
        }
        if let Some(base) = character_unless_zero(self.base_layout)? {
            event = event.base_layout(base);
        }
        Ok(event)
    }
}

#[repr(C)]
pub struct vt520_mouse_event {
    size: usize,
    action: u32,
    button: u32,
    modifiers: u32,
    unit: u32,
    x: i32,
    y: i32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers.
unsafe impl Growable for vt520_mouse_event {}

impl vt520_mouse_event {
    fn decode(&self) -> Outcome<MouseEvent> {
        let action = match self.action {
            VT520_ACTION_PRESS => MouseAction::Press(BUTTONS.decode(self.button)?),
            VT520_ACTION_RELEASE => MouseAction::Release(BUTTONS.decode(self.button)?),
            VT520_ACTION_MOVE => {
                BUTTONS.decode_unless_zero(self.button).and(Ok(MouseAction::Move))?
            }
            other => return Err(Failure::value(format_args!("the mouse has no action {other}"))),
        };
        let [x, y] = [self.x, self.y].map(|distance| u32::try_from(distance).unwrap_or(0));
        let (cell, held) =
            (Position { row: y as usize, col: x as usize }, modifiers(self.modifiers)?);
        match self.unit {
            VT520_UNIT_PIXELS => Ok(MouseEvent::at_pixel(action, x, y, held)),
            VT520_UNIT_CELLS => Ok(MouseEvent::at_cell(action, cell, held)),
            other => Err(Failure::value(format_args!("{other} is not a valid unit"))),
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_send_key(
    term: Option<&mut vt520_terminal>,
    event: *const vt520_key_event,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for a structure of its `size`.
        let event = unsafe { boundary::read(event, "event") }?;
        // SAFETY: The header asks for text that ends in NUL.
        let text = unsafe { boundary::c_text(event.text, "text") }?;
        Ok(core_mut(term)?.send_key(&event.decode(text)?))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_send_text(
    term: Option<&mut vt520_terminal>,
    text: *const c_char,
    len: usize,
) -> vt520_status {
    // SAFETY: The header asks for `len` bytes.
    guard_or_nothing(|| Ok(core_mut(term)?.send_text(unsafe { boundary::text(text, len) }?)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_paste(
    term: Option<&mut vt520_terminal>,
    text: *const c_char,
    len: usize,
) -> vt520_status {
    // SAFETY: The header asks for `len` bytes.
    guard_or_nothing(|| Ok(core_mut(term)?.paste(unsafe { boundary::text(text, len) }?)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_send_mouse(
    term: Option<&mut vt520_terminal>,
    event: *const vt520_mouse_event,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for a structure of its `size`.
        let event = unsafe { boundary::read(event, "event") }?;
        Ok(core_mut(term)?.send_mouse(event.decode()?))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_send_focus(
    term: Option<&mut vt520_terminal>,
    focused: bool,
) -> vt520_status {
    guard(|| core_mut(term).map(|term| term.send_focus(focused)))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_click_at_prompt(
    term: Option<&mut vt520_terminal>,
    point: vt520_point,
) -> vt520_status {
    guard_or_nothing(|| Ok(core_mut(term)?.click_at_prompt(point.into())))
}
