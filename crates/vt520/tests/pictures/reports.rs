//! What a host can learn about pictures before it sends one.

use vt520::{PixelSize, Profile};

use crate::support::*;

#[test]
fn da1_claims_sixel_in_both_profiles() {
    for profile in [Profile::Xterm, Profile::Dec] {
        assert!(start(config(4, 2).profile(profile)).ask("\x1b[c").contains(";4;"));
    }
}

#[test]
fn the_number_of_registers_is_read_set_and_reset() {
    let mut term = after(4, 2, "");
    for (request, reply) in [
        ("1;1", "1;0;1024"),
        ("1;3;256", "1;0;256"),
        ("1;1;0", "1;0;256"),
        ("1;4", "1;0;1024"),
        ("1;3;1", "1;3"),
        ("1;3;1025", "1;3"),
        ("1;1", "1;0;256"),
        ("1;2", "1;0;1024"),
    ] {
        assert_eq!(term.ask(&format!("\x1b[?{request}S")), format!("\x1b[?{reply}S"));
    }
    assert_eq!(term.ask("\x1b[?1;3;16S\x1bc\x1b[?1;1S"), "\x1b[?1;0;16S\x1b[?1;0;1024S");
}

#[test]
fn a_bad_item_a_bad_action_and_a_failure_have_their_statuses() {
    let mut term = after(4, 2, "");
    for (request, reply) in
        [("9;1", "9;1"), ("1;5", "1;2"), ("2;0", "2;2"), ("2;3;9;9", "2;3"), ("3;1", "3;3")]
    {
        assert_eq!(term.ask(&format!("\x1b[?{request}S")), format!("\x1b[?{reply}S"));
    }
}

#[test]
fn the_sizes_agree() {
    let mut term = after(80, 24, "");
    term.set_cell(PixelSize::new(9, 17));
    assert_eq!(term.ask("\x1b[14t\x1b[16t"), "\x1b[4;408;720t\x1b[6;17;9t");
    assert_eq!(term.ask("\x1b[?2;1S\x1b[?2;4S"), "\x1b[?2;0;720;408S".repeat(2));
}

#[test]
fn the_modes_are_reported_and_reset() {
    let (mut term, ask) = (after(4, 2, ""), "\x1b[?80$p\x1b[?1070$p\x1b[?8452$p");
    let initial = "\x1b[?80;2$y\x1b[?1070;1$y\x1b[?8452;2$y";
    assert_eq!(term.ask(ask), initial);
    term.ask("\x1b[?80;8452h\x1b[?1070l");
    assert_eq!(term.ask(ask), "\x1b[?80;1$y\x1b[?1070;2$y\x1b[?8452;1$y");
    assert_eq!(term.ask(&format!("\x1bc{ask}")), initial);
}

#[test]
fn the_dec_profile_has_only_what_a_vt340_has() {
    let mut term = start(config(4, 2).profile(Profile::Dec));
    assert_eq!(term.ask("\x1b[?80$p\x1b[?1070$p\x1b[?1;1S"), "\x1b[?80;2$y\x1b[?1070;0$y");
    assert_eq!(term.ask(&kitty_cells("a=T,i=1", "r")), "");
    assert_eq!(term.cells(), "");
}
