//! Runs your shell in a pane: `cargo run --example pane [-- COMMAND...]`. A selection is copied.

use std::io::{IsTerminal, stdout};
use std::time::{Duration, Instant};
use std::{env, process::ExitCode, sync::mpsc, thread};

use anyhow::{Context, Result, ensure};
use crossterm::{clipboard::CopyToClipboard, cursor::SetCursorStyle, event::*, execute};
use ratatui::{DefaultTerminal, text::Line, widgets::Block};
use vt520::frontend::{Gesture, Mouse};
use vt520::{Config, Mode, Terminal};
use vt520_pty::{Command, Pump, Session};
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
    let mut term = Terminal::new(Config::new(80, 24).mode(Mode::AlternateScroll, true))?;
    fit(&mut term, Block::bordered().inner(outer.size()?.into()));
    let mut words = env::args_os().skip(1);
    let command = words.next().map_or_else(Command::shell, Command::new).args(words);
    let session = Session::spawn(term, command).context("cannot start the program")?;

    // The loop sleeps on one channel. It carries the user's events, and `None` from the pump.
    let (user, wakes) = mpsc::channel();
    let output = user.clone();
    let pump = Pump::new(session, move || _ = output.send(None))?;
    thread::spawn(move || while user.send(Some(read())).is_ok() {});

    let (start, mut mouse, mut shape) = (Instant::now(), Mouse::default(), None);
    loop {
        if let Some(status) = pump.exit_status()? {
            return Ok((status.code().unwrap_or(1) as u8).into());
        }
        let area = Block::bordered().inner(outer.size()?.into());
        fit(&mut pump.lock(), area);
        let wait = mouse.tick(&mut pump.lock(), start.elapsed());

        let shown = pump.frame();
        let pane = Pane::new(shown.viewport());
        let mut block = Block::bordered().title(pump.lock().title().to_owned());
        if let offset @ 1.. = shown.viewport().offset() {
            block = block.title_bottom(Line::from(format!("{offset} rows back")).right_aligned());
        }
        outer.draw(|frame| {
            frame.render_widget(block, frame.area());
            pane.render_with_cursor(area, frame);
        })?;
        if shape.replace(pane.cursor_style()) != shape {
            execute!(stdout(), pane.cursor_style())?;
        }

        let first = wakes.recv_timeout(wait.unwrap_or(Duration::MAX));
        for event in first.into_iter().chain(wakes.try_iter()).flatten() {
            let gesture = send_event(&mut pump.lock(), &mut mouse, &event?, area, start.elapsed());
            if let Some(Gesture::Selected(text)) = gesture {
                execute!(stdout(), CopyToClipboard::to_clipboard_from(text))?;
            }
        }
    }
}
