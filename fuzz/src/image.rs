//! Copies of what an embedder can observe, to compare.

use std::iter;
use std::ops::Range;

use vt520::{
    Cell, Colors, Cursor, Event, Extent, Layer, LineSize, Link, MarkKind, Mode, Palette, Picture,
    PixelRect, PixelSize, Point, Position, Row, Setting, Size, SoftGlyph, Style, Terminal, Tile,
    Viewport, WindowState,
};

#[derive(Clone, Debug, PartialEq)]
pub struct CellImage {
    col: usize,
    character: char,
    cluster: Option<Box<str>>,
    is_erased: bool,
    style: Style,
    colors: Colors,
    link: Option<Box<Link>>,
    glyph: Option<Box<SoftGlyph>>,
    is_selected: bool,
}

/// What a frontend paints for a row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowImage {
    size: LineSize,
    cells: Vec<CellImage>,
    cursor: Option<Cursor>,
    tiles: Vec<TileImage>,
}

/// What a frontend paints for a tile, wherever its row is.
#[derive(Clone, Debug, PartialEq)]
pub struct TileImage {
    picture: Picture,
    cols: Range<usize>,
    layer: Layer,
    source: PixelRect,
    target: PixelRect,
}

impl TileImage {
    /// Reads a tile, and checks all that its documentation promises.
    fn of(tile: &Tile, screen: Size) -> Self {
        const CELL: PixelSize = PixelSize::new(3, 5);
        let (picture, cols, source) = (tile.picture().clone(), tile.cols(), tile.source());
        let PixelSize { width, height } = picture.size();
        assert!(
            tile.row() < screen.rows && !cols.is_empty() && cols.end <= screen.cols,
            "{tile:?}"
        );
        assert_eq!(picture.rgba().len(), 4 * width as usize * height as usize);
        for (start, length, whole) in
            [(source.x, source.width, width), (source.y, source.height, height)]
        {
            assert!(start >= 0 && length > 0 && start as u32 + length <= whole, "{tile:?}");
        }
        let mut target = tile.target(CELL);
        target.y = target.y.saturating_sub(tile.row() as i32 * CELL.height as i32);
        // An edge that is too far away for its type stays put when the row moves.
        target.y = target.y.clamp(i32::MIN / 2, i32::MAX / 2);
        Self { picture, cols, layer: tile.layer(), source, target }
    }
}

impl CellImage {
    fn of(cell: Cell<'_>) -> Self {
        Self {
            col: cell.col(),
            character: cell.character(),
            cluster: cell.cluster().map(Box::from),
            is_erased: cell.is_erased(),
            style: cell.style(),
            colors: cell.colors(),
            link: cell.link().cloned().map(Box::new),
            glyph: cell.soft_glyph().copied().map(Box::new),
            is_selected: cell.is_selected(),
        }
    }
}

impl RowImage {
    /// Reads a row by its runs, and checks that they cover each column once.
    pub fn of(row: &Row<'_>) -> Self {
        let (mut cells, mut col) = (Vec::with_capacity(row.width()), 0);
        for cell in row.runs().flat_map(|run| run.cells()) {
            assert_eq!(cell.col(), col, "the cells of {row:?} leave a gap or overlap");
            assert!(!cell.character().is_control(), "{row:?} holds a control");
            col += cell.width();
            cells.push(CellImage::of(cell));
        }
        assert_eq!(col, row.width(), "the cells of {row:?} do not fill it");
        Self { size: row.line_size(), cells, cursor: None, tiles: Vec::new() }
    }
}

/// The viewport with its status line, cursor and pictures.
pub fn frame(view: Viewport<'_>) -> Vec<RowImage> {
    let mut rows: Vec<_> =
        view.rows().chain(view.status_line()).map(|row| RowImage::of(&row)).collect();
    if let Some(mut cursor) = view.cursor() {
        // A row looks the same wherever a scroll has taken it.
        let row = std::mem::take(&mut cursor.position.row);
        rows[row].cursor = Some(cursor);
    }
    assert!(view.tiles().is_sorted_by_key(|tile| (tile.row(), tile.layer())));
    view.tiles().for_each(|tile| rows[tile.row()].tiles.push(TileImage::of(&tile, view.size())));
    rows
}

pub fn events(term: &mut Terminal) -> Vec<Event> {
    iter::from_fn(|| term.poll_event()).collect()
}

/// Defines [`Observation`] from a list of fields, each with the expression that reads it.
macro_rules! observation {
    ($term:ident; $($name:ident: $type:ty = $value:expr,)+) => {
        /// All that an embedder can see of a terminal.
        pub struct Observation {
            $($name: $type,)+
        }

        impl Observation {
            /// Observing takes the replies and the events.
            pub fn of($term: &mut Terminal) -> Self {
                Self { $($name: $value,)+ }
            }

            /// Panics at the first field that differs.
            pub fn assert_same(&self, other: &Self, what: &str) {
                $(assert_eq!(self.$name, other.$name, "{what}: {}", stringify!($name));)+
            }
        }
    };
}

observation! { term;
    replies: String = term.take_replies().into_iter().map(char::from).collect(),
    events: Vec<Event> = events(term),
    sizes: [Size; 2] = [term.size(), term.page_size()],
    cursor: Position = term.cursor_position(),
    level: u8 = term.level(),
    lines: Range<u64> = term.lines(),
    names: [String; 3] = [term.title(), term.icon_name(), term.banner()].map(String::from),
    modes: Vec<Mode> = Mode::all().filter(|&mode| term.mode(mode)).collect(),
    settings: Vec<u16> = Setting::all().flat_map(|one| term.setting(one)).copied().collect(),
    palette: Palette = term.palette().clone(),
    window: WindowState = term.window(),
    picture_bytes: usize = term.picture_bytes(),
    wants_mouse: bool = term.wants_mouse(),
    text: String = term.export_text(Extent::WithHistory),
    wraps: Vec<bool> = term.lines().filter_map(|line| Some(term.line(line)?.is_wrapped())).collect(),
    marks: Vec<(Point, MarkKind)> = term.marks(term.lines()).collect(),
    frame: Vec<RowImage> = frame(term.viewport()),
    history: Vec<RowImage> = term.history().map(|row| RowImage::of(&row)).collect(),
    // This reaches the hidden pages, the margins, the tab stops and the saved cursors.
    export: String = term.export_ansi(Extent::Screen).into_iter().map(char::from).collect(),
}
