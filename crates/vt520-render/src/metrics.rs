//! The size of a cell and that of the font, either of which can be worked out from the other.

use swash::FontRef;

/// The size of a cell, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CellSize {
    pub width: usize,
    pub height: usize,
}

/// The measures of a font in its cell, in pixels.
#[derive(Clone, Copy, Debug)]
pub struct Metrics {
    pub font_size: f32,
    pub cell: CellSize,
    /// From the top of the cell.
    pub baseline: usize,
    /// The thickness of a thin line.
    pub stroke: usize,
}

impl Metrics {
    /// The cell that suits a font of this size, which is at least 1.
    pub fn at_size(font: FontRef<'_>, font_size: f32) -> Self {
        let Extent { advance, above, below } = Extent::of(font, font_size);
        // Whatever a file claims, a cell must be of a sensible size.
        let pixels = |length: f32| (length.round() as usize).clamp(1, 3 * font_size as usize);
        let baseline = pixels(above);
        let cell = CellSize { width: pixels(advance), height: baseline + pixels(below) };
        Self { font_size, cell, baseline, stroke: stroke(font_size) }
    }

    /// The largest font that fits into this cell, with the same room above it as below.
    pub fn in_cell(font: FontRef<'_>, cell: CellSize) -> Self {
        let Extent { advance, above, below } = Extent::of(font, 1.0);
        let (width, height) = (cell.width as f32, cell.height as f32);
        // A file may claim any measures, even zeros.
        let font_size = (width / advance).min(height / (above + below)).min(2.0 * height).max(1.0);
        let baseline = (height + (above - below) * font_size) / 2.0;
        let baseline = (baseline.round() as usize).clamp(1, cell.height);
        Self { font_size, cell, baseline, stroke: stroke(font_size) }
    }
}

/// The room that a character takes: its width, and its line's height on each side of the baseline.
struct Extent {
    advance: f32,
    above: f32,
    below: f32,
}

impl Extent {
    fn of(font: FontRef<'_>, size: f32) -> Self {
        let line = font.metrics(&[]).scale(size);
        Self {
            advance: font.glyph_metrics(&[]).scale(size).advance_width(font.charmap().map('M')),
            above: line.ascent + line.leading / 2.0,
            below: line.descent + line.leading / 2.0,
        }
    }
}

fn stroke(font_size: f32) -> usize {
    ((font_size / 15.0).round() as usize).max(1)
}
