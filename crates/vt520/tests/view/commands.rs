//! A shell's commands, by the marks of OSC 133 as FinalTerm defined them.

use vt520::{Event, Terminal};

use crate::fed;

/// `<A>` and its like stand for the marks.
fn marked(text: &str) -> String {
    text.replace('<', "\x1b]133;").replace('>', "\x07").replace('\n', "\r\n")
}

type Record = (String, Option<String>, Option<String>, bool, Option<u8>);

fn records(term: &Terminal) -> Vec<Record> {
    let text = |range: Option<_>| range.map(|range| term.text_in(range));
    let all = term.commands().map(|one| {
        (
            term.text_in(one.prompt),
            text(one.command),
            text(one.output),
            one.is_finished,
            one.exit_status,
        )
    });
    all.collect()
}

fn record(
    prompt: &str,
    command: Option<&str>,
    output: Option<&str>,
    end: Option<Option<u8>>,
) -> Record {
    (
        prompt.into(),
        command.map(String::from),
        output.map(String::from),
        end.is_some(),
        end.flatten(),
    )
}

fn endings(term: &mut Terminal) -> Vec<(String, Option<u8>)> {
    let events = std::iter::from_fn(|| term.poll_event());
    let ending = |event| match event {
        Event::CommandFinished { command, exit_status, .. } => Some((command, exit_status)),
        _ => None,
    };
    events.filter_map(ending).collect()
}

#[test]
fn a_command_has_its_prompt_line_output_and_status_at_any_width() {
    let input = "<A>$ <B>ls -l a\n<C>one two\nthree\n<D;0><A>$ <B>false\n<C><D;1><A>$ <B>ca";
    let mut term = fed(20, 3, &marked(input));
    assert_eq!(endings(&mut term), [("ls -l a".into(), Some(0)), ("false".into(), Some(1))]);
    for cols in [20, 5, 7] {
        term.resize(cols, 3).unwrap();
        let expected = [
            record("$ ", Some("ls -l a\n"), Some("one two\nthree\n"), Some(Some(0))),
            record("$ ", Some("false\n"), Some(""), Some(Some(1))),
            record("$ ", Some("ca"), None, None),
        ];
        assert_eq!(records(&term), expected, "{cols}");
    }
    assert_eq!(term.commands().nth_back(1).unwrap().exit_status, Some(1));
}

#[test]
fn a_running_command_has_the_output_so_far() {
    let mut term = fed(20, 3, &marked("<A>$ <B>make\n<C>cc a.c"));
    assert_eq!(records(&term), [record("$ ", Some("make\n"), Some("cc a.c"), None)]);
    assert_eq!(endings(&mut term), []);
}

#[test]
fn an_empty_line_runs_nothing_although_the_shell_repeats_the_last_status() {
    let mut term = fed(20, 3, &marked("<D;0><A>$ <B>\n<D;7><A>$ <B>"));
    assert_eq!(records(&term)[0].2, None);
    assert_eq!((records(&term)[0].4, endings(&mut term)), (None, vec![]));
}

#[test]
fn the_next_prompt_ends_a_command_that_has_no_status() {
    let mut term = fed(20, 3, &marked("<A>$ <B>x\n<C>y\n<A>$ "));
    assert_eq!(records(&term)[0], record("$ ", Some("x\n"), Some("y\n"), Some(None)));
    assert_eq!(endings(&mut term), [("x".into(), None)]);
}

#[test]
fn without_a_mark_for_it_the_output_starts_below_the_command() {
    let mut term = fed(6, 9, &marked("<A>$ <B>echo hi\nhi\n<D;3><A>$ <B>"));
    assert_eq!(records(&term)[0], record("$ ", Some("echo hi\n"), Some("hi\n"), Some(Some(3))));
    assert_eq!(endings(&mut term), [("echo hi".into(), Some(3))]);
}

#[test]
fn fish_names_the_command_itself() {
    let mut term = fed(20, 3, &marked("<A>~ echo é\n<C;cmdline_url=echo%20%C3%A9>é\n<D;0>"));
    assert_eq!(records(&term), [record("~ echo é\n", None, Some("é\n"), Some(Some(0)))]);
    assert_eq!(endings(&mut term), [("echo é".into(), Some(0))]);
}

#[test]
fn a_command_that_clears_or_resets_the_screen_still_ends() {
    for clear in ["\x1b[H\x1b[2J\x1b[3J", "\x1bc"] {
        let mut term = fed(20, 3, &marked(&format!("<A>$ <B>clear\n<C>{clear}<D;0><A>$ <B>")));
        assert_eq!(endings(&mut term), [("clear".into(), Some(0))]);
        assert_eq!(records(&term), [record("$", Some(""), None, None)]);
    }
}

#[test]
fn the_working_directory_can_be_read_at_any_time() {
    let mut term = fed(9, 1, "");
    assert_eq!(term.working_directory(), None);
    term.feed(b"\x1b]7;file://host/a\x07\x1b]7;file://host/b%20c\x07\x1bc");
    assert_eq!(term.working_directory(), Some("file://host/b%20c"));
    term.feed(b"\x1b]7;\x07");
    assert_eq!(term.working_directory(), None);
}

#[test]
fn a_command_of_many_short_lines_is_reported_whole() {
    let typed = ["line"; 40];
    let input = format!("\x1b]133;B\x07{}\r\n\x1b]133;C\x07\x1b]133;D;0\x07", typed.join("\r\n"));
    let Some(Event::CommandFinished { command, .. }) = fed(200, 5, &input).poll_event() else {
        panic!("no command has finished")
    };
    assert_eq!(command, typed.join("\n"));
}
