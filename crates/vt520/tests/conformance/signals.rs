//! Bells, clicks and lights, by chapter 6 of STD 070 and the VT510 manual.

use vt520::{Event, Key, KeyAction, KeyEvent, ModifierKey, Modifiers, Setting, Terminal};

use crate::script::{Script, dec};
use crate::settings::keeps;

const A: Key = Key::Char('a');

/// The margin bell is on, and the user has typed. Its column is the thirteenth.
fn typing() -> Script {
    dec(20, 2).send("␛[5 u").press(A, "a")
}

rows! {
    acts decswbv {
        keeps(Setting::WarningBellVolume, " t", &["1", "4", "8"], &["9"]);
        dec(9, 2).send("␛[1 t\x07").events(&[]).send("␛[2 t\x07␛[ t\x07")
            .events(&[Event::Bell, Event::Bell]);
    }
    acts decsmbv {
        keeps(Setting::MarginBellVolume, " u", &["4", "1", "8"], &["9"]);
        let line = "x".repeat(19);
        typing().send(&line[..11]).events(&[]).send("x").events(&[Event::MarginBell])
            .send("\r").send(&line).events(&[]);
        // It is off at first, and output alone never rings it.
        dec(20, 2).press(A, "a").send(&line).events(&[]);
        dec(20, 2).send("␛[5 u").send(&line).events(&[]);
        dec(20, 2).send("␛[5 u").press(Key::Up, "␛[A").send(&line).events(&[]);
        typing().send("␛[ u").send(&line).events(&[]);
    }
    acts decskcv {
        keeps(Setting::KeyClickVolume, " r", &["1", "4", "8"], &["9"]);
        let release = KeyEvent::new(A, Modifiers::NONE).action(KeyAction::Release);
        dec(9, 2).press(A, "a").events(&[])
            .send("␛[5 r").press(A, "a").press(Key::Up, "␛[A").press(Key::CapsLock, "")
            .events(&[Event::KeyClick, Event::KeyClick, Event::KeyClick])
            .press(Key::Modifier(ModifierKey::LeftShift), "")
            .embedder(|term| _ = term.send_key(&release))
            .send("␛[2h").press(A, "").send("␛[2l␛[1 r").press(A, "a").events(&[]);
    }
    acts decklhim {
        let lights = |term: &mut Terminal| term.leds();
        dec(9, 2).send("␛[?108;109h␛[3q").has(lights, 0b111).send("␛[?110h").has(lights, 0b100)
            .send("␛[2q␛c").events(&[0b001, 0b011, 0b111, 0b100, 0b110, 0].map(Event::Leds));
    }
    acts deces { dec(9, 2).send("␛[&x").events(&[Event::SessionEnabled]); }
}

#[test]
fn the_margin_bell_waits_for_the_next_key_once_the_cursor_is_on_a_new_line() {
    for new_line in ["\n", "␛[B", "␛E", "␛M", "␛[20Gxx"] {
        typing().send(new_line).send("␛[12Gx").events(&[]);
    }
    // On the last row the line is new although the row is not.
    for new_line in ["\n", "␛D", "␛[20Gxx"] {
        typing().send("\n").press(A, "a").send(new_line).send("␛[12Gx").events(&[]);
    }
}

#[test]
fn only_printing_rings_the_margin_bell_and_it_counts_from_the_right_margin() {
    typing().send("␛[15Gx").events(&[]).send("␛[12Gx").events(&[Event::MarginBell]);
    typing().send("␛[?69h␛[1;10sx").events(&[]).send("x").events(&[Event::MarginBell]);
    typing().send("␛[12l␛[12G").press(A, "a").events(&[Event::MarginBell]);
}
