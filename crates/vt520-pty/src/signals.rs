//! What signals do to a process. No crate offers a safe way to change that.

#![allow(unsafe_code)]

use std::{mem, ptr};

use libc::c_int;

/// No system has a higher signal, and each refuses the numbers that it lacks.
const HIGHEST_SIGNAL: c_int = 128;

/// Gives every signal its default action, and blocks none. It is safe to call after `fork`.
///
/// `exec` resets only the signals that have a handler. An ignored or blocked one would stay so, and
/// the child would be deaf to Control-C or to a hang-up.
pub(crate) fn reset() {
    (1..=HIGHEST_SIGNAL).for_each(restore_default);
    // SAFETY: A set of signals is plain data, and both calls get a pointer to a live one.
    unsafe {
        let mut none: libc::sigset_t = mem::zeroed();
        libc::sigemptyset(&mut none);
        libc::sigprocmask(libc::SIG_SETMASK, &none, ptr::null_mut());
    }
}

fn restore_default(signal: c_int) {
    // SAFETY: The default action runs none of our code.
    if unsafe { libc::signal(signal, libc::SIG_DFL) } == libc::SIG_ERR {
        // glibc keeps two signals for itself and refuses to change them, yet its `posix_spawn`
        // leaves them ignored. So the kernel is asked directly.
        // SAFETY: The kernel only reads the action, which is smaller than this array. Zeros mean
        // the default action, with no flags.
        #[cfg(target_os = "linux")]
        unsafe {
            let (action, no_old_action, set_bytes) = ([0_u64; 8], ptr::null_mut::<u8>(), 8_usize);
            libc::syscall(libc::SYS_rt_sigaction, signal, &action, no_old_action, set_bytes);
        }
    }
}

/// Makes sure that this process can learn how its children end.
///
/// While SIGCHLD is ignored, or has the flag `SA_NOCLDWAIT`, the kernel discards a child as soon
/// as it ends. Its exit status is then lost, and its id may go to another process while we still
/// send signals to it. A process often inherits that state unawares. A handler is left in place.
pub(crate) fn keep_exit_statuses() {
    // SAFETY: An action is plain data, and both calls get a pointer to a live one. The handler
    // that is installed is the default or the one that was there.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(libc::SIGCHLD, ptr::null(), &mut action);
        let is_ignored = action.sa_sigaction == libc::SIG_IGN;
        if is_ignored || action.sa_flags & libc::SA_NOCLDWAIT != 0 {
            if is_ignored {
                action.sa_sigaction = libc::SIG_DFL;
            }
            action.sa_flags &= !libc::SA_NOCLDWAIT;
            libc::sigaction(libc::SIGCHLD, &action, ptr::null_mut());
        }
    }
}
