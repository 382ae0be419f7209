//! Colours as X11 writes them, which is how OSC strings carry them.

use core::fmt::Display;

use crate::style::Rgb;
use crate::text::Written;

/// The colour names of the X Window System, as `name=rrggbb`, each line in order.
const NAMES: &str = include_str!("x11-names.txt");

/// Reads `rgb:r/g/b`, `#rgb` with one to four digits for each part, or a name, in any case.
pub(crate) fn parse(spec: &[u8]) -> Option<Rgb> {
    let spec = str::from_utf8(spec).ok().filter(|spec| spec.is_ascii() && spec.len() < 64)?;
    let spec = spec.to_ascii_lowercase();
    if let Some(digits) = spec.strip_prefix('#') {
        let width = Some(digits.len() / 3).filter(|width| width * 3 == digits.len())?;
        // These digits are the high bits, so `#f00` is not quite full red.
        let part = |index: usize| {
            let value = part(&digits[index * width..][..width])?;
            Some((value << (16 - 4 * width) >> 8) as u8)
        };
        Some(Rgb::new(part(0)?, part(1)?, part(2)?))
    } else if let Some(parts) = spec.strip_prefix("rgb:") {
        let mut parts = parts.split('/').map(|digits| {
            Some(((part(digits)? * 0xffff / ((1 << (4 * digits.len())) - 1)) >> 8) as u8)
        });
        let color = Rgb::new(parts.next()??, parts.next()??, parts.next()??);
        parts.next().is_none().then_some(color)
    } else {
        named(&spec)
    }
}

fn part(digits: &str) -> Option<u32> {
    let plain = digits.len() <= 4 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    u32::from_str_radix(digits, 16).ok().filter(|_| plain)
}

fn named(name: &str) -> Option<Rgb> {
    let name = name.replace(' ', "").replace("grey", "gray");
    let line = NAMES.lines().take_while(|line| line.split('=').next() <= Some(&name)).last()?;
    let digits = line.split(' ').find_map(|entry| entry.strip_prefix(&name)?.strip_prefix('='))?;
    u32::from_str_radix(digits, 16).ok().map(Rgb::from_hex)
}

/// Displays as `rgb:rrrr/gggg/bbbb`.
pub(crate) fn format(Rgb { r, g, b }: Rgb) -> impl Display {
    Written(move |f| write!(f, "rgb:{r:02x}{r:02x}/{g:02x}{g:02x}/{b:02x}{b:02x}"))
}
