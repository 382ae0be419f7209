//! xterm's stack of palettes, with which a program puts the colours back as it found them.

use alloc::vec::Vec;

use super::Colors;
use crate::color::Palette;
use crate::event::Events;
use crate::limits;
use crate::parts::host::Host;
use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(super) struct Stack {
    /// A popped entry stays, so the host can still name it.
    entries: Vec<Option<Palette>>,
    /// The number of the entry that a pop takes, from 1.
    current: usize,
    /// The most entries that were pushed at one time.
    deepest: usize,
}

impl Colors {
    /// XTPUSHCOLORS. 0 pushes, and any other number names the entry to write.
    pub fn push_palette(&mut self, numbers: &[u16]) {
        let Stack { entries, current, deepest } = &mut self.stack;
        for &given in numbers {
            let number = if given == 0 { *current + 1 } else { given.into() };
            if number <= limits::STACK {
                entries.resize(entries.len().max(number), None);
                (entries[number - 1], *current) = (Some(self.palette.clone()), number);
                *deepest = if given == 0 { number.max(*deepest) } else { *deepest };
            }
        }
    }

    /// XTPOPCOLORS. 0 pops, and any other number names the entry to read.
    pub fn pop_palette(&mut self, numbers: &[u16], events: &mut Events) {
        self.edit_palette(events, |Self { palette, stack, .. }| {
            for &given in numbers {
                let number = if given == 0 { stack.current } else { given.into() };
                if let Some(Some(entry)) = stack.entries.get(number.wrapping_sub(1)) {
                    (*palette, stack.current) = (entry.clone(), number - 1);
                }
            }
        });
    }

    /// Goes back to the palette before the first push that has had no pop.
    pub fn pop_all_palettes(&mut self, events: &mut Events) {
        if self.stack.current > 0 {
            self.pop_palette(&[1], events);
        }
        self.stack = Stack::default();
    }

    /// Those that are still to be popped, from the bottom of the stack up.
    pub fn pushed_palettes(&self) -> impl Iterator<Item = &Palette> {
        self.stack.entries[..self.stack.current].iter().flatten()
    }

    /// XTREPORTCOLORS.
    pub fn report_palette_stack(&self, host: &mut Host) {
        host.csi(format_args!("?{};{}#Q", self.stack.current, self.stack.deepest));
    }
}

saved! {
    Stack { entries, current, deepest }
    check |Self { entries, current, deepest }| {
        entries.len() <= limits::STACK && *current.max(deepest) <= entries.len()
    }
}
