//! The palette, and changing it in xterm's way and in the VT525's.

mod kitty;
mod stack;

pub(crate) use kitty::is_color_control;

use core::fmt::Arguments;

use stack::Stack;

use crate::color::{ColorSlot, Palette, Tables, dec, x11};
use crate::event::{Event, Events};
use crate::limits;
use crate::parts::host::Host;
use crate::parts::setup::{Reset, Setup};
use crate::saving::saved;
use crate::style::Rgb;
use crate::syntax::Terminator;
use crate::text::{fields, given_number, number};

#[derive(Clone, Debug)]
pub(crate) struct Colors {
    palette: Palette,
    tables: Tables,
    stack: Stack,
}

/// The slot that OSC 4 or 5 means by `index`. OSC 4 reaches those of OSC 5 after its own.
fn numbered_slot(command: u16, index: u16) -> Option<ColorSlot> {
    let special = |index: u16| ColorSlot::SPECIAL.get(usize::from(index)).copied();
    match (command, u8::try_from(index)) {
        (4, Ok(index)) => Some(ColorSlot::Indexed(index)),
        (4, Err(_)) => special(index - 256),
        _ => special(index),
    }
}

impl Colors {
    /// The embedder's theme, without any change by the host.
    pub fn new(setup: &Setup) -> Self {
        let mut palette = setup.config().palette.clone();
        let mut tables = Tables::new(&palette);
        if !setup.is_xterm() {
            tables.choose(setup.color_table(), &mut palette);
        }
        Self { palette, tables, stack: Stack::default() }
    }

    pub fn reset(&mut self, reset: Reset, setup: &Setup) {
        let Self { palette, tables, stack } = self;
        if reset == Reset::Hard {
            Self { palette: *palette, tables: *tables, stack: *stack } = Self::new(setup);
        }
    }

    #[inline]
    pub fn palette(&self) -> &Palette {
        &self.palette
    }

    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// The colour in a slot, after DECAC.
    pub fn color(&self, slot: ColorSlot, setup: &Setup) -> Rgb {
        self.palette.get(match (slot, setup.assigned_pair()) {
            (ColorSlot::Foreground, Some([index, _]))
            | (ColorSlot::Background, Some([_, index])) => ColorSlot::Indexed(index),
            _ => slot,
        })
    }

    /// OSC 4 and 5: pairs of a number and a colour, or `?` to ask for it. A bad pair ends the
    /// list, as in xterm.
    pub fn change_colors(
        &mut self,
        command: u16,
        data: &[u8],
        end: Terminator,
        setup: &mut Setup,
        host: &mut Host,
        events: &mut Events,
    ) {
        self.edit_palette(events, |this| {
            let mut items = fields(data, b';');
            (0..limits::STRING_ITEMS).try_for_each(|_| {
                let (index, spec) = (given_number(items.next()?)?, items.next()?);
                let slot = numbered_slot(command, index)?;
                this.change_color(slot, spec, format_args!("{command};{index}"), end, setup, host)
            });
        });
    }

    /// OSC 10 to 19. Further colours go to the following slots.
    pub fn change_dynamic_colors(
        &mut self,
        first: u16,
        data: &[u8],
        end: Terminator,
        setup: &mut Setup,
        host: &mut Host,
        events: &mut Events,
    ) {
        self.edit_palette(events, |this| {
            for (command, spec) in (first..20).zip(fields(data, b';')) {
                let slot = ColorSlot::DYNAMIC[usize::from(command - 10)];
                this.change_color(slot, spec, format_args!("{command}"), end, setup, host);
            }
        });
    }

    fn change_color(
        &mut self,
        slot: ColorSlot,
        spec: &[u8],
        name: Arguments<'_>,
        end: Terminator,
        setup: &mut Setup,
        host: &mut Host,
    ) -> Option<()> {
        if spec == b"?" {
            host.osc(format_args!("{name};{}", x11::format(self.color(slot, setup))), end);
        } else {
            let color = x11::parse(spec)?;
            self.end_assignment(slot, setup);
            self.palette.set(slot, color);
        }
        Some(())
    }

    /// `slot` is about to get a colour of its own. If that is the foreground or the background,
    /// plain text stops following the entries that DECAC assigned, or the change would not show.
    fn end_assignment(&mut self, slot: ColorSlot, setup: &mut Setup) {
        let plain = [ColorSlot::Foreground, ColorSlot::Background];
        if plain.contains(&slot) {
            plain.into_iter().for_each(|slot| self.palette.set(slot, self.color(slot, setup)));
            setup.forget_assigned_pair();
        }
    }

    /// OSC 104 and 105: resets the listed colours, or without a list all.
    pub fn reset_colors(&mut self, command: u16, data: &[u8], setup: &Setup, events: &mut Events) {
        let all = 0..if data.is_empty() { 256 } else { 0 };
        let listed = fields(data, b';').take(limits::STRING_ITEMS).filter_map(given_number);
        self.edit_palette(events, |this| {
            for slot in all.chain(listed).filter_map(|index| numbered_slot(command, index)) {
                this.palette.restore(slot, &setup.config().palette);
            }
        });
    }

    /// OSC 110 to 119.
    pub fn reset_color(&mut self, slot: ColorSlot, setup: &mut Setup, events: &mut Events) {
        self.edit_palette(events, |this| {
            this.end_assignment(slot, setup);
            this.palette.restore(slot, &setup.config().palette);
        });
    }

    /// DECSTGLT. A VT525 has a table of sixteen colours for each choice, and xterm has one palette.
    pub fn load_color_table(&mut self, setup: &Setup, events: &mut Events) {
        if !setup.is_xterm() {
            let table = setup.color_table();
            self.edit_palette(events, |this| this.tables.choose(table, &mut this.palette));
        }
    }

    /// DECRSTS 2: entries as DECCTR reports them.
    pub fn restore_color_table(&mut self, data: &[u8], events: &mut Events) {
        self.edit_palette(events, |this| {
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

    #[inline(never)]
    fn edit_palette(&mut self, events: &mut Events, edit: impl FnOnce(&mut Self)) {
        let before = self.palette.clone();
        edit(self);
        if self.palette != before {
            events.push(Event::PaletteChanged);
        }
    }
}

saved!(Colors { palette, tables, stack since 2 });
