//! XTSMGRAPHICS: how many colours and how much room a sixel picture has.

use super::Graphics;
use crate::geometry::PixelSize;
use crate::limits;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::window::Window;
use crate::syntax::Sequence;

// The items.
const REGISTERS: u16 = 1;
const SIXEL_SIZE: u16 = 2;
const REGIS_SIZE: u16 = 3;

// The actions.
const READ: u16 = 1;
const RESET: u16 = 2;
const SET: u16 = 3;
const READ_MOST: u16 = 4;

// The statuses of a reply, besides 0 for success.
const BAD_ITEM: u8 = 1;
const BAD_ACTION: u8 = 2;
const FAILED: u8 = 3;

impl Graphics {
    /// XTSMGRAPHICS. As in xterm, the number of registers can be set and the size cannot.
    pub fn attribute(&mut self, s: &Sequence, page: &Page, window: &Window, host: &mut Host) {
        let (item, action, value) = (s.get(0), s.get(1), s.get(2));
        let status = match (item, action) {
            (REGISTERS, SET) if !self.set_register_count(value) => FAILED,
            (REGISTERS, READ..=READ_MOST) => {
                if action == RESET {
                    self.set_register_count(limits::SIXEL_COLORS);
                }
                let count =
                    if action == READ_MOST { limits::SIXEL_COLORS } else { self.register_count };
                return host.csi(format_args!("?{item};0;{count}S"));
            }
            (SIXEL_SIZE, READ | READ_MOST) => {
                let PixelSize { width, height } = window.pixels(page.size());
                let [width, height] = [width, height].map(|side| side.min(limits::PICTURE_SIDE));
                return host.csi(format_args!("?{item};0;{width};{height}S"));
            }
            (SIXEL_SIZE | REGIS_SIZE, READ..=READ_MOST) => FAILED,
            (REGISTERS..=REGIS_SIZE, _) => BAD_ACTION,
            _ => BAD_ITEM,
        };
        host.csi(format_args!("?{item};{status}S"));
    }
}
