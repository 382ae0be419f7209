//! Escape sequences that give a fresh terminal the colours that the host has changed.

use core::mem;

use super::ansi_rows::Writer;
use crate::color::{ColorSlot, Palette, Table, dec, x11};
use crate::setting::Setting;
use crate::style::Rgb;

impl Writer<'_> {
    pub fn palette(&mut self) {
        let colors = &self.emulator.colors;
        if !self.emulator.setup.is_xterm() {
            self.color_tables();
        }
        for pushed in colors.pushed_palettes() {
            self.changes_in(pushed);
            self.csi("#P");
            [104].into_iter().chain(110..120).for_each(|reset| self.osc(format_args!("{reset}")));
        }
        self.changes_in(colors.palette());
    }

    /// Writes how a palette differs from the embedder's.
    fn changes_in(&mut self, palette: &Palette) {
        let (original, is_xterm) =
            (&self.emulator.setup.config().palette, self.emulator.setup.is_xterm());
        if palette == original {
            return;
        }
        let changed = |&slot: &ColorSlot| {
            let mut restored = palette.clone();
            restored.restore(slot, original);
            restored != *palette
        };
        let differs = |slot: ColorSlot| palette.get(slot) != original.get(slot);
        let first = if is_xterm { 0 } else { 16 };
        for index in (first..=255).filter(|&index| differs(ColorSlot::Indexed(index))) {
            let color = palette.get(ColorSlot::Indexed(index));
            if is_xterm {
                self.osc(format_args!("4;{index};{}", x11::format(color)));
            } else {
                self.color_entry(index, color);
            }
        }
        for (command, slot) in (10..).zip(ColorSlot::DYNAMIC).filter(|(_, slot)| changed(slot)) {
            self.osc(format_args!("{command};{}", x11::format(palette.get(slot))));
        }
    }

    /// Writes the changes to each of the VT525's three tables, while that table is chosen.
    fn color_tables(&mut self) {
        let emulator = self.emulator;
        let first = Table::numbered(emulator.setup.config().settings.value(Setting::ColorTable));
        let mut chosen = first;
        for table in Table::ALL {
            let entries = emulator.colors.tables().entries(table, emulator.colors.palette());
            let pairs = (0..).zip(entries).zip(table.initial(&emulator.setup.config().palette));
            for ((index, color), _) in pairs.filter(|((_, color), initial)| color != initial) {
                if mem::replace(&mut chosen, table) != table {
                    self.csi(format_args!("{}){{", table.number()));
                }
                self.color_entry(index, color);
            }
        }
        if chosen != first {
            self.csi(format_args!("{}){{", first.number()));
        }
    }

    fn color_entry(&mut self, index: u8, color: Rgb) {
        let [r, g, b] = dec::format(dec::RGB, color);
        self.dcs(format_args!("2$p{index};2;{r};{g};{b}"));
    }
}
