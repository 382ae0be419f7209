//! A small terminal window, on the public API of `vt520` and its crates alone.
//!
//! `frontend` joins the parts. `vt520-winit` turns what the user does into calls on the terminal,
//! `vt520-render` turns the newest whole frame into pixels, and `display` is the window that shows
//! them. `search` and `links` show themselves through an `overlay`.

mod app;
mod bar;
mod clipboard;
mod display;
mod effects;
mod frontend;
mod hints;
mod layout;
mod links;
mod options;
mod overlay;
mod search;
mod shortcuts;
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
