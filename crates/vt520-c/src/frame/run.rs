//! A run's attributes, colours and link, as C reads them.

use vt520::{Run, Underline};

use super::span::vt520_span;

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

const VT520_UNDERLINE_NONE: u32 = 0;
const VT520_UNDERLINE_SINGLE: u32 = 1;
const VT520_UNDERLINE_DOUBLE: u32 = 2;
const VT520_UNDERLINE_CURLY: u32 = 3;
const VT520_UNDERLINE_DOTTED: u32 = 4;
const VT520_UNDERLINE_DASHED: u32 = 5;

#[inline]
fn underline(shape: Underline) -> u32 {
    match shape {
        Underline::Double => VT520_UNDERLINE_DOUBLE,
        Underline::Curly => VT520_UNDERLINE_CURLY,
        Underline::Dotted => VT520_UNDERLINE_DOTTED,
        Underline::Dashed => VT520_UNDERLINE_DASHED,
        _ => VT520_UNDERLINE_SINGLE,
    }
}

#[repr(C)]
pub struct vt520_run {
    pub col: u32,
    cols: u32,
    attributes: u32,
    underline: u32,
    foreground: u32,
    background: u32,
    underline_color: u32,
    reserved: u32,
    link: vt520_span,
}

impl vt520_run {
    #[inline]
    pub fn new(run: Run<'_>) -> Self {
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
            underline: style.underline().map_or(VT520_UNDERLINE_NONE, underline),
            foreground: colors.foreground.to_hex(),
            background: colors.background.to_hex(),
            underline_color: colors.underline.to_hex(),
            reserved: 0,
            link: run.link().map_or(vt520_span::NONE, |link| vt520_span::of(link.uri())),
        }
    }
}
