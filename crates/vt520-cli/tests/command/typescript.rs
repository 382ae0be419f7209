//! The files of `script`.

use crate::support::{replay, replay_json, with_marks};

const TRAILER: &str = "\nScript done on 2025-01-31 09:31:00+00:00 [COMMAND_EXIT_CODE=\"0\"]\n";

fn header(fields: &str) -> String {
    format!("Script started on 2025-01-31 09:30:00+00:00 [{fields}]\n")
}

fn session(cols: usize, output: &str) -> String {
    header(&format!(r#"TERM="xterm" TTY="/dev/pts/1" COLUMNS="{cols}" LINES="3""#))
        + output
        + TRAILER
}

#[test]
fn the_header_gives_the_size_and_neither_line_shows() {
    let file = session(4, "abcdef\r\ng");
    assert_eq!(replay("", &file).out, "abcd\nef\ng\n");
    assert_eq!(replay("--size 9x2", &file).out, "abcdef\ng\n");
    assert_eq!(replay_json("", &file)["cursor"]["col"], 2);
}

#[test]
fn it_plays_as_windows_saves_it() {
    for saved in with_marks(&(session(4, "abc") + &session(4, "def\ng")).replace('\n', "\r\n")) {
        replay("", &saved).shows("abcd\nef\ng");
        assert_eq!(replay_json("", &saved)["cursor"]["col"], 2);
    }
}

#[test]
fn other_headers_and_trailers_are_known() {
    for file in [
        header("COMMAND=\"ls\" <not executed on terminal>") + "hi\r\n" + TRAILER,
        header(r#"TERM="xterm" COLUMNS="-1" LINES="-1""#) + "hi\r\n" + TRAILER,
        header(r#"COMMAND="COLUMNS="1" ls" COLUMNS="9" LINES="3""#) + "hi" + TRAILER,
        header("COMMAND=\"cd\nls\" COLUMNS=\"9\" LINES=\"3\"") + "hi" + TRAILER,
        session(9, "hi").replace("started on", "gestartet am").replace("done on", "beendet am"),
        "Script started on Fri Jan 31 09:30:00 2025\nCommand: ls\nhi\r\n\n\
         Command exit status: 0\nScript done on Fri Jan 31 09:31:00 2025\n"
            .into(),
        header("<not executed on terminal>") + "hi",
    ] {
        replay("", file).shows("hi");
    }
}

#[test]
fn appended_sessions_follow_one_another() {
    replay("", session(4, "a\r\n") + &session(4, "") + &session(6, "bcdefg")).shows("a\nbcdefg");
}

#[test]
fn a_typescript_shown_in_a_session_stays() {
    let shown = session(9, "a").repeat(2).replace('\n', "\r\n");
    let screen = replay("--size 120x9", session(9, &format!("{shown}$"))).out;
    assert_eq!(screen.trim_end(), shown.replace('\r', "") + "$");
}

#[test]
fn a_trailer_is_found_wherever_a_read_ends() {
    for padding in (65_300..65_560).step_by(13) {
        let first = session(9, &format!("{}a", "\0".repeat(padding)));
        replay("", &first).shows("a");
        replay("", first + &session(9, "b")).shows("ab");
    }
}

#[test]
fn text_that_merely_looks_alike_is_raw() {
    replay("", "Script started on time\r\nhi").shows("Script started on time\nhi");
    replay("", "hi\r\nScript done on 09:30:00\r\n").shows("hi\nScript done on 09:30:00");
}

#[test]
fn the_kind_can_be_forced() {
    replay("--input typescript", "Any first line\nhi").shows("hi");
    let file = session(9, "hi");
    replay("--input raw --crlf --size 120x9", &file).shows(file.trim_end());
}
