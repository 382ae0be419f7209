//! Character sets: which there are, and which are designated and invoked (ISO 2022).

use alloc::vec::Vec;

mod soft_font;
mod tables;

pub use soft_font::SoftGlyph;
pub(crate) use soft_font::{SoftFont, SoftFonts};

use tables::Table;

use crate::saving::{Reader, Saved, saved, write_bytes};

/// Shown for an unassigned code and for SUB: a reversed question mark.
pub(crate) const ERROR_CHARACTER: char = '\u{2426}';

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// 94 characters.
    Small,
    /// 94 characters, and only with DECNRCM set.
    National,
    /// 96 characters.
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
    set(&["%5"], Kind::Small, &tables::SUPPLEMENTAL),
    set(&["A"], Kind::Large, &tables::LATIN_1),
    set(&[], Kind::Small, &tables::VT52_GRAPHICS),
    set(&[">"], Kind::Small, &tables::TECHNICAL),
    set(&["\"?"], Kind::Small, &tables::DEC_GREEK),
    set(&["\"4"], Kind::Small, &tables::DEC_HEBREW),
    set(&["%0"], Kind::Small, &tables::DEC_TURKISH),
    set(&["&4"], Kind::Small, &tables::DEC_CYRILLIC),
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
    #[inline]
    pub fn named(name: &[u8], large: bool) -> Option<Self> {
        match (name, large) {
            // Programs switch between these two all the time.
            (b"B", false) => Some(Self::ASCII),
            (b"0", false) => Some(Self::SPECIAL_GRAPHICS),
            (b"<", _) => Some(Self::Preferred),
            _ => Self::look_up(name, large),
        }
    }

    #[inline(never)]
    fn look_up(name: &[u8], large: bool) -> Option<Self> {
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

    /// The characters of a built-in set, for the codes from 0x20 on.
    #[inline]
    pub fn table(self) -> Option<&'static [char; 96]> {
        self.built_in().map(|set| set.table)
    }

    /// The designator of a built-in set. The VT52's graphics have none.
    pub fn designator(self) -> Option<&'static str> {
        self.built_in()?.names.first().copied()
    }

    /// Whether it is a built-in set of 96 characters.
    pub fn is_large(self) -> bool {
        self.built_in().is_some_and(|set| set.kind == Kind::Large)
    }

    pub fn is_national(self) -> bool {
        self.built_in().is_some_and(|set| set.kind == Kind::National)
    }

    /// Whether DECAUPSS takes it. The manuals allow the supplemental sets. By the tests that xterm
    /// records, a VT520 also takes the special graphics, the technical set and the British one.
    pub fn may_be_preferred(self) -> bool {
        self != Self::ASCII && self.built_in().is_some_and(|set| set.kind != Kind::National)
    }

    /// The code from 0x20 to 0x7F that a built-in set has for `character`.
    pub fn encode(self, character: char) -> Option<u8> {
        let index = self.built_in()?.table.iter().position(|&own| own == character)?;
        (character != ERROR_CHARACTER).then_some(index as u8 + 0x20)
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

    /// Whether the next ASCII code is read in the ASCII set.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.single.is_none() && self.sets[usize::from(self.left & 3)] == Charset::ASCII
    }

    /// The set that `byte` is in, but for a single shift.
    #[inline]
    pub fn locked(&self, byte: u8) -> Charset {
        self.sets[usize::from(if byte < 0x80 { self.left } else { self.right } & 3)]
    }

    /// The set that `byte` is in, using up a single shift.
    pub fn take(&mut self, byte: u8) -> Charset {
        self.single.take().map_or(self.locked(byte), |slot| self.sets[usize::from(slot)])
    }
}

/// A built-in set is saved as its size and its designator. The VT52's graphics have none.
impl Saved for Charset {
    fn save(&self, out: &mut Vec<u8>) {
        match *self {
            Self::BuiltIn(_) => {
                out.push(self.is_large().into());
                write_bytes(self.designator().unwrap_or("").as_bytes(), out);
            }
            Self::Preferred => out.push(2),
            Self::Soft(buffer) => out.extend([3, buffer]),
        }
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        match input.byte()? {
            large @ (0 | 1) => match input.bytes()? {
                b"" => Some(Self::VT52_GRAPHICS),
                name => Self::named(name, large == 1),
            },
            2 => Some(Self::Preferred),
            3 => input.byte().filter(|&buffer| buffer < 2).map(Self::Soft),
            _ => None,
        }
    }
}

saved! {
    Shifts { sets, left, right, single }
    check |shifts| shifts.left.max(shifts.right).max(shifts.single.unwrap_or(0)) < 4
}
