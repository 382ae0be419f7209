//! The controls that give the stream its shape, and those of the line and the bell.

use vt520::{Config, Encoding, Event, Key, Permission, StringKind, Terminal};

use crate::script::{dec, dec_config, events, start, xterm};

/// The kind and the body of each string that reached the embedder.
fn unknown_strings(term: &mut Terminal) -> Vec<(StringKind, Vec<u8>)> {
    let string = |event| match event {
        Event::UnknownString { kind, body, .. } => (kind, body),
        other => panic!("{other:?}"),
    };
    events(term).into_iter().map(string).collect()
}

fn sounds(term: &mut Terminal) -> Vec<(u8, u16, u8)> {
    let sound = |event| match event {
        Event::Sound { volume, duration, note, .. } => (volume, duration, note),
        other => panic!("{other:?}"),
    };
    events(term).into_iter().map(sound).collect()
}

rows! {
    acts nul {
        xterm(9, 2).send("a\0b␛[\x002\0Cc").screen("ab  c");
    }
    acts enq {
        xterm(9, 2).ask("\x05", "");
        start(Config::new(9, 2).answerback(b"here\r")).ask("\x05", "here\r").screen("");
    }
    acts bel {
        xterm(9, 2).send("a\x07b").screen("ab").events(&[Event::Bell]);
    }
    acts dc1 {
        dec(9, 2).ask("\x13␛[5n", "").press(Key::Char('a'), "").ask("\x11", "␛[0na");
    }
    acts dc3 {
        dec(9, 2).ask("\x13shown␛[5n", "").screen("shown").ask("␛c", "␛[0n");
        xterm(9, 2).ask("\x13␛[5n", "␛[0n");
    }
    acts can {
        xterm(9, 2).send("␛[2\x18Ca␛\x18D␛P$qm\x18b").screen("CaDb").sent("");
    }
    acts sub {
        dec(9, 2).send("a\x1a␛[2\x1aC").screen("a␦␦C");
    }
    acts esc {
        xterm(9, 2).send("␛[5␛[2Ca␛(␛[Cb").screen("  a b");
        xterm(9, 2).send("␛P$qm␛[Ca").screen(" a").sent("");
    }
    acts del {
        xterm(9, 2).send("a\x7fb␛[\x7fCc").screen("ab c");
        dec(9, 2).send("␛-A\x0e\x7f").screen("ÿ");
    }
    acts dcs {
        dec(9, 2).ask("␛P$qr␛\\", "␛P1$r1;2r␛\\").ask("\u{90}$qr\u{9c}", "␛P1$r1;2r␛\\");
        dec(9, 2).send("a␛P1qdata␛\\b").screen("ab")
            .has(unknown_strings, [(StringKind::Dcs, b"1qdata".to_vec())]);
    }
    acts sos {
        dec(9, 2).send("a␛Xhid\x07den␛\\b\u{98}hidden\u{9c}c").screen("abc").events(&[]);
    }
    acts csi {
        dec(9, 3).send("␛[2;3H").at(2, 3).send("\u{9b}03;004H").at(3, 4);
        start(dec_config(9, 3).encoding(Encoding::Utf8)).send("\u{9b}2;3H").at(2, 3);
        // A control inside a sequence acts at once, and the sequence goes on.
        xterm(9, 3).send("abc␛[\r2Cx").screen("abx");
        xterm(9, 3).send("␛[1?Ca␛[1 2Cb␛[99999999999Cc").screen("ab      c");
    }
    acts st {
        dec(9, 2).send("␛]21;one␛\\a").has(|term| term.title().to_owned(), "one")
            .send("␛]21;two\u{9c}b␛\\c").has(|term| term.title().to_owned(), "two").screen("abc");
    }
    acts osc {
        dec(9, 2).send("a\u{9d}99;data\u{9c}b").screen("ab")
            .has(unknown_strings, [(StringKind::Osc, b"99;data".to_vec())]);
    }
    acts pm {
        dec(9, 2).send("a␛^hidden␛\\b\u{9e}hidden\u{9c}c").screen("abc").events(&[]);
    }
    acts apc {
        dec(9, 2).send("a␛_one␛\\b\u{9f}two\u{9c}c").screen("abc").has(
            unknown_strings,
            [(StringKind::Apc, b"one".to_vec()), (StringKind::Apc, b"two".to_vec())],
        );
    }
    acts s7c1t {
        dec(9, 2).send("␛ G␛ F").ask("␛[5n", "␛[0n").press(Key::Up, "␛[A");
    }
    acts s8c1t {
        dec(9, 2).send("␛ G").ask("␛[5n", "\u{9b}0n").press(Key::Up, "\u{9b}A")
            .ask("␛[!p␛P$q\"p␛\\", "\u{90}1$r65;0\"p\u{9c}").ask("␛c␛[5n", "␛[0n");
    }
    acts declans {
        dec(9, 2).send("␛P1v4869␛\\").ask("\x05", "Hi")
            .send("␛P0v41␛\\␛P1v4␛\\␛P1vZZ␛\\").ask("\x05", "Hi")
            .send(&format!("␛P1v{}␛\\", "41".repeat(31))).ask("\x05", "Hi")
            .send(&format!("␛P1v{}␛\\", "41".repeat(30))).ask("\x05", &"A".repeat(30))
            .send("␛P1v␛\\").ask("\x05", "");
        start(dec_config(9, 2).answerback(b"own")).ask("␛P1v4869␛\\␛c\x05", "own");
    }
    acts decps {
        dec(9, 2).send("␛[7;16;1,~␛[3;8;25;0,~").has(sounds, [(7, 16, 1), (3, 8, 25), (3, 8, 0)])
            .send("␛[8;1;1,~␛[1;1;26,~").events(&[]);
    }
    acts decswt {
        dec(9, 2).send("␛]21;Session␛\\").events(&[Event::Title("Session".into())])
            .send(&format!("␛]21;{}␛\\", "x".repeat(31))).events(&[Event::Title("x".repeat(30))]);
    }
    acts decsin {
        dec(9, 2).send("␛]2L;abcdefghijklm␛\\").events(&[Event::IconName("abcdefghijkl".into())]);
    }
}

