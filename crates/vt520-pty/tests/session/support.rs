//! Starting children, and waiting for what they do.

use std::process::ExitStatus;
use std::thread;
use std::time::{Duration, Instant};

use rustix::process::Pid;
use vt520::{Config, Extent, Terminal};
use vt520_pty::{Command, Pumped, Session};

/// Only a hang takes this long.
pub const PATIENCE: Duration = Duration::from_secs(120);

pub fn shell(script: &str) -> Command {
    Command::new("sh").args(["-c", script])
}

pub fn start(command: Command) -> Session {
    Session::spawn(Terminal::new(Config::new(40, 5)).unwrap(), command).unwrap()
}

pub fn screen(session: &Session) -> String {
    session.terminal().export_text(Extent::Screen).trim().into()
}

pub fn wait_for(session: &mut Session, text: &str) {
    while !screen(session).contains(text) {
        assert!(matches!(session.pump(PATIENCE).unwrap(), Pumped::Output(_)), "{session:?}");
    }
}

/// The exit status, and all the output from now on.
pub fn finish(session: &mut Session) -> (ExitStatus, Vec<u8>) {
    let mut output = Vec::new();
    loop {
        match session.pump(PATIENCE).unwrap() {
            Pumped::Output(bytes) => output.extend(bytes),
            Pumped::Ended(status) => return (status, output),
            other => panic!("{other:?}: {session:?}"),
        }
    }
}

pub fn last_screen(mut session: Session) -> String {
    finish(&mut session);
    screen(&session)
}

/// The process whose number is on the screen, before a full stop.
pub fn shown_process(session: &mut Session) -> Pid {
    wait_for(session, ".");
    Pid::from_raw(screen(session).trim_end_matches('.').parse().unwrap()).unwrap()
}

/// Waits for something that gives no sign when it happens.
#[track_caller]
pub fn eventually(mut holds: impl FnMut() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < PATIENCE, "it never happened");
        thread::sleep(Duration::from_millis(10));
    }
}

/// Gives a test a process of its own, for state that all threads share.
///
/// It runs the calling test again, from a shell in which `launch` comes before the command, and
/// gives false once that has passed. In the new process it gives true, and the test goes on.
pub fn in_own_process(launch: &str) -> bool {
    const MARK: &str = "VT520_TEST_IN_OWN_PROCESS";
    if std::env::var_os(MARK).is_some() {
        return true;
    }
    let output = std::process::Command::new("sh")
        .args(["-c", &format!(r#"{launch} "$@""#), "sh"])
        .arg(std::env::current_exe().unwrap())
        .args(["--exact", thread::current().name().unwrap()])
        .env(MARK, "1")
        .output()
        .unwrap();
    let said = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && said.contains(" 1 passed"), "{}: {said}", output.status);
    false
}
