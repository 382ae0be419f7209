//! The `vt520` command, run as a user runs it.

mod asciicast;
mod asciicast_v1;
mod compression;
mod failures;
mod frames;
mod hints;
mod limits;
mod options;
mod pixels;
mod record;
mod recordings;
mod run;
mod saved;
mod script;
mod signals;
mod snapshots;
mod styles;
mod support;
mod ttyrec;
mod typescript;
