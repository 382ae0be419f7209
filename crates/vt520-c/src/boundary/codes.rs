//! Tables between the header's constants and the core's values.

use super::{Failure, Outcome};

/// The constants for one of the core's types. They are either choices or bits.
pub struct Codes<T: 'static> {
    /// What one of them is called in a message.
    pub noun: &'static str,
    pub table: &'static [(u32, T)],
}

/// Defines some of the header's constants, and their [`Codes`].
macro_rules! codes {
    ($vis:vis $codes:ident: $type:ty, $noun:literal { $($name:ident = $code:literal => $value:expr,)* }) => {
        $(const $name: u32 = $code;)*
        $vis const $codes: $crate::boundary::Codes<$type> =
            $crate::boundary::Codes { noun: $noun, table: &[$(($name, $value)),*] };
    };
}
pub(crate) use codes;

impl<T: Copy> Codes<T> {
    /// The value that C has chosen.
    pub fn decode(&self, code: u32) -> Outcome<T> {
        let found = self.table.iter().find(|&&(own, _)| own == code).map(|&(_, value)| value);
        found.ok_or_else(|| Failure::value(format_args!("{code} is not a valid {}", self.noun)))
    }

    /// The same, where 0 leaves the choice to the core.
    pub fn decode_unless_zero(&self, code: u32) -> Outcome<Option<T>> {
        (code != 0).then(|| self.decode(code)).transpose()
    }

    /// The values whose bits C has set.
    pub fn decode_bits(&self, bits: u32) -> Outcome<impl Iterator<Item = T> + use<T>> {
        check_flags(bits, self.encode_bits(|_| true), self.noun)?;
        Ok(self.table.iter().filter(move |&&(bit, _)| bits & bit != 0).map(|&(_, value)| value))
    }

    /// The constant for a value, or 0 if the header has none for it yet.
    #[inline]
    pub fn encode(&self, value: T) -> u32
    where
        T: PartialEq,
    {
        self.table.iter().find(|&&(_, own)| own == value).map_or(0, |&(code, _)| code)
    }

    /// The bits of the values that pass a test.
    pub fn encode_bits(&self, is_set: impl Fn(T) -> bool) -> u32 {
        self.table.iter().filter(|&&(_, value)| is_set(value)).fold(0, |all, (bit, _)| all | bit)
    }
}

/// Refuses any bit that is not among the `known`.
pub fn check_flags(bits: u32, known: u32, noun: &str) -> Outcome {
    match bits & !known {
        0 => Ok(()),
        unknown => Err(Failure::value(format_args!("{unknown:#x} is not a valid {noun}"))),
    }
}
