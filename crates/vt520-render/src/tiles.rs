//! Drawing the tiles of pictures.

use std::ops::Range;

use vt520::{PixelSize, Tile};

use crate::canvas::Canvas;
use crate::metrics::CellSize;

/// A picture that is shrunk gives each pixel the mean of up to this many of its own, each way.
const MOST_SAMPLES: u32 = 4;
/// Where pictures lie more than this deep in a row, each pixel takes only one, to bound the time.
const SMOOTH_LAYERS: usize = 2;

/// How many samples a pixel may take each way, in a row of `cols` columns that has these tiles.
pub fn most_samples(tiles: &[Tile], cols: usize) -> u32 {
    let covered: usize = tiles.iter().map(|tile| tile.cols().len()).sum();
    if covered > SMOOTH_LAYERS * cols { 1 } else { MOST_SAMPLES }
}

/// Where a row lies on its strip, and how finely its pictures are drawn.
pub struct RowPlace {
    pub cell: CellSize,
    pub border: usize,
    /// The lines of the strip that are shown. There may be two for each line of the row.
    pub lines: Range<usize>,
    pub most_samples: u32,
}

/// Which pixels of a picture each pixel of the screen shows, along one direction.
struct Sampling {
    /// The pixels of the screen that show any.
    shown: Range<i64>,
    /// The same number of the picture's pixels for each of those.
    samples: Vec<usize>,
    count: usize,
}

impl Sampling {
    /// `source` and `target` are each a start and a length.
    fn new(clip: Range<usize>, source: (i32, u32), target: (i32, u32), most: u32) -> Self {
        let (start, length) = (i64::from(target.0), i64::from(target.1));
        let shown = start.max(clip.start as i64)..(start + length).min(clip.end as i64);
        let count = i64::from(source.1.div_ceil(target.1.max(1)).min(most));
        // The samples are the middles of equal parts of the target.
        let parts = (shown.start - start) * count..(shown.end - start) * count;
        let sample = |part: i64| (2 * part + 1) * i64::from(source.1) / (2 * count * length);
        let samples = parts.map(|part| (i64::from(source.0) + sample(part)) as usize).collect();
        Self { shown, samples, count: count as usize }
    }

    fn pixels(&self) -> impl Iterator<Item = (usize, &[usize])> {
        self.shown.clone().map(|at| at as usize).zip(self.samples.chunks(self.count))
    }
}

pub fn draw(strip: &mut Canvas, tile: &Tile, place: &RowPlace) {
    let RowPlace { cell, border, ref lines, most_samples } = *place;
    let source = tile.source();
    let target = tile.target(PixelSize::new(cell.width as u32, cell.height as u32));
    let (cols, top) = (tile.cols(), tile.row() * cell.height);
    let xs = cols.start * cell.width..cols.end * cell.width;
    let across =
        Sampling::new(xs, (source.x, source.width), (target.x, target.width), most_samples);
    let down = Sampling::new(
        top..top + cell.height,
        (source.y, source.height),
        (target.y, target.height),
        most_samples,
    );
    let (pixels, width) =
        (tile.picture().rgba().as_chunks().0, tile.picture().size().width as usize);
    let (repeats, left) = (lines.len() / cell.height, border + across.shown.start as usize);

    let mut line: Vec<[u8; 4]> = Vec::new();
    for (y, ys) in down.pixels() {
        line.clear();
        if across.count == 1 && down.count == 1 {
            line.extend(across.samples.iter().map(|x| pixels[ys[0] * width + x]));
        } else {
            let block = |xs: &[usize]| {
                mean(ys.iter().flat_map(|y| xs.iter().map(move |x| pixels[y * width + x])))
            };
            line.extend(across.pixels().map(|(_, xs)| block(xs)));
        }
        let first = lines.start + (y - top) * repeats;
        (first..first + repeats).for_each(|y| strip.blend_line(left, y, &line));
    }
}

/// Each colour counts by its opacity, so that of a transparent pixel does not bleed into others.
fn mean(pixels: impl Iterator<Item = [u8; 4]>) -> [u8; 4] {
    let (mut sums, mut opacity, mut count) = ([0_u32; 3], 0, 0);
    for [r, g, b, alpha] in pixels.map(|pixel| pixel.map(u32::from)) {
        sums = [sums[0] + r * alpha, sums[1] + g * alpha, sums[2] + b * alpha];
        (opacity, count) = (opacity + alpha, count + 1);
    }
    let [r, g, b] = sums.map(|sum| ((sum + opacity / 2) / opacity.max(1)) as u8);
    [r, g, b, (opacity / count) as u8]
}
