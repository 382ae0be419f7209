//! The colours of a row's runs as the host named them. Few frontends want these, so reading a row
//! does not pay for them.

use vt520::Color;

use super::vt520_frame;
use crate::boundary::{Failure, guard_or_nothing, required, vt520_status};

const VT520_SGR_INDEXED: u32 = 0x1000000;
const VT520_SGR_RGB: u32 = 0x2000000;

#[repr(C)]
pub struct vt520_sgr_colors {
    foreground: u32,
    background: u32,
    underline_color: u32,
}

fn encode(color: Color) -> u32 {
    match color {
        Color::Indexed(index) => VT520_SGR_INDEXED | u32::from(index),
        Color::Rgb(rgb) => VT520_SGR_RGB | rgb.to_hex(),
        _ => 0,
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_frame_get_sgr_colors(
    frame: Option<&mut vt520_frame>,
    index: usize,
    colors: *mut vt520_sgr_colors,
    capacity: usize,
) -> vt520_status {
    guard_or_nothing(|| {
        let vt520_frame { core, rows, .. } = required(frame, "frame")?;
        if colors.is_null() && capacity > 0 {
            return Err(Failure::null("colors"));
        }
        let Some(row) = core.viewport().row(index) else { return Ok(false) };
        let runs = rows.runs(index, &row);
        let count = runs.len();
        if capacity < count {
            return Err(Failure::value(format_args!(
                "{count} runs do not fit in {capacity} places"
            )));
        }
        for (place, run) in runs.iter().enumerate() {
            let style = row.cell(run.col as usize).map(|cell| cell.style()).unwrap_or_default();
            let named = vt520_sgr_colors {
                foreground: encode(style.foreground()),
                background: encode(style.background()),
                underline_color: encode(style.underline_color()),
            };
            // SAFETY: The header asks for room for `capacity` values, and the runs are no more.
            unsafe { colors.add(place).write(named) };
        }
        Ok(true)
    })
}
