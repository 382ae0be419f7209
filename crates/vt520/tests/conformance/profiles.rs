//! Where the two profiles differ, and what each permission guards.

use vt520::{Config, Encoding, Key, KeyEvent, Mode, Modifiers, Permission, Style};

use crate::manual;
use crate::script::{dec, dec_config, start, xterm};

#[test]
fn the_encoding() {
    xterm(9, 1).send("×世").screen("×世");
    dec(9, 1).send("\u{c3}\u{d7}").screen("ÃŒ");
}

#[test]
fn the_user_preferred_set_in_eight_bits() {
    start(Config::new(9, 1).encoding(Encoding::EightBit)).send("\u{d7}").screen("×");
    dec(9, 1).send("\u{d7}").screen("Œ");
}

#[test]
fn the_extensions_are_off_in_the_dec_profile() {
    let own: Vec<Mode> = manual::modes().iter().map(|row| row.number.parse().unwrap()).collect();
    for mode in Mode::all().filter(|mode| !own.contains(mode)) {
        dec(9, 1).send(&format!("␛[{mode}h")).mode(&mode.to_string(), 0);
    }
    dec(9, 1).ask("␛[>q␛[18t␛[?u␛]11;?␛\\", "");
    dec(9, 1).send("␛[3;38;5;1;4ma").setting("m", "0;4m");
    xterm(9, 1).send("␛[3ma").styled(Style::is_italic, "a");
}

#[test]
fn autowrap_after_a_soft_reset() {
    xterm(9, 1).mode("?7", 1).send("␛[?7l␛[!p").mode("?7", 1);
    dec(9, 1).mode("?7", 1).send("␛[!p").mode("?7", 2);
}

#[test]
fn deccolm_needs_mode_40_in_the_xterm_profile() {
    xterm(80, 2)
        .send("kept␛[?3h")
        .screen("kept")
        .mode("?3", 2)
        .send("␛[?40h␛[?3h")
        .sizes("132x2", "132x2")
        .send("␛c")
        .sizes("80x2", "80x2")
        .mode("?40", 1);
    xterm(80, 2).send("kept␛[?1049;40;3h␛[?3;1049l").screen("kept");
}

#[test]
fn su_scrolls_or_pans() {
    xterm(9, 2).send("a\r\nb␛[S").screen("b");
    dec(9, 2).send("a\r\nb␛[S").screen("a|b");
}

#[test]
fn only_the_xterm_profile_restores_modes() {
    xterm(9, 2).send("␛[?1s␛[?1h␛[?1r").mode("?1", 2);
    dec(9, 2).send("␛[?1s␛[?1h␛[?1r").mode("?1", 1);
}

#[test]
fn the_status_line_at_power_on() {
    xterm(9, 2).setting("$~", "0$~");
    dec(9, 2).setting("$~", "1$~");
}

/// Configurations, and whether each has a permission that only the `dec` profile grants unasked.
fn each_way(permission: Permission) -> [(Config, bool); 4] {
    [
        (Config::new(9, 1), false),
        (Config::new(9, 1).allow(permission), true),
        (dec_config(9, 1), true),
        (dec_config(9, 1).deny(permission), false),
    ]
}

#[test]
fn reading_the_screen_needs_permission() {
    for (config, allowed) in each_way(Permission::ScreenRead) {
        let only = |reply| if allowed { reply } else { "" };
        start(config).send("A").ask("␛[1;1*y", only("␛P1!~FFBF␛\\")).ask("␛[2i", only("A\r\n"));
    }
}

#[test]
fn programming_keys_and_messages_needs_permission() {
    for (config, allowed) in each_way(Permission::ProgramKeys) {
        let either = |changed, default| if allowed { changed } else { default };
        let mut script = start(config)
            .send("␛P1v21␛\\␛P!{00000001␛\\␛P\"x83/1/100/21␛\\␛P\"y31/21␛\\␛P\"z84/32␛\\")
            .ask("\x05", either("!", ""))
            .ask("␛[=c", either("␛P!|00000001␛\\", "␛P!|00000000␛\\"))
            .press(Key::Up, either("!", "␛[A"))
            .press(Key::Char('a'), either("!", "a"))
            .press(Key::Char('s'), either("␛[B", "s"))
            .ask("␛[83,w", either("␛P\"}83/1/100/21/0␛\\", ""))
            .send("␛P1;1|17/21␛\\")
            .embedder(|term| _ = term.send_key(&KeyEvent::new(Key::F(6), Modifiers::SHIFT)));
        assert_eq!(script.take() == "!", allowed);
    }
}

#[test]
fn printing_needs_permission() {
    for (config, allowed) in each_way(Permission::Printer) {
        let (printed, shown) = if allowed { ("a\r\na\r\nb", "a") } else { ("", "ab") };
        start(config).send("a␛[i␛[?1i␛[5ib␛[4i").printed(printed).screen(shown);
    }
}
