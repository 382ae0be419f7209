//! Box drawing. A font's own lines seldom meet those of the next cell, so these are computed.

use std::ops::Range;

use crate::canvas::Sprite;
use crate::metrics::CellSize;

/// The arms of U+2500 to U+257F. The digits are for left, right, up and down: 1 is a light arm, 2 a
/// heavy one and 3 a double one.
#[rustfmt::skip]
const ARMS: [u16; 128] = [
    0x1100, 0x2200, 0x0011, 0x0022, 0x1100, 0x2200, 0x0011, 0x0022, // ─ ━ │ ┃ ┄ ┅ ┆ ┇
    0x1100, 0x2200, 0x0011, 0x0022, 0x0101, 0x0201, 0x0102, 0x0202, // ┈ ┉ ┊ ┋ ┌ ┍ ┎ ┏
    0x1001, 0x2001, 0x1002, 0x2002, 0x0110, 0x0210, 0x0120, 0x0220, // ┐ ┑ ┒ ┓ └ ┕ ┖ ┗
    0x1010, 0x2010, 0x1020, 0x2020, 0x0111, 0x0211, 0x0121, 0x0112, // ┘ ┙ ┚ ┛ ├ ┝ ┞ ┟
    0x0122, 0x0221, 0x0212, 0x0222, 0x1011, 0x2011, 0x1021, 0x1012, // ┠ ┡ ┢ ┣ ┤ ┥ ┦ ┧
    0x1022, 0x2021, 0x2012, 0x2022, 0x1101, 0x2101, 0x1201, 0x2201, // ┨ ┩ ┪ ┫ ┬ ┭ ┮ ┯
    0x1102, 0x2102, 0x1202, 0x2202, 0x1110, 0x2110, 0x1210, 0x2210, // ┰ ┱ ┲ ┳ ┴ ┵ ┶ ┷
    0x1120, 0x2120, 0x1220, 0x2220, 0x1111, 0x2111, 0x1211, 0x2211, // ┸ ┹ ┺ ┻ ┼ ┽ ┾ ┿
    0x1121, 0x1112, 0x1122, 0x2121, 0x1221, 0x2112, 0x1212, 0x2221, // ╀ ╁ ╂ ╃ ╄ ╅ ╆ ╇
    0x2212, 0x2122, 0x1222, 0x2222, 0x1100, 0x2200, 0x0011, 0x0022, // ╈ ╉ ╊ ╋ ╌ ╍ ╎ ╏
    0x3300, 0x0033, 0x0301, 0x0103, 0x0303, 0x3001, 0x1003, 0x3003, // ═ ║ ╒ ╓ ╔ ╕ ╖ ╗
    0x0310, 0x0130, 0x0330, 0x3010, 0x1030, 0x3030, 0x0311, 0x0133, // ╘ ╙ ╚ ╛ ╜ ╝ ╞ ╟
    0x0333, 0x3011, 0x1033, 0x3033, 0x3301, 0x1103, 0x3303, 0x3310, // ╠ ╡ ╢ ╣ ╤ ╥ ╦ ╧
    0x1130, 0x3330, 0x3311, 0x1133, 0x3333, 0x0101, 0x1001, 0x1010, // ╨ ╩ ╪ ╫ ╬ ╭ ╮ ╯
    0x0110, 0x0000, 0x0000, 0x0000, 0x1000, 0x0010, 0x0100, 0x0001, // ╰ ╱ ╲ ╳ ╴ ╵ ╶ ╷
    0x2000, 0x0020, 0x0200, 0x0002, 0x1200, 0x0012, 0x2100, 0x0021, // ╸ ╹ ╺ ╻ ╼ ╽ ╾ ╿
];

const NONE: u16 = 0;
const LIGHT: u16 = 1;
const HEAVY: u16 = 2;
const DOUBLE: u16 = 3;

/// One direction of a cell.
#[derive(Clone, Copy)]
struct Axis {
    length: usize,
    /// The thickness of a light line.
    stroke: usize,
    /// The arm toward the start, and the arm toward the end.
    arms: [u16; 2],
}

impl Axis {
    /// What a line of this weight covers of the axis as it crosses the middle.
    fn band(self, weight: u16) -> Range<usize> {
        let start = self.length.saturating_sub(self.stroke) / 2;
        let (before, after) = match weight {
            HEAVY => (self.stroke / 2, self.stroke.div_ceil(2)),
            DOUBLE => (self.stroke, self.stroke),
            _ => (0, 0),
        };
        start.saturating_sub(before)..start + self.stroke + after
    }

    /// From one edge to the far side of a line of this weight.
    fn reach(self, side: usize, weight: u16) -> Range<usize> {
        if side == 0 { 0..self.band(weight).end } else { self.band(weight).start..self.length }
    }

    /// Whether a pixel is on one of this axis's arms. A double arm counts as solid.
    fn covers(self, other: Self, along: usize, across: usize, double: bool) -> bool {
        let crossing = other.arms[0].max(other.arms[1]);
        (0..2).any(|side| {
            let weight = self.arms[side];
            // An arm that ends at a double line which runs through stops at its nearer rail.
            let stops = !double && other.arms == [DOUBLE; 2] && self.arms[1 - side] == NONE;
            weight != NONE
                && (weight == DOUBLE) == double
                && other.band(weight).contains(&across)
                && self.reach(side, crossing).contains(&along)
                && !(stops && self.reach(1 - side, LIGHT).contains(&along))
        })
    }

