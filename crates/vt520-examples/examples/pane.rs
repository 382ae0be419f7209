//! Runs your shell, or the given command, in a ratatui pane. The wheel scrolls the history.
//!
//! `cargo run --example pane [-- COMMAND...]`
//!
//! The widget is in `src/widget.rs`, and the keys and the mouse are in `src/input.rs`.

use std::process::ExitCode;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Context, Result};
use crossterm::event;
use vt520::{Event, Terminal};
use vt520_examples::{Screen, command, config, exit_code, receive, send_input};
use vt520_pty::{FrameTimer, Pumped, Session};

/// How long a flood of output is fed before the user is attended to.
const SLICE: Duration = Duration::from_millis(15);

/// Runs until the program in the pane ends, and exits as that did.
pub fn main() -> Result<ExitCode> {
    let mut screen = Screen::open()?;
    let mut term = Terminal::new(config())?;
    fit(&mut term, &screen)?;
    let (mut frame, mut timer) = (term.frame(), FrameTimer::default());

    // The loop sleeps on one channel. It carries the user's events, and `None` for new output.
    let (sender, wakes) = mpsc::channel();
    let output = sender.clone();
    let command = command(env::args_os().skip(1)).on_output(move || drop(output.send(None)));
    let mut session = Session::spawn(term, command).context("cannot start the program")?;
    thread::spawn(move || while sender.send(Some(event::read())).is_ok() {});

    loop {
        fit(session.terminal_mut(), &screen)?;
        let (started, mut is_idle) = (Instant::now(), false);
        while !is_idle && started.elapsed() < SLICE {
            // This also sends the program its input and its size.
            match session.pump_until_stop(Duration::ZERO)? {
                Pumped::Ended(status) => return Ok(exit_code(status)),
                pumped => is_idle = pumped == Pumped::Idle,
            }
            let term = session.terminal_mut();
            while let Some(event) = term.poll_event() {
                if matches!(event, Event::Resized(_) | Event::StatusLine(_)) {
                    fit(term, &screen)?;
                }
            }
            // The frame keeps the last whole picture while the program is in the middle of one.
            if timer.may_show(term, Instant::now()) {
                term.refresh_frame(&mut frame);
            }
        }
        screen.draw(frame.viewport(), session.terminal().title())?;

        let first = if is_idle { receive(&wakes, timer.deadline()) } else { None };
        for event in first.into_iter().chain(wakes.try_iter()).flatten() {
            send_input(session.terminal_mut(), &event?, screen.inner()?);
        }
    }
}

/// Gives the terminal the pane's size. A pane cannot grow, so this undoes a program's own resize.
fn fit(term: &mut Terminal, screen: &Screen) -> Result<()> {
    let size = screen.size_for(term)?;
    if size != term.size() {
        term.resize(size.cols, size.rows)?;
    }
    Ok(())
}
