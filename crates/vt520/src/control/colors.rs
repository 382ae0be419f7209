//! Changing and reporting the palette, in xterm's way and in the VT525's.

use core::fmt::Arguments;

use super::shell::given_number;
use crate::color::{ColorSlot, Palette, Tables, dec, x11};
use crate::event::Event;
use crate::limits;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::state::{Emulator, NORMAL_TEXT};
use crate::syntax::{Sequence, Terminator};
use crate::text::{Written, fields, joined, number};

/// The slot that OSC 4 or 5 means by `index`. OSC 4 reaches those of OSC 5 after its own.
fn numbered_slot(command: u16, index: u16) -> Option<ColorSlot> {
    let special = |index: u16| ColorSlot::SPECIAL.get(usize::from(index)).copied();
    match (command, u8::try_from(index)) {
        (4, Ok(index)) => Some(ColorSlot::Indexed(index)),
        (4, Err(_)) => special(index - 256),
        _ => special(index),
    }
}

impl Emulator {
    /// OSC 4 and 5: pairs of a number and a colour, or `?` to ask for it. A bad pair ends the
    /// list, as in xterm.
    pub fn change_colors(&mut self, command: u16, data: &[u8], end: Terminator) {
        self.edit_palette(|this| {
            let mut items = fields(data, b';');
            (0..limits::STRING_ITEMS).try_for_each(|_| {
                let (index, spec) = (given_number(items.next()?)?, items.next()?);
                let slot = numbered_slot(command, index)?;
                this.change_color(slot, spec, format_args!("{command};{index}"), end)
            });
        });
    }

    /// OSC 10 to 19. Further colours go to the following slots.
    pub fn change_dynamic_colors(&mut self, first: u16, data: &[u8], end: Terminator) {
        self.edit_palette(|this| {
            for (command, spec) in (first..20).zip(fields(data, b';')) {
                let slot = ColorSlot::DYNAMIC[usize::from(command - 10)];
                this.change_color(slot, spec, format_args!("{command}"), end);
            }
        });
    }

    fn change_color(
        &mut self,
        slot: ColorSlot,
        spec: &[u8],
        name: Arguments<'_>,
        end: Terminator,
    ) -> Option<()> {
        if spec == b"?" {
            self.output.osc(format_args!("{name};{}", x11::format(self.color(slot))), end);
        } else {
            let color = x11::parse(spec)?;
            self.end_assignment(slot);
            self.palette.set(slot, color);
        }
        Some(())
    }

    /// `slot` is about to get a colour of its own. If that is the foreground or the background,
    /// plain text stops following the entries that DECAC assigned, or the change would not show.
    fn end_assignment(&mut self, slot: ColorSlot) {
        let plain = [ColorSlot::Foreground, ColorSlot::Background];
        if plain.contains(&slot) {
            plain.into_iter().for_each(|slot| self.palette.set(slot, self.color(slot)));
            self.settings.forget(Setting::AssignedColors, NORMAL_TEXT);
        }
    }

    /// OSC 104 and 105: resets the listed colours, or without a list all.
    pub fn reset_colors(&mut self, command: u16, data: &[u8]) {
        let all = 0..if data.is_empty() { 256 } else { 0 };
        let listed = fields(data, b';').take(limits::STRING_ITEMS).filter_map(given_number);
        self.edit_palette(|this| {
            for slot in all.chain(listed).filter_map(|index| numbered_slot(command, index)) {
                this.palette.restore(slot, &this.config.palette);
            }
        });
    }

    /// OSC 110 to 119.
    pub fn reset_color(&mut self, slot: ColorSlot) {
        self.edit_palette(|this| {
            this.end_assignment(slot);
            this.palette.restore(slot, &this.config.palette);
        });
    }

    /// DECSTGLT. A VT525 has a table of sixteen colours for each choice, and xterm has one palette.
    pub fn load_color_table(&mut self) {
        if !self.is_xterm() {
            let table = self.color_table();
            self.edit_palette(|this| this.color_tables.choose(table, &mut this.palette));
        }
    }

    /// DECCTR: the sixteen colours of a VT525, in the colour space that the second parameter names.
    pub fn report_color_table(&mut self, s: &Sequence) {
        let space = match s.get(1) {
            0 | dec::HLS => dec::HLS,
            dec::RGB => dec::RGB,
            _ => return,
        };
        let entries = (0..16).map(|index| {
            let [x, y, z] = dec::format(space, self.palette.get(ColorSlot::Indexed(index)));
            Written(move |f| write!(f, "{index};{space};{x};{y};{z}"))
        });
        self.output.dcs(format_args!("2$s{}", joined(entries, "/")));
    }

    /// DECRSTS 2: entries as DECCTR reports them.
    pub fn restore_color_table(&mut self, data: &[u8]) {
        self.edit_palette(|this| {
            for entry in fields(data, b'/').take(limits::STRING_ITEMS) {
                let mut values = fields(entry, b';').map_while(number);
                let [index, space, x, y, z] = core::array::from_fn(|_| values.next().unwrap_or(0));
                let (Ok(index), Some(color)) = (u8::try_from(index), dec::parse(space, [x, y, z]))
                else {
                    continue;
                };
                // A report is coarser than the palette, so what would report the same stays.
                let slot = ColorSlot::Indexed(index);
                if dec::format(space, this.palette.get(slot)) != [x, y, z].map(i32::from) {
                    this.palette.set(slot, color);
                }
            }
        });
    }

    pub fn edit_palette(&mut self, edit: impl FnOnce(&mut Self)) {
        let before = self.palette.clone();
        edit(self);
        if self.palette != before {
            self.events.push(Event::PaletteChanged);
        }
    }

    /// The embedder has a new theme, which replaces whatever the host chose.
    pub fn replace_palette(&mut self, palette: Palette) {
        let changed = palette != self.config.palette;
        self.config.palette.clone_from(&palette);
        self.color_tables = Tables::new(&palette);
        self.palette = palette;
        if !self.is_xterm() {
            self.color_tables.choose(self.color_table(), &mut self.palette);
        }
        if changed && self.is(Mode::ColorSchemeReports) {
            self.report_color_scheme();
        }
    }
}
