//! The widget, against ratatui's buffer.

use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};
use ratatui::widgets::{Block, Widget};
use vt520::{Config, Mode, Point, Scroll, SelectionKind, StatusLine, Terminal};
use vt520_ratatui::{Pane, fit};

fn terminal(config: Config, output: &str) -> Terminal {
    let mut term = Terminal::new(config).unwrap();
    term.feed(output.as_bytes());
    term
}

/// The pane inside a border, which shows where it ends.
fn draw(term: &Terminal, width: u16, height: u16) -> Buffer {
    let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
    Block::bordered().render(buffer.area, &mut buffer);
    Pane::new(term.viewport()).render(Block::bordered().inner(buffer.area), &mut buffer);
    buffer
}

fn cursor(term: &Terminal, area: Rect) -> Option<Position> {
    let mut outer = ratatui::Terminal::new(TestBackend::new(20, 9)).unwrap();
    let (pane, inner) = (Pane::new(term.viewport()), Block::bordered().inner(area));
    outer.draw(|frame| pane.render_with_cursor(inner, frame)).unwrap();
    // The cursor starts in the border's corner, and stays there unless it is shown.
    Some(outer.get_cursor_position().unwrap()).filter(|&at| at != Position::ORIGIN)
}

#[test]
fn it_fills_its_own_area_and_no_more() {
    let term = terminal(Config::new(4, 2), "one\r\nto");
    let (mut buffer, area) = (Buffer::with_lines(["......."; 5]), Rect::new(1, 1, 5, 3));
    Pane::new(term.viewport()).render(area, &mut buffer);
    assert_eq!(buffer, Buffer::with_lines([".......", ".one  .", ".to   .", ".     .", "......."]));
    assert_eq!(cursor(&term, Rect::new(1, 1, 7, 4)), Some(Position::new(4, 3)));
}

#[test]
fn colours_are_as_the_program_named_them() {
    let output = "a\x1b[31;48;5;200mb\x1b[;38;2;1;2;3;4;58;5;9mc\x1b[;44m\x1b[K";
    let buffer = draw(&terminal(Config::new(5, 1), output), 7, 3);
    let colors = |x| (buffer[(x, 1)].fg, buffer[(x, 1)].bg, buffer[(x, 1)].underline_color);
    assert_eq!(colors(1), (Color::Reset, Color::Reset, Color::Reset));
    assert_eq!(colors(2), (Color::Indexed(1), Color::Indexed(200), Color::Reset));
    assert_eq!(colors(3), (Color::Rgb(1, 2, 3), Color::Reset, Color::Indexed(9)));
    assert_eq!(colors(5), (Color::Reset, Color::Indexed(4), Color::Reset));
    assert_eq!(colors(6), colors(1));
}

#[test]
fn each_attribute_has_its_modifier() {
    for (sgr, modifier) in [
        ("1", Modifier::BOLD),
        ("2", Modifier::DIM),
        ("3", Modifier::ITALIC),
        ("4", Modifier::UNDERLINED),
        ("4:3", Modifier::UNDERLINED),
        ("5", Modifier::SLOW_BLINK),
        ("7", Modifier::REVERSED),
        ("8", Modifier::HIDDEN),
        ("9", Modifier::CROSSED_OUT),
    ] {
        let buffer = draw(&terminal(Config::new(2, 1), &format!("\x1b[{sgr}mx")), 4, 3);
        assert_eq!(buffer[(1, 1)].modifier, modifier, "SGR {sgr}");
        assert_eq!(buffer[(2, 1)].modifier, Modifier::empty(), "SGR {sgr}");
    }
}

#[test]
fn the_selection_is_reversed_unless_it_has_a_style() {
    let mut term = terminal(Config::new(3, 1), "a b");
    term.select(SelectionKind::Word, Point { line: 0, col: 2 });
    let mut buffer = draw(&term, 5, 3);
    assert_eq!([1, 3].map(|x| buffer[(x, 1)].modifier), [Modifier::empty(), Modifier::REVERSED]);

    let pane = Pane::new(term.viewport()).selection_style(Style::new().bg(Color::Cyan));
    pane.render(Rect::new(1, 1, 3, 1), &mut buffer);
    assert_eq!([1, 3].map(|x| buffer[(x, 1)].bg), [Color::Reset, Color::Cyan]);
    assert_eq!(buffer[(3, 1)].modifier, Modifier::empty());
}

#[test]
fn wide_characters_and_clusters_keep_their_columns() {
    let config = Config::new(6, 1).mode(Mode::GraphemeClusters, true);
    let buffer = draw(&terminal(config, "漢e\u{301}👩\u{200d}🔬x"), 8, 3);
    let symbols = [1, 2, 3, 4, 5, 6].map(|x| buffer[(x, 1)].symbol());
    assert_eq!(symbols, ["漢", " ", "e\u{301}", "👩\u{200d}🔬", " ", "x"]);
}

#[test]
fn a_cluster_that_ratatui_finds_wider_does_not_hide_the_next_cell() {
    let buffer = draw(&terminal(Config::new(3, 1), "\u{2764}\u{fe0f}x"), 5, 3);
    assert_eq!(buffer, Buffer::with_lines(["┌───┐", "│\u{2764}x │", "└───┘"]));
}

#[test]
fn what_does_not_fit_is_cut_off() {
    let term = terminal(Config::new(10, 3), "ab漢cd\r\nsecond");
    assert_eq!(draw(&term, 5, 3), Buffer::with_lines(["┌───┐", "│ab │", "└───┘"]));
    assert_eq!(cursor(&term, Rect::new(0, 0, 12, 3)), None);
    assert_eq!(cursor(&term, Rect::new(0, 0, 8, 5)), None);
    assert_eq!(draw(&term, 2, 2), Buffer::with_lines(["┌┐", "└┘"]));
    assert!(draw(&term, 0, 0).content.is_empty());
}

#[test]
fn a_double_width_row_is_spaced_out_and_the_status_line_comes_last() {
    let config = Config::new(6, 1).status_line(StatusLine::HostWritable);
    let term = terminal(config, "\x1b[1$}ready\x1b[0$}\x1b#6ab");
    let lines = ["┌──────┐", "│a b   │", "│ready │", "└──────┘"];
    assert_eq!(draw(&term, 8, 4), Buffer::with_lines(lines));
    assert_eq!(cursor(&term, Rect::new(0, 0, 8, 4)), Some(Position::new(5, 1)));
    assert!(!fit(&mut term.clone(), Rect::new(1, 1, 6, 2)));
}

#[test]
fn the_cursor_is_gone_when_hidden_or_scrolled_away() {
    let (mut term, area) = (terminal(Config::new(12, 1), "a\r\nb\r\nc"), Rect::new(0, 0, 14, 3));
    term.scroll(Scroll::Top);
    let lines = ["┌────────────┐", "│a           │", "└────────────┘"];
    assert_eq!((draw(&term, 14, 3), cursor(&term, area)), (Buffer::with_lines(lines), None));
    term.scroll(Scroll::Bottom);
    assert_eq!(cursor(&term, area), Some(Position::new(2, 1)));
    term.feed(b"\x1b[?25l");
    assert_eq!(cursor(&term, area), None);
}
