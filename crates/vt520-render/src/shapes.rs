//! The other pictures that come from no font: blocks, scan lines, underlines and soft characters.

use std::f32::consts::TAU;

use vt520::{SoftGlyph, Underline, ZeroSymbol};

use crate::canvas::Sprite;
use crate::lines;
use crate::metrics::{CellSize, Metrics};

/// The quarters of U+2596 to U+259F, a bit for each from the top left to the bottom right.
const QUARTERS: [u8; 10] = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];

/// The picture of a character that must meet its neighbours.
pub fn seamless(character: char, metrics: Metrics) -> Option<Sprite> {
    let Metrics { cell, stroke, .. } = metrics;
    let CellSize { width, height } = cell;
    let eighths = |count: usize, length: usize| (count * length + 4) / 8;
    let after = |first: char| character as usize - first as usize;
    let draw = |is_lit: &dyn Fn(usize, usize) -> bool| {
        Sprite::from_fn(width, height, |x, y| is_lit(x, y).into())
    };
    Some(match character {
        '▀' => draw(&|_, y| y < eighths(4, height)),
        '▁'..='█' => draw(&|_, y| y >= eighths(7 - after('▁'), height)),
        '▉'..='▏' => draw(&|x, _| x < eighths(7 - after('▉'), width)),
        '▐' => draw(&|x, _| x >= eighths(4, width)),
        '░'..='▓' => Sprite::from_fn(width, height, |_, _| (1 + after('░')) as f32 / 4.0),
        '▔' => draw(&|_, y| y < eighths(1, height)),
        '▕' => draw(&|x, _| x >= eighths(7, width)),
        '▖'..='▟' => draw(&|x, y| {
            let quarter = u8::from(x >= eighths(4, width)) + 2 * u8::from(y >= eighths(4, height));
            QUARTERS[after('▖')] >> quarter & 1 == 1
        }),
        // DEC's scan lines 1, 3, 7 and 9. The fifth is the horizontal line of a box.
        '⎺'..='⎽' => {
            let top = height.saturating_sub(stroke) * [0, 1, 3, 4][after('⎺')] / 4;
            draw(&|_, y| (top..top + stroke).contains(&y))
        }
        // The two solid arrowheads of Powerline prompts.
        '\u{e0b0}' | '\u{e0b2}' => Sprite::from_fn(width, height, |x, y| {
            let from_base = if character == '\u{e0b0}' { x } else { width - 1 - x };
            let from_edge = y.min(height - 1 - y) as f32 + 0.5;
            from_edge * 2.0 * width as f32 / height as f32 - from_base as f32
        }),
        _ => return lines::sprite(character, cell, stroke),
    })
}

/// The underline of one column. Its pattern goes on into the next.
pub fn underline(shape: Underline, metrics: Metrics) -> Sprite {
    let Metrics { cell, stroke, baseline, .. } = metrics;
    let height = stroke * if matches!(shape, Underline::Double | Underline::Curly) { 3 } else { 1 };
    // Which of so many equal parts of the cell a pixel is in.
    let part = |x: usize, parts: usize| x * parts / cell.width;
    let sprite = Sprite::from_fn(cell.width, height, |x, y| match shape {
        Underline::Double => (y / stroke != 1).into(),
        Underline::Dotted => part(x, (cell.width / stroke / 3).max(1) * 3).is_multiple_of(3).into(),
        Underline::Dashed => (part(x, 3) < 2).into(),
        Underline::Curly => {
            let wave = stroke as f32 * (1.5 + (x as f32 / cell.width as f32 * TAU).cos());
            (stroke as f32 + 1.2) / 2.0 - (y as f32 + 0.5 - wave).abs()
        }
        _ => 1.0,
    });
    Sprite { top: (baseline + stroke).min(cell.height.saturating_sub(height)) as isize, ..sprite }
}

/// A soft character, stretched over its cell. A text font leaves a gap to the next character.
pub fn soft(glyph: &SoftGlyph, cell: CellSize) -> Sprite {
    const SAMPLES: usize = 3;
    let gap = usize::from(!glyph.is_full_cell());
    let sample = |pixel: usize, part: usize, dots: usize, pixels: usize| {
        (2 * (pixel * SAMPLES + part) + 1) * dots / (2 * pixels * SAMPLES)
    };
    Sprite::from_fn(cell.width, cell.height, |x, y| {
        let lit = (0..SAMPLES * SAMPLES).filter(|index| {
            let x = sample(x, index % SAMPLES, glyph.width() + 2 * gap, cell.width);
            x >= gap
                && glyph.pixel(x - gap, sample(y, index / SAMPLES, glyph.height(), cell.height))
        });
        lit.count() as f32 / (SAMPLES * SAMPLES) as f32
    })
}

