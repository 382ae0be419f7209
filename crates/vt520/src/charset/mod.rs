//! Character sets: which there are, and which are designated and invoked (ISO 2022).

mod soft_font;
mod tables;

pub use soft_font::SoftGlyph;
pub(crate) use soft_font::{SoftFont, SoftFonts};

use tables::Table;

/// Shown for an unassigned code and for SUB: a reversed question mark.
pub(crate) const ERROR_CHARACTER: char = '\u{2426}';

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// 94 characters.
    Small,
    /// 94 characters, and only with DECNRCM set.
    National,
    /// 94 characters, and fit to be the user-preferred set.
    Supplemental,
    /// 96 characters, and fit to be the user-preferred set.
    Large,
}

struct BuiltIn {
    /// Its designators, of which the first is the one reported.
    names: &'static [&'static str],
    kind: Kind,
    table: &'static Table,
    /// The keyboard languages (DECKBD) whose national set this is.
    languages: &'static [u16],
}

const fn set(names: &'static [&'static str], kind: Kind, table: &'static Table) -> BuiltIn {
    BuiltIn { names, kind, table, languages: &[] }
}

const fn national(
    names: &'static [&'static str],
    table: &'static Table,
    languages: &'static [u16],
) -> BuiltIn {
    BuiltIn { names, kind: Kind::National, table, languages }
}

/// The first five are those that [`Charset`] names.
const BUILT_IN: &[BuiltIn] = &[
    set(&["B", "1"], Kind::Small, &tables::ASCII),
    set(&["0", "2"], Kind::Small, &tables::SPECIAL_GRAPHICS),
    set(&["%5"], Kind::Supplemental, &tables::SUPPLEMENTAL),
    set(&["A"], Kind::Large, &tables::LATIN_1),
    set(&[], Kind::Small, &tables::VT52_GRAPHICS),
    set(&[">"], Kind::Small, &tables::TECHNICAL),
    set(&["\"?"], Kind::Supplemental, &tables::DEC_GREEK),
    set(&["\"4"], Kind::Supplemental, &tables::DEC_HEBREW),
    set(&["%0"], Kind::Supplemental, &tables::DEC_TURKISH),
    set(&["&4"], Kind::Supplemental, &tables::DEC_CYRILLIC),
    set(&["B"], Kind::Large, &tables::LATIN_2),
    set(&["F"], Kind::Large, &tables::ISO_GREEK),
    set(&["H"], Kind::Large, &tables::ISO_HEBREW),
    set(&["L"], Kind::Large, &tables::ISO_CYRILLIC),
    set(&["M"], Kind::Large, &tables::LATIN_5),
    // The VT100 had the British set, and no DECNRCM.
    BuiltIn { kind: Kind::Small, ..national(&["A"], &tables::BRITISH, &[2]) },
    national(&["4"], &tables::DUTCH, &[8]),
    national(&["5", "C"], &tables::FINNISH, &[6]),
    national(&["R", "f"], &tables::FRENCH, &[3, 14]),
    national(&["9", "Q"], &tables::FRENCH_CANADIAN, &[4]),
    national(&["K"], &tables::GERMAN, &[7]),
    national(&["\">"], &tables::GREEK, &[22]),
    national(&["%="], &tables::HEBREW, &[19]),
    national(&["Y"], &tables::ITALIAN, &[9]),
    national(&["`", "E", "6"], &tables::NORWEGIAN, &[5, 13]),
    national(&["%6"], &tables::PORTUGUESE, &[16]),
    national(&["&5"], &tables::RUSSIAN, &[39]),
    national(&["%3"], &tables::SERBO_CROATIAN, &[38]),
    national(&["Z"], &tables::SPANISH, &[15, 40]),
    national(&["7", "H"], &tables::SWEDISH, &[12]),
    national(&["="], &tables::SWISS, &[10, 11]),
    national(&["%2"], &tables::TURKISH, &[29, 30]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    /// A row of the table of sets.
    BuiltIn(u8),
    /// Whichever set DECAUPSS has assigned.
    Preferred,
    /// The soft font in this buffer.
    Soft(u8),
}

impl Charset {
    pub const ASCII: Self = Self::BuiltIn(0);
    pub const SPECIAL_GRAPHICS: Self = Self::BuiltIn(1);
    pub const SUPPLEMENTAL: Self = Self::BuiltIn(2);
    pub const LATIN_1: Self = Self::BuiltIn(3);
    pub const VT52_GRAPHICS: Self = Self::BuiltIn(4);

    /// The set of this designator among those of 96 characters if `large`, or else of 94.
    pub fn named(name: &[u8], large: bool) -> Option<Self> {
        if name == b"<" {
            return Some(Self::Preferred);
        }
        Self::find(|set| {
            (set.kind == Kind::Large) == large && set.names.iter().any(|own| own.as_bytes() == name)
        })
    }

    /// The national set of a keyboard language.
    pub fn for_language(language: u16) -> Self {
        Self::find(|set| set.languages.contains(&language)).unwrap_or(Self::ASCII)
    }

    /// The first set that has `character` and is always available, with its code there.
    pub fn with(character: char) -> Option<(Self, u8)> {
        let sets = (0..BUILT_IN.len() as u8).map(Self::BuiltIn);
        let mut sets = sets.filter(|&set| !set.is_national() && set != Self::VT52_GRAPHICS);
        sets.find_map(|set| Some((set, set.encode(character)?)))
    }

    fn find(picks: impl Fn(&BuiltIn) -> bool) -> Option<Self> {
        BUILT_IN.iter().position(picks).map(|index| Self::BuiltIn(index as u8))
    }

    fn built_in(self) -> Option<&'static BuiltIn> {
        if let Self::BuiltIn(index) = self { BUILT_IN.get(usize::from(index)) } else { None }
    }

    pub fn is_national(self) -> bool {
        self.built_in().is_some_and(|set| set.kind == Kind::National)
    }

    pub fn is_supplemental(self) -> bool {
        self.built_in().is_some_and(|set| matches!(set.kind, Kind::Supplemental | Kind::Large))
    }

    /// The code from 0x20 to 0x7F that a built-in set has for `character`.
    pub fn encode(self, character: char) -> Option<u8> {
        let index = self.built_in()?.table.iter().position(|&own| own == character)?;
        (character != ERROR_CHARACTER).then_some(index as u8 + 0x20)
    }
}

