//! The state in format 1, which has some values apart from the part that owns them.

use alloc::boxed::Box;

use crate::emulator::Emulator;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::parts::window::Window;
use crate::saving::Reader;

pub(super) fn read_emulator(input: &mut Reader<'_>) -> Option<Box<Emulator>> {
    let (mut setup, mut page): (Setup, Page) = input.read()?;
    let (is_frame_overdue, sgr_stack, shell) = input.read()?;
    let (charsets, colors, links) = input.read()?;
    let (graphics, macros, printer) = input.read()?;
    let (keyboard, pointer) = input.read()?;
    let (unit_id, has_reported_integrity) = input.read()?;
    let (banner, clock, is_connected) = input.read()?;
    let (mut window, mut host): (Window, Host) = input.read()?;
    let (events, budget) = input.read()?;

    setup.set_frame_overdue(is_frame_overdue);
    setup.change_printer(|modes| *modes = printer);
    page.adopt(sgr_stack, links);
    host.adopt(is_connected, unit_id, has_reported_integrity);
    let is_valid = window.adopt(banner, clock);
    let mut emulator = Box::new(Emulator {
        setup,
        page,
        charsets,
        colors,
        shell,
        graphics,
        macros,
        keyboard,
        pointer,
        window,
        host,
        events,
        budget,
    });
    (is_valid && emulator.finish_loading()).then_some(emulator)
}
