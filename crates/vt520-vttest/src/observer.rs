//! Looks at the terminal as its user would: the screen, and what happens around it.

use std::mem;

use vt520::{Cell, Event, Mode, Setting, Terminal, WindowRequest};

use crate::grid::{self, Line};

/// Starts a line about something that is not among the screen's cells.
pub const NOTE: &str = "  + ";
const HOST_WRITABLE: &[u16] = &[2];

#[derive(Debug, Default)]
pub struct Observer {
    title: Option<String>,
    leds: Option<u8>,
    window_requests: Vec<WindowRequest>,
    printed: Vec<u8>,
    /// The notes on the status line's kind and on the cursor, as they last were.
    states: [String; 2],
}

impl Observer {
    pub fn take_events(&mut self, terminal: &mut Terminal) {
        while let Some(event) = terminal.poll_event() {
            match event {
                Event::Print(bytes) => self.printed.extend(bytes),
                Event::Title(title) => self.title = Some(title),
                Event::Leds(lit) => self.leds = Some(lit),
                Event::Window(request) => self.window_requests.push(request),
                _ => {}
            }
        }
    }

    /// The screen, with notes of all else that there was to see since the last one.
    pub fn take_screen(&mut self, terminal: &Terminal, left_out: &[usize]) -> String {
        let (view, size) = (terminal.viewport(), terminal.size());
        let lines: Vec<Line> = view.rows().take(size.rows).map(Line::from).collect();
        let mut notes = self.changes([status_type(terminal), cursor(terminal)]);
        notes.extend(status_line(terminal));
        notes.extend(terminal.mode(Mode::ReverseVideo).then(|| "light background".into()));
        notes.extend(glyphs(terminal));
        notes.extend(self.title.take().map(|title| format!("title {title}")));
        notes.extend(self.leds.take().map(|lit| format!("LEDs 4321 {lit:04b}")));
        notes.extend(self.window_requests.drain(..).map(|request| format!("window {request:?}")));
        let printed = mem::take(&mut self.printed);
        let printed = printed.split_inclusive(|&byte| byte == b'\n');
        notes.extend(printed.map(|line| format!("printed {}", line.escape_ascii())));
        let screen = grid::describe(size.cols, &lines, left_out);
        notes.iter().fold(screen, |screen, note| screen + NOTE + note.trim_end() + "\n")
    }

    fn changes(&mut self, states: [String; 2]) -> Vec<String> {
        let old = mem::replace(&mut self.states, states.clone());
        states.into_iter().filter(|state| !old.contains(state)).collect()
    }
}

fn status_type(terminal: &Terminal) -> String {
    let name = match terminal.setting(Setting::StatusLine) {
        [0] => "none",
        HOST_WRITABLE => "host-writable",
        _ => "indicator",
    };
    format!("status line is now {name}")
}

/// What vttest wrote on the status line. An indicator's text is the terminal's own affair.
fn status_line(terminal: &Terminal) -> Option<String> {
    let is_written = terminal.setting(Setting::StatusLine) == HOST_WRITABLE;
    let row = terminal.viewport().status_line().filter(|_| is_written)?;
    let line = Line::from(row).describe("status line");
    Some(line.replace("\n ", "")).filter(|line| !line.is_empty())
}

fn cursor(terminal: &Terminal) -> String {
    match terminal.viewport().cursor() {
        Some(cursor) if cursor.blinks => format!("cursor is now a blinking {:?}", cursor.shape),
        Some(cursor) => format!("cursor is now a steady {:?}", cursor.shape),
        None => "cursor is now hidden".into(),
    }
}

/// How many cells of each row show a soft character, whose text says nothing of its shape.
fn glyphs(terminal: &Terminal) -> Vec<String> {
    let counts =
        terminal.viewport().rows().map(|row| row.cells().filter_map(Cell::soft_glyph).count());
    let rows = (1..).zip(counts).filter(|&(_, count)| count > 0);
    rows.map(|(row, count)| format!("soft characters in row {row}: {count}")).collect()
}
