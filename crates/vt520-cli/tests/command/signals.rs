//! How `run` stops its program, and what signals do to `run` itself.

use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use signal_hook::consts::SIGINT;
use tempfile::TempDir;

use crate::support::{VT520, run_script};

/// Shell that takes a second to save after a hang-up.
const SAVER: &str =
    "trap 'trap \"\" HUP; sleep 1; echo work >saved; exit' HUP; echo hello; : >ready
    while :; do sleep 1 & wait; done";

/// `vt520 run` in a directory of its own.
struct Running {
    command: Child,
    directory: TempDir,
}

impl Running {
    /// Runs `shell`, after `prelude` in the shell that starts the command, until it creates `ready`.
    fn start(prelude: &str, shell: &str) -> Self {
        let directory = TempDir::new().unwrap();
        let launch = format!(r#"{prelude} exec "$0" run --size 9x2 --timeout 120 -- sh -c "$1""#);
        let mut command = Command::new("sh");
        command.args(["-c", &launch, VT520, shell]).current_dir(&directory);
        let command = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        eventually(|| directory.path().join("ready").exists());
        Self { command, directory }
    }

    fn signal(&self, name: &str) {
        let kill = format!("kill -s {name} {}", self.command.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    /// What the command printed, and what was in `saved` at the moment when it ended.
    fn finish(self) -> (Output, String) {
        let output = self.command.wait_with_output().unwrap();
        (output, fs::read_to_string(self.directory.path().join("saved")).unwrap_or_default())
    }
}

#[track_caller]
fn eventually(mut holds: impl FnMut() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < Duration::from_secs(100), "it never happened");
        thread::sleep(Duration::from_millis(10));
    }
}

fn stopped_by(signal: &str) -> Output {
    let running = Running::start("", SAVER);
    running.signal(signal);
    let (output, saved) = running.finish();
    assert_eq!((&output.stdout[..], &saved[..]), (&b"hello\n\n"[..], "work\n"), "{output:?}");
    output
}

#[test]
fn sigterm_prints_the_screen_and_lets_the_program_save() {
    let output = stopped_by("TERM");
    assert_eq!(output.status.code(), Some(128 + 15));
    assert_eq!(output.stderr, b"vt520: stopped by SIGTERM\n");
}

#[test]
fn sigint_does_the_same_and_then_ends_the_command() {
    assert_eq!(stopped_by("INT").status.signal(), Some(SIGINT));
}

#[test]
fn a_signal_stops_a_program_that_never_pauses() {
    let running = Running::start("", ": >ready; exec yes");
    running.signal("TERM");
    assert_eq!(running.finish().0.status.code(), Some(128 + 15));
}

#[test]
fn an_ignored_sighup_stays_ignored() {
    let running = Running::start("trap '' HUP;", ": >ready; until [ -e go ]; do sleep 1; done");
    running.signal("HUP");
    fs::write(running.directory.path().join("go"), "").unwrap();
    assert_eq!(running.finish().0.status.code(), Some(0));
}

#[test]
fn the_end_of_a_script_lets_the_program_save() {
    let directory = TempDir::new().unwrap();
    let shell = format!("cd '{}'; {SAVER}", directory.path().display());
    run_script("", &shell, "timeout 100\nwait \"hello\"\nstop").shows("hello");
    assert_eq!(fs::read_to_string(directory.path().join("saved")).unwrap(), "work\n");
}

#[test]
fn a_program_that_ignores_the_hang_up_does_not_outlive_the_command() {
    let script = "timeout 100\nwait \".\"\nstop";
    let done = run_script("", "trap '' HUP; echo $$.; exec sleep 600", script);
    let program: u32 = done.screen().trim_end_matches('.').parse().unwrap();
    let probe = Command::new("sh").args(["-c", &format!("kill -0 {program}")]).output().unwrap();
    assert!(!probe.status.success());
}

#[cfg(target_os = "linux")]
mod linux {
    use super::*;

    #[test]
    fn sighup_is_like_sigterm() {
        // A program under `run` starts with no signal ignored, even if the tests are under `nohup`.
        let shell =
            format!(r#"'{VT520}' run --size 9x2 -- sh -c 'echo hello; kill -HUP $PPID; read _'"#);
        let done = crate::support::run("", &shell);
        assert_eq!((done.screen(), done.code), ("hello\n\nvt520: stopped by SIGHUP", 128 + 1));
    }

    #[test]
    fn the_command_never_wakes_while_the_program_is_silent() {
        let running = Running::start("", ": >ready; exec sleep 600");
        let look = || {
            let threads = fs::read_dir(format!("/proc/{}/task", running.command.id())).unwrap();
            let status = |thread: fs::DirEntry| fs::read_to_string(thread.path().join("status"));
            let all: String = threads.map(|thread| status(thread.unwrap()).unwrap()).collect();
            let lines =
                all.lines().filter(|line| line.starts_with("State") || line.contains("ctxt"));
            lines.collect::<String>()
        };
        eventually(|| {
            let before = look();
            thread::sleep(Duration::from_secs(1));
            before.contains("ctxt") && !before.contains("running") && look() == before
        });
        running.signal("TERM");
        running.finish();
    }
}
