//! Thirteen streams of the kinds that the first nine lack: strings, character sets, editing, marks.

use std::fmt::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::text::{Alphabet, LOWER, Text};
use super::{Coding, Kind};
use crate::contestants::Entrant::{Alacritty, Avt, Ghostty, Vt100};

pub const KINDS: [Kind; 13] = [
    // They keep no links.
    Kind::new("linked_ls", linked_ls).skipped_by(&[Vt100, Avt]),
    Kind::new("shell_prompts", shell_prompts),
    // It has no character sets.
    Kind::new("curses_boxes", curses_boxes).skipped_by(&[Vt100]),
    Kind::new("inline_repaint", inline_repaint),
    Kind::new("progress_bars", progress_bars),
    // It has no insert mode.
    Kind::new("line_editing", line_editing).skipped_by(&[Vt100]),
    // They have no left and right margins.
    Kind::new("split_panes", split_panes).skipped_by(&[Alacritty, Vt100, Avt]),
    Kind::new("tabbed_source", tabbed_source),
    // It does not join a mark to its letter.
    Kind::new("indic_thai", indic_thai).skipped_by(&[Avt]),
    Kind::new("clear_and_fill", clear_and_fill),
    // It gets no callback for the clipboard, and so need not decode the text.
    Kind::new("clipboard", clipboard).skipped_by(&[Ghostty]),
    Kind::new("yes", yes),
    // It drops a broken character, where the others show U+FFFD.
    Kind::new("latin1_log", latin1_log).coded(Coding::Latin1).skipped_by(&[Vt100]),
];

/// `ls --hyperlink`: a new link for every name.
fn linked_ls(text: &mut Text) -> fmt::Result {
    text.counter += 1;
    let (name, number) = (text.words_aside(4..=14).replace(' ', "_"), text.counter);
    write!(text.out, "\x1b]8;;file://host/project/src/{name}{number}.rs\x1b\\")?;
    write!(text.out, "\x1b[01;34m{name}\x1b[0m\x1b]8;;\x1b\\")?;
    text.out.write_str(if number % 5 == 4 { "\r\n" } else { "  " })
}

/// A shell that reports its marks, title and directory.
fn shell_prompts(text: &mut Text) -> fmt::Result {
    let [title, command, output] = [18, 18, 50].map(|length| text.words_aside(length..=length));
    let directory = text.rng.u64(..10_u64.pow(12));
    write!(text.out, "\x1b]133;D;0\x07\x1b]0;~/{title}\x07\x1b]7;file://host/{directory}\x07")?;
    write!(text.out, "\x1b]133;A\x07\x1b[1;32muser\x1b[m $ \x1b]133;B\x07{command}\r\n")?;
    write!(text.out, "\x1b]133;C\x07{output}\r\n")
}

/// Dialogs in DEC Special Graphics, placed by VPA, CHA, ECH and CUF.
fn curses_boxes(text: &mut Text) -> fmt::Result {
    text.open_with("\x1b[?1049h")?;
    let half = text.size.cols / 2;
    let (top, left) = (text.rng.usize(1..=text.size.rows - 15), text.rng.usize(1..=half));
    let width = text.rng.usize(10..=half - 5);
    write!(text.out, "\x1b[{top};{left}H\x1b(0l{}k\x1b(B", "q".repeat(width))?;
    for row in top + 1..top + text.rng.usize(3..=12) {
        write!(text.out, "\x1b[{row}d\x1b[{left}G\x1b(0\x1b[0mx\x1b(B\x1b[37;44m")?;
        text.words(6..=6, LOWER);
        write!(text.out, "\x1b[{0}X\x1b[{0}C\x1b(0x\x1b(B\x1b[m", width - 6)?;
    }
    Ok(())
}

/// A chat program that erases and redraws its last lines, in synchronized frames.
fn inline_repaint(text: &mut Text) -> fmt::Result {
    let rows = text.rng.usize(5..=30);
    write!(text.out, "\x1b[?2026h{}\x1b[2K\x1b[G", "\x1b[2K\x1b[1A".repeat(rows))?;
    for _ in 0..rows {
        let (name, rest) = (text.words_aside(6..=6), text.words_aside(44..=44));
        text.out.write_str("\x1b[38;2;215;119;87m\u{25cf}\x1b[39m ")?;
        write!(text.out, "\x1b[1m{name}\x1b[22m \x1b[2m{rest}\x1b[22m\r\n")?;
    }
    text.out.write_str("\x1b[?2026l")
}

