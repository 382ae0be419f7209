//! Reading the data of a sixel string as they arrive, in pieces that may be cut anywhere.

use core::hint::select_unpredictable;
use core::{array, mem};

use super::band::GROUP;
use super::canvas::Canvas;
use super::{Drawing, Registers, Room};
use crate::geometry::PixelSize;
use crate::limits;
use crate::saving::saved;
use crate::style::Rgb;
use crate::syntax::Sequence;
use crate::syntax::quick::short_number;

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

    /// Sets the most pixels that the picture may have, given the size of its cells.
    pub fn limit(&mut self, pixels: impl FnOnce(PixelSize) -> u64) {
        self.canvas.limit(pixels);
    }

    /// Reads more of the string, which must be printable ASCII.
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
                let copies = repeat.map_or(0, |repeat| repeat.parameters[0].saturating_sub(1));
                self.end_command();
                self.fill_background();
                self.paint(byte - EMPTY, copies.into());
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

    /// Paints a sixel once, after some `copies` of it.
    fn paint(&mut self, bits: u8, copies: usize) {
        let (band, last) = (&mut self.canvas.band, self.x.saturating_add(copies));
        band.paint_run(self.x, copies, bits, self.register);
        band.paint_group(last, u64::from(bits).to_le_bytes(), self.register);
        self.x = last.saturating_add(1);
    }

    /// Does what [`Self::push`] would with the sixels, repeats and choices of colour that `data`
    /// start with, and gives the rest. A photograph is little else.
    ///
    /// No processor can predict how many sixels come before the next command, or which command that
    /// is. So each round paints a whole group, in which what follows the sixels counts as empty,
    /// and then performs the command without a branch on its kind.
    #[inline(never)]
    fn paint_quickly<'a>(&mut self, mut data: &'a [u8]) -> &'a [u8] {
        let (band, mut x, mut register) = (&mut self.canvas.band, self.x, self.register);
        while let Some(window) = data.first_chunk::<{ GROUP + 5 }>() {
            let (sixels, len) = leading_sixels(window);
            band.paint_group(x, sixels, register);
            (x, data) = (x.saturating_add(len), &data[len..]);
            if len == GROUP {
                continue;
            }
            let Some(&[code, digits @ ..]) = window[len..].first_chunk::<5>() else { break };
            let Some(number) = short_number(digits) else { break };
            // The number must end at a sixel, or else at the repeat that follows a colour. Each of
            // these tests nearly always fails, which a processor does predict.
            if code | (REPEAT ^ COLOR) != COLOR
                || (REPEAT + 1..EMPTY).contains(&number.end)
                || number.end == b' '
                || number.end == code
                || number.value >= self.register_count
            {
                break;
            }
            // The next round paints the last copy of a repeated sixel.
            let is_color = code == COLOR;
            let copies = select_unpredictable(is_color, 0, number.value.saturating_sub(1)).into();
            if copies * usize::from(number.end ^ EMPTY) != 0 {
                band.paint_run(x, copies, number.end - EMPTY, register);
            }
            register = select_unpredictable(is_color, number.value, register);
            (x, data) = (x.saturating_add(copies), &data[number.len..]);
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
                    self.canvas.end_pass(self.x);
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
        self.canvas.end_pass(mem::take(&mut self.x));
    }

    fn fill_background(&mut self) {
        if mem::take(&mut self.is_fill_due) {
            self.canvas.fill(self.declared);
        }
    }
}

/// The bits of the sixels that the first [`GROUP`] of `bytes` start with, and how many those are.
/// The rest of the group is 0.
#[inline(always)]
fn leading_sixels<const N: usize>(bytes: &[u8; N]) -> ([u8; GROUP], usize) {
    let each = |byte: u8| u64::from_le_bytes([byte; GROUP]);
    // This takes each sixel to 0x80 plus its bits, and leaves every other byte below 0x80.
    let moved = u64::from_le_bytes(array::from_fn(|index| bytes[index])) + each(0x80 - EMPTY);
    let others = !moved & each(0x80);
    let before_others = (others >> 7).wrapping_sub(1) & !(others >> 7);
    ((moved & before_others & each(0x3f)).to_le_bytes(), others.trailing_zeros() as usize / 8)
}

saved!(Command { code, parameters, index } check |it| it.index < it.parameters.len());

saved! {
    Decoder { canvas, registers, register_count, register, x, command, declared, is_fill_due }
    check |decoder| {
        decoder.register < decoder.register_count && decoder.register_count <= limits::SIXEL_COLORS
    }
}
