//! The child's id, the descriptor and signals.

use std::io::ErrorKind;

use rustix::termios::{LocalModes, tcgetattr, tcgetpgrp};

use crate::support::{finish, shell, shown_process, start, wait_for};

#[test]
fn the_id_is_the_childs() {
    let mut session = start(shell("echo $$.; read _"));
    assert_eq!(shown_process(&mut session).as_raw_pid().cast_unsigned(), session.id());
}

#[test]
fn the_descriptor_tells_who_is_in_the_foreground_and_whether_a_password_is_read() {
    let mut session = start(shell("echo $$.; read _; stty -echo; echo Password; read _"));
    let child = shown_process(&mut session);
    assert_eq!(tcgetpgrp(&session), Ok(child));
    assert!(tcgetattr(&session).unwrap().local_modes.contains(LocalModes::ECHO));
    session.send(b"\r").unwrap();
    wait_for(&mut session, "Password");
    assert!(!tcgetattr(&session).unwrap().local_modes.contains(LocalModes::ECHO));
}

#[test]
fn a_signal_reaches_the_child_until_it_has_ended() {
    let mut session = start(shell("trap 'exit 5' USR1; echo ok; while :; do sleep 1; done"));
    wait_for(&mut session, "ok");
    assert_eq!(session.signal(-1).unwrap_err().kind(), ErrorKind::InvalidInput);
    session.signal(libc::SIGUSR1).unwrap();
    assert_eq!(finish(&mut session).0.code(), Some(5));
    assert_eq!(session.signal(libc::SIGUSR1).unwrap_err().raw_os_error(), Some(libc::ESRCH));
}
