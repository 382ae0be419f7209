//! Draws a [`vt520::Frame`] as pixels, with no window and no GPU. It brings its own font, so it
//! works on a machine that has none.
//!
//! ```
//! use vt520::{Config, PixelSize, Terminal};
//! use vt520_render::{Font, Renderer};
//!
//! let mut terminal = Terminal::new(Config::new(80, 24))?;
//! terminal.feed(b"\x1b[48;2;0;0;255m hello");
//! let mut renderer = Renderer::new(Font::built_in());
//! renderer.set_cell(terminal.window().cell);
//! renderer.draw(&terminal.frame())?;
//! assert_eq!(renderer.size(), PixelSize::new(800, 384));
//! assert_eq!(renderer.pixels()[0], 0x0000ff);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Renderer::draw`] makes one picture. A window calls [`Renderer::update`] for each frame, which
//! paints only what has changed.

mod canvas;
mod error;
mod font;
mod letters;
mod lines;
mod metrics;
mod renderer;
mod row;
mod shapes;
#[cfg(test)]
mod tests;
mod tiles;

pub use error::Error;
pub use font::Font;
pub use renderer::Renderer;
pub use row::Look;

/// Runs the examples of the page on pictures.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/pictures.md")]
struct PictureGuide;
