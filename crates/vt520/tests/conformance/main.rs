//! The VT520's control functions and modes, each as a short script of input and expected result.
//!
//! Expected values come from DEC STD 070, the VT510 manual, recorded tests of real terminals, or
//! xterm. A test inside `rows!` is named for its row of `docs/conformance.md`, and `manual` holds
//! that page and these tests to each other.

/// Defines the tests of rows of the manual, and lists them as `ROWS` with the status they prove.
macro_rules! rows {
    ($($(#[$note:meta])* $status:ident $name:ident $body:block)+) => {
        pub const ROWS: &[(&str, &str)] = &[$((stringify!($name), stringify!($status))),+];
        $($(#[$note])* #[test] fn $name() $body)+
    };
}

mod charsets;
mod colors;
mod cursor;
mod editing;
mod hardware;
mod keyboards;
mod keys;
mod levels;
mod macros;
mod manual;
mod modes;
mod pages;
mod pending_wrap;
mod printer;
mod profiles;
mod rectangles;
mod reports;
mod resets;
mod script;
mod settings;
mod signals;
mod soft_fonts;
mod state_reports;
mod status_line;
mod syntax;
mod time;
mod vt52;

const TESTED_ROWS: &[&[(&str, &str)]] = &[
    charsets::ROWS,
    colors::ROWS,
    cursor::ROWS,
    editing::ROWS,
    keyboards::ROWS,
    keys::ROWS,
    macros::ROWS,
    modes::ROWS,
    pages::ROWS,
    printer::ROWS,
    rectangles::ROWS,
    reports::ROWS,
    resets::ROWS,
    settings::ROWS,
    signals::ROWS,
    soft_fonts::ROWS,
    state_reports::ROWS,
    status_line::ROWS,
    syntax::ROWS,
    time::ROWS,
    vt52::ROWS,
];
