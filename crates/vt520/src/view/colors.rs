//! From the style that the host set to the colours on the screen.

use crate::color::{self, ColorSlot, Palette};
use crate::emulator::Emulator;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::style::{Attributes, Color, Rgb, Style};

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
/// The attributes that can change a colour.
const SPECIAL: Attributes = Attributes::BOLD
    .union(Attributes::FAINT)
    .union(Attributes::REVERSE)
    .union(Attributes::INVISIBLE);

/// The bit that makes one of the first eight colours its bright twin.
const BRIGHT: u8 = 8;

/// The bit of [`Scheme::themed`] for the default colour of text.
const DEFAULT: u8 = 8;

/// DECATC's number for each combination of bold (1), reverse (2), underline (4) and blink (8).
const COMBINATIONS: [u16; 16] = [0, 1, 2, 5, 3, 6, 8, 11, 4, 7, 9, 12, 10, 13, 14, 15];

/// DECSTGLT: where the colours of text come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Table {
    /// All text has the default colours. The `dec` profile has a table of greys instead.
    Monochrome,
    /// The attributes choose the colours. For each combination of them, these are the numbers of
    /// its foreground and its background.
    Alternate([[u8; 2]; 16]),
    /// Text has the colours that SGR gave it.
    Sgr,
}

/// The modes and settings that bear on the colours of every cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scheme {
    /// The default colours, after DECAC and after xterm's DECSCNM.
    foreground: Rgb,
    background: Rgb,
    /// What bold makes of them.
    bold_foreground: Rgb,
    bold_background: Rgb,
    table: Table,
    /// DECSCNM on a VT525, which swaps the two colours of every cell. xterm swaps only the
    /// defaults.
    swaps_all: bool,
    /// Text without attributes simply has the colours that SGR gave it.
    is_direct: bool,
    /// DECATCBM and DECATCUM: the alternate colours do not replace blinking, or underlines.
    keeps_blink: bool,
    keeps_underline: bool,
    /// On a VT525 bold text has the bright colour, and under DECBBSM so has its background.
    bright_bold_text: bool,
    bright_bold_background: bool,
    /// A bit for each of the first eight colours and then one for the default, if that is still the
    /// theme's. The theme's shade of a colour would not suit what the host has put in its place.
    themed: u16,
}

impl Scheme {
    pub fn of(emulator: &Emulator) -> Self {
        let (is_xterm, is_reversed) =
            (emulator.setup.is_xterm(), emulator.setup.is(Mode::ReverseVideo));
        let mut defaults = [ColorSlot::Foreground, ColorSlot::Background]
            .map(|slot| emulator.colors.color(slot, &emulator.setup));
        if is_reversed && is_xterm {
            defaults.reverse();
        }
        let [foreground, background] = defaults;
        let is_bright = emulator.setup.config().preferences.bold_is_bright.unwrap_or(!is_xterm);
        let brighter =
            |index: u8| emulator.colors.palette().get(ColorSlot::Indexed(index | BRIGHT));
        let assigned = emulator.setup.assigned_pair().filter(|_| is_bright);
        let themed = themed(emulator, foreground);
        let bright = (is_bright && themed >> DEFAULT & 1 != 0)
            .then(|| emulator.colors.palette().chosen(ColorSlot::BrightForeground));
        let [bold_foreground, bold_background] = assigned
            .map_or([bright.flatten().unwrap_or(foreground), background], |pair| {
                pair.map(brighter)
            });
        let alternate_pair = |key: u16| {
            let entry = emulator.setup.settings().entry(Setting::AlternateColors, key);
            entry.map_or([0; 2], |entry| [entry[1] as u8, entry[2] as u8])
        };
        let bright_bold_background = emulator.setup.is(Mode::BoldBlinkBackground);
        let table = match emulator.setup.color_table() {
            color::Table::Monochrome if is_xterm => Table::Monochrome,
            color::Table::Alternate => Table::Alternate(COMBINATIONS.map(alternate_pair)),
            _ => Table::Sgr,
        };
        let swaps_all = is_reversed && !is_xterm;
        Self {
            foreground,
            background,
            bold_foreground,
            bold_background: if bright_bold_background { bold_background } else { background },
            table,
            swaps_all,
            is_direct: table == Table::Sgr && !swaps_all,
            keeps_blink: emulator.setup.is(Mode::AlternateColorBlink),
            keeps_underline: emulator.setup.is(Mode::AlternateColorUnderline),
            bright_bold_text: bright_bold_background || is_bright,
            bright_bold_background,
            themed,
        }
    }
}