/// One of DEC's three zeros, in the place of the font's `own` and with lines `stroke` pixels thick.
pub fn zero(symbol: ZeroSymbol, own: &Sprite, stroke: f32) -> Sprite {
    let (width, height) = (own.width, own.pixels.len() / own.width.max(1));
    // The font's picture has a rim of faint pixels, so the oval is a little smaller.
    let (half_width, half_height) = (width as f32 / 2.0 - 0.4, height as f32 / 2.0 - 0.4);
    let is_within = |x: f32, y: f32, inset: f32| {
        let power = |along: f32, half: f32| (along.abs() / (half - inset).max(0.1)).powf(2.4);
        power(x, half_width) + power(y, half_height) <= 1.0
    };
    let is_inked = |x: f32, y: f32| {
        let is_mark = match symbol {
            ZeroSymbol::Slashed => {
                (x * half_height + y * half_width).abs()
                    <= half_width.hypot(half_height) * stroke * 0.45
            }
            ZeroSymbol::Dotted => x.hypot(y) <= stroke * 0.85,
            _ => false,
        };
        is_within(x, y, 0.0) && (is_mark || !is_within(x, y, stroke))
    };
    // Each pixel is sampled at 4 by 4 points, which count from the centre of the picture.
    let opacity = |x: usize, y: usize| {
        let point = |pixel: usize, step: usize, size: usize| {
            pixel as f32 + (step as f32 + 0.5) / 4.0 - size as f32 / 2.0
        };
        let inked =
            (0..16).filter(|at| is_inked(point(x, at % 4, width), point(y, at / 4, height)));
        inked.count() as f32 / 16.0
    };
    Sprite { left: own.left, top: own.top, ..Sprite::from_fn(width, height, opacity) }
}

/// What stands for a character that no font has.
pub fn missing(area: CellSize, stroke: usize) -> Sprite {
    Sprite::from_fn(area.width, area.height, |x, y| {
        let from_side = x.min(area.width - 1 - x) / stroke;
        let from_end = (y.min(area.height - 1 - y) / stroke).saturating_sub(1);
        (from_side.min(from_end) == 1).into()
    })
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Terminal};

    use super::*;

    const ODD: Metrics = Metrics {
        font_size: 15.0,
        cell: CellSize { width: 9, height: 19 },
        baseline: 15,
        stroke: 1,
    };

    #[test]
    fn opposite_blocks_fill_a_cell_exactly() {
        for pair in [
            ['▀', '▄'],
            ['▌', '▐'],
            ['▔', '▇'],
            ['▉', '▕'],
            ['▖', '▜'],
            ['▗', '▛'],
            ['▘', '▟'],
            ['▝', '▙'],
            ['▚', '▞'],
        ] {
            let [one, other] = pair.map(|block| seamless(block, ODD).unwrap().pixels);
            assert!(
                one.iter().zip(other).all(|(one, other)| one ^ other == 0xff << 24),
                "{pair:?}"
            );
        }
    }

    #[test]
    fn the_five_underlines_differ_and_stay_in_the_cell() {
        use Underline::*;
        let all = [Single, Double, Curly, Dotted, Dashed]
            .map(|shape| underline(shape, Metrics { baseline: 18, ..ODD }));
        for (index, one) in all.iter().enumerate() {
            assert!(!all[..index].contains(one));
            assert_eq!(one.top as usize + one.sketch().len(), ODD.cell.height);
        }
    }

    #[test]
    fn a_soft_character_is_stretched_over_the_cell() {
        let mut terminal = Terminal::new(Config::new(80, 1)).unwrap();
        // A full-cell font of 5 by 2 pixels. In a sixel, `@` is the top pixel and `A` the second.
        terminal.feed(b"\x1bP1;1;1;5;0;2;2;0{ @@A?AB\x1b\\\x1b( @!");
        let row = terminal.viewport().row(0).unwrap();
        let sprite =
            soft(row.cell(0).unwrap().soft_glyph().unwrap(), CellSize { width: 10, height: 4 });
        assert_eq!(sprite.sketch(), ["##......##", "##......##", "..##..####", "..##..####"]);
    }
}
