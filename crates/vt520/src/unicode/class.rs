// The layout of the character table, shared with `build.rs`. The low two bits are the width.

const JOINER: char = '\u{200d}';

/// The code points below this are looked up directly.
const BASIC_PLANE: usize = 0x1_0000;
/// The others are in pages of this many, and equal pages are stored once.
const PAGE: usize = 256;
/// Joins any ordinary character before it: combining marks, joiners, skin tones.
const EXTENDS: u8 = 1 << 2;
/// Joins some single characters before it: Hangul vowels and tails, flag halves.
const MAY_FOLLOW: u8 = 1 << 3;
/// Changes the rules for what follows it: prefixes, Hangul leads, format controls.
const MAY_LEAD: u8 = 1 << 4;
/// Joins any ordinary character after it.
const PREFIX: u8 = 1 << 5;
/// Has no width, which is quicker to test together with the flags.
const WIDTHLESS: u8 = 1 << 6;
/// An emoji or the like, which a zero-width joiner joins to another.
const PICTOGRAPH: u8 = 1 << 7;
