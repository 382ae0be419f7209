//! The palette: a theme, and the colours in use.

use vt520::{ColorSlot, Palette, Rgb};

use crate::boundary::{self, Failure, Out, Outcome, codes, guard, required, vt520_status};
use crate::terminal::{core, core_mut, vt520_terminal};

codes!(NAMED_SLOTS: ColorSlot, "slot of the palette" {
    VT520_SLOT_FOREGROUND = 256 => ColorSlot::Foreground,
    VT520_SLOT_BACKGROUND = 257 => ColorSlot::Background,
    VT520_SLOT_CURSOR = 258 => ColorSlot::Cursor,
    VT520_SLOT_SELECTION_FOREGROUND = 259 => ColorSlot::SelectionForeground,
    VT520_SLOT_SELECTION_BACKGROUND = 260 => ColorSlot::SelectionBackground,
    VT520_SLOT_POINTER_FOREGROUND = 261 => ColorSlot::PointerForeground,
    VT520_SLOT_POINTER_BACKGROUND = 262 => ColorSlot::PointerBackground,
});

#[repr(C)]
pub struct vt520_palette_entry {
    slot: u32,
    color: u32,
}

fn find_slot(code: u32) -> Outcome<ColorSlot> {
    code.try_into().map(ColorSlot::Indexed).or_else(|_| NAMED_SLOTS.decode(code))
}

/// The default palette, with these entries in it.
pub fn theme(entries: &[vt520_palette_entry]) -> Outcome<Palette> {
    let mut palette = Palette::default();
    for &vt520_palette_entry { slot, color } in entries {
        if color > 0xff_ffff {
            return Err(Failure::value(format_args!("the colour {color:#x} is not 0xRRGGBB")));
        }
        palette.set(find_slot(slot)?, Rgb::from_hex(color));
    }
    Ok(palette)
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_get_color(
    term: Option<&vt520_terminal>,
    slot: u32,
    color: Out<u32>,
) -> vt520_status {
    guard(|| {
        required(color, "color")?.write(core(term)?.palette().get(find_slot(slot)?).to_hex());
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_set_palette(
    term: Option<&mut vt520_terminal>,
    palette: *const vt520_palette_entry,
    count: usize,
) -> vt520_status {
    guard(|| {
        // SAFETY: The header asks for `count` entries.
        let entries = unsafe { boundary::array(palette, count, "palette") }?;
        core_mut(term)?.set_palette(theme(entries)?);
        Ok(())
    })
}
