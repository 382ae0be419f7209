//! The look of a cell.

mod restyling;
mod rgb;

pub(crate) use restyling::Restyling;
pub use rgb::Rgb;

use core::fmt;

bitflags::bitflags! {
    /// The attributes that are either on or off.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) struct Attributes: u16 {
        const BOLD = 1;
        const FAINT = 1 << 1;
        const ITALIC = 1 << 2;
        const BLINK = 1 << 3;
        const REVERSE = 1 << 4;
        const INVISIBLE = 1 << 5;
        const STRIKETHROUGH = 1 << 6;
        const OVERLINE = 1 << 7;
        /// DECSCA: selective erase skips the cell.
        const PROTECTED = 1 << 8;
        /// SPA: ordinary erase skips the cell.
        const GUARDED = 1 << 9;
        /// The first and the last of the erased cells that a tab has skipped. Only copying reads
        /// them.
        const TAB_START = 1 << 10;
        const TAB_END = 1 << 11;
    }
}

impl Attributes {
    /// The SGR parameter that sets each attribute, in the order in which xterm reports them.
    pub const SGR_CODES: [(u16, Self); 8] = [
        (1, Self::BOLD),
        (5, Self::BLINK),
        (7, Self::REVERSE),
        (8, Self::INVISIBLE),
        (2, Self::FAINT),
        (3, Self::ITALIC),
        (9, Self::STRIKETHROUGH),
        (53, Self::OVERLINE),
    ];
}

/// A colour as the host named it. [`Colors`](crate::Colors) has the colours to draw with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Color {
    /// The default for its use.
    #[default]
    Default,
    /// An entry of the palette.
    Indexed(u8),
    /// A direct colour.
    Rgb(Rgb),
}

impl Color {
    const INDEXED: u32 = 1;
    const RGB: u32 = 2;

    #[inline]
    fn pack(self) -> u32 {
        match self {
            Self::Default => 0,
            Self::Indexed(index) => Self::INDEXED << 24 | u32::from(index),
            Self::Rgb(rgb) => Self::RGB << 24 | rgb.to_hex(),
        }
    }

    #[inline]
    fn unpack(bits: u32) -> Self {
        match bits >> 24 {
            Self::INDEXED => Self::Indexed(bits as u8),
            Self::RGB => Self::Rgb(Rgb::from_hex(bits)),
            _ => Self::Default,
        }
    }
}

/// The shape of an underline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Underline {
    /// One straight line.
    Single = 1,
    /// Two straight lines.
    Double,
    /// A wave.
    Curly,
    /// Dots.
    Dotted,
    /// Dashes.
    Dashed,
}

impl Underline {
    /// The shape that `SGR 4:number` selects.
    pub(crate) fn from_number(number: u32) -> Option<Self> {
        let shapes = [Self::Single, Self::Double, Self::Curly, Self::Dotted, Self::Dashed];
        shapes.get((number as usize).wrapping_sub(1)).copied()
    }
}

/// Where a value sits in a [`Style`]: its lowest bit and its width. None straddles bit 64.
#[derive(Clone, Copy)]
struct Field(u32, u32);

const ATTRIBUTES: Field = Field(0, 12);
const FOREGROUND: Field = Field(12, 26);
const BACKGROUND: Field = Field(38, 26);
const UNDERLINE: Field = Field(64, 6);
const UNDERLINE_COLOR: Field = Field(70, 26);
const LINK: Field = Field(96, 32);

/// The attributes and colours of a cell, as the host set them.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Style(u128);

impl Style {
    /// The colour of the text.
    #[inline]
    pub fn foreground(self) -> Color {
        Color::unpack(self.get(FOREGROUND))
    }

    /// The colour behind the text.
    #[inline]
    pub fn background(self) -> Color {
        Color::unpack(self.get(BACKGROUND))
    }

    /// The underline, if there is one.
    #[inline]
    pub fn underline(self) -> Option<Underline> {
        Underline::from_number(self.get(UNDERLINE))
    }

    /// The colour of the underline. The default is the colour of the text.
    #[inline]
    pub fn underline_color(self) -> Color {
        Color::unpack(self.get(UNDERLINE_COLOR))
    }

    /// SGR 1.
    #[inline]
    pub fn is_bold(self) -> bool {
        self.has(Attributes::BOLD)
    }

    /// SGR 2.
    #[inline]
    pub fn is_faint(self) -> bool {
        self.has(Attributes::FAINT)
    }

    /// SGR 3.
    #[inline]
    pub fn is_italic(self) -> bool {
        self.has(Attributes::ITALIC)
    }

