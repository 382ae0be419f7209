//! A run's attributes, colours and link, as C reads them.

use std::collections::BTreeMap;
use std::ffi::c_char;
use std::ptr;

use vt520::{Color, Link, Run, Underline};

use crate::boundary::codes;

// The bits are in the order of the core's own, so the compiler copies them all at once.
const VT520_ATTRIBUTE_BOLD: u32 = 0x001;
const VT520_ATTRIBUTE_FAINT: u32 = 0x002;
const VT520_ATTRIBUTE_ITALIC: u32 = 0x004;
const VT520_ATTRIBUTE_BLINK: u32 = 0x008;
const VT520_ATTRIBUTE_REVERSE: u32 = 0x010;
const VT520_ATTRIBUTE_INVISIBLE: u32 = 0x020;
const VT520_ATTRIBUTE_STRIKETHROUGH: u32 = 0x040;
const VT520_ATTRIBUTE_OVERLINE: u32 = 0x080;
const VT520_ATTRIBUTE_PROTECTED: u32 = 0x100;
const VT520_ATTRIBUTE_SELECTED: u32 = 0x200;

const VT520_SGR_INDEXED: u32 = 0x1000000;
const VT520_SGR_RGB: u32 = 0x2000000;

codes!(UNDERLINES: Option<Underline>, "underline" {
    VT520_UNDERLINE_NONE = 0 => None,
    VT520_UNDERLINE_SINGLE = 1 => Some(Underline::Single),
    VT520_UNDERLINE_DOUBLE = 2 => Some(Underline::Double),
    VT520_UNDERLINE_CURLY = 3 => Some(Underline::Curly),
    VT520_UNDERLINE_DOTTED = 4 => Some(Underline::Dotted),
    VT520_UNDERLINE_DASHED = 5 => Some(Underline::Dashed),
});

#[repr(C)]
pub struct vt520_run {
    col: u32,
    cols: u32,
    attributes: u32,
    underline: u32,
    foreground: u32,
    background: u32,
    underline_color: u32,
    sgr_foreground: u32,
    sgr_background: u32,
    sgr_underline_color: u32,
    link: *const c_char,
}

impl vt520_run {
    #[inline]
    pub fn new(run: Run<'_>, links: &mut Links) -> Self {
        let (style, colors) = (run.style(), run.colors());
        let bit = |is_set: bool, bit: u32| if is_set { bit } else { 0 };
        Self {
            col: run.cols().start as u32,
            cols: run.cols().len() as u32,
            attributes: bit(style.is_bold(), VT520_ATTRIBUTE_BOLD)
                | bit(style.is_faint(), VT520_ATTRIBUTE_FAINT)
                | bit(style.is_italic(), VT520_ATTRIBUTE_ITALIC)
                | bit(style.is_blinking(), VT520_ATTRIBUTE_BLINK)
                | bit(style.is_reverse(), VT520_ATTRIBUTE_REVERSE)
                | bit(style.is_invisible(), VT520_ATTRIBUTE_INVISIBLE)
                | bit(style.is_strikethrough(), VT520_ATTRIBUTE_STRIKETHROUGH)
                | bit(style.is_overline(), VT520_ATTRIBUTE_OVERLINE)
                | bit(style.is_protected(), VT520_ATTRIBUTE_PROTECTED)
                | bit(run.is_selected(), VT520_ATTRIBUTE_SELECTED),
            underline: UNDERLINES.encode(style.underline()),
            foreground: colors.foreground.to_hex(),
            background: colors.background.to_hex(),
            underline_color: colors.underline.to_hex(),
            sgr_foreground: sgr_color(style.foreground()),
            sgr_background: sgr_color(style.background()),
            sgr_underline_color: sgr_color(style.underline_color()),
            link: run.link().map_or(ptr::null(), |link| links.address(link)),
        }
    }
}

#[inline]
fn sgr_color(color: Color) -> u32 {
    match color {
        Color::Indexed(index) => VT520_SGR_INDEXED | u32::from(index),
        Color::Rgb(rgb) => VT520_SGR_RGB | rgb.to_hex(),
        _ => 0,
    }
}

/// The addresses of a frame's links, as C strings. The cells of a link share one [`Link`], so its
/// place in memory is the key, and each address is copied once however many runs have it.
#[derive(Default)]
pub struct Links(BTreeMap<*const Link, Vec<u8>>);

impl Links {
    #[inline(never)]
    fn address(&mut self, link: &Link) -> *const c_char {
        let copy = || [link.uri().as_bytes(), b"\0"].concat();
        self.0.entry(link).or_insert_with(copy).as_ptr().cast()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}
