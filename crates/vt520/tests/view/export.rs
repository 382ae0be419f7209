//! Export as text, HTML and escape sequences. The last also has a property test.

use vt520::{Extent, Terminal};

use crate::{fed, screen};

#[test]
fn text_has_a_line_for_each_row() {
    let term = fed(4, 2, "a \r\n世\r\n");
    assert_eq!(term.export_text(Extent::Screen), "世\n\n");
    assert_eq!(term.export_text(Extent::WithHistory), "a\n世\n\n");
}

#[test]
fn html_has_the_colours_and_attributes() {
    let html = fed(9, 1, "\x1b[1;31mred\x1b[m x").export_html(Extent::Screen);
    assert!(
        html.contains("<span style=\"color:#cd0000;font-weight:bold;\">red</span> x\n</pre>"),
        "{html}"
    );
}

#[test]
fn html_escapes_text_titles_and_links() {
    let input = "\x1b]2;</title><b>\x07\x1b]8;;https://x/?a=\"><b>&\x07<b>'&";
    let html = fed(20, 1, input).export_html(Extent::Screen);
    assert!(!html.contains("<b>"), "{html}");
    assert!(
        html.contains("href=\"https://x/?a=&quot;&gt;&lt;b&gt;&amp;\"")
            && html.contains("&lt;b&gt;&#39;&amp;")
    );
}

#[test]
fn html_keeps_no_link_that_could_run_a_script() {
    for uri in [
        "javascript:x",
        "JavaScript:x",
        " javascript:x",
        "java\tscript:x",
        "data:text/html,x",
        "vbscript:x",
        "x",
    ] {
        let html = fed(9, 1, &format!("\x1b]8;;{uri}\x07text")).export_html(Extent::Screen);
        assert!(html.contains("text") && !html.contains("href"), "{html}");
    }
}

#[test]
fn an_export_stops_repeating_links_after_16_mib_of_them() {
    let link = format!("\x1b]8;;http://x/{}\x07", "a".repeat(8000));
    let term = fed(2, 1, &(link + &"x\r\n".repeat(5000)));
    let (html, ansi) =
        (term.export_html(Extent::WithHistory), term.export_ansi(Extent::WithHistory));
    assert_eq!(html.matches("<a ").count(), (16 << 20) / 8009);
    assert_eq!(html.matches("x</a>\n").count() + html.matches("\nx").count(), 5000);
    assert!((16 << 20..17 << 20).contains(&ansi.len()));
}

fn rebuilt(term: &Terminal) -> Terminal {
    let mut copy = fed(term.size().cols, term.size().rows, "");
    copy.feed(&term.export_ansi(Extent::WithHistory));
    assert_eq!((copy.take_replies(), copy.poll_event()), (Vec::new(), None));
    copy
}

#[test]
fn escape_sequences_rebuild_the_screen_behind_the_alternate_one() {
    let mut copy = rebuilt(&fed(6, 2, "\x1b]133;A\x07$ vim\x1b[?1049h\x1b[H~"));
    assert_eq!(screen(&copy), ["~", ""]);
    copy.feed(b"\x1b[?1049l!");
    assert_eq!(screen(&copy), ["$ vim!", ""]);
    assert_eq!(copy.marks(copy.lines()).count(), 1);
}

#[test]
fn escape_sequences_rebuild_the_level_the_tabs_and_the_keyboard() {
    let mut copy = rebuilt(&fed(9, 1, "\x1b[64;0\"p\x1b[3g\x1b[4G\x1bH\x1b[>4;2m\rab"));
    copy.feed(b"\t\x1bP$q\"p\x1b\\\x1b[6n\x1b[?4m");
    assert_eq!(copy.take_replies(), b"\x901$r64;0\"p\x9c\x9b1;4R\x9b>4;2m");
    assert_eq!(screen(&copy), ["ab"]);
}

#[test]
fn escape_sequences_rebuild_the_kitty_flags() {
    let mut copy = rebuilt(&fed(9, 1, "\x1b[>5u"));
    copy.feed(b"\x1b[?u");
    assert_eq!(copy.take_replies(), b"\x1b[?5u");
}

#[test]
fn escape_sequences_rebuild_the_tab_stops() {
    let mut copy = rebuilt(&fed(20, 1, "\x1b[3g\x1b[4G\x1bH\x1b[13G\x1bH\r"));
    copy.feed(b"\ta\tb\tc");
    assert_eq!(screen(&copy), ["   a        b      c"]);
}

#[test]
fn escape_sequences_rebuild_clusters_whose_width_was_forced_in_the_last_column() {
    let inputs = [
        ("\x1b[?2027ha⌚\u{fe0e}⌚\u{fe0e}\r\x1b[@", [" a⌚\u{fe0e}⌚\u{fe0e}", ""]),
        ("\x1b[?2027habcde\x1b[?7l\x1b[1;4Hகா", ["abcகா", "e"]),
        ("abcde\x1b[?7l\x1b[1;4H🇯\x1b[?2027h🇵", ["abc🇯🇵", "e"]),
        ("\x1b[?2027hab🇯e", ["ab🇯", "e"]),
    ];
    for (input, expected) in inputs {
        let original = fed(4, 2, input);
        let copy = rebuilt(&original);
        assert_eq!(screen(&copy), expected);
        assert_eq!(copy.line(0).unwrap().is_wrapped(), original.line(0).unwrap().is_wrapped());
    }
}

#[test]
fn escape_sequences_rebuild_a_cursor_that_has_written_the_last_column_without_autowrap() {
    let mut copy = rebuilt(&fed(3, 1, "\x1b[?7labe"));
    copy.feed("\u{301}".as_bytes());
    assert_eq!(screen(&copy), ["abe\u{301}"]);
}

#[test]
fn the_history_leads_without_a_gap_to_the_screen_of_a_long_page() {
    let lines: Vec<String> = (0..40).map(|number| number.to_string()).collect();
    let term = fed(80, 24, &format!("\x1b[30t{}", lines.join("\r\n")));
    assert_eq!(term.export_text(Extent::WithHistory), lines.join("\n") + "\n");
    assert_eq!(term.export_text(Extent::Screen), lines[16..].join("\n") + "\n");
}
