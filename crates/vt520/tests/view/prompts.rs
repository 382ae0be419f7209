//! Resizing while a shell waits at its prompt. The shells here send what bash 5.2, zsh 5.9 and
//! fish 3.6 were recorded to send: each moves up by the rows that it last drew, and draws again.

use vt520::Terminal;

use crate::{cursor, fed, history, screen};

const A: &str = "\x1b]133;A\x07";
const B: &str = "\x1b]133;B\x07";
const C: &str = "\x1b]133;C\x07";
const WAIT: &str = "\x1b[?2004h";
const RUN: &str = "\x1b[?2004l";
const OUTPUT: &str = "some long output\r\n";
const COMMAND: &str = "echo aaaa bbbb cccc";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shell {
    Bash,
    Zsh,
    Fish,
}

fn text(term: &Terminal) -> String {
    [history(term), screen(term)].concat().concat().replace(' ', "")
}

/// The rows that a line takes. No line here fills its last row exactly.
fn rows(line: &str, cols: usize) -> usize {
    line.len().div_ceil(cols)
}

/// Draws a prompt with `top` as its first line, resizes through `widths`, and gives all the text.
/// The shell draws again after every `lag` resizes.
fn session(
    shell: Shell,
    top: &str,
    is_marked: bool,
    height: usize,
    widths: &[usize],
    lag: usize,
) -> String {
    let [a, b] = if is_marked { [A, B] } else { ["", ""] };
    let end = if shell == Shell::Fish { "\x1b[K\r\n" } else { "\r\n" };
    let first = if top.is_empty() { a.into() } else { format!("{a}{top}{end}") };
    let last = format!("me> {b}");
    let start = match shell {
        Shell::Zsh => format!("\r\x1b[J{first}{last}\x1b[K{WAIT}"),
        _ => format!("{WAIT}{first}{last}"),
    };
    let mut drawn_at = widths[0];
    let mut term = fed(drawn_at, height, &format!("{}{start}{COMMAND}", OUTPUT.repeat(6)));
    for resizes in widths[1..].chunks(lag) {
        resizes.iter().for_each(|&cols| term.resize(cols, height).unwrap());
        let command_rows = rows(&format!("me> {COMMAND}"), drawn_at);
        let up = "\x1b[A".repeat(rows(top, drawn_at) + command_rows - 1);
        let redraw = match shell {
            Shell::Bash => {
                let first = if top.is_empty() { a } else { "" };
                format!(
                    "\r\x1b[K{}\r{first}{last}{COMMAND}",
                    "\r\x1b[A\x1b[K".repeat(command_rows - 1)
                )
            }
            Shell::Zsh => format!("\r{up}\x1b[J{first}{last}{COMMAND}\x1b[K"),
            Shell::Fish => format!("\r{up}{first}{last}{COMMAND}\x1b[J"),
        };
        term.feed(redraw.as_bytes());
        drawn_at = term.size().cols;
    }
    text(&term)
}

#[test]
fn a_redrawn_prompt_erases_no_output_and_leaves_no_copy() {
    for shell in [Shell::Bash, Shell::Zsh, Shell::Fish] {
        for (top, is_marked) in
            [("", false), ("", true), ("[user@host:folder]!", false), ("[user@host:folder]!", true)]
        {
            let expected =
                format!("{}{top}me>{COMMAND}", "some long output".repeat(6)).replace(' ', "");
            for (height, lag) in [(7, 1), (7, 2), (30, 1), (30, 3)] {
                for widths in [[40, 9, 30, 14, 10, 50, 20], [20, 40, 10, 9, 14, 40, 10]] {
                    let found = session(shell, top, is_marked, height, &widths, lag);
                    assert_eq!(
                        found, expected,
                        "{shell:?} {top:?} {is_marked} {height} {lag} {widths:?}"
                    );
                }
            }
        }
    }
}

/// The cursor after widening from 10 columns to 40.
fn cursor_after(input: &str) -> (usize, usize) {
    let mut term = fed(10, 9, input);
    term.resize(40, 9).unwrap();
    cursor(&term)
}

#[test]
fn the_cursor_follows_its_text_unless_an_editor_is_waiting() {
    let typed = "$ 0123456789abc";
    for waiting in
        [format!("{WAIT}{typed}"), format!("{A}{typed}"), format!("{WAIT}{typed}{RUN}{WAIT}")]
    {
        assert_eq!(cursor_after(&waiting), (1, 5), "{waiting:?}");
    }
    for (running, expected) in [
        (typed.into(), (0, 15)),
        (format!("{WAIT}{typed}{RUN}"), (0, 15)),
        (format!("{A}{typed}{C}"), (0, 15)),
        (format!("\x1b]133;A;redraw=0\x07{WAIT}{typed}"), (0, 15)),
        // A shell that marks only its prompt, and a program that leaves the mode on as it prints.
        (format!("{A}$ {B}0123456789abc\r\n"), (1, 0)),
        (format!("{A}$ {B}0123456789abc\r\nout"), (1, 3)),
        (format!("{WAIT}{OUTPUT}{OUTPUT}"), (2, 0)),
        // The editor is another screen's.
        (format!("\x1b[?1049h{WAIT}\x1b[?1049l{typed}"), (0, 15)),
    ] {
        assert_eq!(cursor_after(&running), expected, "{running:?}");
    }
}

#[test]
fn bash_redraws_a_command_of_several_lines_and_a_prompt_below_completions() {
    for (typed, expected) in
        [("0123456789\r\nabc", (2, 3)), ("0123456789\r\nfile1 file2\r\n$ 0123456789", (3, 2))]
    {
        let mut term = fed(10, 9, &format!("{WAIT}$ "));
        term.send_text("0");
        term.feed(typed.as_bytes());
        term.resize(40, 9).unwrap();
        assert_eq!(cursor(&term), expected, "{typed:?}");
    }
}

#[test]
fn the_prompt_starts_at_the_top_after_the_screen_is_cleared() {
    for clear in ["\x1b[H\x1b[2J", "\x1b[H\x1b[J"] {
        assert_eq!(cursor_after(&format!("a\r\nb\r\nc\r\n{WAIT}$ {clear}$ 0123456789abc")), (1, 5));
    }
}

#[test]
fn a_command_stays_one_line_where_zsh_forces_the_wrap() {
    let term = fed(6, 2, &format!("$ \x1b[K{WAIT}abcd \r\x1b[Kef"));
    assert!(term.line(0).unwrap().is_wrapped());
}

#[test]
fn output_that_did_not_end_its_line_does_not_join_the_prompts_row() {
    let mut term = fed(6, 3, &format!("output!{WAIT}$ ls"));
    term.resize(20, 3).unwrap();
    term.feed(b"\r\x1b[K$ ls");
    assert_eq!(screen(&term), ["output", "$ ls", ""]);
}

#[test]
fn a_command_taller_than_the_screen_keeps_its_text() {
    let mut term = fed(30, 3, &format!("{WAIT}$ {COMMAND}"));
    term.resize(4, 3).unwrap();
    assert_eq!((text(&term), cursor(&term)), (format!("${COMMAND}").replace(' ', ""), (2, 1)));
}
