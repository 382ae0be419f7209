//! From the style that the host set to the colours on the screen.

use crate::emulator::Emulator;
use crate::style::Attributes;
use crate::{Color, ColorSlot, Mode, Rgb, Setting, Style};

/// The colours to draw with. The palette, reverse video, faint and invisible text, the VT525's
/// colour functions and the selection are all accounted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Colors {
    /// The text.
    pub foreground: Rgb,
    /// Behind the text.
    pub background: Rgb,
    /// The underline.
    pub underline: Rgb,
}

/// DECSTGLT's choices.
const MONOCHROME: u16 = 0;
const ALTERNATE: [u16; 2] = [1, 2];
const SGR_COLORS: u16 = 3;

/// The attributes that can change a colour.
const SPECIAL: Attributes = Attributes::BOLD
    .union(Attributes::FAINT)
    .union(Attributes::REVERSE)
    .union(Attributes::INVISIBLE);

/// DECATC's number for each combination of bold (1), reverse (2), underline (4) and blink (8).
const COMBINATIONS: [u16; 16] = [0, 1, 2, 5, 3, 6, 8, 11, 4, 7, 9, 12, 10, 13, 14, 15];

/// What all cells of a frame have in common.
#[derive(Clone, Copy)]
pub(crate) struct Painter<'a> {
    pub emulator: &'a Emulator,
    foreground: Rgb,
    background: Rgb,
    table: u16,
}

impl<'a> Painter<'a> {
    pub fn new(emulator: &'a Emulator) -> Self {
        let mut defaults =
            [ColorSlot::Foreground, ColorSlot::Background].map(|slot| emulator.color(slot));
        if emulator.is(Mode::ReverseVideo) {
            defaults.reverse();
        }
        let [foreground, background] = defaults;
        Self {
            emulator,
            foreground,
            background,
            table: emulator.settings.value(Setting::ColorTable),
        }
    }

    /// The attributes to draw. Under the alternate text colours, colour stands for four of them.
    #[inline]
    pub fn style(&self, stored: Style) -> Style {
        let mut style = stored.with_link(0);
        if ALTERNATE.contains(&self.table) {
            style.switch(Attributes::BOLD | Attributes::REVERSE, false);
            if !self.emulator.is(Mode::AlternateColorBlink) {
                style.switch(Attributes::BLINK, false);
            }
            if !self.emulator.is(Mode::AlternateColorUnderline) {
                style.set_underline(None);
            }
        }
        style
    }

    #[inline(always)]
    pub fn colors(&self, style: Style, selected: bool) -> Colors {
        // As whole words the colours stay in registers, whichever branch they come from.
        let hex = |color: Color, default: u32| match color {
            Color::Default => default,
            Color::Indexed(index) => self.emulator.palette.get(ColorSlot::Indexed(index)).to_hex(),
            Color::Rgb(rgb) => rgb.to_hex(),
        };
        let [text, behind, underline] =
            if selected || style.has(SPECIAL) || self.table != SGR_COLORS {
                self.special_colors(style, selected)
            } else {
                let text = hex(style.foreground(), self.foreground.to_hex());
                let behind = hex(style.background(), self.background.to_hex());
                [text, behind, hex(style.underline_color(), text)]
            };
        Colors {
            foreground: Rgb::from_hex(text),
            background: Rgb::from_hex(behind),
            underline: Rgb::from_hex(underline),
        }
    }

    /// The foreground, the background and the underline, each as `0xRRGGBB`.
    #[inline(never)]
    fn special_colors(&self, style: Style, selected: bool) -> [u32; 3] {
        let (mut foreground, mut background) = match self.table {
            MONOCHROME => self.own_colors(style.without_colors()),
            table if ALTERNATE.contains(&table) => self.alternate_colors(style),
            _ => self.own_colors(style),
        };
        if style.is_faint() {
            foreground = foreground.toward(background);
        }
        if selected {
            let chosen = |slot: ColorSlot| self.emulator.palette.chosen(slot);
            let behind = chosen(ColorSlot::SelectionBackground);
            let usual = if behind.is_some() { foreground } else { background };
            background = behind.unwrap_or(foreground);
            foreground = chosen(ColorSlot::SelectionForeground).unwrap_or(usual);
        }
        if style.is_invisible() {
            return [background.to_hex(); 3];
        }
        let underline = self.rgb(style.underline_color(), false, foreground);
        [foreground, background, underline].map(Rgb::to_hex)
    }

    /// On a VT525 bold text has the bright colour, and under DECBBSM so has its background.
    #[inline]
    fn own_colors(&self, style: Style) -> (Rgb, Rgb) {
        let behind = style.is_bold() && self.emulator.is(Mode::BoldBlinkBackground);
        let bright = behind || (style.is_bold() && !self.emulator.is_xterm());
        let foreground = self.rgb(style.foreground(), bright, self.foreground);
        let background = self.rgb(style.background(), behind, self.background);
        if style.is_reverse() { (background, foreground) } else { (foreground, background) }
    }

    fn alternate_colors(&self, style: Style) -> (Rgb, Rgb) {
        let bits =
            [style.is_blinking(), style.underline().is_some(), style.is_reverse(), style.is_bold()];
        let key = COMBINATIONS[bits.into_iter().fold(0, |all, bit| all << 1 | usize::from(bit))];
        let color = |index: u16| self.emulator.palette.get(ColorSlot::Indexed(index as u8));
        match self.emulator.settings.entry(Setting::AlternateColors, key) {
            Some(&[_, foreground, background]) => (color(foreground), color(background)),
            _ => (self.foreground, self.background),
        }
    }

    fn rgb(&self, color: Color, bright: bool, default: Rgb) -> Rgb {
        match color {
            Color::Default => default,
            Color::Indexed(index) => {
                let index = if bright && index < 8 { index + 8 } else { index };
                self.emulator.palette.get(ColorSlot::Indexed(index))
            }
            Color::Rgb(rgb) => rgb,
        }
    }
}
