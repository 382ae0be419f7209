//! The `detach` example: a real server, and clients that run on pseudo-terminals.

mod common;

use std::io::{Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::process::{self, Child};
use std::time::{Duration, Instant};
use std::{fs, thread};

use common::{PATIENCE, User};
use rustix::process::Signal;
use tempfile::TempDir;
use vt520::{Color, Modifiers, MouseAction, MouseButton, MouseEvent, Position};
use vt520_pty::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_tested-detach");

/// With this a script waits until the test has made a file.
const AWAIT: &str = r#"await() { until [ -e "$1" ]; do sleep 0.05; done; }"#;

/// A server in a folder of its own. Tests and scripts signal to each other with files there.
struct Server {
    process: Child,
    folder: TempDir,
}

impl Server {
    fn start(script: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let server = Self { process: serve(&folder, script).spawn().unwrap(), folder };
        server.wait_for_socket();
        server
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn wait_for_socket(&self) {
        wait_until("socket", || UnixStream::connect(self.path("socket")).is_ok());
    }

    /// A client whose pane has this size inside its border.
    fn attach(&self, cols: usize, rows: usize) -> User {
        let command = Command::new(PROGRAM).args(["attach"]).args([self.path("socket")]);
        User::start(cols + 2, rows + 2, command)
    }

    fn make(&self, name: &str) {
        fs::write(self.path(name), "").unwrap();
    }

    fn wait_for(&self, name: &str) {
        wait_until(name, || self.path(name).exists());
    }

    fn kill(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.kill();
    }
}

fn serve(folder: &TempDir, script: &str) -> process::Command {
    let mut command = process::Command::new(PROGRAM);
    command.args(["serve", "socket", "/bin/sh", "-c", &format!("{AWAIT}; {script}")]);
    command.current_dir(folder);
    command
}

#[track_caller]
fn wait_until(what: &str, mut is_met: impl FnMut() -> bool) {
    let started = Instant::now();
    while !is_met() {
        assert!(started.elapsed() < PATIENCE, "no {what}");
        thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
fn detach(mut user: User) {
    user.press("ctrl+\\");
    assert!(user.finish().success());
    assert_eq!(user.screen().trim_end(), "before\n[detached]");
}

#[test]
fn the_shell_lives_on_while_nobody_is_attached() {
    let mut server = Server::start("PS1='ready>' exec /bin/sh");
    let mut user = server.attach(100, 10);
    user.wait_for("│ready>");
    user.enter(AWAIT);
    user.enter("kept=$((6 * 7)); echo set $kept; await go; echo alone $kept; : >written");
    user.wait_for("set 42");
    detach(user);

    server.make("go");
    server.wait_for("written");
    let mut user = server.attach(100, 10);
    user.wait_for("│alone 42 ");
    user.enter("echo still $kept");
    user.wait_for("still 42");

    user.enter("exit 3");
    assert!(user.finish().success());
    assert_eq!(user.screen().trim_end(), "before\n[the server has ended]");
    assert_eq!(server.process.wait().unwrap().code(), Some(3));
    assert!(!server.path("socket").exists());
}

#[test]
fn a_sequence_goes_on_after_a_detach_in_its_middle() {
    let server = Server::start(r"printf 'a\033[3'; await go; printf 1mred; read line");
    let mut user = server.attach(40, 5);
    user.wait_for("│a ");
    detach(user);

    // The rest comes only after the snapshot, so it is the client's own parser that joins the two.
    let mut user = server.attach(40, 5);
    user.wait_for("│a ");
    server.make("go");
    user.wait_for("│ared ");
    let colors = [1, 2].map(|col| user.color_at(Position { row: 1, col }));
    assert_eq!(colors, [Color::Default, Color::Indexed(1)]);
}

#[test]
fn the_main_screen_comes_back_from_behind_the_alternate_one() {
    let script = r"echo main; printf '\033[?1049hcover'; read x; printf '\033[?1049lback'; read x";
    let server = Server::start(script);
    let mut user = server.attach(40, 5);
    user.wait_for("│cover ");
    detach(user);

    let mut user = server.attach(40, 5);
    user.wait_for("│cover ");
    assert!(!user.screen().contains("main"));
    user.press("Enter");
    user.wait_for(&format!("│{:40}│\n│{:40}│", "main", "back"));
}

#[test]
fn the_shell_and_every_copy_follow_the_latest_size() {
    let server = Server::start("echo abcdefghijklmnopqrstuvwxyz; while read x; do stty size; done");
    let mut wide = server.attach(40, 10);
    wide.wait_for("│abcdefghijklmnopqrstuvwxyz ");

    let mut narrow = server.attach(20, 8);
    narrow.wait_for("│abcdefghijklmnopqrst│\n│uvwxyz ");
    narrow.press("Enter");
    narrow.wait_for("│8 20 ");
    wide.wait_for(&format!("│{:40}│\n│uvwxyz ", "abcdefghijklmnopqrst"));

    narrow.term().resize(32, 9).unwrap();
    narrow.wait_for("│abcdefghijklmnopqrstuvwxyz    │");
    wide.press("Enter");
    wide.wait_for("│7 30 ");
}

#[test]
fn a_query_is_answered_once_with_or_without_a_client() {
    let server = Server::start(
        r#"stty -echo -icanon
        printf '\033[5n'; reply=$(dd bs=1 count=4 2>/dev/null); echo "alone ${reply#?}"; : >answered
        read line; printf '\033[5nasked\n'; read -r line
        echo "attached ${line#?}, ${#line} bytes"; read line"#,
    );
    server.wait_for("answered");
    let mut user = server.attach(40, 5);
    user.wait_for("│alone [0n ");
    user.press("Enter");
    user.wait_for("│asked ");
    user.enter("end");
    // A second answer would be echoed as a control, so only the count shows it.
    user.wait_for("│attached [0nend, 7 bytes ");
}

#[test]
fn a_long_history_arrives_in_pieces() {
    let server = Server::start(
        "n=0; while [ $n -lt 9000 ]; do n=$((n + 1)); echo line $n of a long log; done
        : >written; while read line; do echo got it; done",
    );
    server.wait_for("written");
    let mut user = server.attach(40, 5);
    user.wait_for("│line 9000 ");
    // Output follows the snapshot, so when this is seen the history has arrived.
    user.press("Enter");
    user.wait_for("│got it ");
    let (wheel, cell) = (MouseAction::Press(MouseButton::WheelUp), Position { row: 2, col: 2 });
    // A longer burst could be cut after an Escape, which crossterm would take for that key.
    for burst in 1..=60 {
        for _ in 0..50 {
            user.term().send_mouse(MouseEvent::at_cell(wheel, cell, Modifiers::NONE));
        }
        if burst < 60 {
            user.wait_for(&format!("─{} rows back", burst * 150));
        }
    }
    user.wait_for("│line 1 of a long log ");
}

#[test]
fn clients_that_stop_or_die_hold_up_nothing_and_are_not_queued_for() {
    const FLOOD: usize = 16 << 20;
    let server = Server::start(&format!(
        "echo ready; await go; n=0
        while [ $n -lt {FLOOD} ]; do printf '%01023d\\n' $n; n=$((n + 1024)); done
        echo finished; : >written; read line; echo awake; read line"
    ));
    let [mut stopped, dead] = [Signal::STOP, Signal::KILL].map(|signal| {
        let mut user = server.attach(40, 5);
        user.wait_for("│ready ");
        user.0.signal(signal.as_raw()).unwrap();
        user
    });
    // This one asks for 40x5, reads the first byte of its snapshot, and then nothing.
    let mut deaf = UnixStream::connect(server.path("socket")).unwrap();
    deaf.set_read_timeout(Some(PATIENCE)).unwrap();
    deaf.write_all(b"R\0\x04\0\x28\0\x05").unwrap();
    deaf.read_exact(&mut [0]).unwrap();

    server.make("go");
    server.wait_for("written");
    drop(dead);
    stopped.0.signal(Signal::CONT.as_raw()).unwrap();
    stopped.wait_for("│finished ");
    stopped.press("Enter");
    stopped.wait_for("│awake ");

    // What was kept for a client is what it gets before the present.
    let mut received = Vec::<u8>::new();
    while !received.windows(8).rev().take(1 << 17).any(|bytes| bytes == b"finished") {
        let mut piece = [0; 1 << 16];
        let count = deaf.read(&mut piece).unwrap();
        assert_ne!(count, 0);
        received.extend(&piece[..count]);
    }
    assert!(received.len() < FLOOD / 2, "{} bytes", received.len());
}

#[test]
fn the_socket_is_private_and_only_a_dead_one_is_replaced() {
    let mut server = Server::start("echo first; read line");
    assert_eq!(fs::metadata(server.path("socket")).unwrap().permissions().mode() & 0o777, 0o600);
    let is_refused = |server: &Server| {
        let output = serve(&server.folder, "exit").output().unwrap();
        String::from_utf8_lossy(&output.stderr).contains("cannot listen at socket")
    };
    assert!(is_refused(&server));
    server.attach(40, 5).wait_for("│first ");

    server.kill();
    server.process = serve(&server.folder, "echo second; read line").spawn().unwrap();
    server.wait_for_socket();
    server.attach(40, 5).wait_for("│second ");

    server.kill();
    fs::remove_file(server.path("socket")).unwrap();
    fs::write(server.path("socket"), "notes").unwrap();
    assert!(is_refused(&server));
    assert_eq!(fs::read(server.path("socket")).unwrap(), b"notes");
}
