//! Joins the terminal and its child to the keyboard, the mouse and the window.

mod output;
mod sizes;
mod user;

use std::process::ExitStatus;
use std::time::{Duration, Instant};

use vt520::Terminal;
use vt520_pty::{Command, Pumped, Session};
use vt520_render::{Font, Look, Renderer};

use self::sizes::{SETTLE, fit_screen};
use crate::bar::BarPainter;
use crate::blink::Blink;
use crate::clipboard::Clipboards;
use crate::compactor::Compactor;
use crate::display::Display;
use crate::effects::Effects;
use crate::frames::Frames;
use crate::input::{Keyboard, Locks, Mouse};
use crate::layout::{BORDER, CellSize};
use crate::options::Options;
use crate::overlay::Overlay;
use crate::search::Finder;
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
    keyboard: Keyboard,
    locks: Option<Locks>,
    mouse: Mouse,
    clipboards: Clipboards,
    /// The search, while its bar is open.
    finder: Option<Finder>,
    font_size: u8,
    /// The focus and the input method's text. Each frame adds the phases of blinking.
    look: Look,
    frames: Frames,
    effects: Effects,
    compactor: Compactor,
    /// When the terminal was last told the time.
    told_time: Instant,
    text_blink: Blink,
    cursor_blink: Blink,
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
        fit_screen(&mut terminal, &display, &renderer);
        let frames = Frames::new(&mut terminal);
        let session = Session::spawn(terminal, command)
            .map_err(|error| format!("cannot start {}: {error}", options.command().0.display()))?;
        hints::give(options, session.terminal());
        let locks = Locks::watch(display.id());
        display.show();
        let now = Instant::now();
        Ok(Self {
            session,
            display,
            renderer,
            keyboard: Keyboard::default(),
            locks,
            mouse: Mouse::default(),
            clipboards: Clipboards::open(),
            finder: None,
            font_size: options.font_size,
            look: Look::default(),
            frames,
            effects: Effects::new(BarPainter::new(options.font.clone(), font_pixels)),
            compactor: Compactor::default(),
            told_time: now,
            text_blink: Blink(now),
            cursor_blink: Blink(now),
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
        self.tell_time();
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
        let next_scroll = self.mouse.scroll_under_drag(now, terminal);
        if let Some(finder) = &mut self.finder {
            finder.follow(terminal);
        }
        // The user may have scrolled, selected or resized since the last stop.
        self.frames.follow(terminal, now);
        let next_frame = if now >= self.next_frame {
            self.draw(now, next_read.is_some())?
        } else {
            Some(self.next_frame)
        };
        let times = [
            next_read,
            next_scroll,
            next_frame,
            self.frames.deadline(),
            self.compactor.follow(self.session.terminal_mut(), now),
            self.settling,
            self.redrawing,
            self.session.terminal().time_to_next_change().map(|time| self.told_time + time),
        ];
        Ok(Next::Wait(times.into_iter().flatten().min()))
    }

    fn tell_time(&mut self) {
        let now = Instant::now();
        let elapsed = now - std::mem::replace(&mut self.told_time, now);
        self.session.terminal_mut().pass_time(elapsed);
    }

    /// Draws the newest whole frame, and says when blinking will next change it.
    fn draw(&mut self, now: Instant, is_output_waiting: bool) -> Result<Option<Instant>> {
        let (frame, damage) = self.frames.take_newest();
        let (terminal, held) = (self.session.terminal(), self.keyboard.modifiers());
        let (viewport, link) = (frame.viewport(), self.mouse.link(held, terminal));
        let overlay =
            Overlay::new(viewport, terminal, self.finder.as_ref(), link.as_ref(), &self.look);
        let caret = overlay.caret().or(viewport.cursor().map(|cursor| cursor.position));
        // While the search bar is open, the focus and the input method's text are its own.
        let mut look = if self.finder.is_some() { Look::default() } else { self.look.clone() };
        let cursor_blinks = look.focused && viewport.cursor().is_some_and(|cursor| cursor.blinks);
        look.blinking_text = self.text_blink.is_shown(now);
        look.blinking_cursor = self.cursor_blink.is_shown(now);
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
        self.display.set_pointer(Mouse::icon(link.as_ref(), held, terminal));
        if let Some(caret) = caret {
            self.display.set_caret(caret, CellSize::of(&self.renderer));
        }
        let blinks = [
            cursor_blinks.then_some(self.cursor_blink),
            self.renderer.has_blinking_text().then_some(self.text_blink),
        ];
        Ok(blinks.into_iter().flatten().map(|blink| blink.next_change(now)).min())
    }
}
