//! Joins the terminal and its child to the keyboard, the mouse and the window.

mod output;
mod sizes;
mod user;

use std::process::ExitStatus;
use std::time::{Duration, Instant};

use vt520::Terminal;
use vt520::frontend::{Blink, Pacer, fit};
use vt520_pty::{Command, Pumped, Session};
use vt520_render::{Font, Look, Renderer};
use vt520_winit::Input;

use self::sizes::SETTLE;
use crate::bar::BarPainter;
use crate::clipboard::Clipboards;
use crate::display::Display;
use crate::effects::Effects;
use crate::layout::{BORDER, CellSize};
use crate::options::Options;
use crate::overlay::Overlay;
use crate::search::SearchBar;
use crate::{Result, hints, theme};

/// The shortest time between frames, and the longest that output is read before the user's turn.
const FRAME: Duration = Duration::from_millis(12);

/// What the event loop is to do after a turn.
pub enum Next {
    /// Wait for an event, or until this time.
    Wait(Option<Instant>),
    Exit(ExitStatus),
}

pub struct Frontend {
    session: Session,
    display: Display,
    renderer: Renderer,
    pub input: Input,
    /// The user is moving the end of a selection, which is empty as that end passes the other.
    is_extending: bool,
    clipboards: Clipboards,
    search: Option<SearchBar>,
    font_size: u8,
    pacer: Pacer,
    blink: Blink,
    effects: Effects,
    /// The core's timers count from here.
    start: Instant,
    next_frame: Instant,
    /// Until then the window's sizes may be echoes of earlier requests, which the terminal must
    /// not follow.
    settling: Option<Instant>,
    /// Until then the child is given time to redraw for the screen's new size.
    redrawing: Option<Instant>,
}

impl Frontend {
    pub fn start(
        mut terminal: Terminal,
        command: Command,
        font: Font,
        mut display: Display,
        options: &Options,
    ) -> Result<Self> {
        let mut renderer = Renderer::new(font);
        renderer.set_border(BORDER as u32);
        renderer.set_text_colors(theme::readable);
        let font_pixels = f32::from(options.font_size) * display.scale();
        renderer.set_font_size(font_pixels);
        display.size = display.request_size(CellSize::of(&renderer).window_for(&terminal));
        terminal.set_window(display.describe(CellSize::of(&renderer)));
        fit(&mut terminal, CellSize::of(&renderer).room_in(display.size));
        let pacer = Pacer::new(&mut terminal, Duration::ZERO);
        let program =
            options.command.first().map_or("your shell".into(), |it| it.to_string_lossy());
        let session = Session::spawn(terminal, command)
            .map_err(|error| format!("cannot start {program}: {error}"))?;
        hints::give(options, session.terminal());
        let mut input = Input::new(&display.window);
        input.set_origin((BORDER as f64, BORDER as f64).into());
        display.show();
        let now = Instant::now();
        Ok(Self {
            session,
            display,
            renderer,
            input,
            is_extending: false,
            clipboards: Clipboards::open(),
            search: None,
            font_size: options.font_size,
            pacer,
            blink: Blink::default(),
            effects: Effects::new(BarPainter::new(options.font.clone(), font_pixels)),
            start: now,
            next_frame: now,
            settling: Some(now + SETTLE),
            redrawing: None,
        })
    }

    /// Closes the window. The child may take as long as it needs to end.
    pub fn hang_up(self) {
        self.session.hang_up();
    }

    /// Does all that is due: reads the child's output, answers it, resizes and draws.
    pub fn turn(&mut self) -> Result<Next> {
        self.pacer.pass_time(self.session.terminal_mut(), self.start.elapsed());
        let next_read = match self.read_output()? {
            Some(Pumped::Ended(status)) => return Ok(Next::Exit(status)),
            Some(Pumped::Idle) => None,
            Some(_) => Some(Instant::now()),
            None => Some(self.next_frame),
        };
        // What was just read had been written for the old size.
        self.follow_window();
        self.session.flush()?;
        let (terminal, now) = (self.session.terminal_mut(), Instant::now());
        let next_scroll = self.input.mouse_mut().tick(terminal, now - self.start);
        if let Some(search) = &mut self.search {
            search.finder.follow(terminal);
        }
        let next_tick = self.pacer.tick(terminal, now - self.start);
        let next_frame = if now >= self.next_frame {
            self.draw(now, next_read.is_some())?
        } else {
            Some(self.next_frame)
        };
        let waits = [next_scroll, next_tick].into_iter().flatten().map(|wait| now + wait);
        let times = [next_read, next_frame, self.settling, self.redrawing];
        Ok(Next::Wait(times.into_iter().flatten().chain(waits).min()))
    }

    /// Draws the newest whole frame, and says when blinking will next change it.
    fn draw(&mut self, now: Instant, is_output_waiting: bool) -> Result<Option<Instant>> {
        let ((frame, damage), terminal) = (self.pacer.take_frame(), self.session.terminal());
        let (viewport, link, time) =
            (frame.viewport(), self.input.link(terminal), now - self.start);
        let mut look = Look::default();
        (look.focused, look.preedit) = (self.input.has_focus(), self.input.preedit().into());
        let overlay = Overlay::new(viewport, terminal, self.search.as_ref(), link.as_ref(), &look);
        let caret = overlay.caret().or(viewport.cursor_position());
        // While the search bar is open, the focus and the input method's text are its own.
        if self.search.is_some() {
            look = Look::default();
        }
        look.blinking_text = self.blink.shows_text(time);
        look.blinking_cursor = self.blink.shows_cursor(time);
        let next_blink = self.blink.time_to_next_change(viewport, look.focused, time);
        let bands = self.renderer.update(frame, &damage, self.display.size, look);
        let (picture, bands) = self.effects.apply(&self.renderer, bands, overlay, terminal, now);
        let has_painted = !bands.is_empty();
        self.display.present(picture, self.renderer.size(), bands)?;
        if has_painted {
            // A large window is slow to paint. In a flood that may take only half of the time, so
            // that the flood is soon over once the user has interrupted it.
            let share = if is_output_waiting { 2 * now.elapsed() } else { Duration::ZERO };
            self.next_frame = now + FRAME.max(share);
        }
        self.input.update_window(&self.display.window, terminal, caret);
        Ok(next_blink.map(|wait| now + wait))
    }
}
