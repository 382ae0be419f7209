//! What the module exports.

#![allow(unsafe_code)]

use alloc::boxed::Box;

use crate::give::Give;
use crate::{
    Answer, Handle, events, feeding, frames, input, options, pictures, reading, search, selection,
    state,
};

/// Gives the address of a new terminal, which JavaScript then owns.
fn hand_over(term: Answer<vt520::Terminal>) {
    let handle = |term| Handle { term, frames: Default::default(), requests: Default::default() };
    term.map(|term| Box::into_raw(Box::new(handle(term))).expose_provenance()).give();
}

// SAFETY, for each `export_name` in this file: the prefix keeps the name apart from every other
// symbol of the module.
//
// A `Handle` comes as the address that `hand_over` gave. JavaScript passes it only until it has
// called `free`, and never enters the module twice at once, so the reference is valid and unique.

#[unsafe(export_name = "vt520_create")]
extern "C" fn create() {
    hand_over(options::create());
}

#[unsafe(export_name = "vt520_restore")]
extern "C" fn restore() {
    hand_over(options::restore());
}

#[unsafe(export_name = "vt520_free")]
extern "C" fn free(handle: Box<Handle>) {
    drop(handle);
}

/// Exports functions that take a `Handle`, or the part of it that is named in brackets.
macro_rules! export {
    ($([$($part:ident)?] $module:ident::{$($name:ident),+ $(,)?})+) => {
        $(export!(@group [$($part)?] $module $($name)+);)+
    };
    (@group $part:tt $module:ident $($name:ident)+) => {
        $(export!(@one $part $module $name);)+
    };
    (@one [$($part:ident)?] $module:ident $name:ident) => {
        #[unsafe(export_name = concat!("vt520_", stringify!($name)))]
        extern "C" fn $name(handle: &mut Handle) {
            $module::$name(&mut (*handle)$(.$part)?).give();
        }
    };
}

export! {
    [] events::{take_events, answer_clipboard}
    [] frames::{frame, keep_frame, kept_frame}
    [term] feeding::{
        feed, feed_until_stop, feed_local, send_reply, take_replies, watch, drop_sequence,
    }
    [term] input::{
        send_key, send_named_key, send_text, paste, send_mouse, send_focus, wants_mouse,
        click_at_prompt,
    }
    [term] options::{configure}
    [term] pictures::{picture_request, answer_picture, answer_picture_with_pixels}
    [term] reading::{
        lines, row, scroll_by, scroll_to, scroll_to_line, point_at, text_in, url_at, export_text,
        export_html, export_ansi, snapshot,
    }
    [term] search::{search, piece, ranges_in_piece}
    [term] selection::{
        select, extend_selection, move_selection, select_range, clear_selection, selected_range,
        selected_text,
    }
    [term] state::{
        resize, reset, clear_history, compact, size, page_size, cursor_position, title,
        working_directory, pointer_shape, mode, set_mode, setting, pass_time, time_to_next_change,
        saver, take_smooth_scroll, reset_modes,
    }
}
