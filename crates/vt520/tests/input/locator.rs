//! DEC's locator, by STD 070 chapter 13.

use vt520::MouseAction::{Move, Press, Release};
use vt520::MouseButton::{Back, Left, Middle, Right, WheelUp};

use crate::script::{dec, xterm};

const REQUEST: &str = r"\E['|";

#[test]
fn a_request_gives_the_position_in_cells_or_pixels() {
    dec()
        .mouse_pixel(Press(Left), 45, 40, "")
        .ask(REQUEST, r"\E[0&w")
        .host(r"\E[1'z")
        .ask(REQUEST, r"\E[1;4;3;5&w")
        .host(r"\E[1;1'z")
        .ask(REQUEST, r"\E[1;4;41;46&w")
        .host(r"\E[0'z")
        .ask(REQUEST, r"\E[0&w");
}

#[test]
fn an_undefined_parameter_makes_decelr_do_nothing() {
    dec().ask(r"\E[3'z\E['|\E[1;3'z\E['|", r"\E[0&w\E[0&w");
}

#[test]
fn decsle_selects_presses_and_releases() {
    dec()
        .host(r"\E[1'z")
        .mouse(Press(Left), 2, 3, "")
        .host(r"\E[1;3'{")
        .mouse(Press(Middle), 2, 3, r"\E[4;6;2;3&w")
        .mouse(Press(Right), 2, 3, r"\E[6;7;2;3&w")
        .mouse(Press(Back), 2, 3, r"\E[8;15;2;3&w")
        .mouse(Release(Left), 2, 3, r"\E[3;11;2;3&w")
        .mouse(Press(WheelUp), 2, 3, "")
        .host(r"\E[2'{")
        .mouse(Press(Left), 2, 3, "")
        .mouse(Release(Back), 2, 3, r"\E[9;7;2;3&w")
        .host(r"\E['{")
        .mouse(Release(Left), 2, 3, "");
}

#[test]
fn one_shot_mode_allows_one_report() {
    let mut term = dec();
    term.host(r"\E[2'z\E[1;3'{").mouse(Press(Left), 1, 1, r"\E[2;4;1;1&w");
    term.mouse(Release(Left), 1, 1, "").ask(REQUEST, r"\E[0&w");
    assert!(!term.0.wants_mouse());
}

#[test]
fn a_filter_reports_once_when_the_pointer_leaves_it() {
    dec()
        .mouse(Move, 5, 5, "")
        .ask(r"\E[1'z\E[1'{\E[4;4;6;8'w", "")
        .mouse(Move, 6, 8, "")
        .mouse(Press(Left), 6, 8, r"\E[2;4;6;8&w")
        .mouse(Move, 7, 8, r"\E[10;4;7;8&w")
        .mouse(Move, 9, 9, "")
        .ask(r"\E[1;1;2;2'w", r"\E[10;4;9;9&w")
        .ask(r"\E['w", "")
        .mouse(Move, 9, 10, r"\E[10;4;9;10&w");
}

#[test]
fn a_press_outside_the_filter_is_both_events() {
    dec().mouse(Move, 5, 5, "").host(r"\E[1'z\E[1'{\E['w").mouse(
        Press(Left),
        7,
        8,
        r"\E[2;4;7;8&w\E[10;4;7;8&w",
    );
}

#[test]
fn decelr_and_decsle_0_cancel_a_filter() {
    for cancel in [r"\E[1'z", r"\E[0'{"] {
        dec().mouse(Move, 1, 1, "").host(r"\E[1'z\E['w").host(cancel).mouse(Move, 2, 2, "");
    }
}

#[test]
fn a_filter_without_the_locator_is_answered_at_once() {
    dec().ask(r"\E['w", r"\E[0&w");
}

#[test]
fn an_undefined_position_is_omitted() {
    dec()
        .host(r"\E[1'z")
        .ask(REQUEST, r"\E[1;0&w")
        .ask(r"\E[1;1;5;5'w", r"\E[10;0&w")
        .ask(r"\E['w", "")
        .mouse(Move, 2, 3, r"\E[10;0;2;3&w");
}

#[test]
fn origin_mode_confines_the_position_to_the_margins() {
    dec().host(r"\E[1'z\E[1'{\E[5;10r\E[?6h").mouse(Press(Left), 6, 3, r"\E[2;4;2;3&w").mouse(
        Press(Left),
        4,
        3,
        r"\E[2;4&w",
    );
}

#[test]
fn the_position_is_on_the_page_that_is_shown() {
    dec().mouse(Move, 2, 3, "").host(r"\E[1'z\E[U").ask(REQUEST, r"\E[1;0;2;3;2&w");
    dec().mouse(Move, 2, 3, "").host(r"\E[1'z\E[?61l\E[48t\E[5S").ask(REQUEST, r"\E[1;0;7;3&w");
}

#[test]
fn the_locator_and_xterms_tracking_replace_each_other() {
    xterm().host(r"\E[?1000h\E[1'z\E[0'z").mouse(Press(Left), 1, 1, "");
    xterm().host(r"\E[1'z\E[1'{\E[?1000h").mouse(Press(Left), 1, 1, r"\E[M !!");
}
