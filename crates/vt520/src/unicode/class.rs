// What `build.rs`, which writes the character table, shares with the code that reads it. Both
// include this file.

/// The zero-width joiner, which makes one emoji of two.
const JOINER: char = '\u{200d}';
/// The variation selector that asks for the full-width form of a quotation mark.
const VS2: char = '\u{fe01}';
/// The variation selector that asks for an emoji to be drawn as text.
const VS15: char = '\u{fe0e}';
/// The variation selector that asks for a symbol to be drawn as an emoji.
const VS16: char = '\u{fe0f}';

/// The code points below this have a byte each, in one array.
const BASIC_PLANE: usize = 0x1_0000;
/// The higher code points are stored in pages of this many, and equal pages are stored only once.
const PAGE: usize = 256;

// A character's byte holds its width in the two low bits, and these flags in the others.

/// The character joins any ordinary one before it, as marks, joiners and skin tones do.
const EXTENDS: u8 = 1 << 2;
/// The character joins only certain ones before it. A Hangul vowel or final consonant joins its
/// syllable, and a flag letter joins another flag letter.
const MAY_FOLLOW: u8 = 1 << 3;
/// The flags of the next character do not tell whether it joins this one. A prefix, a virama or a
/// Hangul first consonant takes in characters that otherwise stand alone, and a format control
/// takes in nothing, not even a mark.
const MAY_LEAD: u8 = 1 << 4;
/// The character takes in any ordinary one after it, as the Arabic number sign does.
const PREFIX: u8 = 1 << 5;
/// The width is 0. The width bits say so too, but as a flag it can be tested with the others in one
/// instruction.
const WIDTHLESS: u8 = 1 << 6;
/// The character is an emoji or a similar symbol, which a zero-width joiner can join to another.
const PICTOGRAPH: u8 = 1 << 7;
