//! The terminal's state: [`Emulator`], and the parts that it holds.
//!
//! Each part keeps its own rules, and `Emulator` answers questions about the whole. What the
//! host's controls do to the state is on the floors above, in `report`, `control` and `input`.

mod budget;
mod charsets;
mod clock;
mod colors;
mod cursor;
mod display;
mod emulator;
mod graphics;
mod keyboard;
mod macros;
mod output;
mod pointer;
mod printer;
mod programmed_keys;
mod prompt;
mod saving;
mod sgr_stack;
mod status_line;
mod tabs;
mod titles;
mod window;
mod wire;

pub(crate) use budget::Budget;
pub(crate) use colors::NORMAL_TEXT;
pub(crate) use cursor::{Cursor, SavedCursor};
pub(crate) use emulator::Emulator;
pub(crate) use keyboard::{Accents, GREEK, HEBREW, RUSSIAN};
pub(crate) use pointer::{Coordinates, Filter, Locator, Pointer};
pub(crate) use programmed_keys::{
    CODES, Chord, Codes, Direction, Function, ProgrammedKeys, Stroke,
};
pub(crate) use prompt::{Prompt, Redraws, Session, Shell};
pub(crate) use status_line::{MainDisplay, NO_STATUS_LINE};
pub(crate) use tabs::Tabs;
pub(crate) use titles::{TitleKind, TitleMode};
pub(crate) use wire::{Introducer, Wire};