/// [`Scheme::themed`], where plain text has the colour `foreground`.
fn themed(emulator: &Emulator, foreground: Rgb) -> u16 {
    let (palette, theme) = (emulator.colors.palette(), &emulator.setup.config().palette);
    if !palette.has_shades() {
        return 0;
    }
    let is_kept = |slot: ColorSlot| palette.get(slot) == theme.get(slot);
    let default = u16::from(foreground == theme.get(ColorSlot::Foreground)) << DEFAULT;
    (0..8).fold(default, |all, index| all | u16::from(is_kept(ColorSlot::Indexed(index))) << index)
}

/// Turns a stored style into what is drawn.
#[derive(Clone, Copy)]
pub(super) struct Painter<'a> {
    pub scheme: Scheme,
    pub palette: &'a Palette,
}

impl Painter<'_> {
    /// The attributes to draw. Under the alternate text colours, colour stands for four of them.
    #[inline]
    pub fn style(&self, stored: Style) -> Style {
        let mut style = stored.without_tab().with_link(0);
        if let Table::Alternate(_) = self.scheme.table {
            style.switch(Attributes::BOLD | Attributes::REVERSE, false);
            if !self.scheme.keeps_blink {
                style.switch(Attributes::BLINK, false);
            }
            if !self.scheme.keeps_underline {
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
            Color::Indexed(index) => self.palette.get(ColorSlot::Indexed(index)).to_hex(),
            Color::Rgb(rgb) => rgb.to_hex(),
        };
        let [text, behind, underline] = if selected || style.has(SPECIAL) || !self.scheme.is_direct
        {
            self.special_colors(style, selected)
        } else {
            let text = hex(style.foreground(), self.scheme.foreground.to_hex());
            let behind = hex(style.background(), self.scheme.background.to_hex());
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
        let (mut foreground, mut background) = match &self.scheme.table {
            Table::Monochrome => self.own_colors(style.without_colors()),
            Table::Alternate(pairs) => self.alternate_colors(style, pairs),
            Table::Sgr => self.own_colors(style),
        };
        if self.scheme.swaps_all {
            (foreground, background) = (background, foreground);
        }
        if style.is_faint() {
            foreground = self.dim_color(style).unwrap_or(foreground.toward(background));
        }
        if selected {
            let chosen = |slot: ColorSlot| self.palette.chosen(slot);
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

    /// The theme's own colour for faint text, if it has one and the text is drawn in SGR's colour.
    fn dim_color(&self, style: Style) -> Option<Rgb> {
        let (bit, slot) = match style.foreground() {
            _ if !self.scheme.is_direct || style.is_reverse() => return None,
            Color::Default => (DEFAULT, ColorSlot::DimForeground),
            Color::Indexed(index @ 0..8) => (index, ColorSlot::Dim(index)),
            _ => return None,
        };
        self.palette.chosen(slot).filter(|_| self.scheme.themed >> bit & 1 != 0)
    }

    #[inline]
    fn own_colors(&self, style: Style) -> (Rgb, Rgb) {
        let (scheme, bold) = (&self.scheme, style.is_bold());
        let (text, behind) = match bold {
            true => (scheme.bold_foreground, scheme.bold_background),
            false => (scheme.foreground, scheme.background),
        };
        let text = self.rgb(style.foreground(), bold && scheme.bright_bold_text, text);
        let behind = self.rgb(style.background(), bold && scheme.bright_bold_background, behind);
        if style.is_reverse() { (behind, text) } else { (text, behind) }
    }

    fn alternate_colors(&self, style: Style, pairs: &[[u8; 2]; 16]) -> (Rgb, Rgb) {
        let bits =
            [style.is_blinking(), style.underline().is_some(), style.is_reverse(), style.is_bold()];
        let combination = bits.into_iter().fold(0, |all, bit| all << 1 | usize::from(bit));
        pairs[combination].map(|index| self.palette.get(ColorSlot::Indexed(index))).into()
    }

    fn rgb(&self, color: Color, bright: bool, default: Rgb) -> Rgb {
        match color {
            Color::Default => default,
            Color::Indexed(index) => {
                let index = if bright && index < 8 { index | BRIGHT } else { index };
                self.palette.get(ColorSlot::Indexed(index))
            }
            Color::Rgb(rgb) => rgb,
        }
    }
}
