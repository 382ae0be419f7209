//! Random words, for the generators of the streams.

use std::fmt::{self, Display, Write};
use std::mem;
use std::ops::RangeInclusive;

use fastrand::Rng;
use vt520::Size;

/// A generator's state, and the piece that it is writing.
pub struct Text {
    pub out: String,
    pub rng: Rng,
    pub counter: usize,
    /// The screen that the stream is for.
    pub size: Size,
    is_opened: bool,
}

pub type Alphabet = [RangeInclusive<char>];

pub const LOWER: &Alphabet = &['a'..='z'];

impl Text {
    pub fn new(seed: u64, size: Size) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self { out: String::new(), counter: rng.usize(..1000), rng, size, is_opened: false }
    }

    /// Writes what the stream begins with, in its first piece only.
    pub fn open_with(&mut self, opening: impl Display) -> fmt::Result {
        if mem::replace(&mut self.is_opened, true) { Ok(()) } else { write!(self.out, "{opening}") }
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    pub fn letter(&mut self, alphabet: &Alphabet) -> char {
        let len =
            |range: &RangeInclusive<char>| *range.end() as usize + 1 - *range.start() as usize;
        let index = self.rng.usize(..alphabet.iter().map(len).sum::<usize>());
        let mut rest = index;
        for range in alphabet {
            if let Some(letter) = range.clone().nth(rest) {
                return letter;
            }
            rest -= len(range);
        }
        unreachable!("{index} is within the alphabet")
    }

    /// Words of 2 to 10 letters, cut off at a length in `lengths`.
    pub fn words(&mut self, lengths: RangeInclusive<usize>, alphabet: &Alphabet) {
        let mut left_in_word = self.rng.usize(2..=10);
        for _ in 0..self.rng.usize(lengths) {
            let next = if left_in_word == 0 { ' ' } else { self.letter(alphabet) };
            left_in_word = left_in_word.checked_sub(1).unwrap_or_else(|| self.rng.usize(2..=10));
            self.out.push(next);
        }
    }

    /// Such words in small ASCII letters, which are given rather than written.
    pub fn words_aside(&mut self, lengths: RangeInclusive<usize>) -> String {
        let start = self.out.len();
        self.words(lengths, LOWER);
        self.out.split_off(start)
    }
}
