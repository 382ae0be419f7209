//! The client. It draws its copy of the server's terminal, and sends the user's input and its size.

use std::io::{self, ErrorKind};
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use crossterm::event::{self, Event, KeyCode, KeyModifiers};
use vt520::Size;
use vt520::frontend::{Mouse, screen_size};
use vt520_ratatui::send_event;

use super::message::Message;
use super::replica::Replica;
use super::screen::Screen;

/// How long a flood of output is fed before the screen is drawn again.
const SLICE: Duration = Duration::from_millis(15);

/// Why the loop wakes.
enum Wake {
    User(io::Result<Event>),
    Server(io::Result<Message>),
}

/// Attaches to the server at `path`, and says in the end why the client has left.
pub fn run(path: &Path) -> Result<&'static str> {
    let socket = UnixStream::connect(path)
        .with_context(|| format!("cannot attach to {}", path.display()))?;
    match attach(&socket) {
        Ok(()) => Ok("detached"),
        Err(error) if error.downcast_ref().is_some_and(is_hang_up) => Ok("the server has ended"),
        Err(error) => Err(error),
    }
}

/// Runs until the user detaches.
fn attach(socket: &UnixStream) -> Result<()> {
    let mut screen = Screen::open()?;
    // The queue is short, so that the server notices when this client falls behind.
    let (user, wakes) = mpsc::sync_channel(16);
    let (server, reader) = (user.clone(), socket.try_clone()?);
    thread::spawn(move || while user.send(Wake::User(event::read())).is_ok() {});
    thread::spawn(move || while server.send(Wake::Server(Message::read(&reader))).is_ok() {});

    let (mut replica, mut asked) = (Replica::new()?, None);
    let (start, mut mouse) = (Instant::now(), Mouse::default());
    loop {
        // The copy is resized only when the server says so, at the same byte as the original.
        let (area, term) = (screen.inner()?, &mut replica.term);
        let size = screen_size(term, Size::new(area.width.into(), area.height.into()));
        if asked.replace(size) != Some(size) {
            Message::Resize(size).write(socket)?;
        }
        let waits = [mouse.tick(term, start.elapsed()), replica.pacer.tick(term, start.elapsed())];
        let title = format!("[Ctrl+\\ detaches] {}", replica.term.title());
        screen.draw(replica.frame().viewport(), title.trim_end())?;

        let first = wakes.recv_timeout(waits.into_iter().flatten().min().unwrap_or(Duration::MAX));
        replica.pacer.pass_time(&mut replica.term, start.elapsed());
        let started = Instant::now();
        for wake in first.into_iter().chain(wakes.try_iter()) {
            match wake {
                Wake::Server(message) => replica.apply(message?, start.elapsed())?,
                Wake::User(Ok(event)) if is_detach_key(&event) => return Ok(()),
                Wake::User(event) => {
                    send_event(&mut replica.term, &mut mouse, &event?, area, start.elapsed());
                    Message::Input(replica.term.take_replies()).write(socket)?;
                }
            }
            if started.elapsed() > SLICE {
                break;
            }
        }
    }
}

/// Control with a backslash, which crossterm reports as Control with 4.
fn is_detach_key(event: &Event) -> bool {
    event.as_key_press_event().is_some_and(|key| {
        key.modifiers == KeyModifiers::CONTROL && matches!(key.code, KeyCode::Char('\\' | '4'))
    })
}

fn is_hang_up(error: &io::Error) -> bool {
    use ErrorKind::{BrokenPipe, ConnectionReset, UnexpectedEof};
    matches!(error.kind(), UnexpectedEof | BrokenPipe | ConnectionReset)
}
