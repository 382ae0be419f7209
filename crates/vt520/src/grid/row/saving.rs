//! Rows in a snapshot: their text as UTF-8, and their styles as runs.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::{Cell, LineSize, Mark, Row, Wrap};
use crate::limits;
use crate::saving::{Reader, Saved, write_bytes, write_number};
use crate::style::Style;

// The flags that start a row. The four lowest bits are its size and its wrap, two for each.
const HAS_STYLES: u8 = 1 << 4;
const HAS_MARKS: u8 = 1 << 5;
const CURSOR_WRAPPED: u8 = 1 << 6;
const ERASED_IN_PLACE: u8 = 1 << 7;
const WRAPS: [Wrap; 4] = [Wrap::No, Wrap::Yes, Wrap::Early, Wrap::Frozen];

// The controls in a row's text.
const ERASED: char = '\0';
const RIGHT_HALF: char = '\x01';
/// The next character is in the same cell as the last.
const JOINS: char = '\x02';

const _: () = assert!(Cell::ERASED.0 == ERASED as u32 && Cell::TAIL.0 == RIGHT_HALF as u32);

/// A cell by itself is one character, or is erased.
impl Saved for Cell {
    fn save(&self, out: &mut Vec<u8>) {
        self.0.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let is_valid =
            |cell: &Self| cell.char().map_or(*cell == Self::ERASED, |one| !one.is_control());
        input.read().map(Self).filter(is_valid)
    }
}

/// Writes or reads rows, one after another.
///
/// Both sides keep the same 256 styles at hand. A run names one of those, and may first replace it.
pub(in crate::grid) struct RowCodec {
    styles: Box<[Style; 256]>,
    /// Room for the text of a row.
    text: String,
}

impl RowCodec {
    pub fn new() -> Self {
        Self { styles: Box::new([Style::PLAIN; _]), text: String::new() }
    }

    pub fn write(&mut self, row: &Row, out: &mut Vec<u8>) {
        let Row {
            cells,
            styles: _, // These three are written as runs.
            blank: _,
            blank_end: _,
            clusters: _, // Their text is written in its cell.
            pane: _,
            marks,
            may_be_large: _,
            size,
            wrap,
            cursor_wrapped,
            was_erased_in_place,
            version: _,
        } = row;
        let flag = |is_set: bool, flag: u8| if is_set { flag } else { 0 };
        let has_styles = row.style_runs().next().is_some();
        out.push(
            shape(*size, *wrap)
                | flag(has_styles, HAS_STYLES)
                | flag(!marks.is_empty(), HAS_MARKS)
                | flag(*cursor_wrapped, CURSOR_WRAPPED)
                | flag(*was_erased_in_place, ERASED_IN_PLACE),
        );
        self.text.clear();
        for (col, cell) in cells.iter().enumerate() {
            match char::from_u32(cell.0) {
                Some(character) => self.text.push(character),
                None => {
                    let cluster = row.cluster(col).unwrap_or_default().chars();
                    self.text.extend(cluster.flat_map(|one| [JOINS, one]).skip(1));
                }
            }
        }
        self.text.extend(row.blank_cols().map(|_| ERASED));
        write_bytes(self.text.as_bytes(), out);
        if has_styles {
            self.write_runs(row.style_runs(), out);
        }
        if !marks.is_empty() {
            marks.to_vec().save(out);
        }
    }

    /// Writes a row without marks whose cells are the bytes of `text`.
    #[inline]
    pub fn write_ascii(
        &mut self,
        (size, wrap): (LineSize, Wrap),
        text: &[u8],
        runs: impl ExactSizeIterator<Item = (usize, usize, Style)>,
        out: &mut Vec<u8>,
    ) {
        out.push(shape(size, wrap) | if runs.len() > 0 { HAS_STYLES } else { 0 });
        write_bytes(text, out);
        if runs.len() > 0 {
            self.write_runs(runs, out);
        }
    }

    fn write_runs(&mut self, runs: impl Iterator<Item = (usize, usize, Style)>, out: &mut Vec<u8>) {
        let mut col = 0;
        for (start, end, style) in runs {
            let slot = style.digest();
            let is_new = core::mem::replace(&mut self.styles[usize::from(slot)], style) != style;
            write_number((end - start) as u64, out);
            write_number(((start - col) << 1 | usize::from(is_new)) as u64, out);
            out.push(slot);
            if is_new {
                style.save(out);
            }
            col = end;
        }
        out.push(0);
    }

    /// Makes `row` the next row of the input, which may have at most `cols` columns.
    #[inline]
    pub fn read(&mut self, input: &mut Reader<'_>, cols: usize, row: &mut Row) -> Option<()> {
        let flags = input.byte()?;
        row.clear();
        (row.size, row.wrap) =
            (LineSize::ALL[usize::from(flags & 3)], WRAPS[usize::from(flags >> 2 & 3)]);
        row.cursor_wrapped = flags & CURSOR_WRAPPED != 0;
        row.was_erased_in_place = flags & ERASED_IN_PLACE != 0;
        read_text(input.bytes()?, row.size.cols(cols), row)?;
        if flags & HAS_STYLES != 0 {
            self.read_runs(input, row)?;
        }
        if flags & HAS_MARKS != 0 {
            row.marks.extend(input.read::<arrayvec::ArrayVec<Mark, { limits::ROW_MARKS }>>()?);
        }
        Some(())
    }

    fn read_runs(&mut self, input: &mut Reader<'_>, row: &mut Row) -> Option<()> {
        while let len @ 1.. = usize::load(input)? {
            let (gap, slot) = (usize::load(input)?, input.byte()?);
            let style = &mut self.styles[usize::from(slot)];
            if gap & 1 == 1 {
                *style = input.read()?;
            }
            let start = row.styles.len() + (gap >> 1);
            if start + len > row.cells.len() {
                return None;
            }
            row.styles.resize(start, Style::PLAIN);
            row.styles.resize(start + len, *style);
        }
        Some(())
    }
}

#[inline]
fn shape(size: LineSize, wrap: Wrap) -> u8 {
    (size as usize | WRAPS.iter().position(|&own| own == wrap).unwrap_or(0) << 2) as u8
}

#[inline]
fn read_text(text: &[u8], cols: usize, row: &mut Row) -> Option<()> {
    // This looks at every byte, without stopping early, so that it becomes vector code.
    let is_ascii = text.iter().fold(true, |all, byte| all & matches!(byte, 0 | b' '..=b'~'));
    if is_ascii && text.len() <= cols {
        row.cells.extend(text.iter().map(|&byte| Cell(byte.into())));
        return Some(());
    }
    let (mut characters, mut joined) = (str::from_utf8(text).ok()?.chars(), 1);
    while let Some(character) = characters.next() {
        let has_text = row.cells.last().is_some_and(|last| last.0 > Cell::TAIL.0);
        match character {
            JOINS if has_text && joined < limits::CELL_CHARS => {
                let next = characters.next().filter(|next| !next.is_control())?;
                row.extend_cluster(row.cells.len() - 1, next);
                joined += 1;
                continue;
            }
            _ if row.cells.len() == cols => return None,
            RIGHT_HALF if has_text => {}
            _ if character == ERASED || !character.is_control() => {}
            _ => return None,
        }
        row.cells.push(character.into());
        (row.may_be_large, joined) = (true, 1);
    }
    Some(())
}
