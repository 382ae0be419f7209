//! Without mode 2027, a character takes the columns that `wcwidth` gives it.

use std::ops::RangeInclusive;

use vt520::Terminal;

use crate::script::xterm;

const GLIBC_WIDTHS: &str = include_str!("glibc-widths.txt");

/// The widths that follow from changes to Unicode since version 14, which the recorded glibc has.
const CHANGED_SINCE: &[(RangeInclusive<char>, usize)] = &[
    // Trigrams, digrams, Tai Xuan Jing symbols and counting rods have become wide.
    ('\u{2630}'..='\u{2637}', 2),
    ('\u{268a}'..='\u{268f}', 2),
    ('\u{1d300}'..='\u{1d356}', 2),
    ('\u{1d360}'..='\u{1d376}', 2),
    // Ahom's medial ra has become a spacing mark.
    ('\u{1171e}'..='\u{1171e}', 1),
];

/// Each character that glibc knows, with its width.
fn glibc_widths() -> impl Iterator<Item = (char, usize)> {
    let character = |hex| char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap();
    GLIBC_WIDTHS.lines().filter(|line| !line.starts_with('#')).flat_map(move |line| {
        let (width, ranges) = line.split_once(": ").unwrap();
        let width: usize = width.parse().unwrap();
        ranges.split(' ').flat_map(move |range| {
            let (first, last) = range.split_once('-').unwrap_or((range, range));
            (character(first)..=character(last)).map(move |one| (one, width))
        })
    })
}

/// How far the cursor moves for `character`, between two letters.
fn measure(term: &mut Terminal, character: char) -> usize {
    term.feed(format!("\r\x1b[Ké{character}é").as_bytes());
    term.cursor_position().col - 2
}

#[test]
fn every_character_that_glibc_knows_has_its_width() {
    let (mut term, mut count) = (xterm().0, 0);
    for (character, width) in glibc_widths() {
        let change = CHANGED_SINCE.iter().find(|(range, _)| range.contains(&character));
        let expected = change.map_or(width, |&(_, width)| width);
        assert_eq!(measure(&mut term, character), expected, "U+{:04X}", u32::from(character));
        count += 1;
    }
    assert!(count > 280_000, "the recording is cut short");
}

/// The expected widths follow from each character's general category, as glibc's do.
#[test]
fn characters_newer_than_that_glibc_follow_the_same_rules() {
    let characters = [
        ('\u{113b8}', 1), // Tulu-Tigalari vowel sign aa, a spacing mark
        ('\u{11f41}', 1), // Kawi sign killer, a spacing mark
        ('\u{11f02}', 1), // Kawi sign repha, a prefixed letter
        ('\u{11f36}', 0), // Kawi vowel sign i, a nonspacing mark
        ('\u{13439}', 0), // Egyptian hieroglyph insert at middle, a format control
    ];
    for (character, width) in characters {
        assert_eq!(measure(&mut xterm().0, character), width, "{character:?}");
    }
}

#[test]
fn a_vowel_sign_or_a_prefix_shows_at_the_start_of_a_line() {
    for text in ["\u{9be}", "\u{bbe}", "\u{d4e}", "\u{70f}"] {
        xterm().host(text).host("|").screen(&[&format!("{text}|")]).cursor(1, 3);
    }
}

/// A line editor erases with one Backspace for each column that `wcwidth` counts.
#[test]
fn erasing_a_word_by_its_wcwidth_leaves_the_prompt() {
    for (word, columns) in [("বাংলা", 5), ("நாடு", 4), ("ಕೀಲಿ", 3), ("മലയാളം", 6)]
    {
        let erase = r"\b".repeat(columns) + r"\E[K";
        xterm().host("$ echo").host(word).host(&erase).screen(&["$ echo"]).cursor(1, 7);
    }
}
