//! A user at a terminal, with one of the examples running in it.

use std::process::ExitStatus;
use std::time::{Duration, Instant};

use rustix::termios::{LocalModes, tcgetattr};
use vt520::{Color, Config, Extent, Mode, Position, Terminal};
use vt520_pty::{Command, Pumped, Session};

/// How long anything may take on a busy machine.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub struct User(pub Session);

impl User {
    /// Starts `command` in a terminal that already shows the word "before".
    pub fn start(cols: usize, rows: usize, command: Command) -> Self {
        let mut term = Terminal::new(Config::new(cols, rows)).unwrap();
        term.feed(b"before\r\n");
        Self(Session::spawn(term, command).unwrap())
    }

    pub fn term(&mut self) -> &mut Terminal {
        self.0.terminal_mut()
    }

    pub fn screen(&self) -> String {
        self.0.terminal().export_text(Extent::Screen)
    }

    pub fn press(&mut self, key: &str) {
        self.term().send_key(&key.parse().unwrap());
        self.0.flush().unwrap();
    }

    /// Types a line, and Enter.
    pub fn enter(&mut self, line: &str) {
        self.term().send_text(line);
        self.press("Enter");
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, is_met: impl Fn(&Self) -> bool) {
        let started = Instant::now();
        while !is_met(self) {
            let has_ended = matches!(self.pump(), Pumped::Ended(_));
            assert!(!has_ended && started.elapsed() < PATIENCE, "no {what} in\n{}", self.screen());
        }
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |user| user.screen().contains(text));
    }

    /// The colour of the text in a cell of the screen.
    pub fn color_at(&self, at: Position) -> Color {
        let row = self.0.terminal().viewport().row(at.row).unwrap();
        row.cell(at.col).unwrap().style().foreground()
    }

    /// Waits for the program to end, and checks that it has left the terminal as it found it.
    #[track_caller]
    pub fn finish(&mut self) -> ExitStatus {
        let started = Instant::now();
        let status = loop {
            if let Pumped::Ended(status) = self.pump() {
                break status;
            }
            assert!(started.elapsed() < PATIENCE, "no end after\n{}", self.screen());
        };
        assert!(self.screen().starts_with("before\n"), "{}", self.screen());
        let (term, fresh) = (self.0.terminal(), Terminal::new(Config::new(80, 24)).unwrap());
        let mouse = [Mode::MouseDrag, Mode::MouseMotion, Mode::MouseSgr];
        for mode in
            mouse.into_iter().chain([Mode::BracketedPaste, Mode::FocusReports, Mode::CursorVisible])
        {
            assert_eq!(term.mode(mode), fresh.mode(mode), "{mode:?}");
        }
        let shape = |term: &Terminal| term.viewport().cursor().map(|cursor| cursor.shape);
        assert_eq!(shape(term), shape(&fresh));
        let modes = tcgetattr(&self.0).unwrap().local_modes;
        assert!(modes.contains(LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG));
        status
    }

    fn pump(&mut self) -> Pumped {
        self.0.pump(Duration::from_millis(100)).unwrap()
    }
}
