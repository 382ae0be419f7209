//! Driving a program with a script.

use std::process::Command;

use crate::support::{Done, VT520, run_script, vt520, with_input, with_marks};

const GREETER: &str = r#"printf 'Name? '; read name; echo "Hello, $name""#;

/// Runs a script in which a wait has ample time, unless the script says otherwise.
pub fn play(options: &str, shell: &str, script: &str) -> Done {
    run_script(options, shell, format!("timeout 100\n{script}"))
}

/// What `steps` send to a program that has written `modes`.
pub fn sent(modes: &str, steps: &str) -> String {
    let shell = format!("stty raw -echo; printf '{modes}ready'; sleep 600");
    let done = play("--format json", &shell, &format!("wait 'ready'\n{steps}\nstop"));
    assert_eq!((done.code, done.err.as_str()), (0, ""));
    done.json()["replies"].as_str().unwrap().into()
}

#[test]
fn a_script_talks_to_a_program() {
    let script = "wait \"Name? \"\ntype \"Zoë #1\"\npress Enter\nwait-exit";
    play("", GREETER, script).shows("Name? Zoë #1\nHello, Zoë #1");
}

#[test]
fn a_script_works_however_it_was_saved() {
    let script =
        "# Greet.\n\n  timeout 100\n\twait 'Name?'  # a prompt\n \nType \"é\\n\"\nwait-exit";
    for ending in ["\n", "\r\n", "\r"] {
        for saved in with_marks(&script.replace('\n', ending)) {
            run_script("", GREETER, saved).shows("Name? é\nHello, é");
        }
    }
}

