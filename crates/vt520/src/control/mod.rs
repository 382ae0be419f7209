//! What each control function does, a file for each subject.

mod charsets;
mod clipboard;
mod cluster;
mod colors;
mod cursor;
mod edit;
mod erase;
mod kitty_pictures;
mod line_size;
mod macros;
mod margins;
mod modes;
mod pages;
mod print;
mod printer;
mod prompt;
mod rectangle;
mod rendition;
mod repeat;
mod reset;
mod restore;
mod saved_cursor;
mod scroll;
mod set_up;
mod shell;
mod signals;
mod sixel;
mod size;
mod soft_font;
mod status_line;
mod tabs;
mod titles;
mod window;

pub(crate) use erase::{Erase, FROM_CURSOR};
pub(crate) use printer::{AUTOPRINT_OFF, AUTOPRINT_ON, CONTROLLER_ON, PRINT_LINE, PRINT_PAGE};
