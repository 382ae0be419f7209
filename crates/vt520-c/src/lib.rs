//! The C library of vt520. `include/vt520.h` documents it, and `install` installs it.
//!
//! This crate only translates: it checks what C passes, calls the core, and lays the result out for
//! C. Every type, constant and function has the name that it has in the header, and
//! `tests/header.rs` holds the two equal.
//!
//! # Safety
//!
//! Every function relies on the rules at the top of the header: a pointer is null, or points to
//! what its type and length say, and no other thread changes that during the call. A pointer to one
//! value arrives as an `Option` of a reference, which has the same ABI. Only a function that takes
//! an array, a C string or a structure that can grow is `unsafe`.
//!
//! `no_mangle` is unsafe because two symbols could have one name. All of ours start with `vt520_`.

#![allow(non_camel_case_types, reason = "the types have the names that they have in C")]

mod boundary;
mod config;
mod event;
mod export;
mod frame;
mod host;
mod input;
mod key;
mod mode;
mod palette;
mod picture;
mod point;
mod preferences;
mod search;
mod selection;
mod snapshot;
mod state;
mod terminal;
mod time;
mod window;

// The header lets any thread use a handle, and several read one at the same time.
const _: () = {
    const fn is_shareable<T: Send + Sync>() {}
    is_shareable::<(vt520::Terminal, vt520::Frame, vt520::Search, vt520::Restorer)>();
};
