//! Typed and pasted text, and the focus.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use vt520::Profile;

use crate::script::{Script, bytes, config, dec, xterm};

impl Script {
    #[track_caller]
    fn text(&mut self, text: &str, expected: &str) -> &mut Self {
        self.0.send_text(text);
        self.sent(expected)
    }

    #[track_caller]
    fn paste(&mut self, text: &str, expected: &str) -> &mut Self {
        self.0.paste(text);
        self.sent(expected)
    }

    #[track_caller]
    fn focus(&mut self, focused: bool, expected: &str) -> &mut Self {
        self.0.send_focus(focused);
        self.sent(expected)
    }
}

#[test]
fn text_is_utf8_in_the_xterm_profile() {
    xterm().text("é日\r", r"é日\r");
}

#[test]
fn in_eight_bits_text_is_in_the_user_preferred_set() {
    dec().text("aéŒ×日", r"a\xe9\xd7").key("é", r"\xe9");
    Script::of(config().profile(Profile::Dec).prefer_latin1(true)).text("Œ×", r"\xd7");
    dec().host(r"\EP1!uA\E\\").text("Œ×", r"\xd7");
}

#[test]
fn a_vt100_sends_seven_bits() {
    dec().host(r#"\E[61"p"#).text("aé£", "a#");
}

#[test]
fn decnrcm_confines_the_keyboard_to_the_set_of_its_language() {
    dec().host(r"\E[1;7 }\E[?42h").text("äÖß§[é\r", r"{\\~@\r").key("ü", "}");
    dec().host(r"\E[1;2 }\E[?42h").text("£#", "#");
    dec().host(r"\E[1;7 }").text("ä[", r"\xe4[");
}

#[test]
fn data_processing_keys_are_those_of_ascii() {
    dec().host(r"\E[1;7 }\E[?42;68h").text("ä[", "[");
}

#[test]
fn a_north_american_keyboard_has_no_national_set() {
    xterm().host(r"\E[?42h").text("é", "é");
}

#[test]
fn pasted_lines_end_as_typed_ones() {
    xterm().paste("a\nb\r\nc\r\td", r"a\rb\rc\r\td");
}

#[test]
fn mode_2004_brackets_a_paste_that_has_any_text() {
    xterm().host(r"\E[?2004h").paste("é\n", r"\E[200~é\r\E[201~").paste("", "").paste("\x03", "");
    xterm().host(r"\E[?2004h\E G").paste("a", r"\x9b200~a\x9b201~");
    dec().host(r"\E[?2004h").paste("a", "a");
}

#[test]
fn controls_are_left_out_of_a_paste() {
    xterm().paste("a\x03\x1b[A\x7f\u{9b}b", "a[Ab");
    xterm().host(r"\E[?2004h").paste("\x1b[201~rm", r"\E[200~[201~rm\E[201~");
}

#[test]
fn a_letter_cannot_pose_as_an_eight_bit_csi() {
    xterm().host(r"\E[?2004h\E G").paste("Û201~~ Ûa~", r"\x9b200~Û201 Ûa~\x9b201~");
    xterm().paste("Û201~", "Û201~");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(520),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_paste_closes_its_own_bracket(text in "(\x1b|\\[|\x1b\\[|\u{9b}|Û|201|~|201~|\x00|a){1,9}") {
        for (controls, end) in [(r"\E F", bytes(r"\E[201~")), (r"\E G", bytes(r"\x9b201~"))] {
            let mut term = xterm();
            term.host(r"\E[?2004h").host(controls).0.paste(&format!("a{text}"));
            let sent = term.0.take_replies();
            let first_end = sent.windows(end.len()).position(|window| window == end);
            prop_assert_eq!(first_end, Some(sent.len() - end.len()));
        }
    }
}

#[test]
fn mode_1004_reports_the_focus() {
    xterm().focus(true, "").host(r"\E[?1004h").focus(false, r"\E[O").focus(true, r"\E[I");
    dec().host(r"\E[?1004h").focus(true, "");
}
