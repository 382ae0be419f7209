//! The two threads that read and write the pseudo-terminal, so that neither direction can ever
//! block the other.

use std::io::{ErrorKind, Read, Write};
use std::process::{Child, ExitStatus};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, SyncSender};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{io, thread};

use pty_process::blocking::Pty;
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::command::Waker;

/// How often a thread that waits looks whether it should stop.
const GLANCE: Duration = Duration::from_millis(20);
const READ_BYTES: usize = 64 << 10;
/// Output after the child's exit is a background process's once there has been more of it than a
/// pseudo-terminal can hold.
const BYTES_AFTER_EXIT: usize = 256 << 10;

pub(crate) struct Shared {
    /// It is in non-blocking mode.
    pub pty: Pty,
    pub child: Mutex<Child>,
    /// Bytes that wait for the child to read them.
    pub unwritten: AtomicUsize,
    pub stopped: AtomicBool,
}

pub(crate) enum Message {
    Output(Vec<u8>),
    Ended(io::Result<ExitStatus>),
}

impl Shared {
    pub fn child(&self) -> MutexGuard<'_, Child> {
        self.child.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_stopped(&self) -> bool {
        self.stopped.load(Ordering::Relaxed)
    }

    /// Waits for a glance at most, and says if the other side is closed.
    fn wait_for(&self, readiness: PollFlags) -> bool {
        let timeout = Timespec { tv_sec: 0, tv_nsec: GLANCE.subsec_nanos().into() };
        let mut watched = [PollFd::new(&self.pty, readiness)];
        // After an error the caller tries again, as it does after the timeout.
        poll(&mut watched, Some(&timeout)).is_ok() && watched[0].revents().contains(PollFlags::HUP)
    }

    /// Sends all output and then the exit status. The exit is noticed before the last read, so
    /// nothing that the child wrote can be missed, even if another process keeps the terminal open.
    pub fn read(&self, messages: &SyncSender<Message>, wake: &Waker) {
        let send = |message: Message| messages.send(message).map(|()| wake()).is_ok();
        let (mut buffer, mut after_exit) = (vec![0; READ_BYTES], 0);
        let mut closed_at: Option<Instant> = None;
        while !self.is_stopped() {
            let exit = self.child().try_wait().transpose();
            let (count, closed) = self.fill(&mut buffer);
            if count > 0 && !send(Message::Output(buffer[..count].into())) {
                return;
            }
            after_exit += if exit.is_some() { count } else { 0 };
            match exit {
                Some(status) if count < buffer.len() || after_exit > BYTES_AFTER_EXIT => {
                    send(Message::Ended(status));
                    return;
                }
                // A closed terminal is always ready, so this must sleep. Mostly the exit is near.
                _ if closed => {
                    thread::sleep(closed_at.get_or_insert_with(Instant::now).elapsed().min(GLANCE))
                }
                _ => _ = self.wait_for(PollFlags::IN),
            }
        }
    }

    /// Reads until `buffer` is full or nothing is left, and says if the other side is closed.
    fn fill(&self, buffer: &mut [u8]) -> (usize, bool) {
        let mut count = 0;
        while count < buffer.len() {
            match (&self.pty).read(&mut buffer[count..]) {
                Ok(more @ 1..) => count += more,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                _ => return (count, true),
            }
        }
        (count, false)
    }

    /// Writes each batch as fast as the child reads. What it can no longer read is dropped.
    pub fn write(&self, batches: Receiver<Vec<u8>>) {
        for batch in batches {
            let mut rest = batch.as_slice();
            while !rest.is_empty() && !self.is_stopped() {
                match (&self.pty).write(rest) {
                    Ok(count) => rest = &rest[count..],
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    Err(error) if error.kind() == ErrorKind::WouldBlock => {
                        if self.wait_for(PollFlags::OUT) {
                            break;
                        }
                    }
                    Err(_) => break,
                }
            }
            self.unwritten.fetch_sub(batch.len(), Ordering::Relaxed);
        }
    }
}
