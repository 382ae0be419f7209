//! The bytes of a sequence that is being read, in bounded memory.

use core::mem;

use arrayvec::ArrayVec;

use crate::limits;

/// A value saturates at 65535, so digits beyond this many change nothing.
const DIGITS: usize = 6;
/// Room for any well-formed sequence, once the bytes that change nothing are left out.
const LONGEST: usize = 8 + limits::PARAMETERS * (DIGITS + 2);

/// A sequence can be endless. One that outgrows this is thinned to a shorter one that means the
/// same. If it still does not fit it is malformed, and the rest of it is not kept.
#[derive(Clone, Debug, Default)]
pub(super) struct PendingSequence {
    bytes: ArrayVec<u8, LONGEST>,
    thinner: Option<Thinner>,
}

impl PendingSequence {
    #[inline]
    pub fn as_slice(&self) -> &[u8] {
        &self.bytes
    }

    #[inline]
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.thinner = None;
    }

    #[inline]
    pub fn extend(&mut self, more: &[u8]) {
        if self.thinner.is_some() || self.bytes.try_extend_from_slice(more).is_err() {
            self.extend_thinly(more);
        }
    }

    #[cold]
    fn extend_thinly(&mut self, more: &[u8]) {
        let unthinned = if self.thinner.is_none() { self.bytes.take() } else { ArrayVec::new() };
        let thinner = self.thinner.get_or_insert_default();
        let needed = unthinned.iter().chain(more).copied().filter(|&byte| thinner.is_needed(byte));
        self.bytes.extend(needed.take(self.bytes.remaining_capacity()));
    }
}

/// Follows a sequence, to tell which of its bytes can be left out.
#[derive(Clone, Debug, Default)]
struct Thinner {
    previous: u8,
    separators: usize,
    /// The digits of the current parameter, from its first that is not 0.
    digits: usize,
}

impl Thinner {
    /// A byte is not needed if it is a second leading zero, a digit of a value that has saturated,
    /// or part of a parameter after the last that is kept.
    fn is_needed(&mut self, byte: u8) -> bool {
        let previous = mem::replace(&mut self.previous, byte);
        let is_spare_digit = match byte {
            b':' | b';' => {
                (self.separators, self.digits) = (self.separators.saturating_add(1), 0);
                // The one that ends the last parameter stays, or later digits would join that.
                if self.separators == limits::PARAMETERS {
                    return true;
                }
                false
            }
            b'0' if self.digits == 0 => previous == b'0',
            b'0'..=b'9' => {
                self.digits = self.digits.saturating_add(1);
                self.digits > DIGITS
            }
            _ => return true,
        };
        // After an intermediate, any of these makes the sequence malformed, and so must stay.
        previous < b'0' || !(is_spare_digit || self.separators >= limits::PARAMETERS)
    }
}
