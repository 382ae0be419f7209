//! In a flood of plain lines, those that will scroll off may go straight to the history. They must
//! end up there as if they had crossed the page.

use vt520::{Color, Config, LineSize, MarkKind, SelectionKind, Terminal};

use crate::{at, cursor, fed, fed_with, history, screen};

/// A flood is noticed only after some bytes. The long first line has enough of them, so that it is
/// noticed on the very next row.
fn flood(line: &str) -> String {
    format!("{:>390}\r\n", "first") + &format!("{line}\r\n").repeat(400)
}

/// Three rows of 400 columns, of which the last gets `last_row`. The cursor is on the row above.
fn above_last_row(last_row: &str) -> Terminal {
    fed(400, 3, &format!("\x1b[3H{last_row}\x1b[m\x1b[2H"))
}

/// There the first `new` is written on line 2, over `last_row`.
fn flooded(last_row: &str) -> Terminal {
    let mut term = above_last_row(last_row);
    term.feed(flood("new").as_bytes());
    term
}

#[test]
fn a_flood_keeps_the_text_that_it_does_not_overwrite() {
    assert_eq!(history(&flooded("old text"))[2..4], ["new text", "new"]);
}

#[test]
fn a_flood_keeps_the_colour_the_marks_and_the_size_of_an_empty_row() {
    let term = flooded("\x1b[44m\x1b[K");
    assert_eq!(term.line(2).unwrap().cell(9).unwrap().style().background(), Color::Indexed(4));
    let term = flooded("\x1b]133;C\x07");
    assert_eq!(term.marks(term.lines()).collect::<Vec<_>>(), [(at(2, 0), MarkKind::Output)]);
    assert_eq!(flooded("\x1b#6").line(2).unwrap().line_size(), LineSize::DoubleWidth);
}

#[test]
fn a_flood_that_starts_higher_up_overwrites_the_rows_on_its_way() {
    let mut term = fed(400, 4, "\n\nold text\x1b[H");
    term.feed(flood("new").as_bytes());
    assert_eq!(history(&term)[1..4], ["new", "new text", "new"]);
    assert_eq!(term.lines(), 0..402);
}

#[test]
fn a_flood_ends_a_selection_of_the_empty_cells_that_it_fills() {
    let mut term = above_last_row("");
    term.select(SelectionKind::Line, at(2, 0));
    assert!(term.selection().is_some());
    term.feed(flood("new").as_bytes());
    assert_eq!(term.selection(), None);
}

#[test]
fn a_flood_is_read_in_the_invoked_character_set() {
    let mut term = above_last_row("\x1b(0");
    term.feed(flood("lqk").as_bytes());
    assert_eq!(history(&term)[2..], ["┌─┐"; 398]);
}

#[test]
fn without_autowrap_each_line_of_a_flood_takes_one_row() {
    let term = fed(4, 2, &format!("\x1b[?7l{}", "abcdef\r\n".repeat(400)));
    assert_eq!(history(&term), ["abcf"; 399]);
}

#[test]
fn a_line_of_a_flood_that_just_fills_a_row_takes_only_that() {
    let term = fed(4, 2, &"abcd\r\n".repeat(400));
    assert_eq!(history(&term), ["abcd"; 399]);
    assert_eq!(screen(&term), ["abcd", ""]);
}

/// On one column the start of a row is the same in both directions.
#[test]
fn a_flood_from_right_to_left_wraps_as_it_does_without_the_fast_lanes() {
    let input = format!("\x1b[?34h{}", "ab\r\n".repeat(400));
    let [fast, plain] = [true, false].map(|lanes| {
        let term = fed_with(Config::new(1, 2).fast_lanes(lanes), &input);
        term.history().map(|row| (row.text(), row.is_wrapped())).collect::<Vec<_>>()
    });
    assert_eq!((fast.len(), &fast), (799, &plain));
}

#[test]
fn a_flood_scrolls_smoothly_under_decsclm() {
    let mut term = above_last_row("\x1b[?4h");
    term.feed((flood("new") + &"x".repeat(300)).as_bytes());
    assert!(term.take_smooth_scroll().is_some());
}

/// Beyond the right margin the cursor wraps on the last row without a scroll. That row is emptied.
#[test]
fn after_a_flood_a_reverse_wrap_follows_no_wrap_from_before_it() {
    let mut term = above_last_row("\x1b[?69h\x1b[2;9s\x1b[3;400H世\x1b[1K\x1b[?69l");
    term.feed((flood("new") + &"x".repeat(300)).as_bytes());
    term.feed(b"\x1b[?45h\x1b[2H\x08");
    assert_eq!(cursor(&term), (1, 0));
}
