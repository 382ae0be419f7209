//! The floods of `floods.txt`, which describes its own notation.
//!
//! The full-size run, `examples/floods.rs` in `vt520-cli`, includes this file too.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// Ends printer controller mode, any sequence or string and VT52 mode, and then resets.
pub const RECOVERY: &str = "\x18\x1b[4i\x1bX\x18\x1b<\x1bc";

/// A line of `floods.txt`.
pub struct Flood {
    pub name: &'static str,
    /// The parts that come first, each with its number of repetitions.
    opening: Vec<(Part, usize)>,
    /// The part that is repeated to make the flood.
    pub body: Part,
}

impl Flood {
    pub fn all() -> impl Iterator<Item = Self> {
        let lines = include_str!("../floods.txt").lines();
        lines.filter(|line| !line.is_empty() && !line.starts_with('#')).map(Self::parse)
    }

    /// The bytes before the body, with no part repeated more than `most` times.
    pub fn opening(&self, most: usize) -> Vec<u8> {
        self.opening.iter().flat_map(|(part, count)| part.repeat(most.min(*count))).collect()
    }

    fn parse(line: &'static str) -> Self {
        let words: Vec<&str> = line.split_whitespace().collect();
        let [name, ref opening @ .., body] = words[..] else { panic!("no flood in {line}") };
        let counted = |word: &&str| match word.strip_prefix('{').and_then(|w| w.split_once('}')) {
            Some((count, part)) => (Part::parse(part), count.parse().expect(line)),
            None => (Part::parse(word), 1),
        };
        Self { name, opening: opening.iter().map(counted).collect(), body: Part::parse(body) }
    }
}

/// A word of a line, with its escapes decoded.
pub struct Part(Vec<Piece>);

enum Piece {
    Byte(u8),
    /// The number of the repetition, in decimal.
    Number,
    /// A byte that looks random, but is the same in every run.
    Random,
}

impl Part {
    /// The bytes of `count` repetitions.
    pub fn repeat(&self, count: usize) -> Vec<u8> {
        if self.0.iter().all(|piece| matches!(piece, Piece::Byte(_))) {
            self.repetition(1).repeat(count)
        } else {
            (1..=count).flat_map(|number| self.repetition(number)).collect()
        }
    }

    fn repetition(&self, number: usize) -> Vec<u8> {
        let (mut bytes, hasher) = (Vec::new(), BuildHasherDefault::<DefaultHasher>::new());
        for piece in &self.0 {
            match piece {
                Piece::Byte(byte) => bytes.push(*byte),
                Piece::Number => bytes.extend(number.to_string().bytes()),
                Piece::Random => bytes.push(hasher.hash_one((number, bytes.len())) as u8),
            }
        }
        bytes
    }

    fn parse(word: &str) -> Self {
        let mut stretches = word.split('\\');
        let mut pieces: Vec<_> = stretches.next().unwrap().bytes().map(Piece::Byte).collect();
        for stretch in stretches {
            let (code, text) = stretch.split_at(if stretch.starts_with('x') { 3 } else { 1 });
            pieces.push(match code {
                "e" => Piece::Byte(0x1b),
                "a" => Piece::Byte(0x07),
                "r" => Piece::Byte(b'\r'),
                "n" => Piece::Byte(b'\n'),
                "s" => Piece::Byte(b' '),
                "#" => Piece::Number,
                "?" => Piece::Random,
                _ => Piece::Byte(u8::from_str_radix(&code[1..], 16).expect(word)),
            });
            pieces.extend(text.bytes().map(Piece::Byte));
        }
        Self(pieces)
    }
}
