//! Joins the terminal and its child to the keyboard, the mouse and the window.

use std::process::ExitStatus;
use std::time::{Duration, Instant};

use vt520::{Clipboard, Event, PixelSize, Scroll, Terminal, WindowRequest};
use vt520_pty::{Command, Pumped, Session};
use vt520_render::{Font, Look, Renderer};
use winit::event::{ElementState, Ime, MouseButton, WindowEvent};

use crate::Result;
use crate::bar::BarPainter;
use crate::blink::Blink;
use crate::clipboard::Clipboards;
use crate::compactor::Compactor;
use crate::display::Display;
use crate::effects::Effects;
use crate::frames::Frames;
use crate::input::{Keyboard, Locks, Mouse, Shortcut, Stroke, Wish};
use crate::layout::{BORDER, CellSize, Place};
use crate::options::{FONT_SIZES, Options};
use crate::overlay::Overlay;
use crate::search::{Edit, Finder};
use crate::{hints, links, theme};

/// The shortest time between frames, and the longest that output is read before the user's turn.
const FRAME: Duration = Duration::from_millis(12);
/// How long the window system has to follow a request for a size.
const SETTLE: Duration = Duration::from_millis(500);
/// The time between two resizes of the screen while the window is dragged. A shell redraws its prompt
/// after each, and if the screen has changed again by then, it overwrites the wrong rows.
const DRAG_STEP: Duration = Duration::from_millis(60);

/// What the event loop is to do after a turn.
pub enum Next {
    /// Wait for an event, or until this time.
    Wait(Option<Instant>),
    Exit(ExitStatus),
}

/// What the events of one turn ask of the window. Of many titles, sizes or bells, one is enough.
#[derive(Default)]
struct Requests {
    retitled: bool,
    resized: bool,
    rang: bool,
    fills_display: bool,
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

