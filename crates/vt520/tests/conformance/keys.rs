//! The controls and modes that change what keys send. Station 112 is F1, 113 is F2 and 31 is A.

use vt520::{Event, Key, KeyAction, KeyEvent, Keypad, Modifiers, Terminal};

use crate::script::{Script, dec};

const FIVE: Key = Key::Keypad(Keypad::Digit(5));
const A: Key = Key::Char('a');

fn vt520() -> Script {
    dec(9, 2)
}

fn hold_a(term: &mut Terminal) {
    term.send_key(&KeyEvent::new(A, Modifiers::NONE).action(KeyAction::Repeat));
}

rows! {
    acts deckpam { vt520().send("␛=").press(FIVE, "␛Ou").mode("?66", 1); }
    acts deckpnm { vt520().send("␛=␛>").press(FIVE, "5").mode("?66", 2); }
    acts decnkm { vt520().send("␛[?66h").press(FIVE, "␛Ou").send("␛[?66l").press(FIVE, "5"); }
    acts decckm { vt520().press(Key::Up, "␛[A").send("␛[?1h").press(Key::Up, "␛OA"); }
    acts decbkm {
        vt520().press(Key::Backspace, "\x7f").send("␛[?67h").press(Key::Backspace, "\x08");
    }
    acts kam { vt520().send("␛[2h").press(A, "").ask("␛[5n", "␛[0n").send("␛[2l").press(A, "a"); }
    acts srm { vt520().press(A, "a").screen("").send("␛[12l").press(A, "a").screen("a"); }
    acts lnm {
        vt520().press(Key::Enter, "\r").send("␛[20ha\nb").screen("a|b").press(Key::Enter, "\r\n");
    }
    acts decarm { vt520().embedder(hold_a).sent("a").send("␛[?8l").embedder(hold_a).sent(""); }
    partly decarr {
        vt520().send("␛[5-p").embedder(hold_a).sent("").send("␛[6-p␛[31-p")
            .embedder(hold_a).sent("a")
            .setting("-p", "6-p");
    }
    acts deckpm {
        vt520().send("␛[?81h").press(A, "␛_:C0100␛\\")
            .press_with(Modifiers::CONTROL, Key::Char('b'), "␛_:B0508␛\\")
            .send("␛[?81l").press(A, "a");
    }
    acts deckbum {
        vt520().send("␛[1;7 }␛[?42h").press(Key::Char('ä'), "{").press(Key::Char('['), "")
            .send("␛[?68h").press(Key::Char('ä'), "").press(Key::Char('['), "[");
    }
    acts decll {
        vt520().send("␛[1;3q␛[2q␛[21q␛[q").events(&[0b101, 0b111, 0b110, 0].map(Event::Leds));
    }
    acts deckbd {
        vt520().send("␛[2;14 }␛[1;17 }␛[3;1 }").ask("␛[?26n", "␛[?27;14;0;5n")
            .send("␛[?42h@").screen("à").press(Key::Char('é'), "{");
    }
    acts decudk {
        let shifted =
            |script: Script, key, sent| script.press_with(Modifiers::SHIFT, Key::F(key), sent);
        let defined = vt520().send("␛P0;1|17/6869;34/0D␛\\");
        shifted(shifted(defined.clone(), 6, "hi"), 20, "\r").press(Key::F(6), "␛[17~");
        shifted(shifted(defined.clone().send("␛P1;1|18/21␛\\"), 6, "hi"), 7, "!");
        shifted(defined.clone().send("␛P1;0|17/21␛\\␛P1;1|17/3F␛\\"), 6, "!");
        defined.send("␛P0;1|18/21␛\\").ask("␛[+x", "␛[804;803+y");
    }
    partly decpfk {
        vt520().send("␛P\"x112/1/100/6869/0;113/2/0//␛\\").press(Key::F(1), "hi")
            .press_with(Modifiers::SHIFT, Key::F(2), "");
        vt520().send("␛P\"x112/1/100/6869/1␛\\").press(Key::F(1), "").screen("hi");
    }
    acts decpak {
        vt520().send("␛P\"y31/7858/100/6869/0␛\\").press(A, "x")
            .press_with(Modifiers::SHIFT, A, "X")
            .press_with(Modifiers::ALT, A, "hi");
    }
    acts decckd {
        vt520().send("␛P\"z83/31␛\\").press(A, "␛[A").send("␛P\"z31/31␛\\").press(A, "a");
    }
    acts decpka {
        vt520().send("␛P\"y31/78␛\\").press(A, "x").send("␛[2+z").press(A, "a")
            .send("␛[1+z␛P\"y31/78␛\\").press(A, "a").ask("␛[?25n", "␛[?21n");
    }
    acts decrqkd {
        vt520().ask("␛[83;1,w", "␛P\"}83/1//1B5B41/0␛\\")
            .send("␛P\"x112/2/100/6869/2␛\\").ask("␛[112;2,w", "␛P\"}112/2/100/6869/2␛\\");
    }
    acts decrqkt { vt520().ask("␛[31,u", "␛[31;0,v").ask("␛[112,u", "␛[112;1,v"); }
    acts decrqpkfm {
        vt520().ask("␛[+x", "␛[804;804+y").send("␛P0;1|17/6869␛\\").ask("␛[+x", "␛[804;802+y");
    }
}
