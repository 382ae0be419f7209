//! Saving lists, maps and other values that are made of values.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};

use arrayvec::ArrayVec;
use litemap::LiteMap;

use super::{Reader, Saved};
use crate::order::map_of;

fn save_list<'a, T: Saved + 'a>(items: impl ExactSizeIterator<Item = &'a T>, out: &mut Vec<u8>) {
    items.len().save(out);
    items.for_each(|item| item.save(out));
}

/// A map is the list of its keys and values.
fn save_map<'a, K: Saved + 'a, V: Saved + 'a>(
    entries: impl ExactSizeIterator<Item = (&'a K, &'a V)>,
    out: &mut Vec<u8>,
) {
    entries.len().save(out);
    for (key, value) in entries {
        key.save(out);
        value.save(out);
    }
}

impl<T: Saved> Saved for Vec<T> {
    fn save(&self, out: &mut Vec<u8>) {
        save_list(self.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let count = input.count::<T>()?;
        let mut items = Self::with_capacity(count);
        for _ in 0..count {
            items.push(input.read()?);
        }
        Some(items)
    }
}

impl<T: Saved> Saved for VecDeque<T> {
    fn save(&self, out: &mut Vec<u8>) {
        save_list(self.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Vec::load(input).map(Self::from)
    }
}

impl<T: Saved> Saved for Arc<[T]> {
    fn save(&self, out: &mut Vec<u8>) {
        save_list(self.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Vec::load(input).map(Self::from)
    }
}

impl<T: Saved, const N: usize> Saved for ArrayVec<T, N> {
    fn save(&self, out: &mut Vec<u8>) {
        save_list(self.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Vec::load(input).filter(|items| items.len() <= N).map(Self::from_iter)
    }
}

/// An array is its items, with no length before them.
impl<T: Saved, const N: usize> Saved for [T; N] {
    fn save(&self, out: &mut Vec<u8>) {
        self.iter().for_each(|item| item.save(out));
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        (0..N).map(|_| input.read()).collect::<Option<ArrayVec<T, N>>>()?.into_inner().ok()
    }
}

/// An array whose length `N` is one of the limits. It is saved with its length, so that the limit
/// can be raised. Format 1 has `IN_FORMAT_1` items, and no length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Slots<T, const N: usize, const IN_FORMAT_1: usize>(pub [T; N]);

impl<T: Default, const N: usize, const IN_FORMAT_1: usize> Default for Slots<T, N, IN_FORMAT_1> {
    fn default() -> Self {
        Self(core::array::from_fn(|_| T::default()))
    }
}

impl<T: Saved + Default, const N: usize, const IN_FORMAT_1: usize> Saved
    for Slots<T, N, IN_FORMAT_1>
{
    fn save(&self, out: &mut Vec<u8>) {
        save_list(self.0.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        const { assert!(N >= IN_FORMAT_1, "a lower limit would refuse stored snapshots") };
        let count = if input.has_format::<2>() { input.read()? } else { IN_FORMAT_1 };
        let mut slots = Self::default();
        for slot in slots.0.get_mut(..count)? {
            *slot = input.read()?;
        }
        Some(slots)
    }
}

impl<K: Saved + Ord, V: Saved> Saved for BTreeMap<K, V> {
    fn save(&self, out: &mut Vec<u8>) {
        save_map(self.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Vec::<(K, V)>::load(input).map(map_of)
    }
}

/// The keys must come in order.
impl<K: Saved + Ord, V: Saved> Saved for LiteMap<K, V> {
    fn save(&self, out: &mut Vec<u8>) {
        save_map(self.iter(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let mut map = Self::new();
        let mut entries = Vec::<(K, V)>::load(input)?.into_iter();
        entries.all(|(key, value)| map.try_append(key, value).is_none()).then_some(map)
    }
}

impl<T: Saved> Saved for Option<T> {
    fn save(&self, out: &mut Vec<u8>) {
        self.is_some().save(out);
        self.iter().for_each(|value| value.save(out));
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Some(if input.read()? { Some(input.read()?) } else { None })
    }
}

impl<T: Saved, E: Saved> Saved for Result<T, E> {
    fn save(&self, out: &mut Vec<u8>) {
        self.is_ok().save(out);
        match self {
            Ok(value) => value.save(out),
            Err(error) => error.save(out),
        }
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Some(if input.read()? { Ok(input.read()?) } else { Err(input.read()?) })
    }
}

impl<T: Saved> Saved for Box<T> {
    fn save(&self, out: &mut Vec<u8>) {
        T::save(self, out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.read().map(Self::new)
    }
}

impl<T: Saved> Saved for Arc<T> {
    fn save(&self, out: &mut Vec<u8>) {
        T::save(self, out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.read().map(Self::new)
    }
}

impl<T: Saved + Ord> Saved for Range<T> {
    fn save(&self, out: &mut Vec<u8>) {
        self.start.save(out);
        self.end.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Some(input.read()?..input.read()?).filter(|range| range.start <= range.end)
    }
}

impl<T: Saved> Saved for RangeInclusive<T> {
    fn save(&self, out: &mut Vec<u8>) {
        self.start().save(out);
        self.end().save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Some(input.read()?..=input.read()?)
    }
}

macro_rules! tuples {
    ($(($($index:tt: $type:ident),*)),*) => {$(
        impl<$($type: Saved),*> Saved for ($($type,)*) {
            fn save(&self, out: &mut Vec<u8>) {
                $(self.$index.save(out);)*
            }

            fn load(input: &mut Reader<'_>) -> Option<Self> {
                Some(($(input.read::<$type>()?,)*))
            }
        }
    )*};
}

tuples!((0: A, 1: B), (0: A, 1: B, 2: C), (0: A, 1: B, 2: C, 3: D));
