//! Reading the child's output, and acting on the events that it raises.

use std::time::{Duration, Instant};

use vt520::{Event, WindowRequest};
use vt520_pty::Pumped;

use super::{FRAME, Frontend};
use crate::Result;

/// What the events of one turn ask of the window. Of many titles, sizes or bells, one is enough.
#[derive(Default)]
struct Requests {
    retitled: bool,
    resized: bool,
    rang: bool,
    fills_display: bool,
}

impl Frontend {
    /// Reads until there is no more output or it is the user's turn. The terminal stops after a
    /// bounded amount of work, so no output can keep that turn from coming.
    ///
    /// Output waits while the text scrolls smoothly, as on a VT520. Then this gives `None`.
    pub(super) fn read_output(&mut self) -> Result<Option<Pumped>> {
        if self.effects.is_sliding(Instant::now()) {
            return Ok(None);
        }
        let (deadline, mut requests) = (Instant::now() + FRAME, Requests::default());
        loop {
            let pumped = self.session.pump_until_stop(Duration::ZERO)?;
            self.answer_events(&mut requests);
            let now = Instant::now();
            self.pacer.follow(self.session.terminal_mut(), now - self.start);
            self.effects.follow(self.session.terminal_mut(), &self.renderer, now);
            if pumped == Pumped::Idle {
                self.effects.note_idle();
            }
            let is_over = matches!(pumped, Pumped::Idle | Pumped::Ended(_));
            if is_over || now >= deadline || self.effects.is_sliding(now) {
                self.grant(&requests);
                return Ok(Some(pumped));
            }
        }
    }

    /// Acts on the terminal's events, or adds them to `requests` if they can wait.
    fn answer_events(&mut self, requests: &mut Requests) {
        let terminal = self.session.terminal_mut();
        while let Some(event) = terminal.poll_event() {
            match event {
                Event::Title(_) => requests.retitled = true,
                Event::Resized(_) | Event::StatusLine(_) => requests.resized = true,
                Event::EventsDropped => (requests.retitled, requests.resized) = (true, true),
                Event::Bell | Event::MarginBell | Event::SessionEnabled => requests.rang = true,
                Event::Notification { .. } => requests.rang = true,
                Event::SetClipboard(which, text) => self.clipboards.set(which, text),
                Event::ReadClipboard(request) => {
                    terminal.answer_clipboard(request, &self.clipboards.get(request.clipboard()))
                }
                Event::Window(request) => {
                    self.display.obey(request);
                    requests.fills_display = matches!(
                        request,
                        WindowRequest::Fullscreen(true)
                            | WindowRequest::Maximize { horizontally: true, vertically: true, .. }
                    );
                }
                _ => {}
            }
        }
    }

    fn grant(&mut self, requests: &Requests) {
        if requests.retitled {
            self.display.set_title(self.session.terminal().title());
        }
        if requests.rang && !self.input.has_focus() {
            self.display.ask_for_attention();
        }
        if requests.fills_display {
            self.let_size_settle();
        } else if requests.resized {
            self.fit_window();
        }
    }
}
