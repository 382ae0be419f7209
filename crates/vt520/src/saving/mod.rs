//! How each part of the state is written into a snapshot, and read back.
//!
//! Each type says that itself, beside its definition, mostly with [`saved!`]. The macro names every
//! field, so a new field does not compile until it is either saved or said to be left out.
//!
//! Whatever is read is untrusted. So a type also checks there all that its code relies on, and
//! reading gives `None` if that does not hold.
//!
//! Only the newest format is written, and all must stay readable for good. `docs/snapshots.md` says
//! how to change it.

mod collections;
mod reader;
mod values;

use alloc::vec::Vec;

use crate::limits;

pub(crate) use collections::Slots;
pub(crate) use reader::Reader;
pub(crate) use values::{Bits, write_bytes, write_number};

/// The format that is written.
pub(crate) const VERSION: u32 = 2;

pub(crate) trait Saved: Sized {
    fn save(&self, out: &mut Vec<u8>);

    fn load(input: &mut Reader<'_>) -> Option<Self>;
}

/// Implements [`Saved`].
///
/// A structure is its listed fields, in that order. Those `without` are not saved, and start with
/// the given value. The `check` is given what was read, may complete it, and says if it is valid.
///
/// An enumeration is the number of its variant, and then the fields of that.
///
/// | In a list | Means |
/// | --- | --- |
/// | `field since 2` | Older formats lack it, and give it its default. |
/// | `field since 2 = value` | They give it this value: a literal, or any expression in braces. |
/// | `(until 1: Type)` | Formats up to 1 have such a value here. It is read and dropped. |
/// | `3 \| 4 => Variant` | It is written as 3, and older formats may have 4. |
/// | `7 since 2 => Variant` | Older formats lack the variant. |
macro_rules! saved {
    (
        $type:ty {
            $($($field:ident $(since $since:literal $(= $default:tt)?)?)?
                $((until $until:literal: $dropped:ty))?),*
        }
        $(without { $($unsaved:ident: $value:expr),* $(,)? })?
        $(check $check:expr)?
    ) => {
        impl $crate::saving::Saved for $type {
            fn save(&self, out: &mut alloc::vec::Vec<u8>) {
                let Self { $($($field,)?)* $($($unsaved: _,)*)? } = self;
                $($($crate::saving::Saved::save($field, out);)?)*
            }

            fn load(input: &mut $crate::saving::Reader<'_>) -> Option<Self> {
                $(
                    $(let $field = $crate::saving::field!(input $(, $since $(, $default)?)?);)?
                    $(if input.version() <= $until {
                        input.read::<$dropped>()?;
                    })?
                )*
                let loaded = Some(Self { $($($field,)?)* $($($unsaved: $value,)*)? });
                $(let loaded = $crate::saving::checked(loaded, $check);)?
                loaded
            }
        }
    };
    (
        $type:ty: $($number:literal $(| $older:literal)* $(since $new:literal)? => $variant:ident
            $(($($item:ident),*))?
            $({ $($field:ident $(since $since:literal $(= $default:tt)?)?),* })?),* $(,)?
    ) => {
        impl $crate::saving::Saved for $type {
            fn save(&self, out: &mut alloc::vec::Vec<u8>) {
                match self {
                    $(Self::$variant $(($($item),*))? $({ $($field),* })? => {
                        out.push($number);
                        $($($crate::saving::Saved::save($item, out);)*)?
                        $($($crate::saving::Saved::save($field, out);)*)?
                    })*
                }
            }

            fn load(input: &mut $crate::saving::Reader<'_>) -> Option<Self> {
                match input.read::<u8>()? {
                    $($number $(| $older)* $(if input.has_format::<$new>())? => {
                        $($(let $item = input.read()?;)*)?
                        $($(let $field = $crate::saving::field!(input $(, $since $(, $default)?)?);)*)?
                        Some(Self::$variant $(($($item),*))? $({ $($field),* })?)
                    })*
                    _ => None,
                }
            }
        }
    };
}

/// Reads one field for [`saved!`].
macro_rules! field {
    ($input:ident) => {
        $input.read()?
    };
    ($input:ident, $since:literal) => {
        $crate::saving::field!($input, $since, Default::default())
    };
    ($input:ident, $since:literal, $default:expr) => {
        if $input.has_format::<$since>() { $input.read()? } else { $default }
    };
}

pub(crate) use {field, saved};

pub(crate) fn checked<T>(loaded: Option<T>, check: impl FnOnce(&mut T) -> bool) -> Option<T> {
    let mut value = loaded?;
    check(&mut value).then_some(value)
}

/// Whether `text` could have come from at most `bytes` of a control string. It then has no control,
/// and each invalid byte may have become a character of three.
pub(crate) fn is_host_text(text: &str, bytes: usize) -> bool {
    text.len() <= 3 * bytes && !text.contains(char::is_control)
}

/// The same for the text of a shell's command, which may have several lines.
pub(crate) fn is_command(text: &str) -> bool {
    text.len() <= 3 * limits::COMMAND_BYTES
        && text.split(['\n', '\t']).all(|part| is_host_text(part, part.len()))
}
