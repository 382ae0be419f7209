//! What lies around the text: the window with its titles and notifications, the banner, the clock
//! and the screen saver.

mod clock;
mod naming;
mod notifications;
mod operations;
mod titles;

pub(crate) use titles::{TitleKind, TitleMode};

use alloc::string::String;
use alloc::vec::Vec;

use clock::Clock;
use notifications::Draft;
use titles::Titles;

use crate::event::WindowState;
use crate::geometry::{PixelSize, Size};
use crate::limits;
use crate::parts::setup::{Reset, Setup};
use crate::saving::{is_host_text, saved};
use crate::text::from_hex;

#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    titles: Titles,
    state: WindowState,
    /// The size before the window was maximised.
    normal_size: Option<Size>,
    banner: String,
    clock: Clock,
    /// Whether the window has the focus, once the embedder has said.
    focus: Option<bool>,
    drafts: Vec<Draft>,
}

impl Window {
    /// The window itself lies outside the terminal, so no reset moves it or takes its names.
    pub fn reset(&mut self, reset: Reset) {
        let Self { titles, banner, clock, drafts, state: _, normal_size: _, focus: _ } = self;
        if reset == Reset::Hard {
            titles.hard_reset();
            (*banner, *clock, *drafts) = Default::default();
        }
    }

    pub fn titles(&self) -> &Titles {
        &self.titles
    }

    pub fn state(&self) -> WindowState {
        self.state
    }

    /// A cell is at least one pixel each way, since sizes are divided by it.
    pub fn set_state(&mut self, state: WindowState) {
        self.state = state;
        self.state.cell = PixelSize::new(state.cell.width.max(1), state.cell.height.max(1));
    }

    pub fn focus(&self) -> Option<bool> {
        self.focus
    }

    pub fn set_focus(&mut self, focused: bool) {
        self.focus = Some(focused);
    }

    pub fn banner(&self) -> &str {
        &self.banner
    }

    /// DECLBAN: hex pairs with encoding 1, and otherwise text.
    pub fn load_banner(&mut self, encoding: u16, data: &[u8], setup: &Setup) {
        let message = match encoding {
            0 | 2 => Some(setup.decode(data).into_owned()),
            1 => from_hex(data).map(|message| setup.decode(&message).into()),
            _ => None,
        };
        if let Some(message) = message.filter(|text| text.chars().count() <= limits::MESSAGE_BYTES)
        {
            self.banner = message;
        }
    }

    pub fn pixels(&self, size: Size) -> PixelSize {
        let cell = self.state.cell;
        let times = |cells: usize, unit: u32| unit.saturating_mul(cells as u32);
        PixelSize::new(times(size.cols, cell.width), times(size.rows, cell.height))
    }

    /// How many whole cells fit into `pixels`.
    pub fn cells(&self, pixels: PixelSize) -> Size {
        let cell = self.state.cell;
        Size::new((pixels.width / cell.width) as usize, (pixels.height / cell.height) as usize)
    }

    /// Takes what a snapshot of format 1 has apart from the rest, and says whether that is valid.
    pub fn adopt(&mut self, banner: String, clock: Clock) -> bool {
        (self.banner, self.clock) = (banner, clock);
        self.is_valid()
    }

    fn is_valid(&self) -> bool {
        is_host_text(&self.banner, 4 * limits::MESSAGE_BYTES)
            && self.drafts.len() <= limits::NOTIFICATIONS
    }
}

saved! {
    Window {
        titles, state, normal_size, banner since 2, clock since 2, focus since 2, drafts since 2,
    }
    check |window| window.is_valid()
}
