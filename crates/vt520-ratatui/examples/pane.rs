//! Runs your shell in a pane: `cargo run --example pane [-- COMMAND...]`. A selection is copied.

use std::io::{IsTerminal, stdout};
use std::time::{Duration, Instant};
use std::{env, process::ExitCode, sync::mpsc, thread};

use anyhow::{Context, Result, ensure};
use crossterm::{clipboard::CopyToClipboard, cursor::SetCursorStyle, event::*, execute};
use ratatui::{DefaultTerminal, text::Line, widgets::Block};
use vt520::frontend::{Gesture, Mouse, Pacer};
use vt520::{Config, Mode, Terminal};
use vt520_pty::{Command, Pumped, Session};
use vt520_ratatui::{Pane, fit, send_event};

/// Exits as the program in the pane did.
pub fn main() -> Result<ExitCode> {
    ensure!(stdout().is_terminal(), "standard output is not a terminal");
    let mut outer = ratatui::try_init()?;
    execute!(stdout(), EnableMouseCapture, EnableBracketedPaste, EnableFocusChange)?;
    let result = run(&mut outer);
    execute!(stdout(), DisableMouseCapture, DisableBracketedPaste, DisableFocusChange)?;
    execute!(stdout(), SetCursorStyle::DefaultUserShape)?;
    ratatui::restore();
    result
}

fn run(outer: &mut DefaultTerminal) -> Result<ExitCode> {
    // The loop sleeps on one channel. It carries the user's events, and `None` for new output.
    let (user, wakes) = mpsc::channel();
    let (output, mut words) = (user.clone(), env::args_os().skip(1));
    let program = words.next().or(env::var_os("SHELL")).unwrap_or("sh".into());
    let command = Command::new(program).args(words).on_output(move || _ = output.send(None));
    thread::spawn(move || while user.send(Some(read())).is_ok() {});

    let mut term = Terminal::new(Config::new(80, 24).mode(Mode::AlternateScroll, true))?;
    fit(&mut term, Block::bordered().inner(outer.size()?.into()));
    let (start, mut mouse, mut shape) = (Instant::now(), Mouse::default(), None);
    let mut pacer = Pacer::new(&mut term, start.elapsed());
    let mut session = Session::spawn(term, command).context("cannot start the program")?;
    loop {
        let area = Block::bordered().inner(outer.size()?.into());
        // A flood is fed for only so long before the user has a turn.
        let (until, mut is_idle) = (Instant::now() + Duration::from_millis(15), false);
        while !is_idle && Instant::now() < until {
            fit(session.terminal_mut(), area);
            match session.pump_until_stop(Duration::ZERO)? {
                Pumped::Ended(status) => return Ok((status.code().unwrap_or(1) as u8).into()),
                pumped => is_idle = pumped == Pumped::Idle,
            }
            pacer.follow(session.terminal_mut(), start.elapsed());
        }
        let (term, now) = (session.terminal_mut(), start.elapsed());
        let waits =
            [mouse.tick(term, now), pacer.tick(term, now), (!is_idle).then_some(Duration::ZERO)];

        let pane = Pane::new(pacer.frame().viewport());
        let mut block = Block::bordered().title(term.title());
        if let offset @ 1.. = pacer.frame().viewport().offset() {
            block = block.title_bottom(Line::from(format!("{offset} rows back")).right_aligned());
        }
        outer.draw(|frame| {
            frame.render_widget(block, frame.area());
            pane.render_with_cursor(area, frame);
        })?;
        if shape.replace(pane.cursor_style()) != shape {
            execute!(stdout(), pane.cursor_style())?;
        }

        let first = wakes.recv_timeout(waits.into_iter().flatten().min().unwrap_or(Duration::MAX));
        pacer.pass_time(term, start.elapsed());
        for event in first.into_iter().chain(wakes.try_iter()).flatten() {
            let gesture = send_event(term, &mut mouse, &event?, area, start.elapsed());
            if let Some(Gesture::Selected(text)) = gesture {
                execute!(stdout(), CopyToClipboard::to_clipboard_from(text))?;
            }
        }
    }
}
