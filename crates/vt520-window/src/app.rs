//! winit's event loop, and how the program ends.

use std::os::unix::process::ExitStatusExt;
use std::process::{ExitCode, ExitStatus};

use vt520::Terminal;
use vt520_pty::Command;
use vt520_render::Font;
use winit::application::ApplicationHandler;
use winit::event::{DeviceEvent, DeviceId, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow};
use winit::window::WindowId;

use crate::Result;
use crate::display::{self, Display};
use crate::frontend::{Frontend, Next};
use crate::options::Options;

/// Runs a window until its child ends or the user closes it.
pub fn run(options: &Options) -> Result<ExitCode> {
    let terminal = Terminal::new(options.config())?;
    let event_loop = display::connect()?;
    let font = options.font.as_deref().map_or_else(|| Ok(Font::system()), Font::named)?;
    let proxy = event_loop.create_proxy();
    // The event only wakes the loop. Pumping for each one would let a flood starve the keyboard.
    let command = options.command().on_output(move || _ = proxy.send_event(()));
    let parts = Some((terminal, command, font));
    let mut app = App { options, parts, frontend: None, outcome: Ok(ExitCode::SUCCESS) };
    event_loop.run_app(&mut app)?;
    app.outcome
}

struct App<'a> {
    options: &'a Options,
    /// What waits until winit lets us open a window.
    parts: Option<(Terminal, Command, Font)>,
    frontend: Option<Frontend>,
    outcome: Result<ExitCode>,
}

impl App<'_> {
    fn end(&mut self, event_loop: &ActiveEventLoop, outcome: Result<ExitCode>) {
        if let Some(frontend) = self.frontend.take() {
            frontend.hang_up();
        }
        self.outcome = outcome;
        event_loop.exit();
    }
}

impl ApplicationHandler for App<'_> {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        let Some((terminal, command, font)) = self.parts.take() else { return };
        let start = |display| Frontend::start(terminal, command, font, display, self.options);
        match Display::open(event_loop).and_then(start) {
            Ok(frontend) => self.frontend = Some(frontend),
            Err(error) => self.end(event_loop, Err(error)),
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(frontend) = &mut self.frontend else { return };
        match event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed => {
                self.end(event_loop, Ok(ExitCode::SUCCESS))
            }
            _ => frontend.handle(&event),
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        if let Some(frontend) = &mut self.frontend {
            frontend.input.device_event(&event);
        }
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        let Some(frontend) = &mut self.frontend else { return };
        match frontend.turn() {
            Ok(Next::Wait(until)) => {
                event_loop.set_control_flow(until.map_or(ControlFlow::Wait, ControlFlow::WaitUntil))
            }
            Ok(Next::Exit(status)) => self.end(event_loop, Ok(exit_code(status))),
            Err(error) => self.end(event_loop, Err(error)),
        }
    }
}

/// The child's exit code, or 128 and its signal, as in a shell.
fn exit_code(status: ExitStatus) -> ExitCode {
    let code = status.code().or(status.signal().map(|signal| 128 + signal));
    code.map_or(ExitCode::FAILURE, |code| ExitCode::from(code as u8))
}
