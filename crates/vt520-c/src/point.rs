//! Points and ranges of the text.

use std::ops::Range;

use vt520::Point;

use crate::boundary::{Failure, Outcome};

#[derive(Clone, Copy)]
#[repr(C)]
pub struct vt520_point {
    line: u64,
    col: usize,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct vt520_range {
    start: vt520_point,
    end: vt520_point,
}

impl From<vt520_point> for Point {
    fn from(vt520_point { line, col }: vt520_point) -> Self {
        Self { line, col }
    }
}

impl From<Point> for vt520_point {
    fn from(Point { line, col }: Point) -> Self {
        Self { line, col }
    }
}

impl From<Range<Point>> for vt520_range {
    fn from(range: Range<Point>) -> Self {
        Self { start: range.start.into(), end: range.end.into() }
    }
}

impl vt520_range {
    pub fn decode(&self) -> Outcome<Range<Point>> {
        let (start, end) = (Point::from(self.start), Point::from(self.end));
        if end < start {
            return Err(Failure::value("the range ends before it starts"));
        }
        Ok(start..end)
    }
}
