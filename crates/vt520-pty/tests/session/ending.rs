//! Dropping a session, hanging up and closing.

use std::os::unix::process::ExitStatusExt;
use std::time::{Duration, Instant};
use std::{fs, thread};

use rustix::process::{Pid, Signal, kill_process, test_kill_process};
use tempfile::TempDir;
use vt520_pty::Session;

use crate::support::{eventually, shell, shown_process, start};

const TIME_TO_SAVE: Duration = Duration::from_secs(2);
/// Takes a second to save after the hang-up.
const SAVER: &str = "trap 'trap \"\" HUP; sleep 1; echo work >saved; exit 6' HUP; echo $$.
    while :; do sleep 1 & wait; done";
const STUBBORN: &str = "trap '' HUP; echo $$.; exec sleep 600";

/// Starts a script in a directory of its own, and waits until it shows its id.
fn ready(script: &str) -> (Session, Pid, TempDir) {
    let directory = TempDir::new().unwrap();
    let mut session = start(shell(script).current_dir(&directory));
    let child = shown_process(&mut session);
    (session, child, directory)
}

/// A zombie still takes signals, so this also shows that the child was reaped.
fn is_gone(child: Pid) -> bool {
    test_kill_process(child).is_err()
}

fn saved(directory: &TempDir) -> String {
    fs::read_to_string(directory.path().join("saved")).unwrap()
}

#[test]
fn a_dropped_child_has_time_to_save_and_leaves_no_zombie() {
    let (session, child, directory) = ready(SAVER);
    drop(session);
    eventually(|| is_gone(child));
    assert_eq!(saved(&directory), "work\n");
}

#[test]
fn dropping_does_not_wait_but_kills_a_child_that_ignores_the_hang_up() {
    let (session, child, _directory) = ready(STUBBORN);
    let dropped = Instant::now();
    drop(session);
    assert!(!is_gone(child));
    eventually(|| is_gone(child));
    assert!(dropped.elapsed() >= TIME_TO_SAVE);
}

#[test]
fn closing_waits_for_the_child_to_save() {
    let (session, _, directory) = ready(SAVER);
    assert_eq!(session.close().unwrap().code(), Some(6));
    assert_eq!(saved(&directory), "work\n");
}

#[test]
fn closing_kills_a_child_that_ignores_the_hang_up() {
    let (session, child, _directory) = ready(STUBBORN);
    let closed = Instant::now();
    assert_eq!(session.close().unwrap().signal(), Some(libc::SIGKILL));
    assert!(closed.elapsed() >= TIME_TO_SAVE && is_gone(child));
}

#[test]
fn hanging_up_never_kills_and_leaves_no_zombie() {
    let (session, child, _directory) = ready(STUBBORN);
    session.hang_up();
    thread::sleep(TIME_TO_SAVE + Duration::from_secs(1));
    kill_process(child, Signal::TERM).expect("the child is still there");
    eventually(|| is_gone(child));
}

#[test]
fn a_stopped_child_hears_the_hang_up() {
    let (session, _, _directory) = ready(SAVER);
    session.signal(libc::SIGSTOP).unwrap();
    assert_eq!(session.close().unwrap().code(), Some(6));
}

#[test]
fn a_child_that_ignores_the_signal_finds_its_terminal_closed() {
    for busy_with in ["cat", "yes"] {
        let (session, ..) = ready(&format!("trap '' HUP; echo $$.; read _; {busy_with}; exit 8"));
        assert_eq!(session.close().unwrap().code(), Some(8), "{busy_with}");
    }
}
