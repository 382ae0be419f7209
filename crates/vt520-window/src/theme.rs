//! The window's colours.

use vt520::{ColorSlot, Colors, Palette, Rgb};

const BLACK: u32 = 0x000000;
const WHITE: u32 = 0xffffff;
const SLATE: u32 = 0x343a46;
const YELLOW: u32 = 0xffd000;
/// Programs such as mc fill the screen with blue and their warnings with red, and write on both in
/// light colours. So these two are dark.
const BLUE: u32 = 0x1c3c9c;
const RED: u32 = 0xb82828;

/// The sixteen basic colours.
const COLORS: [u32; 16] = [
    BLACK, RED, 0x62b86a, 0xd2ae54, BLUE, 0xb872d0, 0x3aa8b3, 0xe5e5e5, 0x80858d, 0xff7b7b,
    0x86e08e, 0xf5d77a, 0x82aaff, 0xdc9cf2, 0x78dce6, WHITE,
];

/// The dark colours, each with the lighter shade in which it is written on black. No one blue can
/// be read both behind grey text and on black, where `ls` uses it for directories.
const ON_BLACK: [(u32, u32); 2] = [(BLUE, 0x4f7fe0), (RED, 0xdc5a5a)];

pub fn palette() -> Palette {
    let mut palette = Palette::default();
    for (index, hex) in (0..).zip(COLORS) {
        palette.set(ColorSlot::Indexed(index), Rgb::from_hex(hex));
    }
    palette
}

/// The colours of the bar, which is red when it warns.
pub fn bar(is_warning: bool) -> Palette {
    let mut palette = Palette::default();
    palette.set(ColorSlot::Foreground, Rgb::from_hex(WHITE));
    palette.set(ColorSlot::Background, Rgb::from_hex(if is_warning { RED } else { SLATE }));
    palette
}

/// A pixel of a match: five parts of its own colour to three of yellow.
pub fn tinted(pixel: u32) -> u32 {
    let mix = |mask: u32| (((pixel & mask) * 5 + (YELLOW & mask) * 3) / 8) & mask;
    mix(0xff00ff) | mix(0x00ff00)
}

/// The colours to write in. Any but the theme's own dark ones on black stay as they are.
pub fn readable(mut colors: Colors) -> Colors {
    if colors.background == Rgb::from_hex(BLACK) {
        colors.foreground = on_black(colors.foreground);
        colors.underline = on_black(colors.underline);
    }
    colors
}

fn on_black(color: Rgb) -> Rgb {
    let shades = ON_BLACK.into_iter().find(|&(dark, _)| Rgb::from_hex(dark) == color);
    shades.map_or(color, |(_, light)| Rgb::from_hex(light))
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Terminal};

    use super::*;

    /// The least contrast that WCAG 2 accepts for text.
    const READABLE: f64 = 4.5;

    /// WCAG 2's contrast ratio, from 1 to 21, of text in this rendition.
    fn contrast(palette: Palette, rendition: &str) -> f64 {
        let mut terminal = Terminal::new(Config::new(1, 1).palette(palette)).unwrap();
        terminal.feed(format!("\x1b[{rendition}mx").as_bytes());
        let row = terminal.viewport().row(0).unwrap();
        let colors = readable(row.runs().next().unwrap().colors());
        let [text, behind] =
            [colors.foreground, colors.background].map(|one| luminance(one) + 0.05);
        text.max(behind) / text.min(behind)
    }

    fn luminance(color: Rgb) -> f64 {
        let linear = |channel: u8| match f64::from(channel) / 255.0 {
            low @ ..=0.04045 => low / 12.92,
            high => ((high + 0.055) / 1.055).powf(2.4),
        };
        0.2126 * linear(color.r) + 0.7152 * linear(color.g) + 0.0722 * linear(color.b)
    }

    /// The core's own palette is xterm's.
    fn in_xterm(rendition: &str) -> f64 {
        contrast(Palette::default(), rendition)
    }

    #[test]
    fn mcs_panels_have_the_contrast_that_they_have_in_xterm() {
        assert_eq!(format!("{:.1}", in_xterm("37;44")), "7.5");
        assert!(contrast(palette(), "37;44") >= in_xterm("37;44"));
    }

    #[test]
    fn the_rest_of_mc_can_be_read() {
        // Directories, marked files, programs, the selection, dialogs, their keys, and errors.
        for rendition in ["97;44", "93;44", "92;44", "30;46", "30;47", "34;47", "97;41"] {
            assert!(contrast(palette(), rendition) >= READABLE, "{rendition}");
        }
        // The menus are weak in xterm too.
        for rendition in ["97;46", "93;46"] {
            assert!(contrast(palette(), rendition) >= in_xterm(rendition), "{rendition}");
        }
    }

    #[test]
    fn every_colour_can_be_read_on_the_background() {
        for rendition in (31..=37).chain(90..=97) {
            assert!(contrast(palette(), &rendition.to_string()) >= READABLE, "{rendition}");
        }
    }
}
