//! What to start.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::{env, fmt, io};

use pty_process::blocking::Pts;
use uzers::os::unix::UserExt;
use vt520::Profile;

use crate::{environment, signals};

/// The function that wakes an event loop. Clones share it, and it need not be `Sync`.
#[derive(Clone)]
pub(crate) struct Waker(Arc<Mutex<dyn Fn() + Send>>);

impl Waker {
    pub fn new(wake: impl Fn() + Send + 'static) -> Self {
        Self(Arc::new(Mutex::new(wake)))
    }

    pub fn wake(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)();
    }
}

/// A program to start on a pseudo-terminal.
///
/// It inherits the directory and the environment, without the variables of the terminal that this
/// process runs in, and gets the `TERM` of the terminal's profile. It starts with every signal at
/// its default and unblocked, and with no descriptor but its terminal's three.
#[derive(Clone)]
#[must_use]
pub struct Command {
    program: OsString,
    arg0: Option<OsString>,
    args: Vec<OsString>,
    /// In the order of the calls. A variable without a value is removed.
    env: Vec<(OsString, Option<OsString>)>,
    directory: Option<PathBuf>,
    pub(crate) waker: Waker,
}

impl Command {
    /// A program, which is looked up in `PATH`.
    pub fn new(program: impl AsRef<OsStr>) -> Self {
        Self {
            program: program.as_ref().into(),
            arg0: None,
            args: Vec::new(),
            env: Vec::new(),
            directory: None,
            waker: Waker::new(|| ()),
        }
    }

    /// The user's shell: that in `SHELL`, or else that of their account, or else `/bin/sh`.
    pub fn shell() -> Self {
        let of_account = || Some(uzers::get_user_by_uid(uzers::get_current_uid())?.shell().into());
        let is_given = |shell: &OsString| !shell.is_empty();
        let shell = env::var_os("SHELL").filter(is_given).or_else(of_account).filter(is_given);
        Self::new(shell.unwrap_or("/bin/sh".into()))
    }

    /// The user's [shell](Self::shell) as a login shell, which reads their profile. Terminals on
    /// macOS start this.
    pub fn login_shell() -> Self {
        let (shell, mut name) = (Self::shell(), OsString::from("-"));
        name.push(Path::new(&shell.program).file_name().unwrap_or_default());
        shell.arg0(name)
    }

    /// Sets the name that the program is told it has.
    pub fn arg0(self, name: impl AsRef<OsStr>) -> Self {
        Self { arg0: Some(name.as_ref().into()), ..self }
    }

    /// Adds arguments.
    pub fn args(mut self, args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.args.extend(args.into_iter().map(|arg| arg.as_ref().into()));
        self
    }

    /// Sets an environment variable.
    pub fn env(mut self, name: impl AsRef<OsStr>, value: impl AsRef<OsStr>) -> Self {
        self.env.push((name.as_ref().into(), Some(value.as_ref().into())));
        self
    }

    /// Leaves a variable out of the environment.
    pub fn env_remove(mut self, name: impl AsRef<OsStr>) -> Self {
        self.env.push((name.as_ref().into(), None));
        self
    }

    /// Sets the directory to start in. As with the standard library, that does not change `PWD`.
    pub fn current_dir(self, directory: impl AsRef<Path>) -> Self {
        Self { directory: Some(directory.as_ref().into()), ..self }
    }

    /// Has `wake` called, on another thread, whenever [`Session::pump`](crate::Session::pump) has
    /// something new to do. An event loop can then pump without waiting.
    pub fn on_output(self, wake: impl Fn() + Send + 'static) -> Self {
        Self { waker: Waker::new(wake), ..self }
    }

    pub(crate) fn spawn(&self, pts: Pts, profile: Profile) -> io::Result<std::process::Child> {
        let mut command = pty_process::blocking::Command::new(&self.program).args(&self.args);
        for name in environment::outer_terminal_variables() {
            command = command.env_remove(name);
        }
        command = command.env("TERM", profile.term());
        if profile == Profile::Xterm {
            command = command.env("COLORTERM", "truecolor");
        }
        for (name, value) in &self.env {
            command = match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        if let Some(name) = &self.arg0 {
            command = command.arg0(name);
        }
        if let Some(directory) = &self.directory {
            command = command.current_dir(directory);
        }
        // SAFETY: Between `fork` and `exec` a function must not allocate or take a lock.
        // `shed_inheritance` makes only system calls.
        #[allow(unsafe_code)]
        let command = unsafe { command.pre_exec(shed_inheritance) };
        signals::keep_exit_statuses();
        command.spawn(pts).map_err(io_error)
    }
}

/// Runs in the child, before the program replaces it.
fn shed_inheritance() -> io::Result<()> {
    signals::reset();
    // The descriptors must last until `exec`, since the standard library uses one of them to report
    // that `exec` failed.
    close_fds::set_fds_cloexec(libc::STDERR_FILENO + 1, &[]);
    Ok(())
}

impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Command")
            .field("program", &self.program)
            .field("args", &self.args)
            .finish_non_exhaustive()
    }
}

pub(crate) fn io_error(error: pty_process::Error) -> io::Error {
    match error {
        pty_process::Error::Io(error) => error,
        pty_process::Error::Rustix(errno) => errno.into(),
    }
}
