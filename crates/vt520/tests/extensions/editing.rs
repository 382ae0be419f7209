//! Reverse wrap, SL and SR, guarded areas and the SGR stack.

use vt520::{Color, Config, Style};

use crate::script::{Script, xterm};

fn small() -> Script {
    Script::of(Config::new(5, 3))
}

fn style(term: &Script, col: usize) -> Style {
    term.0.viewport().row(0).unwrap().cell(col).unwrap().style()
}

#[test]
fn mode_45_goes_back_over_a_wrap_but_not_over_a_new_line() {
    small().host(r"abcdef\b\b").cursor(2, 1);
    small().host(r"\E[?45habcdef\b\b").cursor(1, 5);
    small().host(r"\E[?45habcdef\E[4D").cursor(1, 3);
    small().host(r"\E[?45habc\r\n\b").cursor(2, 1);
    small().host(r"\E[?45habcdef\E[?7l\b\b").cursor(2, 1);
}

/// As in xterm, where the flag for this is not the one that joins the text of two rows.
#[test]
fn mode_45_goes_back_over_a_wrap_between_side_margins_or_into_an_erased_row() {
    let margins = r"\E[?45h\E[?69h\E[2;4s\E[1;2H";
    small().host(margins).host(r"abcd\b\bX").screen(&[" abX", " d"]);
    small().host(margins).host(r"ab\r\n\bX").screen(&[" ab", " X"]);
    small().host(margins).host(r"\n\nabcd\b\b").cursor(2, 4);
    small().host(r"\E[?45habcdef\r\E[K\bX").screen(&["abcdX"]);
}

#[test]
fn mode_1045_goes_back_over_any_line_and_round_the_region() {
    small().host(r"\E[?1045h\n\b").cursor(1, 5).host(r"\r\b").cursor(3, 5);
}

#[test]
fn with_reverse_wrap_a_backspace_first_cancels_a_pending_wrap() {
    small().host(r"\E[?45habcde\bX").screen(&["abcdX"]);
    small().host(r"abcde\bX").screen(&["abcXe"]);
}

#[test]
fn sl_and_sr_shift_the_screen_and_leave_the_cursor() {
    small()
        .host(r"abcde\r\nfg\E[ @")
        .screen(&["bcde", "g"])
        .host(r"\E[2 A")
        .screen(&["  bcd", "  g"])
        .cursor(2, 3)
        .host(r"\E[99 @")
        .screen(&[]);
}

#[test]
fn sl_and_sr_keep_within_the_margins() {
    small()
        .host(r"abcdefghijklmno\E[?69h\E[2;4s\E[1;2r\E[1;2H\E[ @")
        .screen(&["acd e", "fhi j", "klmno"])
        .host(r"\E[2 A")
        .screen(&["a  ce", "f  hj", "klmno"]);
}

#[test]
fn guarded_areas_survive_ed_el_and_ech() {
    for erase in [r"\E[2J", r"\E[J", r"\E[K", r"\E[5X"] {
        small().host(r"a\EVbc\EWd\r").host(erase).screen(&[" bc"]);
    }
}

#[test]
fn guarded_cells_can_be_overwritten_and_ris_clears_them() {
    small().host(r"\EVab\EW\rx\E[2K").screen(&[" b"]).host(r"\Ec").screen(&[]);
}

#[test]
fn decsca_does_not_guard_against_ordinary_erasing() {
    small().host(r#"\E[1"qa\E[0"q\E[2J"#).screen(&[]);
}

#[test]
fn the_sgr_stack_restores_the_rendition() {
    for (push, pop) in [(r"\E[#{", r"\E[#}"), (r"\E[#p", r"\E[#q")] {
        let mut term = xterm();
        term.host(&format!(r"\E[1;4:3;31;58;5;9ma{push}\E[0;3;42mb{pop}c{pop}d"));
        assert_ne!(style(&term, 1), style(&term, 0));
        assert_eq!([style(&term, 2), style(&term, 3)], [style(&term, 0); 2]);
    }
}

#[test]
fn a_push_can_name_what_it_saves() {
    let style = style(xterm().host(r"\E[1;3;31;41m\E[1;30#{\E[0;32;42m\E[#}x"), 0);
    assert!(style.is_bold() && !style.is_italic());
    assert_eq!((style.foreground(), style.background()), (Color::Indexed(1), Color::Indexed(2)));
}

#[test]
fn the_sgr_stack_has_ten_levels() {
    let pushes: String = (101..=112).map(|color| format!(r"\E[38;5;{color}m\E[#{{")).collect();
    assert_eq!(style(xterm().host(&pushes).host(r"\E[#}x"), 0).foreground(), Color::Indexed(110));
}
