//! Smooth scrolling. The picture already shows the text after the scroll, so a slide draws that
//! text a part of a row back, with the row that has left the region in the gap.

use std::ops::Range;
use std::time::{Duration, Instant};

use vt520::{PixelSize, SmoothScroll};

use crate::layout::{BORDER, CellSize};

pub struct Slide {
    /// The size of the picture that it belongs to.
    size: PixelSize,
    /// The pixels of the region.
    xs: Range<usize>,
    ys: Range<usize>,
    is_up: bool,
    /// The lines of the row that leaves, as wide as the picture.
    leaving: Vec<u32>,
    start: Instant,
    duration: Duration,
}

impl Slide {
    /// Starts from the picture `before` the scroll, unless the region is not all in that picture.
    pub fn start(
        scroll: &SmoothScroll,
        before: &[u32],
        size: PixelSize,
        cell: CellSize,
        now: Instant,
    ) -> Option<Self> {
        let (width, left_of) = (size.width as usize, |col: usize| BORDER + col * cell.width);
        let xs = left_of(scroll.cols.start)..left_of(scroll.cols.end);
        let ys = cell.top_of(scroll.rows.start)..cell.top_of(scroll.rows.end);
        if xs.end > width || ys.end > size.height as usize {
            return None;
        }
        let top = if scroll.is_up { ys.start } else { ys.end - cell.height };
        let leaving = before[top * width..(top + cell.height) * width].to_vec();
        let duration = Duration::from_secs(1) / scroll.lines_per_second.into();
        Some(Self { size, xs, ys, is_up: scroll.is_up, leaving, start: now, duration })
    }

    pub fn is_over(&self, now: Instant) -> bool {
        now >= self.start + self.duration
    }

    /// Changes a picture of the text after the scroll into that of the moment `now`. One of another
    /// size stays as it is.
    pub fn draw(&self, pixels: &mut [u32], size: PixelSize, now: Instant) {
        if size != self.size || self.is_over(now) {
            return;
        }
        let (width, Self { xs, ys, .. }) = (size.width as usize, self);
        let height = self.leaving.len() / width;
        let done = (height as f32 * (now - self.start).div_duration_f32(self.duration)) as usize;
        let behind = height - done.min(height);
        let line = |y: usize| y * width + xs.start..y * width + xs.end;
        // Lines are copied in the order in which none is overwritten before it is read.
        let (gap, first_leaving) = if self.is_up {
            (ys.start + behind..ys.end)
                .rev()
                .for_each(|y| pixels.copy_within(line(y - behind), line(y).start));
            (ys.start..ys.start + behind, height - behind)
        } else {
            (ys.start..ys.end - behind)
                .for_each(|y| pixels.copy_within(line(y + behind), line(y).start));
            (ys.end - behind..ys.end, 0)
        };
        for (y, from) in gap.zip(first_leaving..) {
            pixels[line(y)].copy_from_slice(&self.leaving[line(from)]);
        }
    }
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Terminal};

    use super::*;

    const CELL: CellSize = CellSize { width: 1, height: 2 };
    const WIDTH: usize = 3 + 2 * BORDER;
    const SIZE: PixelSize = PixelSize::new(WIDTH as u32, (6 + 2 * BORDER) as u32);

    /// A picture of three rows, in which each line has one colour.
    fn picture(lines: [u32; 6]) -> Vec<u32> {
        [&[0; BORDER][..], &lines, &[0; BORDER]]
            .concat()
            .iter()
            .flat_map(|&line| [line; WIDTH])
            .collect()
    }

    /// The lines of a column, some milliseconds after `output` has scrolled the picture to `after`.
    fn column(output: &str, after: [u32; 6], col: usize, milliseconds: u64) -> Vec<u32> {
        let mut terminal = Terminal::new(Config::new(3, 3)).unwrap();
        terminal.feed(format!("\x1b[?4h{output}").as_bytes());
        let (scroll, start) = (terminal.take_smooth_scroll().unwrap(), Instant::now());
        let slide = Slide::start(&scroll, &picture([1, 2, 3, 4, 5, 6]), SIZE, CELL, start).unwrap();
        let mut pixels = picture(after);
        slide.draw(&mut pixels, SIZE, start + Duration::from_millis(milliseconds));
        (BORDER..BORDER + 6).map(|y| pixels[y * WIDTH + BORDER + col]).collect()
    }

    #[test]
    fn the_text_moves_up_by_a_row_in_a_ninth_of_a_second() {
        let at = |milliseconds| column("\n\n\n", [3, 4, 5, 6, 7, 8], 0, milliseconds);
        assert_eq!(
            [at(0), at(60), at(112)],
            [[1, 2, 3, 4, 5, 6], [2, 3, 4, 5, 6, 7], [3, 4, 5, 6, 7, 8]]
        );
    }

    #[test]
    fn only_the_region_moves() {
        let output = "\x1b[?69h\x1b[2;3r\x1b[2;3s\x1b[2;2H\x1bM";
        assert_eq!(column(output, [1, 2, 7, 8, 3, 4], 1, 60), [1, 2, 8, 3, 4, 5]);
        assert_eq!(column(output, [1, 2, 7, 8, 3, 4], 0, 60), [1, 2, 7, 8, 3, 4]);
    }
}
