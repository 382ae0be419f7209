//! A small terminal window, on the public API of `vt520`, `vt520-pty` and `vt520-render` alone.
//!
//! `frontend` joins the parts. `input` turns what the user does into calls on the terminal,
//! `frames` keeps the newest whole frame, `vt520-render` turns that into pixels, and `display` is
//! the window that shows them. `search` and `links` show themselves through an `overlay`.

mod app;
mod bar;
mod blink;
mod clipboard;
mod compactor;
mod display;
mod effects;
mod frames;
mod frontend;
mod hints;
mod input;
mod layout;
mod links;
mod options;
mod overlay;
mod search;
mod slide;
mod theme;

use std::process::ExitCode;

use clap::Parser;

/// A failure, which the user gets as one line.
type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    app::run(&options::Options::parse()).unwrap_or_else(|error| {
        eprintln!("vt520-window: {error}");
        ExitCode::FAILURE
    })
}
