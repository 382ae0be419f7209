//! Addresses in any script, and those that a program broke at the right edge.

use vt520::Terminal;

use crate::{at, fed};

fn address(term: &Terminal, line: u64, col: usize) -> Option<String> {
    term.url_at(at(line, col)).map(|url| url.address)
}

/// RFC 3987 allows each of these in a path.
#[rustfmt::skip]
const NAMES: [&str; 25] = [
    "Bose–Einstein", "Москва_—_Петушки", "हिन्दी", "தமிழ்", "น้ำแข็ง", "ไม้", "Cafe\u{301}",
    "Vie\u{323}\u{302}t", "Paral·lel", "می\u{200c}خواهم", "ශ්\u{200d}රී", "അവന്\u{200d}", "עִבְרִית",
    "ג׳ורג׳", "בית־ספר", "བོད་ཡིག་", "မြန်မာ", "ខ្មែរ", "ᬩᬮ᭄", "ジョン・レノン", "L’Aquila", "100_€",
    "−40_°C", "i❤\u{fe0f}you", "👩\u{200d}💻",
];

#[test]
fn an_address_in_any_script_is_whole_from_each_cell() {
    for (name, mode) in NAMES.iter().flat_map(|name| [(name, 'h'), (name, 'l')]) {
        let url = format!("https://example.org/{name}");
        let term = fed(80, 1, &format!("\x1b[?2027{mode}{url}. "));
        let end = term.cursor_position().col - 2;
        for col in 0..end {
            let found = term.url_at(at(0, col)).unwrap();
            assert_eq!((&found.address, found.range), (&url, at(0, 0)..at(0, end)));
        }
        assert_eq!(address(&term, 0, end), None);
    }
}

#[test]
fn what_surrounds_an_address_is_left_out() {
    #[rustfmt::skip]
    let around = [
        ("│", "│x"), ("", "─x"), ("", "█x"), ("“", "”x"), ("‘", "’と"), ("«", "»x"), ("「", "」を"),
        ("（", "）を"), ("", "。次"), ("", "、次"), ("", "，次"), ("", "——次"), ("", "\u{3000}x"),
        ("", "\u{a0}x"), ("", "…x"), ("", "\u{e0b0}x"), ("", "❯x"), ("", "→x"), ("", "✔\u{fe0f}"),
        ("", "⚠\u{fe0f}"), ("", "🚀🚀"), ("", "।"), ("", "،"), ("", "؟"), ("", "–"), ("", "·"),
        ("", "’."), ("\u{2066}", "\u{2069}x"),
    ];
    for (before, after) in around {
        let term = fed(80, 1, &format!("{before}https://example.org/é{after}"));
        assert_eq!(address(&term, 0, 9).as_deref(), Some("https://example.org/é"), "{after}");
    }
}

#[test]
fn an_address_that_is_broken_at_the_edge_is_whole_from_each_row() {
    let url = "https://example.org/a.b?to=http://c.example/(d)%20e/";
    for (cols, indent) in (6..30).flat_map(|cols| (0..cols).map(move |indent| (cols, indent))) {
        let text = format!("{:indent$}{url}", "");
        let rows: Vec<_> =
            text.as_bytes().chunks(cols).map(|row| str::from_utf8(row).unwrap()).collect();
        let placed = rows.iter().zip(1..).map(|(row, number)| format!("\x1b[{number}H{row}"));
        let last = at(rows.len() as u64 - 1, rows[rows.len() - 1].len());
        for term in [fed(cols, 2, &rows.join("\r\n")), fed(cols, 12, &placed.collect::<String>())] {
            for line in 0..=last.line {
                let found = term.url_at(at(line, if line == 0 { indent } else { 0 }));
                let found = found.map(|found| (found.address, found.range));
                assert_eq!(found, Some((url.into(), at(0, indent)..last)), "{rows:?}");
            }
        }
    }
}

#[test]
fn a_wide_character_or_a_double_width_row_moves_the_edge() {
    let term = fed(12, 2, "http://a/世\r\n界 x");
    assert_eq!(address(&term, 1, 0).as_deref(), Some("http://a/世界"));
    let term = fed(20, 2, "\x1b#6http://a/b\r\nc x");
    assert_eq!(address(&term, 1, 0).as_deref(), Some("http://a/bc"));
}

#[test]
fn a_row_that_is_not_its_rest_is_not_joined_to_an_address() {
    #[rustfmt::skip]
    let rows = [
        "", " indented", "│x", "http://b/", "mailto:a@b", "~", "$ ls", "me@pc:~$ ", "[me@pc ~]$",
        "[0] 0:sh", "- item", "(END)", "\x1b[7mnotes.txt", "\x1b[32mme", "\x1b]133;A\x07me",
    ];
    for below in rows {
        let term = fed(12, 2, &format!("http://a/bcd\r\n{below}"));
        assert_eq!(address(&term, 0, 0).as_deref(), Some("http://a/bcd"), "{below}");
    }
    assert_eq!(address(&fed(12, 2, "http://a/bc\r\nd"), 0, 0).as_deref(), Some("http://a/bc"));
}

#[test]
fn a_word_at_the_edge_is_no_part_of_the_scheme_below_it() {
    let term = fed(12, 2, "and also see\r\nhttp://a/b");
    assert_eq!((address(&term, 0, 11), address(&term, 1, 0)), (None, Some("http://a/b".into())));
}

#[test]
fn a_broken_address_that_is_past_the_reach_is_not_found() {
    let term =
        fed(100, 3, &format!("http://{:a<93}{}", "", format!("\r\n{:a<100}", "").repeat(400)));
    assert_eq!(address(&term, 0, 0), None);
}

/// This is what tmux sends in copy mode, and vim with `nottyfast`, on 30 columns.
#[test]
fn an_address_is_whole_as_tmux_and_vim_draw_it() {
    let url = "https://example.org/wiki/Bose–Einstein_condensate?from=a_long_query#History";
    for second in ["ose–Einstein", "ose–\x1b[2;5HEinstein"] {
        let first = "see https://example.org/wiki/B";
        let rest = "_condensate?from=a\x1b[3;1H_long_query#History now\x1b[K\r\nnext";
        let term = fed(30, 10, &format!("{first}\x1b[2;1H{second}{rest}"));
        for line in 0..3 {
            assert!(!term.line(line).unwrap().is_wrapped());
            assert_eq!(address(&term, line, 8).as_deref(), Some(url));
        }
    }
}
