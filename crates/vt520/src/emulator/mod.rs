//! [`Emulator`]: all the [parts](crate::parts) of the state, and what spans several of them. That
//! is the resets, resizing, and what follows from a mode or a setting.

mod modes;
mod permissions;
mod reset;
mod restore;
mod settings;
mod size;
mod user;

use crate::event::Events;
use crate::parts::budget::Budget;
use crate::parts::charsets::Charsets;
use crate::parts::colors::Colors;
use crate::parts::graphics::{Easel, Graphics};
use crate::parts::host::Host;
use crate::parts::keyboard::{Encoder, Keyboard};
use crate::parts::macros::Macros;
use crate::parts::page::Page;
use crate::parts::pointer::Pointer;
use crate::parts::setup::Setup;
use crate::parts::shell::Shell;
use crate::parts::window::Window;
use crate::saving::saved;

#[derive(Clone, Debug)]
pub(crate) struct Emulator {
    pub setup: Setup,
    pub page: Page,
    pub charsets: Charsets,
    pub colors: Colors,
    pub shell: Shell,
    pub graphics: Graphics,
    pub macros: Macros,
    pub keyboard: Keyboard,
    pub pointer: Pointer,
    pub window: Window,
    pub host: Host,
    pub events: Events,
    pub budget: Budget,
}

impl Emulator {
    pub fn encoder(&mut self) -> Encoder<'_> {
        let Self { keyboard, setup, charsets, page, host, .. } = self;
        Encoder { keyboard, setup, charsets, page, host }
    }

    /// Does something with pictures, which go on the main display wherever the cursor is.
    pub fn with_easel(&mut self, action: impl FnOnce(&mut Easel<'_>)) {
        self.on_main_display(|Self { graphics, page, budget, host, setup, window, .. }| {
            action(&mut Easel { graphics, page, budget, host, setup, window });
        });
    }

    /// Does something that concerns the main display, wherever the cursor is.
    #[inline(never)]
    pub fn on_main_display(&mut self, action: impl FnOnce(&mut Self)) {
        let was_on_status_line = self.page.main_display().is_some();
        self.page.leave_status_line(&mut self.setup);
        action(self);
        if was_on_status_line {
            self.page.enter_status_line(&mut self.setup);
        }
    }

    /// Whether a part must see each token before the next is read.
    #[inline(always)]
    pub fn follows_each_token(&self) -> bool {
        self.keyboard.is_margin_bell_armed() || self.shell.awaits_redraw()
    }

    /// Completes what was read from a snapshot, and says whether its parts agree.
    pub fn finish_loading(&mut self) -> bool {
        self.host.adopt_encoding(self.setup.encoding());
        self.page.are_screens_in_order(&self.setup)
            && self.graphics.are_picture_ids_unique(&self.page)
    }
}

saved! {
    Emulator {
        setup, page, charsets, colors, shell, graphics, macros, keyboard, pointer, window, host,
        events, budget,
    }
    check Self::finish_loading
}
