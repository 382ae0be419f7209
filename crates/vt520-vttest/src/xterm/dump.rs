//! Reads xterm's XHTML dump, for what its printout lacks: the width, colours and erased cells.

use anyhow::{Context, Result};
use vt520::{Color, LineSize};

use crate::grid::{Line, Look};

/// Red, green and blue, each from 0 to 15.
type Levels = [u8; 3];

const COLORS: u8 = 16;
const WHITE: Levels = [15; 3];
const BLACK: Levels = [0; 3];
/// The dump shows a blinking cell as white on this.
const RED: Levels = [15, 0, 0];

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    is_bold: bool,
    is_underlined: bool,
    /// The ink and the paper, after any reversal.
    colors: [Levels; 2],
}

/// Resources for a palette in which a colour's red gives away its number.
pub fn palette() -> impl Iterator<Item = String> {
    let numbered = (0..COLORS).map(|index| format!("color{index}: rgb:{index:x}/8/0"));
    numbered.chain(["foreground: white".into(), "background: black".into()])
}

pub fn parse(dump: &str) -> Result<Vec<Vec<Cell>>> {
    let body = dump.split_once("<pre>").and_then(|(_, rest)| rest.split_once("</pre>"));
    let rows = body.context("xterm's dump has no screen")?.0.split_terminator("</span>\n").map(row);
    rows.collect::<Option<_>>().context("xterm's dump has a span with no colours")
}

fn row(markup: &str) -> Option<Vec<Cell>> {
    let mut cells = Vec::new();
    for (style, text) in markup.split("</span>").filter_map(|span| span.split_once('>')) {
        let colors = [levels(style, "color: rgb(")?, levels(style, "background: rgb(")?];
        let (is_bold, is_underlined) = (style.contains(" bd"), style.contains(" ul"));
        let text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
        cells.extend(text.chars().map(|_| Cell { is_bold, is_underlined, colors }));
    }
    Some(cells)
}

fn levels(style: &str, property: &str) -> Option<Levels> {
    let percentages = style.split_once(property)?.1.split_once("%)")?.0.split("%, ");
    let levels = percentages.map(|it| Some((it.parse::<f32>().ok()? * 0.15).round() as u8));
    levels.collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn color(levels: Levels) -> Color {
    if let [index, 8, 0] = levels { Color::Indexed(index) } else { Color::Default }
}

impl Cell {
    /// The look of an erased cell at the end of a line, which is not printed.
    fn erased_look(self) -> Look {
        let [ink, paper] = self.colors;
        let is_reverse = paper == WHITE || ink == BLACK;
        let mut look = Look::default();
        look.set(1, self.is_bold);
        look.set(4, self.is_underlined);
        look.set(5, self.colors.contains(&RED));
        look.set(7, is_reverse);
        self.written_look(look)
    }

    /// A printed look, with the colours of this cell unless blinking hides them.
    fn written_look(self, printed: Look) -> Look {
        let [ink, paper] = self.colors.map(color);
        let [foreground, background] = if printed.has(7) { [paper, ink] } else { [ink, paper] };
        if printed.has(5) { printed } else { Look { foreground, background, ..printed } }
    }
}

/// Fills a printed line out to its width, and gives its cells what the dump knows of them.
pub fn complete(line: &mut Line, cells: &[Cell]) {
    let width = if line.size == LineSize::Single { cells.len() } else { cells.len() / 2 };
    let erased = cells.iter().skip(line.cells.len()).map(|cell| (' ', cell.erased_look()));
    for ((_, look), cell) in line.cells.iter_mut().zip(cells) {
        *look = cell.written_look(*look);
    }
    line.cells.extend(erased);
    line.cells.truncate(width);
}
