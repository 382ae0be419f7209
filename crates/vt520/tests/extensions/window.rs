//! XTWINOPS.

use vt520::{Event, Permission, PixelSize, Size, WindowRequest};

use crate::script::{Script, allowed, xterm};

fn window() -> Script {
    allowed(Permission::WindowOps)
}

#[test]
fn reports_come_from_what_the_embedder_said() {
    let mut term = xterm();
    let mut state = term.0.window();
    (state.cell, state.display) = (PixelSize::new(8, 20), PixelSize::new(1000, 700));
    (state.position, state.iconified) = ((30, -1), true);
    term.0.set_window(state);
    term.ask(r"\E[11t\E[13t", r"\E[2t\E[3;30;65535t")
        .ask(r"\E[14t\E[15t\E[16t", r"\E[4;480;640t\E[5;700;1000t\E[6;20;8t")
        .ask(r"\E[18t\E[19t", r"\E[8;24;80t\E[9;35;125t");
}

#[test]
fn a_cell_is_never_empty() {
    let mut term = xterm();
    let mut state = term.0.window();
    state.cell = PixelSize::new(0, 0);
    term.0.set_window(state);
    term.ask(r"\E[16t\E[19t", r"\E[6;1;1t\E[9;1080;1920t");
}

#[test]
fn requests_are_events_and_a_report_in_the_same_feed_sees_them() {
    use WindowRequest::{Iconify, Lower, Move, Raise, Refresh};
    window()
        .ask(r"\E[2t\E[11t\E[1t\E[11t\E[3;10;20t\E[13t\E[5t\E[6t\E[7t", r"\E[2t\E[1t\E[3;10;20t")
        .events(
            &[Iconify(true), Iconify(false), Move(10, 20), Raise, Lower, Refresh]
                .map(Event::Window),
        );
}

#[test]
fn a_resize_takes_effect_at_once() {
    window()
        .ask(r"\E[8;30;100t\E[18t\E[99;999H\E[6n", r"\E[8;30;100t\E[30;100R")
        .ask(r"\E[4;170;205t\E[14t", r"\E[4;160;200t")
        .events(&[Event::Resized(Size::new(100, 30)), Event::Resized(Size::new(20, 10))]);
}

#[test]
fn an_omitted_length_stays_and_0_is_the_displays() {
    window()
        .ask(r"\E[8;;40t\E[18t", r"\E[8;24;40t")
        .ask(r"\E[8;10t\E[18t", r"\E[8;10;40t")
        .ask(r"\E[8;0;0t\E[18t", r"\E[8;67;192t");
}

#[test]
fn a_size_is_clamped() {
    window()
        .ask(r"\E[8;65535;65535t\E[18t", r"\E[8;500;1000t")
        .ask(r"\E[4;1;1t\E[18t", r"\E[8;1;1t");
}

#[test]
fn maximising_fills_the_display_and_can_be_undone() {
    let mut term = window();
    term.ask(r"\E[9;2t\E[18t", r"\E[8;67;80t");
    assert!(matches!(
        term.take_events()[..],
        [
            Event::Resized(_),
            Event::Window(WindowRequest::Maximize { horizontally: false, vertically: true, .. })
        ]
    ));
    term.ask(r"\E[9;3t\E[18t", r"\E[8;24;192t")
        .ask(r"\E[9;1t\E[18t", r"\E[8;67;192t")
        .ask(r"\E[9;0t\E[18t", r"\E[8;24;80t");
}

#[test]
fn full_screen_toggles() {
    let mut term = window();
    term.ask(r"\E[10;2t\E[18t", r"\E[8;67;192t");
    assert!(term.0.window().fullscreen);
    assert_eq!(term.take_events().pop(), Some(Event::Window(WindowRequest::Fullscreen(true))));
    term.ask(r"\E[10;2t\E[18t", r"\E[8;24;80t");
}

#[test]
fn the_embedder_corrects_a_request_that_the_window_system_refused() {
    let mut term = window();
    term.host(r"\E[8;50;200t").0.resize(120, 40).unwrap();
    term.ask(r"\E[18t", r"\E[8;40;120t");
}
