//! Rows as runs and as cells, and the cursor.

use vt520::frontend::OwnedCell;
use vt520::{
    Color, Config, CursorShape, HistoryLimit, LineSize, Position, Profile, Rgb, Row, Scroll,
    Search, SelectionKind, Underline,
};

use crate::{at, fed, fed_with, history};

#[test]
fn runs_break_where_the_style_or_the_link_changes() {
    let term = fed(12, 1, "ab\x1b[1mcd\x1b]8;;http://x\x07ef\x1b]8;;\x07\x1b[m世");
    let row = term.viewport().row(0).unwrap();
    let runs: Vec<_> =
        row.runs().map(|run| (run.to_string(), run.cols(), run.link().is_some())).collect();
    let expected =
        [("ab", 0..2, false), ("cd", 2..4, false), ("ef", 4..6, true), ("世    ", 6..12, false)];
    assert_eq!(runs, expected.map(|(text, cols, link)| (text.to_string(), cols, link)));
}

#[test]
fn a_wide_character_is_one_cell_and_a_mark_joins_its_base() {
    let term = fed(5, 1, "世e\u{301} ");
    let row = term.viewport().row(0).unwrap();
    let cells: Vec<_> = row
        .cells()
        .map(|one| (one.col(), one.width(), one.character(), one.cluster(), one.is_erased()))
        .collect();
    assert_eq!(
        cells,
        [
            (0, 2, '世', None, false),
            (2, 1, 'e', Some("e\u{301}"), false),
            (3, 1, ' ', None, false),
            (4, 1, ' ', None, true)
        ]
    );
    assert_eq!(row.cell(1).unwrap().col(), 0);
    assert!(row.cell(5).is_none());
}

#[test]
fn cutting_a_wide_character_erases_all_of_it() {
    for (edit, expected) in [
        ("\x1b[2Gx", " x界z"),
        ("\x1b[1Gx", "x 界z"),
        ("\x1b[2G\x1b[K", ""),
        ("\x1b[3G\x1b[1K", "    z"),
        ("\x1b[1G\x1b[P", " 界z"),
        ("\x1b[1G\x1b[@", " 世界"),
        ("\x1b[1G\x1b[2@", "  世"),
        ("\x1b[4G\x1b[X", "世  z"),
    ] {
        let term = fed(5, 1, &format!("世界z{edit}"));
        assert_eq!(term.viewport().row(0).unwrap().text(), expected, "{edit:?}");
    }
}

#[test]
fn a_row_keeps_everything_as_it_enters_history() {
    let line = "\x1b[4:3;58:2::1:2:3;91mé\x1b[m\x1b]8;id=7;http://x\x07世\x1b]8;;\x07😀a\u{301}\x1b[44m\x1b[K\x1b[m";
    let term = fed(20, 1, &format!("\x1b#6{line}\r\n"));
    let row = term.history().next().unwrap();
    assert_eq!(
        (row.text().as_str(), row.line_size(), row.width()),
        ("é世😀a\u{301}", LineSize::DoubleWidth, 10)
    );
    let style = row.cell(0).unwrap().style();
    assert_eq!(
        (style.underline(), style.foreground()),
        (Some(Underline::Curly), Color::Indexed(9))
    );
    assert_eq!(style.underline_color(), Color::Rgb(Rgb::new(1, 2, 3)));
    let link = row.cell(1).unwrap().link().unwrap();
    assert_eq!((link.id(), link.uri()), (Some("7"), "http://x"));
    assert_eq!(row.cell(9).unwrap().style().background(), Color::Indexed(4));
}

#[test]
fn a_long_history_keeps_its_newest_rows_whole() {
    let line = |number: usize| {
        format!("{number} {}", ["plain", "жук", "😀"][number % 3].repeat(number % 11))
    };
    let input: String = (0..9000).map(|number| line(number) + "\r\n").collect();
    let term = fed_with(Config::new(80, 1).history(HistoryLimit::lines(5000)), &input);
    assert_eq!(
        history(&term),
        (4000..9000).map(|number| line(number).trim_end().to_owned()).collect::<Vec<_>>()
    );
    assert_eq!(term.lines(), 4000..9001);
}

#[test]
fn the_cursor_has_the_shape_and_the_width_to_draw() {
    let mut term = fed(5, 2, "世\x1b[2G\x1b[6 q");
    let cursor = term.viewport().cursor().unwrap();
    assert_eq!((cursor.position, cursor.width), (Position { row: 0, col: 0 }, 2));
    assert_eq!((cursor.shape, cursor.blinks), (CursorShape::Bar, false));
    term.feed(b"\x1b[?25l");
    assert_eq!(term.viewport().cursor(), None);
}

