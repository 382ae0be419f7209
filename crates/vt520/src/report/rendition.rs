//! A style, written as the SGR that selects it.

use core::fmt::{self, Display};

use crate::style::{Attributes, Color, Rgb, Style, Underline};
use crate::text::Written;

/// Displays as the SGR that selects `style` from any other, without its CSI.
pub(crate) fn sgr(style: Style) -> impl Display {
    Written(move |f| {
        f.write_str("0")?;
        for (code, attribute) in Attributes::SGR_CODES {
            if style.has(attribute) {
                write!(f, ";{code}")?;
            }
            if code == 1 && style.underline() == Some(Underline::Single) {
                f.write_str(";4")?;
            }
        }
        match style.underline() {
            None | Some(Underline::Single) => {}
            Some(Underline::Double) => f.write_str(";21")?,
            Some(shape) => write!(f, ";4:{}", shape as u8)?,
        }
        write_color(f, 30, style.foreground())?;
        write_color(f, 40, style.background())?;
        write_color(f, 50, style.underline_color())?;
        f.write_str("m")
    })
}

fn write_color(f: &mut fmt::Formatter<'_>, base: u8, color: Color) -> fmt::Result {
    match color {
        Color::Default => Ok(()),
        Color::Indexed(index @ 0..8) if base != 50 => write!(f, ";{}", base + index),
        Color::Indexed(index @ 8..16) if base != 50 => write!(f, ";{}", base + 60 + index - 8),
        Color::Indexed(index) => write!(f, ";{}:5:{index}", base + 8),
        Color::Rgb(Rgb { r, g, b }) => write!(f, ";{}:2::{r}:{g}:{b}", base + 8),
    }
}
