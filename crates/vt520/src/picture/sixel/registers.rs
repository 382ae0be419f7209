//! The colour registers, which give the numbers in a sixel picture their colours.

use alloc::vec::Vec;

use crate::color::{ColorSlot, Palette, dec};
use crate::limits;
use crate::saving::{Reader, Saved};
use crate::style::Rgb;

/// The colours of a VT340 at power-on, as red, green and blue in per cent. These are what a real
/// one reports and shows. xterm and libsixel have 53 for the grey of register 7.
const VT340_COLORS: [[u16; 3]; 16] = [
    [0, 0, 0],
    [20, 20, 80],
    [80, 13, 13],
    [20, 80, 20],
    [80, 20, 80],
    [20, 80, 80],
    [80, 80, 20],
    [46, 46, 46],
    [26, 26, 26],
    [33, 33, 60],
    [60, 26, 26],
    [33, 60, 33],
    [60, 33, 60],
    [33, 60, 60],
    [60, 60, 33],
    [80, 80, 80],
];

#[derive(Clone, Debug)]
pub(crate) struct Registers(Vec<Rgb>);

/// A VT340's colours, then the rest of xterm's 256 as in libsixel, and then black.
impl Default for Registers {
    fn default() -> Self {
        let palette = Palette::default();
        let vt340 = VT340_COLORS.into_iter().filter_map(|color| dec::parse(dec::RGB, color));
        let xterm = (16..=255).map(|index| palette.get(ColorSlot::Indexed(index)));
        let mut colors: Vec<Rgb> = vt340.chain(xterm).collect();
        colors.resize(limits::SIXEL_COLORS.into(), Rgb::new(0, 0, 0));
        Self(colors)
    }
}

impl Registers {
    pub fn colors(&self) -> &[Rgb] {
        &self.0
    }

    /// Gives a register a colour in HLS or RGB. Any other `space` leaves it as it is.
    pub fn define(&mut self, register: u16, space: u16, coordinates: [u16; 3]) {
        if let Some(color) = dec::parse(space, coordinates) {
            self.0[usize::from(register)] = color;
        }
    }
}

impl Saved for Registers {
    fn save(&self, out: &mut Vec<u8>) {
        let Self(colors) = self;
        colors.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Vec::load(input).filter(|colors| colors.len() == limits::SIXEL_COLORS.into()).map(Self)
    }
}