    /// SGR 5 or 6.
    #[inline]
    pub fn is_blinking(self) -> bool {
        self.has(Attributes::BLINK)
    }

    /// SGR 7.
    #[inline]
    pub fn is_reverse(self) -> bool {
        self.has(Attributes::REVERSE)
    }

    /// SGR 8.
    #[inline]
    pub fn is_invisible(self) -> bool {
        self.has(Attributes::INVISIBLE)
    }

    /// SGR 9.
    #[inline]
    pub fn is_strikethrough(self) -> bool {
        self.has(Attributes::STRIKETHROUGH)
    }

    /// SGR 53.
    #[inline]
    pub fn is_overline(self) -> bool {
        self.has(Attributes::OVERLINE)
    }

    /// Whether DECSCA protects the cell from selective erase.
    #[inline]
    pub fn is_protected(self) -> bool {
        self.has(Attributes::PROTECTED)
    }
}

impl Style {
    pub(crate) const PLAIN: Self = Self(0);
    pub(crate) const BYTES: usize = 16;

    #[inline]
    fn get(self, Field(shift, width): Field) -> u32 {
        (self.0 >> shift & ((1 << width) - 1)) as u32
    }

    #[inline]
    fn set(&mut self, Field(shift, width): Field, value: u32) {
        self.0 = self.0 & !(((1 << width) - 1) << shift) | u128::from(value) << shift;
    }

    #[inline]
    pub(crate) fn attributes(self) -> Attributes {
        Attributes::from_bits_retain(self.get(ATTRIBUTES) as u16)
    }

    #[inline]
    pub(crate) fn has(self, attributes: Attributes) -> bool {
        self.attributes().intersects(attributes)
    }

    #[inline]
    pub(crate) fn switch(&mut self, attributes: Attributes, on: bool) {
        let mut all = self.attributes();
        all.set(attributes, on);
        self.set(ATTRIBUTES, all.bits().into());
    }

    #[inline]
    pub(crate) fn set_foreground(&mut self, color: Color) {
        self.set(FOREGROUND, color.pack());
    }

    #[inline]
    pub(crate) fn set_background(&mut self, color: Color) {
        self.set(BACKGROUND, color.pack());
    }

    pub(crate) fn set_underline(&mut self, shape: Option<Underline>) {
        self.set(UNDERLINE, shape.map_or(0, |shape| shape as u32));
    }

    pub(crate) fn set_underline_color(&mut self, color: Color) {
        self.set(UNDERLINE_COLOR, color.pack());
    }

    /// The number of the cell's link in the terminal's table of links, or 0.
    pub(crate) fn link(self) -> u32 {
        self.get(LINK)
    }

    pub(crate) fn with_link(mut self, link: u32) -> Self {
        self.set(LINK, link);
        self
    }

    /// What SGR sets: all but protection and the link.
    pub(crate) fn rendition(mut self) -> Self {
        self.switch(Attributes::PROTECTED | Attributes::GUARDED, false);
        self.without_tab().with_link(0)
    }

    #[inline]
    pub(crate) fn without_tab(mut self) -> Self {
        self.switch(Attributes::TAB_START | Attributes::TAB_END, false);
        self
    }

    /// What SGR 0 leaves.
    #[inline]
    pub(crate) fn without_rendition(self) -> Self {
        let mut style = Self::PLAIN.with_link(self.link());
        style.switch(self.attributes() & (Attributes::PROTECTED | Attributes::GUARDED), true);
        style
    }

    pub(crate) fn without_colors(mut self) -> Self {
        [FOREGROUND, BACKGROUND, UNDERLINE_COLOR].into_iter().for_each(|field| self.set(field, 0));
        self
    }

    /// The style of a cell that is erased with this pen.
    #[inline]
    pub(crate) fn background_only(self) -> Self {
        let mut style = Self::PLAIN;
        style.set(BACKGROUND, self.get(BACKGROUND));
        style
    }

    /// A byte that mostly differs between styles.
    #[inline]
    pub(crate) fn digest(self) -> u8 {
        // The top bits of a product with this odd number depend on all bits of the other factor.
        ((self.0 as u64 ^ (self.0 >> 64) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as u8
    }

    pub(crate) fn to_bytes(self) -> [u8; Self::BYTES] {
        self.0.to_le_bytes()
    }

    pub(crate) fn from_bytes(bytes: [u8; Self::BYTES]) -> Self {
        Self(u128::from_le_bytes(bytes))
    }
}

impl fmt::Debug for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Style")
            .field("attributes", &self.attributes())
            .field("foreground", &self.foreground())
            .field("background", &self.background())
            .field("underline", &self.underline())
            .field("underline_color", &self.underline_color())
            .finish()
    }
}
