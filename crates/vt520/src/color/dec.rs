//! Colours as DEC's colour table carries them: RGB in per cent, or HLS with blue at hue 0.

use crate::style::Rgb;

pub(crate) const HLS: u16 = 1;
pub(crate) const RGB: u16 = 2;

/// How far DEC's hue is ahead of the usual one, which has red at 0.
const HUE_OFFSET: i32 = 120;

/// `numerator / denominator`, rounded to the nearest.
fn ratio(numerator: i32, denominator: i32) -> i32 {
    (2 * numerator + denominator).div_euclid(2 * denominator)
}

pub(crate) fn parse(space: u16, [x, y, z]: [u16; 3]) -> Option<Rgb> {
    let percent = |value: u16| i32::from(value.min(100));
    match space {
        RGB => {
            let part = |value: u16| ratio(percent(value) * 255, 100) as u8;
            Some(Rgb::new(part(x), part(y), part(z)))
        }
        HLS => {
            let (hue, lightness) = (i32::from(x.min(360)) - HUE_OFFSET, percent(y));
            let reach = percent(z) * lightness.min(100 - lightness);
            let part = |phase: i32| {
                let angle = (hue + phase).rem_euclid(360);
                let wave = (angle - 90).min(270 - angle).clamp(-30, 30);
                ratio((lightness * 3000 - reach * wave) * 255, 300_000) as u8
            };
            Some(Rgb::new(part(0), part(240), part(120)))
        }
        _ => None,
    }
}

pub(crate) fn format(space: u16, color: Rgb) -> [i32; 3] {
    let [r, g, b] = [color.r, color.g, color.b].map(i32::from);
    if space == RGB {
        return [r, g, b].map(|part| ratio(part * 100, 255));
    }
    let (high, low) = (r.max(g).max(b), r.min(g).min(b));
    let (chroma, lightness) = (high - low, ratio((high + low) * 100, 510));
    if chroma == 0 {
        return [0, lightness, 0];
    }
    let (base, lean) = match high {
        _ if high == r => (0, g - b),
        _ if high == g => (120, b - r),
        _ => (240, r - g),
    };
    let hue = (base + ratio(60 * lean, chroma) + HUE_OFFSET).rem_euclid(360);
    [hue, lightness, ratio(chroma * 100, 255 - (high + low - 255).abs())]
}
