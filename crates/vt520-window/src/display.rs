//! The window on the display.

use std::num::NonZeroU32;
use std::ops::Range;
use std::rc::Rc;

use softbuffer::{Context, Rect, Surface};
use vt520::{PixelSize, WindowRequest, WindowState};
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::error::EventLoopError;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::window::{Fullscreen, UserAttentionType, Window, WindowLevel};

use crate::Result;
use crate::layout::CellSize;

const NAME: &str = "vt520";

/// Connects to the display, or says in plain words why that failed.
pub fn connect() -> Result<EventLoop<()>> {
    #[cfg(not(target_os = "macos"))]
    check_x11()?;
    EventLoop::new().map_err(|error| match error {
        // winit puts its own source file and line before the reason.
        EventLoopError::Os(error) => {
            let (text, name) = (error.to_string(), std::env::var("DISPLAY").unwrap_or_default());
            let reason = text.split_once(": ").map_or(&*text, |(_, reason)| reason);
            format!("cannot open the display {name}: {}", reason.replace('\n', " ")).into()
        }
        _ => error.into(),
    })
}

#[cfg(not(target_os = "macos"))]
fn check_x11() -> Result<()> {
    if std::env::var_os("DISPLAY").is_none_or(|name| name.is_empty()) {
        return Err("no display: DISPLAY is not set".into());
    }
    // winit loads these two as it runs, and panics without them.
    xkbcommon_dl::xkbcommon_option().ok_or("cannot load the library libxkbcommon")?;
    xkbcommon_dl::x11::xkbcommon_x11_option().ok_or("cannot load the library libxkbcommon-x11")?;
    Ok(())
}

pub struct Display {
    pub window: Rc<Window>,
    surface: Surface<Rc<Window>, Rc<Window>>,
    /// The size that the window system last reported.
    pub size: PixelSize,
    /// The window lost its picture, so the next frame must show all of it.
    pub is_exposed: bool,
}

impl Display {
    /// Opens a window, which stays hidden until [`Self::show`].
    pub fn open(event_loop: &ActiveEventLoop) -> Result<Self> {
        let attributes = Window::default_attributes().with_title(NAME).with_visible(false);
        let window = Rc::new(event_loop.create_window(attributes)?);
        let surface = Surface::new(&Context::new(Rc::clone(&window))?, Rc::clone(&window))?;
        Ok(Self { window, surface, size: PixelSize::default(), is_exposed: true })
    }

    pub fn show(&self) {
        self.window.set_visible(true);
    }

    pub fn scale(&self) -> f32 {
        self.window.scale_factor() as f32
    }

    pub fn set_title(&self, title: &str) {
        self.window.set_title(if title.is_empty() { NAME } else { title });
    }

    pub fn ask_for_attention(&self) {
        self.window.request_user_attention(Some(UserAttentionType::Informational));
    }

    /// Asks for a size, but no more than the display's, and gives what it asked for.
    pub fn request_size(&self, wanted: PixelSize) -> PixelSize {
        let most = self.monitor().unwrap_or(wanted);
        let size = PhysicalSize::new(wanted.width.min(most.width), wanted.height.min(most.height));
        let _ = self.window.request_inner_size(size);
        PixelSize::new(size.width, size.height)
    }

    /// Finds out the window's size, which a window manager may have left as it was.
    pub fn measure(&mut self) {
        let size = self.window.inner_size();
        self.size = PixelSize::new(size.width, size.height);
    }

    pub fn describe(&self, cell: CellSize) -> WindowState {
        let mut state = WindowState::default();
        state.cell = PixelSize::new(cell.width as u32, cell.height as u32);
        state.display = self.monitor().unwrap_or(state.display);
        state.position = self.window.outer_position().unwrap_or_default().into();
        state.iconified = self.window.is_minimized() == Some(true);
        state.fullscreen = self.window.fullscreen().is_some();
        state
    }

    pub fn obey(&mut self, request: WindowRequest) {
        let window = &self.window;
        // winit has no call to raise or lower a window, but a visit to another level does it.
        let visit = |level| {
            [level, WindowLevel::Normal]
                .into_iter()
                .for_each(|level| window.set_window_level(level))
        };
        match request {
            WindowRequest::Iconify(on) => window.set_minimized(on),
            WindowRequest::Move(x, y) => window.set_outer_position(PhysicalPosition::new(x, y)),
            WindowRequest::Raise => visit(WindowLevel::AlwaysOnTop),
            WindowRequest::Lower => visit(WindowLevel::AlwaysOnBottom),
            WindowRequest::Refresh => self.is_exposed = true,
            WindowRequest::Maximize { horizontally, vertically, .. } => {
                window.set_maximized(horizontally && vertically)
            }
            WindowRequest::Fullscreen(on) => {
                window.set_fullscreen(on.then_some(Fullscreen::Borderless(None)))
            }
            _ => {}
        }
    }

    /// Shows the bands of a picture that changed.
    pub fn present(
        &mut self,
        picture: &[u32],
        size: PixelSize,
        mut bands: Vec<Range<usize>>,
    ) -> Result<()> {
        let (cols, lines) = (size.width as usize, size.height as usize);
        let nonzero = |length: usize| NonZeroU32::new(length as u32);
        let (Some(width), Some(height)) = (nonzero(cols), nonzero(lines)) else { return Ok(()) };
        if bands.is_empty() && !self.is_exposed {
            return Ok(());
        }
        self.surface.resize(width, height)?;
        let mut buffer = self.surface.buffer_mut()?;
        // Only a buffer of age 1 still holds the last frame.
        if std::mem::take(&mut self.is_exposed) || buffer.age() != 1 {
            bands = std::iter::once(0..lines).collect();
        }
        let mut rects = Vec::new();
        for band in bands {
            let pixels = band.start * cols..band.end * cols;
            buffer[pixels.clone()].copy_from_slice(&picture[pixels]);
            rects.extend(nonzero(band.len()).map(|height| Rect {
                x: 0,
                y: band.start as u32,
                width,
                height,
            }));
        }
        Ok(buffer.present_with_damage(&rects)?)
    }

    fn monitor(&self) -> Option<PixelSize> {
        let size = self.window.current_monitor()?.size();
        // winit makes up a monitor of one pixel if the server lists none.
        (size.width > 1).then_some(PixelSize::new(size.width, size.height))
    }
}
