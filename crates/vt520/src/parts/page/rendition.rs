//! The pen: SGR, links, and xterm's stack of renditions.

use super::Page;
use crate::limits;
use crate::parts::setup::Setup;
use crate::style::{Attributes, Color, Rgb, Style, Underline};
use crate::syntax::Sequence;
use crate::text::{fields, split};

/// `style`, changed by the renditions in `s` from `index` on. Without `extended` it knows only
/// those of a VT525.
pub(super) fn apply(mut style: Style, s: &Sequence, mut index: usize, extended: bool) -> Style {
    let values = s.all();
    while let Some((&code, rest)) = values.get(index..).and_then(<[u16]>::split_first) {
        let arguments = match s.sub_parameters(index) {
            0 if is_color(code) => split_color(rest).0,
            count => &rest[..count],
        };
        index += 1 + arguments.len();
        match (code, arguments) {
            _ if !extended && !is_dec(code, arguments) => {}
            _ if is_color(code) => apply_color(&mut style, code, arguments),
            (4, &[shape @ 0..=5, ..]) => style.set_underline(Underline::from_number(shape.into())),
            (_, []) => apply_attribute(&mut style, code),
            _ => {}
        }
    }
    style
}

/// What [`apply`] comes to if it knows all the codes and there are no colons, which is nearly
/// always.
#[inline(always)]
fn apply_list(style: &mut Style, mut values: &[u16]) {
    while let Some(&code) = values.split_off_first() {
        if is_color(code) {
            let arguments;
            (arguments, values) = split_color(values);
            apply_color(style, code, arguments);
        } else {
            apply_attribute(style, code);
        }
    }
}

fn is_dec(code: u16, arguments: &[u16]) -> bool {
    arguments.is_empty()
        && matches!(code, 0 | 1 | 4 | 5 | 7 | 8 | 22 | 24 | 25 | 27 | 28 | 30..=37 | 39..=47 | 49)
}

#[inline(never)]
fn are_dec(codes: &[u16]) -> bool {
    codes.iter().all(|&code| is_dec(code, &[]))
}

#[inline(always)]
fn is_color(code: u16) -> bool {
    matches!(code, 38 | 48 | 58)
}

/// The parameters that belong to a colour written with semicolons, and those after them.
#[inline(always)]
fn split_color(values: &[u16]) -> (&[u16], &[u16]) {
    match values {
        [5, _, ..] => values.split_at(2),
        [2, _, _, _, ..] => values.split_at(4),
        [] | [2 | 5, ..] => (values, &[]),
        _ => values.split_at(1),
    }
}

/// SGR 38, 48 or 58. With colons a colour space may come before the red.
#[inline(always)]
fn apply_color(style: &mut Style, code: u16, arguments: &[u16]) {
    match *arguments {
        [5, index @ 0..=0xff, ..] => set_color(style, code, Color::Indexed(index as u8)),
        [2, r, g, b] | [2, _, r, g, b, ..] if r | g | b <= 0xff => {
            set_color(style, code, Color::Rgb(Rgb::new(r as u8, g as u8, b as u8)));
        }
        _ => {}
    }
}

#[inline(always)]
fn set_color(style: &mut Style, code: u16, color: Color) {
    match code {
        38 => style.set_foreground(color),
        48 => style.set_background(color),
        _ => style.set_underline_color(color),
    }
}

#[inline(always)]
fn apply_attribute(style: &mut Style, code: u16) {
    let indexed = |first: u16| Color::Indexed((code - first) as u8);
    match code {
        0 => *style = style.without_rendition(),
        1 => style.switch(Attributes::BOLD, true),
        2 => style.switch(Attributes::FAINT, true),
        3 => style.switch(Attributes::ITALIC, true),
        4 => style.set_underline(Some(Underline::Single)),
        5 | 6 => style.switch(Attributes::BLINK, true),
        7 => style.switch(Attributes::REVERSE, true),
        8 => style.switch(Attributes::INVISIBLE, true),
        9 => style.switch(Attributes::STRIKETHROUGH, true),
        21 => style.set_underline(Some(Underline::Double)),
        22 => style.switch(Attributes::BOLD | Attributes::FAINT, false),
        23 => style.switch(Attributes::ITALIC, false),
        24 => style.set_underline(None),
        25 => style.switch(Attributes::BLINK, false),
        27 => style.switch(Attributes::REVERSE, false),
        28 => style.switch(Attributes::INVISIBLE, false),
        29 => style.switch(Attributes::STRIKETHROUGH, false),
        30..=37 => style.set_foreground(indexed(30)),
        39 => style.set_foreground(Color::Default),
        40..=47 => style.set_background(indexed(40)),
        49 => style.set_background(Color::Default),
        53 | 55 => style.switch(Attributes::OVERLINE, code == 53),
        59 => style.set_underline_color(Color::Default),
        90..=97 => style.set_foreground(indexed(90 - 8)),
        100..=107 => style.set_background(indexed(100 - 8)),
        _ => {}
    }
}

impl Page {
    /// SGR.
    #[inline(always)]
    pub fn select_rendition(&mut self, s: &Sequence, setup: &Setup) {
        if s.colons == 0 && (setup.is_xterm() || are_dec(s.all())) {
            apply_list(&mut self.cursor.pen, s.all());
        } else {
            self.cursor.pen = apply(self.cursor.pen, s, 0, setup.is_xterm());
        }
    }

    /// OSC 8: starts a link, or with an empty address ends it. One that is too long ends it too,
    /// so that its text does not get the link before it.
    pub fn set_link(&mut self, data: &[u8], setup: &Setup) {
        let (parameters, uri) = split(data, b';');
        let id =
            fields(parameters, b':').find_map(|field| field.strip_prefix(b"id=")).unwrap_or(b"");
        let mut link = 0;
        if !uri.is_empty() && id.len() + uri.len() <= limits::LINK_BYTES {
            link = self.links.number(&setup.decode(id), &setup.decode(uri));
        }
        self.cursor.pen = self.cursor.pen.with_link(link);
    }

    /// XTPUSHSGR. On a full stack it does nothing.
    pub fn push_rendition(&mut self, parts: &[u16]) {
        let bit = |&part: &u16| if part == 0 { u64::MAX } else { 1 << part.min(63) };
        let parts = parts.iter().map(bit).fold(0, |all, bit| all | bit);
        if !self.sgr_stack.0.is_full() {
            self.sgr_stack.0.push((self.cursor.pen, parts));
        }
    }

    /// XTPOPSGR.
    pub fn pop_rendition(&mut self) {
        let Some((saved, parts)) = self.sgr_stack.0.pop() else { return };
        let (pen, has) = (&mut self.cursor.pen, |part: u16| parts >> part & 1 != 0);
        for (_, attribute) in Attributes::SGR_CODES.into_iter().filter(|&(code, _)| has(code)) {
            pen.switch(attribute, saved.has(attribute));
        }
        if has(4) || has(21) {
            pen.set_underline(saved.underline());
            pen.set_underline_color(saved.underline_color());
        }
        if has(30) || has(10) {
            pen.set_foreground(saved.foreground());
        }
        if has(31) || has(11) {
            pen.set_background(saved.background());
        }
    }
}
