//! xterm's mouse reports.

use vt520::MouseAction::{self, Move, Press, Release};
use vt520::MouseButton::{
    Back, Forward, Left, Middle, Right, WheelDown, WheelLeft, WheelRight, WheelUp,
};
use vt520::{Config, Modifiers, MouseEvent, PixelSize, Position};

use crate::script::{Script, dec, xterm};

fn at(action: MouseAction, row: usize, col: usize, modifiers: Modifiers) -> MouseEvent {
    MouseEvent::at_cell(action, Position { row: row - 1, col: col - 1 }, modifiers)
}

impl Script {
    /// An action in a row and a column, from 1.
    #[track_caller]
    pub fn mouse(&mut self, action: MouseAction, row: usize, col: usize, sent: &str) -> &mut Self {
        self.0.send_mouse(at(action, row, col, Modifiers::NONE));
        self.sent(sent)
    }

    /// An action at a pixel, from 0.
    #[track_caller]
    pub fn mouse_pixel(&mut self, action: MouseAction, x: u32, y: u32, sent: &str) -> &mut Self {
        self.0.send_mouse(MouseEvent::at_pixel(action, x, y, Modifiers::NONE));
        self.sent(sent)
    }
}

/// What xterm 379 sent when xdotool made these moves, in cells of 6 by 13 pixels. It also sent a
/// release for the sideways wheel, which is left out.
#[test]
fn a_drag_with_two_buttons_is_reported_as_xterm_reports_it() {
    #[rustfmt::skip]
    let actions = [
        (Move, 47), (Press(Left), 47), (Move, 48), (Move, 67), (Press(Right), 67), (Move, 87),
        (Release(Left), 87), (Move, 107), (Release(Right), 107), (Press(WheelUp), 107),
        (Release(WheelUp), 107), (Press(WheelLeft), 107), (Press(Back), 107), (Release(Back), 107),
    ];
    #[rustfmt::skip]
    let recorded = [
        ("9", r#" ($|",$"#),
        ("9;1006", "<0;8;4M|<2;12;4M"),
        ("1000", r#" ($|",$|#/$|#2$|`2$|b2$|\xa02$|#2$"#),
        ("1000;1005", r#" ($|",$|#/$|#2$|`2$|b2$|\xc2\xa02$|#2$"#),
        ("1000;1015", "32;8;4M|34;12;4M|35;15;4M|35;18;4M|96;18;4M|98;18;4M|160;18;4M|35;18;4M"),
        ("1000;1006", "<0;8;4M|<2;12;4M|<0;15;4m|<2;18;4m|<64;18;4M|<66;18;4M|<128;18;4M|<128;18;4m"),
        ("1002;1006", "<0;8;4M|<32;9;4M|<32;12;4M|<2;12;4M|<32;15;4M|<0;15;4m|<34;18;4M|<2;18;4m|\
            <64;18;4M|<66;18;4M|<128;18;4M|<128;18;4m"),
        ("1003", r#"C($| ($|@)$|@,$|",$|@/$|#/$|B2$|#2$|`2$|b2$|\xa02$|#2$"#),
        ("1003;1016", "<35;48;48M|<0;48;48M|<32;49;48M|<32;68;48M|<2;68;48M|<32;88;48M|<0;88;48m|\
            <34;108;48M|<2;108;48m|<64;108;48M|<66;108;48M|<128;108;48M|<128;108;48m"),
    ];
    for (modes, reports) in recorded {
        let mut term = xterm();
        let mut window = term.0.window();
        window.cell = PixelSize::new(6, 13);
        term.0.set_window(window);
        term.host(&format!(r"\E[?{modes}h"));
        for (action, x) in actions {
            assert!(term.0.send_mouse(MouseEvent::at_pixel(action, x, 47, Modifiers::NONE)));
        }
        let start = if reports.contains(';') { r"\E[" } else { r"\E[M" };
        term.sent_for(modes, &format!("{start}{}", reports.replace('|', start)));
    }
}

#[test]
fn every_button_has_its_code() {
    for (button, code) in [(Middle, 1), (WheelDown, 65), (WheelRight, 67), (Forward, 129)] {
        xterm().host(r"\E[?1000;1006h").mouse(Press(button), 1, 1, &format!(r"\E[<{code};1;1M"));
    }
}

#[test]
fn modifiers_add_to_the_code_but_not_in_x10_mode() {
    use Modifiers as M;
    for (held, code) in [(M::SHIFT, 4), (M::ALT, 8), (M::META, 8), (M::CONTROL | M::NUM_LOCK, 16)] {
        for (mode, code) in [(1000, code), (9, 0)] {
            let mut term = xterm();
            term.host(&format!(r"\E[?{mode};1006h")).0.send_mouse(at(Press(Left), 2, 3, held));
            term.sent(&format!(r"\E[<{code};3;2M"));
        }
    }
}

#[test]
fn motion_within_a_cell_is_reported_only_in_pixels() {
    let mut term = xterm();
    term.host(r"\E[?1003;1006h")
        .mouse_pixel(Move, 0, 0, r"\E[<35;1;1M")
        .mouse_pixel(Move, 9, 15, "");
    term.host(r"\E[?1016h").mouse_pixel(Move, 8, 15, r"\E[<35;9;16M").mouse_pixel(Move, 8, 15, "");
}

#[test]
fn a_place_too_far_for_its_encoding_is_nul() {
    Script::of(Config::new(2000, 5))
        .host(r"\E[?1000h")
        .mouse(Press(Left), 1, 223, r"\E[M \xff!")
        .mouse(Release(Left), 1, 224, r"\E[M#\x00!")
        .host(r"\E[?1005h")
        .mouse(Press(Left), 1, 95, r"\E[M \x7f!")
        .mouse(Release(Left), 1, 2000, r"\E[M#\xdf\xb0!");
}

#[test]
fn a_place_beyond_the_screen_is_its_edge() {
    xterm()
        .host(r"\E[?1000;1006h")
        .mouse(Press(Left), usize::MAX, 81, r"\E[<0;80;24M")
        .host(r"\E[?1016h")
        .mouse_pixel(Release(Left), u32::MAX, u32::MAX, r"\E[<0;800;384m");
}

#[test]
fn the_last_tracking_mode_and_the_last_encoding_win() {
    xterm()
        .host(r"\E[?1003;1000;1006;1015h")
        .mouse(Move, 1, 1, "")
        .mouse(Press(Left), 1, 1, r"\E[32;1;1M")
        .host(r"\E[?1006l")
        .mouse(Release(Left), 1, 1, r"\E[35;1;1M")
        .host(r"\E[?1002l")
        .mouse(Press(Left), 1, 1, "");
}

#[test]
fn the_mouse_is_the_frontends_until_the_host_asks() {
    let click = at(Press(Left), 1, 1, Modifiers::NONE);
    let mut term = xterm();
    assert!(!term.0.wants_mouse() && !term.0.send_mouse(click));
    assert!(term.host(r"\E[?1000h").0.wants_mouse());
    assert!(!term.host(r"\Ec").0.wants_mouse());
    assert!(!dec().host(r"\E[?1000h").0.wants_mouse());
}

#[test]
fn alternate_scroll_sends_cursor_keys_on_the_alternate_screen() {
    xterm()
        .host(r"\E[?1007h")
        .mouse(Press(WheelUp), 1, 1, "")
        .host(r"\E[?1049h")
        .mouse(Press(WheelUp), 1, 1, r"\E[A")
        .mouse(Press(Left), 1, 1, "")
        .host(r"\E[?1h")
        .mouse(Press(WheelDown), 1, 1, r"\EOB")
        .host(r"\E[?1000;1006h")
        .mouse(Press(WheelDown), 1, 1, r"\E[<65;1;1M");
}
