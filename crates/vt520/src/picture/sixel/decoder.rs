//! Reading the data of a sixel string as they arrive, in pieces that may be cut anywhere.

use core::mem;

use super::canvas::{Canvas, Column};
use super::{Drawing, Registers, Room};
use crate::geometry::PixelSize;
use crate::style::Rgb;
use crate::syntax::Sequence;
use crate::syntax::scan::short_number;

const REPEAT: u8 = b'!';
const RASTER_ATTRIBUTES: u8 = b'"';
const COLOR: u8 = b'#';
const CARRIAGE_RETURN: u8 = b'$';
const NEXT_BAND: u8 = b'-';
/// The sixel with no pixel set. Each other is this plus its six bits, up to `~`.
const EMPTY: u8 = b'?';

/// The second parameter of the string that leaves unpainted pixels as they are.
const TRANSPARENT: u16 = 1;
/// The register that paints until another is chosen.
const FIRST_REGISTER: u16 = 15;

/// For each sixel, all ones in the lanes of the pixels that it sets.
static MASKS: [Column; 64] = {
    let mut masks = [Column::ZERO; 64];
    let mut bits = 0;
    while bits < masks.len() {
        let (mut lanes, mut lane) = ([0; 8], 0);
        while lane < lanes.len() {
            lanes[lane] = if bits >> lane & 1 == 1 { u16::MAX } else { 0 };
            lane += 1;
        }
        masks[bits] = Column::from_array(lanes);
        bits += 1;
    }
    masks
};

/// A command whose parameters are still arriving.
#[derive(Clone, Copy, Debug)]
struct Command {
    code: u8,
    /// One more than any command needs. The last takes whatever is left over.
    parameters: [u16; 6],
    index: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Decoder {
    canvas: Canvas,
    registers: Registers,
    /// How many of the registers are in use. Larger numbers wrap round.
    register_count: u16,
    register: u16,
    /// The column of the band at which the next sixel goes. It may be past the right edge.
    x: usize,
    command: Option<Command>,
    /// The size from the raster attributes. It says what to fill, and clips nothing.
    declared: PixelSize,
    /// The background is yet to be filled. That happens at the first sixel.
    is_fill_due: bool,
}

impl Decoder {
    /// A decoder for the string that starts with `head`.
    pub fn new(head: &Sequence, room: Room, registers: Registers, register_count: u16) -> Self {
        let scale = match head.get(0) {
            0 | 1 | 5 | 6 => 2,
            2 => 5,
            3 | 4 => 3,
            _ => 1,
        };
        Self {
            canvas: Canvas::new(room, scale),
            registers,
            register_count,
            register: FIRST_REGISTER % register_count,
            x: 0,
            command: None,
            declared: PixelSize::default(),
            is_fill_due: head.get(1) != TRANSPARENT,
        }
    }

    pub fn feed(&mut self, mut data: &[u8]) {
        loop {
            if self.command.is_none() && !self.is_fill_due {
                data = self.paint_quickly(data);
            }
            let Some(&byte) = data.split_off_first() else { return };
            self.push(byte);
        }
    }

    /// The picture, and the registers as the string has left them.
    pub fn finish(mut self, background: Rgb) -> (Drawing, Registers) {
        // A VT340 ignores raster attributes that nothing follows.
        if self.command.is_some_and(|command| command.code != RASTER_ATTRIBUTES) {
            self.end_command();
        }
        self.fill_background();
        self.carriage_return();
        (self.canvas.finish(&self.registers, background, self.declared.width), self.registers)
    }

