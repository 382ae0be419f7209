//! What the export as escape sequences carries besides the picture. Each case is what the host sent
//! before the export, and then what it sends to both terminals to bring that to light.

use vt520::{Config, Extent, Permission, Terminal};

fn outcome(term: &mut Terminal, after: &[u8]) -> impl PartialEq + std::fmt::Debug + use<> {
    drop(term.take_replies());
    while term.poll_event().is_some() {}
    term.feed(after);
    let names =
        [term.title(), term.icon_name(), term.banner(), term.working_directory().unwrap_or("")];
    let state =
        (names.map(String::from), term.pointer_shape(), term.leds(), term.cursor_position());
    (state, term.export_html(Extent::Screen), term.take_replies().escape_ascii().to_string())
}

#[track_caller]
fn goes_on_alike(before: &[u8], after: &[u8]) {
    let config = Permission::all().fold(Config::new(6, 3), Config::allow);
    let [mut original, mut copy, mut fresh] =
        [(); 3].map(|()| Terminal::new(config.clone()).unwrap());
    original.feed(before);
    copy.feed(&original.export_ansi(Extent::Screen));
    let expected = outcome(&mut original, after);
    assert_eq!(outcome(&mut copy, after), expected, "{}", before.escape_ascii());
    assert_ne!(outcome(&mut fresh, after), expected, "{} shows nothing", after.escape_ascii());
}

#[test]
fn whatever_the_host_has_begun_goes_on() {
    let whole =
        "a\x1b[31mé\x1b]2;t\x1b\\\x1bP$qm\x1b\\\x1bXno\x1b\\\x1b(0q\x1b[?2l\x1bY\"#z".as_bytes();
    (1..whole.len()).for_each(|cut| goes_on_alike(&whole[..cut], &whole[cut..]));
}

#[test]
fn the_hidden_screen_is_kept() {
    goes_on_alike(b"\x1b[?47hab\x1b7\x1b[?47l\x1b[Hmain", b"\x1b[?47h\x1b8c");
    goes_on_alike(b"\x1b[44mmain\x1b[?1049h\x1b[m\x1b[2Jab", b"c");
}

#[test]
fn the_main_screen_keeps_its_pending_wrap_and_its_flags() {
    goes_on_alike(b"abcdef\x1b[?1049h", b"\x1b[?1049lg");
    goes_on_alike(
        b"\x1b[=1u\x1b[>3u\x1b[?1049h\x1b[>8u",
        b"\x1b[?u\x1b[?1049l\x1b[?u\x1b[<u\x1b[?u",
    );
    goes_on_alike(b"\x1b[?47h\x1b[>8u\x1b[?47l", b"\x1b[?47h\x1b[?u");
}

#[test]
fn saved_modes_are_kept() {
    goes_on_alike(
        b"\x1b[?1000;6h\x1b[?7l\x1b[?6;7;1000s\x1b[?6;1000l\x1b[?7h",
        b"\x1b[?6;7;1000r\x1b[?6$p\x1b[?7$p\x1b[?1000$p",
    );
}

#[test]
fn the_stacks_are_kept() {
    goes_on_alike(
        b"\x1b]11;red\x07\x1b]4;1;blue\x07\x1b[#P\x1b]111\x07\x1b]104\x07\x1b[#P\x1b]10;tan\x07",
        &b"\x1b]4;1;?\x07\x1b]10;?;?\x07\x1b[#Q".repeat(3),
    );
    let titles = b"\x1b]0;a\x07\x1b[22t\x1b]2;b\x07\x1b[22;2t\x1b]0;c\x07\x1b[22;1;5t\x1b]0;\x07";
    goes_on_alike(titles, b"\x1b[21t\x1b[23;0;5t\x1b[20t\x1b[23t\x1b[21t\x1b[23t");
    goes_on_alike(b"\x1b[>1t\x1b]2;a\x07", b"\x1b[21t");
    goes_on_alike(b"\x1b[1;31m\x1b[#{\x1b[0;4;32m\x1b[30#{\x1b[m", b"\x1b[#}a\x1b[#}b");
    goes_on_alike(b"\x1b]22;>wait,help\x07", b"\x1b]22;<\x07");
}

#[test]
fn rep_still_has_its_character() {
    for before in ["ab", "\x1b[31m漢", "abcdef", "\x1b[?69;6h\x1b[2;5sa"] {
        goes_on_alike(before.as_bytes(), b"\x1b[2b");
    }
}

#[test]
fn macros_messages_lights_and_the_directory_are_kept() {
    goes_on_alike(b"\x1bP3;0;1!z411b5b43\x1b\\", b"\x1b[3*z");
    goes_on_alike(b"\x1bP1v41\x1b\\\x1bP!{0A0B0C0D\x1b\\", b"\x05\x1b[=c");
    goes_on_alike(b"\x1bP2rhello\x1b\\\x1b[2;4q\x1b]7;file:///a\x07", b"");
}

#[test]
fn the_status_line_keeps_its_cursor() {
    goes_on_alike(b"\x1b[2$~\x1b[1$}a\x1b7\x1b[1mbc\x1b[0$}", b"x\x1b[1$}d\x1b8e");
}
