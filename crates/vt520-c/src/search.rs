//! Searching the text.

use std::ffi::c_char;

use vt520::{Point, Search};

use crate::boundary::{self, Failure, Out, check_flags, codes, empty_handle, guard};
use crate::boundary::{release, required, vt520_status};
use crate::point::vt520_range;
use crate::terminal::{core, vt520_terminal};

const VT520_SEARCH_IGNORE_CASE: u32 = 0x1;
const VT520_SEARCH_REGEX: u32 = 0x2;

codes!(IS_BACKWARD: bool, "direction" {
    VT520_DIRECTION_FORWARD = 0 => false,
    VT520_DIRECTION_BACKWARD = 1 => true,
});

pub struct vt520_search(Search);

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_search_new(
    text: *const c_char,
    len: usize,
    flags: u32,
    search: Out<Option<Box<vt520_search>>>,
) -> vt520_status {
    guard(|| {
        let search = empty_handle(search, "search")?;
        // SAFETY: The header asks for `len` bytes.
        let text = unsafe { boundary::text(text, len) }?;
        check_flags(flags, VT520_SEARCH_IGNORE_CASE | VT520_SEARCH_REGEX, "flag of a search")?;
        let has = |flag: u32| flags & flag != 0;
        let made = if has(VT520_SEARCH_REGEX) { Search::regex(text)? } else { Search::new(text) };
        *search = Some(Box::new(vt520_search(made.ignore_case(has(VT520_SEARCH_IGNORE_CASE)))));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_search_free(search: Option<Box<vt520_search>>) {
    release(search);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_search_find(
    search: Option<&vt520_search>,
    term: Option<&vt520_terminal>,
    within: *const vt520_range,
    direction: u32,
    matches: *mut vt520_range,
    capacity: usize,
    count: Out<usize>,
) -> vt520_status {
    guard(|| {
        let count = required(count, "count")?.write(0);
        let (search, is_backward) = (required(search, "search")?, IS_BACKWARD.decode(direction)?);
        if matches.is_null() && capacity > 0 {
            return Err(Failure::null("matches"));
        }
        // SAFETY: The header asks for a range or null. It may be one of `matches`, so the
        // reference ends here.
        let within = unsafe { within.as_ref() }.map(vt520_range::decode).transpose()?;
        let within = within.unwrap_or(Point::default()..Point { line: u64::MAX, col: 0 });

        let on_lines = search.0.clone().within(within.start.line..=within.end.line);
        let mut found = core(term)?
            .search(on_lines)
            .filter(|one| one.start.max(within.start) < one.end.min(within.end));
        while *count < capacity
            && let Some(next) = if is_backward { found.next_back() } else { found.next() }
        {
            // SAFETY: The header asks for room for `capacity` ranges.
            unsafe { matches.add(*count).write(next.into()) };
            *count += 1;
        }
        Ok(())
    })
}
