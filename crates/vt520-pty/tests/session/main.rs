//! Real children on real pseudo-terminals.

mod adopting;
mod background;
mod commands;
mod ending;
#[cfg(target_os = "linux")]
mod idle;
mod inheritance;
mod pictures;
mod process;
mod pumping;
mod stops;
mod support;
