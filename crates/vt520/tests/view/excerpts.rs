//! A range of the text, as HTML and as SGR. The colours are those of xterm's palette.

use crate::{at, fed};

const PRE: &str = "<pre style=\"color:#e5e5e5;background:#000000\">\n";

#[test]
fn a_range_keeps_its_styles_and_each_line_ends_plain() {
    let term = fed(9, 1, "a\x1b[1;31mb<c  \r\nd\x1b[me f");
    let range = at(0, 2)..at(1, 2);
    assert_eq!(term.ansi_in(range.clone()), "\x1b[0;1;31m<c\x1b[0m\n\x1b[0;1;31md\x1b[0me");
    let red = "<span style=\"color:#cd0000;font-weight:bold;\">";
    assert_eq!(term.html_in(range), format!("{PRE}{red}&lt;c</span>\n{red}d</span>e</pre>"));
}

#[test]
fn plain_text_comes_as_it_is_copied_from_any_range() {
    let term = fed(5, 2, "one two  \r\n\r\nabcd世界e\u{301}\r\n\x1b#6xyz");
    let points = (0..9).flat_map(|line| (0..7).map(move |col| at(line, col)));
    for start in points.clone() {
        for end in points.clone() {
            let text = term.text_in(start..end);
            assert_eq!(term.ansi_in(start..end), text, "{start:?} to {end:?}");
            assert_eq!(term.html_in(start..end), format!("{PRE}{text}</pre>"));
        }
    }
}

#[test]
fn links_are_kept_but_in_html_only_the_safe_ones() {
    let output = "\x1b]8;id=7;http://a.test\x07a\x1b[3mb\x1b[m\x1b]8;;javascript:x\x07c";
    let (term, all) = (fed(9, 1, output), at(0, 0)..at(0, 9));
    assert_eq!(
        term.ansi_in(all.clone()),
        "\x1b]8;id=7;http://a.test\x1b\\a\x1b[0;3mb\x1b]8;;javascript:x\x1b\\\x1b[0mc\x1b]8;;\x1b\\"
    );
    let html = term.html_in(all);
    assert!(html.contains("<a href=\"http://a.test\"") && html.ends_with("</a>c</pre>"), "{html}");
}
