//! Resizing while a shell waits at its prompt. The shells here send what bash 5.2, zsh 5.9 and
//! fish 3.6 were recorded to send: each moves up by the rows that it last drew, and draws again.

use vt520::{Config, Terminal};

use crate::{cursor, fed, fed_with, history, screen};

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

/// The rows with text, between bars, after `before`, a resize to `cols` and then `after`.
fn resized(config: Config, before: &str, cols: usize, after: &str) -> String {
    let mut term = fed_with(config, before);
    term.resize(cols, term.size().rows).unwrap();
    term.feed(after.as_bytes());
    assert_eq!(term.check_invariants(), Ok(()));
    [history(&term), screen(&term)].concat().join("|").trim_end_matches('|').into()
}

fn widened(before: &str, after: &str) -> String {
    resized(Config::new(10, 9), before, 40, after)
}

fn narrowed(before: &str, after: &str) -> String {
    resized(Config::new(20, 9), before, 10, after)
}

const TYPED: &str = "$ 0123456789abc";
const UP_AND_REDRAW: &str = "\r\x1b[A\x1b[J$ new";

#[test]
fn a_redraw_is_followed_only_while_an_editor_waits() {
    for waiting in
        [format!("{WAIT}{TYPED}"), format!("{A}{TYPED}"), format!("{WAIT}{TYPED}{RUN}{WAIT}")]
    {
        assert_eq!(
            widened(&format!("out\r\n{waiting}"), UP_AND_REDRAW),
            "out|$ new",
            "{waiting:?}"
        );
    }
    for other in [
        TYPED.into(),
        format!("{WAIT}{TYPED}{RUN}"),
        format!("{A}{TYPED}{C}"),
        format!("\x1b]133;A;redraw=0\x07{WAIT}{TYPED}"),
        format!("\x1b]133;A;redraw=0\x07\x1b]133;P;k=i\x07{TYPED}"),
        // The editor is another screen's.
        format!("\x1b[?1049h{WAIT}\x1b[?1049l{TYPED}"),
    ] {
        assert_eq!(widened(&format!("out\r\n{other}"), UP_AND_REDRAW), "$ new", "{other:?}");
    }
}

#[test]
fn the_embedder_can_have_redraws_taken_literally() {
    let config = Config::new(10, 9).follow_redraws(false);
    assert_eq!(resized(config, &format!("out\r\n{WAIT}{TYPED}"), 40, UP_AND_REDRAW), "$ new");
}

#[test]
fn the_cursor_follows_its_text_until_a_redraw_begins() {
    for (after, expected) in
        [("", (0, 15)), ("\x1b[1m\x1b[?25l\x1b]2;t\x07", (0, 15)), ("\r", (0, 0))]
    {
        let mut term = fed(10, 9, &format!("{WAIT}{TYPED}"));
        term.resize(40, 9).unwrap();
        term.feed(after.as_bytes());
        assert_eq!(cursor(&term), expected, "{after:?}");
    }
}

#[test]
fn output_that_is_no_redraw_goes_on_from_the_text() {
    for start in [WAIT, A] {
        let before = format!("{start}$ make\r\nbuilding file one\r\nbuilding file two");
        for (after, expected) in [
            ("!", "ile two!"),
            ("\x1b[K!", "ile two!"),
            ("\x1b[J!", "ile two!"),
            ("\r\n\x1b[Kdone", "ile two|done"),
            ("\x1b[5;1HI", "Ile two"),
            ("\x1b[6n\r\x1b[Kx", "x"),
        ] {
            let rows = format!("$ make|building f|ile one|building f|{expected}");
            assert_eq!(narrowed(&before, after), rows, "{start:?} {after:?}");
        }
    }
}

#[test]
fn erasing_after_text_that_now_fills_its_row_spares_the_last_character() {
    for erase in ["\x1b[K", "\x1b[J"] {
        let rows = narrowed(&format!("{WAIT}0123456789"), &format!("{erase}!"));
        assert_eq!(rows, "0123456789|!", "{erase:?}");
    }
}

