//! Names for the values of the settings that embedders often choose.

use super::{Setting, Settings};

/// The shape of the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CursorShape {
    /// It fills the cell.
    Block,
    /// A line below the character.
    Underline,
    /// A line before the character.
    Bar,
}

/// What the row below the screen shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StatusLine {
    /// There is no such row.
    None,
    /// The terminal's own indicators, such as the cursor's position.
    Indicator,
    /// Whatever the host writes there.
    HostWritable,
}

/// The speeds of DECSCS, from its code 1 on.
const BAUD_RATES: [u32; 11] =
    [300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800, 115200];

impl Settings {
    pub fn cursor_shape(&self) -> CursorShape {
        match self.value(Setting::CursorStyle) {
            3 | 4 => CursorShape::Underline,
            5 | 6 => CursorShape::Bar,
            _ => CursorShape::Block,
        }
    }

    pub fn cursor_blinks(&self) -> bool {
        !self.value(Setting::CursorStyle).is_multiple_of(2)
    }

    /// Each shape has two styles: an odd one that blinks, and the even one after it, which is
    /// steady.
    pub fn set_cursor(&mut self, shape: CursorShape, blinks: bool) {
        let steady = match shape {
            CursorShape::Block => 2,
            CursorShape::Underline => 4,
            CursorShape::Bar => 6,
        };
        self.set(Setting::CursorStyle, &[steady - u16::from(blinks)]);
    }

    pub fn set_cursor_blink(&mut self, blinks: bool) {
        self.set_cursor(self.cursor_shape(), blinks);
    }

    pub fn set_status_line(&mut self, kind: StatusLine) {
        let value = match kind {
            StatusLine::None => 0,
            StatusLine::Indicator => 1,
            StatusLine::HostWritable => 2,
        };
        self.set(Setting::StatusLine, &[value]);
    }

    /// Sets the speed of the line to the host, and says whether a VT520 has that speed.
    pub fn set_baud_rate(&mut self, baud: u32) -> bool {
        const HOST_TRANSMIT: u16 = 1;
        let code = (1..).zip(BAUD_RATES).find(|&(_, rate)| rate == baud);
        code.is_some_and(|(code, _)| self.set(Setting::CommunicationSpeed, &[HOST_TRANSMIT, code]))
    }
}
