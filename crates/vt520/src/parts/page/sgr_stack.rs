//! xterm's stack of renditions.

use alloc::vec::Vec;

use arrayvec::ArrayVec;

use crate::limits;
use crate::saving::{Bits, Reader, Saved};
use crate::style::Style;

/// Saved pens, each with a bit for every SGR parameter of XTPUSHSGR that it restores.
#[derive(Clone, Debug, Default)]
pub(crate) struct SgrStack(pub ArrayVec<(Style, u64), { limits::STACK }>);

impl Saved for SgrStack {
    fn save(&self, out: &mut Vec<u8>) {
        let Self(entries) = self;
        entries.iter().map(|&(pen, parts)| (pen, Bits(parts))).collect::<Vec<_>>().save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let entries: ArrayVec<(Style, Bits), { limits::STACK }> = input.read()?;
        Some(Self(entries.into_iter().map(|(pen, Bits(parts))| (pen, parts)).collect()))
    }
}
