//! The bar that shows the search or a link's target. It is a terminal of one row, so that its text
//! is drawn like any other.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};
use vt520::frontend::is_safe_link;
use vt520::{Config, Mode, PixelSize, Terminal};
use vt520_render::{Font, Look, Renderer};

use crate::layout::{BORDER, CellSize};
use crate::search::SearchBar;
use crate::theme;

/// What the bar says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bar {
    cols: usize,
    /// The text at its left, which fits.
    text: String,
    /// The text at its right, which is left out if there is no room.
    note: &'static str,
    is_warning: bool,
    /// How its cursor looks, if it has one.
    cursor: Option<Look>,
}

impl Bar {
    /// A query that is too long loses its start, since the user types at its end.
    pub fn for_search(search: &SearchBar, look: &Look, cols: usize) -> Self {
        let (label, note) = (search.label(), search.note());
        // The cursor takes a column, and so does the gap before the note.
        let room = cols.saturating_sub(label.len() + note.len() + 2).max(cols / 3);
        let query: Vec<char> = cut(search.query().chars().rev(), room).collect();
        let text = cut(label.chars().chain(query.into_iter().rev()), cols).collect();
        Self { cols, text, note, is_warning: search.has_failed(), cursor: Some(look.clone()) }
    }

    /// An address that is too long loses its end, since its start says where it leads.
    pub fn for_link(address: &str, cols: usize) -> Self {
        let is_warning = !is_safe_link(address);
        let label = if is_warning { "Will not open: " } else { "" };
        let text = cut(label.chars().chain(address.chars()), cols).collect();
        Self { cols, text, note: "", is_warning, cursor: None }
    }

    /// The column of its cursor, if it has one.
    pub fn caret(&self) -> Option<usize> {
        self.cursor.as_ref().map(|_| self.text.width())
    }

    fn terminal(&self) -> Terminal {
        let config = Config::new(self.cols, 1)
            .palette(theme::bar(self.is_warning))
            .mode(Mode::Autowrap, false)
            .mode(Mode::CursorBlink, false)
            .mode(Mode::CursorVisible, self.cursor.is_some());
        let mut terminal = Terminal::new(config).expect("the bar is as wide as a screen");
        if self.text.width() + self.note.len() < self.cols {
            terminal.feed(format!("{:>1$}\r", self.note, self.cols).as_bytes());
        }
        terminal.feed(self.text.as_bytes());
        terminal
    }
}

/// As many of the printable characters as fit into `cols`, with an ellipsis for the rest.
fn cut(characters: impl Iterator<Item = char>, cols: usize) -> impl Iterator<Item = char> {
    let mut kept: Vec<char> = characters.filter(|one| !one.is_control()).collect();
    let width_of = |one: &char| one.width().unwrap_or(0);
    let mut width: usize = kept.iter().map(width_of).sum();
    if width > cols {
        while width >= cols
            && let Some(last) = kept.pop()
        {
            width -= width_of(&last);
        }
        kept.push('…');
    }
    kept.into_iter()
}

/// Turns a bar into pixels.
pub struct BarPainter {
    font_name: Option<String>,
    font_size: f32,
    /// Finding a font takes time, so this waits for the first bar.
    renderer: Option<Renderer>,
    painted: Option<Bar>,
}

impl BarPainter {
    pub fn new(font_name: Option<String>, font_size: f32) -> Self {
        Self { font_name, font_size, renderer: None, painted: None }
    }

    pub fn set_font_size(&mut self, pixels: f32) {
        (self.font_size, self.painted) = (pixels, None);
    }

    /// The lines of a bar, in a window of this `width` and with cells of this size.
    pub fn paint(&mut self, bar: &Bar, width: usize, cell: CellSize) -> &[u32] {
        let renderer = self.renderer.get_or_insert_with(|| {
            let named = self.font_name.as_deref().and_then(|name| Font::named(name).ok());
            let mut renderer = Renderer::new(named.unwrap_or_else(Font::system));
            renderer.set_border(BORDER as u32);
            renderer
        });
        if self.painted.is_none() {
            renderer.set_font_size(self.font_size);
        }
        let size = PixelSize::new(width as u32, cell.top_of(1) as u32);
        if self.painted.as_ref() != Some(bar) || renderer.size() != size {
            let (mut terminal, look) = (bar.terminal(), bar.cursor.clone().unwrap_or_default());
            renderer.update(&terminal.frame(), &terminal.take_damage(), size, look);
            self.painted = Some(bar.clone());
        }
        &renderer.pixels()[BORDER * width..]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::Edit;

    fn shown(bar: &Bar) -> String {
        bar.terminal().viewport().row(0).unwrap().text()
    }

    fn search(query: &str, cols: usize) -> Bar {
        let mut terminal = Terminal::new(Config::new(cols, 1)).unwrap();
        let mut search = SearchBar::open(&mut terminal);
        search.edit(Edit::Type(query.into()), &mut terminal);
        Bar::for_search(&search, &Look::default(), cols)
    }

    #[test]
    fn the_cursor_stands_between_the_query_and_the_note() {
        let bar = search("日本", 24);
        assert_eq!(shown(&bar), "Find: 日本      no match");
        assert_eq!((bar.caret(), bar.terminal().cursor_position().col), (Some(10), 10));
    }

    #[test]
    fn a_long_query_shows_its_end_and_a_long_address_its_start() {
        assert_eq!(shown(&search("abcdefghijklmn", 24)), "Find: …hijklmn  no match");
        assert_eq!(shown(&search("abcdefghijklmn", 12)), "Find: …lmn");
        assert_eq!(shown(&search("abc", 1)), "…");
        assert_eq!(shown(&Bar::for_link("https://a.test/long", 16)), "https://a.test/…");
    }

    #[test]
    fn an_address_cannot_control_the_bar() {
        let bar = Bar::for_link("x:\r\x1b[2Ka\u{9b}D", 40);
        assert_eq!(shown(&bar), "Will not open: x:[2KaD");
    }
}
