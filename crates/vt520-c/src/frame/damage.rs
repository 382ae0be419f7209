//! Refreshing a frame, and what that changed.

use vt520::Damage;

use super::vt520_frame;
use crate::boundary::{Growable, Slot, guard, required, vt520_status};
use crate::terminal::{core_mut, vt520_terminal};

#[repr(C)]
pub struct vt520_damage {
    size: usize,
    scroll_from: usize,
    scroll_to: usize,
    scroll_count: usize,
    rows: *const usize,
    row_count: usize,
    is_full: u32,
    reserved: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and a raw pointer.
unsafe impl Growable for vt520_damage {}

impl vt520_frame {
    /// Keeps `damage`, so that C can borrow its rows.
    fn lend_damage(&mut self, damage: Damage) -> vt520_damage {
        let damage = self.damage.insert(damage);
        let (scroll_from, scroll_to, scroll_count) =
            damage.scroll().map_or((0, 0, 0), |scroll| (scroll.from, scroll.to, scroll.count));
        vt520_damage {
            scroll_from,
            scroll_to,
            scroll_count,
            rows: damage.rows().as_ptr(),
            row_count: damage.rows().len(),
            is_full: damage.is_full().into(),
            ..Growable::zeroed()
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_frame_refresh(
    frame: Option<&mut vt520_frame>,
    term: Option<&mut vt520_terminal>,
    damage: *mut vt520_damage,
) -> vt520_status {
    guard(|| {
        let (frame, term) = (required(frame, "frame")?, core_mut(term)?);
        // SAFETY: The header asks for a structure of its `size`.
        let slot =
            (!damage.is_null()).then(|| unsafe { Slot::new(damage, "damage") }).transpose()?;
        frame.rows.forget();
        let damage = term.refresh_frame(&mut frame.core);
        if let Some(slot) = slot {
            slot.fill(frame.lend_damage(damage));
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_frame_damage_since(
    frame: *mut vt520_frame,
    drawn: *const vt520_frame,
    damage: *mut vt520_damage,
) -> vt520_status {
    guard(|| {
        // SAFETY: The header asks for a structure of its `size`, and for two frames. They may be
        // the same, so both are only read here.
        let (slot, new, old) =
            unsafe { (Slot::new(damage, "damage")?, frame.as_ref(), drawn.as_ref()) };
        let damage = required(new, "frame")?.core.damage_since(&required(old, "drawn")?.core);
        // SAFETY: It is not null, and the references above have ended.
        slot.fill(unsafe { &mut *frame }.lend_damage(damage));
        Ok(())
    })
}
