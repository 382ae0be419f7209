//! The memory of the keys that the host has programmed.

use alloc::vec::Vec;

use litemap::LiteMap;

use crate::key::Key;
use crate::limits;
use crate::saving::saved;

/// Where the bytes of a key go. The numbers are those of DECUDK and DECPFK.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    /// To the host, and with local echo to the screen too.
    #[default]
    Normal = 0,
    Local = 1,
    Remote = 2,
}

/// What a key sends.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stroke {
    pub bytes: Vec<u8>,
    pub direction: Direction,
}

impl From<Vec<u8>> for Stroke {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, direction: Direction::Normal }
    }
}

/// A station, and the parameter of the modifiers that are held.
pub(crate) type Chord = (u16, u8);

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub number: u16,
    pub stroke: Stroke,
}

impl Function {
    /// The memory that it takes. A function without a string takes one byte.
    fn bytes(&self) -> usize {
        self.stroke.bytes.len().max(1)
    }
}

/// The codes of an alphanumeric key: unshifted, shifted and alternate in two groups, and Control.
pub(crate) type Codes = [Option<u8>; CODES];

pub(crate) const CODES: usize = 7;

#[derive(Clone, Debug, Default)]
pub(crate) struct ProgrammedKeys {
    /// Only Set-Up unlocks them.
    pub locked: bool,
    pub functions: LiteMap<Chord, Function>,
    pub codes: LiteMap<u16, Codes>,
    /// The key whose default a station has taken.
    pub copies: LiteMap<u16, Key>,
}

impl ProgrammedKeys {
    /// All definitions share the memory.
    pub fn free_bytes(&self) -> usize {
        limits::KEY_BYTES - self.used_bytes()
    }

    fn used_bytes(&self) -> usize {
        let functions: usize = self.functions.values().map(Function::bytes).sum();
        functions + self.codes.len() * CODES + self.copies.len()
    }

    /// Replaces a function, if there is room once the old one is gone.
    pub fn define(&mut self, chord: Chord, function: Function) -> Option<()> {
        self.functions.remove(&chord);
        (function.bytes() <= self.free_bytes()).then(|| {
            self.functions.insert(chord, function);
        })
    }

    /// Forgets the functions and the codes of a station.
    pub fn clear(&mut self, station: u16) {
        self.functions.retain(|&(own, _), _| own != station);
        self.codes.remove(&station);
    }

    pub fn is_empty(&self) -> bool {
        self.functions.is_empty() && self.codes.is_empty() && self.copies.is_empty()
    }
}

saved!(Direction: 0 => Normal, 1 => Local, 2 => Remote);
saved!(Stroke { bytes, direction });
saved!(Function { number, stroke });

saved! {
    ProgrammedKeys { locked, functions, codes, copies }
    check |keys| keys.used_bytes() <= limits::KEY_BYTES
}
