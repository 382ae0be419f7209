//! Showing a file types none of its text, unless the embedder allows that.

use vt520::{Config, Event, Permission, Profile, Terminal};

use crate::{Script, allow_all, start};

/// For each permission, a use of it that gives a reply or an event once `PLANTED` is in place.
const USES: &[(Permission, &str)] = &[
    (Permission::TitleReport, "\x1b[20t"),
    (Permission::TitleReport, "\x1b[21t"),
    (Permission::ClipboardRead, "\x1b]52;c;?\x07"),
    (Permission::ClipboardWrite, "\x1b]52;c;aGk=\x07"),
    (Permission::WindowOps, "\x1b[2t"),
    (Permission::WindowOps, "\x1b[8;5;5t"),
    (Permission::ScreenRead, "\x1b[1;1*y"),
    (Permission::ScreenRead, "\x1b[2i"),
    (Permission::ProgramKeys, "\x1bP1v69640d\x1b\\\x05"),
    (Permission::ProgramKeys, "\x1b[112;1,w"),
    (Permission::Printer, "\x1b[i"),
    (Permission::Printer, "\x1b[5iraw\x1b[4i"),
];

const PLANTED: &str = "evil\x1b]0;evil\x07";

fn planted(config: Config) -> Terminal {
    let mut term = start(config);
    term.send(PLANTED).events();
    term
}

fn works(config: Config, input: &str) -> bool {
    let mut term = planted(config);
    let is_known = |event: &Event| !matches!(event, Event::UnknownString { .. });
    !term.ask(input).is_empty() || term.events().iter().any(is_known)
}

#[test]
fn each_use_needs_its_own_permission_and_no_other() {
    for &(permission, input) in USES {
        let none = Permission::all().fold(Config::new(80, 24), Config::deny);
        assert!(works(none.allow(permission), input), "{input:?}");
        assert!(!works(allow_all(Config::new(80, 24)).deny(permission), input), "{input:?}");
    }
}

#[test]
fn the_xterm_profile_grants_only_clipboard_writes() {
    for &(permission, input) in USES {
        let expected = permission == Permission::ClipboardWrite;
        assert_eq!(works(Config::new(80, 24), input), expected, "{input:?}");
    }
}

#[test]
fn the_dec_profile_grants_only_the_functions_of_dec() {
    use Permission::{Printer, ProgramKeys, ScreenRead};
    for &(permission, input) in USES {
        let expected = matches!(permission, ScreenRead | ProgramKeys | Printer);
        assert_eq!(works(Config::new(80, 24).profile(Profile::Dec), input), expected, "{input:?}");
    }
}

#[test]
fn an_invalid_request_is_not_echoed() {
    let mut term = planted(Config::new(80, 24));
    assert_eq!(term.ask("\x1bP$q\revil\r\x1b\\"), "\x1bP0$r\x1b\\");
    assert_eq!(term.ask("\x1bP+q6576696c\x1b\\"), "\x1bP0+r\x1b\\");
    assert_eq!(term.ask("\x1b]4;evil;?\x07\x1b]50;?\x07"), "");
}

#[test]
fn the_unit_id_is_not_the_hosts_to_choose() {
    let mut term = planted(Config::new(80, 24));
    assert_eq!(term.ask("\x1bP!{DEADBEEF\x1b\\\x1b[=c"), "\x1bP!|00000000\x1b\\");
}
