//! The character sets that exist now: the built-in ones, the user-preferred one and the soft fonts.
//!
//! Which of them are designated and invoked belongs to the cursor, and so to the page.

mod soft_font;

use crate::charset::{Charset, ERROR_CHARACTER, SoftFonts};
use crate::parts::setup::{HEBREW, Reset, Setup};
use crate::saving::saved;

#[derive(Clone, Debug)]
pub(crate) struct Charsets {
    preferred: Charset,
    fonts: SoftFonts,
}

impl Charsets {
    pub fn new(setup: &Setup) -> Self {
        Self { preferred: setup.initial_preferred_set(), fonts: SoftFonts::default() }
    }

    pub fn reset(&mut self, reset: Reset, setup: &Setup) {
        let Self { preferred, fonts } = self;
        *preferred = setup.initial_preferred_set();
        if reset == Reset::Hard {
            *fonts = SoftFonts::default();
        }
    }

    pub fn preferred(&self) -> Charset {
        self.preferred
    }

    pub fn fonts(&self) -> &SoftFonts {
        &self.fonts
    }

    /// The same sets, with other soft fonts.
    pub fn with_fonts(&self, fonts: SoftFonts) -> Self {
        Self { fonts, preferred: self.preferred }
    }

    /// DECDLDA has left only one buffer.
    pub fn drop_second_font(&mut self) {
        self.fonts.0[1] = None;
    }

    /// The set of a designator.
    ///
    /// If a soft font has taken the name of a built-in set, this is still the built-in one, and
    /// [`Self::resolve`] finds the font. So the set comes back when the font is renamed. A national
    /// set is not always available, so there it is the font itself.
    #[inline]
    pub fn named(&self, name: &[u8], large: bool) -> Option<Charset> {
        if self.has_fonts() {
            self.named_among_fonts(name, large)
        } else {
            Charset::named(name, large)
        }
    }

    #[inline(never)]
    fn named_among_fonts(&self, name: &[u8], large: bool) -> Option<Charset> {
        let (built_in, font) = (Charset::named(name, large), self.fonts.named(name, large));
        let is_hidden = |set: &Charset| !set.is_national() && self.font_hiding(*set) == font;
        built_in.filter(is_hidden).or(font.map(Charset::Soft)).or(built_in)
    }

    #[inline]
    fn has_fonts(&self) -> bool {
        self.fonts.0.iter().any(Option::is_some)
    }

    /// The buffer of the soft font that has the name of a built-in `set`.
    #[inline(never)]
    fn font_hiding(&self, set: Charset) -> Option<u8> {
        self.fonts.named(set.designator()?.as_bytes(), set.is_large())
    }

    /// Whether a soft font has taken the place of ASCII.
    #[inline]
    fn hides_ascii(&self) -> bool {
        self.has_fonts() && self.font_hiding(Charset::ASCII).is_some()
    }

    pub fn name(&self, set: Charset) -> &str {
        match set {
            Charset::Preferred => "<",
            Charset::Soft(buffer) => self.fonts.get(buffer).map_or("B", |font| &font.name),
            Charset::BuiltIn(_) => set.designator().unwrap_or("0"),
        }
    }

    pub fn is_large(&self, set: Charset) -> bool {
        match self.resolve(set) {
            Charset::Soft(buffer) => self.fonts.get(buffer).is_some_and(|font| font.large),
            set => set.is_large(),
        }
    }

    /// The set that stands for `set` now. A soft font replaces the set whose name it has (STD 070).
    #[inline]
    pub fn resolve(&self, set: Charset) -> Charset {
        let set = if set == Charset::Preferred { self.preferred } else { set };
        if self.has_fonts() { self.font_hiding(set).map_or(set, Charset::Soft) } else { set }
    }

    /// The characters of `set` for the codes from 0x20 on, unless it is a soft font.
    #[inline]
    pub fn table(&self, set: Charset) -> Option<&'static [char; 96]> {
        self.resolve(set).table()
    }

    /// What `byte`, which is no control, shows in `set`. DEL shows nothing in a set of 94.
    fn look_up(&self, set: Charset, byte: u8) -> Option<char> {
        let code = byte & 0x7f;
        match (byte, self.resolve(set)) {
            (0x20, _) if !self.is_large(set) => Some(' '),
            (0xa0, _) if !self.is_large(set) => Some(ERROR_CHARACTER),
            (0x7f | 0xff, _) if !self.is_large(set) => None,
            (_, Charset::Soft(buffer)) => Some(SoftFonts::character(buffer, code)),
            (_, set) => set.table().map(|table| table[usize::from(code - 0x20)]),
        }
    }

    /// What `byte`, which is no control, shows in `set`.
    pub fn character_of(&self, set: Charset, byte: u8, setup: &Setup) -> Option<char> {
        let is_hebrew =
            set == Charset::ASCII && (0x60..=0x7a).contains(&byte) && setup.has_7_bit_hebrew();
        self.look_up(if is_hebrew { Charset::for_language(HEBREW) } else { set }, byte)
    }

    /// Whether `byte` is the blank of the special graphics, which on a VT520 leaves its cell empty.
    /// In xterm it is a space.
    #[inline]
    pub fn is_empty_code(&self, set: Charset, byte: u8, setup: &Setup) -> bool {
        byte & 0x7f == b'_' && !setup.is_xterm() && self.resolve(set) == Charset::SPECIAL_GRAPHICS
    }

    /// Whether the codes of ASCII may show something else, even where ASCII is invoked.
    #[inline]
    pub fn replaces_ascii(&self, setup: &Setup) -> bool {
        self.hides_ascii() || setup.has_7_bit_hebrew()
    }

    /// DECAUPSS. `size` is 0 for a set of 94 characters and 1 for one of 96.
    pub fn prefer_set(&mut self, size: u16, name: &[u8]) {
        let set = Charset::named(name, size == 1).filter(|set| size <= 1 && set.may_be_preferred());
        self.preferred = set.unwrap_or(self.preferred);
    }
}

saved!(Charsets { preferred, fonts } check |sets| sets.preferred.table().is_some());
