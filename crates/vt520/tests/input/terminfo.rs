//! Every key string of two terminfo entries, as `infocmp -x` of ncurses 6.4 prints them. A line of
//! a table has the capability, the key and the string.

use vt520::{Mode, Profile};

use crate::script::{Script, bytes, config, dec, hex, xterm};

const XTERM: &str = include_str!("terminfo-xterm-256color.txt");
const VT520: &str = include_str!("terminfo-vt520.txt");

/// `smkx`, which a program sends before it expects these strings.
const XTERM_SMKX: &str = r"\E[?1h\E=";
const VT520_SMKX: &str = r"\E=";

fn rows(table: &str) -> impl Iterator<Item = [&str; 3]> {
    table.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().try_into().unwrap())
}

#[test]
fn the_xterm_profile_sends_the_strings_of_xterm_256color() {
    let mut term = xterm();
    term.host(XTERM_SMKX);
    for [_, key, string] in rows(XTERM) {
        term.key(key, string);
    }
}

#[test]
fn xtgettcap_gives_the_strings_of_xterm_256color() {
    let mut term = xterm();
    term.host(XTERM_SMKX);
    for [name, _, string] in rows(XTERM) {
        let (name, string) = (hex(name.as_bytes()), hex(&bytes(string)));
        term.ask(&format!(r"\EP+q{name}\E\\"), &format!(r"\EP1+r{name}={string}\E\\"));
    }
}

#[test]
fn the_dec_profile_sends_the_strings_of_vt520_once_backspace_is_set_up() {
    let mut term = Script::of(config().profile(Profile::Dec).mode(Mode::BackspaceSendsBs, true));
    term.host(r#"\E[?67h\E[64;1"p"#).host(VT520_SMKX);
    for [_, key, string] in rows(VT520) {
        term.key(key, string);
    }
}

#[test]
fn the_decscl_in_is3_undoes_the_decbkm_before_it() {
    dec().host(r"\E[?67h").key("Backspace", r"\b").host(r#"\E[64;1"p"#).key("Backspace", r"\x7f");
}
