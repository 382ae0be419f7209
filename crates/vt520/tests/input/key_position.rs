//! DECKPM and its reports. The positions are those of STD 070's keyboard map.

use vt520::KeyAction::{Release, Repeat};
use vt520::{Key, KeyEvent, ModifierKey, Modifiers};

use crate::script::{dec, key};

fn modifier(key: ModifierKey) -> KeyEvent {
    KeyEvent::new(Key::Modifier(key), Modifiers::NONE)
}

#[test]
fn keys_report_their_positions() {
    let positions = r"` E00  1 E01  = E12  Backspace E13  Tab D00  q D01  ] D12  a C01  \ C12
        Enter C13  < B00  b B05  / B10  Space A02  Left B16  Down B17  Right B18  Up C17  Find E16
        Next D18  PF1 E20  KP7 D20  KP- D23  KP, C23  KP0 A20  KP. A22  KPEnter A23  F1 G99  F6 G05
        F11 G11  Do G16  F20 G23";
    let mut term = dec();
    term.host(r"\E[?81h");
    for pair in positions.split_whitespace().collect::<Vec<_>>().chunks(2) {
        term.key(pair[0], &format!(r"\E_:{}00\E\\", pair[1]));
    }
    term.event(key("й").base_layout('q'), r"\E_:D0100\E\\").event(key("a").action(Release), "");
}

#[test]
fn a_report_has_the_modifiers_in_hexadecimal() {
    dec().host(r"\E[?81h\E G").keys(
        r"shift+a \x9f:C0101\x9c  capslock+a \x9f:C0104\x9c  ctrl+a \x9f:C0108\x9c
        ctrl+alt+capslock+a \x9f:C011C\x9c",
    );
}

#[test]
fn decsmkr_has_modifier_keys_report_or_do_nothing() {
    let (left, right) = (modifier(ModifierKey::LeftShift), modifier(ModifierKey::RightShift));
    dec()
        .host(r"\E[?81h")
        .event(left.clone(), "")
        .host(r"\E[1;2;2;2;4;3+r")
        .event(left.clone(), r"\E_:B9901\E\\")
        .event(left.clone().action(Repeat), "")
        .event(left.action(Release), r"\E_:B9900\E\\")
        .event(right, r"\E_:B1102\E\\")
        .key("ctrl+a", r"\E_:C0100\E\\");
}

#[test]
fn the_mode_needs_level_4_and_ends_with_decstr() {
    dec().host(r#"\E[63;1"p\E[?81h"#).key("a", "a");
    dec().host(r"\E[?81h\E[!p").key("a", "a");
}
