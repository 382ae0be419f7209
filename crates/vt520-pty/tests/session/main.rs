//! Real children on real pseudo-terminals.

mod ending;
#[cfg(target_os = "linux")]
mod idle;
mod inheritance;
mod process;
mod pumping;
mod stops;
mod support;
