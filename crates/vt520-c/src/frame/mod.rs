//! The frame's handle. Its modules read the damage, the rows, the tiles and the rest.

mod cell;
mod damage;
mod info;
mod row;
mod run;
mod sgr;
mod span;
mod tile;

use vt520::{Damage, Frame};

use crate::boundary::{Out, empty_handle, guard, release, required, vt520_status};
use crate::terminal::{core_mut, vt520_terminal};

/// A frame, and the arrays that C has borrowed from it.
pub struct vt520_frame {
    core: Frame,
    damage: Option<Damage>,
    rows: row::Rows,
    tiles: Vec<tile::vt520_tile>,
}

impl vt520_frame {
    pub fn new(core: Frame) -> Box<Self> {
        Box::new(Self { core, damage: None, rows: row::Rows::default(), tiles: Vec::new() })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_frame_new(
    term: Option<&mut vt520_terminal>,
    frame: Out<Option<Box<vt520_frame>>>,
) -> vt520_status {
    guard(|| {
        let frame = empty_handle(frame, "frame")?;
        *frame = Some(vt520_frame::new(core_mut(term)?.frame()));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_frame_clone(
    frame: Option<&vt520_frame>,
    copy: Out<Option<Box<vt520_frame>>>,
) -> vt520_status {
    guard(|| {
        let copy = empty_handle(copy, "copy")?;
        *copy = Some(vt520_frame::new(required(frame, "frame")?.core.clone()));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_frame_free(frame: Option<Box<vt520_frame>>) {
    release(frame);
}
