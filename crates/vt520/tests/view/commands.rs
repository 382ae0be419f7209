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

/// The text of the last finished command: in its event, and read from the screen at each width.
fn texts(cols: usize, input: &str) -> Vec<String> {
    let mut term = fed(cols, 9, &marked(input));
    let mut texts = vec![endings(&mut term).pop().unwrap().0];
    for cols in [cols, 7, 60] {
        term.resize(cols, 9).unwrap();
        texts.push(term.command_text(&term.commands().rfind(|one| one.is_finished).unwrap()));
    }
    texts
}

/// Ghostty's scripts mark the prompts so, in bash and in zsh.
#[test]
fn a_command_of_several_lines_is_read_without_its_continuation_prompts() {
    let typed = "<A>top\n<P;k=s>$ <B>for a in 1\n<P;k=s>for$ <B>do :\n<P;k=s>for$ <B>done\n";
    for end in ["<C>out\n<D;0>", "out\n<D;0>"] {
        assert_eq!(texts(20, &format!("{typed}{end}")), ["for a in 1\ndo :\ndone"; 4], "{end}");
    }
    let term = fed(20, 9, &marked(&format!("{typed}out\n<D;0>")));
    assert_eq!(records(&term)[0].2.as_deref(), Some("out\n"));
}

#[test]
fn a_prompt_that_is_drawn_again_below_starts_the_command_anew() {
    assert_eq!(texts(20, "<A>$ <B>ls f\nf1 f2\n$ <B>ls f1\n<C><D;0>"), ["ls f1"; 4]);
}

#[test]
fn a_prompt_on_the_right_is_no_part_of_the_command() {
    for right in [
        // zsh 5.9 sends this, and fish the same up to the very edge.
        "\x1b[K\x1b[20C[12:00]\x1b[27D",
        "\x1b[21C[12:00]\r\x1b[2C",
        "\x1b[15G<P;k=r>[12:00]\x1b[3G",
        "\x1b[15G<P;k=r>[12:00]<B>\x1b[3G",
        "\x1b[15G<P;k=r>[12:00]\x1b[3G<B>",
    ] {
        let input = format!("<A>$ <B>{right}echo  hi\n<C>hi\n<D;0>");
        assert_eq!(texts(30, &input), ["echo  hi"; 4], "{right:?}");
        let term = fed(30, 9, &marked(&input));
        assert_eq!(records(&term)[0].1.as_deref(), Some("echo  hi"), "{right:?}");
    }
    let two_lines = "<A>$ <B>\x1b[20C[12:00]\x1b[27Decho 'a\n<P;k=s>? <B>b'\n<C><D;0>";
    assert_eq!(texts(30, two_lines), ["echo 'a\nb'"; 4]);
}

#[test]
fn a_command_that_reaches_the_right_edge_is_read_whole() {
    let long = "echo aaaaaaaaa      bbbbbbb";
    for right in ["", "\x1b[20C[12:00]\x1b[27D", "\x1b[10G<P;k=r>[12:00]\x1b[3G"] {
        assert_eq!(
            texts(30, &format!("<A>$ <B>{right}{long}\n<C><D;0>"))[..2],
            [long; 2],
            "{right:?}"
        );
    }
}

/// The quoted forms are what `printf %q` gives in bash 5.2 and zsh 5.9.
#[test]
fn what_the_shell_says_of_a_command_counts_before_the_screen() {
    for (option, expected) in [
        (r"cmdline=echo\ a\;\ echo\ \'b\'\ \\", r"echo a; echo 'b' \"),
        (r"cmdline=$'echo \'a;\nb\'\t\303\251\E'", "echo 'a;\nb'\té"),
        (r"aid=1;cmdline=echo\ a$'\n'b\ é", "echo a\nb é"),
        ("cmdline_url=echo%20a%0Ab%3B%07;aid=1", "echo a\nb;"),
        ("cmdline=''", "shown"),
    ] {
        let mut term = fed(20, 3, &marked(&format!("<A>$ <B>shown\n<C;{option}><D;0>")));
        assert_eq!(endings(&mut term), [(expected.into(), Some(0))], "{option}");
    }
    let mut term = fed(20, 3, &marked(&format!("<C;cmdline={}><D;0>", "é".repeat(5000))));
    assert_eq!(endings(&mut term)[0].0, "é".repeat(2048));
}

#[test]
fn a_status_that_no_byte_holds_is_a_failure() {
    let statuses = [
        ("-1", Some(255)),
        ("256", Some(255)),
        ("3221225786", Some(255)),
        ("-0", Some(0)),
        ("-", None),
        ("aid=7", None),
    ];
    for (status, expected) in statuses {
        let mut term = fed(20, 3, &marked(&format!("<A>$ <B>x\n<C><D;{status}>")));
        assert_eq!(
            (endings(&mut term)[0].1, records(&term)[0].4),
            (expected, expected),
            "{status}"
        );
    }
}
