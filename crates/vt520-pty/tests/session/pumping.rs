//! Output, input and the size, between a child and its terminal.

use std::io::ErrorKind;
use std::os::unix::process::ExitStatusExt;
use std::sync::mpsc;
use std::time::Duration;

use rustix::process::{Signal, kill_process};
use vt520::{Config, Profile, Terminal};
use vt520_pty::{Command, Pumped, Session};

use crate::support::{
    PATIENCE, eventually, finish, last_screen, shell, shown_process, start, wait_for,
};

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
fn a_child_can_close_its_terminal_and_open_it_again() {
    let script = "exec <&- >&- 2>&-; sleep 1; echo back >/dev/tty; exec sleep 600";
    wait_for(&mut start(shell(script)), "back");
}

const MIB: usize = 1 << 20;

/// A child that reads nothing until it gets SIGUSR1, and then shows the next `bytes` but for each x.
fn deaf_child(bytes: usize) -> Session {
    let mut session = start(shell(&format!(
        "stty raw -echo; trap 'head -c {bytes} | tr -d x; exit' USR1; printf ok
        while :; do sleep 1; done"
    )));
    wait_for(&mut session, "ok");
    session
}

#[test]
fn sending_to_a_child_that_does_not_read_is_refused_until_it_does() {
    let mut session = deaf_child(16 * MIB + 3);
    let batch = vec![b'x'; MIB];
    assert_eq!((0..100).take_while(|_| session.send(&batch).is_ok()).count(), 16);
    assert_eq!(session.send(b"bad").unwrap_err().kind(), ErrorKind::WouldBlock);
    assert_eq!(session.sent(), b"");
    session.signal(libc::SIGUSR1).unwrap();
    eventually(|| session.send(b"end").is_ok());
    assert_eq!(last_screen(session), "okend");
}

#[test]
fn pastes_for_a_child_that_does_not_read_are_dropped_whole() {
    let mut session = deaf_child(16 * MIB + 3);
    let text = "x".repeat(MIB);
    for count in 0..24 {
        session.terminal_mut().paste(&text);
        session.flush().unwrap();
        assert_eq!(session.sent().len(), if count < 16 { MIB } else { 0 });
    }
    session.signal(libc::SIGUSR1).unwrap();
    eventually(|| session.send(b"end").is_ok());
    assert_eq!(last_screen(session), "okend");
}
