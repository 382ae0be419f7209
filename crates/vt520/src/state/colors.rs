//! Which colours plain text has.

use super::Emulator;
use crate::color::{ColorSlot, Table};
use crate::setting::Setting;
use crate::style::Rgb;

/// The item of DECAC that is the text, and not the window's frame.
pub(crate) const NORMAL_TEXT: u16 = 1;

/// The entries that a VT525 gives plain text, until DECAC chooses others.
const FACTORY_PAIR: [u8; 2] = [7, 0];

impl Emulator {
    /// The entries of the colour table that are the foreground and the background of plain text.
    /// Without any, it has the palette's own foreground and background.
    ///
    /// DECAC assigns them. A VT525 always has a pair, and so has the `dec` profile, unless the
    /// embedder has given plain text other colours than that pair's.
    pub fn assigned_pair(&self) -> Option<[u8; 2]> {
        if let Some(&[_, text, behind]) =
            self.settings.changed_entry(Setting::AssignedColors, NORMAL_TEXT)
        {
            return Some([text as u8, behind as u8]);
        }
        let configured = |slot: ColorSlot| self.config.palette.get(slot);
        let own = [ColorSlot::Foreground, ColorSlot::Background].map(configured);
        let follows =
            !self.is_xterm() && own == FACTORY_PAIR.map(ColorSlot::Indexed).map(configured);
        follows.then_some(FACTORY_PAIR)
    }

    /// The colour in a slot, after DECAC.
    pub fn color(&self, slot: ColorSlot) -> Rgb {
        self.palette.get(match (slot, self.assigned_pair()) {
            (ColorSlot::Foreground, Some([index, _]))
            | (ColorSlot::Background, Some([_, index])) => ColorSlot::Indexed(index),
            _ => slot,
        })
    }

    /// DECSTGLT.
    pub fn color_table(&self) -> Table {
        Table::numbered(self.settings.value(Setting::ColorTable))
    }
}
