//! The extensions of xterm and later terminals.

mod capabilities;
mod clicks;
mod clipboard;
mod cluster_runs;
mod clusters;
mod colors;
mod dec_profile;
mod editing;
mod kitty_osc;
mod leftovers;
mod modes;
mod notifications;
mod other_shells;
mod permissions;
mod prefixes;
#[path = "../input/script.rs"]
mod script;
mod shell;
mod titles;
mod unknown_strings;
mod watching;
mod widths;
mod window;
