//! Directories, links, prompt marks, notifications and progress.

use vt520::{Config, Event, MarkKind, Progress};

use crate::script::{Script, xterm};

/// The runs of a line that are links: the text, the address and the id of each.
fn links(term: &Script, line: u64) -> Vec<String> {
    let row = term.0.line(line).unwrap();
    let links = row.runs().filter_map(|run| Some((run, run.link()?)));
    links.map(|(run, link)| format!("{run} {} {}", link.uri(), link.id().unwrap_or("-"))).collect()
}

fn marks(term: &Script) -> Vec<(u64, usize, MarkKind)> {
    term.0.marks(term.0.lines()).map(|(at, kind)| (at.line, at.col, kind)).collect()
}

fn notifications(term: &mut Script) -> Vec<String> {
    let shown = |event| match event {
        Event::Notification { title, body, .. } => Some(format!("{title}|{body}")),
        _ => None,
    };
    term.take_events().into_iter().filter_map(shown).collect()
}

#[test]
fn osc_7_gives_the_directory() {
    xterm()
        .host(r"\E]7;file:///a%20b;é\E\\")
        .events(&[Event::WorkingDirectory("file:///a%20b;é".into())]);
}

#[test]
fn osc_8_links_the_text_that_follows() {
    let mut term = xterm();
    term.host(r"a\E]8;;file:///x;y\E\\b\E[mc\E]8;k=v:id=7;file:///z\ad\E]8;;\ae")
        .screen(&["abcde"]);
    assert_eq!(links(&term, 0), ["bc file:///x;y -", "d file:///z 7"]);
}

#[test]
fn a_link_follows_its_text_over_a_wrap_and_into_history() {
    let mut term = Script::of(Config::new(4, 2));
    term.host(r"ab\E]8;;file:///x\acdef\E]8;;\a\r\n\n\n");
    assert_eq!([links(&term, 0), links(&term, 1)], [["cd file:///x -"], ["ef file:///x -"]]);
}

#[test]
fn overwritten_and_erased_cells_lose_their_link() {
    let mut term = xterm();
    term.host(r"\E]8;;file:///x\aabc\b\E[K\E]8;;\a\rz");
    assert_eq!(links(&term, 0), ["b file:///x -"]);
}

#[test]
fn a_link_that_is_too_long_ends_the_one_before() {
    let mut term = xterm();
    term.host(&format!(r"\E]8;;file:///x\aa\E]8;;{}\ab", "x".repeat(8193)));
    assert_eq!(links(&term, 0), ["a file:///x -"]);
}

#[test]
fn osc_133_marks_prompts_commands_and_output() {
    use MarkKind::{Command, Finished, Output, Prompt};
    let mut term = Script::of(Config::new(20, 2));
    term.host(
        r"\E]133;A;aid=1\a$ \E]133;B\als\r\n\E]133;C\ax\r\n\E]133;D;127;aid=1\a\r\n\E]133;D\a",
    );
    let command = [(0, 0, Prompt), (0, 2, Command), (1, 0, Output), (2, 0, Finished(Some(127)))];
    assert_eq!(marks(&term), [&command[..], &[(3, 0, Finished(None))]].concat());
}

#[test]
fn a_continuation_prompt_is_not_marked() {
    assert_eq!(marks(xterm().host(r"\E]133;A;k=s\a> ").events(&[])), []);
}

#[test]
fn osc_133_p_marks_a_prompt_too() {
    for (options, count) in [("", 1), (";k=i", 1), (";k=s", 0), (";k=c", 0), (";k=r", 0)] {
        let found = marks(xterm().host(&format!(r"\E]133;P{options}\a$ ")).events(&[]));
        assert_eq!(found, vec![(0, 0, MarkKind::Prompt); count], "{options}");
    }
}

#[test]
fn marks_survive_the_erase_with_which_zsh_begins_a_prompt() {
    use MarkKind::{Command, Finished, Prompt};
    let prompt = r"\E]133;D;1\a\E]133;A\a\r\E[J$ \E]133;B\a";
    // zsh first pads the row, in case the output did not end its line.
    for (before, line) in [("", 0), (r"out\r\n", 1), (r"%    \r \r", 0)] {
        let expected = [(line, 0, Finished(Some(1))), (line, 0, Prompt), (line, 2, Command)];
        assert_eq!(marks(xterm().host(before).host(prompt)), expected, "{before}");
    }
    let mut redrawn = xterm();
    redrawn.host(r"out\r\n").host(prompt).host(r"ls\r\E[J~ $ \E]133;B\a");
    assert_eq!(marks(&redrawn), [(1, 0, Finished(Some(1))), (1, 0, Prompt), (1, 4, Command)]);
}

#[test]
fn clearing_the_screen_drops_the_marks() {
    for clear in [r"\E[2J", r"\E[H\E[2J", r"\E[H\E[J", r"\E[9H\E[1J", r"\Ec"] {
        let two_prompts = r"\E]133;A\a$ \E]133;B\a\r\n".repeat(2);
        assert_eq!(marks(xterm().host(&two_prompts).host(clear)), [], "{clear}");
    }
}

#[test]
fn osc_9_and_777_notify() {
    let mut term = xterm();
    term.host(r"\E]9;Done; 3 é\a\E]777;notify;Build;a;b\E\\\E]9;4 tests failed\a");
    assert_eq!(notifications(&mut term), ["|Done; 3 é", "Build|a;b", "|4 tests failed"]);
}

#[test]
fn conemus_other_commands_are_not_notifications() {
    assert!(notifications(xterm().host(r"\E]9;9;C:\a\E]9;12\a\E]777;preexec\a")).is_empty());
}

#[test]
fn osc_9_4_reports_progress() {
    let cases = [
        ("4;1;40", Progress::Running(40)),
        ("4;1;900", Progress::Running(100)),
        ("4;2", Progress::Failed(None)),
        ("4;2;7", Progress::Failed(Some(7))),
        ("4;3;", Progress::Indeterminate),
        ("4;4;", Progress::Paused(None)),
        ("4;4;0", Progress::Paused(Some(0))),
        ("4;0;0", Progress::None),
        ("4", Progress::None),
    ];
    for (data, progress) in cases {
        xterm().host(&format!(r"\E]9;{data}\a")).events(&[Event::Progress(progress)]);
    }
    xterm().host(r"\E]9;4;5;1\a\E]9;4;x\a").events(&[]);
}
