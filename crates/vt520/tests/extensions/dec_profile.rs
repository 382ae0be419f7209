//! The `dec` profile has none of the extensions, whatever is permitted.

use vt520::{Config, Event, Permission, Profile};

use crate::script::{Script, config};

fn permissive(profile: Profile) -> Script {
    Script::of(Permission::all().fold(config().profile(profile), Config::allow))
}

#[test]
fn queries_get_no_reply() {
    #[rustfmt::skip]
    let queries = [
        r"\E]4;1;?\a", r"\E]5;0;?\a", r"\E]11;?\a", r"\E[>q", r"\EP+q436f\E\\", r"\E[?u", r"\E[?4m",
        r"\E[?996n", r"\E[?2048h", r"\E[18t", r"\E[21t",
    ];
    for query in queries {
        assert!(!permissive(Profile::Xterm).host(query).0.take_replies().is_empty(), "{query}");
        permissive(Profile::Dec).ask(query, "");
    }
}

#[test]
fn osc_strings_are_left_to_the_embedder() {
    #[rustfmt::skip]
    let bodies = [
        "0;a", "4;1;red", "7;file:///", "8;;file:///", "9;a", "9;4;3", "10;red", "52;c;aGk=",
        "52;c;?", "104", "133;A", "777;notify;a;b",
    ];
    for body in bodies {
        let events = permissive(Profile::Dec).host(&format!(r"\E]{body}\E\\")).take_events();
        assert!(matches!(events[..], [Event::UnknownString { .. }]), "{body} gave {events:?}");
    }
}

#[test]
fn modes_are_unknown() {
    let mouse = [9, 1000, 1002, 1003, 1004, 1005, 1006, 1007, 1015, 1016];
    for mode in mouse.into_iter().chain([45, 47, 1045, 1049, 2004, 2026, 2027, 2031, 2048]) {
        let reply = format!(r"\E[?{mode};0$y");
        permissive(Profile::Dec).ask(&format!(r"\E[?{mode}h\E[?{mode}$p"), &reply);
    }
}

#[test]
fn there_are_no_stacks_and_no_guarded_areas() {
    permissive(Profile::Dec)
        .ask(r"\E[?1s\E[?1h\E[?1r\E[?1$p", r"\E[?1;1$y")
        .ask(r"\E[#{\E[1m\E[#}\EP$qm\E\\", r"\EP1$r0;1m\E\\")
        .host(r"\EVa\EW\E[2J")
        .screen(&[]);
}
