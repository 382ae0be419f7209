//! VS Code's marks, by its page "Terminal Shell Integration", and the directories of ConEmu and
//! iTerm2.

use vt520::Event;

use crate::script::{Script, dec, xterm};

fn finished(term: &mut Script) -> Vec<(String, Option<u8>)> {
    let command = |event| match event {
        Event::CommandFinished { command, exit_status, .. } => Some((command, exit_status)),
        _ => None,
    };
    term.take_events().into_iter().filter_map(command).collect()
}

#[test]
fn osc_633_gives_the_records_of_osc_133() {
    let session = |number: u16, [start, end]: [&str; 2]| {
        let input = format!(r"@A\a$ @B\aif a\r\n@{start}\a> @{end}\afi\r\n@C\aout\r\n@D;3\a@A\a$ ");
        let mut term = xterm();
        term.host(&input.replace('@', &format!(r"\E]{number};")));
        (term.0.commands().collect::<Vec<_>>(), finished(&mut term))
    };
    let of_vs_code = session(633, ["F", "G"]);
    assert_eq!(of_vs_code, session(133, ["A;k=s", "B"]));
    assert_eq!(of_vs_code.1, [("if a\nfi".into(), Some(3))]);
}

#[test]
fn the_mark_e_names_the_command_before_or_after_it_starts() {
    let named = r"\E]633;E;a\\x3b b\\\\\\x0ac\\x1b;nonce\a";
    for order in [[named, r"\E]633;C\a"], [r"\E]633;C\a", named], [named, ""]] {
        let mut term = xterm();
        term.host(r"\E]633;A\a$ \E]633;B\atyped\r\n").host(&order.concat()).host(r"\E]633;D;0\a");
        assert_eq!(finished(&mut term), [("a; b\\\nc".into(), Some(0))]);
        term.host(r"\E]633;A\a$ \E]633;B\anext\r\n\E]633;C\a\E]633;D\a");
        assert_eq!(finished(&mut term), [("next".into(), None)]);
    }
}

#[test]
fn a_shell_that_sends_both_forms_has_each_command_once() {
    let both = |mark: &str| format!(r"\E]633;{mark}\a\E]133;{mark}\a");
    let mut term = xterm();
    term.host(&[&both("A"), "$ ", &both("B"), r"ls\r\n", &both("C"), &both("D;0")].concat());
    assert_eq!((term.0.commands().count(), finished(&mut term)), (1, vec![("ls".into(), Some(0))]));
}

#[test]
fn a_path_becomes_a_file_url() {
    for (string, url) in [
        ("633;P;Cwd=/a b/é\\\\x3b%", "file:///a%20b/%C3%A9;%25"),
        ("1337;CurrentDir=/a=b#", "file:///a=b%23"),
        (r#"9;9;"C:\\Users\\A B""#, "file:///C:/Users/A%20B"),
        (r"9;9;\\\\host\\share", "file://host/share"),
        (r"9;9;/a\\b", "file:///a%5Cb"),
    ] {
        let mut term = xterm();
        let events = term.host(&format!(r"\E]{string}\a")).take_events();
        assert!(matches!(events[0], Event::UnknownString { .. }), "it still reaches the embedder");
        assert_eq!(events[1..], [Event::WorkingDirectory(url.into())]);
        assert_eq!(term.0.working_directory(), Some(url));
    }
}

#[test]
fn a_relative_path_and_the_dec_profile_give_no_directory() {
    assert_eq!(xterm().host(r"\E]9;9;here\a\E]9;9\a").0.working_directory(), None);
    assert_eq!(dec().host(r"\E]1337;CurrentDir=/a\a").0.working_directory(), None);
}