/// One line, drawn again and again.
fn progress_bars(text: &mut Text) -> fmt::Result {
    text.counter += 1;
    let (step, bar) = (text.counter, "\u{2588}".repeat(text.counter % 60));
    write!(text.out, "\r\x1b[K{:3}%|{bar:60}| {step}/9999", step % 100)
}

/// A line editor: ICH, DCH and insert mode.
fn line_editing(text: &mut Text) -> fmt::Result {
    text.out.write_char('\r')?;
    text.words(64..=64, LOWER);
    for _ in 0..12 {
        match text.rng.usize(..4) {
            0 => {
                let (back, letter) = (text.rng.usize(1..=9), text.letter(LOWER));
                write!(text.out, "\x1b[{back}D\x1b[1@{letter}")?;
            }
            1 => text.out.write_str("\x08\x1b[1P")?,
            2 => text.out.write_str("\x1b[C")?,
            _ => {
                let inserted = text.words_aside(3..=3);
                write!(text.out, "\x1b[4h{inserted}\x1b[4l")?;
            }
        }
    }
    text.out.write_str("\r\n")
}

/// A multiplexer that scrolls two panes between left and right margins.
fn split_panes(text: &mut Text) -> fmt::Result {
    text.open_with("\x1b[?1049h\x1b[?69h")?;
    let (half, bottom) = (text.size.cols / 2, text.size.rows - 1);
    let left = text.pick(&[1, half + 2]);
    write!(text.out, "\x1b[{left};{}s\x1b[1;{bottom}r\x1b[{bottom};{left}H", left + half - 2)?;
    for _ in 0..text.rng.usize(1..=20) {
        text.out.write_str("\r\n")?;
        text.words(15..=50, LOWER);
    }
    Ok(())
}

/// Source code that is indented with tabs.
fn tabbed_source(text: &mut Text) -> fmt::Result {
    let indent = "\t".repeat(text.rng.usize(0..=4));
    let (code, comment) = (text.words_aside(5..=28), text.words_aside(18..=18));
    write!(text.out, "{indent}{code}\t// {comment}\r\n")
}

/// Hindi and Thai, where most letters carry a mark.
fn indic_thai(text: &mut Text) -> fmt::Result {
    const SCRIPTS: [(&Alphabet, &[&str]); 2] = [
        (&['\u{915}'..='\u{928}'], &["", "\u{93f}", "\u{940}", "\u{947}", "\u{94d}", "\u{902}"]),
        (&['\u{e01}'..='\u{e2e}'], &["", "\u{e31}", "\u{e34}", "\u{e48}", "\u{e49}"]),
    ];
    let (letters, marks) = text.pick(&SCRIPTS);
    for _ in 0..12 {
        for _ in 0..text.rng.usize(2..=5) {
            let (letter, mark) = (text.letter(letters), text.pick(marks));
            write!(text.out, "{letter}{mark}")?;
        }
        text.out.write_char(' ')?;
    }
    text.out.write_str("\r\n")
}

/// A menu that erases the screen in a colour.
fn clear_and_fill(text: &mut Text) -> fmt::Result {
    write!(text.out, "\x1b[H\x1b[4{}m\x1b[2J", text.rng.usize(0..=7))?;
    for _ in 0..10 {
        text.words(25..=25, LOWER);
        text.out.write_str("\r\n")?;
    }
    Ok(())
}

/// Long control strings.
fn clipboard(text: &mut Text) -> fmt::Result {
    let copied = BASE64_STANDARD.encode(text.words_aside(26_000..=26_000));
    write!(text.out, "\x1b]52;c;{copied}\x07")
}

/// The shortest lines.
fn yes(text: &mut Text) -> fmt::Result {
    let line = text.pick(&["y\r\n", "n\r\n"]);
    text.out.write_str(&line.repeat(1000))
}

/// A Latin-1 file on a UTF-8 terminal: a broken character in every other word.
fn latin1_log(text: &mut Text) -> fmt::Result {
    const LETTERS: &Alphabet =
        &['a'..='z', 'a'..='z', 'a'..='z', 'ä'..='ä', 'ö'..='ö', 'ü'..='ü', 'é'..='é'];
    text.words(50..=100, LETTERS);
    text.out.write_str("\r\n")
}