    /// Passes on what the user or the window system did. The next turn sends and shows the result.
    pub fn handle(&mut self, event: WindowEvent) {
        self.tell_time();
        let (terminal, held) = (self.session.terminal_mut(), self.keyboard.modifiers());
        match event {
            // winit makes up presses for the keys that are down as the focus arrives.
            WindowEvent::KeyboardInput { event, is_synthetic, .. }
                if !(is_synthetic && event.state.is_pressed()) =>
            {
                if event.state.is_pressed() {
                    self.effects.note_key();
                }
                let locks = self.locks.as_mut().map(|locks| locks.after(&event, is_synthetic));
                self.strike(&Stroke::new(event, locks))
            }
            WindowEvent::ModifiersChanged(modifiers) => self.keyboard.held = modifiers.state(),
            WindowEvent::Ime(Ime::Commit(text)) => match &mut self.finder {
                Some(finder) => finder.edit(Edit::Type(text), terminal),
                None => Keyboard::type_text(&text, terminal),
            },
            WindowEvent::Ime(Ime::Preedit(text, _)) => self.look.preedit = text,
            WindowEvent::Ime(Ime::Disabled) => self.look.preedit.clear(),
            WindowEvent::CursorMoved { position, .. } => {
                self.mouse.move_to(Place::in_window(position.x, position.y), held, terminal)
            }
            WindowEvent::CursorLeft { .. } => self.mouse.leave_window(),
            WindowEvent::MouseInput { state, button, .. } => self.click(state, button),
            WindowEvent::MouseWheel { delta, .. } => self.mouse.turn_wheel(delta, held, terminal),
            WindowEvent::Focused(focused) => {
                self.look.focused = focused;
                terminal.send_focus(focused);
                self.describe_window();
            }
            WindowEvent::Resized(size) => {
                self.display.size = PixelSize::new(size.width, size.height)
            }
            WindowEvent::Moved(_) | WindowEvent::Occluded(_) => self.describe_window(),
            WindowEvent::ScaleFactorChanged { .. } => self.zoom(0),
            WindowEvent::RedrawRequested => self.display.is_exposed = true,
            _ => {}
        }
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

    /// Reads until there is no more output or it is the user's turn. The terminal stops after a
    /// bounded amount of work, so no output can keep that turn from coming.
    ///
    /// Output waits while the text scrolls smoothly, as on a VT520. Then this gives `None`.
    fn read_output(&mut self) -> Result<Option<Pumped>> {
        if self.effects.is_sliding(Instant::now()) {
            return Ok(None);
        }
        let (deadline, mut requests) = (Instant::now() + FRAME, Requests::default());
        loop {
            let pumped = self.session.pump_until_stop(Duration::ZERO)?;
            self.answer_events(&mut requests);
            let now = Instant::now();
            self.frames.follow(self.session.terminal_mut(), now);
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
        if requests.rang && !self.look.focused {
            self.display.ask_for_attention();
        }
        if requests.fills_display {
            self.settling = Some(Instant::now() + SETTLE);
        } else if requests.resized {
            self.fit_window();
        }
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

    fn strike(&mut self, stroke: &Stroke) {
        self.cursor_blink = Blink(Instant::now());
        let terminal = self.session.terminal_mut();
        let shortcut = match self.finder {
            Some(_) => self.keyboard.strike_bar(stroke, terminal),
            None => self.keyboard.strike(stroke, terminal),
        };
        match shortcut {
            Some(Shortcut::Copy) => self.copy(Clipboard::Standard),
            Some(Shortcut::Paste(which)) => self.paste(which),
            Some(Shortcut::Scroll(scroll)) => terminal.scroll(scroll),
            Some(Shortcut::Zoom(step)) => self.zoom(step),
            Some(Shortcut::Extend(motion)) => {
                terminal.move_selection(motion);
                self.copy(Clipboard::Primary);
            }
            Some(Shortcut::OpenSearch) => {
                self.finder.get_or_insert_with(|| Finder::open(terminal));
            }
            Some(Shortcut::EditSearch(edit)) => {
                if let Some(finder) = &mut self.finder {
                    finder.edit(edit, terminal);
                }
            }
            Some(Shortcut::CloseSearch) => {
                if let Some(finder) = self.finder.take() {
                    finder.close(terminal);
                    self.copy(Clipboard::Primary);
                }
            }
            None => {}
        }
    }

    fn click(&mut self, state: ElementState, button: MouseButton) {
        self.keyboard.note_click();
        let (terminal, held) = (self.session.terminal_mut(), self.keyboard.modifiers());
        let wish = match state {
            ElementState::Pressed => self.mouse.press(button, held, Instant::now(), terminal),
            ElementState::Released => self.mouse.release(button, held, terminal),
        };
        match wish {
            Some(Wish::Copy(text)) => self.clipboards.set(Clipboard::Primary, text),
            Some(Wish::Paste) => self.paste(Clipboard::Primary),
            Some(Wish::Open(address)) => links::open(&address),
            None => {}
        }
    }

    fn copy(&mut self, which: Clipboard) {
        if let Some(text) = self.session.terminal().selected_text() {
            self.clipboards.set(which, text);
        }
    }

    fn paste(&mut self, which: Clipboard) {
        let (terminal, text) = (self.session.terminal_mut(), self.clipboards.get(which));
        if let Some(finder) = &mut self.finder {
            finder.edit(Edit::Type(text), terminal);
        } else if terminal.paste(&text) {
            terminal.scroll(Scroll::Bottom);
        }
    }

    fn zoom(&mut self, step: i8) {
        let size = self.font_size.saturating_add_signed(step);
        if FONT_SIZES.contains(&size.into()) {
            self.font_size = size;
            let pixels = f32::from(size) * self.display.scale();
            self.renderer.set_font_size(pixels);
            self.effects.bar_painter.set_font_size(pixels);
            self.describe_window();
            self.fit_window();
        }
    }

    /// Asks for a window of the screen's size.
    fn fit_window(&mut self) {
        self.display.request_size(CellSize::of(&self.renderer).window_for(self.session.terminal()));
        self.settling = Some(Instant::now() + SETTLE);
    }

    /// Gives the screen the window's size, once that has settled. So the window has the last word.
    fn follow_window(&mut self) {
        if self.settling.take_if(|until| Instant::now() >= *until).is_some() {
            self.display.measure();
        }
        self.redrawing.take_if(|until| Instant::now() >= *until);
        let terminal = self.session.terminal_mut();
        if self.settling.or(self.redrawing).is_none()
            && CellSize::of(&self.renderer).screen_in(self.display.size, terminal)
                != terminal.size()
        {
            fit_screen(terminal, &self.display, &self.renderer);
            if let Some(finder) = &mut self.finder {
                finder.reveal(terminal);
            }
            self.redrawing = Some(Instant::now() + DRAG_STEP);
        }
    }

    fn describe_window(&mut self) {
        self.session.terminal_mut().set_window(self.display.describe(CellSize::of(&self.renderer)));
    }
}

fn fit_screen(terminal: &mut Terminal, display: &Display, renderer: &Renderer) {
    let size = CellSize::of(renderer).screen_in(display.size, terminal);
    terminal.set_window(display.describe(CellSize::of(renderer)));
    terminal.resize(size.cols, size.rows).expect("the layout keeps within the terminal's limits");
}