/// The expected values are from xterm 379.
#[test]
fn in_the_xterm_profile_a_c1_code_from_utf8_is_ignored_wherever_it_stands() {
    for code in '\u{80}'..='\u{9f}' {
        xterm(9, 2).send(&format!("a{code}2Cb")).screen("a2Cb").sent("").events(&[]);
        xterm(9, 2).send(&format!("a␛[2{code}Cb")).screen("a  b");
        xterm(9, 2)
            .send(&format!("a␛]2;x{code}y\x07b"))
            .screen("ab")
            .events(&[Event::Title("xy".into())]);
    }
    xterm(9, 2).ask("a␛P$qm\u{9c}b␛\\c", "␛P0$r␛\\").screen("ac");
    start(Config::new(9, 2).encoding(Encoding::EightBit)).send("a\u{9b}2Cb").screen("a  b");
}

#[test]
fn an_omitted_parameter_differs_from_0_in_every_form_of_sequence() {
    // DECSR confirms only a number that was given, and a long sequence takes another path.
    for zeros in [0, 1, 3, 4, 60, 600] {
        let reply = if zeros == 0 { "" } else { "␛[0*q" };
        dec(9, 2).ask(&format!("␛[{}+p", "0".repeat(zeros)), reply);
    }
    // An omitted length keeps the window's, and 0 takes the display's: 1920 pixels of 10.
    let window = || start(Config::new(9, 2).allow(Permission::WindowOps));
    window().send("␛[8;3;t    ").sizes("9x3", "9x3");
    window().send("␛[8;3;0t    ").sizes("192x3", "192x3");
    window().send("␛[8;;\r5t    ").sizes("5x2", "5x2");
}

#[test]
fn every_control_and_string_makes_rep_forget_its_character() {
    xterm(9, 2).send("a␛[2b").screen("aaa");
    for between in [
        "␛]2;t\x07",
        "␛]8;;\x07",
        "␛]999\x07",
        "␛P$qm␛\\",
        "␛_x␛\\",
        "␛7",
        "␛(B",
        "␛[m",
        "␛[5n",
        "\x07",
    ] {
        xterm(9, 2).send(&format!("a{between}␛[2b")).screen("a");
    }
}