#[test]
fn the_status_line_is_the_row_after_the_last() {
    let mut term = fed(9, 2, "");
    assert!(term.viewport().row(2).is_none());
    term.feed(b"\x1b[2$~\x1b[1$}ready");
    assert_eq!(term.viewport().row(2).unwrap().text(), "ready");
    assert_eq!(term.viewport().cursor().unwrap().position, Position { row: 2, col: 5 });
    assert_eq!(term.viewport().rows().len(), 2);
}

#[test]
fn the_indicator_shows_the_cursor_in_reverse() {
    let term = fed_with(Config::new(40, 9).profile(Profile::Dec), "\x1b[3;7H");
    let row = term.viewport().status_line().unwrap();
    assert!(row.text().contains("(003,007)") && row.runs().all(|run| run.style().is_reverse()));
}

#[test]
fn a_point_on_a_double_size_row_takes_two_columns() {
    let term = fed(10, 2, "\x1b#6abc");
    let viewport = term.viewport();
    assert_eq!(viewport.point(Position { row: 0, col: 5 }), crate::at(0, 2));
    assert_eq!(viewport.position(crate::at(0, 2)), Some(Position { row: 0, col: 4 }));
    assert_eq!(viewport.point(Position { row: 9, col: 99 }), crate::at(1, 9));
}

#[test]
fn the_last_row_below_the_margins_wraps_onto_itself_and_continues_in_no_other() {
    let term = fed(3, 3, "\x1b[;2r\x1b[3Habcd\x1b[r\x1b[3H\nx");
    assert_eq!(crate::screen(&term), ["", "dbc", "x"]);
    assert!(!term.viewport().row(1).unwrap().is_wrapped());
}

#[test]
fn a_mark_that_is_sent_twice_for_one_place_is_there_once() {
    let term = fed(4, 1, "\x1b]133;C\x07\x1b]133;C\x07");
    assert_eq!(term.marks(term.lines()).count(), 1);
}

#[test]
fn a_mark_on_an_empty_row_below_the_cursor_outlasts_a_resize() {
    let mut term = fed(4, 3, "\n\x1b]133;C\x07\x1b[H");
    term.resize(5, 3).unwrap();
    assert!(term.marks(term.lines()).map(|(point, _)| point).eq([crate::at(1, 0)]));
}

#[test]
fn a_copied_rectangle_leaves_out_a_wide_character_that_its_right_edge_cuts() {
    assert_eq!(crate::screen(&fed(4, 2, "a世b\x1b[1;1;1;2;1;2;1$v")), ["a世b", "a"]);
}

#[test]
fn a_copy_of_a_cell_outlives_its_row_of_the_history() {
    let font = "\x1bP1;1;1{ @~\x1b\\\x1b( @!\x1b(B";
    let mut term = fed(5, 1, &format!("\x1b]8;;http://x\x07\x1b[1;31m世e\u{301}{font}\r\n"));
    term.scroll(Scroll::Top);
    term.select(SelectionKind::Character, at(0, 2));
    let cells: Vec<OwnedCell> = term.viewport().rows().flat_map(Row::into_cells).collect();
    assert_eq!([1, 5].map(|col| term.viewport().cell(0, col)), [Some(cells[0].clone()), None]);
    drop(term);

    let places = cells.iter().map(|cell| (cell.col(), cell.width(), cell.is_selected()));
    assert!(places.eq([(0, 2, false), (2, 1, true), (3, 1, false), (4, 1, false)]));
    assert_eq!([0, 1, 3].map(|index| cells[index].text()), ["世", "e\u{301}", " "]);
    assert!(cells[0].style().is_bold() && cells[2].soft_glyph().is_some() && cells[3].is_erased());
    assert_eq!(cells[0].colors().foreground, Rgb::from_hex(0xcd0000));
    assert_eq!(cells[0].link().unwrap().uri(), "http://x");
}

#[test]
fn spans_follow_wraps_and_double_size_rows_as_far_as_they_are_in_view() {
    let spans_of = |output, text| {
        let term = fed(4, 2, output);
        let found = term.search(Search::new(text)).next().unwrap();
        term.viewport().spans(found).collect::<Vec<_>>()
    };
    assert_eq!(spans_of("abcdef", "cde"), [(0, 2..4), (1, 0..1)]);
    assert_eq!(spans_of("abcdefghi", "cdef"), [(0, 0..2)]);
    assert_eq!(spans_of("\x1b#6ab", "b"), [(0, 2..4)]);
}
