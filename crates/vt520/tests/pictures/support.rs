//! Making pictures from letters, and reading them back as letters.
//!
//! A cell is 2 pixels wide and 6 high, so one band of sixels is one row. A letter is a cell or a
//! pixel of one colour, and `.` is transparent.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use vt520::{Config, PixelSize, Stop, Terminal, Tile, Viewport};

use crate::png::Png;

pub const CELL: PixelSize = PixelSize::new(2, 6);
pub const QUOTA: usize = 16 << 20;

pub type Pixel = [u8; 4];

const COLORS: [(char, Pixel); 9] = [
    ('.', [0, 0, 0, 0]),
    ('k', [0, 0, 0, 255]),
    ('r', [255, 0, 0, 255]),
    ('g', [0, 255, 0, 255]),
    ('b', [0, 0, 255, 255]),
    ('y', [255, 255, 0, 255]),
    ('m', [255, 0, 255, 255]),
    ('c', [0, 255, 255, 255]),
    ('w', [255, 255, 255, 255]),
];

pub fn color(letter: char) -> Pixel {
    COLORS.iter().find(|(own, _)| *own == letter).unwrap().1
}

pub fn letter(pixel: Pixel) -> char {
    COLORS.iter().find(|(_, own)| *own == pixel).map_or('?', |(letter, _)| *letter)
}

pub fn config(cols: usize, rows: usize) -> Config {
    Config::new(cols, rows).pictures(QUOTA)
}

pub fn start(config: Config) -> Terminal {
    let mut term = Terminal::new(config).unwrap();
    term.set_cell(CELL);
    term
}

/// A terminal that has been sent `input`, with the replies taken.
#[track_caller]
pub fn after(cols: usize, rows: usize, input: &str) -> Terminal {
    let mut term = start(config(cols, rows));
    term.ask(input);
    term
}

/// A sixel string with square pixels and a transparent background.
pub fn sixel(data: &str) -> String {
    format!("\x1bP9;1q{data}\x1b\\")
}

/// The sixel command that defines and chooses the colour of a letter.
pub fn ink(letter: char) -> String {
    let [r, g, b, _] = color(letter).map(|part| u32::from(part) * 100 / 255);
    format!("#{};2;{r};{g};{b}", u32::from(letter))
}

/// A sixel picture of whole cells. `/` parts its rows.
pub fn sixel_cells(rows: &str) -> String {
    let data = rows.chars().map(|letter| match letter {
        '/' => "-".into(),
        '.' => "??".into(),
        _ => ink(letter) + "~~",
    });
    sixel(&data.collect::<String>())
}

pub fn base64(data: &[u8]) -> String {
    STANDARD.encode(data)
}

/// A command of kitty's protocol, or a reply.
pub fn apc(body: &str) -> String {
    format!("\x1b_G{body}\x1b\\")
}

pub fn kitty(keys: &str, data: &[u8]) -> String {
    apc(&format!("{keys};{}", base64(data)))
}

/// Transmits a picture of whole cells. `/` parts its rows.
pub fn kitty_cells(keys: &str, rows: &str) -> String {
    let (width, height) = (CELL.width as usize, CELL.height as usize);
    let line = |row: &str| row.chars().flat_map(|one| color(one).repeat(width)).collect::<Vec<_>>();
    let rows: Vec<Vec<u8>> = rows.split('/').map(line).collect();
    let data: Vec<u8> = rows.iter().flat_map(|line| line.repeat(height)).collect();
    kitty(&format!("{keys},s={},v={}", rows[0].len() / 4, rows.len() * height), &data)
}

/// The size and the RGBA of a picture with a pixel for each letter. `/` parts its rows.
pub fn raw(rows: &str) -> (PixelSize, Vec<u8>) {
    let size =
        PixelSize::new(rows.find('/').unwrap_or(rows.len()) as _, rows.split('/').count() as _);
    (size, rows.chars().filter(|&one| one != '/').flat_map(color).collect())
}

/// A PNG file of such a picture.
pub fn png_of(rows: &str) -> Vec<u8> {
    let (PixelSize { width, height }, pixels) = raw(rows);
    Png::of_bytes(width as usize, height as usize, &pixels).file(&[])
}

/// Feeds `input` with stops, calls `answer` at each request for a picture, and gives the replies.
pub fn serving(term: &mut Terminal, input: &str, mut answer: impl FnMut(&mut Terminal)) -> String {
    let mut rest = input.as_bytes();
    while !rest.is_empty() {
        let fed = term.feed_until_stop(rest);
        rest = &rest[fed.taken..];
        assert_eq!(fed.stop == Some(Stop::Picture), term.picture_request().is_some());
        if term.picture_request().is_some() {
            answer(term);
        }
    }
    term.ask("")
}

