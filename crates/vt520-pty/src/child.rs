//! The child process: waiting for it, signalling it and ending it.

use std::io;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use rustix::io::{Errno, retry_on_intr};
use rustix::process::{
    Pid, Signal, WaitId, WaitIdOptions, WaitOptions, kill_process, kill_process_group, waitid,
    waitpid,
};

/// How long a child has to save its work after the hang-up, before it is killed.
const TIME_TO_SAVE: Duration = Duration::from_secs(2);
/// How long a killed child is waited for. One that is stuck in the kernel may never end.
const TIME_TO_DIE: Duration = Duration::from_secs(3);

/// How the child ended, or why that is not known.
pub(crate) type End = Result<ExitStatus, Errno>;

/// The child leads a session and a process group, which both have its id.
pub(crate) struct Child {
    /// There is none behind an adopted descriptor.
    id: Option<Pid>,
    /// Once the child has been reaped, its id may go to another process. So reaping and signalling
    /// both happen under this lock, and a signal is sent only while there is no end.
    end: Mutex<Option<End>>,
    has_ended: Condvar,
}

impl Child {
    pub fn new(process: &std::process::Child) -> Self {
        let id = Some(Pid::from_child(process));
        Self { id, end: Mutex::new(None), has_ended: Condvar::new() }
    }

    /// Stands for whatever is behind an adopted descriptor. It counts as having ended well, so it
    /// is neither signalled nor waited for.
    pub fn absent() -> Self {
        let end = Mutex::new(Some(Ok(ExitStatus::default())));
        Self { id: None, end, has_ended: Condvar::new() }
    }

    pub fn id(&self) -> u32 {
        self.id.map_or(0, |id| id.as_raw_pid().cast_unsigned())
    }

    /// How the child ended, once [`Self::reap`] has returned.
    pub fn end(&self) -> Option<End> {
        *self.lock()
    }

    /// Sleeps until the child ends, and collects its exit status so that it leaves no zombie.
    pub fn reap(&self) {
        let Some(id) = self.id else { return };
        // This first wait leaves the child unreaped, so it needs no lock.
        let only_look = WaitIdOptions::EXITED | WaitIdOptions::NOWAIT;
        let exited = retry_on_intr(|| waitid(WaitId::Pid(id), only_look));
        let mut end = self.lock();
        *end = Some(exited.and_then(|_| {
            let reaped = retry_on_intr(|| waitpid(Some(id), WaitOptions::empty()))?;
            reaped.map(|(_, status)| ExitStatus::from_raw(status.as_raw())).ok_or(Errno::CHILD)
        }));
        self.has_ended.notify_all();
    }

    /// Signals the child alone.
    pub fn signal(&self, signal: Signal) -> io::Result<()> {
        match (*self.lock(), self.id) {
            (None, Some(id)) => Ok(kill_process(id, signal)?),
            _ => Err(Errno::SRCH.into()),
        }
    }

    /// Sends SIGHUP, and then SIGCONT since a stopped process could not act on it.
    pub fn hang_up(&self) {
        self.signal_group(Signal::HUP);
        self.signal_group(Signal::CONT);
    }

    /// Gives a child that has been hung up on its time to end, and kills it if it does not.
    pub fn wait_or_kill(&self) -> io::Result<ExitStatus> {
        let end = self.wait(TIME_TO_SAVE).or_else(|| {
            self.signal_group(Signal::KILL);
            self.wait(TIME_TO_DIE)
        });
        Ok(end.ok_or(Errno::TIMEDOUT)??)
    }

    pub fn signal_group(&self, signal: Signal) {
        let end = self.lock();
        if let (None, Some(id)) = (*end, self.id) {
            // This fails only if the child now belongs to another user, which we cannot help.
            let _ = kill_process_group(id, signal);
        }
    }

    fn wait(&self, time: Duration) -> Option<End> {
        let waited = self.has_ended.wait_timeout_while(self.lock(), time, |end| end.is_none());
        *waited.unwrap_or_else(PoisonError::into_inner).0
    }

    fn lock(&self) -> MutexGuard<'_, Option<End>> {
        self.end.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