    /// Reads any byte. One that means nothing is ignored, even in the middle of a number.
    fn push(&mut self, byte: u8) {
        match (byte, &mut self.command) {
            (b'0'..=b'9', Some(Command { parameters, index, .. })) => {
                let value = &mut parameters[*index];
                *value = value.saturating_mul(10).saturating_add((byte - b'0').into());
            }
            (b';', Some(Command { parameters, index, .. })) => {
                *index = (*index + 1).min(parameters.len() - 1);
            }
            (EMPTY..=b'~', command) => {
                let repeat = command.filter(|command| command.code == REPEAT);
                let count = repeat.map_or(1, |repeat| repeat.parameters[0]);
                self.end_command();
                self.fill_background();
                let ink = ink(self.register);
                self.x = paint_run(&mut self.canvas.band, self.x, count, byte, ink);
            }
            (REPEAT | RASTER_ATTRIBUTES | COLOR, _) => {
                self.end_command();
                self.command = Some(Command { code: byte, parameters: [0; _], index: 0 });
            }
            (CARRIAGE_RETURN | NEXT_BAND, _) => {
                self.end_command();
                self.carriage_return();
                if byte == NEXT_BAND {
                    self.canvas.next_band();
                }
            }
            _ => {}
        }
    }

    /// Does what [`Self::push`] would with the sixels, repeats and choices of colour that `data`
    /// start with, and gives the rest. A photograph is little else.
    #[inline(never)]
    fn paint_quickly<'a>(&mut self, mut data: &'a [u8]) -> &'a [u8] {
        let (band, mut x) = (self.canvas.band.as_mut_slice(), self.x);
        let (mut register, mut color) = (self.register, ink(self.register));
        while let Some(&[first, ref next @ ..]) = data.first_chunk::<5>() {
            if is_sixel(first) {
                if let Some(column) = band.get_mut(x) {
                    paint(column, first, color);
                }
                (x, data) = (x.saturating_add(1), &data[1..]);
                continue;
            }
            let Some(number) = short_number(*next) else { break };
            if first == REPEAT && is_sixel(number.end) {
                x = paint_run(band, x, number.value, number.end, color);
                data = &data[1 + number.len..];
            } else if first == COLOR
                && (is_sixel(number.end) || number.end == REPEAT)
                && number.value < self.register_count
            {
                (register, color) = (number.value, ink(number.value));
                data = &data[number.len..];
            } else {
                break;
            }
        }
        (self.x, self.register) = (x, register);
        data
    }

    fn end_command(&mut self) {
        let Some(Command { code, parameters, .. }) = self.command.take() else { return };
        match (code, parameters) {
            (COLOR, [number, space, x, y, z, _]) => {
                self.register = number % self.register_count;
                self.registers.define(self.register, space, [x, y, z]);
            }
            (RASTER_ATTRIBUTES, [high, wide, width, height, ..]) => {
                if wide > 0 {
                    self.canvas.reach = self.canvas.reach.max(self.x);
                    self.canvas.set_scale(high.div_ceil(wide).max(1).into());
                }
                let or = |new: u16, old: u32| if new == 0 { old } else { new.into() };
                self.declared = PixelSize::new(
                    or(width, self.declared.width),
                    or(height, self.declared.height),
                );
            }
            _ => {}
        }
    }

    fn carriage_return(&mut self) {
        self.canvas.reach = self.canvas.reach.max(mem::take(&mut self.x));
    }

    fn fill_background(&mut self) {
        if mem::take(&mut self.is_fill_due) {
            self.canvas.fill(self.declared);
        }
    }
}

#[inline(always)]
fn is_sixel(byte: u8) -> bool {
    (EMPTY..=b'~').contains(&byte)
}

/// What a column holds in the pixels that `register` paints.
#[inline(always)]
fn ink(register: u16) -> Column {
    Column::splat(register + 1)
}

#[inline(always)]
fn paint(column: &mut Column, sixel: u8, ink: Column) {
    *column ^= (*column ^ ink) & MASKS[usize::from(sixel - EMPTY) % MASKS.len()];
}

/// Paints a sixel `count` times from the column `x` on, and gives the column after them.
#[inline(always)]
fn paint_run(band: &mut [Column], x: usize, count: u16, sixel: u8, ink: Column) -> usize {
    let end = x.saturating_add(count.max(1).into());
    if sixel != EMPTY {
        band.iter_mut().take(end).skip(x).for_each(|column| paint(column, sixel, ink));
    }
    end
}
