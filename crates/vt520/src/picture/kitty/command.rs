//! The keys of a command, such as `a=T,f=100,i=7`.

use core::str::FromStr;

use super::Failure;
use crate::geometry::PixelSize;
use crate::saving::saved;
use crate::text::{fields, split};

/// The key `a`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Action {
    #[default]
    Transmit,
    TransmitAndPut,
    Query,
    Put,
    Delete,
    /// Transmits a frame of an animation.
    Frame,
    /// Controls an animation.
    Animate,
    /// Lays a part of one frame over another.
    Compose,
}

/// The keys that are used, each with its letter. One that is not given is 0. The actions of an
/// animation give some of the letters other meanings.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Command {
    pub action: Action,
    /// `q`: 1 for no reply to a success, and 2 for none at all.
    pub quiet: u32,
    /// `i`, `I` and `p`.
    pub id: u32,
    pub number: u32,
    pub placement: u32,

    /// `f`, `t` and `o`.
    pub format: u32,
    pub medium: u8,
    pub compression: u8,
    /// `s` and `v`.
    pub size: PixelSize,
    /// `S` and `O`: how many bytes of a file to read, and from where.
    pub file_len: u32,
    pub file_offset: u32,
    /// `m`: another chunk follows.
    pub has_more: bool,

    /// `x` and `y`: the corner of the part to show, or the cell or the ids to delete.
    pub x: u32,
    pub y: u32,
    /// `w` and `h`: the size of the part to show.
    pub part: PixelSize,
    /// `X` and `Y`: where in its first cell the picture starts.
    pub offset: PixelSize,
    /// `c`, `r` and `z`.
    pub cols: u32,
    pub rows: u32,
    pub z: i32,
    /// `C`.
    pub keeps_cursor: bool,
    /// `U`: the placement is for placeholders.
    pub is_virtual: bool,
    /// `P` and `Q`: the ids of the parent's picture and placement.
    pub parent: (u32, u32),
    /// `H` and `V`: the columns and rows from the parent.
    pub from_parent: (i32, i32),
    /// `d`: what to delete.
    pub deletion: u8,

    /// What is wrong with the keys, if anything. The others are still read, for the reply.
    pub failure: Option<Failure>,
}

impl Command {
    pub fn parse(keys: &[u8]) -> Self {
        let mut command = Self::default();
        for (key, value) in fields(keys, b',').map(|pair| split(pair, b'=')) {
            if command.set(key, value).is_none() {
                command.failure = Some(Failure::BadKey);
            }
        }
        if command.id != 0 && command.number != 0 {
            command.failure = Some(Failure::IdAndNumber);
        }
        command
    }

    /// The index of the frame `r` of an animation.
    pub fn frame(&self) -> Option<usize> {
        (self.rows as usize).checked_sub(1)
    }

    /// The index of the frame `c`.
    pub fn other_frame(&self) -> Option<usize> {
        (self.cols as usize).checked_sub(1)
    }

    /// The gap `z` of a frame, in milliseconds. A negative one is none at all.
    pub fn gap(&self) -> Option<u32> {
        (self.z != 0).then_some(self.z.max(0) as u32)
    }

    /// Sets a key, unless its value is bad. A key that is not known is passed over.
    fn set(&mut self, key: &[u8], value: &[u8]) -> Option<()> {
        fn number<T: FromStr>(value: &[u8]) -> Option<T> {
            str::from_utf8(value).ok()?.parse().ok()
        }
        let letter = if let &[letter] = value { Some(letter) } else { None };
        let flag = || Some(number::<u32>(value)? == 1);
        match key {
            b"a" => {
                self.action = match letter? {
                    b't' => Action::Transmit,
                    b'T' => Action::TransmitAndPut,
                    b'q' => Action::Query,
                    b'p' => Action::Put,
                    b'd' => Action::Delete,
                    b'f' => Action::Frame,
                    b'a' => Action::Animate,
                    b'c' => Action::Compose,
                    _ => return None,
                }
            }
            b"q" => self.quiet = number(value)?,
            b"i" => self.id = number(value)?,
            b"I" => self.number = number(value)?,
            b"p" => self.placement = number(value)?,
            b"f" => self.format = number(value)?,
            b"t" => self.medium = letter?,
            b"o" => self.compression = letter?,
            b"s" => self.size.width = number(value)?,
            b"v" => self.size.height = number(value)?,
            b"S" => self.file_len = number(value)?,
            b"O" => self.file_offset = number(value)?,
            b"m" => self.has_more = flag()?,
            b"x" => self.x = number(value)?,
            b"y" => self.y = number(value)?,
            b"w" => self.part.width = number(value)?,
            b"h" => self.part.height = number(value)?,
            b"X" => self.offset.width = number(value)?,
            b"Y" => self.offset.height = number(value)?,
            b"c" => self.cols = number(value)?,
            b"r" => self.rows = number(value)?,
            b"z" => self.z = number(value)?,
            b"C" => self.keeps_cursor = flag()?,
            b"U" => self.is_virtual = flag()?,
            b"P" => self.parent.0 = number(value)?,
            b"Q" => self.parent.1 = number(value)?,
            b"H" => self.from_parent.0 = number(value)?,
            b"V" => self.from_parent.1 = number(value)?,
            b"d" => self.deletion = letter?,
            _ => {}
        }
        Some(())
    }
}

saved! { Action:
    0 => Transmit, 1 => TransmitAndPut, 2 => Query, 3 => Put, 4 => Delete, 5 => Frame,
    6 since 2 => Animate, 7 since 2 => Compose,
}

saved! {
    Command {
        action, quiet, id, number, placement, format, medium, compression, size, has_more, x, y,
        part, offset, cols, rows, z, keeps_cursor, is_virtual, parent, from_parent, deletion,
        failure, file_len since 2, file_offset since 2,
    }
}
