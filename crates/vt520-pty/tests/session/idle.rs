//! A session costs nothing while its child is silent, and leaves nothing behind. Linux counts both.

use std::time::Duration;
use std::{fs, thread};

use crate::support::{eventually, in_own_process, shell, start, wait_for};

fn entries(directory: &str) -> Vec<String> {
    let names = fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().file_name());
    names.map(|name| name.into_string().unwrap()).collect()
}

/// The lines that give a thread's state, and count how often it has left the processor.
fn activity(thread: &str) -> String {
    let status = fs::read_to_string(format!("/proc/self/task/{thread}/status")).unwrap();
    status.lines().filter(|line| line.starts_with("State") || line.contains("ctxt")).collect()
}

#[test]
fn an_idle_session_never_wakes() {
    if !in_own_process("exec") {
        return;
    }
    let older_threads = entries("/proc/self/task");
    let scripts = ["echo ok", "echo ok; exec <&- >&- 2>&-", "stty raw -echo; echo ok"];
    let mut sessions = scripts.map(|script| start(shell(&format!("{script}; exec sleep 600"))));
    sessions.iter_mut().for_each(|session| wait_for(session, "ok"));
    // The last child does not read, so the thread that writes has to wait too.
    sessions[2].send(&vec![b'x'; 1 << 20]).unwrap();

    let mut threads = entries("/proc/self/task");
    threads.retain(|thread| !older_threads.contains(thread));
    let look = || threads.iter().map(|thread| activity(thread)).collect::<String>();
    eventually(|| {
        let before = look();
        thread::sleep(Duration::from_secs(1));
        before.contains("sleeping") && !before.contains("running") && look() == before
    });
}

#[test]
fn a_dropped_session_leaves_no_thread_and_no_descriptor() {
    if !in_own_process("exec") {
        return;
    }
    let count = || ["/proc/self/task", "/proc/self/fd"].map(|directory| entries(directory).len());
    let before = count();
    for script in ["exit", "exec yes ok", "trap '' HUP; exec sleep 600"] {
        let mut session = start(shell(&format!("stty raw -echo; echo ok; {script}")));
        wait_for(&mut session, "ok");
        session.send(&vec![b'x'; 1 << 20]).unwrap();
    }
    eventually(|| count() == before);
}