#[test]
fn strings_have_escapes() {
    let typed = sent("", r#"type "aA! \"\\\t\e\r\n\x01\x1c\x00\x7f\u{41}""#);
    assert_eq!(typed, "aA! \"\\\t\x1b\r\r\x01\x1c\0\x7fA");
    assert_eq!(sent("", r#"type 'a\n"'"#), "a\\n\"");
    assert_eq!(sent("", "type 'a'\nsend \"\\xff\\n\"\ntype 'b'"), "a\u{ff}\nb");
}

#[test]
fn keys_follow_the_modes() {
    assert_eq!(
        sent("", "press Up ctrl+c alt+x shift+Tab F5 '#'"),
        "\x1b[A\x03\x1bx\x1b[Z\x1b[15~#"
    );
    assert_eq!(sent(r"\033[?1h", "press Up"), "\x1bOA");
    assert_eq!(sent(r"\033[>3u", "press Escape"), "\x1b[27u\x1b[27;1:3u");
}

#[test]
fn control_c_interrupts_even_in_a_background_job() {
    let job = r#"trap '' INT; exec "$0" run --script - -- sh -c 'echo on; exec sleep 600'"#;
    let script = b"timeout 100\nwait 'on'\npress ctrl+c\nwait-exit";
    assert_eq!(with_input(Command::new("sh").args(["-c", job, VT520]), script).code, 128 + 2);
}

#[test]
fn paste_and_focus_follow_the_modes() {
    let steps = "paste \"a\\nb\"\nfocus out\nfocus in";
    assert_eq!(sent("", steps), "a\rb");
    assert_eq!(sent(r"\033[?2004;1004h", steps), "\x1b[200~a\rb\x1b[201~\x1b[O\x1b[I");
}

#[test]
fn the_mouse_clicks_drags_and_scrolls() {
    let mouse = |steps| sent(r"\033[?1002;1006h", steps).replace("\x1b[<", " ");
    assert_eq!(mouse("click ctrl+right row=2 col=10"), " 18;10;2M 18;10;2m");
    assert_eq!(mouse("click wheel-down col=3 row=4"), " 65;3;4M");
    let drag = "hold left row=1 col=1\nmove row=2 col=3\nrelease left row=2 col=3";
    assert_eq!(mouse(drag), " 0;1;1M 32;3;2M 0;3;2m");
}

#[test]
fn a_click_that_goes_nowhere_is_mentioned() {
    play("", "sleep 600", "click left row=1 col=1\nstop").says(0, "not listening to the mouse");
}

#[test]
fn a_resize_reaches_the_program() {
    let shell = "trap 'stty size; exit' WINCH; echo ready; while :; do sleep 1; done";
    let done = play("", shell, "wait 'ready'\nresize 30x3\nwait-exit");
    assert_eq!(done.out, "ready\n3 30\n\n");
}

#[test]
fn print_shows_the_screen_of_the_moment() {
    let shell = r"stty -echo; printf busy; read _; printf '\rdone'";
    play("--size 9x1", shell, "wait 'busy'\nprint\npress Enter\nwait-gone 'busy'\nwait-exit")
        .shows("busy\ndone");
}

#[test]
fn text_is_found_across_wraps_and_rows_and_in_the_status_line() {
    let shell = r"printf 'abc 日本\nnext\033[2$~\033[1$}state'; sleep 600";
    let script = "wait 'abc 日本'\nwait \"本\\nnext\\n\"\nwait 'next '\nwait 'state'\nstop";
    play("--size 5x4", shell, script).shows("abc\n日本\nnext\n\nstate");
}

#[test]
fn text_that_scrolls_past_is_seen_until_the_next_input() {
    let shell = "echo first; seq 5000; read _";
    let script = "wait '5000'\nwait 'first'\npress Enter\nwait 'first'";
    play("", shell, script).says(1, "line 5: wait 'first': the program ended first");
}

#[test]
fn a_wait_that_times_out_shows_the_screen_and_its_line() {
    for wait in ["wait \"never\"", "wait-gone 'here'", "wait-exit"] {
        let done = play("", "echo here; sleep 600", &format!("wait 'here'\ntimeout 0.1\n{wait}"));
        let message = format!("standard input, line 4: {wait}: timed out after 0.1 s");
        assert_eq!(done.says(124, &message).screen(), "here");
    }
}

#[test]
fn wait_idle_needs_a_pause() {
    play("", "echo a; sleep 600", "wait 'a'\nwait-idle 0.1\nstop").shows("a");
    play("", "yes", "timeout 0.2\nwait-idle 60").says(124, "line 3: wait-idle 60: timed out");
}

#[test]
fn the_whole_runs_timeout_names_the_line_too() {
    play("--timeout 0.2", "sleep 600", "sleep 600").says(124, "line 2: sleep 600: timed out");
}

#[test]
fn the_script_ends_with_the_programs_code_or_stops_it() {
    assert_eq!(play("", "read _; exit 3", "press Enter\nwait-exit\ntype 'late'").code, 3);
    play("", "echo on; sleep 600", "wait 'on'").shows("on");
    play("", "echo on; sleep 600", "wait 'on'\nstop\nwait 'never'").shows("on");
}

#[test]
fn a_mistake_is_found_before_the_program_starts() {
    for (line, words) in [
        (&b"tpye 'a'"[..], "'tpye' is not a command"),
        (b"type hello", "in straight quotes, as in: type \"some text\""),
        (b"type \"a", "the closing \" is missing"),
        (b"type \"\\q\"", r"\q is not an escape"),
        (b"type \"\\x1\"", "two hexadecimal digits"),
        (b"type \"\\u{d800}\"", "a character's code"),
        (b"type \"\\xff\"", "only send takes any bytes"),
        (b"type 'caf\xe9'", "save the script as UTF-8"),
        (b"press", "takes keys"),
        (b"press Entre", "'Entre' is not a key"),
        (b"click left 2 10", "left row=2 col=10"),
        (b"click left row=0 col=1", "from 1"),
        (b"click thumb row=1 col=1", "not a mouse button"),
        (b"focus on", "in or out"),
        (b"resize 0x0", "between 1x1"),
        (b"wait ''", "printable text"),
        (b"wait 'a' 'b'", "one text and its style"),
        (b"wait 'a' blod", "'blod' is not a style"),
        (b"wait 'a' fg=pink", "'pink' is not a colour"),
        (b"wait 'a' bg=256", "'256' is not a colour"),
        (b"wait 'a' bg=#fff", "'#fff' is not a colour"),
        (b"wait regex a+", "a regular expression in quotes"),
        (b"wait regex '(a'", "the regular expression is wrong: unclosed group"),
        (b"wait regex 'a*'", "no text at all"),
        (b"wait regex '(\\w{999}){999}'", "too large"),
        (b"wait-title 'a' bold", "no style"),
        (b"click 'a' nth=0", "nth counts from 1"),
        (b"click", "or a text"),
        (b"snapshot ../a", "a name of letters"),
        (b"screenshot", "the name of a file"),
        (b"sleep soon", "number of seconds"),
        (b"print now", "stands alone"),
    ] {
        let script = [b"print\n\n", line].concat();
        let done = with_input(&mut vt520("run --script - -- no-such-program"), &script);
        assert_eq!(done.says(2, "standard input, line 3: ").says(2, words).out, "");
    }
}

#[test]
fn every_key_in_the_help_has_that_name() {
    let help = with_input(&mut vt520("run --help"), b"").out;
    let (_, list) = help.split_once("A character, or").unwrap();
    let (list, _) = list.split_once(". Put").unwrap();
    let names = list.replace("..", " ").replace('\n', " ");
    assert!(sent("", &format!("press {names}")).starts_with("\r\t\x7f\x1b \x1b[A"));
}

#[test]
fn a_cell_outside_the_screen_gets_a_warning() {
    let shell = r"printf '\033[?1000hready'; sleep 600";
    play("", shell, "wait 'ready'\nclick row=25 col=1\nstop").says(0, "has only 80x24");
}

#[test]
fn a_link_takes_no_quotes() {
    play("", "true", "wait 'a' link='http://a'").says(2, "without quotes");
}
