//! Sessions on descriptors that were open already.

use std::io::{Read, Write};
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::sync::mpsc;

use vt520::{Config, Terminal};
use vt520_pty::Session;

use crate::support::*;

fn terminal() -> Terminal {
    Terminal::new(Config::new(30, 4)).unwrap()
}

#[test]
fn a_socket_is_a_host_until_it_closes() {
    let ((ours, mut host), (wake, woken)) = (UnixStream::pair().unwrap(), mpsc::channel());
    let mut session = Session::adopt(terminal(), ours.into(), move || _ = wake.send(())).unwrap();
    host.write_all(b"\x1b[5nasked").unwrap();
    woken.recv_timeout(PATIENCE).unwrap();
    wait_for(&mut session, "asked");
    session.terminal_mut().resize(20, 4).unwrap();
    session.flush().unwrap();
    let mut reply = [0; 4];
    host.read_exact(&mut reply).unwrap();
    assert_eq!(&reply, b"\x1b[0n");
    assert!(session.id() == 0 && session.signal(libc::SIGTERM).is_err());

    host.write_all(b" last").unwrap();
    drop(host);
    assert!(finish(&mut session).0.success());
    assert_eq!(screen(&session), "asked last");
    assert!(session.close().unwrap().success());
}

#[test]
fn a_pseudo_terminal_gets_the_size_and_ends_with_its_program() {
    let (pty, pts) = pty_process::blocking::open().unwrap();
    let command = pty_process::blocking::Command::new("sh").args(["-c", "read line; stty size"]);
    let mut child = command.spawn(pts).unwrap();
    let descriptor = pty.as_fd().try_clone_to_owned().unwrap();
    let mut session = Session::adopt(terminal(), descriptor, || ()).unwrap();
    session.send(b"typed\n").unwrap();
    assert_eq!(last_screen(session), "typed\n4 30");
    assert!(child.wait().unwrap().success());
}

#[test]
fn dropping_the_session_closes_the_descriptor() {
    let (ours, mut host) = UnixStream::pair().unwrap();
    drop(Session::adopt(terminal(), ours.into(), || ()).unwrap());
    assert_eq!(host.read(&mut [0]).unwrap(), 0);
}
