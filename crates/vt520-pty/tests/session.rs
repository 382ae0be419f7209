//! Real children on real pseudo-terminals.

use std::io::ErrorKind;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::sync::{Arc, mpsc};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process, test_kill_process};
use vt520::{Config, Extent, Profile, Terminal};
use vt520_pty::{Command, Pumped, Session};

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

fn shell(script: &str) -> Command {
    Command::new("sh").args(["-c", script])
}

fn start(command: Command) -> Session {
    Session::spawn(Terminal::new(Config::new(40, 5)).unwrap(), command).unwrap()
}

fn screen(session: &Session) -> String {
    session.terminal().export_text(Extent::Screen).trim().into()
}

fn wait_for(session: &mut Session, text: &str) {
    while !screen(session).contains(text) {
        assert!(matches!(session.pump(PATIENCE).unwrap(), Pumped::Output(_)), "{session:?}");
    }
}

/// The exit status, and all the output from now on.
fn finish(session: &mut Session) -> (ExitStatus, Vec<u8>) {
    let mut output = Vec::new();
    loop {
        match session.pump(PATIENCE).unwrap() {
            Pumped::Output(bytes) => output.extend(bytes),
            Pumped::Ended(status) => return (status, output),
            other => panic!("{other:?}: {session:?}"),
        }
    }
}

fn last_screen(mut session: Session) -> String {
    finish(&mut session);
    screen(&session)
}

/// The process whose number is on the screen, before a full stop.
fn shown_process(session: &mut Session) -> Pid {
    wait_for(session, ".");
    Pid::from_raw(screen(session).trim_end_matches('.').parse().unwrap()).unwrap()
}

#[test]
fn the_child_controls_a_terminal_of_the_right_size() {
    assert_eq!(last_screen(start(shell("stty size </dev/tty"))), "5 40");
}

#[test]
fn the_environment_describes_the_profile() {
    let script = r#"echo "$TERM,$COLORTERM""#;
    assert_eq!(last_screen(start(shell(script))), "xterm-256color,truecolor");
    assert_eq!(last_screen(start(shell(script).env("TERM", "vt100"))), "vt100,truecolor");
    let dec = Terminal::new(Config::new(40, 5).profile(Profile::Dec)).unwrap();
    assert_eq!(last_screen(Session::spawn(dec, shell(script)).unwrap()), "vt520,");
}

#[test]
fn the_child_starts_in_the_given_directory() {
    assert_eq!(last_screen(start(Command::new("pwd").current_dir("/"))), "/");
}

#[test]
fn a_missing_program_is_an_error() {
    let terminal = Terminal::new(Config::new(40, 5)).unwrap();
    let error = Session::spawn(terminal, Command::new("no-such-program")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotFound);
}

#[test]
fn the_end_is_reported_again_and_again() {
    let mut session = start(shell("exit 3"));
    let (status, _) = finish(&mut session);
    assert_eq!(status.code(), Some(3));
    assert_eq!(session.pump(Duration::MAX).unwrap(), Pumped::Ended(status));
}

#[test]
fn a_silent_child_is_idle() {
    assert_eq!(start(shell("sleep 600")).pump(Duration::ZERO).unwrap(), Pumped::Idle);
}

#[test]
fn output_just_before_the_exit_is_never_lost() {
    for length in [1, 4095, 4096, 65_536, 300_000].repeat(10) {
        let command = Command::new("head").args(["-c", &length.to_string(), "/dev/zero"]);
        assert_eq!(finish(&mut start(command)).1.len(), length);
    }
}

#[test]
fn a_background_process_does_not_hold_up_the_end() {
    let mut session = start(shell("trap '' HUP; sleep 600 & echo $!."));
    let background = shown_process(&mut session);
    assert!(finish(&mut session).0.success());
    kill_process(background, Signal::KILL).unwrap();
}

#[test]
fn a_child_that_closes_its_terminal_is_still_waited_for() {
    let mut session = start(shell("exec <&- >&- 2>&-; sleep 1; exit 4"));
    session.send(&[b'\n'; 100_000]).unwrap();
    assert_eq!(finish(&mut session).0.code(), Some(4));
}

#[test]
fn replies_and_input_arrive_in_order() {
    let script = r"stty raw -echo; printf '\033[5nok'; dd bs=1 count=6 2>/dev/null | tr '\033' E";
    let mut session = start(shell(script));
    wait_for(&mut session, "ok");
    session.terminal_mut().send_text("a");
    session.send(b"b").unwrap();
    assert!(session.sent().ends_with(b"ab"));
    session.flush().unwrap();
    assert_eq!(session.sent(), b"");
    assert_eq!(last_screen(session), "okE[0nab");
}

#[test]
fn a_long_paste_arrives_whole_while_the_child_writes() {
    let mut session = start(shell("stty raw -echo; printf ok; head -c 2000000"));
    wait_for(&mut session, "ok");
    let text = "0123456789".repeat(200_000);
    session.terminal_mut().paste(&text);
    assert!(finish(&mut session).1 == text.as_bytes());
}

#[test]
fn queries_that_nobody_reads_block_nothing() {
    let script = r#"stty raw -echo; yes "$(printf '\033[c')" | head -n 200000; echo end"#;
    assert_eq!(last_screen(start(shell(script))), "end");
}

#[test]
fn control_c_interrupts() {
    // The tests may have been started with the signal ignored.
    let always = Arc::new(true.into());
    signal_hook::flag::register_conditional_default(Signal::INT.as_raw(), always).unwrap();
    let mut session = start(shell("echo ok; exec sleep 600"));
    wait_for(&mut session, "ok");
    session.terminal_mut().send_key(&"ctrl+c".parse().unwrap());
    assert_eq!(finish(&mut session).0.signal(), Some(Signal::INT.as_raw()));
}

#[test]
fn a_resize_arrives_before_the_input_that_follows_it() {
    let mut session = start(shell("read _; stty size"));
    session.terminal_mut().resize(30, 7).unwrap();
    session.terminal_mut().send_text("\r");
    assert_eq!(last_screen(session), "7 30");
}

#[test]
fn output_wakes_an_event_loop() {
    let (wake, woken) = mpsc::channel();
    let mut session = start(shell("printf x; sleep 600").on_output(move || _ = wake.send(())));
    woken.recv_timeout(PATIENCE).unwrap();
    assert_eq!(session.pump(Duration::ZERO).unwrap(), Pumped::Output(b"x".into()));
}

#[test]
fn dropping_ends_even_a_child_that_ignores_the_hang_up() {
    let mut session = start(shell("trap '' HUP; echo $$.; exec sleep 600"));
    let child = shown_process(&mut session);
    drop(session);
    assert!(test_kill_process(child).is_err());
}
