//! What a child must not inherit from a parent in a poor state.

use std::io::ErrorKind;
use std::os::unix::process::ExitStatusExt;
use std::{mem, ptr};

use vt520::{Config, Terminal};
use vt520_pty::{Command, Session};

use crate::support::{finish, in_own_process, last_screen, shell, start};

const SIGNALS: [i32; 5] = [libc::SIGHUP, libc::SIGINT, libc::SIGPIPE, libc::SIGTERM, libc::SIGUSR1];

/// Blocks every signal in this thread, which is the one that a child is forked from.
#[allow(unsafe_code)]
fn block_signals() {
    // SAFETY: A set of signals is plain data, and both calls get a pointer to a live one.
    unsafe {
        let mut all: libc::sigset_t = mem::zeroed();
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, ptr::null_mut());
    }
}

fn assert_that_signals_end_a_child() {
    for signal in SIGNALS {
        let mut session = start(Command::new("sleep").args(["60"]));
        session.signal(signal).unwrap();
        assert_eq!(finish(&mut session).0.signal(), Some(signal));
    }
}

#[test]
fn ignored_signals_are_not_inherited() {
    if in_own_process("trap '' HUP INT PIPE TERM USR1; exec") {
        assert_that_signals_end_a_child();
    }
}

#[test]
fn blocked_signals_are_not_inherited() {
    if in_own_process("exec") {
        block_signals();
        assert_that_signals_end_a_child();
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_kernel_lists_no_signal_as_ignored_or_blocked() {
    if in_own_process("trap '' QUIT TSTP TTOU 34 64; exec") {
        block_signals();
        let command = Command::new("grep").args(["-E", "^Sig(Blk|Ign)", "/proc/self/status"]);
        let sets = last_screen(start(command)).replace('0', "");
        assert_eq!(sets.split_whitespace().collect::<Vec<_>>(), ["SigBlk:", "SigIgn:"]);
    }
}

#[test]
fn descriptors_are_not_inherited() {
    if in_own_process("exec 3</dev/null 7</dev/null; exec") {
        let script = "for n in 0 1 2 3 4 5 6 7 8 9; do (: <&$n) 2>/dev/null && printf $n; done";
        assert_eq!(last_screen(start(shell(script))), "012");
    }
}

#[test]
fn the_outer_terminals_variables_are_not_inherited() {
    let outer = "KONSOLE_VERSION KONSOLE_DBUS_SESSION VTE_VERSION GNOME_TERMINAL_SCREEN \
        KITTY_WINDOW_ID WEZTERM_PANE ALACRITTY_SOCKET GHOSTTY_RESOURCES_DIR ITERM_SESSION_ID \
        LC_TERMINAL XTERM_VERSION WT_SESSION TERM_PROGRAM COLORFGBG TMUX STY ZELLIJ INSIDE_EMACS";
    let own = "KITTY_CONFIG_DIRECTORY TERMINAL TMUX_TMPDIR";
    let names = outer.split(' ').chain(own.split(' '));
    let settings: String = names.map(|name| format!("{name}=inherited ")).collect();
    if in_own_process(&format!("exec env {settings}")) {
        let script = "env | sed -n 's/=inherited$//p' | LC_ALL=C sort";
        assert_eq!(last_screen(start(shell(script))), own.replace(' ', "\n"));
        assert_eq!(last_screen(start(shell("echo $TMUX").env("TMUX", "chosen"))), "chosen");
    }
}

/// Shells do not agree on whether `trap '' CHLD` lasts beyond `exec`.
#[allow(unsafe_code)]
fn set_sigchld(handler: libc::sighandler_t, flags: i32) {
    // SAFETY: An action is plain data, and the callers' handlers run no code.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        (action.sa_sigaction, action.sa_flags) = (handler, flags);
        libc::sigaction(libc::SIGCHLD, &action, ptr::null_mut());
    }
}

#[test]
fn a_parent_that_ignores_sigchld_still_learns_how_a_child_ends() {
    if in_own_process("exec") {
        for (handler, flags) in [(libc::SIG_IGN, 0), (libc::SIG_DFL, libc::SA_NOCLDWAIT)] {
            set_sigchld(handler, flags);
            let (status, output) = finish(&mut start(shell("printf bye; exit 3")));
            assert_eq!((status.code(), &output[..]), (Some(3), &b"bye"[..]));

            set_sigchld(handler, flags);
            let terminal = Terminal::new(Config::new(40, 5)).unwrap();
            let error = Session::spawn(terminal, Command::new("no-such-program")).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::NotFound);
        }
    }
}