#[test]
fn a_progress_bar_replaces_only_itself() {
    let before = format!("{A}$ make\r\nbuilding file one\r\n[====>       ] 30%");
    for erase in ["\r\x1b[K", "\x1b[2K\r", "\x1b[2K\x1b[G"] {
        let rows = narrowed(&before, &format!("{erase}done"));
        assert_eq!(rows, "$ make|building f|ile one|done", "{erase:?}");
    }
    // Without bracketed paste mode, a return alone is no sign of an editor.
    assert_eq!(narrowed(&before, "\r#"), "$ make|building f|ile one|[====>|#  ] 30%");
}

#[test]
fn erasing_an_old_row_spares_the_text_that_has_joined_it() {
    let before = format!("{WAIT}{TYPED}");
    assert_eq!(widened(&before, "\x1b[2K"), "$ 01234567");
    assert_eq!(widened(&before, "\x1b[2D\x1b[1K"), "$ 01234567    c");
}

#[test]
fn a_program_that_counts_the_new_rows_stops_at_its_prompt() {
    let before = format!("one\r\ntwo\r\n{WAIT}$ 0123456789abcdef0123456789ab");
    for up in ["\x1b[2A", "\x1b[A\x1b[A"] {
        assert_eq!(narrowed(&before, &format!("\r{up}\x1b[J$ new")), "one|two|$ new");
    }
}

#[test]
fn a_program_that_sets_the_mode_after_drawing_still_erases_only_its_own_rows() {
    let erase = "\x1b[2K\x1b[A".repeat(3) + "\x1b[2K\x1b[G";
    assert_eq!(
        widened(&format!("out\r\n0123456789abc\r\nbox\r\n{WAIT}"), &format!("{erase}new")),
        "out|new"
    );
}

#[test]
fn bash_redraws_from_the_middle_of_a_command_and_below_completions() {
    let line = format!("out\r\n{WAIT}{TYPED}");
    let redraw = format!("\r\x1b[K\x1b[A\x1b[K\r{TYPED}");
    assert_eq!(widened(&format!("{line}\x1b[A"), &format!("\r\n{redraw}")), format!("out|{TYPED}"));
    let rows = widened(&format!("{line}\r\nfile1 file2\r\n{TYPED}"), &redraw);
    assert_eq!(rows, format!("out|{TYPED}|file1 file2|{TYPED}"));
}

#[test]
fn the_prompt_starts_at_the_top_after_the_screen_is_cleared() {
    for clear in ["\x1b[H\x1b[2J", "\x1b[H\x1b[J"] {
        let before = format!("a\r\nb\r\nc\r\n{WAIT}$ {clear}0123456789abc\r\n$ ");
        assert_eq!(narrowed(&before, UP_AND_REDRAW), "$ new");
    }
}

#[test]
fn a_prompt_that_a_list_below_it_has_pushed_off_the_page_comes_back() {
    let before = format!("out\r\n{WAIT}{TYPED}\r\nfirst second\r\nthird fourth\x1b[2A");
    let rows = resized(Config::new(20, 4), &before, 10, "\r\x1b[J$ new");
    assert_eq!(rows, "out|$ new");
}

#[test]
fn a_snapshot_between_a_resize_and_its_redraw_changes_nothing() {
    let mut term = fed(10, 9, &format!("out\r\n{WAIT}{TYPED}"));
    term.resize(40, 9).unwrap();
    for byte in UP_AND_REDRAW.bytes() {
        term = Terminal::restore(&term.snapshot(), &Config::new(1, 1)).unwrap();
        term.feed(&[byte]);
    }
    assert_eq!(screen(&term)[..3], ["out", "$ new", ""]);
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

#[test]
fn a_redraw_after_two_resizes_may_start_far_above_a_tiny_screen() {
    let mut term = fed_with(Config::new(1, 1), &format!("{A}$ "));
    term.resize(6, 1).unwrap();
    term.feed(b"\x1b[4C\x1b[K");
    term.resize(1, 1).unwrap();
    term.feed(format!("{A}x").as_bytes());
    assert_eq!((screen(&term), term.check_invariants()), (vec!["x".to_string()], Ok(())));
}
