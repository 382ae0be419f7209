//! What the window adds to the renderer's picture: a smooth scroll, the overlay, the keyboard's
//! lights and the screen saver.

use std::iter;
use std::ops::Range;
use std::time::Instant;

use vt520::{Mode, PixelSize, Terminal};
use vt520_render::Renderer;

use crate::bar::BarPainter;
use crate::layout::{BORDER, CellSize};
use crate::overlay::Overlay;
use crate::slide::Slide;

const LIGHTS: usize = 4;
const LIT: u32 = 0x33dd33;
const UNLIT: u32 = 0x555555;

/// What a picture had besides the text.
#[derive(Default, PartialEq, Eq)]
struct Added {
    overlay: Overlay,
    leds: u8,
    is_blank: bool,
    is_sliding: bool,
}

pub struct Effects {
    pub bar_painter: BarPainter,
    slide: Option<Slide>,
    /// The user has pressed a key during a slide, so scrolls jump until the output has caught up.
    /// Otherwise a flood would go on for minutes after Control-C.
    is_hurried: bool,
    last: Added,
    pixels: Vec<u32>,
}

impl Effects {
    pub fn new(bar_painter: BarPainter) -> Self {
        let (slide, is_hurried, last, pixels) = Default::default();
        Self { bar_painter, slide, is_hurried, last, pixels }
    }

    /// Starts a slide if the terminal has just scrolled smoothly. The renderer must still have the
    /// picture from before that.
    pub fn follow(&mut self, terminal: &mut Terminal, renderer: &Renderer, now: Instant) {
        let Some(scroll) = terminal.take_smooth_scroll() else { return };
        // A viewport that is scrolled back does not move, and half a frame is not shown at all.
        let is_seen = terminal.viewport().offset() == 0 && !terminal.mode(Mode::SynchronizedOutput);
        if is_seen && !self.is_hurried {
            let (pixels, size) = (renderer.pixels(), renderer.size());
            self.slide = Slide::start(&scroll, pixels, size, CellSize::of(renderer), now);
        }
    }

    /// Whether a slide is under way. No output may be read until it is over.
    pub fn is_sliding(&self, now: Instant) -> bool {
        self.slide.as_ref().is_some_and(|slide| !slide.is_over(now))
    }

    pub fn note_key(&mut self) {
        self.is_hurried |= self.slide.is_some();
    }

    /// All output has been read.
    pub fn note_idle(&mut self) {
        (self.slide, self.is_hurried) = (None, false);
    }

    /// The picture to show, and the bands of it that have changed. The renderer has changed `bands`.
    pub fn apply<'a>(
        &'a mut self,
        renderer: &'a Renderer,
        mut bands: Vec<Range<usize>>,
        overlay: Overlay,
        terminal: &Terminal,
        now: Instant,
    ) -> (&'a [u32], Vec<Range<usize>>) {
        let size = renderer.size();
        let added = Added {
            overlay,
            leds: terminal.leds(),
            is_blank: terminal.saver().is_some(),
            is_sliding: self.is_sliding(now),
        };
        if added != self.last || added.is_sliding {
            bands = iter::once(0..size.height as usize).collect();
        }
        self.last = added;
        let added = &self.last;
        if *added == Added::default() {
            return (renderer.pixels(), bands);
        }
        self.pixels.clear();
        self.pixels.extend_from_slice(renderer.pixels());
        if let Some(slide) = &self.slide {
            slide.draw(&mut self.pixels, size, now);
        }
        added.overlay.draw(&mut self.pixels, size, CellSize::of(renderer), &mut self.bar_painter);
        if added.is_blank {
            self.pixels.fill(0);
        }
        if added.leds != 0 {
            draw_lights(&mut self.pixels, size, CellSize::of(renderer).width, added.leds);
        }
        (&self.pixels, bands)
    }
}

/// Draws the lights as bars in the bottom border, at its left. They are `unit` pixels apart.
fn draw_lights(pixels: &mut [u32], size: PixelSize, unit: usize, leds: u8) {
    let (width, height) = (size.width as usize, size.height as usize);
    for light in 0..LIGHTS {
        let left = BORDER + 3 * light * unit;
        let xs = left.min(width)..(left + 2 * unit).min(width);
        let color = if leds >> light & 1 != 0 { LIT } else { UNLIT };
        for y in height.saturating_sub(BORDER - 1)..height {
            pixels[y * width..][xs.clone()].fill(color);
        }
    }
}