/// The pixel that a tile draws at `x` and `y`, by the rule in its documentation.
fn pixel_of(tile: &Tile, cell: PixelSize, x: u32, y: u32) -> Option<Pixel> {
    let (source, target) = (tile.source(), tile.target(cell));
    let along = |at: u32, start: i32, length: u32, source_start: i32, source_length: u32| {
        let (at, length) = (i64::from(at) - i64::from(start), i64::from(length));
        let offset = || (2 * at + 1) * i64::from(source_length) / (2 * length);
        (0..length).contains(&at).then(|| (i64::from(source_start) + offset()) as usize)
    };
    if tile.row() != (y / cell.height) as usize || !tile.cols().contains(&((x / cell.width) as _)) {
        return None;
    }
    let x = along(x, target.x, target.width, source.x, source.width)?;
    let y = along(y, target.y, target.height, source.y, source.height)?;
    Some(tile.picture().rgba().as_chunks().0[y * tile.picture().size().width as usize + x])
}

/// The foremost pixel that is not wholly transparent.
pub fn pixel_among(tiles: &[Tile], cell: PixelSize, x: u32, y: u32) -> Pixel {
    let pixels = tiles.iter().filter_map(|tile| pixel_of(tile, cell, x, y));
    pixels.rev().find(|pixel| pixel[3] != 0).unwrap_or_default()
}

/// A letter for the top left pixel of each `step`. `/` parts the rows, and what is transparent at
/// the end of a row or of the whole is left out.
pub fn sketch(viewport: Viewport<'_>, cell: PixelSize, step: PixelSize) -> String {
    let (tiles, size) = (viewport.tiles().collect::<Vec<_>>(), viewport.size());
    let line = |y: u32| {
        let xs = (0..size.cols as u32 * cell.width).step_by(step.width as usize);
        let letters: String = xs.map(|x| letter(pixel_among(&tiles, cell, x, y))).collect();
        letters.trim_end_matches('.').to_owned()
    };
    let ys = (0..size.rows as u32 * cell.height).step_by(step.height as usize);
    ys.map(line).collect::<Vec<_>>().join("/").trim_end_matches('/').into()
}

pub trait Script {
    /// Feeds `input`, checks the invariants, and gives the replies.
    fn ask(&mut self, input: &str) -> String;
    /// The protocol's code in the reply to `input`, such as `OK` or `ENOENT`.
    fn code(&mut self, input: &str) -> String;
    /// Whether there is a kitty picture with this id.
    fn holds(&self, id: u32) -> bool;
    fn set_cell(&mut self, cell: PixelSize);
    /// What the pictures show in each cell.
    fn cells(&self) -> String;
    /// What they show in each pixel.
    fn pixels(&self) -> String;
    fn pixel(&self, x: u32, y: u32) -> Pixel;
    /// The cursor's row and column, counted from 1.
    fn at(&self) -> (usize, usize);
    /// The rows of text, with `/` between them.
    fn text(&self) -> String;
}

impl Script for Terminal {
    #[track_caller]
    fn ask(&mut self, input: &str) -> String {
        self.feed(input.as_bytes());
        assert_eq!(self.check_invariants(), Ok(()));
        self.take_replies().into_iter().map(char::from).collect()
    }

    #[track_caller]
    fn code(&mut self, input: &str) -> String {
        let reply = self.ask(input);
        assert_eq!(reply.matches("\x1b_G").count(), 1, "{reply:?}");
        reply.split([';', ':', '\x1b']).nth(2).unwrap().into()
    }

    fn holds(&self, id: u32) -> bool {
        self.clone().code(&apc(&format!("a=p,i={id}"))) == "OK"
    }

    fn set_cell(&mut self, cell: PixelSize) {
        let mut window = self.window();
        window.cell = cell;
        self.set_window(window);
    }

    fn cells(&self) -> String {
        sketch(self.viewport(), self.window().cell, self.window().cell)
    }

    fn pixels(&self) -> String {
        sketch(self.viewport(), self.window().cell, PixelSize::new(1, 1))
    }

    fn pixel(&self, x: u32, y: u32) -> Pixel {
        pixel_among(&self.viewport().tiles().collect::<Vec<_>>(), self.window().cell, x, y)
    }

    fn at(&self) -> (usize, usize) {
        (self.cursor_position().row + 1, self.cursor_position().col + 1)
    }

    fn text(&self) -> String {
        let rows: Vec<String> = self.viewport().rows().map(|row| row.text()).collect();
        rows.join("/").trim_end_matches('/').into()
    }
}

/// The same cells as a sixel and as a kitty picture that leaves the cursor alone.
pub fn both_kinds(rows: &str) -> [String; 2] {
    [format!("\x1b7{}\x1b8", sixel_cells(rows)), kitty_cells("a=T,C=1", rows)]
}