    /// Whether a pixel is between the rails of a double arm.
    fn is_hollow(self, other: Self, along: usize, across: usize) -> bool {
        let reaches =
            |side: usize| self.arms[side] == DOUBLE && self.reach(side, LIGHT).contains(&along);
        other.band(LIGHT).contains(&across) && (reaches(0) || reaches(1))
    }

    fn middle(self) -> f32 {
        self.band(LIGHT).start as f32 + self.stroke as f32 / 2.0
    }

    /// Whether a pixel is in a gap of a line of so many dashes.
    fn is_gap(self, along: usize, dashes: usize) -> bool {
        self.arms != [NONE; 2] && dashes > 1 && along * dashes % self.length * 3 >= self.length * 2
    }
}

/// The picture of a box-drawing character.
pub fn sprite(character: char, cell: CellSize, stroke: usize) -> Option<Sprite> {
    let arms = *ARMS.get((character as usize).checked_sub(0x2500)?)?;
    let [left, right, up, down] = [12, 8, 4, 0].map(|shift| arms >> shift & 0xf);
    let wide = Axis { length: cell.width, stroke, arms: [left, right] };
    let tall = Axis { length: cell.height, stroke, arms: [up, down] };
    let dashes = match character {
        '╌'..='╏' => 2,
        '┄'..='┇' => 3,
        '┈'..='┋' => 4,
        _ => 1,
    };
    Some(Sprite::from_fn(cell.width, cell.height, |x, y| {
        let centre = (x as f32 + 0.5, y as f32 + 0.5);
        let distance = match character {
            '╭'..='╰' => from_arc(wide, tall, centre),
            '╱'..='╳' => from_diagonals(character, cell, centre),
            _ if wide.is_gap(x, dashes) || tall.is_gap(y, dashes) => return 0.0,
            _ => return is_on_arms(wide, tall, x, y).into(),
        };
        (stroke as f32 + 1.0) / 2.0 - distance
    }))
}

fn is_on_arms(wide: Axis, tall: Axis, x: usize, y: usize) -> bool {
    let covered = |double| wide.covers(tall, x, y, double) || tall.covers(wide, y, x, double);
    covered(false) || (covered(true) && !wide.is_hollow(tall, x, y) && !tall.is_hollow(wide, y, x))
}

/// The distance from a rounded corner.
fn from_arc(wide: Axis, tall: Axis, (x, y): (f32, f32)) -> f32 {
    let radius = (wide.length.min(tall.length) / 2) as f32;
    // How far a point is from the centre of the circle, toward the corner.
    let outward = |axis: Axis, at: f32| {
        let along_arm = if axis.arms[0] == NONE { at - axis.middle() } else { axis.middle() - at };
        (radius - along_arm).max(0.0)
    };
    (outward(wide, x).hypot(outward(tall, y)) - radius).abs()
}

fn from_diagonals(character: char, cell: CellSize, (x, y): (f32, f32)) -> f32 {
    let (width, height) = (cell.width as f32, cell.height as f32);
    let falling = |x: f32| (x * height - y * width).abs() / width.hypot(height);
    match character {
        '╲' => falling(x),
        '╱' => falling(width - x),
        _ => falling(x).min(falling(width - x)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sketch(text: &str) -> Vec<String> {
        let cell = CellSize { width: 5, height: 5 };
        let all: Vec<_> = text.chars().map(|one| sprite(one, cell, 1).unwrap().sketch()).collect();
        (0..5).map(|y| all.iter().map(|one| &*one[y]).collect::<Vec<_>>().join(" ")).collect()
    }

    #[test]
    fn single_lines_join() {
        let expected = [
            "..... ..#.. ..#.. ..... ..##.",
            "..... ..#.. ..#.. ..... ..##.",
            "..### ###.. ##### ..### ..###",
            "..#.. ..#.. ..#.. ..### ..#..",
            "..#.. ..#.. ..#.. ..##. ..#..",
        ];
        assert_eq!(sketch("┌┤┼┏┞"), expected);
    }

    #[test]
    fn double_lines_keep_their_gap() {
        let expected = [
            "..... .#.#. .#.#. ..... ..... ..#..",
            ".#### .#.## ##.## ..### ##### #####",
            ".#... .#... ..... ..#.. ..... ..#..",
            ".#.## .#.## ##.## ..### ##### #####",
            ".#.#. .#.#. .#.#. ..#.. ..#.. ..#..",
        ];
        assert_eq!(sketch("╔╠╬╒╤╪"), expected);
    }

    #[test]
    fn a_rounded_corner_meets_straight_lines() {
        for (width, height, stroke) in [(9, 18, 1), (10, 21, 1), (19, 40, 2)] {
            let [corner, square] = ['╭', '┌']
                .map(|one| sprite(one, CellSize { width, height }, stroke).unwrap().sketch());
            let right_edge =
                |lines: &[String]| lines.iter().map(|line| line.ends_with('#')).collect::<Vec<_>>();
            assert_eq!((corner.last(), right_edge(&corner)), (square.last(), right_edge(&square)));
            assert_ne!(corner, square);
        }
    }
}
