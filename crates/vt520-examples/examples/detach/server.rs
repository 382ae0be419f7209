//! The server. One loop owns the shell and its terminal, and never waits for a client. Each client
//! has two threads, which do the waiting.

use std::io::{self, ErrorKind};
use std::os::unix::fs::FileTypeExt;
use std::os::unix::net::{UnixListener, UnixStream};
use std::path::Path;
use std::process::ExitCode;
use std::sync::mpsc::{self, SyncSender};
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result};
use rustix::fs::Mode as FileMode;
use rustix::process::umask;
use vt520::{Mode, Terminal};
use vt520_pty::{Command, Pumped, Session};

use super::config;
use super::message::Message;

/// How many messages may wait in a queue. Output comes in batches of up to 64 KiB, so a client
/// costs at most 4 MiB and a snapshot.
const BACKLOG: usize = 64;

/// Why the loop wakes.
enum Wake {
    /// The shell has written something, or has ended.
    Shell,
    /// A client sent this.
    Client(Message),
    /// A client wants a snapshot in this queue, and then all that follows it.
    Subscribe(SyncSender<Message>),
}

/// Serves `command` at `path` until it ends, and gives its exit code.
pub fn run(path: &Path, command: Command) -> Result<ExitCode> {
    let listener = listen(path).with_context(|| format!("cannot listen at {}", path.display()))?;
    let result = serve(listener, command);
    let _ = fs::remove_file(path);
    result
}

fn listen(path: &Path) -> io::Result<UnixListener> {
    // A server that was killed leaves a socket that nobody answers.
    if fs::symlink_metadata(path).is_ok_and(|file| file.file_type().is_socket())
        && UnixStream::connect(path).is_err_and(|why| why.kind() == ErrorKind::ConnectionRefused)
    {
        fs::remove_file(path)?;
    }
    // Whoever can connect has the shell, so the socket must be private from its first moment.
    let usual = umask(FileMode::XUSR | FileMode::RWXG | FileMode::RWXO);
    let listener = UnixListener::bind(path);
    umask(usual);
    listener
}

fn serve(listener: UnixListener, command: Command) -> Result<ExitCode> {
    let (sender, wakes) = mpsc::sync_channel(BACKLOG);
    let shell = sender.clone();
    // If the queue is full, the loop is going to pump anyway.
    let command = command.on_output(move || drop(shell.try_send(Wake::Shell)));
    // Keys are encoded by a client's terminal. Local echo would show them in that one alone.
    let term = Terminal::new(config().lock_mode(Mode::SendReceive, true))?;
    let mut session = Session::spawn(term, command).context("cannot start the program")?;
    thread::spawn(move || {
        for socket in listener.incoming().flatten() {
            let sender = sender.clone();
            thread::spawn(move || read_client(socket, sender));
        }
    });

    let mut clients = Vec::new();
    loop {
        // This also answers the shell's queries, whether or not anybody is attached.
        let wake = match session.pump(Duration::ZERO)? {
            Pumped::Ended(status) => return Ok((status.code().unwrap_or(1) as u8).into()),
            Pumped::Output(bytes) => {
                broadcast(&mut clients, &Message::Output(bytes));
                wakes.try_iter().find(|wake| !matches!(wake, Wake::Shell))
            }
            _ => Some(wakes.recv()?),
        };
        let term = session.terminal_mut();
        while term.poll_event().is_some() {}
        match wake {
            Some(Wake::Subscribe(queue)) => {
                clients.extend(queue.try_send(Message::Snapshot(term.snapshot())).map(|()| queue));
            }
            Some(Wake::Client(Message::Resize(size))) => match term.resize(size.cols, size.rows) {
                Ok(()) => broadcast(&mut clients, &Message::Resize(size)),
                Err(error) => eprintln!("a client's size was refused: {error}"),
            },
            Some(Wake::Client(Message::Input(bytes))) => match session.send(&bytes) {
                // The shell has long stopped reading, so the input is dropped.
                Err(error) if error.kind() == ErrorKind::WouldBlock => {}
                result => result?,
            },
            _ => {}
        }
    }
}

/// Queues a message for each client, and forgets those that are gone or whose queue is full.
fn broadcast(clients: &mut Vec<SyncSender<Message>>, message: &Message) {
    clients.retain(|queue| queue.try_send(message.clone()).is_ok());
}

/// Passes a client's messages to the loop, until the client goes.
fn read_client(socket: UnixStream, wakes: SyncSender<Wake>) -> Result<()> {
    // A client starts with its size, so that its first snapshot already fits.
    let size @ Message::Resize(_) = Message::read(&socket)? else { return Ok(()) };
    wakes.send(Wake::Client(size))?;
    let writer = (socket.try_clone()?, wakes.clone());
    thread::spawn(move || write_client(&writer.0, &writer.1));
    loop {
        wakes.send(Wake::Client(Message::read(&socket)?))?;
    }
}

/// Writes a client its queue, until the client goes. The queue ends if the client falls too far
/// behind. It then gets a new snapshot in place of all that it missed.
fn write_client(socket: &UnixStream, wakes: &SyncSender<Wake>) -> Result<()> {
    loop {
        let (sender, queue) = mpsc::sync_channel(BACKLOG);
        wakes.send(Wake::Subscribe(sender))?;
        for message in queue {
            message.write(socket)?;
        }
    }
}
