//! Structures that start with their own size, so that a later release can add fields.
//!
//! The caller's may be shorter or longer than ours. So no reference to it is ever made, and only
//! the bytes that both have are copied.

use std::mem::MaybeUninit;
use std::{ptr, slice};

use super::{Failure, Outcome};

/// No structure will ever be this large, so a larger size was never initialised.
const LARGEST: usize = 4096;

/// A structure that can grow.
///
/// # Safety
///
/// It must be `repr(C)`, start with `size: usize`, and be valid whatever its bytes are. So its
/// other fields can only be integers and raw pointers.
pub unsafe trait Growable: Sized {
    /// The structure with 0 in every field.
    fn zeroed() -> Self {
        // SAFETY: Any bytes are valid, by the trait's contract.
        unsafe { MaybeUninit::zeroed().assume_init() }
    }
}

/// The size that the caller has given its structure.
///
/// # Safety
///
/// Unless it is null, `structure` must point to at least the field `size`.
#[inline]
unsafe fn size_of_callers<T: Growable>(structure: *const T, name: &str) -> Outcome<usize> {
    // SAFETY: `size` is the first field, and the caller vouches for it.
    let size = *unsafe { structure.cast::<usize>().as_ref() }.ok_or_else(|| Failure::null(name))?;
    // Every `sizeof` is such a multiple. Any other size could cut a pointer in two.
    if size == 0 || size > LARGEST || !size.is_multiple_of(align_of::<usize>()) {
        return Err(Failure::struct_size(format_args!("`{name}->size` is {size}, not its sizeof")));
    }
    Ok(size)
}

/// A copy of the caller's structure, with 0 in the fields that it lacks.
///
/// # Safety
///
/// Unless it is null, `structure` must point to as many bytes as its `size` says.
pub unsafe fn read<T: Growable>(structure: *const T, name: &str) -> Outcome<T> {
    // SAFETY: The caller makes the same promise.
    let size = unsafe { size_of_callers(structure, name) }?;
    let (start, shared, mut copy) = (structure.cast::<u8>(), size.min(size_of::<T>()), T::zeroed());
    // SAFETY: Both have `shared` bytes, and any bytes are valid in a `T`.
    unsafe { ptr::copy_nonoverlapping(start, (&raw mut copy).cast(), shared) };
    // SAFETY: These are the rest of the caller's `size` bytes.
    let unknown = unsafe { slice::from_raw_parts(start.add(shared), size - shared) };
    if unknown.iter().any(|&byte| byte != 0) {
        return Err(Failure::struct_size(format_args!("`{name}` sets a field of a newer library")));
    }
    Ok(copy)
}

/// The caller's structure, checked and waiting to be filled in. Make it before you change anything,
/// so that a call with a bad structure loses nothing.
pub struct Slot<T> {
    start: *mut T,
    size: usize,
}

impl<T: Growable> Slot<T> {
    /// # Safety
    ///
    /// Unless it is null, `structure` must point to as many bytes as its `size` says, which can be
    /// written for as long as the slot lives.
    #[inline]
    pub unsafe fn new(structure: *mut T, name: &str) -> Outcome<Self> {
        // SAFETY: The caller makes the same promise.
        Ok(Self { start: structure, size: unsafe { size_of_callers(structure, name) }? })
    }

    /// Writes the fields that the caller has, and 0 to those that we lack. `size` stays as it is.
    #[inline]
    pub fn fill(self, value: T) {
        let (start, shared) = (self.start.cast::<u8>(), self.size.min(size_of::<T>()));
        // SAFETY: `new` was promised `size` bytes, and that is at least the field `size`.
        unsafe {
            if self.size == size_of::<T>() {
                self.start.write(value);
            } else {
                ptr::copy_nonoverlapping((&raw const value).cast(), start, shared);
                start.add(shared).write_bytes(0, self.size - shared);
            }
            self.start.cast::<usize>().write(self.size);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[repr(C)]
    struct Ours([usize; 3]);

    // SAFETY: It is three integers, of which the first is the size.
    unsafe impl Growable for Ours {}

    const WORD: usize = size_of::<usize>();

    fn read_from(callers: [usize; 4]) -> Option<[usize; 3]> {
        // SAFETY: No test gives a valid size beyond these four words.
        unsafe { read::<Ours>(callers.as_ptr().cast(), "it") }.ok().map(|ours| ours.0)
    }

    fn filled(mut callers: [usize; 4]) -> [usize; 4] {
        // SAFETY: No test gives a size beyond these four words.
        unsafe { Slot::new(callers.as_mut_ptr().cast(), "it") }.unwrap().fill(Ours([0, 1, 2]));
        callers
    }

    #[test]
    fn an_older_structure_is_not_touched_past_its_end() {
        assert_eq!(read_from([2 * WORD, 7, 8, 9]), Some([2 * WORD, 7, 0]));
        assert_eq!(filled([2 * WORD, 7, 8, 9]), [2 * WORD, 1, 8, 9]);
        assert_eq!(filled([3 * WORD, 7, 8, 9]), [3 * WORD, 1, 2, 9]);
    }

    #[test]
    fn the_new_fields_of_a_newer_structure_are_zero() {
        assert_eq!(read_from([4 * WORD, 7, 8, 0]), Some([4 * WORD, 7, 8]));
        assert_eq!(read_from([4 * WORD, 7, 8, 9]), None);
        assert_eq!(filled([4 * WORD, 7, 8, 9]), [4 * WORD, 1, 2, 0]);
    }

    #[test]
    fn a_size_that_no_structure_has_is_refused() {
        for size in [0, 1, 2 * WORD + 1, LARGEST + WORD, usize::MAX] {
            assert_eq!(read_from([size, 0, 0, 0]), None, "{size}");
        }
    }
}
