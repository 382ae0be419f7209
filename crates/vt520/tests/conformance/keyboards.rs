//! The lock keys, the keyboards with two groups, and the keys that work locally.
//!
//! The behaviour is that of the VT510 manual. The places of the letters are those of X11's layouts.

use vt520::{
    Event, Key, KeyEvent, Keypad, Mode, Modifiers, Point, SelectionKind, Setting, Terminal,
};

use crate::script::{Script, dec, dec_config, start, xterm};
use crate::settings::{keeps, keeps_pairs};

/// Presses the keys of `text` on a US keyboard, with Shift for a capital, and expects `sent`.
#[track_caller]
fn types(script: Script, text: &str, sent: &str) -> Script {
    let press = |term: &mut Terminal| {
        for key in text.chars() {
            term.send_key(&KeyEvent::new(Key::Char(key), Modifiers::NONE));
        }
    };
    let bytes = |term: &mut Terminal| String::from_utf8(term.take_replies()).unwrap();
    script.embedder(press).has(bytes, sent)
}

const A: Key = Key::Char('a');
const HEBREW: &str = "␛[1;19 }";
const SHIN: &str = "\u{5e9}";

rows! {
    acts deccapslk {
        let locked = types(xterm(9, 2).send("␛[?109h"), "aB1é", "AB1É").events(&[Event::Leds(0b10)]);
        let locked = locked.press_with(Modifiers::CONTROL, A, "\x01");
        // The user's own key ends it.
        types(locked.press(Key::CapsLock, "").mode("?109", 2), "a", "a").events(&[Event::Leds(0)]);
    }
    acts decnumlk {
        let home = Key::Keypad(Keypad::Home);
        dec(9, 2).press(home, "␛[1~").send("␛[?108h").press(home, "7").events(&[Event::Leds(0b01)])
            .press(Key::NumLock, "").mode("?108", 2).press(home, "␛[1~");
    }
    acts decslck {
        keeps(Setting::LockKeyStyle, " v", &["2", "1", "3"], &["4"]);
        for (style, sent) in [(1, "AB1/"), (2, "AB!?"), (3, "aB!?")] {
            let script = types(dec(9, 2).send(&format!("␛[{style} v")), "aB1/", "aB1/");
            // It makes no difference whether the user or the host has set the lock.
            script.clone().press_with(Modifiers::CAPS_LOCK, A, &sent[..1])
                .press_with(Modifiers::CAPS_LOCK, Key::Char('1'), &sent[2..3]);
            types(script.send("␛[?109h"), "aB1/", sent);
        }
    }
    acts dechebm {
        types(xterm(9, 2).send("␛[?35h"), "a", "a");
        let hebrew = types(xterm(9, 2).send(HEBREW).send("␛[?35h"), "aAq1", &format!("{SHIN}A/1"));
        types(hebrew.press_with(Modifiers::CONTROL, A, "\x01").send("␛[?35l"), "a", "a");
        // In eight bits the letter has its code in the user-preferred set.
        dec(9, 2).send(HEBREW).send("␛P0!u\"4␛\\␛[?35hy").press(A, "\u{f9}").screen("y");
        // In seven bits the Hebrew letters take the place of the small ones, in both directions.
        dec(9, 2).send(HEBREW).send("␛[?42h␛(By").press(A, "a").send("␛[?35hyY{").press(A, "y")
            .screen(&format!("y{SHIN}Y{{"));
        dec(9, 2).send(HEBREW).send("␛[?35h␛[2 ~y").press(A, "y").screen(SHIN);
    }
    acts dechem {
        dec(9, 2).send(HEBREW).send("␛[?36ly").mode("?42", 1).send("␛[?36hy").mode("?42", 2)
            .screen(&format!("{SHIN}y"));
        dec(9, 2).send("␛[?36l").mode("?36", 2).mode("?42", 2);
    }
    acts decnakb {
        types(xterm(9, 2).send("␛[?57h"), "a", "a");
        let greek = types(xterm(9, 2).send("␛[1;22 }"), "a", "a").send("␛[?57h");
        let greek = types(greek, "Kalhm;era k;osmow", "Καλημέρα κόσμος");
        types(greek.press_with(Modifiers::SHIFT, Key::Char(';'), ""), "i", "ϊ");
        dec(9, 2).send("␛[1;22 }␛P1!uF␛\\␛[?57h").press(A, "\u{e1}");
    }
    acts deceskm {
        for (language, sent) in [(19, SHIN), (22, "α"), (39, "ф"), (7, "a")] {
            let script = xterm(9, 2).send(&format!("␛[1;{language} }}␛[?104h"));
            types(types(script, "a", sent).send("␛[?104l"), "a", "a");
        }
        types(xterm(9, 2).send("␛[1;39 }␛[?104h"), "Ghbdtn `,/", "Привет ёб.");
        // A key that DECPAK has programmed has codes for both groups.
        dec(9, 2).send("␛P\"y31/78585F7959␛\\").press(A, "x").send("␛[?104h").press(A, "y")
            .press_with(Modifiers::SHIFT, A, "Y");
    }
    acts dechdpxm {
        dec(9, 2).press(A, "a").screen("").send("␛[?103h").press(A, "a").screen("a").mode("12", 1)
            .ask("␛[5n", "␛[0n").send("␛[?103l").press(A, "a").screen("a");
    }
    partly decscp {
        keeps(Setting::CommunicationPort, "*u", &["2;1", "3;2"], &["4;1", "1;3"]);
        dec(9, 2).send("␛[?103h␛[1;2*u").press(A, "a").screen("");
    }
    partly decelf {
        keeps_pairs(Setting::LocalFunctions, "+q", 3, 2);
        let down = |script: Script| script.press_with(Modifiers::CONTROL, Key::Down, "");
        let long = dec(9, 2).send("␛[24t1\r\n2\r\n3\r\n4\r\n5␛[H");
        down(long.clone()).screen("2|3").press_with(Modifiers::CONTROL, Key::PageDown, "")
            .screen("4|5").press_with(Modifiers::CONTROL, Key::Up, "").screen("3|4");
        down(long.clone().send("␛[2;2+q")).screen("1|2");
        down(long.send("␛[?81h␛[2;1+q")).screen("2|3");
    }
    partly decrpl {
        let up = |script: Script| script.press_with(Modifiers::CONTROL, Key::Up, "");
        let script = up(dec(9, 2).send("1\r\n2\r\n3\r\n4")).screen("3|4").history("1|2");
        up(up(up(script.send("␛[?112h")).screen("2|3"))).screen("1|2")
            .press_with(Modifiers::CONTROL, Key::PageDown, "").screen("3|4");
        // A VT520 has either the previous lines or further pages.
        dec(9, 2).send("a␛[2 Pb␛[?112h").screen("a").ask("␛[3 P␛[?6n", "␛[?1;3;1R")
            .ask("␛[?112l␛[2 P␛[?6n", "␛[?1;3;2R").screen("");
    }
    acts decrlcm {
        let copy = |term: &mut Terminal| {
            term.select(SelectionKind::Line, Point { line: 0, col: 0 });
            term.extend_selection(Point { line: 1, col: 0 });
            term.selected_text().unwrap()
        };
        xterm(9, 2).send("ABCD\r\ne\u{301}f").has(copy, "ABCD\ne\u{301}f")
            .send("␛[?96h").has(copy, "DCBA\nfe\u{301}");
    }
}

#[test]
fn a_lock_that_the_embedder_has_fixed_stays_on() {
    start(dec_config(9, 2).lock_mode(Mode::CapsLock, true))
        .press(Key::CapsLock, "")
        .press(A, "A")
        .events(&[]);
}
