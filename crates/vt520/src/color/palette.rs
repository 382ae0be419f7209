//! The table of colours.

use crate::saving::saved;
use crate::style::Rgb;

/// xterm's sixteen colours.
const BASIC: [u32; 16] = [
    0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
    0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const NAMED: usize = ColorSlot::DYNAMIC.len() + ColorSlot::SPECIAL.len();

/// A place in a [`Palette`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColorSlot {
    /// OSC 4: one of the 256 numbered colours.
    Indexed(u8),
    /// OSC 10: the default for text.
    Foreground,
    /// OSC 11: the default behind text.
    Background,
    /// OSC 12: the cursor.
    Cursor,
    /// OSC 13: the mouse pointer.
    PointerForeground,
    /// OSC 14: the mouse pointer's outline.
    PointerBackground,
    /// OSC 15: text in xterm's Tektronix window.
    TektronixForeground,
    /// OSC 16: the background of xterm's Tektronix window.
    TektronixBackground,
    /// OSC 17: behind selected text.
    SelectionBackground,
    /// OSC 18: the cursor in xterm's Tektronix window.
    TektronixCursor,
    /// OSC 19: selected text.
    SelectionForeground,
    /// OSC 5;0: xterm's colour for bold text.
    Bold,
    /// OSC 5;1: xterm's colour for underlined text.
    Underline,
    /// OSC 5;2: xterm's colour for blinking text.
    Blink,
    /// OSC 5;3: xterm's colour for reverse text.
    Reverse,
    /// OSC 5;4: xterm's colour for italic text.
    Italic,
    /// The theme's colour for faint text in one of the first eight numbered colours. Any other
    /// number stands for no slot, and setting it does nothing.
    Dim(u8),
    /// The theme's colour for faint text in the default colour.
    DimForeground,
    /// The theme's colour for bold text in the default colour, where
    /// [bold is bright](crate::Config::bold_is_bright).
    BrightForeground,
}

impl ColorSlot {
    /// The slots of OSC 10 to 19.
    pub(crate) const DYNAMIC: [Self; 10] = [
        Self::Foreground,
        Self::Background,
        Self::Cursor,
        Self::PointerForeground,
        Self::PointerBackground,
        Self::TektronixForeground,
        Self::TektronixBackground,
        Self::SelectionBackground,
        Self::TektronixCursor,
        Self::SelectionForeground,
    ];

    /// The slots of OSC 5.
    pub(crate) const SPECIAL: [Self; 5] =
        [Self::Bold, Self::Underline, Self::Blink, Self::Reverse, Self::Italic];

    /// The slot's place among those that follow other colours until they are set: the named ones,
    /// and then the shades.
    fn place(self) -> Option<usize> {
        match self {
            Self::Dim(index) => (index < 8).then(|| NAMED + usize::from(index)),
            Self::DimForeground => Some(NAMED + 8),
            Self::BrightForeground => Some(NAMED + 9),
            _ => Self::DYNAMIC.iter().chain(&Self::SPECIAL).position(|&slot| slot == self),
        }
    }
}

/// The colours of a terminal. The default is xterm's, in light grey on black.
///
/// A named slot that was never set follows the foreground or the background, whichever suits it.
/// A dim colour that was never set is two parts of its colour and one of what is behind the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Palette {
    indexed: [Rgb; 256],
    foreground: Rgb,
    background: Rgb,
    named: [Option<Rgb>; 15],
    /// The dim colours and the bright foreground, which no host can set.
    shades: [Option<Rgb>; 10],
}

impl Palette {
    /// The colour in `slot`.
    #[inline]
    pub fn get(&self, slot: ColorSlot) -> Rgb {
        match slot {
            ColorSlot::Indexed(index) => self.indexed[usize::from(index)],
            ColorSlot::Foreground => self.foreground,
            ColorSlot::Background => self.background,
            ColorSlot::PointerBackground
            | ColorSlot::TektronixBackground
            | ColorSlot::SelectionForeground => self.chosen(slot).unwrap_or(self.background),
            ColorSlot::Dim(index) => self
                .chosen(slot)
                .unwrap_or(self.indexed[usize::from(index)].toward(self.background)),
            ColorSlot::DimForeground => {
                self.chosen(slot).unwrap_or(self.foreground.toward(self.background))
            }
            _ => self.chosen(slot).unwrap_or(self.foreground),
        }
    }

    /// Puts `color` in `slot`.
    pub fn set(&mut self, slot: ColorSlot, color: Rgb) {
        match slot {
            ColorSlot::Indexed(index) => self.indexed[usize::from(index)] = color,
            ColorSlot::Foreground => self.foreground = color,
            ColorSlot::Background => self.background = color,
            _ => self.choose(slot, Some(color)),
        }
    }

    /// The colour of a named slot, if one was set. Until then it follows the foreground or the
    /// background.
    pub(crate) fn chosen(&self, slot: ColorSlot) -> Option<Rgb> {
        *self.named.iter().chain(&self.shades).nth(slot.place()?)?
    }

    fn choose(&mut self, slot: ColorSlot, color: Option<Rgb>) {
        let mut choices = self.named.iter_mut().chain(&mut self.shades);
        if let Some(choice) = slot.place().and_then(|place| choices.nth(place)) {
            *choice = color;
        }
    }

    /// Whether the theme has any dim colour or a bright foreground.
    pub(crate) fn has_shades(&self) -> bool {
        self.shades.iter().any(Option::is_some)
    }

    /// Makes a named slot follow the foreground or the background again.
    pub(crate) fn unset(&mut self, slot: ColorSlot) {
        if !matches!(slot, ColorSlot::Indexed(_) | ColorSlot::Foreground | ColorSlot::Background) {
            self.choose(slot, None);
        }
    }

    /// Makes `slot` as it is in `original`.
    pub(crate) fn restore(&mut self, slot: ColorSlot, original: &Self) {
        match slot {
            ColorSlot::Indexed(_) | ColorSlot::Foreground | ColorSlot::Background => {
                self.set(slot, original.get(slot));
            }
            _ => self.choose(slot, original.chosen(slot)),
        }
    }

    pub(crate) fn is_dark(&self) -> bool {
        self.background.luma() < self.foreground.luma()
    }
}

impl Default for Palette {
    fn default() -> Self {
        let level = |step: usize| if step == 0 { 0 } else { 55 + 40 * step as u8 };
        let indexed = core::array::from_fn(|index| match index {
            0..16 => Rgb::from_hex(BASIC[index]),
            16..232 => {
                let cube = index - 16;
                Rgb::new(level(cube / 36), level(cube / 6 % 6), level(cube % 6))
            }
            _ => {
                let grey = 8 + 10 * (index - 232) as u8;
                Rgb::new(grey, grey, grey)
            }
        });
        let (foreground, background) = (indexed[7], indexed[0]);
        Self { indexed, foreground, background, named: [None; 15], shades: [None; 10] }
    }
}

saved!(Palette { indexed, foreground, background, named, shades since 2 });