/// The sets that exist now: the built-in ones, the user-preferred one and the soft fonts.
#[derive(Clone, Debug)]
pub(crate) struct Repertoire {
    pub preferred: Charset,
    pub fonts: SoftFonts,
}

impl Repertoire {
    /// The set of a designator. A soft font hides a built-in set of its name.
    pub fn named(&self, name: &[u8], large: bool) -> Option<Charset> {
        self.fonts.named(name, large).map(Charset::Soft).or_else(|| Charset::named(name, large))
    }

    pub fn name(&self, set: Charset) -> &str {
        match set {
            Charset::Preferred => "<",
            Charset::Soft(buffer) => self.fonts.get(buffer).map_or("B", |font| &font.name),
            Charset::BuiltIn(_) => set.built_in().and_then(|set| set.names.first()).unwrap_or(&"0"),
        }
    }

    pub fn is_large(&self, set: Charset) -> bool {
        match self.resolve(set) {
            Charset::Soft(buffer) => self.fonts.get(buffer).is_some_and(|font| font.large),
            set => set.built_in().is_some_and(|set| set.kind == Kind::Large),
        }
    }

    /// The set that stands for `set` now. A soft font can hide the user-preferred one (STD 070).
    pub fn resolve(&self, set: Charset) -> Charset {
        if set != Charset::Preferred {
            return set;
        }
        let (name, large) = (self.name(self.preferred), self.is_large(self.preferred));
        self.fonts.named(name.as_bytes(), large).map_or(self.preferred, Charset::Soft)
    }

    /// What `byte`, which is no control, shows in `set`. DEL shows nothing in a set of 94.
    pub fn decode(&self, set: Charset, byte: u8) -> Option<char> {
        let code = byte & 0x7f;
        match (byte, self.resolve(set)) {
            (0x20, _) if !self.is_large(set) => Some(' '),
            (0xa0, _) if !self.is_large(set) => Some(ERROR_CHARACTER),
            (0x7f | 0xff, _) if !self.is_large(set) => None,
            (_, Charset::Soft(buffer)) => Some(SoftFonts::character(buffer, code)),
            (_, set) => set.built_in().map(|set| set.table[usize::from(code - 0x20)]),
        }
    }
}

/// G0 to G3, and which of them are invoked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shifts {
    pub sets: [Charset; 4],
    /// The set for the codes below 0x80.
    pub left: u8,
    /// The set for the codes above.
    pub right: u8,
    /// The set for the next character alone.
    pub single: Option<u8>,
}

impl Shifts {
    /// The state at power-on, with `first` in G0 and G1, and `second` in G2 and G3.
    pub fn new(first: Charset, second: Charset) -> Self {
        Self { sets: [first, first, second, second], left: 0, right: 2, single: None }
    }

    /// Whether ASCII stands for itself.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.single.is_none() && self.sets[usize::from(self.left & 3)] == Charset::ASCII
    }

    /// The set that `byte` is in, using up a single shift.
    pub fn take(&mut self, byte: u8) -> Charset {
        let locked = if byte < 0x80 { self.left } else { self.right };
        self.sets[usize::from(self.single.take().unwrap_or(locked))]
    }
}
