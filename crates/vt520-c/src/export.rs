//! Getting text out: a range, a line, an address, or the whole terminal.

use vt520::{Extent, Terminal};

use crate::boundary::{Out, codes, empty_buffer, guard, guard_or_nothing, required};
use crate::boundary::{vt520_buffer, vt520_status};
use crate::point::{vt520_point, vt520_range};
use crate::terminal::{core, vt520_terminal};

codes!(FORMATS: fn(&Terminal, Extent) -> Vec<u8>, "format" {
    VT520_FORMAT_TEXT = 0 => |term, extent| term.export_text(extent).into(),
    VT520_FORMAT_HTML = 1 => |term, extent| term.export_html(extent).into(),
    VT520_FORMAT_ANSI = 2 => Terminal::export_ansi,
});

codes!(EXTENTS: Extent, "extent" {
    VT520_EXTENT_SCREEN = 0 => Extent::Screen,
    VT520_EXTENT_WITH_HISTORY = 1 => Extent::WithHistory,
});

#[unsafe(no_mangle)]
pub extern "C" fn vt520_range_text(
    term: Option<&vt520_terminal>,
    range: Option<&vt520_range>,
    text: Out<vt520_buffer>,
) -> vt520_status {
    guard(|| {
        empty_buffer(text, "text")?.fill(core(term)?.text_in(required(range, "range")?.decode()?));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_line_text(
    term: Option<&vt520_terminal>,
    line: u64,
    text: Out<vt520_buffer>,
) -> vt520_status {
    guard_or_nothing(|| {
        let text = empty_buffer(text, "text")?;
        Ok(core(term)?.line(line).map(|row| text.fill(row.text())).is_some())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_url_at(
    term: Option<&vt520_terminal>,
    point: vt520_point,
    address: Out<vt520_buffer>,
    range: Out<vt520_range>,
) -> vt520_status {
    guard_or_nothing(|| {
        let address = empty_buffer(address, "address")?;
        let Some(url) = core(term)?.url_at(point.into()) else { return Ok(false) };
        address.fill(url.address);
        if let Some(range) = range {
            range.write(url.range.into());
        }
        Ok(true)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_export(
    term: Option<&vt520_terminal>,
    format: u32,
    extent: u32,
    bytes: Out<vt520_buffer>,
) -> vt520_status {
    guard(|| {
        let bytes = empty_buffer(bytes, "bytes")?;
        bytes.fill(FORMATS.decode(format)?(core(term)?, EXTENTS.decode(extent)?));
        Ok(())
    })
}
