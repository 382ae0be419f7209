//! The WebAssembly module of the npm package `vt520`.
//!
//! This crate has no Rust API. Its only caller is the JavaScript in `js/`, which checks the types
//! of the user's values and never passes a terminal that it has freed. A function here takes its
//! arguments from JavaScript one by one, and gives back one value or a refusal.

#![no_std]

extern crate alloc;

mod events;
mod exports;
mod feeding;
mod frames;
mod give;
mod input;
mod names;
mod options;
mod pictures;
mod reading;
mod rows;
#[cfg(target_arch = "wasm32")]
mod runtime;
mod search;
mod selection;
mod state;
mod take;

use alloc::string::{String, ToString};
use core::fmt::Display;

use vt520::Terminal;

/// What one `Terminal` of JavaScript owns.
struct Handle {
    term: Terminal,
    frames: frames::Frames,
    requests: events::Requests,
}

/// Why a value cannot be used. JavaScript throws it as a `RangeError`.
struct Refusal(String);

impl<E: Display> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

type Answer<T = ()> = Result<T, Refusal>;
