//! The first nine streams: logs, full-screen programs and Unicode.

use std::fmt::{self, Write};

use super::Kind;
use super::text::{Alphabet, LOWER, Text};

pub const KINDS: [Kind; 9] = [
    Kind::new("plain_log", plain_log),
    Kind::new("short_lines", short_lines),
    Kind::new("colour_log", colour_log),
    Kind::new("truecolour_cells", truecolour_cells),
    Kind::new("editor_redraw", editor_redraw),
    Kind::new("cursor_jumps", cursor_jumps),
    Kind::new("region_scroll", region_scroll),
    Kind::new("world_text", world_text),
    Kind::new("emoji_marks", emoji_marks),
];

/// `cat` of a log: lines of 10 to 160 characters, some of which wrap.
fn plain_log(text: &mut Text) -> fmt::Result {
    text.words(10..=160, LOWER);
    text.out.write_str("\r\n")
}

/// `seq`: the cost of a scroll into history.
fn short_lines(text: &mut Text) -> fmt::Result {
    text.counter += 1;
    write!(text.out, "{}\r\n", text.counter)
}

/// A compiler or `ls`: short coloured spans between plain ones.
fn colour_log(text: &mut Text) -> fmt::Result {
    for _ in 0..text.rng.usize(1..=4) {
        let pen =
            text.pick(&["1;31", "1;32", "33", "01;34", "36", "2", "4", "38;5;208", "38;5;245"]);
        write!(text.out, "\x1b[{pen}m")?;
        text.words(3..=14, LOWER);
        text.out.write_str("\x1b[0m")?;
        text.words(1..=16, LOWER);
    }
    text.out.write_str("\r\n")
}

/// A picture in half blocks: two new direct colours for every cell.
fn truecolour_cells(text: &mut Text) -> fmt::Result {
    text.open_with("\x1b[?1049h")?;
    text.counter += 1;
    write!(text.out, "\x1b[{}H", 1 + text.counter % text.size.rows)?;
    for _ in 0..text.size.cols {
        let [a, b, c, d, e, f, ..] = text.rng.u64(..).to_le_bytes();
        write!(text.out, "\x1b[38;2;{a};{b};{c};48;2;{d};{e};{f}m\u{2580}")?;
    }
    Ok(())
}

/// An editor or process monitor: jump, a few highlighted tokens, erase the rest.
fn editor_redraw(text: &mut Text) -> fmt::Result {
    text.open_with("\x1b[?1049h")?;
    let count = text.rng.usize(3..=text.size.rows);
    let mut rows = text.rng.choose_multiple(1..=text.size.rows, count);
    rows.sort_unstable();
    text.out.write_str("\x1b[?25l")?;
    for row in rows {
        write!(text.out, "\x1b[{row};{}H\u{2502}", text.rng.usize(1..=12))?;
        for _ in 0..text.rng.usize(1..=8) {
            match text.rng.usize(..16) {
                // Twelve colours, which differ with the seed.
                pen @ ..12 => write!(text.out, "\x1b[38;5;{}m", (text.counter + 47 * pen) % 256)?,
                pen => write!(text.out, "\x1b[{}m", ["0", "1", "7", "39;49"][pen - 12])?,
            }
            text.words(2..=12, LOWER);
        }
        text.out.write_str("\x1b[m\x1b[K")?;
    }
    text.out.write_str("\x1b[?25h")
}

/// An animation: one cursor move for every character.
fn cursor_jumps(text: &mut Text) -> fmt::Result {
    text.open_with("\x1b[?1049h")?;
    let (row, col) = (text.rng.usize(1..=text.size.rows), text.rng.usize(1..=text.size.cols));
    write!(text.out, "\x1b[{row};{col}H{}", text.rng.alphabetic())
}

/// A pager or multiplexer: scrolling both ways between a header and a status bar.
fn region_scroll(text: &mut Text) -> fmt::Result {
    let bottom = text.size.rows - 1;
    text.open_with(format_args!("\x1b[?1049h\x1b[2;{bottom}r"))?;
    let (row, step) = text.pick(&[(bottom, "\r\n"), (bottom, "\r\n"), (2, "\r\x1bM")]);
    write!(text.out, "\x1b[{row}H")?;
    for _ in 0..text.rng.usize(1..=30) {
        text.out.write_str(step)?;
        text.words(0..=70, LOWER);
    }
    Ok(())
}

/// Prose in Chinese, Japanese, Korean, Cyrillic, Greek and accented Latin.
fn world_text(text: &mut Text) -> fmt::Result {
    const SCRIPTS: [&Alphabet; 6] = [
        &['\u{4e00}'..='\u{5dff}'],
        &['\u{3041}'..='\u{3096}', '\u{4e00}'..='\u{4eff}'],
        &['\u{ac00}'..='\u{b3ff}'],
        &['\u{430}'..='\u{44f}'],
        &['\u{3b1}'..='\u{3c9}'],
        &['a'..='z', 'a'..='z', '\u{e0}'..='\u{f6}'],
    ];
    let script = text.pick(&SCRIPTS);
    text.words(10..=90, script);
    text.out.write_str("\r\n")
}

/// Chat, with grapheme clustering on: emoji sequences and combining marks.
fn emoji_marks(text: &mut Text) -> fmt::Result {
    const CLUSTERS: [&str; 6] = [
        "e\u{301}",
        "a\u{323}\u{302}",
        "\u{2764}\u{fe0f}",
        "\u{1f44d}\u{1f3fd}",
        "\u{1f1ef}\u{1f1f5}",
        "\u{1f468}\u{200d}\u{1f469}\u{200d}\u{1f467}",
    ];
    text.open_with("\x1b[?2027h")?;
    for _ in 0..text.rng.usize(1..=8) {
        text.words(1..=12, LOWER);
        match CLUSTERS.get(text.rng.usize(..CLUSTERS.len() + 16)) {
            Some(cluster) => text.out.write_str(cluster)?,
            None => text.out.write_char(text.rng.char('\u{1f600}'..='\u{1f60f}'))?,
        }
    }
    text.out.write_str("\r\n")
}
